// A separate rule that the grammar does not have.
#include <augur/augur.hpp>
#include <augur/separate.hpp>

using namespace augur::dsl;

inline constexpr rule<"greeting"> greeting;
inline constexpr auto language = augur::separable(grammar(greeting = "hello"));

#ifdef BROKEN
// expect: The grammar has no rule of this name
template class augur::separate_rule<language, "greetings">;
#else
template class augur::separate_rule<language, "greeting">;
#endif
