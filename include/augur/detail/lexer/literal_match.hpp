// Matches fixed text.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/platform/config.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace augur::detail {

/// Whether the input at `at` starts with `text`.
constexpr bool starts_with(const char* at, const char* end, std::string_view text, bool ignore_case) {
    if (static_cast<std::size_t>(end - at) < text.size()) return false;
    for (const char byte : text) {
        if (ignore_case ? to_lower(*at) != to_lower(byte) : *at != byte) return false;
        ++at;
    }
    return true;
}

/// Matches `text` byte for byte, or with `ignore_case` its ASCII letters in either case.
constexpr literal_outcome match_text(const char* at, const char* end, std::string_view text, bool ignore_case) {
    const auto left = static_cast<std::size_t>(end - at);
    if (left < text.size()) return {.hit_end = starts_with(at, end, {text.data(), left}, ignore_case)};
    return {starts_with(at, end, text, ignore_case) ? text.size() : 0};
}

/// Sets the state directly after a token apart from the others at one offset. It lies above indentation's variants.
inline constexpr std::uint64_t touching_variant = 1 << 15;

/// The length of a UTF-8 byte-order mark at the start of the text.
AUGUR_INLINE constexpr std::size_t byte_order_mark_size(std::string_view text) {
    return text.size() >= 3 && text[0] == '\xEF' && text[1] == '\xBB' && text[2] == '\xBF' ? 3 : 0;
}

} // namespace augur::detail
