// The words for the mistake in a constexpr grammar. Each search is a phase of its own, with a fresh step budget.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/compile/verdict.hpp>
#include <augur/detail/diagnostics/explain.hpp>
#include <augur/detail/support/type_identity.hpp>
#include <augur/detail/values/describe.hpp>

#include <type_traits>

namespace augur::detail {

template <class Result, class... Parameters> type_list<Parameters...> parameters_of(Result (*)(Parameters...));
template <class Result, class Class, class... Parameters>
type_list<Parameters...> parameters_of(Result (Class::*)(Parameters...) const);
template <class Function> auto parameters_of(const Function&) -> decltype(detail::parameters_of(&Function::operator()));

/// `Given` and `Needed` are type lists.
template <class Given, class Needed, class Action = int> constexpr fault_types name_types() {
    fault_types names{spelling_of<Given>(), spelling_of<Needed>(), {}};
    if constexpr (requires(typename action_traits<Action>::function function) { detail::parameters_of(function); }) {
        names.parameters =
            spelling_of<decltype(detail::parameters_of(std::declval<typename action_traits<Action>::function>()))>();
        names.knows_parameters = true;
    }
    return names;
}

template <const auto& G> constexpr fault_types types_of_mistake() {
    using enum fault_kind;
    constexpr fault found = verdict<G>;
    if constexpr (!is_about_types(found.kind)) {
        return {};
    } else {
        using place = located<G, found.node>;
        using typed = typename place::typed;
        if constexpr (found.kind == action_arguments || found.kind == fold_arguments)
            return name_types<typename typed::given, typename typed::needed,
                              std::remove_const_t<decltype(place::object.payload.function)>>();
        else if constexpr (found.kind == container_items)
            return name_types<typename typed::given, typename typed::needed>();
        else if constexpr (found.kind == rule_value)
            return name_types<typename typed::values, list_of<typename result_of_rule<typed>::type>>();
        else if constexpr (found.kind == mixed_state)
            return name_types<type_list<typename typed::state>,
                              type_list<typename located<G, found.other>::typed::state>>();
        else
            return name_types<typename typed::values, values_at<G, found.other>>();
    }
}

/// Stands for a phase that the checks did not reach, and that might not be able to run.
template <class Result> inline constexpr Result unreached{};

template <const auto& G> constexpr diagnosis_input diagnosis_input_for() {
    constexpr fault_kind kind = verdict<G>.kind;
    constexpr notation spelling =
        requires { typename std::remove_cvref_t<decltype(G)>::augur_notation_ebnf; } ? notation::ebnf : notation::dsl;
    const flat_grammar& no_grammar = unreached<flat_grammar>;
    const first_facts& no_firsts = unreached<first_facts>;
    if constexpr (follows_rewrites(kind))
        return {syntax_of<G>,
                written_grammar<G>,
                firsts_of<written_grammar<G>>,
                automata_of<G>,
                grammar_without_left_recursion<G>,
                firsts_of<grammar_without_left_recursion<G>>,
                parser_grammar<G>,
                firsts_of<parser_grammar<G>>,
                follows_of<parser_grammar<G>>,
                spelling};
    else if constexpr (follows_patterns(kind))
        return {syntax_of<G>, written_grammar<G>, firsts_of<written_grammar<G>>, automata_of<G>, no_grammar, no_firsts,
                no_grammar,   no_firsts,          unreached<follow_facts>,       spelling};
    else
        return {syntax_of<G>,
                written_grammar<G>,
                no_firsts,
                nullptr,
                no_grammar,
                no_firsts,
                no_grammar,
                no_firsts,
                unreached<follow_facts>,
                spelling,
                types_of_mistake<G>()};
}
template <const auto& G> inline constexpr diagnosis_input diagnosis_of = diagnosis_input_for<G>();

template <const auto& G> struct example_phase {
    static constexpr int guess = longest_example;
    static constexpr conflict_example run() { return find_example(verdict<G>, diagnosis_of<G>); }
};

template <const auto& G, remedy_kind Kind> struct remedy_phase {
    static constexpr int guess = 2 * grammar_without_left_recursion<G>.symbols.size + 2000;
    static constexpr flat_grammar run() { return with_remedy(Kind, verdict<G>, diagnosis_of<G>); }
};

/// If factoring has nothing to do, the remedy leaves the productions alone, and their sets are known.
template <const auto& G, remedy_kind Kind, const flat_grammar& Before = grammar_without_left_recursion<G>>
inline constexpr const flat_grammar& productions_with =
    rewritten_if<Kind == remedy_kind::drop_strict || needs_factoring(Before, firsts_of<Before>), remedy_phase<G, Kind>,
                 Before>();

template <const auto& G, remedy_kind Kind, bool = worth_trying(Kind, diagnosis_of<G>, frozen<example_phase<G>>)>
inline constexpr int tokens_needed_with = 0;
template <const auto& G, remedy_kind Kind>
inline constexpr int tokens_needed_with<G, Kind, true> = tokens_needed(
    verdict<G>, diagnosis_of<G>,
    {frozen<remedy_phase<G, Kind>>, firsts_of<productions_with<G, Kind>>, follows_of<productions_with<G, Kind>>});

template <const auto& G> struct explanation_phase {
    static constexpr int guess = 2000;
    static constexpr explanation run() {
        if constexpr (is_conflict(verdict<G>.kind)) {
            const conflict_example& example = frozen<example_phase<G>>;
            return conflict_wording(verdict<G>, diagnosis_of<G>, example)
                .with(choose_remedy(
                    verdict<G>, diagnosis_of<G>, example,
                    {tokens_needed_with<G, remedy_kind::drop_strict>, tokens_needed_with<G, remedy_kind::lookahead>}));
        } else {
            return explain(verdict<G>, diagnosis_of<G>);
        }
    }
};

template <const auto& G> inline constexpr const explanation& explanation_of = frozen<explanation_phase<G>>;

} // namespace augur::detail
