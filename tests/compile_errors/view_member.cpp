// `construct` would put an action's string in a member that is a view.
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
struct named {
    text content;
};
constexpr rule<"name", named> name;
constexpr auto g = grammar(name = word.map(copy).map(construct<named>));

static_assert(augur::check<g>());

// expect: a view would dangle in rule `name`
// expect: yields `std::string`, which is destroyed once `named` has taken a view of it.
