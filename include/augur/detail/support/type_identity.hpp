// Types as values: identities that constexpr functions can compare, and names that messages can print.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <string_view>
#include <type_traits>

namespace augur::detail {

template <class... Types> struct type_list {
    static constexpr int size = sizeof...(Types);
};

template <class... A, class... B> type_list<A..., B...> operator+(type_list<A...>, type_list<B...>);

using type_id = const char*;

template <class T> inline constexpr char type_anchor = 0;

constexpr bool same_type(type_id a, type_id b) { return AUGUR_SAME_ADDRESS(a, b); }

/// The compiler's spelling of the types in a list, comma-separated.
template <class List> constexpr auto spelling_of() {
    const std::string_view signature = AUGUR_FUNCTION_SIGNATURE();
    const std::size_t name = signature.find("type_list");
    // The standard does not promise that a signature shows template arguments.
    if (name == signature.npos) return std::string_view("(a type that this compiler does not name)");
    const std::size_t begin = signature.find('<', name) + 1;
    std::size_t end = signature.rfind('>');
    // MSVC writes the list between the angle brackets of this function.
    if (signature.ends_with(">(void)")) end = signature.rfind('>', end - 1);
    return signature.substr(begin, end - begin);
}

} // namespace augur::detail
