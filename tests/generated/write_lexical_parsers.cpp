// Writes a test of the generated parsers for random grammars with overlapping terminals:
// write-lexical-parsers FILE SEED COUNT
#include "helpers/lexical_grammar.hpp"

#include <augur/detail/print/grammar_messages.hpp>

#include <fstream>
#include <string>

namespace {

/// The grammars take turns at needing plain followers, longer ones, and gates.
bool suits_turn(const augur::detail::runtime_grammar& grammar, int turn) {
    if (grammar.followers.is_empty()) return false;
    if (turn % 3 == 0) return true;
    if (turn % 3 == 1) return grammar.followers.shifts.size > 0;
    for (const auto& condition : grammar.followers.conditions)
        if (condition.terminal == augur::detail::absent) return true;
    return false;
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 4) return 2;
    std::ofstream out(argv[1]);
    out << "#include \"generated/lexical_parsers.hpp\"\nnamespace augur::test::generated {\n";
    auto seed = static_cast<unsigned>(std::stoul(argv[2]));
    for (int left = std::stoi(argv[3]); left > 0; ++seed) {
        const augur::test::lexical_grammar plain = augur::test::random_lexical_grammar(seed);
        const augur::detail::text_grammar read(plain.ebnf);
        if (!read.is_valid() || !suits_turn(read.grammar, left)) continue;
        out << "constexpr std::string_view text" << seed << " = R\"(" << plain.ebnf << "@no_warnings)\";\n"
            << "constexpr auto lexical" << seed << " = ebnf<text" << seed << ">(on<\"r1\">(nothing));\n"
            << "TEST_CASE(\"overlapping terminals " << seed << "\") { compare_lexing<lexical" << seed << ">(" << seed
            << "); }\n";
        --left;
    }
    out << "}\n";
    return out.flush() ? 0 : 1;
}
