// From the typed tree to `syntax`, and from a node's index back to its type and its action.
#pragma once

#include <augur/detail/grammar/syntax.hpp>
#include <augur/detail/values/typing.hpp>
#include <augur/dsl/grammar.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstddef>
#include <initializer_list>
#include <type_traits>
#include <utility>

namespace augur::detail {

// Packs are expanded into lists here because Clang folds at most 256 operands.
constexpr int sum_of(std::initializer_list<int> terms) {
    int sum = 0;
    for (const int term : terms) sum += term;
    return sum;
}

template <class Node> inline constexpr int node_count = 1;
template <node_kind Kind, class Payload, class... Children>
inline constexpr int node_count<branch<Kind, Payload, Children...>> = sum_of({1, node_count<Children>...});

/// Functions of the same type do the same only if they hold no data.
template <class Payload> inline constexpr bool is_stateless = !is_fold<Payload>;
template <class Function>
inline constexpr bool is_stateless<callback<Function>> = std::is_empty_v<typename action_traits<Function>::function>;

template <class Payload> inline constexpr bool has_fallback = false;
template <class Result, class Fallback>
inline constexpr bool has_fallback<heading<Result, Fallback>> = !std::is_same_v<Fallback, no_fallback>;

template <class Typing, node_kind Kind, class Identity>
inline constexpr node_facts facts_of = {
    .kind = Kind,
    .is_result = std::is_same_v<typename Typing::values, type_list<typename result_of_rule<Typing>::type>>,
    .acts = Kind == node_kind::action || is_fold<Identity> || Typing::can_reject,
    .has_identity = is_stateless<Identity>,
    .wants_span = Typing::wants_span,
    .can_reject = Typing::can_reject,
    .has_state = !std::is_void_v<typename Typing::state>,
    .has_fallback = has_fallback<Identity>,
    .yields = Typing::values::size,
    .values = &type_anchor<typename Typing::values>,
    .identity = &type_anchor<Identity>,
    .state = &type_anchor<typename Typing::state>,
};

template <class Typing>
inline constexpr bool fits_rule = fits<typename result_of_rule<Typing>::type, typename Typing::values>;

/// The conversion of an alternative's values to the type of its rule.
template <class Typing>
using rule_conversion = conversion_of<typename result_of_rule<Typing>::type, typename Typing::values>;

/// Writes nodes and atoms into arrays that are large enough.
struct syntax_writer {
    node* nodes;
    atom* atoms;
    int node_count = 0;
    int atom_count = 0;
    fault first_fault = {};
    bool narrows = false; // some rule may refuse a number

    template <class Typing, class Leaf> constexpr int write(const Leaf& leaf, int parent, int position) {
        const int self = node_count++;
        atoms[atom_count] = leaf.facts;
        nodes[self] = {facts_of<Typing, Leaf::kind, Leaf>, parent, position, atom_count, self + 1};
        ++atom_count;
        return self;
    }

    template <class Typing, node_kind Kind, class Payload, class... Children>
    constexpr int write(const branch<Kind, Payload, Children...>& tree, int parent, int position) {
        return write_branch<Typing>(tree, parent, position, std::index_sequence_for<Children...>{});
    }

    /// A refusal is reported where its expression starts. The parser records those places if an action wants its span.
    constexpr void ask_for_positions() const {
        for (int index = 0; index < node_count; ++index)
            if (nodes[index].acts) nodes[index].wants_span = true;
    }

private:
    template <class Typing, node_kind Kind, class Payload, class... Children, std::size_t... Position>
    constexpr int write_branch(const branch<Kind, Payload, Children...>& tree, int parent, int position,
                               std::index_sequence<Position...> /*positions*/) {
        const int self = node_count++;
        int value = 0;
        if constexpr (std::is_same_v<Payload, int>) value = tree.payload;
        if constexpr (Kind == node_kind::definition) {
            value = atom_count++;
            atoms[value] = tree.payload.facts;
        }
        nodes[self] = {facts_of<Typing, Kind, Payload>, parent, position, value,
                       self + detail::node_count<branch<Kind, Payload, Children...>>};
        [[maybe_unused]] const int children[] = {
            write<typename Typing::template child<Children, Position>>(boost::hana::at_c<Position>(tree.children), self,
                                                                       int{Position})...,
            0};

        constexpr bool is_broken_choice = Kind == node_kind::choice && is_broken<typename Typing::values>;
        if constexpr (Typing::fault != type_fault::none) {
            report({.kind = kind_of(Typing::fault), .node = self});
        } else if constexpr (is_broken_choice || Kind == node_kind::definition || Kind == node_kind::level ||
                             Kind == node_kind::operator_table) {
            const bool fit[] = {(Children::kind == node_kind::level ||
                                 fits_rule<typename Typing::template child<Children, Position>>)...,
                                true};
            if (is_broken_choice && !ends_rule(self)) report_choice(self);
            for (std::size_t i = 0; i < sizeof...(Children); ++i)
                if (!fit[i]) report({.kind = fault_kind::rule_value, .node = children[i]});
        }
        if constexpr (Kind == node_kind::definition || Kind == node_kind::level || Kind == node_kind::operator_table ||
                      (Kind == node_kind::choice && facts_of<Typing, Kind, Payload>.is_result)) {
            if (sum_of({rule_conversion<typename Typing::template child<Children, Position>>::narrows...}) > 0)
                narrows = true;
        }
        return self;
    }

    static constexpr fault_kind kind_of(type_fault found) {
        if (found == type_fault::action_arguments) return fault_kind::action_arguments;
        if (found == type_fault::fold_arguments) return fault_kind::fold_arguments;
        return fault_kind::container_items;
    }

    constexpr void report(const fault& found) {
        if (!first_fault) first_fault = found;
    }

    [[nodiscard]] constexpr bool ends_rule(int index) const {
        int above = nodes[index].parent;
        while (nodes[above].kind == node_kind::choice || is_modifier(nodes[above].kind)) above = nodes[above].parent;
        return nodes[above].kind == node_kind::definition || nodes[above].kind == node_kind::operator_table;
    }

    constexpr void report_choice(int choice) {
        for (int child = choice + 1; child != nodes[choice].end; child = nodes[child].end)
            if (!same_type(nodes[child].values, nodes[choice + 1].values))
                report({.kind = fault_kind::choice_values, .node = choice + 1, .other = child});
    }
};

template <const auto& G> using root_of = typename std::remove_cvref_t<decltype(G)>::augur_grammar;

template <int Size> struct syntax_arrays {
    node nodes[unsigned{Size}]{};
    atom atoms[unsigned{Size}]{};
    int atom_count = 0;
    fault type_fault;

    template <class Root> constexpr explicit syntax_arrays(const Root& root) {
        syntax_writer writer{nodes, atoms};
        writer.write<typing<Root, void, false>>(root, absent, 0);
        if (writer.narrows) writer.ask_for_positions();
        atom_count = writer.atom_count;
        type_fault = writer.first_fault;
    }
    [[nodiscard]] constexpr syntax view() const {
        return {list<node>::borrow(nodes, Size), list<atom>::borrow(atoms, atom_count), type_fault};
    }
};

template <const auto& G> inline constexpr syntax_arrays<node_count<root_of<G>>> syntax_storage{G.root};

template <const auto& G> inline constexpr syntax syntax_of = syntax_storage<G>.view();

/// Node `Index` of `G` in the typed tree: the `object` itself and its `typed` facts.
template <const auto& G, int Index> struct located {
    using above = located<G, syntax_of<G>.nodes.at[Index].parent>;
    // A type, since g++ would write a static member into an unoptimised object.
    using position =
        std::integral_constant<std::size_t, static_cast<std::size_t>(syntax_of<G>.nodes.at[Index].position)>;
    static constexpr const auto& object = boost::hana::at_c<position::value>(above::object.children);
    using typed = typename above::typed::template child<std::remove_cvref_t<decltype(object)>, position::value>;
};

template <const auto& G> struct located<G, 0> {
    static constexpr const auto& object = G.root;
    using typed = typing<root_of<G>, void, false>;
};

template <const auto& G, int Index> using values_at = typename located<G, Index>::typed::values;

} // namespace augur::detail
