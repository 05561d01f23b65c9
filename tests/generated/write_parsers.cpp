// Writes a test of the generated parsers for seeded random grammars: write-parsers FILE SEED COUNT
#include "helpers/bnf.hpp"
#include "helpers/reference.hpp"

#include <fstream>
#include <string>

int main(int argc, char** argv) {
    if (argc != 4) return 2;
    std::ofstream out(argv[1]);
    out << "#include \"generated/parsers.hpp\"\nnamespace augur::test::generated {\n";
    auto seed = static_cast<unsigned>(std::stoul(argv[2]));
    for (int left = std::stoi(argv[3]); left > 0; ++seed) {
        std::mt19937 random(seed);
        const augur::test::plain_grammar plain = augur::test::random_grammar(random);
        const bool looks_ahead = left % 3 == 0;
        if (looks_ahead && augur::test::bnf(plain.text + "with_actions;")->faults.size == 0) continue;
        const augur::test::bnf grammar(plain.text + (looks_ahead ? "with_actions; auto_lookahead;" : "with_actions;"));
        int reachable = 0;
        int rewritten = 0;
        for (int each = 0; each < grammar->follows.reachable.size; ++each)
            (each < grammar->written.nonterminals.size ? reachable : rewritten) +=
                grammar->follows.reachable.at[each] ? 1 : 0;
        // A grammar whose left recursion hides behind an empty rule is valid only while that rule has no action.
        if (grammar->faults.size > 0 || reachable < 3 || rewritten < 2 || plain.text.find("=;") != std::string::npos)
            continue;
        out << "constexpr auto g" << seed << " = grammar(" << plain.code << (looks_ahead ? ", auto_lookahead" : "")
            << ");\n"
            << "TEST_CASE(\"random grammar " << seed << "\") { compare_with_reference<g" << seed << ">(" << seed
            << "); }\n";
        --left;
    }
    out << "}\n";
    return out.flush() ? 0 : 1;
}
