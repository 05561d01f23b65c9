// Grammars in ABNF at compile time, and actions that take the text of a rule.
#include "helpers/catch.hpp"

#include <augur/abnf.hpp>
#include <augur/unicode.hpp>

#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace {

using namespace augur::dsl;
using augur::on;

constexpr char text[] = R"abnf(
    Line   = "keys" 2*3Sign number *("," number) [tag] nest
    sign   = "+" / "-"
    number = 1*DIGIT
    tag    = "#" *ALPHA
    nest   = "(" [nest] ")"
)abnf";

struct line {
    std::vector<int> signs;
    std::vector<signed char> numbers;
    std::string_view nest;
};

constexpr auto note_tag = with_state<std::string>([](std::string& seen, std::string_view tag) { seen += tag; });
constexpr auto lines =
    augur::abnf<text>(on<"LINE", line>(), max_depth<4>, on<"sign", int>([] { return 1; }, [] { return -1; }),
                      on<"Number", signed char>(as<signed char>), on<"tag">(note_tag), on<"nest", std::string_view>());

constexpr rule<"NEST", std::string_view> nest;
static_assert(augur::detail::syntax_of<augur::starting_at<lines, nest>>.atom_of(2).name == "nest");

// A rule that nobody asks about has no action, and one that does not want the text does not get it.
constexpr std::string_view word = "word = 1*%x61-7A";
constexpr auto plain = augur::abnf<word>();
constexpr auto counting = augur::abnf<word>(on<"word", int>([] { return 1; }));
static_assert(!augur::detail::written_grammar<plain>.features.actions);
static_assert(!augur::detail::written_grammar<counting>.features.spans);

constexpr std::string_view ebnf_text = "@characters pair ::= code{2} code ::= [0-9] [0-9]";
constexpr auto pairs = augur::ebnf<ebnf_text>(on<"pair", std::vector<int>>(), on<"code", int>(as<int>));

template <const auto& G> constexpr std::string_view words = augur::detail::explanation_of<G>.view();

constexpr std::string_view two_mistakes = "a = b\nc = <prose>";
constexpr auto unreadable = augur::abnf<two_mistakes>(on<"A", int>());
static_assert(!augur::is_valid<unreadable>);
static_assert(words<unreadable>.starts_with("line 1, column 5 of the ABNF: `b` is not defined."));
static_assert(words<unreadable>.find("\nline 2, column 5 of the ABNF: the prose value") != std::string_view::npos);

constexpr std::string_view two_rules = "a = b\nb = \"x\"";
constexpr rule<"b"> second;
constexpr auto mistyped = augur::abnf<two_rules>(no_warnings, on<"b">([](int) {}));
static_assert(words<mistyped>.starts_with("line 2, column 5 of the ABNF: "));
static_assert(words<augur::starting_at<mistyped, second>>.starts_with("line 2, column 5 of the ABNF: "));

} // namespace

TEST_CASE("abnf: actions take values, alternatives and text") {
    std::string tags;
    const auto read = augur::parse<lines>("KeYs+--1,20#ab(())", tags);
    REQUIRE(read);
    CHECK(read.value().signs == std::vector{1, -1, -1});
    CHECK(read.value().numbers == std::vector<signed char>{1, 20});
    CHECK(read.value().nest == "(())");
    CHECK(tags == "#ab");

    const auto too_large = augur::parse<lines>("keys++1,200()", tags);
    REQUIRE(!too_large);
    CHECK(too_large.error().position().offset == 8);
    CHECK(!augur::parse<lines>("keys+1()", tags));
    CHECK(!augur::parse<lines>("keys++++1()", tags));
    CHECK(!augur::parse<lines>("keys++1(((((())))))", tags));
}

TEST_CASE("abnf: strings fold only the case of ASCII") {
    std::string tags;
    CHECK(augur::parse<lines>("KEYS++1()", tags));
    CHECK(!augur::parse<lines>("key\u017F++1()", tags));
    CHECK(!augur::parse<lines>("\u212Aeys++1()", tags));
}

TEST_CASE("abnf: a character grammar in EBNF has counts and text too") {
    CHECK(augur::parse<pairs>("1207").value() == std::vector{12, 7});
}
