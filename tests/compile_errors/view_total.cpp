// A fold's strings would end up in a total that is a view.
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
constexpr auto join = [](std::string_view total, std::string_view next) { return std::string(total) += next; };
constexpr rule<"names", text> names;
constexpr auto g = grammar(names = (word % ",").fold([] { return text(); }, join));

static_assert(augur::check<g>());

// expect: a view would dangle in rule `names`
// expect: The function that folds
