// The EBNF operators, and the modifiers that change how one decision is taken.
#pragma once

#include <augur/detail/expression/chain.hpp>
#include <augur/dsl/tree.hpp>

// The operators are in the namespace of their operands, so that they are found wherever a grammar is written.
namespace augur::detail {

/// `a`, then `b`. Yields a's values, then b's.
template <operand A, operand B>
    requires expression<A> || expression<B>
constexpr auto operator>>(const A& a, const B& b) {
    return chain<node_kind::sequence>(as_node(a), as_node(b));
}

/// The one of `a` and `b` that the next token predicts.
template <operand A, operand B>
    requires expression<A> || expression<B>
constexpr auto operator|(const A& a, const B& b) {
    return chain<node_kind::choice>(as_node(a), as_node(b));
}

/// Zero or one `a`. Yields a `std::optional`.
template <expression A> constexpr auto operator-(const A& a) { return make_branch<node_kind::optional>(0, as_node(a)); }

/// Zero or more `a`. Yields a `std::vector`.
template <expression A> constexpr auto operator*(const A& a) {
    return make_branch<node_kind::zero_or_more>(into_vector{}, as_node(a));
}

/// One or more `a`. Yields a `std::vector`.
template <expression A> constexpr auto operator+(const A& a) {
    return make_branch<node_kind::one_or_more>(into_vector{}, as_node(a));
}

/// One or more `a` with `separator` between them. Yields a `std::vector` of a's values.
template <operand A, operand Separator>
    requires expression<A> || expression<Separator>
constexpr auto operator%(const A& a, const Separator& separator) {
    return make_branch<node_kind::separated>(into_vector{}, as_node(a), as_node(separator));
}

// The same with a character, such as `','`, on one side.

template <expression A> constexpr auto operator>>(const A& a, loose_operand b) { return a >> plain_terminal{b.facts}; }
template <expression B> constexpr auto operator>>(loose_operand a, const B& b) { return plain_terminal{a.facts} >> b; }
template <expression A> constexpr auto operator|(const A& a, loose_operand b) { return a | plain_terminal{b.facts}; }
template <expression B> constexpr auto operator|(loose_operand a, const B& b) { return plain_terminal{a.facts} | b; }
template <expression A> constexpr auto operator%(const A& a, loose_operand b) { return a % plain_terminal{b.facts}; }
template <expression B> constexpr auto operator%(loose_operand a, const B& b) { return plain_terminal{a.facts} % b; }

} // namespace augur::detail

namespace augur::dsl {

/// Matches the empty string.
inline constexpr auto eps = detail::make_branch<detail::node_kind::empty>(0);

/// An optional, repetition or choice that consumes a token which could also follow it (the dangling else).
template <detail::expression A> constexpr auto greedy(const A& a) {
    return detail::make_branch<detail::node_kind::greedy>(0, detail::as_node(a));
}

/// An optional, repetition or choice that may look at `K` tokens before it decides.
template <int K, detail::expression A>
    requires(K >= 1 && K <= detail::max_lookahead)
constexpr auto lookahead(const A& a) {
    return detail::make_branch<detail::node_kind::lookahead>(K, detail::as_node(a));
}

/// At the start of an alternative: tries `a` without running actions, and takes the alternative only if it matches.
template <detail::any_operand A> constexpr auto backtrack(A&& a) {
    return detail::make_branch<detail::node_kind::backtrack>(0, detail::given_node(static_cast<A&&>(a)));
}

/// Matches nothing, and only where `a` would match. It runs no action and yields nothing.
template <detail::any_operand A> constexpr auto followed_by(A&& a) {
    return detail::make_branch<detail::node_kind::followed_by>(0, detail::given_node(static_cast<A&&>(a)));
}

/// Matches nothing, and only where `a` would not match. It runs no action and yields nothing.
template <detail::any_operand A> constexpr auto not_followed_by(A&& a) {
    return detail::make_branch<detail::node_kind::not_followed_by>(0, detail::given_node(static_cast<A&&>(a)),
                                                                   detail::plain_terminal{detail::something_else()});
}

/// Matches `a` and runs its actions, but yields nothing.
template <detail::expression A> constexpr auto discard(const A& a) {
    return detail::make_branch<detail::node_kind::discard>(0, detail::as_node(a));
}

} // namespace augur::dsl
