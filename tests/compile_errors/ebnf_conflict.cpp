// expect: line 3, column 14 of the EBNF
// expect: `'else' stmt`
// expect: greedy
#include <augur/ebnf.hpp>

constexpr std::string_view text = "stmt ::= 'if' stmt elsePart | 'other'\n"
                                  "@skip ' '\n"
#ifdef BROKEN
                                  "elsePart ::= 'else' stmt | ()";
#else
                                  "elsePart ::= greedy('else' stmt | ())";
#endif
constexpr auto g = augur::ebnf<text>();

static_assert(augur::check<g>());
