// The samples' parsers and the file loader. The input's first byte chooses one.
#include "calc/grammar.hpp"
#include "csv/grammar.hpp"
#include "fuzz/modes.hpp"
#include "fuzz/printable.hpp"
#include "toml/grammar.hpp"
#include "toml/json_writer.hpp"
#include "json/grammar.hpp"

#include <augur/load.hpp>

#include <string>

namespace augur::fuzz {
namespace {

template <class Result> bool succeeded(const Result& parsed, std::string_view text) {
    if (parsed)
        require(is_utf8(text), "only UTF-8 is accepted");
    else
        error_text(parsed.error(), text);
    return static_cast<bool>(parsed);
}

/// Output must be JSON that reads back as itself.
void check_json_output(const std::string& output) {
    require(is_printable(output), "JSON output is printable");
    const auto again = json::parse(output);
    if (!again && again.error().kind() == error_kind::depth) return;
    std::string printed;
    if (again) json::append_compact(printed, again.value());
    require_same(printed, output, "JSON output reads back");
}

void check_json(std::string_view text) {
    const auto parsed = json::parse(text);
    if (!succeeded(parsed, text)) return;
    std::string output;
    json::append_compact(output, parsed.value());
    check_json_output(output);
}

void check_toml(std::string_view text) {
    const auto [document, error] = toml_sample::parse(text);
    if (error) {
        error_text(*error, text);
        return;
    }
    require(is_utf8(text), "only UTF-8 is accepted");
    for (const bool tagged : {false, true}) {
        std::string output;
        toml_sample::json_writer{output, tagged}(&document.root());
        check_json_output(output);
    }
}

void check_csv(std::string_view text) {
    const auto parsed = csv::parse(text, {text.size() % 2 == 0 ? "," : "é"});
    if (!succeeded(parsed, text)) return;
    std::string quoted;
    for (const csv::row& row : parsed.value()) {
        require(!row.empty(), "a row has a field");
        for (const std::string& field : row) {
            quoted += '"';
            for (const char byte : field) quoted.append(byte == '"' ? 2 : 1, byte);
            quoted += "\",";
        }
        quoted.back() = '\n';
    }
    const auto again = csv::parse(quoted);
    require(again && again.value() == parsed.value(), "quoted rows read back");
}

void check_calc(std::string_view text) {
    const auto parsed = parse<calc::language>(text);
    if (!succeeded(parsed, text)) return;
    const std::string_view bare = text.substr(text.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    const auto zero = parse<calc::language>(std::string(bare) + "-(" + std::string(bare) + ')');
    require(zero ? zero.value() == 0 : zero.error().kind() == error_kind::depth, "x - (x) is zero");
}

void check_loader(std::string_view bytes, encoding assumed) {
    const loaded_text loaded = load_bytes(std::string(bytes), assumed);
    if (loaded.saved_as == encoding::utf8) return require(loaded && loaded.text == bytes, "UTF-8 stays as it is");
    std::size_t size = 0; // of the text, in the encoding that it came from
    const bool is_16 = loaded.saved_as == encoding::utf16_le || loaded.saved_as == encoding::utf16_be;
    const bool is_32 = loaded.saved_as == encoding::utf32_le || loaded.saved_as == encoding::utf32_be;
    for (const char byte : loaded.text)
        if ((byte & 0xC0) != 0x80) size += is_32 || (is_16 && (byte & 0xF0) == 0xF0) ? 4 : is_16 ? 2 : 1;
    require(is_utf8(loaded.text), "decoded text is UTF-8");
    require(loaded ? size == bytes.size() : size < bytes.size(), "every character is decoded, or there is an error");
    if (loaded.decoding_error) error_text(*loaded.decoding_error, loaded.text);
}

} // namespace

void test_input(std::string_view input) {
    if (input.empty()) return;
    const std::string_view text = input.substr(1);
    const int choice = static_cast<unsigned char>(input[0]);
    switch (choice % 8) {
    case 0: return check_json(text);
    case 2: return check_csv(text);
    case 3: return check_calc(text);
    case 4: return check_loader(text, static_cast<encoding>(choice / 8 % 7));
    default: return check_toml(text);
    }
}

} // namespace augur::fuzz
