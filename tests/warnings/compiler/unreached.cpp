// Grammars with a part that no input reaches or that yields no value, and their quiet twins. A comment marks each
// line that must warn.
#include <augur/augur.hpp>

#include <string>
#include <string_view>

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

constexpr auto forgetful = token<"name", "[a-z]+">.map([](std::string_view) {});
constexpr auto text = token<"digits", "[0-9]+">.map(construct<std::string>);
constexpr auto refusing = lit("!").map([] { return augur::reject("not here"); });

constexpr rule<"in_choice", std::string> in_choice;
constexpr rule<"in_table", std::string> in_table;
constexpr rule<"meant", std::string> meant;
struct nothing {};

constexpr auto lost = grammar(in_choice = refusing | text | "(" >> +forgetful >> ")"); // has no value: in_choice
static_assert(augur::check<lost>());

constexpr auto dropped = grammar( // has no value: in_table
    in_table = operator_table(text, prefix_operators(lit("-").map([](const std::string&) {}))));
static_assert(augur::check<dropped>());

constexpr auto intended =
    grammar(meant = discard(forgetful) | "+" >> forgetful >> text | refusing | "-" >> lit("1") % forgetful |
                    ("*" >> forgetful).map([] { return std::string("*"); }) |
                    "(" >> silenced >> rule<"tag", nothing>().map([](nothing) { return "x"; }),
            silenced = forgetful, rule<"tag", nothing>() = "." >> forgetful, skip_token(lit(" ").map([] {})));
static_assert(augur::check<intended>());

constexpr auto hushed = grammar(meant = forgetful, no_warnings);
static_assert(augur::check<hushed>());
