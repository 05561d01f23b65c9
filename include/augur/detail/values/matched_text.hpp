// Gives a rule of a character grammar the text that it matched, where it has no other value.
#pragma once

#include <augur/detail/expression/action_traits.hpp>
#include <augur/detail/expression/initialise.hpp>
#include <augur/detail/notation/ebnf/bindings.hpp>
#include <augur/source_span.hpp>

#include <string_view>
#include <type_traits>

namespace augur::detail {

/// The values that it drops come from a rule's uses of itself.
struct matched_text {
    template <class... Values>
    constexpr std::string_view operator()(const source_span& span, const Values&... /*inner*/) const {
        return span.text;
    }
};

using text_action = asking<matched_text, void, true>;

/// An action that can do without the text does not pay for it.
template <class Action>
concept asks_for_text = !invocation<Action>::value && invocation<Action, std::string_view>::value;

template <class T>
concept made_from_text = !std::is_void_v<T> && initialises<T, std::string_view>;

/// Whether expression `index` uses a rule or token that yields a value, apart from that of binding `ignored`.
/// `is_typed` tells for each binding whether it gives its name a type.
constexpr bool has_values(const ebnf_grammar& grammar, const binding_plan& plan, const bool* is_typed, int index,
                          int ignored = absent) {
    for (int at = index; at != grammar.nodes.at[index].end; ++at) {
        const int named = plan.entries.at[at].named;
        if (named == absent || named == ignored) continue;
        if (is_typed[named] || grammar.nodes.at[at].kind == node_kind::terminal) return true;
    }
    return false;
}

constexpr bool is_character_grammar(const ebnf_grammar& grammar) {
    for (int item = 1; item < grammar.nodes.size; item = grammar.nodes.at[item].end)
        if (grammar.nodes.at[item].kind == node_kind::characters) return true;
    return false;
}

} // namespace augur::detail
