// The grammar of queries.
#pragma once

#include "sql/expression_rules.hpp"

namespace sql::syntax {

inline constexpr rule<"with", with_clause> with;
inline constexpr rule<"common-table-expression", common_table> common_table_expression;
inline constexpr rule<"compound-select", compound> compound_select;
inline constexpr rule<"set-operator", compound_operator> set_operator;
inline constexpr rule<"core", query_core> core;
inline constexpr rule<"values-clause", values_core> values_clause;
inline constexpr rule<"select-clauses", select_core> select_clauses;
inline constexpr rule<"output-columns", result_columns> output_columns;
inline constexpr rule<"output-column", result_column> output_column;
inline constexpr rule<"alias", std::optional<name>> alias;
inline constexpr rule<"where", std::optional<expression>> where;
inline constexpr rule<"group-by", expressions> group_by;
inline constexpr rule<"window-clause", std::vector<named_window>> window_clause;
inline constexpr rule<"first-window", named_window> first_window;
inline constexpr rule<"next-window", named_window> next_window;
inline constexpr rule<"limit", row_limit> limit;
inline constexpr rule<"from", tables> from;
inline constexpr rule<"join-clause", tables> join_clause;
inline constexpr rule<"first-table", joined_table> first_table;
inline constexpr rule<"next-table", joined_table> next_table;
inline constexpr rule<"join-operator", std::optional<names>> join_operator;
inline constexpr rule<"on-or-using", join_constraint> on_or_using;
inline constexpr rule<"table-or-subquery", table_source> table_or_subquery;
inline constexpr rule<"indexed-by", index_hint> indexed_by;

// clang-format off
inline constexpr auto query_rules = rule_set(
    select_stmt = (-with >> compound_select).map(make_query),
    with = "WITH"_k >> flag("RECURSIVE"_k) >> common_table_expression % ",",
    common_table_expression = any_name >> column_names >> "AS"_r
        >> -("MATERIALIZED"_k.map(yields<true>) | ("NOT"_r >> "MATERIALIZED"_k).map(yields<false>))
        >> "(" >> select_stmt >> ")",
    compound_select = core >> *(set_operator >> core).map(construct<compound_member>),
    set_operator = "UNION"_r.map(yields<compound_operator::union_distinct>)
        | ("UNION"_r >> "ALL"_r).map(yields<compound_operator::union_all>)
        | "INTERSECT"_r.map(yields<compound_operator::intersect>)
        | "EXCEPT"_r.map(yields<compound_operator::except>),
    core = select_clauses | values_clause,
    values_clause = "VALUES"_r >> ("(" >> exprs >> ")").map(construct<row>) % ",",
    select_clauses = "SELECT"_r >> -distinct_or_all >> output_columns
        >> from >> where >> group_by >> -("HAVING"_r >> expr) >> window_clause >> order_by >> -limit,

    output_columns = output_column % ",",
    (output_column = (expr >> alias).map(construct<computed_column>)
        | (-(any_name >> ".") >> "*").map(construct<all_columns>)).label("a result column"),
    alias = "AS"_r >> any_name | plain_name | eps,
    where = -("WHERE"_r >> expr),
    group_by = "GROUP"_r >> "BY"_k >> exprs | eps,
    window_clause = "WINDOW"_s >> (first_window >> *next_window).map(prepend) | eps,
    first_window = window_name >> "AS"_r >> window_defn,
    next_window = "," >> any_name >> "AS"_r >> window_defn,
    limit = "LIMIT"_r >> expr >> -("OFFSET"_k >> expr) | ("LIMIT"_r >> expr >> "," >> expr).map(offset_first),

    from = "FROM"_r >> join_clause | eps,
    join_clause = (first_table >> *next_table).map(prepend),
    // In `INSERT ... SELECT ... FROM t ON CONFLICT`, SQLite too gives the `ON` to the join.
    first_table = none<std::optional<names>> >> table_or_subquery >> greedy(-on_or_using),
    next_table = join_operator >> table_or_subquery >> greedy(-on_or_using),
    join_operator = lit(",").map([] { return std::optional<names>(); })
        | none<names> >> "JOIN"_r
        | join_word.map(construct<names>) >> "JOIN"_r
        | (join_word >> any_name).map(construct<names>) >> "JOIN"_r
        | (join_word >> any_name >> any_name).map(construct<names>) >> "JOIN"_r,
    on_or_using = "ON"_r >> expr | "USING"_r >> name_list,
    table_or_subquery = (qualified_name >> alias >> -indexed_by).map(construct<named_table>)
        | (qualified_name >> "(" >> any_exprs >> ")" >> alias).map(construct<table_function>)
        | ("(" >> select_stmt >> ")" >> alias).map(construct<derived_table>)
        | ("(" >> join_clause >> ")" >> alias).map(construct<nested_join>),
    indexed_by = "INDEXED"_r >> "BY"_k >> any_name | "NOT"_r >> "INDEXED"_r);
// clang-format on

} // namespace sql::syntax
