// What an action's values are converted to when it is called.
#pragma once

#include <augur/detail/expression/action_traits.hpp>
#include <augur/detail/expression/conversion_check.hpp>
#include <augur/detail/expression/initialise.hpp>
#include <augur/source_span.hpp>

#include <type_traits>

namespace augur::detail {

/// The parameters of a function, or void if it is generic or overloaded.
template <class Function> struct receiver_of {
    using type = void;
};
template <class Result, class... Parameters, bool Noexcept>
struct receiver_of<Result (*)(Parameters...) noexcept(Noexcept)> {
    using type = type_list<std::remove_cvref_t<Parameters>...>;
};
template <class Result, class Class, class... Parameters, bool Noexcept>
struct receiver_of<Result (Class::*)(Parameters...) const noexcept(Noexcept)> {
    using type = type_list<std::remove_cvref_t<Parameters>...>;
};
template <class Function>
    requires requires { &Function::operator(); }
struct receiver_of<Function> : receiver_of<decltype(&Function::operator())> {};
template <class T> struct receiver_of<construction<T>> {
    using type = T;
};

/// Holds the place of a member function's object among its parameters. The object is never converted.
enum class object_parameter : unsigned char {};

template <class... Parameters> using method_receiver = type_list<object_parameter, std::remove_cvref_t<Parameters>...>;

template <class Result, class Class, class... Parameters>
method_receiver<Parameters...> receiver_of_method(Result (Class::*)(Parameters...));
template <class Result, class Class, class... Parameters>
method_receiver<Parameters...> receiver_of_method(Result (Class::*)(Parameters...) const);
template <class Result, class Class, class... Parameters>
method_receiver<Parameters...> receiver_of_method(Result (Class::*)(Parameters...) &);
template <class Result, class Class, class... Parameters>
method_receiver<Parameters...> receiver_of_method(Result (Class::*)(Parameters...) const&);
template <class Result, class Class, class... Parameters>
method_receiver<Parameters...> receiver_of_method(Result (Class::*)(Parameters...) &&);

template <class Member>
    requires requires(Member member) { detail::receiver_of_method(member); }
struct receiver_of<member_action<Member>> {
    using type = decltype(detail::receiver_of_method(Member{}));
};

/// Holds the place of the caller's state among the arguments. The state is never converted.
struct state_argument {};

/// The conversion of an action's arguments: the state and the span if it asks for them, and then `Values`.
template <class Action, class... Values> struct action_input {
    using traits = action_traits<Action>;
    static constexpr bool has_state = !std::is_void_v<typename traits::state>;

    using arguments = decltype(std::conditional_t<has_state, type_list<state_argument>, type_list<>>{} +
                               std::conditional_t<traits::wants_span, type_list<source_span>, type_list<>>{} +
                               type_list<Values...>{});
    using receiver = typename receiver_of<typename traits::function>::type;
    using check = conversion_of<receiver, arguments>;

    /// Whether all numbers fit. The first that does not is refused at `site`.
    template <class Site> AUGUR_INLINE static constexpr bool fits(Site& site, const Values&... values) {
        if constexpr (has_state && traits::wants_span)
            return check::parts_fit(site, state_argument{}, source_span{}, values...);
        else if constexpr (has_state)
            return check::parts_fit(site, state_argument{}, values...);
        else if constexpr (traits::wants_span)
            return check::parts_fit(site, source_span{}, values...);
        else
            return check::parts_fit(site, values...);
    }
};

} // namespace augur::detail
