// The examples of docs/lookahead.md.
#include <augur/abnf.hpp>
#include <augur/augur.hpp>

using namespace augur;
using namespace augur::dsl;

constexpr rule<"s"> s;
constexpr auto word = token<"word", "[a-z]+">;
constexpr auto blanks = skip<" +">;

// clang-format off
namespace fixed {
constexpr auto g = grammar(s = "[" >> lookahead<2>(word % ",") >> -lit(",") >> "]", blanks);
static_assert(matches<g>("[a, b,]"));
} // namespace fixed

namespace automatic {
constexpr auto g = grammar(s = *(word % "." >> ":") >> word % "." >> ";", blanks, auto_lookahead);
static_assert(matches<g>("a.b.c: d.e.f;"));
} // namespace automatic

namespace soft {
constexpr auto g = grammar(s = soft_keyword("print") >> word | word >> "=" >> word, blanks, auto_lookahead);
static_assert(matches<g>("print x") && matches<g>("print = x"));
} // namespace soft

namespace characters {
constexpr char text[] = R"(
    list = ws 1*DIGIT ws *(ws "," ws 1*DIGIT) ws
    ws   = *SP
)";
constexpr auto g = abnf<text>();
static_assert(matches<g>(" 1 , 23 "));
} // namespace characters
// clang-format on

int main() {}
