// expect: an action is attached to `greting`
// expect: no rule or token of that name
#include <augur/ebnf.hpp>

constexpr std::string_view text = "greeting ::= 'hello'";
#ifdef BROKEN
constexpr auto g = augur::ebnf<text>(augur::on<"greting">([] {}));
#else
constexpr auto g = augur::ebnf<text>(augur::on<"greeting">([] {}));
#endif

static_assert(augur::check<g>());
