// The tree of an expression. All text in it is a view of the input.
#pragma once

#include "sql/reflection.hpp"

#include <memory>
#include <optional>
#include <string_view>
#include <variant>
#include <vector>

namespace sql {

/// As written, with any quotes.
struct name {
    std::string_view spelling;
};
using names = std::vector<name>;

struct expression_node;
struct query_node;
using expression = std::shared_ptr<const expression_node>;
using query = std::shared_ptr<const query_node>;
using expressions = std::vector<expression>;

SQL_ENUM(literal_kind, null, number, string, blob, current_time, parameter)
SQL_ENUM(unary_operator, logical_not, negate, plus, complement, is_null, not_null)
SQL_ENUM(binary_operator, logical_or, logical_and, equal, not_equal, is, is_not, less, less_equal, greater,
         greater_equal, bit_and, bit_or, shift_left, shift_right, add, subtract, multiply, divide, remainder,
         concatenate, extract, extract_value)
SQL_ENUM(match_operator, like, glob, regexp, match)
SQL_ENUM(quantifier, all, distinct)
SQL_ENUM(direction, ascending, descending)
SQL_ENUM(null_order, first, last)
SQL_ENUM(conflict_action, rollback, abort, fail, ignore, replace)
SQL_ENUM(frame_unit, range, rows, groups)
SQL_ENUM(bound_kind, preceding, current_row, following)
SQL_ENUM(frame_exclusion, no_others, current_row, group, ties)

/// `a`, `a.b` or `a.b.c`, outermost first.
struct path {
    names parts;
    SQL_MEMBERS(path, parts)
};

struct type {
    names words;
    std::vector<std::string_view> sizes;
    SQL_MEMBERS(type, words, sizes)
};

struct ordering {
    expression key;
    std::optional<direction> order;
    std::optional<null_order> nulls;
    SQL_MEMBERS(ordering, key, order, nulls)
};

/// Without a distance, `preceding` and `following` are unbounded.
struct frame_bound {
    std::optional<expression> distance;
    bound_kind kind;
    SQL_MEMBERS(frame_bound, distance, kind)
};

struct frame_extent {
    frame_bound start;
    std::optional<frame_bound> end;
    SQL_MEMBERS(frame_extent, start, end)
};

struct frame {
    frame_unit unit;
    frame_extent extent;
    std::optional<frame_exclusion> exclude;
    SQL_MEMBERS(frame, unit, extent, exclude)
};

struct window {
    std::optional<name> base;
    expressions partition_by;
    std::vector<ordering> order_by;
    std::optional<frame> rows;
    SQL_MEMBERS(window, base, partition_by, order_by, rows)
};

struct literal {
    literal_kind kind;
    std::string_view text;
    SQL_MEMBERS(literal, kind, text)
};

struct column {
    names parts;
    SQL_MEMBERS(column, parts)
};

struct unary {
    unary_operator op;
    expression operand;
    SQL_MEMBERS(unary, op, operand)
};

struct binary {
    expression left;
    binary_operator op;
    expression right;
    SQL_MEMBERS(binary, left, op, right)
};

struct collation {
    expression operand;
    name sequence;
    SQL_MEMBERS(collation, operand, sequence)
};

struct pattern_match {
    expression operand;
    bool negated;
    match_operator op;
    expression pattern;
    std::optional<expression> escape;
    SQL_MEMBERS(pattern_match, operand, negated, op, pattern, escape)
};

struct between {
    expression operand;
    bool negated;
    expression low;
    expression high;
    SQL_MEMBERS(between, operand, negated, low, high)
};

struct table_call {
    path table;
    std::optional<expressions> arguments;
    SQL_MEMBERS(table_call, table, arguments)
};

using collection = std::variant<expressions, query, table_call>;

struct membership {
    expression operand;
    bool negated;
    collection among;
    SQL_MEMBERS(membership, operand, negated, among)
};

struct arguments {
    std::optional<quantifier> which;
    expressions values;
    bool star;
    SQL_MEMBERS(arguments, which, values, star)
};

struct call {
    name function;
    arguments given;
    std::optional<expression> filter;
    std::optional<window> over;
    SQL_MEMBERS(call, function, given, filter, over)
};

struct cast {
    expression operand;
    std::optional<type> target;
    SQL_MEMBERS(cast, operand, target)
};

struct when_clause {
    expression condition;
    expression result;
    SQL_MEMBERS(when_clause, condition, result)
};

struct case_of {
    std::optional<expression> subject;
    std::vector<when_clause> branches;
    std::optional<expression> otherwise;
    SQL_MEMBERS(case_of, subject, branches, otherwise)
};

struct row {
    expressions values;
    SQL_MEMBERS(row, values)
};

struct subquery {
    bool exists;
    query select;
    SQL_MEMBERS(subquery, exists, select)
};

struct raise_error {
    conflict_action action;
    std::optional<name> message;
    SQL_MEMBERS(raise_error, action, message)
};

struct expression_node {
    std::variant<literal, column, unary, binary, collation, pattern_match, between, membership, call, cast, case_of,
                 row, subquery, raise_error>
        form;
};

} // namespace sql
