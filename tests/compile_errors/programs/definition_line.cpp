// The line that a message gives for a rule. This is compiled as C++23.
#include <augur/dsl.hpp>

using namespace augur::dsl;

constexpr int declared = __LINE__ + 1;
constexpr rule<"item"> item;

constexpr int defined = __LINE__ + 1;
constexpr auto by_expression = item = "(" >> -item >> ")";
constexpr auto by_character = item = ',';

#if defined(__clang__) && defined(__cpp_explicit_this_parameter)
static_assert(by_expression.payload.facts.line == defined);
static_assert(by_character.payload.facts.line == defined + 1);
#else
static_assert(by_expression.payload.facts.line == declared && by_character.payload.facts.line == declared);
#endif
static_assert(declared != defined);
