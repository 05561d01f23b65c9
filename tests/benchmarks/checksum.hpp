// Checksums of parsed values, shared so that all parsers pay the same for them.
#pragma once

#include <bit>
#include <cstdint>
#include <string_view>

namespace bench {

constexpr std::uint64_t mix(std::uint64_t sum, std::uint64_t value) {
    return (std::rotl(sum, 5) ^ value) * 0x9E3779B97F4A7C15 + 1;
}

constexpr std::uint64_t hash(std::string_view text) {
    std::uint64_t sum = text.size();
    for (const char byte : text) sum = mix(sum, static_cast<unsigned char>(byte));
    return sum;
}

/// Adding zero makes -0 and 0 one value.
constexpr std::uint64_t hash(double number) { return std::bit_cast<std::uint64_t>(number + 0.0); }

/// Receives JSON's decoded strings and numbers, in order.
struct value_sink {
    /// Whether to read every byte of a string, or only its last.
    bool thorough = false;
    std::uint64_t sum = 0;

    void number(double value) { sum = mix(sum, hash(value)); }
    void string(std::string_view text) {
        sum = mix(sum, thorough || text.empty() ? hash(text) : text.size() + static_cast<unsigned char>(text.back()));
    }
};

} // namespace bench
