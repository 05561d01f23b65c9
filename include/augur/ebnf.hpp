// Grammars from text in the W3C's EBNF, with the same checks and the same generated code as from the DSL.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/augur.hpp>
#include <augur/detail/entry/ebnf_explanation.hpp>
#include <augur/detail/values/ebnf_source.hpp>
#include <augur/detail/values/ebnf_tree.hpp>

#include <type_traits>

namespace augur {

/// In place of an action: the alternative's values initialise the rule's type as they are.
inline constexpr detail::no_action pass{};

/// Gives the rule or token `Name` the type `T`, and actions. A rule takes none, one for all of its alternatives, or
/// one for each alternative and then for each operator of its table. A token takes at most one.
/// In a character grammar, an alternative without values offers the text that it matched to its action or to `T`.
/// As on a definition in the DSL, `on<...>(...).fallback(value)` gives what a damaged rule yields in error recovery.
template <fixed_string Name, class T = void, class... Actions>
    requires(std::is_void_v<T> || std::is_object_v<T>) && std::is_same_v<T, std::remove_cv_t<T>>
constexpr detail::binding<Name, T, detail::no_fallback, Actions...> on(Actions... actions) {
    return {boost::hana::basic_tuple<detail::callback<Actions>...>{detail::callback<Actions>{actions}...}, {}};
}

/// The grammar that `Text` spells. `Text` is a constexpr character array, `std::string_view` or `fixed_string`.
/// Rules without an `on` yield nothing, and tokens their text. As with the DSL, a mistake makes `is_valid` false, and
/// is a compile error where the grammar is checked or used.
template <const auto& Text, detail::any_binding... Bindings>
    requires detail::grammar_source<decltype(Text)>
constexpr auto ebnf(const Bindings&... bindings) {
    using builder = detail::tree_from_text<detail::ebnf_source<Text>, Bindings...>;
    return builder{boost::hana::basic_tuple<Bindings...>{bindings...}}.finish();
}

/// With another start, a grammar from text still places its mistakes in that text.
template <class Source, const detail::binding_plan& Plan, class Items, int Leading,
          const detail::text_grammar_tree<Source, Plan, Items, Leading>& G, const auto& Rule>
inline constexpr auto starting_at<G, Rule> = G.started_at(Rule);

} // namespace augur

AUGUR_END_HEADER
