// The example of docs/files.md.
#include <augur/load.hpp>
#include <augur/message.hpp>

#include <cassert>
#include <cstdio>
#include <string>

int main() {
    const std::string path = "samples/json/example.json";
    const augur::loaded_text file = augur::load_file(path);
    if (file.read_error) std::fprintf(stderr, "cannot read the file: %s\n", file.read_error.message().c_str());
    if (file.decoding_error) augur::print_error(*file.decoding_error, {path, file.text});
    if (!file) return 1;
    assert(file.text.starts_with('{') && file.saved_as == augur::encoding::utf8);

    assert(augur::load_bytes("caf\xE9", augur::encoding::windows1252).text == "café");
}
