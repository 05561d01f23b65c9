// What lies behind `binary_integer`.
#pragma once

#include <augur/detail/grammar/atom.hpp>
#include <augur/detail/lexer/binary.hpp>
#include <augur/rejection.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <string_view>
#include <type_traits>

namespace augur::detail {

template <class T>
concept fixed_width_integer = std::integral<T> && std::is_same_v<T, std::remove_cv_t<T>> && !std::is_same_v<T, bool> &&
                              (sizeof(T) == 1 || sizeof(T) == 2 || sizeof(T) == 4 || sizeof(T) == 8);

template <class T, bool IsBigEndian> struct integer_decoding {
    constexpr T operator()(std::string_view bytes) const {
        return static_cast<T>(read_unsigned({bytes.data(), sizeof(T)}, IsBigEndian));
    }
};

/// Integers of one width and role are one terminal, since they match the same bytes.
constexpr atom integer_atom(std::size_t width, terminal_role role) {
    const int row = width == 1 ? 0 : width == 2 ? 1 : width == 4 ? 2 : 3;
    const std::string_view patterns[] = {R"([\x00-\xff])", R"([\x00-\xff]{2})", R"([\x00-\xff]{4})",
                                         R"([\x00-\xff]{8})"};
    const std::string_view integers[] = {"8-bit integer", "16-bit integer", "32-bit integer", "64-bit integer"};
    const std::string_view sizes[] = {"8-bit size", "16-bit size", "32-bit size", "64-bit size"};
    atom facts = token_atom(terminal_kind::pattern, gives_size(role) ? sizes[row] : integers[row], patterns[row]);
    facts.key += static_cast<unsigned>(role);
    facts.role = role;
    return facts;
}

/// The engines match a field themselves. Without its size, as when recovery looks for a token, nothing is one.
constexpr std::size_t scan_nothing(std::string_view /*rest*/, std::optional<rejection>& /*why*/) { return 0; }

constexpr atom field_atom() {
    atom facts = token_atom(terminal_kind::custom, "field", R"([\x00-\xff])");
    facts.role = terminal_role::field;
    facts.scanner = scan_nothing;
    return facts;
}

} // namespace augur::detail
