// The grammar of expressions and windows.
#pragma once

#include "sql/name_rules.hpp"

namespace sql::syntax {

inline constexpr rule<"select-stmt", query> select_stmt;
inline constexpr rule<"expr", expression> expr;
inline constexpr rule<"negation", bool> negation;
inline constexpr rule<"equals"> equals;
inline constexpr rule<"equality", binary_operator> equality;
inline constexpr rule<"like", match_operator> like;
inline constexpr rule<"comparison", binary_operator> comparison;
inline constexpr rule<"bitwise", binary_operator> bitwise;
inline constexpr rule<"additive", binary_operator> additive;
inline constexpr rule<"multiplicative", binary_operator> multiplicative;
inline constexpr rule<"concatenation", binary_operator> concatenation;
inline constexpr rule<"sign", unary_operator> sign;
inline constexpr rule<"in-collection", collection> in_collection;
inline constexpr rule<"exprs", expressions> exprs;
inline constexpr rule<"any-exprs", expressions> any_exprs;
inline constexpr rule<"primary", expression> primary;
inline constexpr rule<"column-reference", expression> column_reference;
inline constexpr rule<"when-then", when_clause> when_then;
inline constexpr rule<"raise-arguments", expression> raise_arguments;
inline constexpr rule<"failure", conflict_action> failure;
inline constexpr rule<"function-call", expression> function_call;
inline constexpr rule<"function-arguments", arguments> function_arguments;
inline constexpr rule<"distinct-or-all", quantifier> distinct_or_all;
inline constexpr rule<"filter-clause", expression> filter_clause;
inline constexpr rule<"over-clause", window> over_clause;
inline constexpr rule<"window-name", name> window_name;
inline constexpr rule<"window-defn", window> window_defn;
inline constexpr rule<"partition-by", expressions> partition_by;
inline constexpr rule<"order-by", std::vector<ordering>> order_by;
inline constexpr rule<"ordering-terms", std::vector<ordering>> ordering_terms;
inline constexpr rule<"ordering-term", ordering> ordering_term;
inline constexpr rule<"asc-or-desc", direction> asc_or_desc;
inline constexpr rule<"frame-spec", frame> frame_spec;
inline constexpr rule<"frame-bounds", frame_extent> frame_bounds;
inline constexpr rule<"frame-start", frame_bound> frame_start;
inline constexpr rule<"frame-end", frame_bound> frame_end;
inline constexpr rule<"bounded", frame_bound> bounded;
inline constexpr rule<"exclusion", frame_exclusion> exclusion;

// clang-format off
inline constexpr auto expression_rules = rule_set(
    (expr = operator_table(primary,
        infix_left("OR"_r.map(make_binary<binary_operator::logical_or>)),
        infix_left("AND"_r.map(make_binary<binary_operator::logical_and>)),
        prefix_operators("NOT"_r.map(make_unary<unary_operator::logical_not>)),
        infix_left(
            equality.map(make<binary>),
            (negation >> "BETWEEN"_r >> inner_operand >> "AND"_r).map(make<between>),
            postfix_operators(
                (negation >> like >> tighter_operand >> greedy(-("ESCAPE"_r >> tighter_operand)))
                    .map(make<pattern_match>),
                (negation >> "IN"_r >> in_collection).map(make<membership>),
                "ISNULL"_r.map(make_unary<unary_operator::is_null>),
                ("NOTNULL"_r | "NOT"_r >> "NULL"_r).map(make_unary<unary_operator::not_null>))),
        infix_left(comparison.map(make<binary>)),
        infix_left(bitwise.map(make<binary>)),
        infix_left(additive.map(make<binary>)),
        infix_left(multiplicative.map(make<binary>)),
        infix_left(concatenation.map(make<binary>)),
        postfix_operators(("COLLATE"_r >> plain_name).map(make<collation>)),
        prefix_operators(sign.map(make<unary>), lit("~").map(make_unary<unary_operator::complement>))))
            .label("an expression"),

    negation = flag("NOT"_r),
    equals = lit("=") | "==",
    equality = equals.map(yields<binary_operator::equal>)
        | (lit("<>") | "!=").map(yields<binary_operator::not_equal>)
        | ("IS"_r >> greedy(flag("NOT"_r)) >> flag("DISTINCT"_r >> "FROM"_r)).map([](bool negated, bool distinct) {
              return negated == distinct ? binary_operator::is : binary_operator::is_not;
          }),
    like = "LIKE"_k.map(yields<match_operator::like>) | "GLOB"_k.map(yields<match_operator::glob>)
        | "REGEXP"_k.map(yields<match_operator::regexp>) | "MATCH"_k.map(yields<match_operator::match>),
    comparison = lit("<").map(yields<binary_operator::less>) | lit("<=").map(yields<binary_operator::less_equal>)
        | lit(">").map(yields<binary_operator::greater>) | lit(">=").map(yields<binary_operator::greater_equal>),
    bitwise = lit("&").map(yields<binary_operator::bit_and>) | lit("|").map(yields<binary_operator::bit_or>)
        | lit("<<").map(yields<binary_operator::shift_left>) | lit(">>").map(yields<binary_operator::shift_right>),
    additive = lit("+").map(yields<binary_operator::add>) | lit("-").map(yields<binary_operator::subtract>),
    multiplicative = lit("*").map(yields<binary_operator::multiply>) | lit("/").map(yields<binary_operator::divide>)
        | lit("%").map(yields<binary_operator::remainder>),
    concatenation = lit("||").map(yields<binary_operator::concatenate>)
        | lit("->").map(yields<binary_operator::extract>) | lit("->>").map(yields<binary_operator::extract_value>),
    sign = lit("+").map(yields<unary_operator::plus>) | lit("-").map(yields<unary_operator::negate>),
    in_collection = "(" >> select_stmt >> ")"
        | "(" >> any_exprs >> ")"
        | (qualified_name >> -("(" >> any_exprs >> ")")).map(construct<table_call>),

    exprs = expr % ",",
    any_exprs = exprs | eps,
    primary = literal_value
        | parameter_token.map(make_literal<literal_kind::parameter>)
        | column_reference
        | function_call
        | "(" >> exprs.map(make_row) >> ")"
        | (flag("EXISTS"_r) >> "(" >> select_stmt >> ")").map(make<subquery>)
        | ("CAST"_k >> "(" >> expr >> "AS"_r >> -type_name >> ")").map(make<cast>)
        | ("CASE"_r >> -expr >> +when_then >> -("ELSE"_r >> expr) >> "END"_k).map(make<case_of>)
        | "RAISE"_k >> "(" >> raise_arguments >> ")",
    column_reference = (function_name | join_word).map(make_column)
        | (any_name >> "." >> any_name).map(make_column)
        | (any_name >> "." >> any_name >> "." >> any_name).map(make_column),
    when_then = "WHEN"_r >> expr >> "THEN"_r >> expr,
    raise_arguments = ("IGNORE"_k.map(yields<conflict_action::ignore>) >> none<std::optional<name>>)
        .map(make<raise_error>)
        | (failure >> "," >> any_name).map(make<raise_error>),
    failure = "ROLLBACK"_k.map(yields<conflict_action::rollback>) | "ABORT"_k.map(yields<conflict_action::abort>)
        | "FAIL"_k.map(yields<conflict_action::fail>),

    function_call = (function_name >> "(" >> function_arguments >> ")" >> -filter_clause >> -over_clause)
        .map(make<call>),
    function_arguments = -distinct_or_all >> any_exprs >> none<bool>
        | lit("*").map([] { return arguments{{}, {}, true}; }),
    distinct_or_all = "DISTINCT"_r.map(yields<quantifier::distinct>) | "ALL"_r.map(yields<quantifier::all>),
    filter_clause = "FILTER"_s >> "(" >> "WHERE"_r >> expr >> ")",
    over_clause = "OVER"_s >> window_defn
        | "OVER"_s >> window_name.map([](name base) { return window{base, {}, {}, {}}; }),
    window_name = plain_name | join_word,

    window_defn = "(" >> -any_name >> partition_by >> order_by >> -frame_spec >> ")",
    partition_by = "PARTITION"_k >> "BY"_k >> exprs | eps,
    order_by = "ORDER"_r >> "BY"_k >> ordering_terms | eps,
    ordering_terms = ordering_term % ",",
    ordering_term = expr >> -asc_or_desc
        >> -("NULLS"_k >> ("FIRST"_k.map(yields<null_order::first>) | "LAST"_k.map(yields<null_order::last>))),
    asc_or_desc = "ASC"_k.map(yields<direction::ascending>) | "DESC"_k.map(yields<direction::descending>),
    frame_spec = ("RANGE"_k.map(yields<frame_unit::range>) | "ROWS"_k.map(yields<frame_unit::rows>)
            | "GROUPS"_k.map(yields<frame_unit::groups>))
        >> frame_bounds >> -("EXCLUDE"_k >> exclusion),
    frame_bounds = frame_start | "BETWEEN"_r >> frame_start >> "AND"_r >> frame_end,
    frame_start = bounded | "UNBOUNDED"_k >> none<std::optional<expression>>
        >> "PRECEDING"_k.map(yields<bound_kind::preceding>),
    frame_end = bounded | "UNBOUNDED"_k >> none<std::optional<expression>>
        >> "FOLLOWING"_k.map(yields<bound_kind::following>),
    bounded = expr >> ("PRECEDING"_k.map(yields<bound_kind::preceding>)
        | "FOLLOWING"_k.map(yields<bound_kind::following>))
        | "CURRENT"_k >> none<std::optional<expression>> >> "ROW"_k.map(yields<bound_kind::current_row>),
    exclusion = ("NO"_k >> "OTHERS"_k).map(yields<frame_exclusion::no_others>)
        | ("CURRENT"_k >> "ROW"_k).map(yields<frame_exclusion::current_row>)
        | "GROUP"_r.map(yields<frame_exclusion::group>) | "TIES"_k.map(yields<frame_exclusion::ties>));
// clang-format on

} // namespace sql::syntax
