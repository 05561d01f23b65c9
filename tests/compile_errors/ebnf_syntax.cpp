// expect: line 3, column 11 of the EBNF
// expect: this ( is never closed
#include <augur/ebnf.hpp>

#ifdef BROKEN
constexpr std::string_view text = "sum ::= digit\n\ndigit ::= ([0-9]";
#else
constexpr std::string_view text = "sum ::= digit\n\ndigit ::= ([0-9])";
#endif
constexpr auto g = augur::ebnf<text>(augur::on<"sum", int>(), augur::on<"digit", int>(augur::dsl::as<int>));

static_assert(augur::parse<g>("7").value() == 7);
