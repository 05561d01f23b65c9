// The grammar of INSERT, UPDATE and DELETE, alone and in triggers.
#pragma once

#include "sql/query_rules.hpp"

namespace sql::syntax {

inline constexpr rule<"data-stmt", data_statement> data_stmt;
inline constexpr rule<"operation", data_operation> operation;
inline constexpr rule<"insert-stmt", insert_into> insert_stmt;
inline constexpr rule<"insert-or-replace", std::optional<conflict_action>> insert_or_replace;
inline constexpr rule<"resolution", conflict_action> resolution;
inline constexpr rule<"insert-source", inserted_rows> insert_source;
inline constexpr rule<"upsert-clause", upsert> upsert_clause;
inline constexpr rule<"last-upsert-clause", upsert> last_upsert_clause;
inline constexpr rule<"upsert-action", std::optional<upsert_update>> upsert_action;
inline constexpr rule<"update-stmt", update> update_stmt;
inline constexpr rule<"set-clause", std::vector<assignment>> set_clause;
inline constexpr rule<"delete-stmt", delete_from> delete_stmt;
inline constexpr rule<"aliased-table", target_table> aliased_table;
inline constexpr rule<"returning", result_columns> returning;
inline constexpr rule<"limits", change_limits> limits;
inline constexpr rule<"trigger-step", data_statement> trigger_step;
inline constexpr rule<"trigger-operation", data_operation> trigger_operation;
inline constexpr rule<"trigger-table", target_table> trigger_table;
inline constexpr rule<"trigger-insert", insert_into> trigger_insert;
inline constexpr rule<"trigger-update", update> trigger_update;
inline constexpr rule<"trigger-delete", delete_from> trigger_delete;

// clang-format off
inline constexpr auto change_rules = rule_set(
    data_stmt = -with >> operation,
    operation = compound_select | insert_stmt | update_stmt | delete_stmt,

    insert_stmt = insert_or_replace >> "INTO"_r >> aliased_table >> column_names
        >> (insert_source.map(construct<std::optional<inserted_rows>>)
            | "DEFAULT"_r >> "VALUES"_r >> none<std::optional<inserted_rows>>)
        >> returning,
    insert_or_replace = "INSERT"_r >> -("OR"_r >> resolution) | "REPLACE"_k.map(yields<conflict_action::replace>),
    resolution = failure | "IGNORE"_k.map(yields<conflict_action::ignore>)
        | "REPLACE"_k.map(yields<conflict_action::replace>),
    insert_source = select_stmt >> (*upsert_clause >> -last_upsert_clause).map(append_if_present),
    upsert_clause = "ON"_r >> "CONFLICT"_k >> ("(" >> ordering_terms >> ")" >> where).map(construct<conflict_target>)
        >> upsert_action,
    last_upsert_clause = "ON"_r >> "CONFLICT"_k >> none<std::optional<conflict_target>> >> upsert_action,
    upsert_action = "DO"_k >> "NOTHING"_r | "DO"_k >> "UPDATE"_r >> (set_clause >> where).map(construct<upsert_update>),

    update_stmt = "UPDATE"_r >> -("OR"_r >> resolution) >> aliased_table >> -indexed_by >> set_clause >> from
        >> where >> limits,
    set_clause = "SET"_r >> ((any_name.map(construct<names>) | name_list) >> equals >> expr)
        .map(construct<assignment>) % ",",
    delete_stmt = "DELETE"_r >> "FROM"_r >> aliased_table >> -indexed_by >> where >> limits,

    aliased_table = qualified_name >> -("AS"_r >> any_name),
    returning = "RETURNING"_r >> output_columns | eps,
    limits = returning >> order_by >> -limit,

    trigger_step = with >> compound_select | none<std::optional<with_clause>> >> trigger_operation,
    trigger_operation = compound_select | trigger_insert | trigger_update | trigger_delete,
    trigger_table = qualified_name,
    trigger_insert = insert_or_replace >> "INTO"_r >> trigger_table >> column_names >> insert_source >> returning,
    trigger_update = "UPDATE"_r >> -("OR"_r >> resolution) >> trigger_table >> -indexed_by >> set_clause >> from
        >> where,
    trigger_delete = "DELETE"_r >> "FROM"_r >> trigger_table >> -indexed_by >> where);
// clang-format on

} // namespace sql::syntax
