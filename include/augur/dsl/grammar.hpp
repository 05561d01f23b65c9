// Grammars, their options, and what they skip.
#pragma once

#include <augur/detail/expression/grammar_tree.hpp>
#include <augur/detail/expression/stand_in_grammar.hpp>
#include <augur/dsl/rule.hpp>
#include <augur/dsl/terminals.hpp>
#include <augur/dsl/tree.hpp>

#include <type_traits>
#include <utility>

namespace augur::detail {

/// A token, a keyword or a literal, taken by a forwarding reference.
template <class T>
concept terminal_operand = any_operand<T> && (decltype(given_node(std::declval<T>()))::kind == node_kind::terminal);

template <class T> inline constexpr bool is_mapped_terminal = false;
template <class Action, class Token>
inline constexpr bool is_mapped_terminal<branch<node_kind::action, Action, Token>> = Token::kind == node_kind::terminal;

template <class T>
concept unskippable = expression<T> && (T::kind != node_kind::terminal) && !is_mapped_terminal<node_type<T>>;

/// `Skipped` only keeps the slip from being reported before there is one.
template <class Skipped>
using slipped_skip =
    slipped<branch<node_kind::skip, int, plain_terminal>, unskippable<Skipped> ? slip::skipped_expression : slip::none>;

/// The items of `G`. If it is no constant, reports that and returns a definition of `start` in their place.
template <const auto& G, class T> constexpr auto root_for([[maybe_unused]] const reference<T>& start) {
    if constexpr (constant_grammar<G>) {
        return G.root;
    } else {
        static_cast<report_slip<slip::grammar_not_constant, in_grammar<G>>>(0);
        return make_branch<node_kind::definition>(heading<T, no_fallback>{start.facts, {}}, slipped_expression{});
    }
}

} // namespace augur::detail

namespace augur {

/// What `dsl::grammar(...)` returns.
template <class T>
concept any_grammar = requires { typename std::remove_cvref_t<T>::augur_grammar; };

} // namespace augur

namespace augur::dsl {

/// Bundles definitions and options, so that several grammars can share them.
template <class... Items>
    requires detail::grammar_items<Items...>
constexpr auto rule_set(const Items&... items) {
    return detail::bundle_items(detail::as_node(items)...);
}

/// A grammar of definitions, rule sets and options, in any order. The first rule is the start.
template <class... Items>
    requires detail::grammar_items<Items...>
constexpr auto grammar(const Items&... items) {
    return detail::finished_grammar<decltype(rule_set(items...))>{rule_set(items...)};
}

// These two report an argument that is no item.

template <class... Items>
    requires(!detail::grammar_items<Items...>)
constexpr detail::slipped_items<Items...> rule_set(const Items&... /*items*/) {
    return {};
}
template <class... Items>
    requires(!detail::grammar_items<Items...>)
constexpr detail::slipped_grammar<Items...> grammar(const Items&... /*items*/) {
    return {};
}

/// Skips a token, such as a `custom_token` for nested comments.
template <detail::terminal_operand Token> constexpr auto skip_token(Token&& skipped) {
    return detail::make_branch<detail::node_kind::skip>(0, detail::given_node(static_cast<Token&&>(skipped)));
}

/// Skips a token and runs an action on each match: `skip_token(comment.map(f))`. The action may reject; any other
/// value that it returns is dropped.
template <class Action, detail::terminal_operand Token>
constexpr auto skip_token(const detail::branch<detail::node_kind::action, Action, Token>& skipped) {
    return detail::make_branch<detail::node_kind::skip>(0, boost::hana::at_c<0>(skipped.children), skipped);
}

/// Reports an attempt to skip more than one token.
template <detail::unskippable A> constexpr detail::slipped_skip<A> skip_token(const A& /*a*/) {
    return {skip_token(detail::plain_terminal{detail::slipped_atom()})};
}

/// Skips matches of `Pattern` before, between and after tokens. A grammar may have several.
template <fixed_string Pattern> inline constexpr auto skip = skip_token(token<"skip", Pattern>);

/// Matches `a`, and the rules that it uses, skipping `skips` in place of what was skipped so far.
template <detail::any_operand A, detail::skip_item... Skips> constexpr auto with_skip(A&& a, const Skips&... skips) {
    return detail::make_branch<detail::node_kind::region>(0, skips..., detail::given_node(static_cast<A&&>(a)));
}

/// Matches `a`, and the rules that it uses, skipping nothing inside.
template <detail::any_operand A> constexpr auto no_skip(A&& a) { return with_skip(static_cast<A&&>(a)); }

/// Option: error recovery may also resume after these terminals.
template <detail::terminal_operand... Terminals> constexpr auto synchronize_on(Terminals&&... terminals) {
    return detail::make_branch<detail::node_kind::synchronize>(
        0, detail::given_node(static_cast<Terminals&&>(terminals))...);
}

/// Option: how deeply the input may nest. The default is 1024.
template <int Levels>
    requires(Levels > 0 && Levels <= 1'000'000'000)
inline constexpr auto max_depth = detail::make_branch<detail::node_kind::max_depth>(Levels);

/// Option: how much call stack the generated functions may use, in KiB. The default is 4096.
template <int KiB>
    requires(KiB > 0)
inline constexpr auto max_stack_kib = detail::make_branch<detail::node_kind::max_stack>(KiB);

/// Option: patterns match bytes, not UTF-8, and a byte-order mark is ordinary input.
inline constexpr auto raw_bytes = detail::make_branch<detail::node_kind::raw_bytes>(0);

/// Option: no left-recursion removal and no factoring, so the grammar must be LL(1) as written.
inline constexpr auto strict = detail::make_branch<detail::node_kind::strict>(0);

/// Option: literals match directly before a word character, although the grammar skips. Keywords still do not.
inline constexpr auto no_word_boundaries = detail::make_branch<detail::node_kind::no_word_boundaries>(0);

/// Option: the characters that words consist of, for word boundaries: those that `Class` matches.
template <fixed_string Class>
inline constexpr auto word_characters =
    detail::make_branch<detail::node_kind::word_characters>(0, token<"word_characters", Class>);

/// Option: every decision looks as far ahead as it provably needs to, past any regular stretch of tokens.
inline constexpr auto auto_lookahead = detail::make_branch<detail::node_kind::auto_lookahead>(0);

/// Option: no compiler warning about a terminal or an alternative that no input can reach.
inline constexpr auto no_warnings = detail::make_branch<detail::node_kind::no_warnings>(0);

} // namespace augur::dsl

namespace augur {

/// The grammar `G` with `Rule` as its start: `parse<starting_at<g, term>>(text)`.
template <const auto& G, const auto& Rule>
    requires any_grammar<decltype(G)> && (std::remove_cvref_t<decltype(Rule)>::kind == detail::node_kind::reference)
inline constexpr auto starting_at =
    dsl::grammar(detail::make_branch<detail::node_kind::start>(0, detail::as_node(Rule)), detail::root_for<G>(Rule));

} // namespace augur
