// Tokens the size of a specification's fit the compilers' default limits.
#include "helpers/catch.hpp"

#include <augur/ebnf.hpp>

namespace {

constexpr std::string_view address_text = R"(
    s ::= address
    @token address ::= (h ':'){6} low | '::' (h ':'){5} low | h? '::' (h ':'){4} low
        | ((h ':'){0,1} h)? '::' (h ':'){3} low | ((h ':'){0,2} h)? '::' (h ':'){2} low
        | ((h ':'){0,3} h)? '::' h ':' low | ((h ':'){0,4} h)? '::' low
        | ((h ':'){0,5} h)? '::' h | ((h ':'){0,6} h)? '::'
    low ::= h ':' h | octet '.' octet '.' octet '.' octet
    h ::= [[:xdigit:]]{1,4}
    octet ::= [0-9] | [1-9] [0-9] | '1' [0-9] [0-9] | '2' [0-4] [0-9] | '25' [0-5]
)";
constexpr auto address = augur::ebnf<address_text>();

} // namespace

TEST_CASE("ebnf: an IPv6 address is one token") {
    for (const char* text : {"::", "1:2:3:4:5:6:7:8", "fe80::1", "::ffff:192.0.2.255", "1:2:3:4:5:6:7::"})
        CHECK(augur::parse<address>(text));
    for (const char* text : {"1::2::3", "1:2:3:4:5:6:7", "::1.2.3.256", "1:2:3:4::5:6:7:8", "12345::"})
        CHECK(!augur::parse<address>(text));
}
