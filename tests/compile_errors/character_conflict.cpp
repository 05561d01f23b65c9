// expect: conflict in rule `item`
// expect: Lookahead cannot choose between
// expect: Their difference lies past a recursion
#include <augur/abnf.hpp>

#ifdef BROKEN
constexpr char text[] = R"abnf(
    item  = [group ":"] group ";"
    group = "(" *(group / ":") ")"
)abnf";
#else
constexpr char text[] = R"abnf(
    item  = group [":" group] ";"
    group = "(" *(group / ":") ")"
)abnf";
#endif

constexpr auto g = augur::abnf<text>();
static_assert(augur::matches<g>("(()):();"));
