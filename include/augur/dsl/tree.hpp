// The members of expressions: `.map`, `.into`, `.fold`, and those of terminals.
// Names and patterns are values in this tree, so its types stay few and short.
#pragma once

#include <augur/detail/expression/loose_operand.hpp>
#include <augur/detail/expression/nodes.hpp>
#include <augur/detail/expression/payloads.hpp>
#include <augur/detail/expression/unusual_action.hpp>
#include <augur/detail/grammar/atom.hpp>
#include <augur/detail/grammar/node_kind.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace augur::detail {

template <class Repetition, node_kind Count = node_kind::count>
constexpr auto with_count(const Repetition& repetition, count_range range) {
    return make_branch<node_kind::counted>(repetition.payload, boost::hana::at_c<0>(repetition.children),
                                           make_branch<Count>(range.packed()));
}

/// A node with children. `Payload` is an action, a repetition's sink, a rule's name, or a plain number.
template <node_kind Kind, class Payload, class... Children> struct branch {
    static constexpr node_kind kind = Kind;

    Payload payload;
    boost::hana::basic_tuple<Children...> children;

    /// Yields `function(values...)` in place of the values.
    template <usual_action Function> [[nodiscard]] constexpr auto map(Function function) const {
        return branch<node_kind::action, callback<Function>, branch>{{function},
                                                                     boost::hana::basic_tuple<branch>{*this}};
    }

    template <unusual_action Function>
    [[nodiscard]] constexpr unusual_mapping<branch, Function> map(const Function& function) const {
        return map_unusual(*this, function);
    }
};

/// A repetition, or a modifier that may hold one.
constexpr bool takes_sink(node_kind kind) {
    using enum node_kind;
    return kind == zero_or_more || kind == one_or_more || kind == separated || kind == counted || kind == greedy ||
           kind == lookahead;
}

/// These have more members. The compiler declares each member anew for every type of node, so the rest do without.
template <node_kind Kind, class Payload, class... Children>
    requires(takes_sink(Kind))
struct branch<Kind, Payload, Children...> {
    static constexpr node_kind kind = Kind;
    static constexpr bool is_decision_modifier = Kind == node_kind::greedy || Kind == node_kind::lookahead;

    Payload payload;
    boost::hana::basic_tuple<Children...> children;

    /// Yields `function(values...)` in place of the values.
    template <usual_action Function> [[nodiscard]] constexpr auto map(Function function) const {
        return branch<node_kind::action, callback<Function>, branch>{{function},
                                                                     boost::hana::basic_tuple<branch>{*this}};
    }

    template <unusual_action Function>
    [[nodiscard]] constexpr unusual_mapping<branch, Function> map(const Function& function) const {
        return map_unusual(*this, function);
    }

    /// Of `*a`: exactly `Least` items, or from `Least` to `Most`.
    template <int Least, int Most = Least>
        requires(Kind == node_kind::zero_or_more && Least >= 0 && Least <= Most && Most <= max_repetitions)
    [[nodiscard]] constexpr auto count() const {
        return with_count(*this, {Least, Most});
    }

    /// Of `*a`: `Least` items or more.
    template <int Least>
        requires(Kind == node_kind::zero_or_more && Least >= 0 && Least <= max_repetitions)
    [[nodiscard]] constexpr auto at_least() const {
        return with_count(*this, {Least});
    }

    /// Collects a repetition's items in a `Container`, by `push_back`, `append` or `emplace`.
    template <class Container>
        requires std::is_class_v<Container> && (!std::is_const_v<Container>)
    [[nodiscard]] constexpr auto into() const {
        if constexpr (is_decision_modifier)
            return make_branch<Kind>(payload, boost::hana::at_c<0>(children).template into<Container>());
        else
            return branch<Kind, into_container<Container>, Children...>{{}, children};
    }

    /// Starts from `initial` (or from `initial()`) and calls `function(total, values...)` for each item. The function
    /// returns the new total, or takes the total by reference and returns nothing.
    template <class Initial, action_function Function>
    [[nodiscard]] constexpr auto fold(Initial initial, Function function) const {
        if constexpr (is_decision_modifier)
            return make_branch<Kind>(payload, boost::hana::at_c<0>(children).fold(initial, function));
        else if constexpr (may_refer_to_local<Function>)
            return fold(initial, screened(function));
        else
            return branch<Kind, folder<Initial, Function>, Children...>{{initial, function}, children};
    }
};

/// A use of a rule whose value is a `Result`.
template <class Result> struct reference {
    static constexpr node_kind kind = node_kind::reference;

    atom facts;

    /// Yields `function(value)` in place of the rule's value.
    template <usual_action Function> [[nodiscard]] constexpr auto map(Function function) const {
        return make_branch<node_kind::action>(callback<Function>{function}, *this);
    }

    template <unusual_action Function>
    [[nodiscard]] constexpr unusual_mapping<reference, Function> map(const Function& function) const {
        return map_unusual(*this, function);
    }
};

/// A terminal that yields a `Value` (or nothing, for void) and whose predicate, if any, reads a `State`.
template <class Value, class State = void> struct terminal_leaf {
    static constexpr node_kind kind = node_kind::terminal;
    static constexpr bool reads_text = std::is_void_v<Value> || std::is_same_v<Value, std::string_view>;

    atom facts;

    /// Yields `function(value)` in place of the terminal's value.
    template <usual_action Function> [[nodiscard]] constexpr auto map(Function function) const {
        return make_branch<node_kind::action>(callback<Function>{function}, *this);
    }

    template <unusual_action Function>
    [[nodiscard]] constexpr unusual_mapping<terminal_leaf, Function> map(const Function& function) const {
        return map_unusual(*this, function);
    }

    /// Of two tokens that match the same text, the one of higher rank wins. The default is zero.
    [[nodiscard]] constexpr terminal_leaf rank(int value) const {
        terminal_leaf copy = *this;
        copy.facts.rank = value;
        return copy;
    }

    /// The same terminal under another name in messages and sets. It counts as a terminal of its own.
    [[nodiscard]] constexpr terminal_leaf named(std::string_view name) const
        requires(!std::is_void_v<State>)
    {
        terminal_leaf copy = *this;
        copy.facts.name = name;
        copy.facts.key = hash_text(name, facts.key);
        return copy;
    }

    /// A literal or keyword that matches in any case: ASCII, or with <augur/unicode.hpp> by simple case folding.
    [[nodiscard]] constexpr terminal_leaf ignore_case() const
        requires std::is_void_v<Value>
    {
        terminal_leaf copy = *this;
        copy.facts.ignore_case = true;
        return copy;
    }

    /// A literal that also matches directly before a word character, such as the `0x` of `0xFF`.
    [[nodiscard]] constexpr terminal_leaf no_word_boundary() const
        requires std::is_void_v<Value>
    {
        terminal_leaf copy = *this;
        copy.facts.boundary = boundary_rule::never;
        return copy;
    }

    /// Wherever this terminal is expected, skipping stops before it. Everywhere else its text is skipped as before.
    [[nodiscard]] constexpr terminal_leaf over_skip() const
        requires reads_text
    {
        terminal_leaf copy = *this;
        copy.facts.over_skip = true;
        return copy;
    }

    /// Wherever this terminal is expected and matches, it wins against longer matches that are not preferred too.
    [[nodiscard]] constexpr terminal_leaf preferred() const
        requires reads_text
    {
        terminal_leaf copy = *this;
        copy.facts.preferred = true;
        return copy;
    }

    /// A terminal that matches only with nothing skipped since the previous token, and then wins against the plain one.
    [[nodiscard]] constexpr terminal_leaf touching() const
        requires reads_text
    {
        terminal_leaf copy = *this;
        copy.facts.touching = true;
        return copy;
    }

    /// A terminal that matches only while `predicate(state, text)` holds, and then outranks the plain one.
    /// The predicate captures nothing, changes nothing, and may be asked more than once.
    template <class Caller, std::default_initializable Predicate>
        requires std::is_void_v<State> && reads_text && std::is_empty_v<Predicate> &&
                 std::predicate<const Predicate&, const Caller&, std::string_view>
    [[nodiscard]] constexpr auto when(Predicate /*predicate*/) const {
        terminal_leaf<Value, std::pair<Caller*, Predicate*>> guarded{facts};
        guarded.facts.rank += 1;
        guarded.facts.has_predicate = true;
        guarded.facts.predicate = [](state_handle& handle, std::string_view text) -> bool {
            return Predicate{}(std::as_const(*static_cast<state_reference<Caller>&>(handle).state), text);
        };
        return guarded;
    }
};

using plain_terminal = terminal_leaf<void>;

// `as_node` gives the node that an operand stands for.

template <std::size_t Size> constexpr plain_terminal as_node(const char (&text)[Size]) {
    return {literal_atom({text, Size - 1})};
}
template <class Result> constexpr const reference<Result>& as_node(const reference<Result>& node) { return node; }
template <class Value, class State>
constexpr const terminal_leaf<Value, State>& as_node(const terminal_leaf<Value, State>& node) {
    return node;
}
template <node_kind Kind, class Payload, class... Children>
constexpr const branch<Kind, Payload, Children...>& as_node(const branch<Kind, Payload, Children...>& node) {
    return node;
}

/// The same for an operand that was taken by a forwarding reference, and so may be a character.
template <class Given> constexpr auto given_node(Given&& given) {
    if constexpr (std::is_scalar_v<std::remove_cvref_t<Given>>)
        return plain_terminal{loose_operand(static_cast<Given&&>(given)).facts};
    else
        return as_node(given);
}

/// The node with its exact type, whatever a caller derived from it.
template <class Node> using node_type = std::remove_cvref_t<decltype(as_node(std::declval<const Node&>()))>;

} // namespace augur::detail
