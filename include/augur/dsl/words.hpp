// The terminal for a set of words that is filled at run time.
#pragma once

#include <augur/detail/expression/binary_terminals.hpp>
#include <augur/dsl/action.hpp>
#include <augur/dsl/tree.hpp>
#include <augur/fixed_string.hpp>
#include <augur/runtime_words.hpp>

#include <string_view>
#include <utility>

namespace augur::detail {

/// `Member` points to a `runtime_words` in the caller's state.
template <auto Member, class = decltype(Member)> struct word_lookup;

template <auto Member, class State, class T> struct word_lookup<Member, runtime_words<T> State::*> {
    using state = State;
    using leaf = terminal_leaf<std::string_view, std::pair<State*, word_lookup*>>;

    /// An action on skipped text may have removed the word since it was matched.
    constexpr checked<T> operator()(const State& caller, std::string_view text) const {
        if (const T* const value = (caller.*Member).find(text)) return *value;
        return reject("this word is no longer in its set");
    }

    static constexpr leaf make_leaf(std::string_view name) {
        atom facts = token_atom(terminal_kind::custom, name, R"([\s\S])");
        facts.rank = 1;
        facts.role = terminal_role::word_set;
        facts.scanner = scan_nothing;
        facts.has_predicate = true;
        facts.predicate = [](state_handle& handle, std::string_view text) {
            return word_search::may_start(set_behind(handle), text);
        };
        facts.finder = [](state_handle& handle, std::string_view text) {
            return word_search::longest(set_behind(handle), text);
        };
        return {facts};
    }

private:
    static constexpr const runtime_words<T>& set_behind(state_handle& handle) {
        return static_cast<state_reference<State>&>(handle).state->*Member;
    }
};

template <class Lookup>
using word_action =
    decltype(std::declval<typename Lookup::leaf>().map(dsl::with_state<typename Lookup::state>(Lookup{})));

template <class Lookup> struct word_terminal : word_action<Lookup> {
    static constexpr word_terminal of(const typename Lookup::leaf& leaf) {
        return {leaf.map(dsl::with_state<typename Lookup::state>(Lookup{}))};
    }

    /// Of two tokens that match the same text, the one of higher rank wins. The default is one.
    [[nodiscard]] constexpr word_terminal rank(int value) const {
        return of(boost::hana::at_c<0>(this->children).rank(value));
    }

    /// Its words also match directly before a word character.
    [[nodiscard]] constexpr word_terminal no_word_boundary() const {
        typename Lookup::leaf leaf = boost::hana::at_c<0>(this->children);
        leaf.facts.boundary = boundary_rule::never;
        return of(leaf);
    }
};

} // namespace augur::detail

namespace augur::dsl {

/// Matches the longest word of the `runtime_words` that is member `Member` of the caller's state, and yields a copy of
/// its value: `word_from<"unit", &settings::units>`.
template <fixed_string Name, auto Member>
    requires requires { typename detail::word_lookup<Member>::state; }
inline constexpr auto word_from =
    detail::word_terminal<detail::word_lookup<Member>>::of(detail::word_lookup<Member>::make_leaf(Name.view()));

} // namespace augur::dsl
