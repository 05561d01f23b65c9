// Makes and classifies the nodes of the typed tree. The nodes themselves are in dsl/tree.hpp.
#pragma once

#include <augur/detail/grammar/node_kind.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <type_traits>

namespace augur::detail {

template <node_kind Kind, class Payload, class... Children> struct branch;

template <node_kind Kind, class Payload, class... Children>
constexpr branch<Kind, Payload, Children...> make_branch(const Payload& payload, const Children&... children) {
    return {payload, boost::hana::basic_tuple<Children...>{children...}};
}

/// What may be an action. Whether it can take its values is known only in a grammar.
template <class Function>
concept action_function = std::is_class_v<Function> || std::is_function_v<std::remove_pointer_t<Function>> ||
                          std::is_member_pointer_v<Function>;

template <class T>
concept tree_node = std::is_same_v<decltype(T::kind), const node_kind>;

/// An Augur expression, as opposed to an item of a grammar.
template <class T>
concept expression = tree_node<T> && (is_expression(T::kind));

/// An expression or a string literal.
template <class T>
concept operand =
    expression<T> || (std::is_array_v<T> && std::is_same_v<std::remove_cvref_t<std::remove_extent_t<T>>, char>);

template <class T>
concept grammar_item = tree_node<T> && (is_grammar_item(T::kind));

} // namespace augur::detail
