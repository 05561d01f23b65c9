// Turns any fault into words: what is wrong and where, the details, and a fix.
#pragma once

#include <augur/detail/diagnostics/diagnosis.hpp>
#include <augur/detail/diagnostics/explain_characters.hpp>
#include <augur/detail/diagnostics/explain_conflict.hpp>
#include <augur/detail/diagnostics/explain_declaration.hpp>
#include <augur/detail/diagnostics/explain_predicate.hpp>
#include <augur/detail/diagnostics/explain_recursion.hpp>
#include <augur/detail/diagnostics/explain_token.hpp>
#include <augur/detail/diagnostics/explain_types.hpp>
#include <augur/detail/diagnostics/explain_views.hpp>
#include <augur/detail/diagnostics/remedy.hpp>

namespace augur::detail {

/// Whether the words for a fault name C++ types.
constexpr bool is_about_types(fault_kind kind) {
    using enum fault_kind;
    return kind == rule_types_differ || kind == mixed_state || kind == action_arguments || kind == fold_arguments ||
           kind == container_items || kind == rule_value || kind == choice_values;
}

/// The text is empty if `found` is no fault.
constexpr explanation explain(const fault& found, const diagnosis_input& input) {
    if (input.types.dangles) return explain_dangling_view(found, input);
    if (is_about_types(found.kind)) return explain_types(found, input);
    if (is_conflict(found.kind)) {
        conflict_example example = find_example(found, input);
        const conflict_focus focus = find_focus(found, input, example.ambiguous);
        if (focus.has_moved) example = find_example(focus.conflict, input);
        const remedy_search search = plan_for_conflict(focus, input, example.ambiguous);
        return conflict_wording(focus, input, example).with(find_advice(focus.conflict, input, search));
    }
    switch (found.kind) {
    case fault_kind::malformed_pattern: return explain_malformed_pattern(found, input);
    case fault_kind::empty_token: return explain_empty_token(found, input);
    case fault_kind::token_tie:
        return explain_token_tie(found, input, find_advice(found, input, plan_for(found, input)));
    case fault_kind::nullable_loop:
        return explain_nullable_loop(found, input, find_advice(found, input, plan_for(found, input)));
    case fault_kind::left_recursion: return explain_left_recursion(found, input);
    case fault_kind::derives_nothing: return explain_derives_nothing(found, input);
    case fault_kind::predicate_never_holds:
    case fault_kind::predicate_never_fails:
    case fault_kind::predicate_left_recursive: return explain_predicate(found, input);
    case fault_kind::needs_raw_bytes:
    case fault_kind::field_in_decision: return explain_binary(found, input);
    case fault_kind::character_conflict: return explain_character_conflict(found, input);
    case fault_kind::too_many_classes: return explain_too_many_classes(input);
    default: return explain_declaration(found, input);
    }
}

} // namespace augur::detail
