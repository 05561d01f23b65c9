// Reads the errors that another library has made.
#include "../helpers/random_count.hpp"
#include "parsers.hpp"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <new>
#include <random>
#include <set>
#include <string>
#include <thread>
#include <type_traits>

namespace {

using augur::error_kind, augur::parse_error;

static_assert(std::is_trivially_copyable_v<parse_error>);

bool has_memory = true;

void require(bool holds, std::string_view what) {
    if (holds) return;
    std::printf("wrong: %.*s\n", static_cast<int>(what.size()), what.data());
    std::exit(1);
}

bool same(const parse_error& one, const parse_error& other) {
    const auto bracket = [](const parse_error& error) { return error.unclosed().value_or(augur::unclosed_bracket{}); };
    const auto token = [](const parse_error& error) { return error.broken().value_or(augur::broken_token{}); };
    return one.kind() == other.kind() && one.position() == other.position() && one.message() == other.message() &&
           std::ranges::equal(one.expected(), other.expected()) && one.found() == other.found() &&
           one.reason() == other.reason() && one.rule() == other.rule() && one.suggestion() == other.suggestion() &&
           bracket(one).position == bracket(other).position && bracket(one).closer == bracket(other).closer &&
           token(one).stop == token(other).stop && token(one).name == token(other).name;
}

void check_every_origin() {
    const std::string_view message = "expected number or '(', found 'x'";
    const auto accessor = &parse_error::message;
    const parse_error outliving = error_in_sum(std::string("1 + x").append(100, ' '));
    require((outliving.*accessor)() == message && outliving.offset() == 4, "an error that outlives its input");
    require(same(outliving, constant_error()), "a constant error");
    require(same(outliving, early_error()), "an error from static initialisation");
    require(same(outliving, error_in_reused_buffer()), "an error in a buffer that changes");

    bool other_agrees = false;
    std::thread other([&] { other_agrees = parse_error(outliving).message() == message; });
    const bool agrees = outliving.message() == message;
    other.join();
    require(agrees && other_agrees, "an error that two threads read");
}

void check_moved_offset() {
    const std::optional<parse_error> error = errors_of_list("('ab\xFF')").parsed;
    require(error && error->kind() == error_kind::encoding && error->offset() == 4, "a bad byte inside a string");
}

void check_without_memory() {
    const std::string deep = std::string(30, '(') + "x";
    has_memory = false;
    const parse_error shallow = error_in_sum("(1 + x");
    const parse_error starved = error_in_sum(deep);
    has_memory = true;
    require(shallow.found() == "x", "an error that needs no heap");
    require(starved.offset() == 30 && starved.message().ends_with("not enough memory to say why"), "a refused heap");
    require(error_in_sum(deep).found() == "x", "a deep error");
}

void check_random_text() {
    using namespace std::string_literals;
    const std::string pieces[] = {"1",
                                  "1",
                                  "+",
                                  "+",
                                  "(",
                                  "(",
                                  ")",
                                  " ",
                                  "\n",
                                  "\r",
                                  "'é'",
                                  "'",
                                  "\xFF",
                                  "\xC3",
                                  "\0"s,
                                  "1\0"s,
                                  "99999999999",
                                  "\xEF\xBB\xBF",
                                  std::string(21, '(')};
    std::mt19937 random(1);
    std::set<error_kind> kinds;
    for (unsigned round = 0; round < augur::test::random_count(20'000); ++round) {
        std::string text;
        for (auto left = random() % 7; left > 0; --left) text += pieces[random() % std::size(pieces)];
        const both_errors sum = errors_of_sum(text);
        for (const both_errors& each : {sum, errors_of_list(text)})
            require(each.parsed ? each.replayed && same(*each.parsed, *each.replayed) : !each.replayed, text);
        if (!sum.replayed) continue;
        require(position_in_sum(text) == sum.replayed->position(), text);
        kinds.insert(sum.replayed->kind());
    }
    require(kinds == std::set{error_kind::syntax, error_kind::encoding, error_kind::depth, error_kind::range},
            "the kinds of error that random text meets");
}

} // namespace

void* operator new(std::size_t size) {
    if (void* const memory = has_memory ? std::malloc(size + 1) : nullptr) return memory;
    throw std::bad_alloc();
}
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }

int main() {
    check_every_origin();
    check_moved_offset();
    check_without_memory();
    check_random_text();
}
