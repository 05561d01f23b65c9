// A grammar's actions and fallbacks as tables of functions over boxed values.
#pragma once

#include <augur/detail/descent/alias.hpp>
#include <augur/detail/descent/chain.hpp>
#include <augur/detail/descent/run_action.hpp>
#include <augur/detail/descent/skip_action.hpp>
#include <augur/detail/recovery/boxed_value.hpp>
#include <augur/detail/recovery/repaired_source.hpp>
#include <augur/source_span.hpp>

#include <cstddef>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace augur::detail {

/// Where an `operation` finds its operands and leaves its result, in place of a generated function's frame.
struct boxed_site {
    boxed_value* operands;
    boxed_value& made;
    source_span where;
    std::string_view text; // all of it
    state_handle& caller;
    std::vector<noted_refusal>& refusals;

    template <int Place, class T> slot<T>& operand() { return operands[Place].as<T>(); }
    template <class T> slot<T>& result() { return made.as<T>(); }
    [[nodiscard]] source_span span() const { return where; }
    state_handle* state() { return &caller; }
    bool reject(const rejection& why) {
        std::size_t offset = where.begin;
        if (!text.empty())
            offset = static_cast<std::size_t>(place_of(why, text.data(), text.data() + text.size(), where.text.data()) -
                                              text.data());
        refusals.push_back({offset, why});
        return false;
    }
};

/// The typed code of a marker that computes.
struct boxed_operation {
    bool (*run)(boxed_site) = nullptr;
    bool uses_state = false;
    bool is_link = false; // of a chain that `max_chain` limits
};

using fallback_code = void (*)(boxed_value&);
using skip_action_code = void (*)(state_handle&, const source_span&, std::optional<rejection>&);

template <const auto& G, int Entry> constexpr skip_action_code code_of_skip_action() {
    if constexpr (constexpr int action = written_grammar<G>.skip_actions.at[Entry]; action != absent)
        return &run_skip_action<G, action>;
    else
        return nullptr;
}

template <const auto& G, int Index> constexpr boxed_operation code_of_marker() {
    constexpr marker mark = parser_grammar<G>.markers.at[Index];
    if constexpr (mark.computes)
        return {&operation<G, Index>::template run<boxed_site>, syntax_of<G>.nodes.at[mark.node].has_state,
                is_chain_link<G>(Index)};
    else
        return {};
}

/// Whether a fallback returns a temporary of which a `Value` would be a view.
template <class Value, class Fallback>
concept fallback_dangles = std::is_object_v<std::invoke_result_t<Fallback>> &&
                           makes_dangling_view<Value, std::remove_cv_t<std::invoke_result_t<Fallback>>>;

template <const auto& G, int Rule> constexpr fallback_code code_of_fallback() {
    constexpr rule_facts facts = written_grammar<G>.rules.at[Rule];
    if constexpr (!facts.has_fallback) {
        return nullptr;
    } else {
        constexpr bool dangles =
            fallback_dangles<value_at<G, facts.node>, decltype((located<G, facts.node>::object.payload.fallback))>;
        static_assert(!dangles, "A rule would hold a view of what its fallback returns, which is then destroyed. "
                                "Return a view of a constant, or give the rule a type that owns its contents.");
        return [](boxed_value& target) {
            constexpr int definition = written_grammar<G>.rules.at[Rule].node;
            using value = value_at<G, definition>;
            constexpr const auto& fallback = located<G, definition>::object.payload.fallback;
            if constexpr (std::is_invocable_r_v<value, decltype(fallback)>)
                target.as<value>().put(fallback());
            else
                target.as<value>().put(fallback);
        };
    }
}

template <const auto& G, class Markers = std::make_integer_sequence<int, parser_grammar<G>.markers.size>,
          class Rules = std::make_integer_sequence<int, written_grammar<G>.rules.size>,
          class Skips = std::make_integer_sequence<int, written_grammar<G>.skipped.size>>
struct typed_code_tables;

template <const auto& G, int... Marker, int... Rule, int... Skip>
struct typed_code_tables<G, std::integer_sequence<int, Marker...>, std::integer_sequence<int, Rule...>,
                         std::integer_sequence<int, Skip...>> {
    static constexpr boxed_operation markers[] = {code_of_marker<G, Marker>()...};
    static constexpr fallback_code fallbacks[] = {code_of_fallback<G, Rule>()...};
    static constexpr skip_action_code skip_actions[] = {code_of_skip_action<G, Skip>()..., nullptr};
};

template <const auto& G> using typed_code = typed_code_tables<alias_of<G>>;

} // namespace augur::detail
