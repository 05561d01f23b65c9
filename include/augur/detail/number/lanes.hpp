// Converts eight decimal digits at once, each in one byte, or lane, of a machine word.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <cstdint>

namespace augur::detail {

/// Times a byte, this gives that byte in every lane.
inline constexpr std::uint64_t every_lane = 0x0101010101010101;

/// Eight characters as the lanes of a little-endian word, in which each digit has its value.
inline std::uint64_t load_lanes(const char* at) {
    std::uint64_t lanes = 0;
    // Hides where the text came from: g++ would warn of this read in a short literal, for which it never runs.
    AUGUR_HIDE_FROM_OPTIMISER(at);
    AUGUR_MEMCPY(&lanes, at, 8);
    return lanes ^ (every_lane * '0');
}

/// A lane of ten or more has its top bit set, either already or after the addition.
constexpr bool are_digit_lanes(std::uint64_t lanes) {
    constexpr std::uint64_t top_bits = every_lane * 0x80;
    constexpr std::uint64_t from_ten_to_top = every_lane * (0x80 - 10);
    return ((lanes | (lanes + from_ten_to_top)) & top_bits) == 0;
}

/// Each step merges neighbouring lanes into one of twice the width.
constexpr std::uint32_t value_of_lanes(std::uint64_t lanes) {
    lanes = (lanes * 10 + (lanes >> 8)) & 0x00ff00ff00ff00ff;
    lanes = (lanes * 100 + (lanes >> 16)) & 0x0000ffff0000ffff;
    return std::uint32_t(lanes * 10000 + (lanes >> 32));
}

} // namespace augur::detail
