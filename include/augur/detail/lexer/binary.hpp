// Reads fixed-width integers, and words the error of a field that is too long.
#pragma once

#include <augur/detail/grammar/atom.hpp>
#include <augur/detail/number/append_integer.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/rejection.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace augur::detail {

/// Of eight bytes at most.
AUGUR_INLINE constexpr std::uint64_t read_unsigned(std::string_view bytes, bool is_big_endian) {
    std::uint64_t value = 0;
    for (std::size_t at = 0; at < bytes.size(); ++at)
        value = value << 8 | static_cast<unsigned char>(bytes[is_big_endian ? at : bytes.size() - 1 - at]);
    return value;
}

/// This size stands for all greater ones too. No input is that long.
inline constexpr std::uint64_t unreachable_size = (std::uint64_t{1} << 48) - 1;

AUGUR_INLINE constexpr std::uint64_t size_given_by(terminal_role role, std::string_view bytes) {
    const std::uint64_t size = read_unsigned(bytes, role == terminal_role::big_endian_size);
    return size < unreachable_size ? size : unreachable_size;
}

/// The items that a sized loop has left once it has decided.
AUGUR_INLINE constexpr std::uint64_t after_turn(std::uint64_t left) {
    return left == 0 || left == unreachable_size ? left : left - 1;
}

AUGUR_COLD AUGUR_NOINLINE constexpr void word_long_field(std::uint64_t length, std::size_t left, rejection& why) {
    why.append("a field of length ");
    append_integer(why, length);
    if (length == unreachable_size) why.append(" or more");
    why.append(" reaches past the end of the input, which has ");
    append_integer(why, left);
    why.append(left == 1 ? " byte left" : " bytes left");
}

} // namespace augur::detail
