// Compares texts by Unicode's simple case folding, whose data comes with <augur/unicode.hpp>.
#pragma once

#include <augur/detail/grammar/atom.hpp>
#include <augur/detail/text/utf8.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace augur::detail {

struct case_pair; // see lexer/pattern/properties.hpp

using case_folder = char32_t (*)(char32_t);

/// Without pairs, there is no folding.
struct case_folding {
    case_folder fold = nullptr;
    const case_pair* pairs = nullptr;
    int pair_count = 0;
};

constexpr char to_lower(char byte) { return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte | 0x20) : byte; }

constexpr bool is_ascii_letter(char byte) { return to_lower(byte) >= 'a' && to_lower(byte) <= 'z'; }

constexpr bool is_ascii_byte(char byte) { return (byte & 0x80) == 0; }

constexpr std::uint64_t hash_ignoring_case(std::string_view text) {
    std::uint64_t hash = hash_text({});
    for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(to_lower(byte))) * 0x100000001B3;
    return hash;
}

/// Whether a character that starts with this byte may have a case past ASCII. Of the ASCII letters, `k` has the Kelvin
/// sign and `s` the long s.
constexpr bool may_have_wide_case(char byte) {
    return !is_ascii_byte(byte) || to_lower(byte) == 'k' || to_lower(byte) == 's';
}

/// The character at `at`, which is not `end`, folded. An invalid byte stands for itself, above all code points.
constexpr decoded decode_folded(const char* at, const char* end, case_folder fold) {
    if (is_ascii_byte(*at)) return {static_cast<char32_t>(to_lower(*at)), 1};
    const decoded character = decode_utf8(at, end);
    if (character.size == 0) return {last_code_point + static_cast<unsigned char>(*at), 1};
    return {fold(character.code_point), character.size};
}

/// It agrees with `hash_ignoring_case` on ASCII.
constexpr std::uint64_t hash_folded(std::string_view text, case_folder fold) {
    std::uint64_t hash = hash_text({});
    const char* const end = text.data() + text.size();
    for (const char* at = text.data(); at != end;) {
        const decoded character = decode_folded(at, end, fold);
        hash = (hash ^ character.code_point) * 0x100000001B3;
        at += character.size;
    }
    return hash;
}

struct literal_outcome {
    std::size_t size = 0; // of the match in the input, or zero for none
    bool hit_end = false; // more input could have made it match
};

/// Matches some spelling of `text`, which may have another length in bytes.
constexpr literal_outcome match_folded(const char* begin, const char* end, std::string_view text, case_folder fold) {
    const char* at = begin;
    const char* const text_end = text.data() + text.size();
    for (const char* next = text.data(); next != text_end;) {
        if (at == end) return {.hit_end = true};
        const decoded wanted = decode_folded(next, text_end, fold);
        const decoded found = decode_folded(at, end, fold);
        if (found.code_point != wanted.code_point) return {.hit_end = is_truncated_utf8(at, end)};
        next += wanted.size;
        at += found.size;
    }
    return {static_cast<std::size_t>(at - begin)};
}

constexpr bool equal_folded(std::string_view one, std::string_view other, case_folder fold) {
    return match_folded(one.data(), one.data() + one.size(), other, fold).size == one.size();
}

} // namespace augur::detail
