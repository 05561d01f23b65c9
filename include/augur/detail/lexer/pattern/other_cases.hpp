// Closes a set of characters under Unicode's simple case folding.
#pragma once

#include <augur/detail/lexer/pattern/fault.hpp>
#include <augur/detail/lexer/pattern/properties.hpp>
#include <augur/detail/lexer/pattern/wide_set.hpp>
#include <augur/detail/support/byte_set.hpp>

namespace augur::detail {

// The only code points past ASCII that fold to ASCII. Naming them spares a set of ASCII letters the whole table.
inline constexpr case_pair long_s{0x17F, 's'};
inline constexpr case_pair kelvin_sign{0x212A, 'k'};

/// Whether the set has a code point in a stretch so short that it was meant as a letter. A long stretch stands for
/// "anything else", as in `\W`, and must not bring in the ASCII letters that the set leaves out.
constexpr bool lists_as_letter(const wide_set& set, char32_t code_point) {
    constexpr char32_t longest_stretch = 256;
    for (int i = 0; i + 1 < set.size && set.at[i] <= code_point; i += 2)
        if (code_point < set.at[i + 1]) return set.at[i + 1] - set.at[i] <= longest_stretch;
    return false;
}

/// For each pair of wide code points whose `known` side is in the set, adds the `other` side.
constexpr void add_partners(wide_set& set, char32_t case_pair::* known, char32_t case_pair::* other,
                            const property_table& properties, pattern_progress& progress) {
    const char32_t low = set.at[0];
    const char32_t high = set.size % 2 == 0 ? set.back() - 1 : last_code_point;
    const case_pair* const end = properties.case_pairs + properties.case_pair_count;
    progress.work += 2 * properties.case_pair_count;
    for (const case_pair* pair = properties.case_pairs; progress.spend(set.size > 4 ? 90 : 45); ++pair) {
        while (pair != end && (pair->*known < low || pair->*known > high)) ++pair;
        if (pair == end) return;
        if (pair->to < first_wide || !wide_set_contains(set.at, set.size, pair->*known) ||
            wide_set_contains(set.at, set.size, pair->*other))
            continue;
        progress.work += 70 + 9 * set.size;
        unite_range(set, pair->*other, pair->*other);
    }
}

/// Leaves it to the caller to pair the ASCII letters with each other.
constexpr void add_unicode_cases(byte_set& narrow, wide_set& wide, const property_table& properties,
                                 pattern_progress& progress) {
    const bool has_all = wide.size == 1 && wide.at[0] == first_wide;
    if (wide.size > 0 && !has_all) {
        if (lists_as_letter(wide, long_s.from)) narrow.insert(long_s.to);
        if (lists_as_letter(wide, kelvin_sign.from)) narrow.insert(kelvin_sign.to);
        // First what the members fold to, and then all that folds to the same.
        add_partners(wide, &case_pair::from, &case_pair::to, properties, progress);
        add_partners(wide, &case_pair::to, &case_pair::from, properties, progress);
    }
    constexpr word either_s = word{1} << ('s' - 64) | word{1} << ('S' - 64);
    constexpr word either_k = word{1} << ('k' - 64) | word{1} << ('K' - 64);
    if ((narrow.bits[1] & either_s) != 0 && progress.spend(70 + 9 * wide.size))
        unite_range(wide, long_s.from, long_s.from);
    if ((narrow.bits[1] & either_k) != 0 && progress.spend(70 + 9 * wide.size))
        unite_range(wide, kelvin_sign.from, kelvin_sign.from);
}

} // namespace augur::detail
