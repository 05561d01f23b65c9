// abnf-verdicts GRAMMAR [START]: judges many texts as `augur parse` does, for the cost of reading the grammar once.
// Each line of input is a text in hexadecimal. Each line of output has a 1 or a 0 for each engine that has the grammar.
#include "cli/workbench.hpp"
#include "specifications/abnf_recognisers.hpp"

#include <fstream>
#include <iostream>
#include <sstream>
#include <string>

namespace {

using recogniser = bool (*)(std::string_view);

recogniser generated_from([[maybe_unused]] std::string_view path) {
#if defined(AUGUR_HAS_ABNF_RECOGNISERS)
    if (path.ends_with("/json.abnf")) return specifications::is_json;
    if (path.ends_with("/uri.abnf")) return specifications::is_uri;
#endif
    return nullptr;
}

std::string from_hexadecimal(const std::string& digits) {
    std::string bytes;
    for (std::size_t at = 0; at < digits.size(); at += 2)
        bytes += static_cast<char>(std::stoi(digits.substr(at, 2), nullptr, 16));
    return bytes;
}

} // namespace

int main(int argc, char** argv) {
    if (argc < 2) return 2;
    std::ostringstream source;
    source << std::ifstream(argv[1], std::ios::binary).rdbuf();
    const cli::workbench bench({argv[1], source.str()}, false, {.start = argc > 2 ? argv[2] : ""});
    if (const cli::outcome sets = bench.sets(); !sets.valid) {
        std::cerr << sets.errors;
        return 1;
    }
    const recogniser generated = argc > 2 ? nullptr : generated_from(argv[1]);
    for (std::string line; std::getline(std::cin, line);) {
        const std::string text = from_hexadecimal(line);
        std::cout << bench.parse({"text", text}, cli::tree_format::none).valid;
        if (generated != nullptr) std::cout << generated(text);
        std::cout << '\n';
    }
}
