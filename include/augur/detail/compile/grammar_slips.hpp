// Keeps a slip in C++ to one short error where the grammar is used. The words are in expression/slip.hpp.
#pragma once

#include <augur/detail/compile/grammar_error.hpp>
#include <augur/detail/compile/verdict.hpp>
#include <augur/detail/expression/loose_operand.hpp>
#include <augur/detail/expression/short_names.hpp>
#include <augur/detail/expression/slip.hpp>
#include <augur/detail/expression/stand_in_grammar.hpp>
#include <augur/detail/values/describe.hpp>
#include <augur/detail/values/faulty_action.hpp>

#include <type_traits>

namespace augur::detail {

// Typing compiles the bodies of generic lambdas. For an error in one, a compiler prints the outermost and innermost
// templates that it is in, and every call that it is evaluating. So rules are typed before any call, and with enough
// short names around them that the long ones are among those left out.

template <class Item> struct typed_item {};
template <class T, class Fallback, class Body>
struct typed_item<branch<node_kind::definition, heading<T, Fallback>, Body>> {
    using body = typename typing<branch<node_kind::definition, heading<T, Fallback>, Body>, void,
                                 false>::template child<Body, 0>::values;
};
template <class Token, class Action> struct typed_item<branch<node_kind::skip, int, Token, Action>> {
    using action = typename typing<Action, void, false>::values;
};
template <class... Items> struct typed_item<branch<node_kind::rule_set, int, Items...>> {
    using items = flags<sizeof(typed_item<Items>) == 1 ...>;
};

template <const auto& G> struct typed_rules {
    using all = flags<sizeof(typed_item<root_of<G>>) == 1>;
};

/// g++ prints one more of the outermost templates for each level of an expression.
inline constexpr int pairs_around_typing = 8;

/// Whether `G` cannot be read, and has to be replaced. Any other grammar is typed on the way.
template <const auto& G>
concept needs_stand_in =
    any_grammar<decltype(G)> && (!whole_grammar<G> || sizeof(padded<typed_rules<G>, pairs_around_typing>) == 0);

template <class Node> inline constexpr bool has_slipped_action = std::is_same_v<Node, callback<slipped_action>>;
template <node_kind Kind, class Payload, class... Children>
inline constexpr bool has_slipped_action<branch<Kind, Payload, Children...>> =
    sum_of({has_slipped_action<Payload>, has_slipped_action<Children>...}) > 0;

/// Instantiating this reports why `G` cannot be read.
template <const auto& G> struct stand_in_for {
    static constexpr slip why = has_slipped_action<root_of<G>> ? slip::reported
                                : constant_grammar<G>          ? slip::action_not_constant
                                                               : slip::grammar_not_constant;
    using reported = report_slip<why, in_grammar<G>>;

    static constexpr grammar_tree<stand_in_items<typename first_rule_type<root_of<G>>::type>> grammar{};
};

template <const auto& G>
    requires needs_stand_in<G>
inline constexpr syntax syntax_of<G> = syntax_of<stand_in_for<G>::grammar>;

template <const auto& G>
    requires needs_stand_in<G>
struct located<G, 0> : located<stand_in_for<G>::grammar, 0> {};

constexpr bool has_slipped_operand(const syntax& tree) {
    for (int index = 0; index < tree.atoms.size; ++index)
        if (is_slipped(tree.atoms.at[index])) return true;
    return false;
}

/// The slip behind the mistake of an invalid grammar.
template <const auto& G> constexpr slip slip_behind() {
    constexpr fault found = syntax_of<G>.type_fault;
    if constexpr (has_slipped_operand(syntax_of<G>)) {
        return slip::reported;
    } else if constexpr (found.kind == fault_kind::none) {
        return slip::none;
    } else if constexpr (located<G, found.node>::typed::fault == type_fault::none) {
        return slip::none;
    } else if constexpr (located<G, found.node>::typed::fault == type_fault::incomplete_type) {
        return slip::incomplete_type;
    } else {
        using place = located<G, found.node>;
        using payload = std::remove_const_t<decltype(place::object.payload)>;
        return follows_slip<typename place::typed, payload>() ? slip::reported : slip::none;
    }
}

template <const auto& G, int Nth>
    requires(slip_behind<G>() == slip::reported)
struct grammar_mistake<G, Nth> {};

template <const auto& G, int Nth>
    requires(slip_behind<G>() == slip::incomplete_type)
struct grammar_mistake<G, Nth> {
    using needed = typename located<G, syntax_of<G>.type_fault.node>::typed::needed;
    using reported = report_slip<slip_behind<G>(), needed>;
};

} // namespace augur::detail
