// Grammars with a part that no input reaches, and their quiet twins. Each line that must warn says of what.
#include <augur/augur.hpp>

using namespace augur::dsl;

constexpr rule<"in_check"> in_check;
constexpr rule<"in_matches"> in_matches;
constexpr rule<"with_blanks"> with_blanks;
constexpr rule<"silenced"> silenced;

constexpr auto hidden = lit("a") >> "b" >> "c" | lit("ab") >> "d";

constexpr auto checked = grammar(in_check = hidden); // warns of: in_check
static_assert(augur::check<checked>());

constexpr auto matched = grammar(in_matches = hidden); // warns of: in_matches
static_assert(augur::matches<matched>("abd"));

constexpr auto twin = grammar(with_blanks = hidden, skip<" +">);
static_assert(augur::check<twin>());

constexpr auto quiet = grammar(silenced = hidden, no_warnings);
static_assert(augur::check<quiet>());
