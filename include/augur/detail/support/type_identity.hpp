// Types as values: identities that constexpr functions can compare, and names that messages can print.
#pragma once

#include <string_view>
#include <type_traits>

namespace augur::detail {

template <class... Types> struct type_list {
    static constexpr int size = sizeof...(Types);
};

template <class... A, class... B> type_list<A..., B...> operator+(type_list<A...>, type_list<B...>);

using type_id = const char*;

template <class T> inline constexpr char type_anchor = 0;

constexpr bool same_type(type_id a, type_id b) {
#if !defined(__clang__)
    // Under -fsanitize=undefined, g++ folds the comparison only when the addresses are equal.
    if (std::is_constant_evaluated()) return __builtin_constant_p(a == b) && a == b;
#endif
    return a == b;
}

/// The compiler's spelling of the types in a list, comma-separated.
template <class List> constexpr auto spelling_of() {
    const std::string_view signature = __PRETTY_FUNCTION__;
    const std::size_t begin = signature.find('<', signature.find("type_list")) + 1;
    return signature.substr(begin, signature.rfind('>') - begin);
}

} // namespace augur::detail
