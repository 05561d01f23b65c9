// The grammar of CREATE, ALTER and DROP.
#pragma once

#include "sql/change_rules.hpp"

namespace sql::syntax {

inline constexpr rule<"temporary", bool> temporary;
inline constexpr rule<"created", new_object> created;
inline constexpr rule<"create-table-stmt", create_table> create_table_stmt;
inline constexpr rule<"table-body", table_contents> table_body;
inline constexpr rule<"table-constraints", std::vector<constraint>> table_constraints;
inline constexpr rule<"table-options", std::vector<table_option>> table_options;
inline constexpr rule<"column-def", column_definition> column_def;
inline constexpr rule<"column-type", type> column_type;
inline constexpr rule<"generated", name> generated;
inline constexpr rule<"column-constraint", constraint> column_constraint;
inline constexpr rule<"default-expr", expression> default_expr;
inline constexpr rule<"table-constraint", constraint> table_constraint;
inline constexpr rule<"conflict-clause", std::optional<conflict_action>> conflict_clause;
inline constexpr rule<"foreign-key-clause", references> foreign_key_clause;
inline constexpr rule<"foreign-key-option", key_option> foreign_key_option;
inline constexpr rule<"event", row_event> event;
inline constexpr rule<"foreign-key-action", key_action> foreign_key_action;
inline constexpr rule<"deferrable", deferral> deferrable;
inline constexpr rule<"create-virtual-table-stmt", create_virtual_table> create_virtual_table_stmt;
inline constexpr rule<"module-arguments"> module_arguments;
inline constexpr rule<"module-token"> module_token;
inline constexpr rule<"create-index-stmt", create_index> create_index_stmt;
inline constexpr rule<"create-view-stmt", create_view> create_view_stmt;
inline constexpr rule<"create-trigger-stmt", create_trigger> create_trigger_stmt;
inline constexpr rule<"timing", trigger_time> timing;
inline constexpr rule<"firing-event", trigger_event> firing_event;
inline constexpr rule<"alter-table-stmt", alter_table> alter_table_stmt;
inline constexpr rule<"table-change", alteration> table_change;
inline constexpr rule<"drop-stmt", drop> drop_stmt;

// clang-format off
inline constexpr auto schema_rules = rule_set(
    temporary = flag("TEMP"_k | "TEMPORARY"_k),
    created = flag("IF"_k >> "NOT"_r >> "EXISTS"_r) >> qualified_name,

    create_table_stmt = "CREATE"_r >> temporary >> "TABLE"_r >> created >> table_body,
    table_body = "AS"_r >> select_stmt
        | ("(" >> column_def % "," >> table_constraints >> ")" >> table_options).map(construct<table_definition>),
    table_constraints = "," >> table_constraint % -lit(",") | eps,
    table_options = -lit(",") >> (flag("WITHOUT"_k) >> any_name).map(construct<table_option>) % "," | eps,
    column_def = any_name >> greedy(-column_type).map(without_generated_always) >> *column_constraint,
    // Like SQLite, this reads `GENERATED` as a name wherever one can stand.
    column_type = greedy(+(plain_name | generated)) >> type_sizes,
    generated = "GENERATED"_k.map(source_text),

    column_constraint = ("CONSTRAINT"_r >> any_name).map(construct<constraint_name>)
        | ("PRIMARY"_r >> "KEY"_k >> -asc_or_desc >> conflict_clause >> flag("AUTOINCREMENT"_r))
            .map([](std::optional<direction> order, std::optional<conflict_action> action, bool autoincrement) {
                return primary_key{order, {}, autoincrement, action};
            })
        | (("NULL"_r.map(yields<true>) | ("NOT"_r >> "NULL"_r).map(yields<false>)) >> conflict_clause)
            .map(construct<nullability>)
        | ("UNIQUE"_r >> none<std::vector<ordering>> >> conflict_clause).map(construct<unique_key>)
        | ("CHECK"_r >> "(" >> expr >> ")").map(construct<check_constraint>)
        | ("DEFAULT"_r >> default_expr).map(construct<default_value>)
        | ("COLLATE"_r >> plain_name).map(construct<column_collation>)
        | foreign_key_clause
        | deferrable
        | (-("GENERATED"_k >> "ALWAYS"_k) >> "AS"_r >> "(" >> expr >> ")" >> greedy(-(identifier | generated)))
            .map(construct<generated_as>),
    default_expr = literal_value | (sign >> literal_value).map(make<unary>) | function_name.map(make_column)
        | "(" >> expr >> ")",
    table_constraint = ("CONSTRAINT"_r >> any_name).map(construct<constraint_name>)
        | ("PRIMARY"_r >> "KEY"_k >> none<std::optional<direction>> >> "(" >> ordering_terms
            >> flag("AUTOINCREMENT"_r) >> ")" >> conflict_clause).map(construct<primary_key>)
        | ("UNIQUE"_r >> "(" >> ordering_terms >> ")" >> conflict_clause).map(construct<unique_key>)
        | ("CHECK"_r >> "(" >> expr >> ")" >> conflict_clause).map(construct<check_constraint>)
        | ("FOREIGN"_r >> "KEY"_k >> name_list >> foreign_key_clause >> -deferrable).map(construct<foreign_key>),
    conflict_clause = -("ON"_r >> "CONFLICT"_k >> resolution),

    foreign_key_clause = "REFERENCES"_r >> any_name >> column_names >> *foreign_key_option,
    foreign_key_option = ("ON"_r >> event >> foreign_key_action).map(construct<key_trigger>)
        | ("MATCH"_k >> any_name).map(construct<key_match>),
    event = "INSERT"_r.map(yields<row_event::insertion>) | "DELETE"_r.map(yields<row_event::deletion>)
        | "UPDATE"_r.map(yields<row_event::change>),
    foreign_key_action = ("SET"_r >> "NULL"_r).map(yields<key_action::set_null>)
        | ("SET"_r >> "DEFAULT"_r).map(yields<key_action::set_default>)
        | "CASCADE"_k.map(yields<key_action::cascade>)
        | "RESTRICT"_k.map(yields<key_action::restrict>)
        | ("NO"_k >> "ACTION"_k).map(yields<key_action::no_action>),
    deferrable = flag("NOT"_r) >> "DEFERRABLE"_r
        >> -("INITIALLY"_k >> ("DEFERRED"_k.map(yields<true>) | "IMMEDIATE"_k.map(yields<false>))),

    create_virtual_table_stmt = "CREATE"_r >> "VIRTUAL"_k >> "TABLE"_r >> created >> "USING"_r >> any_name
        >> -module_arguments.map(source_text),
    module_arguments = "(" >> *(module_token | module_arguments) >> ")",
    module_token = discard(identifier_token | string_token | blob_token | number | parameter_token | module_character),
    create_index_stmt = "CREATE"_r >> flag("UNIQUE"_r) >> "INDEX"_r >> created >> "ON"_r >> any_name >> "("
        >> ordering_terms >> ")" >> where,
    create_view_stmt = "CREATE"_r >> temporary >> "VIEW"_k >> created >> column_names >> "AS"_r >> select_stmt,
    create_trigger_stmt = "CREATE"_r >> temporary >> "TRIGGER"_k >> created >> -timing >> firing_event >> "ON"_r
        >> qualified_name
        >> -("FOR"_k >> "EACH"_k >> "ROW"_k) >> -("WHEN"_r >> expr)
        >> "BEGIN"_k >> +(trigger_step >> ";") >> "END"_k,
    timing = "BEFORE"_k.map(yields<trigger_time::before>) | "AFTER"_k.map(yields<trigger_time::after>)
        | ("INSTEAD"_k >> "OF"_k).map(yields<trigger_time::instead_of>),
    firing_event = event | "UPDATE"_r.map(yields<row_event::change>) >> "OF"_k >> any_name % ",",

    alter_table_stmt = "ALTER"_r >> "TABLE"_r >> qualified_name >> table_change,
    table_change = ("RENAME"_k >> "TO"_r >> any_name).map(construct<rename_table>)
        | ("RENAME"_k >> -"COLUMN"_k >> any_name >> "TO"_r >> any_name).map(construct<rename_column>)
        | "ADD"_r >> -"COLUMN"_k >> column_def
        | ("DROP"_r >> -"COLUMN"_k >> any_name).map(construct<drop_column>),
    drop_stmt = "DROP"_r
        >> ("TABLE"_r.map(yields<object_kind::table>) | "INDEX"_r.map(yields<object_kind::index>)
            | "VIEW"_k.map(yields<object_kind::view>) | "TRIGGER"_k.map(yields<object_kind::trigger>))
        >> flag("IF"_k >> "EXISTS"_r) >> qualified_name);
// clang-format on

} // namespace sql::syntax
