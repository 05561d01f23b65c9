// expect: conflict in rule `word`
// expect: Automatic lookahead stopped at its limit of 36000 steps
#include <augur/abnf.hpp>

// An automaton that finds the letter at a fixed distance from the end doubles with each step of that distance.
#ifdef BROKEN
constexpr char text[] = R"(word = (*("a" / "b") "a" 14("a" / "b") "!") / (*("a" / "b") "b" 14("a" / "b") "!"))";
#else
constexpr char text[] = R"(word = (*("a" / "b") "a" 1("a" / "b") "!") / (*("a" / "b") "b" 1("a" / "b") "!"))";
#endif

constexpr auto g = augur::abnf<text>();
static_assert(augur::matches<g>("bab!"));
