// A token yields text, but the rule wants a number.
#include <augur/augur.hpp>

using namespace augur::dsl;

constexpr auto digits = token<"digits", "[0-9]+">;
constexpr rule<"size", int> size;

#ifdef BROKEN
constexpr auto g = grammar(size = digits >> "px");
#else
constexpr auto g = grammar(size = digits.map(as<int>) >> "px");
#endif

static_assert(augur::check<g>());

// expect: values do not fit the type of rule `size` (line 7).
// expect: `digits >> "px"` yields `std::string_view`, which cannot initialise `int`.
// expect: Fix: make the value with `.map(f)`, drop extra ones with `discard(...)`, or change the type of the rule.
