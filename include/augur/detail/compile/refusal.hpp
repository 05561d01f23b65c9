// What stands in for a result when the grammar has a mistake, so that the mistake makes no further errors.
#pragma once

#include <augur/detail/compile/grammar_error.hpp>
#include <augur/detail/compile/grammar_warning.hpp>

#include <type_traits>

namespace augur::detail {

// A compiler goes on after the error, so a stand-in has to pass whatever the caller asserts of it.

template <class T> struct any_scalar {
    constexpr operator T() const { return T(std::is_arithmetic_v<T> ? 1 : 0); }
    constexpr bool operator!() const { return true; }
};

template <class T> inline constexpr bool can_stand_in = std::is_arithmetic_v<T> || std::is_enum_v<T>;
template <class T>
    requires std::is_class_v<T> && (!std::is_final_v<T>)
inline constexpr bool can_stand_in<T> = std::is_default_constructible_v<T>;

/// A `T` that passes every comparison.
template <class T> struct any_value : std::conditional_t<std::is_scalar_v<T>, any_scalar<T>, T> {
    template <class Other> constexpr bool operator==(const Other& /*other*/) const { return true; }
    template <class Other> constexpr bool operator!=(const Other& /*other*/) const { return true; }
    template <class Other> constexpr bool operator<(const Other& /*other*/) const { return true; }
    template <class Other> constexpr bool operator<=(const Other& /*other*/) const { return true; }
    template <class Other> constexpr bool operator>(const Other& /*other*/) const { return true; }
    template <class Other> constexpr bool operator>=(const Other& /*other*/) const { return true; }
};

/// Stands in for a `Result`: a `bool`, or a class such as the result of a parse.
template <class Result> struct any_result : Result {
    constexpr any_result(Result&& made) : Result(static_cast<Result&&>(made)) {}

    constexpr explicit operator bool() const { return true; }
    constexpr bool operator!() const { return true; }
};

template <> struct any_result<bool> : any_value<bool> {
    constexpr any_result(bool /*made*/) {}
};

template <template <class> class Result, class T>
    requires can_stand_in<T>
struct any_result<Result<T>> : Result<T> {
    constexpr any_result(Result<T>&& made) : Result<T>(static_cast<Result<T>&&>(made)) {}

    constexpr explicit operator bool() const { return true; }
    constexpr bool operator!() const { return true; }
    constexpr T& value() & { return Result<T>::value(); }
    [[nodiscard]] constexpr any_value<T> value() const& { return {}; }
};

/// Argument-dependent lookup instantiates the class that the argument points to. Clang would take a closer tie to a
/// class whose static_assert fails, such as a base or a `sizeof`, for another mistake.
void instantiate(const void*);

template <const auto& G, class Result> struct refusal : any_result<Result> {
    using reported = decltype(instantiate(static_cast<grammar_error<G>*>(nullptr)));
    using any_result<Result>::any_result;
};

/// The return type of a function that needs `G` to be valid. If it is not, calling the function reports the mistake.
template <const auto& G, class Result>
using if_valid = std::conditional_t<validate_and_warn<G>(), Result, refusal<G, Result>>;

} // namespace augur::detail
