// An action's strings would end up in a container of views.
#include <augur/augur.hpp>

#include <string>
#include <string_view>
#include <vector>

using namespace augur::dsl;

#ifdef BROKEN
using text = std::string_view;
#else
using text = std::string;
#endif

constexpr auto word = token<"word", "[a-z]+">;
constexpr auto copy = [](std::string_view view) { return std::string(view); };
constexpr rule<"names", std::vector<text>> names;
constexpr auto g = grammar(names = (word.map(copy) % ",").into<std::vector<text>>());

static_assert(augur::check<g>());

// expect: a view would dangle in rule `names`
// expect: Each item of
