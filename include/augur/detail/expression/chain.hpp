// Joins the operands of `a >> b >> c` or `a | b | c` under one node.
#pragma once

#include <augur/detail/expression/nodes.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstddef>
#include <utility>

namespace augur::detail {

/// Chains are flattened up to this many operands and nested beyond it, which bounds both the copying and the depth.
inline constexpr std::size_t widest_chain = 8;

// Chains are most of a grammar's nodes, so these spare the compiler a `make_branch` for each.

template <node_kind Kind, class Left, class Right> constexpr auto chain(const Left& left, const Right& right) {
    return branch<Kind, int, Left, Right>{0, boost::hana::basic_tuple<Left, Right>{left, right}};
}

template <node_kind Kind, class... Children, class Right, std::size_t... Index>
constexpr auto extend_chain(const branch<Kind, int, Children...>& left, const Right& right,
                            std::index_sequence<Index...> /*places*/) {
    using operands = boost::hana::basic_tuple<Children..., Right>;
    return branch<Kind, int, Children..., Right>{0, operands{boost::hana::at_c<Index>(left.children)..., right}};
}

template <node_kind Kind, class... Children, class Right>
    requires(sizeof...(Children) < widest_chain)
constexpr auto chain(const branch<Kind, int, Children...>& left, const Right& right) {
    return detail::extend_chain(left, right, std::index_sequence_for<Children...>{});
}

} // namespace augur::detail
