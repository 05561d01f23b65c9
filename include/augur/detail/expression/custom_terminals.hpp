// What lies behind `custom_token` and `input_token`.
#pragma once

#include <augur/detail/grammar/atom.hpp>
#include <augur/rejection.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <string_view>
#include <type_traits>

namespace augur::detail {

template <class Function>
concept scanning_function = std::convertible_to<std::invoke_result_t<Function, std::string_view>, checked<std::size_t>>;

template <auto Function> constexpr std::size_t run_scanner(std::string_view rest, std::optional<rejection>& why) {
    const auto found = Function(rest);
    std::size_t length = 0;
    if constexpr (std::integral<decltype(found)>)
        length = static_cast<std::size_t>(found);
    else if (found)
        length = *found;
    else
        why = found.error();
    if (length <= rest.size()) return length;
    why = reject("the input ends inside this token");
    return 0;
}

constexpr atom custom_atom(std::string_view name, std::string_view first, custom_scanner scanner) {
    atom facts = token_atom(terminal_kind::custom, name, first);
    facts.scanner = scanner;
    return facts;
}

constexpr atom element_atom(std::string_view name, int code) {
    return {.name = name, .text = {}, .key = static_cast<unsigned>(code), .code = code, .kind = terminal_kind::element};
}

/// Marks the value of an `input_token`, so that it is not taken for text.
template <class Token> struct element_of_input {};

template <class Token>
concept has_token_kind = requires(const Token& token) { static_cast<int>(token.kind); };

} // namespace augur::detail
