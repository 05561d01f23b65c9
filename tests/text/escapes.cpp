// Hidden characters and JSON strings.
#include "helpers/catch.hpp"
#include "helpers/driver.hpp"

#include <augur/message.hpp>
#include <augur/tree.hpp>

#include <string>
#include <string_view>

using namespace augur;
using namespace std::string_view_literals;

namespace {

std::string plain_json(std::string_view text) {
    std::string out;
    append_json_string(out, text);
    return out;
}

std::string strict_json(std::string_view text) {
    std::string out;
    detail::append_json_string(out, text);
    return out;
}

std::string utf8(char32_t code) {
    char bytes[4]{};
    return {bytes, static_cast<std::size_t>(detail::encode_utf8(code, bytes))};
}

/// The text of a JSON string that holds one character.
std::string decoded(const std::string& json) {
    std::string inner = json.substr(1, json.size() - 2);
    if (inner[0] != '\\') return inner;
    if (inner[1] == 'u') return utf8(static_cast<char32_t>(std::stoul(inner.substr(2), nullptr, 16)));
    return std::string(1, "\"\\\b\f\n\r\t"sv.at("\"\\bfnrt"sv.find(inner[1])));
}

} // namespace

TEST_CASE("a zero-width space is escaped in trees as it is in errors") {
    const std::string text = "a" + utf8(0x200B);
    const test::driver parser("S = /a/;");
    const auto recovered = parser.recover(text);
    const parse_tree& tree = recovered.tree();
    CHECK(recovered.errors().at(0).message().ends_with("found '\\u{200B}'"));
    CHECK(printable(text) == "a\\u{200B}");
    CHECK(to_text(tree).find("\"\\u{200B}\"") != std::string::npos);
    CHECK(to_json(tree).find(R"("text":"\u200B")") != std::string::npos);
}

TEST_CASE("both styles of JSON string decode to the text") {
    int wrong = 0;
    for (char32_t code = 0; code <= 0x10100; ++code) {
        if (detail::is_surrogate(code)) continue;
        const std::string text = utf8(code);
        if (decoded(plain_json(text)) != text || decoded(strict_json(text)) != text) ++wrong;
    }
    CHECK(wrong == 0);
}

TEST_CASE("a plain JSON string escapes only what could harm, and a strict one all that is hidden") {
    const std::string text = "é\"\\/\b\f\n" + utf8(0) + utf8(0x9B) + utf8(0x202E) + utf8(0x200B) + "\xFFz";
    CHECK(plain_json(text) == R"("é\"\\/\b\f\n\u0000\u009b\u202e)" + utf8(0x200B) + "\xFFz\"");
    CHECK(strict_json(text) == R"("é\"\\/\u0008\u000C\n\u0000\u009B\u202E\u200B\uFFFDz")");
    CHECK(plain_json({}) == "\"\"");
}
