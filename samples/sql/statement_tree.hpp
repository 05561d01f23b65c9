// The tree of a statement.
#pragma once

#include "sql/query_tree.hpp"

namespace sql {

// Changes.

struct target_table {
    path table;
    std::optional<name> alias;
    SQL_MEMBERS(target_table, table, alias)
};

struct assignment {
    names columns;
    expression value;
    SQL_MEMBERS(assignment, columns, value)
};

struct conflict_target {
    std::vector<ordering> columns;
    std::optional<expression> where;
    SQL_MEMBERS(conflict_target, columns, where)
};

struct upsert_update {
    std::vector<assignment> set;
    std::optional<expression> where;
    SQL_MEMBERS(upsert_update, set, where)
};

/// Without an update it is `DO NOTHING`.
struct upsert {
    std::optional<conflict_target> target;
    std::optional<upsert_update> update;
    SQL_MEMBERS(upsert, target, update)
};

struct inserted_rows {
    query select;
    std::vector<upsert> upserts;
    SQL_MEMBERS(inserted_rows, select, upserts)
};

/// Without rows it is `DEFAULT VALUES`.
struct insert_into {
    std::optional<conflict_action> on_conflict;
    target_table target;
    names columns;
    std::optional<inserted_rows> rows;
    result_columns returning;
    SQL_MEMBERS(insert_into, on_conflict, target, columns, rows, returning)
};

struct change_limits {
    result_columns returning;
    std::vector<ordering> order_by;
    std::optional<row_limit> limit;
    SQL_MEMBERS(change_limits, returning, order_by, limit)
};

struct update {
    std::optional<conflict_action> on_conflict;
    target_table target;
    std::optional<index_hint> hint;
    std::vector<assignment> set;
    tables from;
    std::optional<expression> where;
    change_limits limits;
    SQL_MEMBERS(update, on_conflict, target, hint, set, from, where, limits)
};

struct delete_from {
    target_table target;
    std::optional<index_hint> hint;
    std::optional<expression> where;
    change_limits limits;
    SQL_MEMBERS(delete_from, target, hint, where, limits)
};

using data_operation = std::variant<compound, insert_into, update, delete_from>;

struct data_statement {
    std::optional<with_clause> with;
    data_operation operation;
    SQL_MEMBERS(data_statement, with, operation)
};

// Tables.

SQL_ENUM(row_event, insertion, deletion, change)
SQL_ENUM(key_action, set_null, set_default, cascade, restrict, no_action)

/// It names the constraints after it.
struct constraint_name {
    name title;
    SQL_MEMBERS(constraint_name, title)
};

struct default_value {
    expression value;
    SQL_MEMBERS(default_value, value)
};

struct nullability {
    bool allowed;
    std::optional<conflict_action> on_conflict;
    SQL_MEMBERS(nullability, allowed, on_conflict)
};

/// In a column's definition, keys have no `columns`.
struct primary_key {
    std::optional<direction> order;
    std::vector<ordering> columns;
    bool autoincrement;
    std::optional<conflict_action> on_conflict;
    SQL_MEMBERS(primary_key, order, columns, autoincrement, on_conflict)
};

struct unique_key {
    std::vector<ordering> columns;
    std::optional<conflict_action> on_conflict;
    SQL_MEMBERS(unique_key, columns, on_conflict)
};

struct check_constraint {
    expression condition;
    std::optional<conflict_action> on_conflict;
    SQL_MEMBERS(check_constraint, condition, on_conflict)
};

struct key_trigger {
    row_event on;
    key_action action;
    SQL_MEMBERS(key_trigger, on, action)
};

struct key_match {
    name kind;
    SQL_MEMBERS(key_match, kind)
};

using key_option = std::variant<key_trigger, key_match>;

struct references {
    name table;
    names columns;
    std::vector<key_option> options;
    SQL_MEMBERS(references, table, columns, options)
};

struct deferral {
    bool negated;
    std::optional<bool> initially_deferred;
    SQL_MEMBERS(deferral, negated, initially_deferred)
};

struct foreign_key {
    names columns;
    references parent;
    std::optional<deferral> deferrable;
    SQL_MEMBERS(foreign_key, columns, parent, deferrable)
};

struct column_collation {
    name sequence;
    SQL_MEMBERS(column_collation, sequence)
};

struct generated_as {
    expression value;
    std::optional<name> storage;
    SQL_MEMBERS(generated_as, value, storage)
};

using constraint = std::variant<constraint_name, default_value, nullability, primary_key, unique_key, check_constraint,
                                references, deferral, foreign_key, column_collation, generated_as>;

struct column_definition {
    name title;
    std::optional<type> declared;
    std::vector<constraint> constraints;
    SQL_MEMBERS(column_definition, title, declared, constraints)
};

struct table_option {
    bool without;
    name option;
    SQL_MEMBERS(table_option, without, option)
};

struct table_definition {
    std::vector<column_definition> columns;
    std::vector<constraint> constraints;
    std::vector<table_option> options;
    SQL_MEMBERS(table_definition, columns, constraints, options)
};

using table_contents = std::variant<table_definition, query>;

// The schema.

SQL_ENUM(object_kind, table, index, view, trigger)
SQL_ENUM(trigger_time, before, after, instead_of)

struct new_object {
    bool if_not_exists;
    path title;
    SQL_MEMBERS(new_object, if_not_exists, title)
};

struct create_table {
    bool temporary;
    new_object table;
    table_contents contents;
    SQL_MEMBERS(create_table, temporary, table, contents)
};

struct create_virtual_table {
    new_object table;
    name implementation;
    std::optional<std::string_view> arguments;
    SQL_MEMBERS(create_virtual_table, table, implementation, arguments)
};

struct create_index {
    bool unique;
    new_object index;
    name table;
    std::vector<ordering> columns;
    std::optional<expression> where;
    SQL_MEMBERS(create_index, unique, index, table, columns, where)
};

struct create_view {
    bool temporary;
    new_object view;
    names columns;
    query select;
    SQL_MEMBERS(create_view, temporary, view, columns, select)
};

struct trigger_event {
    row_event on;
    names columns;
    SQL_MEMBERS(trigger_event, on, columns)
};

struct create_trigger {
    bool temporary;
    new_object trigger;
    std::optional<trigger_time> time;
    trigger_event event;
    path table;
    std::optional<expression> when;
    std::vector<data_statement> steps;
    SQL_MEMBERS(create_trigger, temporary, trigger, time, event, table, when, steps)
};

struct rename_table {
    name to;
    SQL_MEMBERS(rename_table, to)
};

struct rename_column {
    name from;
    name to;
    SQL_MEMBERS(rename_column, from, to)
};

struct drop_column {
    name title;
    SQL_MEMBERS(drop_column, title)
};

using alteration = std::variant<rename_table, rename_column, column_definition, drop_column>;

struct alter_table {
    path table;
    alteration change;
    SQL_MEMBERS(alter_table, table, change)
};

struct drop {
    object_kind kind;
    bool if_exists;
    path title;
    SQL_MEMBERS(drop, kind, if_exists, title)
};

// Scripts.

SQL_ENUM(explanation, program, query_plan)

/// Transactions, `PRAGMA`, `VACUUM` and the like are checked, but kept as text.
struct administration {
    std::string_view text;
    SQL_MEMBERS(administration, text)
};

/// Stands for a statement that an error has left without a tree.
struct damaged {};

using command = std::variant<damaged, data_statement, create_table, create_virtual_table, create_index, create_view,
                             create_trigger, alter_table, drop, administration>;

struct statement {
    std::optional<explanation> explain;
    command body;
    SQL_MEMBERS(statement, explain, body)
};

} // namespace sql
