// The examples of docs/errors.md.
#include <augur/augur.hpp>
#include <augur/message.hpp>

#include <cassert>
#include <string_view>

using namespace augur::dsl;

constexpr auto name = token<"name", "[a-z]+">;
constexpr rule<"setting"> setting;
constexpr rule<"list"> list;
constexpr rule<"item"> item;

// clang-format off
constexpr auto settings = grammar(
    setting = name >> "=" >> item,
    (item   = keyword("true") | keyword("false") | token<"number", "[0-9]+"> | list).label("value"),
    list    = "[" >> item % "," >> "]",
    skip<"[ \t\r\n]+">);
// clang-format on

static_assert(augur::parse<settings>("a = ?").error().message() == "expected value, found '?'");
static_assert(augur::parse<settings>("a = ?").error().expected().size() == 4);

int main() {
    const std::string_view text = "sizes = [1,\n  2 3]";
    const auto result = augur::parse<settings>(text);
    if (!result) augur::print_error(result.error(), {"app.conf", text});

    assert(augur::format_error(result.error(), {"app.conf", text}) ==
           R"(app.conf:2:5: error: expected ']' or ',', found '3'
    2 |   2 3]
      |     ^ while parsing list
app.conf:1:9: note: this '[' is still open at the error
    1 | sizes = [1,
      |         ^
)");

    const augur::parse_error mine(augur::error_kind::rejected, augur::locate(text, 14), augur::reject("too small"));
    assert(mine.line() == 2 && mine.column() == 3);
}
