// TOML 1.0.0. The names follow the specification's ABNF.
#pragma once

#include "toml/builder.hpp"
#include "toml/document.hpp"

#include <augur/augur.hpp>

#include <optional>
#include <string_view>

namespace toml_sample {

namespace pattern {

using augur::fixed_string;

inline constexpr fixed_string newline = R"(\r?\n)";
inline constexpr fixed_string controls = R"(\x00-\x08\x0A-\x1F\x7F)"; // all but the tab
inline constexpr auto comment = "#[^" + controls + "]*";

inline constexpr auto basic_char = R"(([^"\\)" + controls + R"(]|\\["\\bfnrt]|\\u[0-9A-Fa-f]{4}|\\U[0-9A-Fa-f]{8}))";
inline constexpr auto literal_char = "[^'" + controls + "]";
inline constexpr auto basic_string = "\"" + basic_char + "*\"";
inline constexpr auto literal_string = "'" + literal_char + "*'";
inline constexpr auto ml_basic_string = R"("""("?"?()" + basic_char + R"(|(\\[ \t]*)?)" + newline + R"())*"?"?""")";
inline constexpr auto ml_literal_string = "'''('?'?(" + literal_char + "|" + newline + "))*'?'?'''";

inline constexpr fixed_string digits = "[0-9](_?[0-9])*";
inline constexpr fixed_string dec_int = R"([+\-]?(0|[1-9](_?[0-9])*))";
inline constexpr fixed_string hex_int = "0x[0-9A-Fa-f](_?[0-9A-Fa-f])*";
inline constexpr fixed_string oct_int = "0o[0-7](_?[0-7])*";
inline constexpr fixed_string bin_int = "0b[01](_?[01])*";

inline constexpr auto frac = R"(\.)" + digits;
inline constexpr auto exp = R"([eE][+\-]?)" + digits;
inline constexpr auto decimal_float = dec_int + "(" + exp + "|" + frac + "(" + exp + ")?)";
inline constexpr fixed_string special_float = R"([+\-]?(inf|nan))";

inline constexpr fixed_string full_date = R"(\d{4}-\d\d-\d\d)";
inline constexpr fixed_string partial_time = R"(\d\d:\d\d:\d\d(\.\d+)?)";
inline constexpr fixed_string time_offset = R"(([Zz]|[+\-]\d\d:\d\d))";

} // namespace pattern

namespace syntax {

using namespace augur::dsl;

/// An action that calls a member of the builder.
template <auto Member>
inline constexpr auto call = with_state<builder>([](builder& state, auto... text) { return (state.*Member)(text...); });

// clang-format off
inline constexpr auto newline      = discard(token<"end of line", pattern::newline>);
inline constexpr auto unquoted_key = token<"bare key", R"([A-Za-z0-9_\-]+)">;
inline constexpr auto quoted_key   = token<"quoted key", pattern::basic_string + "|" + pattern::literal_string>;
inline constexpr auto string       = token<"string", pattern::basic_string + "|" + pattern::ml_basic_string + "|" +
                                                     pattern::literal_string + "|" + pattern::ml_literal_string>;
inline constexpr auto integer      = token<"integer", pattern::dec_int + "|" + pattern::hex_int + "|" +
                                                      pattern::oct_int + "|" + pattern::bin_int>;
inline constexpr auto floating     = token<"float", pattern::decimal_float + "|" + pattern::special_float>;
inline constexpr auto date_time    = token<"date or time", pattern::partial_time + "|" + pattern::full_date +
                                           "([Tt ]" + pattern::partial_time + pattern::time_offset + "?)?">;

inline constexpr rule<"document"> toml;
inline constexpr rule<"key/value pair"> keyval;
inline constexpr rule<"key"> key;
inline constexpr rule<"simple key"> simple_key;
inline constexpr rule<"value"> val;
inline constexpr rule<"array"> array;
inline constexpr rule<"array values"> array_values;
inline constexpr rule<"inline table"> inline_table;
inline constexpr rule<"table header"> table;

inline constexpr auto language = grammar(
    toml         = -(keyval | table) % newline,
    keyval       = (key >> "=").map(call<&builder::begin_pair>) >> val,

    key          = simple_key % ".",
    (simple_key  = unquoted_key.map(call<&builder::unquoted_key>)
                 | quoted_key.map(call<&builder::quoted_key>)).label("key"),

    (val         = string.map(call<&builder::string>)
                 | lit("true").map(call<&builder::boolean<true>>)
                 | lit("false").map(call<&builder::boolean<false>>)
                 | array
                 | inline_table
                 | date_time.map(call<&builder::moment>)
                 | floating.map(call<&builder::floating>)
                 | integer.map(call<&builder::integer>)).label("value"),

    array        = lit("[").map(call<&builder::open_array>) >> array_values >> lit("]").map(call<&builder::close>),
    array_values = *newline >> -(val >> *newline >> -("," >> array_values)),

    inline_table = lit("{").map(call<&builder::open_inline_table>) >> -(keyval % ",")
                >> lit("}").map(call<&builder::close>),

    table        = ("[" >> key >> "]").map(call<&builder::standard_table>)
                 | ("[[" >> key >> "]]").map(call<&builder::array_table>),

    skip<"[ \t]+">, skip<pattern::comment>);
// clang-format on

} // namespace syntax

struct parsed {
    /// After an error, what came before it.
    document content;
    std::optional<augur::parse_error> error;
};

/// The document owns a copy of the text, which its keys and plain strings point into.
inline parsed parse(std::string_view text) {
    parsed made;
    builder state(made.content);
    if (const auto result = augur::parse<syntax::language>(made.content.keep(text), state); !result)
        made.error = result.error();
    return made;
}

} // namespace toml_sample
