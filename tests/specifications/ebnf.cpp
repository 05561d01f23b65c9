// Published grammars in EBNF, read at run time. ebnf_compiled.cmake has the same through `augur::ebnf`.
#include "specifications/ebnf_judges.hpp"

#include <augur/detail/generate/sentences.hpp>
#include <augur/detail/print/grammar_messages.hpp>
#include <augur/table.hpp>

#include <string>

namespace {

using namespace augur::detail;
using namespace augur::test;

void try_specification(const std::string& name, void (*judge)(const recogniser&), bool generates = false) {
    if (corpus_path("grammars").empty()) {
        WARN("skipped: the corpus is absent");
        return;
    }
    const text_grammar read(marked_grammar(name));
    for (const grammar_message& each : read.messages(false)) FAIL(each.words);
    const runtime_tables tables(read.grammar);
    judge([&](std::string_view text) { return static_cast<bool>(table_parse(tables, text)); });
    if (generates) CHECK(generate(read.grammar, {.size = 8}).uncovered == std::vector<std::string>{});
}

} // namespace

TEST_CASE("specifications: XML as a character grammar") { try_specification("xml", judge_xml, true); }
TEST_CASE("specifications: Turtle") { try_specification("turtle", judge_turtle, true); }
TEST_CASE("specifications: N-Triples") { try_specification("ntriples", judge_ntriples); }
TEST_CASE("specifications: C11") { try_specification("c11", judge_c11, true); }
