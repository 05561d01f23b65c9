// The grammar of SQLite's scripts.
//
// It has the syntax errors of SQLite 3.40 as Debian builds it, with ORDER BY and LIMIT in UPDATE and DELETE. Those are
// the errors that say "syntax error", "unrecognized token" or "incomplete input". Agreement stops here:
// - SQLite's other errors are not looked for, even where they need no schema: an unknown join type or table option,
//   ORDER BY before UNION, ON without a join, a qualified table in a trigger's step, too many columns.
// - FILTER may name a window after OVER and WINDOW. SQLite refuses that.
// - A `/*` that ends the input is a comment. SQLite reads two operators.
// - The input must be UTF-8, and a zero byte does not end it.
// - Nesting is limited by `max_depth` and `max_chain`, and not by the hundred entries of SQLite's stack.
#pragma once

#include "sql/schema_rules.hpp"

namespace sql::syntax {

inline constexpr rule<"sql-stmt-list", std::vector<statement>> sql_stmt_list;
inline constexpr rule<"sql-stmt", statement> sql_stmt;
inline constexpr rule<"explain", explanation> explain;
inline constexpr rule<"sql-command", command> sql_command;
inline constexpr rule<"administration-stmt"> administration_stmt;
inline constexpr rule<"transaction"> transaction;
inline constexpr rule<"pragma-value"> pragma_value;

// clang-format off
inline constexpr auto script_rules = rule_set(
    sql_stmt_list = (-sql_stmt % ";").fold([] { return std::vector<statement>(); }, append_if_present),
    (sql_stmt = -explain >> sql_command).label("a statement").fallback([] { return statement{}; }),
    explain = "EXPLAIN"_k.map(yields<explanation::program>)
        | ("EXPLAIN"_k >> "QUERY"_k >> "PLAN"_k).map(yields<explanation::query_plan>),
    sql_command = data_stmt | create_table_stmt | create_virtual_table_stmt | create_index_stmt | create_view_stmt
        | create_trigger_stmt | alter_table_stmt | drop_stmt
        | administration_stmt.map(source_text).map(construct<administration>),

    administration_stmt = "BEGIN"_k >> -("DEFERRED"_k | "IMMEDIATE"_k | "EXCLUSIVE"_k) >> transaction
        | ("COMMIT"_r | "END"_k) >> transaction
        | "ROLLBACK"_k >> transaction >> -("TO"_r >> -"SAVEPOINT"_k >> discard(any_name))
        | ("SAVEPOINT"_k | "RELEASE"_k >> -"SAVEPOINT"_k) >> discard(any_name)
        | "PRAGMA"_k >> discard(qualified_name) >> -(equals >> pragma_value | "(" >> pragma_value >> ")")
        | "VACUUM"_k >> discard(-any_name >> -("INTO"_r >> expr))
        | "ATTACH"_k >> -"DATABASE"_k >> discard(expr >> "AS"_r >> expr >> -("KEY"_k >> expr))
        | "DETACH"_k >> -"DATABASE"_k >> discard(expr)
        | ("ANALYZE"_k | "REINDEX"_k) >> discard(-qualified_name),
    transaction = -("TRANSACTION"_r >> discard(-any_name)),
    pragma_value = discard(signed_number) | discard(any_name) | "ON"_r | "DELETE"_r | "DEFAULT"_r);
// clang-format on

/// SQLite allows an expression 1,000 levels.
inline constexpr auto language =
    grammar(script_rules, schema_rules, change_rules, query_rules, expression_rules, name_rules, lexical_rules,
            auto_lookahead, synchronize_on(";"), max_chain<1000>);

} // namespace sql::syntax
