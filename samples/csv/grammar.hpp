// CSV as RFC 4180 defines it, with any line end, any text and a separator that is chosen at run time.
#pragma once

#include <augur/augur.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace csv {

using row = std::vector<std::string>;
using table = std::vector<row>;

struct dialect {
    /// One character, in UTF-8, other than a double quote, CR or LF.
    std::string_view separator = ",";
};

inline std::string unquote(std::string_view token) {
    std::string_view rest = token.substr(1, token.size() - 2);
    std::string text;
    for (std::size_t quote = 0; (quote = rest.find('"')) != rest.npos; rest.remove_prefix(quote + 2))
        text += rest.substr(0, quote + 1);
    text += rest;
    return text;
}

/// A line end after the last record does not begin another.
inline table drop_empty_end(augur::source_span span, table rows) {
    if (span.text.empty() || span.text.ends_with('\n') || span.text.ends_with('\r')) rows.pop_back();
    return rows;
}

namespace syntax {

using namespace augur::dsl;

inline constexpr auto is_separator = [](const dialect& chosen, std::string_view character) {
    return character[0] == chosen.separator[0] && character == chosen.separator;
};

// A token with a predicate outranks the plain one, so text is any character that is not the separator.
inline constexpr auto text = token<"text", R"([^"\r\n])">;
inline constexpr auto separator = discard(text.when<dialect>(is_separator).named("separator"));
inline constexpr auto line_end = discard(token<"end of line", R"(\r\n|\n|\r)">);
inline constexpr auto escaped = token<"quoted field", R"re("([^"]|"")*")re">.map(unquote);
inline constexpr auto non_escaped =
    discard(*text).map(with_span([](augur::source_span span) { return std::string(span.text); }));

inline constexpr rule<"file", table> file;
inline constexpr rule<"record", row> record;
inline constexpr rule<"field", std::string> field;

// clang-format off
inline constexpr auto language = grammar(
    file   = (record % line_end).map(with_span(drop_empty_end)),
    record = field % separator,
    field  = escaped | non_escaped);
// clang-format on

} // namespace syntax

/// Rows may differ in length. A blank line is a row of one empty field.
inline augur::result<table> parse(std::string_view text, dialect chosen = {}) {
    return augur::parse<syntax::language>(text, chosen);
}

} // namespace csv
