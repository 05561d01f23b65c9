// A fallback's string would end up in a view.
#include <augur/augur.hpp>
#include <augur/recover.hpp>

#include <string>
#include <string_view>

using namespace augur::dsl;

#ifdef BROKEN
using text = std::string;
#else
using text = std::string_view;
#endif

constexpr rule<"name", std::string_view> name;
constexpr auto g = grammar((name = token<"word", "[a-z]+">).fallback([] { return text("unknown"); }));

bool is_name(std::string_view input) { return static_cast<bool>(augur::parse_recovering<g>(input)); }

// expect: A rule would hold a view of what its fallback returns, which is then destroyed.
