// The stack stays bounded, and the library allocates only to explain an error in deep input.
#include "helpers/checks.hpp"

#include <cstdlib>
#include <new>
#include <string>

namespace {
std::size_t allocations = 0;
} // namespace

// The other forms of new and delete call these, except under a sanitizer, which replaces each form itself.
[[gnu::noinline]] void* operator new(std::size_t size) {
    ++allocations;
    if (void* memory = std::malloc(size > 0 ? size : 1)) return memory;
    throw std::bad_alloc();
}
[[gnu::noinline]] void* operator new[](std::size_t size) { return operator new(size); }
[[gnu::noinline]] void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    return std::malloc(size > 0 ? size : 1);
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete[](void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete[](void* memory, std::size_t /*size*/) noexcept { std::free(memory); }

namespace {

using namespace augur::dsl;
using augur::error_kind, augur::matches, augur::parse;
using augur::test::repeated;

constexpr rule<"V"> v;
constexpr auto nest = v = "[" >> -v >> "]";
constexpr auto brackets = grammar(nest);
constexpr auto shallow = grammar(nest, max_depth<3>);
constexpr auto unlimited = grammar(nest, max_depth<1'000'000'000>, max_stack_kib<256>);

std::string nested(std::size_t depth) { return repeated("[", depth) + repeated("]", depth); }

TEST_CASE("deep nesting is an error that names its limit") {
    CHECK(matches<brackets>(nested(1024)));
    CHECK(!matches<brackets>(nested(1025)));
    const auto deep = parse<brackets>(repeated("[", 100'000));
    CHECK((deep.error().kind() == error_kind::depth && deep.error().offset() == 1024));
    CHECK(deep.error().reason().find("1024") != std::string_view::npos);
    CHECK_BOTH(matches<shallow>("[[[]]]") && augur::test::fails_at<shallow>("[[[[]]]]", 3, error_kind::depth));
}

TEST_CASE("the stack limit holds where the depth limit is too generous") {
    const auto deep = parse<unlimited>(nested(10'000'000));
    CHECK(deep.error().kind() == error_kind::depth);
    CHECK(deep.error().reason().find("256 KiB") != std::string_view::npos);
}

constexpr rule<"S"> s;
constexpr rule<"T"> t;
constexpr auto count = with_state<std::size_t>([](std::size_t& total, std::string_view) { ++total; });
constexpr auto flat =
    grammar(s = token<"a", "a">.map(count) >> s | "b" | token<"c", "c"> >> -t | token<"run", "x+y">, t = "d" >> s);

TEST_CASE("tail recursion is a loop, also through other rules and optionals") {
    std::size_t total = 0;
    const std::string text = repeated("a", 10'000'000) + "b";
    CHECK(matches<flat>(text));
    CHECK((parse<flat>(text, total) && total == 10'000'000));
    CHECK(parse<flat>(repeated("cd", 100'000) + "c", total));
    CHECK(matches<flat>(repeated("x", 10'000'000) + "y"));
    CHECK(parse<flat>(repeated("cd", 100'000) + "?", total).error().offset() == 200'000);
}

constexpr rule<"E", long> e;
constexpr auto chain =
    grammar(e = (token<"num", "[0-9]">.map(as<long>) >> -("^" >> e)).map([](long a, std::optional<long> b) {
        return a + b.value_or(0);
    }));

TEST_CASE("a long right-associative chain gives a value or a depth error") {
    CHECK(parse<chain>(repeated("1^", 500) + "1").value() == 501);
    CHECK(parse<chain>(repeated("1^", 100'000) + "1").error().kind() == error_kind::depth);
}

TEST_CASE("matching, parsing and explaining a shallow error allocate nothing") {
    const std::string good = nested(1000);
    const std::string bad = repeated("[", 1000) + "?";
    const std::string shallow_bad = repeated("[", 16) + "?";
    const std::string sum = repeated("1^", 500) + "1";
    const std::size_t before = allocations;
    const bool right = matches<brackets>(good) && !matches<brackets>(bad) &&
                       parse<brackets>(shallow_bad).error().offset() == 16 && parse<chain>(sum);
    const std::size_t after = allocations;
    CHECK(right);
    CHECK(before > 0);
    CHECK(after == before);
    CHECK(parse<brackets>(bad).error().offset() == 1000);
}

} // namespace
