// The tree of a query.
#pragma once

#include "sql/expression_tree.hpp"

namespace sql {

SQL_ENUM(compound_operator, union_distinct, union_all, intersect, except)

/// `*` or `table.*`.
struct all_columns {
    std::optional<name> table;
    SQL_MEMBERS(all_columns, table)
};

struct computed_column {
    expression value;
    std::optional<name> alias;
    SQL_MEMBERS(computed_column, value, alias)
};

using result_column = std::variant<all_columns, computed_column>;
using result_columns = std::vector<result_column>;

/// Without an index it is `NOT INDEXED`.
struct index_hint {
    std::optional<name> index;
    SQL_MEMBERS(index_hint, index)
};

struct joined_table;
using tables = std::vector<joined_table>;

struct named_table {
    path table;
    std::optional<name> alias;
    std::optional<index_hint> hint;
    SQL_MEMBERS(named_table, table, alias, hint)
};

struct table_function {
    path function;
    expressions arguments;
    std::optional<name> alias;
    SQL_MEMBERS(table_function, function, arguments, alias)
};

struct derived_table {
    query select;
    std::optional<name> alias;
    SQL_MEMBERS(derived_table, select, alias)
};

struct nested_join {
    tables inner;
    std::optional<name> alias;
    SQL_MEMBERS(nested_join, inner, alias)
};

using table_source = std::variant<named_table, table_function, derived_table, nested_join>;
/// `ON` or `USING`.
using join_constraint = std::variant<expression, names>;

/// `join_words` stand before `JOIN`. There are none for the first table, or after a comma.
struct joined_table {
    std::optional<names> join_words;
    table_source source;
    std::optional<join_constraint> constraint;
    SQL_MEMBERS(joined_table, join_words, source, constraint)
};

struct named_window {
    name title;
    window definition;
    SQL_MEMBERS(named_window, title, definition)
};

struct row_limit {
    expression count;
    std::optional<expression> offset;
    SQL_MEMBERS(row_limit, count, offset)
};

/// As in SQLite's own parser, `order_by` and `limit` of a compound belong to its last member.
struct select_core {
    std::optional<quantifier> which;
    result_columns columns;
    tables from;
    std::optional<expression> where;
    expressions group_by;
    std::optional<expression> having;
    std::vector<named_window> windows;
    std::vector<ordering> order_by;
    std::optional<row_limit> limit;
    SQL_MEMBERS(select_core, which, columns, from, where, group_by, having, windows, order_by, limit)
};

struct values_core {
    std::vector<row> rows;
    SQL_MEMBERS(values_core, rows)
};

using query_core = std::variant<select_core, values_core>;

struct compound_member {
    compound_operator op;
    query_core core;
    SQL_MEMBERS(compound_member, op, core)
};

struct compound {
    query_core first;
    std::vector<compound_member> others;
    SQL_MEMBERS(compound, first, others)
};

struct common_table {
    name title;
    names columns;
    std::optional<bool> materialized;
    query select;
    SQL_MEMBERS(common_table, title, columns, materialized, select)
};

struct with_clause {
    bool recursive;
    std::vector<common_table> definitions;
    SQL_MEMBERS(with_clause, recursive, definitions)
};

struct query_node {
    std::optional<with_clause> with;
    compound body;
    SQL_MEMBERS(query, with, body)
};

} // namespace sql
