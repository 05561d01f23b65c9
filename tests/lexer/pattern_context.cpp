// Trailing context and shortest match in whole grammars: both engines, streams and generated sentences.
#include "helpers/catch.hpp"

#include <augur/ebnf.hpp>
#include <augur/generate.hpp>
#include <augur/report.hpp>
#include <augur/stream.hpp>

namespace {

constexpr std::string_view text = R"(
    s ::= (real | n '..' n | callee '(' ')')* @no_warnings @max_chain<9>
    @token real ::= [0-9]+ '.' [0-9]* !'.'
    @token n ::= [0-9]+
    @token callee ::= [a-z]+ &'('
    @skip ' ' @skip comment ::= '/*' [^#xA]*? '*/'
)";
constexpr auto ranges = augur::ebnf<text>();

} // namespace

TEST_CASE("trailing context holds in every mode, wherever the chunks split") {
    for (const auto& [input, is_sentence] : {std::pair<std::string_view, bool>{"1..2", true},
                                             {"1. 2..3 f() 4.", true},
                                             {"/* a */ 1. /* b */", true},
                                             {"/* a */ 1 /* b */", false},
                                             {"f ()", false},
                                             {"1..", false}}) {
        INFO(std::string(input));
        CHECK(bool(augur::parse<ranges>(input)) == is_sentence);
        for (std::size_t cut = 0; cut <= input.size(); ++cut) {
            augur::stream<ranges> parser;
            const auto ignore = [](const augur::stream_event&) {};
            CHECK((parser.feed(input.substr(0, cut), ignore) && parser.feed(input.substr(cut), ignore) &&
                   parser.finish(ignore)) == is_sentence);
        }
    }
    CHECK(augur::generate<ranges>({}).uncovered.empty());
    CHECK(augur::to_ebnf<ranges>().find("@no_warnings\n@max_chain<9>\n") != std::string::npos);
}
