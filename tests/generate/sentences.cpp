// Generated sentences.
#include "helpers/catch.hpp"
#include "helpers/reports.hpp"
#include "lua/grammar.hpp"

#include <augur/generate.hpp>
#include <augur/report.hpp>

#include <string>
#include <vector>

namespace {

using namespace reports;
using detail::text_grammar;

augur::generated_sentences generated(const std::string& text, const augur::generation_options& options = {}) {
    const text_grammar read(text, unicode);
    INFO(text);
    REQUIRE(read.is_valid());
    augur::generated_sentences made = detail::generate(read.grammar, options, unicode);
    const detail::runtime_tables tables(read.grammar);
    for (const std::string& sentence : made.sentences) CHECK(accepts(tables, sentence));
    return made;
}

constexpr auto has_size = [](std::size_t size, std::string_view text) { return text.size() == size; };
constexpr auto counted = grammar(never = token<"number", "[0-9]+">.when<std::size_t>(has_size));

} // namespace

TEST_CASE("generate: sentences cover every production") {
    const detail::runtime_grammar lua(detail::syntax_of<lua::grammar>);
    const augur::generation_options options{.seed = 3, .examples = {{"string", "[=[x]=]"}, {"number", "0x1p4"}}};
    const augur::generated_sentences made = detail::generate(lua, options);
    CHECK(made.uncovered.empty());
    const std::string all = detail::joined(made.sentences, " ");
    for (const detail::terminal& each : lua.written.terminals)
        if (each.kind == detail::terminal_kind::literal) CHECK(has(all, each.text));
    CHECK(made.sentences == detail::generate(lua, options).sentences);
    CHECK(made.sentences != detail::generate(lua, {.seed = 4, .examples = options.examples}).sentences);
    CHECK(!detail::generate(lua, {}).uncovered.empty()); // a long string needs its example

    for (const char* const text :
         {"s ::= (id | 'a' '!')+ @token id ::= [a-c] @keyword 'a' 'b' @skip ' '",
          "s ::= '<' '<'? ';' | '<<' '!' @skip ' '", "s ::= n n @token n ::= [0-9]+ @skip c ::= '/*' [^*]* '*/'",
          "s ::= l+ l ::= 'x' @newline | ':' @newline @indent s @dedent @skip ' '",
          "e ::= operator_table('n', infix_nonassociative('<'), infix_nonassociative('='), prefix_operators('-'))",
          "s ::= 'if' s greedy(('else' s)?) | 'x' @skip ' '", "s ::= '+' s s s s | 'x'"}) {
        const augur::generated_sentences some = generated(text, {.count = 30});
        CHECK(some.uncovered.empty());
        CHECK(some.sentences.size() == 30);
    }
}

TEST_CASE("generate: what cannot be covered is listed, and the search ends") {
    using lines = std::vector<std::string>;
    CHECK(generated("s ::= 'x' | n n @token n ::= [0-9]+").uncovered == lines{"s ::= n n"});
    CHECK(generated("s ::= backtrack(a) | b a ::= 'x' b ::= 'x'").uncovered == lines{"s ::= b", "b ::= 'x'"});
    std::string huge;
    for (int level = 0; level < 40; ++level) {
        const std::string next = " r" + std::to_string(level + 1);
        huge.append(" r" + std::to_string(level) + " ::=").append(next).append(next);
    }
    const augur::generated_sentences none = generated(huge + " r40 ::= 'x'", {.count = 5});
    CHECK(none.sentences.empty());
    CHECK(none.uncovered.size() == 41);
}

TEST_CASE("generate: predicates see the caller's state") {
    std::size_t digits = 3;
    const augur::generated_sentences made = augur::generate<counted>({.count = 5}, digits);
    REQUIRE(made.sentences.size() == 5);
    for (const std::string& sentence : made.sentences) CHECK(sentence.size() == 3);
}
