// An action's string would end up in a view.
#include <augur/augur.hpp>

#include <string>
#include <string_view>

using namespace augur::dsl;

#ifdef BROKEN
using text = std::string_view;
#else
using text = std::string;
#endif

constexpr auto word = token<"word", "[a-z]+">;
constexpr auto copy = [](std::string_view view) { return std::string(view); };
constexpr rule<"name", text> name;
constexpr auto g = grammar(name = word.map(copy));

static_assert(augur::check<g>());

// expect: a view would dangle in rule `name`
// expect: yields `std::string`, which is destroyed once `std::string_view` has taken a view of it.
// expect: Fix: put a type that owns its contents
