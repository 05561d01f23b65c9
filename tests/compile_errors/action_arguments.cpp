// An action with too few parameters.
#include <augur/augur.hpp>

using namespace augur::dsl;

constexpr auto number = token<"number", "[0-9]+">.map(as<int>);
constexpr rule<"sum", int> sum;

#ifdef BROKEN
constexpr auto g = grammar(sum = (number >> "+" >> number).map([](int a) { return a; }));
#else
constexpr auto g = grammar(sum = (number >> "+" >> number).map([](int a, int b) { return a + b; }));
#endif

static_assert(augur::parse<g>("1+2").value() == 3);

// expect: an action cannot take its values in rule `sum` (line 7).
// expect: `number.map(...) >> "+" >> number.map(...)` yields `int, int`, but the function takes `int`.
// expect: Fix: give the function one parameter for each value, in order, by value or by const reference. Literals
// expect: yield nothing, and `discard(...)` drops a value. A token yields a view, not a `std::string`. The function
// expect: must not be `mutable`.
