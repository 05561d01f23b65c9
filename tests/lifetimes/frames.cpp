// The ways in which rule frames are kept small leave values and errors as they are.
#include "helpers/catch.hpp"

#include <augur/augur.hpp>

#include <any>
#include <string>
#include <string_view>

namespace {

using namespace augur::dsl;

constexpr auto word = token<"word", "[a-z]+">;

/// Counts how often it has been moved.
struct traveller {
    int moves = 0;

    traveller() = default;
    traveller(traveller&& other) noexcept : moves(other.moves + 1) {}
    ~traveller() { moves = -1; }
};
struct carrier {
    traveller content;
};
struct anything {
    std::any content;
};

constexpr auto travels = word.map([](std::string_view) { return traveller(); });
constexpr auto bare = grammar(rule<"bare", traveller>() = travels);
constexpr auto carried = grammar(rule<"carried", carrier>() = travels);
constexpr auto boxed = grammar(rule<"boxed", anything>() = word);

TEST_CASE("an aggregate is built where it stays") {
    const auto alone = augur::parse<bare>("a");
    const auto inside = augur::parse<carried>("a");
    CHECK(inside.value().content.moves == alone.value().moves + 1);
    CHECK(std::any_cast<std::string_view>(augur::parse<boxed>("a").value().content) == "a");
}

constexpr auto join = [](int& calls, augur::source_span span, std::string left,
                         std::string_view right) -> augur::checked<std::string> {
    ++calls;
    if (right == "here") return augur::reject("here").at(right);
    if (right == "start") return augur::reject(span.text);
    return left += right;
};
constexpr rule<"text", std::string> text;
constexpr auto joined = grammar(text = (text >> word).map(with_state<int>(with_span(join))) | word, skip<" +">);

TEST_CASE("an action outside the frame has its state, its span and the place of its refusal") {
    int calls = 0;
    CHECK(augur::parse<joined>("a b c", calls).value() == "abc");
    CHECK(calls == 2);
    CHECK(augur::parse<joined>(" a b here", calls).error().offset() == 5);
    const augur::parse_error error = augur::parse<joined>(" a b start", calls).error();
    CHECK((error.offset() == 1 && error.reason() == "a b start"));
}

} // namespace
