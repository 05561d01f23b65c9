// Rules and their definitions.
#pragma once

#include <augur/detail/platform/config.hpp>
#include <augur/dsl/tree.hpp>
#include <augur/fixed_string.hpp>

#include <string_view>
#include <type_traits>

namespace augur::detail {

/// What `rule = body` returns.
template <class Result, class Fallback, class Body>
struct definition : branch<node_kind::definition, heading<Result, Fallback>, Body> {
    /// In syntax errors, `text` stands in for the list of terminals that can start the rule.
    [[nodiscard]] constexpr definition label(std::string_view text) const {
        definition copy = *this;
        copy.payload.facts.text = text;
        return copy;
    }

    /// During error recovery, a damaged instance of the rule yields `value`, or `value()` if it can be called.
    template <class Value>
        requires(!std::is_void_v<Result>) &&
                (std::is_constructible_v<Result, const Value&> || std::is_invocable_r_v<Result, const Value&>)
    [[nodiscard]] constexpr definition<Result, Value, Body> fallback(Value value) const {
        return {{{this->payload.facts, value}, this->children}};
    }
};

} // namespace augur::detail

namespace augur::dsl {

/// A nonterminal that yields one `T`, or nothing for `void`. Rules are the same if their names are.
template <fixed_string Name, class T = void>
    requires(std::is_void_v<T> || std::is_object_v<T>) && std::is_same_v<T, std::remove_cv_t<T>>
struct rule : detail::reference<T> {
    /// The default argument records the line for compile errors.
    constexpr rule(int declared_at = AUGUR_CALLER_LINE())
        : detail::reference<T>{detail::rule_atom(Name.view(), declared_at)} {}

    /// Returns the rule's definition, for `grammar(...)`. The rule itself does not change.
    template <detail::operand Body>
    [[nodiscard]] constexpr detail::definition<T, detail::no_fallback, detail::node_type<Body>>
    operator=(const Body& body) const {
        return {{{this->facts, {}}, boost::hana::basic_tuple<detail::node_type<Body>>{detail::as_node(body)}}};
    }

    /// The same for a body that is one character, such as `','`.
    [[nodiscard]] constexpr auto operator=(detail::loose_operand body) const {
        return *this = detail::plain_terminal{body.facts};
    }
};

} // namespace augur::dsl
