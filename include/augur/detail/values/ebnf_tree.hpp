// Builds the DSL's typed tree from a grammar's text, so that all that follows is the same for both.
#pragma once

#include <augur/detail/notation/ebnf/bindings.hpp>
#include <augur/detail/notation/ebnf/reader.hpp>
#include <augur/dsl/conversions.hpp>
#include <augur/dsl/grammar.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace augur::detail {

struct no_action {
    bool unused = false;
};

/// What `augur::on` returns.
template <fixed_string Name, class T, class Fallback, class... Actions> struct binding {
    using value = T;
    static constexpr binding_facts facts{Name.view(), sizeof...(Actions)};

    boost::hana::basic_tuple<callback<Actions>...> actions;
    callback<Fallback> stand_in;

    /// During error recovery, a damaged instance of the rule yields `made`, or `made()` if it can be called.
    template <class Value>
        requires(!std::is_void_v<T>) &&
                (std::is_constructible_v<T, const Value&> || std::is_invocable_r_v<T, const Value&>)
    [[nodiscard]] constexpr binding<Name, T, Value, Actions...> fallback(Value made) const {
        return {actions, {made}};
    }
};

template <class T>
concept any_binding = std::is_same_v<decltype(T::facts), const binding_facts>;

template <class T>
concept grammar_source = std::is_convertible_v<T, std::string_view> || requires(T text) { text.view(); };

template <const auto& Text> constexpr std::string_view source_of() {
    if constexpr (requires { Text.view(); })
        return Text.view();
    else
        return Text;
}

template <const auto& Text> struct ebnf_parsing_phase {
    static constexpr int guess = source_of<Text>().size() > 7000 ? 2400
                                                                 : static_cast<int>(source_of<Text>().size()) / 3 + 32;
    static constexpr ebnf_tree run() { return parse_ebnf(source_of<Text>(), compile_time_limits); }
};

template <const auto& Text> struct ebnf_translation_phase {
    static constexpr int guess = 3 * ebnf_parsing_phase<Text>::guess;
    static constexpr ebnf_grammar run() { return translate_ebnf(frozen<ebnf_parsing_phase<Text>>); }
};

/// Names and patterns are read at run time, so this is the copy without spare capacity.
template <const auto& Text>
inline constexpr const ebnf_grammar& ebnf_of = compact<frozen<ebnf_translation_phase<Text>>>;

template <const auto& Text, int Atom> inline constexpr atom ebnf_atom_of = ebnf_of<Text>.atom_at(Atom);

template <const auto& Text, class... Bindings> struct binding_phase {
    static constexpr int guess = ebnf_of<Text>.nodes.size;
    static constexpr binding_plan run() {
        const binding_facts facts[] = {Bindings::facts..., {}};
        if (ebnf_of<Text>.mistake) return {};
        binding_planner planner(ebnf_of<Text>, facts, sizeof...(Bindings));
        return static_cast<binding_plan&&>(planner.plan);
    }
};

template <class Node, class Action> constexpr auto with_action(const Node& node, const callback<Action>& action) {
    if constexpr (std::is_same_v<Action, no_action>)
        return node;
    else
        return make_branch<node_kind::action>(action, node);
}

template <const auto& Text, class... Bindings> struct tree_from_text {
    static constexpr const ebnf_grammar& grammar = ebnf_of<Text>;
    static constexpr const binding_plan& plan = frozen<binding_phase<Text, Bindings...>>;

    boost::hana::basic_tuple<Bindings...> bindings;

    template <int Binding> [[nodiscard]] constexpr auto bound() const {
        if constexpr (Binding == absent)
            return binding<"", void, no_fallback>{};
        else
            return boost::hana::at_c<Binding>(bindings);
    }

    /// Node `Index` of the text, with the action that is bound to it.
    template <int Index> [[nodiscard]] constexpr auto build() const {
        constexpr binding_plan::entry entry = plan.entries.at[Index];
        if constexpr (entry.acting == absent)
            return build_node<Index>(std::make_integer_sequence<int, entry.child_count>{});
        else
            return with_action(build_node<Index>(std::make_integer_sequence<int, entry.child_count>{}),
                               boost::hana::at_c<entry.action>(bound<entry.acting>().actions));
    }

    template <int Index, int... Child>
    [[nodiscard]] constexpr auto build_node(std::integer_sequence<int, Child...> /*children*/) const {
        using enum node_kind;
        constexpr placed_node here = grammar.nodes.at[Index];
        constexpr binding_plan::entry entry = plan.entries.at[Index];
        if constexpr (here.kind == terminal) {
            return build_terminal<here.value, entry.named>();
        } else if constexpr (here.kind == reference) {
            return detail::reference<typename decltype(bound<entry.named>())::value>{ebnf_atom_of<Text, here.value>};
        } else if constexpr (here.kind == definition) {
            const auto own = bound<entry.named>();
            using head = heading<typename decltype(own)::value, decltype(own.stand_in.function)>;
            return make_branch<definition>(head{ebnf_atom_of<Text, here.value>, own.stand_in.function},
                                           build<Index + 1>());
        } else if constexpr (here.kind == zero_or_more || here.kind == one_or_more || here.kind == separated) {
            return make_branch<here.kind>(into_vector{}, build<plan.children.at[entry.first_child + Child]>()...);
        } else {
            return make_branch<here.kind>(here.value, build<plan.children.at[entry.first_child + Child]>()...);
        }
    }

    template <int Atom, int Binding> [[nodiscard]] constexpr auto build_terminal() const {
        using own = decltype(bound<Binding>());
        if constexpr (grammar.atoms.at[Atom].kind != terminal_kind::pattern) {
            return plain_terminal{ebnf_atom_of<Text, Atom>};
        } else {
            const terminal_leaf<std::string_view> token{ebnf_atom_of<Text, Atom>};
            if constexpr (own::facts.actions == 0)
                return converted<typename own::value>(token);
            else
                return converted<typename own::value>(
                    with_action(token, boost::hana::at_c<0>(bound<Binding>().actions)));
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
        using value = typename decltype(std::declval<tree_from_text>().template bound<start_binding()>())::value;
        return make_branch<node_kind::rule_set>(
            0, make_branch<node_kind::definition>(heading<value, no_fallback>{rule_atom("start", 1), {}},
                                                  reference<value>{rule_atom("", 1)}));
    }

    /// The binding of the first definition that has one.
    static constexpr int start_binding() {
        const ebnf_tree& tree = frozen<ebnf_parsing_phase<Text>>;
        const std::string_view names[] = {Bindings::facts.name..., {}};
        for (const int definition : tree.definitions)
            for (int each = 0; each < int{sizeof...(Bindings)}; ++each)
                if (names[each] == tree.text_of(definition)) return each;
        return sizeof...(Bindings) > 0 ? 0 : absent;
    }
};

/// What `augur::ebnf` returns.
template <const auto& Text, const binding_plan& Plan, class Items> struct ebnf_grammar_tree : grammar_tree<Items> {
    using augur_notation_ebnf = void;

    static constexpr std::string_view source = source_of<Text>();
    static constexpr const ebnf_grammar& text = ebnf_of<Text>;
    static constexpr const binding_plan& plan = Plan;
    static constexpr bool is_readable = !text.mistake && plan.fault == binding_fault::none;
};

template <class T>
concept from_text = requires { typename std::remove_cvref_t<T>::augur_notation_ebnf; };

} // namespace augur::detail
