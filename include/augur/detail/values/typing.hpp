// The values that each expression yields, and the type mistakes that it can hold. Nothing here fails to compile.
#pragma once

#include <augur/detail/expression/action_input.hpp>
#include <augur/detail/expression/initialise.hpp>
#include <augur/detail/support/type_identity.hpp>
#include <augur/dsl/action.hpp>
#include <augur/dsl/rule.hpp>
#include <augur/dsl/terminals.hpp>
#include <augur/dsl/tree.hpp>

#include <optional>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <vector>

namespace augur::detail {

enum class type_fault : unsigned char {
    none,
    action_arguments, // `given` cannot be passed to the action
    fold_arguments,   // the function cannot take `needed` (the total) and `given`, or does not return a total
    container_items,  // `given` cannot join the container `needed`
    incomplete_type,  // the rule's type, which is `needed`
};

/// Stands for the values of an expression with a mistake in it, so that the mistake is reported only once.
struct broken {};

template <class T> using list_of = std::conditional_t<std::is_void_v<T>, type_list<>, type_list<T>>;

template <class List> inline constexpr bool is_broken = false;
template <class... Values>
inline constexpr bool is_broken<type_list<Values...>> = (std::is_same_v<Values, broken> || ...);

template <class List> struct bundle;
template <class... Values> struct bundle<type_list<Values...>> {
    using type = std::tuple<Values...>;
};
template <class Value> struct bundle<type_list<Value>> {
    using type = Value;
};

/// The library destroys values once it has converted them, so they must not become views.
template <class T, class... Values>
concept safely_initialises = initialises<T, Values...> && !makes_dangling_view<T, Values...>;

template <class T, class List> inline constexpr bool fits = true;
template <class T, class... Values>
    requires(!std::is_void_v<T> && !is_broken<type_list<Values...>>)
inline constexpr bool fits<T, type_list<Values...>> = safely_initialises<T, Values...>;

/// What every typing has, unless it says otherwise.
template <class Values> struct yielding {
    using values = Values;
    using state = void;
    static constexpr type_fault fault = type_fault::none;
    static constexpr bool wants_span = false;
    static constexpr bool can_reject = false;
};

/// With `Dangles`, the mistake is that `given` would become a view in `needed`.
template <type_fault Fault, class Given, class Needed, bool Dangles = false>
struct faulty : yielding<type_list<broken>> {
    static constexpr bool dangles = Dangles;
    using given = Given;
    using needed = Needed;
    static constexpr type_fault fault = Fault;
};

/// With `Narrows`, a number on its way into or out of the action may not fit.
template <class Action, class Returned, class Values, bool Narrows> struct calling : yielding<Values> {
    using state = typename action_traits<Action>::state;
    static constexpr bool wants_span = action_traits<Action>::wants_span;
    static constexpr bool can_reject = outcome_traits<Returned>::can_reject || Narrows;
};

/// A repetition whose container may refuse a number.
template <class Container, bool Narrows> struct collecting : yielding<type_list<Container>> {
    static constexpr bool can_reject = Narrows;
};

template <class Action, class... Values> constexpr auto type_call(type_list<Values...> inputs) {
    using call = invocation<Action, Values...>;
    using input = action_input<Action, Values...>;
    if constexpr (call::value) {
        using value = typename outcome_traits<typename call::type>::value;
        return calling<Action, typename call::type, list_of<value>, input::check::narrows>{};
    } else if constexpr (!is_type_list<typename input::receiver> && input::check::dangles) { // `construct`
        return faulty<type_fault::action_arguments, decltype(inputs), type_list<typename input::receiver>, true>{};
    } else {
        return faulty<type_fault::action_arguments, decltype(inputs), type_list<>>{};
    }
}

template <class Action, class Inputs> constexpr auto type_action() {
    if constexpr (is_broken<Inputs>)
        return yielding<type_list<broken>>{};
    else
        return detail::type_call<Action>(Inputs{});
}

template <class Initial> struct total_of {
    using type = Initial;
};
template <std::invocable Initial> struct total_of<Initial> {
    using type = std::decay_t<std::invoke_result_t<const Initial&>>;
};

/// A total that starts as `0` must not truncate what the function returns. Small integers may come back promoted.
template <class Next, class Total>
concept keeps_total =
    std::is_convertible_v<Next, Total> && !(std::is_arithmetic_v<Next> && std::is_arithmetic_v<Total> &&
                                            ((std::is_floating_point_v<Next> && std::is_integral_v<Total>) ||
                                             (sizeof(Next) > sizeof(Total) && sizeof(Next) > sizeof(int))));

/// How a fold's function is called: with the total moved in and returned, or else changed in place.
template <class Total, class Function, class... Items> struct fold_call {
    using by_value = invocation<Function, Total, Items...>;
    static constexpr bool in_place =
        !by_value::value || std::is_void_v<typename outcome_traits<typename by_value::type>::value>;
    using chosen = std::conditional_t<in_place, invocation<Function, Total&, Items...>, by_value>;
    using returned = typename chosen::type;
    static constexpr bool valid =
        chosen::value && (in_place ? std::is_void_v<typename outcome_traits<returned>::value>
                                   : keeps_total<typename outcome_traits<returned>::value, Total>);
};

template <class Sink> inline constexpr bool is_fold = false;
template <class Initial, class Function> inline constexpr bool is_fold<folder<Initial, Function>> = true;

template <class... Items> constexpr auto type_sink(const into_vector* /*sink*/, type_list<Items...> items) {
    if constexpr (sizeof...(Items) == 0)
        return yielding<type_list<>>{};
    else
        return yielding<type_list<std::vector<typename bundle<decltype(items)>::type>>>{};
}

template <class Container, class... Items>
constexpr auto type_sink(const into_container<Container>* /*sink*/, type_list<Items...> items) {
    using item = item_conversion<Container, Items...>;
    if constexpr (collects<Container, Items...> && !item::dangles)
        return collecting<Container, item::narrows>{};
    else
        return faulty<type_fault::container_items, decltype(items), type_list<Container>, item::dangles>{};
}

template <class Initial, class Function, class... Items>
constexpr auto type_sink(const folder<Initial, Function>* /*sink*/, type_list<Items...> items) {
    using total = typename total_of<Initial>::type;
    using call = fold_call<total, Function, Items...>;
    if constexpr (!call::valid) {
        return faulty<type_fault::fold_arguments, decltype(items), type_list<total>>{};
    } else {
        using next = list_of<typename outcome_traits<typename call::returned>::value>;
        using update = conversion_of<total, next>;
        constexpr bool narrows = update::narrows || action_input<Function, total, Items...>::check::narrows;
        if constexpr (update::dangles)
            return faulty<type_fault::fold_arguments, next, type_list<total>, true>{};
        else
            return calling<Function, typename call::returned, type_list<total>, narrows>{};
    }
}

/// Whether the values of the child at `position` are used. Unused values are never built.
template <node_kind Kind, class Payload> constexpr bool child_is_wanted(bool wanted, std::size_t position) {
    if (Kind == node_kind::discard || is_predicate(Kind) || (Kind == node_kind::separated && position == 1))
        return false;
    return wanted || Kind == node_kind::action || is_fold<Payload>;
}

/// The typing of `Node` in a rule of type `Result`.
template <class Node, class Result, bool Wanted> struct typing;

template <class T>
concept incomplete_class = !std::is_void_v<T> && !requires { sizeof(T); };

template <class T, class Result, bool Wanted>
struct typing<reference<T>, Result, Wanted>
    : yielding<std::conditional_t<incomplete_class<T>, type_list<broken>, list_of<T>>> {};

template <class Value, class State, class Result, bool Wanted>
struct typing<terminal_leaf<Value, State>, Result, Wanted> : yielding<list_of<Value>> {};

template <class Value, class State, class Predicate, class Result, bool Wanted>
struct typing<terminal_leaf<Value, std::pair<State*, Predicate*>>, Result, Wanted> : yielding<list_of<Value>> {
    using state = State;
};

template <class Token, class Result, bool Wanted>
struct typing<terminal_leaf<element_of_input<Token>>, Result, Wanted> : yielding<type_list<Token>> {};

/// Alternatives that differ yield the rule's type, and each of them is checked against it.
template <class Result, class First, class... Others> constexpr auto type_choice() {
    if constexpr ((is_broken<First> || ... || is_broken<Others>))
        return yielding<type_list<broken>>{};
    else if constexpr ((std::is_same_v<First, Others> && ...))
        return yielding<First>{};
    else if constexpr (!std::is_void_v<Result> && (fits<Result, First> && ... && fits<Result, Others>))
        return yielding<type_list<Result>>{};
    else
        return yielding<type_list<broken>>{};
}

template <node_kind Kind, class Payload, class Result, bool Wanted, class First = type_list<>, class... Others>
constexpr auto type_branch() {
    using enum node_kind;
    if constexpr (Kind == action)
        return type_action<decltype(Payload::function), First>();
    else if constexpr (Kind == left_operand || Kind == right_operand || Kind == operator_table)
        return yielding<list_of<Result>>{};
    else if constexpr (Kind == discard || is_predicate(Kind) || Kind == level || (!Wanted && !is_fold<Payload>))
        return yielding<type_list<>>{};
    else if constexpr (Kind == choice)
        return type_choice<Result, First, Others...>();
    else if constexpr (Kind != optional && Kind != zero_or_more && Kind != one_or_more && Kind != separated)
        return yielding<decltype((First{} + ... + Others{}))>{};
    else if constexpr (is_broken<First>)
        return yielding<type_list<broken>>{};
    else if constexpr (Kind != optional)
        return type_sink(static_cast<const Payload*>(nullptr), First{});
    else if constexpr (First::size == 0)
        return yielding<type_list<>>{};
    else
        return yielding<type_list<std::optional<typename bundle<First>::type>>>{};
}

template <node_kind Kind, class Payload, class Result, bool Wanted, class... Children>
struct typing<branch<Kind, Payload, Children...>, Result, Wanted>
    : decltype(type_branch<Kind, Payload, Result, Wanted,
                           typename typing<Children, Result, child_is_wanted<Kind, Payload>(Wanted, 0)>::values...>()) {
    template <class Child, std::size_t Position>
    using child = typing<Child, Result, child_is_wanted<Kind, Payload>(Wanted, Position)>;
};

/// The separator's values are unused, so it may be typed as such. A count takes its place.
template <node_kind Kind, class Payload, class Result, bool Wanted, class Item, class Separator>
    requires(Kind == node_kind::separated || Kind == node_kind::counted)
struct typing<branch<Kind, Payload, Item, Separator>, Result, Wanted>
    : typing<branch<node_kind::one_or_more, Payload, Item>, Result, Wanted> {
    template <class Child, std::size_t Position>
    using child = typing<Child, Result, child_is_wanted<node_kind::separated, Payload>(Wanted, Position)>;
};

template <node_kind Kind, class Payload, class Result, bool Wanted, class... Children>
    requires(is_grammar_item(Kind) && Kind != node_kind::definition)
struct typing<branch<Kind, Payload, Children...>, Result, Wanted> : yielding<type_list<>> {
    template <class Child, std::size_t> using child = typing<Child, void, false>;
};

template <class T, class Fallback, class Body, class Result, bool Wanted>
struct typing<branch<node_kind::definition, heading<T, Fallback>, Body>, Result, Wanted> : yielding<list_of<T>> {
    template <class Child, std::size_t> using child = typing<Child, T, !std::is_void_v<T>>;
};

template <incomplete_class T, class Fallback, class Body, class Result, bool Wanted>
struct typing<branch<node_kind::definition, heading<T, Fallback>, Body>, Result, Wanted>
    : faulty<type_fault::incomplete_type, type_list<>, type_list<T>> {
    template <class Child, std::size_t> using child = typing<Child, broken, false>;
};

template <class Typing> struct result_of_rule;
template <class Node, class Result, bool Wanted> struct result_of_rule<typing<Node, Result, Wanted>> {
    using type = Result;
};

} // namespace augur::detail
