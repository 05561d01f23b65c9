// A rule that is used but not defined.
#include <augur/augur.hpp>

#include <string_view>

using namespace augur::dsl;

constexpr auto name = token<"name", "[a-z]+">;
constexpr rule<"pair"> pair;
constexpr rule<"setting"> setting;

#ifdef BROKEN
constexpr auto g = grammar(pair = name >> "=" >> setting);
#else
constexpr auto g = grammar(pair = name >> "=" >> setting, setting = name);
#endif

bool is_pair(std::string_view text) { return static_cast<bool>(augur::parse<g>(text)); }

// expect: undefined rule `setting` (line 10).
// expect: It is used in rule `pair` (line 9), but the grammar has no definition of it.
// expect: Fix: add `setting = ...` to the grammar, or correct the name.
