// Grammars from text in the W3C's EBNF, with the same checks and the same generated code as from the DSL.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/augur.hpp>
#include <augur/detail/diagnostics/explain_notation.hpp>
#include <augur/detail/error/line_cursor.hpp>
#include <augur/detail/values/ebnf_tree.hpp>

#include <cstddef>
#include <type_traits>

namespace augur {

/// In place of an action: the alternative's values initialise the rule's type as they are.
inline constexpr detail::no_action pass{};

/// Gives the rule or token `Name` the type `T`, and actions. A rule takes none, one for all of its alternatives, or
/// one for each alternative and then for each operator of its table. A token takes at most one.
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
    using builder = detail::tree_from_text<Text, Bindings...>;
    if constexpr (builder::grammar.mistake.found || builder::plan.fault != detail::binding_fault::none) {
        return detail::ebnf_grammar_tree<Text, builder::plan, decltype(builder::unreadable())>{{builder::unreadable()}};
    } else {
        const builder made{boost::hana::basic_tuple<Bindings...>{bindings...}};
        return detail::ebnf_grammar_tree<Text, builder::plan, decltype(made.template build<0>())>{
            {made.template build<0>()}};
    }
}

namespace detail {

/// Leads the words for a mistake with its place in the text.
template <const auto& G> struct placing_phase {
    using grammar = std::remove_cvref_t<decltype(G)>;
    static constexpr int guess = 2100;

    static constexpr explanation at(int offset, std::string_view words) {
        const source_position place = line_cursor(grammar::source).move_to(static_cast<std::size_t>(offset));
        prose out;
        out << "line " << static_cast<int>(place.line) << ", column " << static_cast<int>(place.column)
            << " of the EBNF: " << words;
        return {out.text};
    }

    static constexpr explanation run() {
        if constexpr (grammar::is_readable) {
            const explanation& words = frozen<explanation_phase<G>>;
            return at(grammar::text.offset_of(verdict<G>.kind, node_in_text(syntax_of<G>, words.node)), words.view());
        } else if (const ebnf_mistake& mistake = grammar::text.mistake) {
            return at(mistake.where.begin, describe_mistake(mistake, grammar::source).view());
        } else if (grammar::plan.fault == binding_fault::action_count) {
            return at(grammar::plan.offset, describe_mistake(grammar::plan).view());
        } else {
            return {describe_mistake(grammar::plan).text};
        }
    }
};

template <const auto& G>
    requires from_text<decltype(G)>
inline constexpr const explanation& explanation_of<G> = frozen<placing_phase<G>>;

} // namespace detail

} // namespace augur

AUGUR_END_HEADER
