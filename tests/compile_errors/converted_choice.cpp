// A choice whose alternatives differ yields the type of its rule, also in the middle of a sequence.
#include <augur/augur.hpp>

#include <optional>
#include <string_view>

using namespace augur::dsl;

struct block {
    std::optional<std::string_view> title = std::nullopt;
    std::string_view body = "empty";
};

constexpr auto name = token<"name", "[a-z]+">;
constexpr rule<"block", block> start;

#ifdef BROKEN
constexpr auto g = grammar(start = ("#" >> -name | eps) >> ":" >> name);
#else
constexpr rule<"title", std::optional<std::string_view>> title;
constexpr auto g = grammar(start = title >> ":" >> name, title = "#" >> -name | eps);
#endif

static_assert(augur::check<g>());

// expect: values do not fit the type of rule `block` (line 15).
// expect: yields `block, std::string_view`, which cannot initialise `block`.
// expect: The alternatives of `"#" >> -name | eps` differ in their values, so it yields the type of the rule.
// expect: For another type, give it a rule of its own.
