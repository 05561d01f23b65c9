// The words for the mistake in a constexpr grammar. Each search is a phase of its own, with a fresh step budget.
#pragma once

#include <augur/detail/compile/advice_phases.hpp>
#include <augur/detail/compile/phases.hpp>
#include <augur/detail/compile/reported_faults.hpp>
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

template <class Typed, fault_kind Kind> constexpr bool is_dangling_view() {
    if constexpr (Kind == fault_kind::rule_value)
        return rule_conversion<Typed>::dangles;
    else
        return requires { requires Typed::dangles; };
}

template <class Typed, fault_kind Kind> constexpr fault_types types_of_dangling_view() {
    fault_types names;
    if constexpr (Kind == fault_kind::rule_value)
        names = name_types<typename Typed::values, list_of<typename result_of_rule<Typed>::type>>();
    else
        names = name_types<typename Typed::given, typename Typed::needed>();
    names.dangles = true;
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
        if constexpr (is_dangling_view<typed, found.kind>())
            return types_of_dangling_view<typed, found.kind>();
        else if constexpr (found.kind == action_arguments || found.kind == fold_arguments)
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
                parser_grammar<G>,
                firsts_of<parser_grammar<G>>,
                follows_of<parser_grammar<G>>,
                spelling,
                {},
                characters_of<G>};
    else if constexpr (follows_patterns(kind))
        return {syntax_of<G>, written_grammar<G>, firsts_of<written_grammar<G>>, automata_of<G>,
                no_grammar,   no_firsts,          unreached<follow_facts>,       spelling};
    else
        return {syntax_of<G>, written_grammar<G>,   no_firsts, nullptr, no_grammar, no_firsts, unreached<follow_facts>,
                spelling,     types_of_mistake<G>()};
}
template <const auto& G> inline constexpr diagnosis_input diagnosis_of = diagnosis_input_for<G>();

template <const auto& G, fault Found> struct example_phase {
    static constexpr int guess = derivation_writer::most_steps;
    static constexpr conflict_example run() { return find_example(Found, diagnosis_of<G>); }
};

template <const auto& G, fault Found>
inline constexpr conflict_focus focus_of =
    find_focus(Found, diagnosis_of<G>, frozen<example_phase<G, Found>>.ambiguous);

template <const auto& G, int Nth> struct explanation_phase {
    static constexpr int guess = 2000;
    static constexpr explanation run() {
        constexpr fault found = reported_fault<G, Nth>;
        constexpr const diagnosis_input& input = diagnosis_of<G>;
        if constexpr (is_conflict(found.kind)) {
            constexpr const conflict_focus& focus = focus_of<G, found>;
            constexpr const conflict_example& example = frozen<example_phase<G, focus.conflict>>;
            constexpr remedy_search plan = plan_for_conflict(focus, input, example.ambiguous);
            return conflict_wording(focus, input, example).with(advice_from<diagnosis_of<G>, focus.conflict, plan>());
        } else if constexpr (found.kind == fault_kind::token_tie) {
            return explain_token_tie(found, input, advice_from<diagnosis_of<G>, found, plan_for(found, input)>());
        } else if constexpr (found.kind == fault_kind::nullable_loop) {
            return explain_nullable_loop(found, input, advice_from<diagnosis_of<G>, found, plan_for(found, input)>());
        } else {
            return explain(found, input);
        }
    }
};

/// The words for `reported_fault<G, Nth>`.
template <const auto& G, int Nth = 0>
inline constexpr const explanation& explanation_of = frozen<explanation_phase<G, Nth>>;

} // namespace augur::detail
