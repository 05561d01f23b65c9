// The grammar of names, types and literals.
#pragma once

#include "sql/actions.hpp"
#include "sql/tokens.hpp"

namespace sql::syntax {

inline constexpr rule<"identifier", name> identifier;
inline constexpr rule<"join-word", name> join_word;
inline constexpr rule<"function-name", name> function_name;
inline constexpr rule<"plain-name", name> plain_name;
inline constexpr rule<"any-name", name> any_name;
inline constexpr rule<"qualified-name", path> qualified_name;
inline constexpr rule<"name-list", names> name_list;
inline constexpr rule<"column-names", names> column_names;
inline constexpr rule<"number", std::string_view> number;
inline constexpr rule<"signed-number", std::string_view> signed_number;
inline constexpr rule<"type-sizes", std::vector<std::string_view>> type_sizes;
inline constexpr rule<"type-name", type> type_name;
inline constexpr rule<"literal-value", expression> literal_value;

// clang-format off
inline constexpr auto name_rules = rule_set(
    identifier = identifier_token.map(not_a_blob),
    join_word = ("CROSS"_r | "FULL"_r | "INNER"_r | "LEFT"_r | "NATURAL"_r | "OUTER"_r | "RIGHT"_r).map(source_text),
    function_name = identifier | "INDEXED"_r.map(source_text).map(construct<name>),
    plain_name = identifier | string_token.map(construct<name>),
    (any_name = function_name | string_token.map(construct<name>) | join_word).label("a name"),
    qualified_name = any_name.map(make_path) | (any_name >> "." >> any_name).map(make_path),
    name_list = "(" >> any_name % "," >> ")",
    column_names = name_list | eps,

    number = number_token,
    signed_number = (-(lit("+") | "-") >> discard(number)).map(source_text),
    type_sizes = "(" >> signed_number >> ")" | "(" >> signed_number >> "," >> signed_number >> ")" | eps,
    type_name = +plain_name >> type_sizes,

    literal_value = number.map(make_literal<literal_kind::number>)
        | string_token.map(make_literal<literal_kind::string>)
        | blob_token.map(make_literal<literal_kind::blob>)
        | "NULL"_r.map(source_text).map(make_literal<literal_kind::null>)
        | ("CURRENT_TIME"_k | "CURRENT_DATE"_k | "CURRENT_TIMESTAMP"_k)
            .map(source_text).map(make_literal<literal_kind::current_time>));
// clang-format on

} // namespace sql::syntax
