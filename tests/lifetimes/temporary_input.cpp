// A temporary input stays alive inside the results that may point into it.
#include "helpers/catch.hpp"

#include <augur/augur.hpp>
#include <augur/load.hpp>
#include <augur/recover.hpp>

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace {

using namespace augur::dsl;
using words = std::vector<std::string_view>;

constexpr auto word = token<"word", "[a-z]+">;
constexpr auto g = grammar(rule<"list", words>() = word % ",", skip<" +">);
constexpr auto one = grammar(rule<"one", std::string_view>() = word);
constexpr auto number = grammar(rule<"number", int>() = token<"digits", "[0-9]+">.map(as<int>));

/// Spoils its text as it ends, so that a dangling view shows without a sanitizer.
struct spoiling_text {
    std::string& text;

    ~spoiling_text() { text.assign(text.size(), '#'); }
    operator std::string_view() const { return text; }
};

/// What `make` returns for a string that is overwritten afterwards.
template <class Make> auto from_temporary(std::string text, const Make& make) {
    const std::size_t size = text.size();
    auto made = make(std::move(text));
    text.assign(size, '#');
    return made;
}

TEST_CASE("a value's views outlive a temporary string, short or long") {
    for (const std::string& last : {std::string("c"), std::string(100, 'c')}) {
        const words expected{"ab", last};
        const std::string text = "ab, " + last;
        std::optional first = from_temporary(text, [](std::string&& s) { return augur::parse<g>(std::move(s)); });
        auto copy = *first;
        auto assigned = augur::parse<g>(std::string("other"));
        assigned = *first;
        const auto moved = std::move(*first);
        first.reset();
        CHECK((copy.value() == expected && assigned.value() == expected && moved.value() == expected));

        const auto prefix =
            from_temporary(text + "!", [](std::string&& s) { return augur::parse_prefix<g>(std::move(s)); });
        CHECK(prefix.value() == expected);
        const auto mended =
            from_temporary(text + "!", [](std::string&& s) { return augur::parse_recovering<g>(std::move(s)); });
        CHECK((mended.errors().size() == 1 && mended.value() == expected));
    }
}

TEST_CASE("a tree keeps a temporary string, also when taken out of its result or filtered") {
    const auto taken = from_temporary("a, b", [](std::string&& s) { return augur::make_tree<g>(std::move(s)).tree(); });
    CHECK(augur::to_source(taken) == "a, b");
    const auto filtered =
        from_temporary("a, b", [](std::string&& s) { return augur::make_tree<g>(std::move(s)).tree().syntax_tree(); });
    CHECK(augur::to_source(filtered) == "a,b");
    const auto mended = from_temporary("a,, b", [](std::string&& s) { return augur::recover<g>(std::move(s)).tree(); });
    CHECK(augur::to_source(mended) == "a,, b");
}

TEST_CASE("errors and traces own their text") {
    const auto failed = from_temporary("a b", [](std::string&& s) { return augur::parse<g>(std::move(s)); });
    CHECK(failed.error().found() == "b");
    const auto steps = from_temporary("a, b", [](std::string&& s) { return augur::trace<g>(std::move(s)); });
    CHECK(augur::to_text(steps) == augur::to_text(augur::trace<g>("a, b")));
}

TEST_CASE("other owners of text are kept too") {
    const auto loaded = augur::parse<one>(augur::load_bytes("loaded").text);
    CHECK(loaded.value() == "loaded");
    std::string text = "mine";
    const auto own = augur::parse<one>(spoiling_text{text});
    CHECK((text == "####" && own.value() == "mine"));
}

struct lexeme {
    int kind;
    std::shared_ptr<const std::string> text;
};
constexpr auto text_of = [](const lexeme& item) { return std::string_view(*item.text); };
constexpr auto lexemes = grammar(rule<"name", std::string_view>() = input_token<"name", lexeme, 1>.map(text_of));

TEST_CASE("a temporary vector of tokens lives exactly as long as the result") {
    std::vector<lexeme> tokens{{1, std::make_shared<const std::string>("name")}};
    const std::weak_ptr<const std::string> watched = tokens[0].text;
    {
        const auto parsed = augur::parse<lexemes>(std::exchange(tokens, {}));
        REQUIRE(!watched.expired());
        CHECK(parsed.value() == "name");
    }
    CHECK(watched.expired());
}

TEST_CASE("an input that need not be kept is left where it is") {
    std::string text = "12";
    const auto parsed = augur::parse<number>(std::move(text));
    CHECK(parsed.value() == 12);
    CHECK(text == "12"); // NOLINT(*-use-after-move)
    text = "word";
    CHECK(augur::parse<one>(text).value().data() == text.data());
}

static_assert(std::is_convertible_v<decltype(augur::parse<one>(std::string())), augur::result<std::string_view>>);
static_assert(std::is_trivially_copyable_v<augur::result<int>>);

TEST_CASE("calls keep their forms") {
    constexpr auto constant = augur::parse<one>("word");
    constexpr auto copy = constant; // NOLINT(performance-unnecessary-copy-initialization): copying is the test
    STATIC_REQUIRE(copy.value() == "word");
    const auto function = &augur::parse<one>;
    CHECK(function("word").value() == "word");
    CHECK(augur::parse<one>({"words", 4}).value() == "word");
#if !defined(__clang__) || !defined(_GLIBCXX_RELEASE) || _GLIBCXX_RELEASE > 12 // Clang cannot evaluate that string
    STATIC_REQUIRE(augur::parse<one>(std::string("word")).value() == "word");
    static constexpr auto failed = augur::parse<one>(std::string("1"));
    STATIC_REQUIRE(!failed);
#endif
}

} // namespace
