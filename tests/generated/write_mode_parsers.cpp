// Writes a test of the generated trees, recovery and streams of random grammars: write-mode-parsers FILE SEED COUNT
#include "helpers/bnf.hpp"
#include "helpers/lexical_grammar.hpp"
#include "helpers/reference.hpp"

#include <augur/detail/print/grammar_messages.hpp>

#include <fstream>
#include <string>

namespace {

/// A grammar that may need rewrites and lookahead. Returns whether the seed gives a valid one.
bool write_plain(std::ostream& out, unsigned seed) {
    std::mt19937 random(seed);
    const augur::test::plain_grammar plain = augur::test::random_grammar(random);
    const augur::test::bnf grammar("S = (A '!')*;" + plain.text + "with_actions; auto_lookahead;");
    if (grammar->faults.size > 0 || plain.text.find("=;") != std::string::npos) return false;
    int reachable = 0;
    for (const bool each : grammar->written_follows.reachable) reachable += each ? 1 : 0;
    if (reachable < 6) return false;
    out << "constexpr auto modes" << seed << " = grammar(sentences = *(discard(A) >> \"!\"), " << plain.code
        << ", skip<\" +\">, auto_lookahead, no_warnings);\n"
        << "TEST_CASE(\"modes of random grammar " << seed << "\") { compare_modes<modes" << seed
        << R"(>({"a", "b", "c", "d", "!", "!", "  "}); })" << '\n';
    return true;
}

/// A grammar with overlapping terminals.
bool write_lexical(std::ostream& out, unsigned seed) {
    const std::string text = "top ::= (r0 '!')*\n" + augur::test::random_lexical_grammar(seed).ebnf;
    const augur::detail::text_grammar read(text);
    if (!read.is_valid() || read.grammar.followers.is_empty()) return false;
    out << "constexpr std::string_view mode_text" << seed << " = R\"(" << text << "@no_warnings)\";\n"
        << "constexpr auto modes" << seed << " = ebnf<mode_text" << seed << ">();\n"
        << "TEST_CASE(\"modes with overlapping terminals " << seed << "\") { compare_modes<modes" << seed
        << R"(>({"a", "b", "ab", "bb", ".", "..", ";", ".;", ".a", "!", "!", " "}); })" << '\n';
    return true;
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 4) return 2;
    std::ofstream out(argv[1]);
    out << "#include \"generated/mode_parsers.hpp\"\nnamespace augur::test::generated {\n";
    auto seed = static_cast<unsigned>(std::stoul(argv[2]));
    // Each grammar is compiled for three modes.
    for (int left = std::stoi(argv[3]) / 3; left > 0; ++seed)
        if (left % 2 == 0 ? write_plain(out, seed) : write_lexical(out, seed)) --left;
    out << "}\n";
    return out.flush() ? 0 : 1;
}
