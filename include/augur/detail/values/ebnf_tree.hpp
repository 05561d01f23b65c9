// Builds the DSL's typed tree from a grammar's text, so that all that follows is the same for both.
#pragma once

#include <augur/detail/notation/ebnf/bindings.hpp>
#include <augur/detail/values/binding.hpp>
#include <augur/detail/values/matched_text.hpp>
#include <augur/detail/values/text_grammar_tree.hpp>
#include <augur/dsl/conversions.hpp>
#include <augur/dsl/grammar.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace augur::detail {

// A `Source` is an `ebnf_source` or an `abnf_source`.

template <class Source, int Atom> inline constexpr atom atom_in_text = Source::grammar.atom_at(Atom);

template <class Source, class... Bindings> struct binding_phase {
    static constexpr int guess = Source::grammar.nodes.size;
    static constexpr binding_plan run() {
        if (Source::grammar.mistake) return {};
        const binding_facts facts[] = {{Source::spelling(Bindings::facts.name), Bindings::facts.actions}..., {}};
        binding_planner planner(Source::grammar, facts, sizeof...(Bindings));
        if (!is_character_grammar(Source::grammar)) return static_cast<binding_plan&&>(planner.plan);

        // A rule without actions may still take its text, at the places where actions would stand.
        for (int index = 0; index < Source::grammar.nodes.size; ++index) {
            const int named = planner.plan.entries.at[index].named;
            if (named == absent || Source::grammar.nodes.at[index].kind != node_kind::definition) continue;
            for (const int site : action_sites(Source::grammar.nodes.at, index))
                planner.plan.entries.at[site].acting = named;
        }
        return static_cast<binding_plan&&>(planner.plan);
    }
};

template <class Node, class Action> constexpr auto with_action(const Node& node, const callback<Action>& action) {
    if constexpr (std::is_same_v<Action, no_action>)
        return node;
    else
        return make_branch<node_kind::action>(action, node);
}

template <int Binding, class Tuple> constexpr auto bound_in([[maybe_unused]] const Tuple& bindings) {
    if constexpr (Binding == absent)
        return binding<"", void, no_fallback>{};
    else
        return boost::hana::at_c<Binding>(bindings);
}

template <class Source, class... Bindings> struct tree_from_text {
    static constexpr const ebnf_grammar& grammar = Source::grammar;
    static constexpr const binding_plan& plan = frozen<binding_phase<Source, Bindings...>>;

    boost::hana::basic_tuple<Bindings...> bindings;

    /// The whole grammar, with some `options` of the DSL.
    template <class... Options> [[nodiscard]] constexpr auto finish(const Options&... options) const {
        if constexpr (grammar.mistake.found || plan.fault != binding_fault::none)
            return placed<0>(unreadable());
        else if constexpr (sizeof...(Options) == 0)
            return placed<0>(build<0>());
        else
            return placed<1>(make_branch<node_kind::rule_set>(0, build<0>(), options...));
    }

private:
    static constexpr bool is_typed[] = {!std::is_void_v<typename Bindings::value>..., false};
    static constexpr bool has_characters = is_character_grammar(grammar);

    template <int Leading, class Items> static constexpr auto placed(const Items& items) {
        return text_grammar_tree<Source, frozen<binding_phase<Source, Bindings...>>, Items, Leading>{{items}};
    }

    template <int Binding> using binding_at = decltype(bound_in<Binding>(bindings));

    /// Node `Index` of the text, with the action that is bound to it.
    template <int Index> [[nodiscard]] constexpr auto build() const {
        constexpr binding_plan::entry entry = plan.entries.at[Index];
        using children = std::make_integer_sequence<int, entry.child_count>;
        if constexpr (entry.acting == absent)
            return build_node<Index>(children{});
        else if constexpr (binding_at<entry.acting>::facts.actions == 0)
            return act<Index>(build_node<Index>(children{}), callback<no_action>{});
        else
            return act<Index>(build_node<Index>(children{}),
                              boost::hana::at_c<entry.action>(bound_in<entry.acting>(bindings).actions));
    }

    template <int Site, class Node, class Action>
    static constexpr auto act(const Node& alternative, const callback<Action>& action) {
        if constexpr (takes_text<Site, Action>())
            return with_action(with_action(alternative, callback<text_action>{}), action);
        else
            return with_action(alternative, action);
    }

    template <int Site, class Action> static constexpr bool takes_text() {
        constexpr int owner = plan.entries.at[Site].acting;
        if constexpr (!has_characters)
            return false;
        else if constexpr (std::is_same_v<Action, no_action>)
            return (!has_values(grammar, plan, is_typed, Site) || is_plain_text(owner, Site)) &&
                   made_from_text<typename binding_at<owner>::value>;
        else if constexpr (has_values(grammar, plan, is_typed, Site))
            return false;
        else
            return asks_for_text<Action>;
    }

    /// Whether the rule around `site` has no action, and no value but from its uses of itself.
    static constexpr bool is_plain_text(int owner, int site) {
        const int actions[] = {Bindings::facts.actions..., 0};
        while (grammar.nodes.at[site].kind != node_kind::definition) site = grammar.nodes.at[site].parent;
        return actions[owner] == 0 && !has_values(grammar, plan, is_typed, site, owner);
    }

    template <int Index, int... Child>
    [[nodiscard]] constexpr auto build_node(std::integer_sequence<int, Child...> /*children*/) const {
        using enum node_kind;
        constexpr placed_node here = grammar.nodes.at[Index];
        constexpr binding_plan::entry entry = plan.entries.at[Index];
        if constexpr (here.kind == terminal) {
            return build_terminal<here.value, entry.named>();
        } else if constexpr (here.kind == reference) {
            return detail::reference<typename binding_at<entry.named>::value>{atom_in_text<Source, here.value>};
        } else if constexpr (here.kind == definition) {
            const auto own = bound_in<entry.named>(bindings);
            using head = heading<typename decltype(own)::value, decltype(own.stand_in.function)>;
            return make_branch<definition>(head{atom_in_text<Source, here.value>, own.stand_in.function},
                                           build<Index + 1>());
        } else if constexpr (here.kind == zero_or_more || here.kind == one_or_more || here.kind == separated ||
                             here.kind == counted) {
            return make_branch<here.kind>(into_vector{}, build<plan.children.at[entry.first_child + Child]>()...);
        } else {
            return make_branch<here.kind>(here.value, build<plan.children.at[entry.first_child + Child]>()...);
        }
    }

    template <int Atom, int Binding> [[nodiscard]] constexpr auto build_terminal() const {
        using own = binding_at<Binding>;
        if constexpr (grammar.atoms.at[Atom].kind != terminal_kind::pattern || grammar.atoms.at[Atom].is_character) {
            return plain_terminal{atom_in_text<Source, Atom>};
        } else {
            const terminal_leaf<std::string_view> token{atom_in_text<Source, Atom>};
            if constexpr (own::facts.actions == 0)
                return converted<typename own::value>(token);
            else
                return converted<typename own::value>(
                    with_action(token, boost::hana::at_c<0>(bound_in<Binding>(bindings).actions)));
        }
    }

    template <class T, class Node> static constexpr auto converted(const Node& token) {
        if constexpr (std::is_void_v<T>)
            return token;
        else
            return token.map(construction<T>{});
    }

    /// Stands for a text with a mistake. It is never valid, and has the type that the start rule probably has, so that
    /// the caller's use of the value makes no second error.
    [[nodiscard]] static constexpr auto unreadable() {
        using value = typename binding_at<start_binding()>::value;
        return make_branch<node_kind::rule_set>(
            0, make_branch<node_kind::definition>(heading<value, no_fallback>{rule_atom("start", 1), {}},
                                                  reference<value>{rule_atom("", 1)}));
    }

    /// The binding of the first definition that has one.
    static constexpr int start_binding() {
        const int offsets[] = {Source::offset_of_definition(Bindings::facts.name)..., absent};
        int first = 0;
        for (int each = 1; each < int{sizeof...(Bindings)}; ++each)
            if (offsets[each] != absent && (offsets[first] == absent || offsets[each] < offsets[first])) first = each;
        return sizeof...(Bindings) > 0 ? first : absent;
    }
};

} // namespace augur::detail
