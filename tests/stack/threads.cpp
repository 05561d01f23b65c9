// On a small thread, any input gives a value or an error.
#if defined(__linux__) && !defined(AUGUR_NO_EXTENSIONS)

#include "helpers/checks.hpp"
#include "stack/small_thread.hpp"
#include "json/grammar.hpp"

#include <augur/recover.hpp>

#include <array>
#include <cstdint>
#include <optional>
#include <string>

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define SANITIZED
#endif
#endif

#if defined(__GLIBC__) && !defined(SANITIZED)
#include <ucontext.h>
#endif

namespace {

using namespace augur::dsl;
using namespace augur::dsl::indentation;
using augur::test::kibibyte, augur::test::on_thread, augur::test::repeated;

constexpr rule<"V"> v;
constexpr auto nest = v = "[" >> -v >> "]";
constexpr auto unlimited = grammar(nest, max_depth<1'000'000'000>);

template <const auto& G> std::string outcome(const std::string& text) {
    const auto parsed = augur::parse<G>(text);
    return parsed ? "value" : std::string(parsed.error().message());
}

bool names_the_thread(const std::string& message) {
    return message.ends_with("KiB of stack that this thread has left");
}

TEST_CASE("the JSON sample gives a value or a depth error at every depth") {
    for (const std::size_t kib : {128U, 512U, 1024U}) {
        for (const std::size_t depth : {3U, 31U, 95U, 403U, 812U, 1024U}) {
            const std::string text = repeated("{\"a\":", depth) + "1" + repeated("}", depth);
            std::string whole;
            std::string cut;
            on_thread(kib, [&] {
                whole = outcome<json::syntax::language>(text);
                cut = outcome<json::syntax::language>(text.substr(0, text.size() - 1));
            });
            INFO(kib << " KiB, depth " << depth << ": " << whole << "; " << cut);
            CHECK((whole == "value" || (depth > 3 && names_the_thread(whole))));
            CHECK((cut.ends_with("found end of input") || (depth > 3 && names_the_thread(cut))));
        }
    }
}

TEST_CASE("recovery builds no value that is too deep for the thread to destroy") {
    const auto first_error = [](std::size_t depth) {
        const std::string text = repeated("{\"a\":", depth) + "1" + repeated("}", depth);
        const auto recovered = augur::parse_recovering<json::syntax::language>(text);
        return recovered.errors().empty() ? "" : std::string(recovered.errors()[0].message());
    };
    CHECK(first_error(1024).empty());
    std::string shallow = "not run";
    std::string deep;
    on_thread(128, [&] {
        shallow = first_error(30);
        deep = first_error(1024);
    });
    CHECK(shallow.empty());
    CHECK(names_the_thread(deep));
}

TEST_CASE("the thread's own bounds stop a recogniser, and the error says so") {
    const std::string text = repeated("[", 1'000'000) + repeated("]", 1'000'000);
    for (const std::size_t kib : {64U, 128U, 512U, 1024U}) {
        bool matched = true;
        std::string message;
        on_thread(kib, [&] {
            matched = augur::matches<unlimited>(text);
            message = outcome<unlimited>(text);
        });
        CHECK(!matched);
        CHECK(names_the_thread(message));
    }
    CHECK(outcome<unlimited>(text).ends_with("4096 KiB (max_stack_kib)"));
}

using page = std::array<char, 2 * kibibyte>;
constexpr rule<"P", page> p;
constexpr auto pages =
    grammar(p = ("[" >> -p >> "]").map([](const std::optional<page>& inner) { return inner ? *inner : page{}; }));

TEST_CASE("large frames are checked from the first levels on") {
    std::string shallow;
    std::string deep;
    on_thread(128, [&] {
        shallow = outcome<pages>("[]");
        deep = outcome<pages>(repeated("[", 200) + repeated("]", 200));
    });
    CHECK(shallow == "value");
    CHECK(names_the_thread(deep));
}

/// Calls `work` with about `kib` of the thread's stack left.
[[gnu::noinline]] void with_stack_left(std::size_t kib, const std::function<void()>& work) {
    const std::uintptr_t left = augur::detail::stack_position() - augur::detail::thread_stack_bounds().low;
    auto* const ballast = static_cast<volatile char*>(__builtin_alloca(left - kib * kibibyte));
    ballast[0] = 1;
    work();
    ballast[0] = 2;
}

TEST_CASE("a parse may begin with the stack mostly used") {
    std::string message;
    on_thread(4096,
              [&] { with_stack_left(60, [&] { message = outcome<pages>(repeated("[", 31) + repeated("]", 31)); }); });
    CHECK(names_the_thread(message));
}

constexpr rule<"B"> block;
constexpr rule<"S"> statement;
constexpr auto blocks = grammar(block = +statement,
                                statement = backtrack("a" >> lit("a") >> ";") >> newline |
                                            +lit("a") >> newline >> -(indent >> block >> dedent),
                                skip<"[ ]+">);

TEST_CASE("a syntax error is explained on a thread of 64 KiB") {
    std::string stairs;
    for (std::size_t level = 0; level < 12; ++level) stairs += repeated(" ", level) + "a\n";
    std::string json;
    std::string indented;
    on_thread(64, [&] { json = outcome<json::syntax::language>("[1, 2 3]"); });
    on_thread(512, [&] { indented = outcome<blocks>(stairs + repeated(" ", 10) + "a ?"); });
    CHECK(json.ends_with("found '3'"));
    CHECK(indented.ends_with("found '?'"));
    CHECK_BOTH(augur::test::fails_at<blocks>("a\n a a ?", 7));
}

#if defined(__GLIBC__) && !defined(SANITIZED)

/// How much of a painted stack, which is not the thread's, `work` overwrites.
std::size_t stack_taken_by(void (*work)()) {
    constexpr char paint = 0x5A;
    std::string stack(256 * kibibyte, paint);
    ucontext_t caller{};
    ucontext_t fibre{};
    REQUIRE(getcontext(&fibre) == 0);
    fibre.uc_stack.ss_sp = stack.data();
    fibre.uc_stack.ss_size = stack.size();
    fibre.uc_link = &caller;
    makecontext(&fibre, work, 0);
    REQUIRE(swapcontext(&caller, &fibre) == 0);
    return stack.size() - stack.find_first_not_of(paint);
}

std::optional<augur::parse_error> explained;

template <const auto& G> std::size_t stack_to_explain(const std::string& text) {
    static std::string_view input;
    static augur::detail::state_handle state;
    static std::optional<augur::detail::context<G>> shared;
    input = text;
    shared.emplace(input.data(), state);
    const auto explain = [] {
        explained.emplace(augur::detail::explain_failure<G>(*shared, input.data(), input.data() + input.size(), false));
    };
    explain(); // so that the dynamic linker has done its work
    return stack_taken_by(explain);
}

TEST_CASE("explaining an error takes at most 8 KiB of stack") {
    for (const std::string& text :
         {std::string("[ture]"), "[\"" + repeated("a", 100) + "\\q\"]", repeated("[", 1000) + "?"}) {
        CHECK(stack_to_explain<json::syntax::language>(text) <= 8 * kibibyte);
        CHECK(explained->kind() == augur::error_kind::syntax);
    }
    CHECK(stack_to_explain<blocks>("a\n a a ?") <= 8 * kibibyte);
    CHECK(explained->offset() == 7);
}

constexpr auto modest = grammar(nest, max_depth<1'000'000'000>, max_stack_kib<64>);

TEST_CASE("in a fibre, max_stack_kib is the limit") {
    static std::string message;
    CHECK(stack_taken_by([] { message = outcome<modest>(repeated("[", 100'000)); }) > 64 * kibibyte);
    CHECK(message.ends_with("64 KiB (max_stack_kib)"));
}

#endif

} // namespace

#endif
