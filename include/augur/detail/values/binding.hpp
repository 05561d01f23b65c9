// What a user attaches to a name in a grammar's text.
#pragma once

#include <augur/detail/expression/payloads.hpp>
#include <augur/detail/notation/ebnf/bindings.hpp>
#include <augur/fixed_string.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <type_traits>

namespace augur::detail {

struct no_action {
    bool unused = false;
};

/// What `augur::on` returns.
template <fixed_string Name, class T, class Fallback, class... Actions> struct binding {
    using value = T;
    static constexpr binding_facts facts{Name.view(), sizeof...(Actions)};

    boost::hana::basic_tuple<callback<Actions>...> actions;
    callback<Fallback> stand_in;

    /// During error recovery, a damaged instance of the rule yields `made`, or `made()` if it can be called.
    template <class Value>
        requires(!std::is_void_v<T>) &&
                (std::is_constructible_v<T, const Value&> || std::is_invocable_r_v<T, const Value&>)
    [[nodiscard]] constexpr binding<Name, T, Value, Actions...> fallback(Value made) const {
        return {actions, {made}};
    }
};

template <class T>
concept any_binding = std::is_same_v<decltype(T::facts), const binding_facts>;

} // namespace augur::detail
