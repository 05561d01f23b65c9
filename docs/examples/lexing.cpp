// The examples of docs/lexing.md.
#include <augur/augur.hpp>
#include <augur/unicode.hpp>

#include <string_view>
#include <vector>

using namespace augur;
using namespace augur::dsl;

constexpr rule<"s"> s;
constexpr auto word = token<"word", "[a-z]+">;
constexpr auto blanks = skip<"[ \n]+">;

// clang-format off
namespace exact {
constexpr rule<"path"> path;
constexpr auto g = grammar(
    s    = "use" >> path >> ";" | "save" >> path >> token<"file", "[a-z./][a-z./]+">,
    path = word % ".", blanks);
static_assert(matches<g>("use a.b;"));
} // namespace exact

namespace preferring {
constexpr auto regex = token<"regex", "/[^/]+/">;
constexpr auto g = grammar(s = word >> *(lit("/").preferred() >> word | regex), blanks);
static_assert(matches<g>("a / b / c"));
} // namespace preferring

namespace touching_tokens {
constexpr auto g = grammar(s = word >> (lit("(").touching() >> ")" | "(" >> word >> ")"), blanks);
static_assert(matches<g>("f()") && matches<g>("f (x)") && !matches<g>("f ()"));
} // namespace touching_tokens

namespace over_skips {
constexpr auto doc = token<"doc", "///[^\n]*">.over_skip();
constexpr auto end = lit("\n").over_skip() | ";";
constexpr auto g = grammar(s = *(-doc >> word >> "=" >> word >> end), blanks, skip<"//[^\n]*">);
static_assert(matches<g>("/// Kept.\na =\n  b  // Skipped.\n\nc = d;"));
} // namespace over_skips

namespace skip_actions {
using comments = std::vector<std::string_view>;
constexpr auto keep = with_state<comments>([](comments& all, std::string_view text) { all.push_back(text); });
constexpr auto g = grammar(s = *word, blanks, skip_token(token<"comment", "#[^\n]*">.map(keep)));

bool collects() {
    comments all;
    return parse<g>("a # one\nb # two", all) && all == comments{"# one", "# two"};
}
} // namespace skip_actions

namespace unicode_words {
constexpr auto name = token<"name", R"([_\p{XID_Start}]\p{XID_Continue}*)">;
constexpr auto g = grammar(s = keyword("return") >> name, blanks);
static_assert(matches<g>("return é") && !matches<g>("returné"));
} // namespace unicode_words

namespace declared_words {
constexpr auto g = grammar(s = keyword("as") >> token<"name", "[a-z$-]+">, blanks, word_characters<"[a-z$-]">);
static_assert(matches<g>("as $y") && !matches<g>("as$y"));
} // namespace declared_words

namespace ignoring_case {
constexpr auto g = grammar(s = keyword("für").ignore_case() >> word, blanks);
static_assert(matches<g>("FÜR x"));
} // namespace ignoring_case
// clang-format on

int main() { return skip_actions::collects() ? 0 : 1; }
