// Compiles the body of a generic lambda so that an error in it is short, and can be told from unsuitable parameters.
#pragma once

#include <augur/detail/expression/short_names.hpp>
#include <augur/detail/support/type_identity.hpp>

#include <string_view>
#include <type_traits>
#include <utility>

namespace augur::detail {

template <class Function> constexpr bool is_named_like_lambda() {
    const std::string_view name = spelling_of<type_list<Function>>();
    if (AUGUR_COMPILER_IS_CLANG == 1) return name.ends_with(')') && name.rfind("(lambda at ") != name.npos;
    return name.ends_with(")> ") && name.rfind("<lambda(") != name.npos;
}

/// Unlike another class, a lambda has one call operator, which is not deleted.
template <class Function>
concept generic_lambda = std::is_class_v<Function> && !requires { &Function::operator(); } &&
                         !std::is_aggregate_v<Function> && is_named_like_lambda<Function>();

struct last_resort {
    template <class... Arguments> last_resort operator()(Arguments&&...) const;
};

template <class Function> struct with_last_resort : Function, last_resort {
    using Function::operator();
    using last_resort::operator();
};

struct no_result {};

template <class Function, class... Arguments>
auto result_of_call(type_list<Arguments...>*)
    -> std::type_identity<decltype(std::declval<const Function&>()(std::declval<Arguments>()...))>;
template <class Function> no_result result_of_call(const void*);

/// The last resort is called unless the lambda matches its arguments exactly. If it does and still has no result, the
/// compiler has found an error while deducing the return type. Clang forgets the match after that, so the order counts.
template <class Function, class ArgumentsName> struct trial_call {
    using arguments = type_named<ArgumentsName>*;

    using with_help = decltype(detail::result_of_call<with_last_resort<Function>>(arguments{}));
    // Clang may let the call that finds the error pass, and refuse only later ones.
    using first_alone = decltype(detail::result_of_call<Function>(arguments{}));
    using alone = decltype(detail::result_of_call<const Function>(arguments{}));

    static constexpr bool fails =
        !std::is_same_v<with_help, std::type_identity<last_resort>> && std::is_same_v<alone, no_result>;
};

template <class Function, class... Arguments>
using first_call = padded<trial_call<Function, short_name<type_list<Arguments...>>>, 2>;

/// Always holds. It has to be asked before any other question about the call.
template <class Function, class... Arguments>
concept tried_first = !generic_lambda<Function> || sizeof(first_call<Function, Arguments...>) > 0;

/// Whether the compiler has given an error for the body.
template <class Function, class... Arguments>
concept has_faulty_body = generic_lambda<Function> && first_call<Function, Arguments...>::fails &&
                          (std::is_convertible_v<Arguments, Arguments> && ...);

} // namespace augur::detail
