// The fixes on the page of compile errors for slips in C++.
#include <augur/augur.hpp>

#include <string>

using namespace augur::dsl;

namespace {

constexpr auto name = token<"name", "[a-z]+">;

constexpr auto sign = lit("+") | "-";
constexpr auto value = discard(name) | lit("(") >> ")";
constexpr auto signed_value = -lit("~") >> sign >> value;

struct setting {
    std::string key;
};

constexpr rule<"key", std::string> key;
constexpr auto g = grammar(key = discard(signed_value >> ',') >> name.map(construct<setting>).map(&setting::key));

} // namespace

int main() { return augur::parse<g>(u8"~+(),size").value() == "size" ? 0 : 1; }
