// Grammars from text at compile time.
#include "helpers/catch.hpp"

#include <augur/ebnf.hpp>

#include <functional>
#include <string_view>
#include <type_traits>

namespace {

using namespace augur::dsl;
using augur::on, augur::pass;

constexpr char text[] = R"(
    sum ::= operator_table(number | '(' sum (',' sum)* ')', infix_left('+', '-'), prefix_operators('not'))
    @keyword 'not'
    @token number ::= digit+
    digit ::= [0-9]
    @skip blank ::= ' '*
)";

constexpr auto last = [](const std::vector<int>& values) { return values.back(); };
constexpr auto from_text = augur::ebnf<text>(
    on<"sum", int>(pass, last, std::plus{}, std::minus{}, std::logical_not{}).fallback(-1), on<"number">(as<int>));

constexpr rule<"sum", int> sum;
constexpr auto from_dsl =
    grammar((sum = operator_table(token<"number", "[0-9]+">.map(as<int>) | ("(" >> sum % "," >> ")").map(last),
                                  infix_left(lit("+").map(std::plus{}), lit("-").map(std::minus{})),
                                  prefix_operators(keyword("not").map(std::logical_not{}))))
                .fallback(-1),
            skip<" +">);

// The generated code depends on nothing but the tree's type and its atoms.
static_assert(std::is_same_v<decltype(from_text)::augur_grammar, decltype(from_dsl)::augur_grammar>);
static_assert(augur::parse<from_text>("7 - (1, 2) - not 0").value() == 4);

constexpr std::string_view unclosed = "a ::= 'x'\n  | (b";
constexpr auto unreadable = augur::ebnf<unclosed>();
constexpr augur::fixed_string small = "a ::= b | 'y' b ::= 'x'";
constexpr auto twice = augur::ebnf<small>(on<"b">(), on<"b">());
constexpr auto miscounted = augur::ebnf<small>(on<"a">(pass, pass, pass));
constexpr auto mistyped = augur::ebnf<small>(on<"a">([] {}), on<"b">([](int) {}));

static_assert(!augur::is_valid<unreadable> && !augur::is_valid<twice> && !augur::is_valid<miscounted>);

template <const auto& G> constexpr std::string_view words = augur::detail::explanation_of<G>.view();

static_assert(words<unreadable>.starts_with("line 2, column 5 of the EBNF: this ( is never closed."));
static_assert(words<twice>.starts_with("actions are attached to `b` twice."));
static_assert(words<miscounted>.starts_with("line 1, column 1 of the EBNF: `a` has 2 alternatives, but 3 actions."));
static_assert(words<mistyped>.starts_with("line 1, column 21 of the EBNF: "));

} // namespace

TEST_CASE("ebnf: a text gives the tree that the DSL gives") {
    const augur::detail::syntax& read = augur::detail::syntax_of<from_text>;
    const augur::detail::syntax& written = augur::detail::syntax_of<from_dsl>;
    REQUIRE(read.atoms.size == written.atoms.size);
    for (int index = 0; index < read.nodes.size; ++index)
        CHECK(read.nodes.at[index].value == written.nodes.at[index].value);
    for (int index = 0; index < read.atoms.size; ++index) {
        CHECK(read.atoms.at[index].text == written.atoms.at[index].text);
        CHECK(read.atoms.at[index].reserved == written.atoms.at[index].reserved);
        CHECK(read.atoms.at[index].boundary == written.atoms.at[index].boundary);
    }
}
