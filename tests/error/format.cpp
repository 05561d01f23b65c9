// The source line and the caret.
#include "helpers/catch.hpp"

#include <augur/message.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace {

using namespace augur;

std::string formatted(std::string_view text, std::size_t offset, bool color = false) {
    const std::vector<char> exact(text.begin(), text.end());
    return format_error({error_kind::rejected, locate(text, offset), reject("no")}, {"f", {exact.data(), exact.size()}},
                        color);
}

/// The excerpt and the caret's line for an error at the `@`, without their margin.
std::string shown(std::string_view text) {
    const std::string whole = formatted(text, text.find('@'));
    const std::size_t second = whole.find('\n') + 1;
    const std::size_t third = whole.find('\n', second) + 1;
    return whole.substr(second + 8, third - second - 8) + whole.substr(third + 8, whole.size() - third - 9);
}

} // namespace

TEST_CASE("an error is printed as a compiler would") {
    CHECK(formatted("a\nb @ c\nd", 4) == "f:2:3: error: no\n    2 | b @ c\n      |   ^\n");
    CHECK(formatted("a\n", 2) == "f:2:1: error: no\n    2 |\n      | ^\n");
    CHECK(formatted("ab\r\n", 2) == "f:1:3: error: no\n    1 | ab\n      |   ^\n");
    CHECK(formatted("", 0) == "f:1:1: error: no\n");
    CHECK(formatted("a", 0, true).find("\x1B[1;31merror: ") != std::string::npos);

    const parse_error error(error_kind::rejected, {101, 7, 2}, reject("no"));
    CHECK(format_error(error, {"a\x1B\xFF"}) == "a\\x1B\\xFF:7:2: error: no\n");
    CHECK(format_error(error, {"f", "xy", 100}) == "f:7:2: error: no\n    7 | xy\n      |  ^\n");
    CHECK(format_error(error, {"f", "xy", 200}) == "f:7:2: error: no\n");
    CHECK(format_error(error, {"f", "xy"}) == "f:7:2: error: no\n");
}

TEST_CASE("the caret is under its character") {
    CHECK(shown("\ta\t@") == "    a   @\n        ^");
    CHECK(shown("日本🦉@") == "日本🦉@\n      ^");
    CHECK(shown("e\xCC\x81@") == "e\xCC\x81@\n ^");
    CHECK(shown("a\r\nb@\r\nc") == "b@\n ^");
    CHECK(shown("a\rb@\rc") == "b@\n ^");
    CHECK(shown("\xEF\xBB\xBF@") == "@\n^");
    CHECK(shown("\x1B\xFF@\x7F") == "\\x1B\\xFF@\\x7F\n        ^");
    CHECK(shown("\xE2\x80\xAE@\xC2\x85") == "\\u{202E}@\\u{0085}\n        ^"); // NOLINT(*-bidirectional)
}

TEST_CASE("a long line is shown as a window") {
    const std::string side(5'000'000, 'x');
    CHECK(shown(side + "@" + side) ==
          "..." + side.substr(0, 80) + "@" + side.substr(0, 26) + "...\n" + std::string(83, ' ') + "^");
    for (const std::string_view piece : {"日", "🦉", "\xCC\x81", "\x80", "\t"}) {
        std::string run;
        for (int i = 0; i < 1000; ++i) run += piece;
        const std::string window = shown(run + "@" + run);
        CHECK(window.size() < 800);
        CHECK(window.starts_with("..."));
        CHECK(window.find('@') != window.npos);
        CHECK((window.find("\\x") != window.npos) == (piece == "\x80"));
    }
}
