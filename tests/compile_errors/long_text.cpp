// Long names and text that compilers escape must not take the output over its limit.
#include <augur/augur.hpp>

using namespace augur::dsl;

#define TEN(text) text text text text text text text text text text
constexpr auto odd = lit(TEN(TEN("\"\\\n\x1B")));
constexpr auto wide = lit(TEN(TEN("\u00E9")));
constexpr auto mess = wide >> odd >> wide >> odd >> wide >> odd;
constexpr rule<TEN(TEN("n\u00E4me"))> named;

#ifdef BROKEN
constexpr auto g = grammar(named = mess >> *mess >> mess);
#else
constexpr auto g = grammar(named = mess >> +mess);
#endif

static_assert(augur::check<g>());

// expect: FIRST/FOLLOW conflict in rule `n
// expect: \n\x1B
// expect: Fix: put `lookahead<7>` around the repetition `*(lit(
