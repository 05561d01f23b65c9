// Every string and number of JSON decoded by Augur's actions.
#include "checksum.hpp"
#include "common/escapes.hpp"
#include "entrant.hpp"
#include "json_grammar.hpp"

#include <string>

namespace bench {
namespace {

using namespace augur::dsl;
using json_syntax::array, json_syntax::member, json_syntax::object, json_syntax::value;

/// Like RapidJSON, this copies every string to a buffer that it keeps, even one without escapes.
std::string buffer;

augur::checked<> unquote(value_sink& sink, std::string_view quoted) {
    std::string_view rest = quoted.substr(1, quoted.size() - 2);
    buffer.clear();
    for (std::size_t slash = 0; (slash = rest.find('\\')) != rest.npos;) {
        buffer += rest.substr(0, slash);
        rest.remove_prefix(slash);
        if (rest[1] != 'u') {
            buffer += sample::escaped_character(rest[1]);
            rest.remove_prefix(2);
            continue;
        }
        char32_t code = sample::hexadecimal(rest.substr(2, 4));
        rest.remove_prefix(6);
        if (code >= 0xD800 && code < 0xDC00) {
            const char32_t low = rest.starts_with("\\u") ? sample::hexadecimal(rest.substr(2, 4)) : 0;
            if (low < 0xDC00 || low >= 0xE000) return augur::reject("lone surrogate");
            code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
            rest.remove_prefix(6);
        }
        sample::append_utf8(buffer, code);
    }
    sink.string(buffer += rest);
    return {};
}

constexpr auto string = json_syntax::string.map(
    with_state<value_sink>([](value_sink& sink, std::string_view quoted) { return unquote(sink, quoted); }));
constexpr auto number =
    json_syntax::number.map(as<double>).map(with_state<value_sink>([](value_sink& sink, double decoded) {
        sink.number(decoded);
    }));

// clang-format off
constexpr auto language = grammar(
    value  = object | array | string | number | "true" | "false" | "null",
    object = "{" >> -(member % ",") >> "}",
    member = string >> ":" >> value,
    array  = "[" >> -(value % ",") >> "]",
    skip<"[ \t\n\r]+">);
// clang-format on

answer decode(std::string_view text, bool thorough) {
    value_sink sink{thorough};
    const bool accepted = static_cast<bool>(augur::parse<language>(text, sink));
    return {accepted, sink.sum};
}

const entrant entered(
    "decode", "Augur", [](std::string_view text) { return decode(text, false); },
    [](std::string_view text) { return decode(text, true); });

} // namespace
} // namespace bench
