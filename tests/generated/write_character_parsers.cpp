// Writes a test of the generated parsers for random character grammars: write-character-parsers FILE SEED COUNT
#include "helpers/bnf.hpp"
#include "helpers/character_grammar.hpp"

#include <fstream>
#include <string>

int main(int argc, char** argv) {
    if (argc != 4) return 2;
    std::ofstream out(argv[1]);
    out << "#include \"generated/character_parsers.hpp\"\nnamespace augur::test::generated_characters {\n";
    auto seed = static_cast<unsigned>(std::stoul(argv[2]));
    for (int left = std::stoi(argv[3]); left > 0; ++seed) {
        const augur::test::character_grammar plain = augur::test::random_character_grammar(seed);
        // A grammar whose left recursion hides behind an empty rule is valid only while that rule has no action.
        if (plain.bnf.find_first_of("*+") == std::string::npos || plain.bnf.find("=;") != std::string::npos) continue;
        const augur::test::bnf grammar(plain.bnf + "with_actions;");
        if (grammar->faults.size > 0 || grammar->characters.states.size < 3) continue;
        out << "constexpr auto characters" << seed << " = [] {\n";
        for (const auto& [name, code] : plain.terminal_code)
            out << "    [[maybe_unused]] constexpr auto " << name << " = " << code << ";\n";
        out << "    return grammar(" << plain.plain.code << ", as_characters);\n}();\n"
            << "TEST_CASE(\"character grammar " << seed << "\") { compare_characters<characters" << seed << ">(" << seed
            << "); }\n";
        --left;
    }
    out << "}\n";
    return out.flush() ? 0 : 1;
}
