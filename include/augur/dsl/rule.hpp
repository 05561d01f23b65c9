// Rules and their definitions.
#pragma once

#include <augur/detail/platform/config.hpp>
#include <augur/dsl/tree.hpp>
#include <augur/fixed_string.hpp>

#include <concepts>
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

#if AUGUR_TELLS_DEFINITION_LINE
/// The left side of `rule = body`.
struct rule_being_defined {
    atom facts;

    template <class T>
    constexpr rule_being_defined(const reference<T>& named, int line = AUGUR_CALLER_LINE()) : facts(named.facts) {
        facts.line = line;
    }
};

template <class T, class Body>
constexpr definition<T, no_fallback, Body> definition_from(const atom& facts, const Body& body) {
    return {make_branch<node_kind::definition>(heading<T, no_fallback>{facts, {}}, body)};
}
#endif

} // namespace augur::detail

namespace augur::dsl {

/// A nonterminal that yields one `T`, or nothing for `void`. Rules are the same if their names are.
template <fixed_string Name, class T = void>
    requires(std::is_void_v<T> || std::is_object_v<T>) && std::is_same_v<T, std::remove_cv_t<T>>
struct rule : detail::reference<T> {
    /// The default argument records the line for compile errors. A `char` is none, or `r = ','` would copy a rule.
    template <std::convertible_to<int> Line = int>
        requires(!std::is_same_v<Line, char>)
    constexpr rule(Line declared_at = AUGUR_CALLER_LINE())
        : detail::reference<T>{detail::rule_atom(Name.view(), static_cast<int>(declared_at))} {}

#if AUGUR_TELLS_DEFINITION_LINE
    // The same two as below. Converting the rule records the line of the `=`.
    template <detail::operand Body>
    [[nodiscard]] constexpr detail::definition<T, detail::no_fallback, detail::node_type<Body>>
    operator=(this detail::rule_being_defined self, const Body& body) {
        return detail::definition_from<T>(self.facts, detail::as_node(body));
    }
    [[nodiscard]] constexpr auto operator=(this detail::rule_being_defined self, detail::loose_operand body) {
        return detail::definition_from<T>(self.facts, detail::plain_terminal{body.facts});
    }
#else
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
#endif
};

} // namespace augur::dsl
