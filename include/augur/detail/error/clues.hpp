// Reads the input around a syntax error: what is there, what it nearly is, and where a token broke off.
#pragma once

#include <augur/detail/error/trail.hpp>
#include <augur/detail/lexer/scan/interpret.hpp>
#include <augur/detail/platform/config.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// The word or character that `rest` starts with, or a longer literal of the grammar.
AUGUR_COLD constexpr std::string_view leading_token(const flat_grammar& grammar, std::string_view rest) {
    if (rest.empty()) return {};
    const char* const at = rest.data();
    const char* const end = at + (rest.size() > rejection::max_size ? rejection::max_size + 1 : rest.size());
    const int character = decode_utf8(at, end).size;
    const char* last = at + (character > 0 ? character : 1);
    while (last != end && is_word_byte(*at) && is_word_byte(*last)) ++last;
    for (const terminal& each : grammar.terminals)
        if (each.kind == terminal_kind::literal && starts_with(at, end, each.text, each.ignore_case) &&
            at + each.text.size() > last)
            last = at + each.text.size();
    return {at, static_cast<std::size_t>(last - at)};
}

/// Whether case, and one letter added, dropped, changed or swapped with the next, is all that tells the words apart.
constexpr bool is_near_miss(std::string_view written, std::string_view keyword) {
    if (written == keyword) return false;
    const std::size_t longest = written.size() > keyword.size() ? written.size() : keyword.size();
    while (!written.empty() && !keyword.empty() && to_lower(written[0]) == to_lower(keyword[0])) {
        written.remove_prefix(1);
        keyword.remove_prefix(1);
    }
    while (!written.empty() && !keyword.empty() && to_lower(written.back()) == to_lower(keyword.back())) {
        written.remove_suffix(1);
        keyword.remove_suffix(1);
    }
    if (written.size() == 2 && keyword.size() == 2)
        return to_lower(written[0]) == to_lower(keyword[1]) && to_lower(written[1]) == to_lower(keyword[0]);
    if (written.empty() && keyword.empty()) return true;
    // Any two short words are one letter apart.
    return written.size() < 2 && keyword.size() < 2 && longest > 2;
}

/// The keyword among `candidates` that `written` nearly spells. A keyword is no misspelling of another.
AUGUR_COLD constexpr std::string_view nearest_keyword(const flat_grammar& grammar, const word* candidates,
                                                      std::string_view written) {
    std::string_view nearest;
    for (int index = end_terminal + 1; index < grammar.terminals.size; ++index) {
        const terminal& each = grammar.terminals.at[index];
        if (!is_spelled_word(each)) continue;
        const bool spells_it =
            each.text.size() == written.size() &&
            starts_with(written.data(), written.data() + written.size(), each.text, each.ignore_case);
        if (spells_it) return {};
        if (nearest.empty() && has_terminal(candidates, index) && is_near_miss(written, each.text)) nearest = each.text;
    }
    return nearest;
}

constexpr bool is_skipped(const flat_grammar& grammar, int index) {
    for (const int skipped : grammar.skipped)
        if (skipped == index) return true;
    return false;
}

/// Whether an expected or skipped terminal can start with LF. A CR there is refused only for the kind of line end.
constexpr bool takes_line_feed(const parse_tables& tables, const word* expected) {
    for (int index = end_terminal + 1; index < tables.grammar.terminals.size; ++index) {
        const byte_set& first = tables.lexemes.lexemes.at[index].first;
        if (!first.contains('\n')) continue;
        if (has_terminal(expected, index)) return true;
        // A skip that can start with CR too belongs to some other region, or it would have taken this one.
        if (is_skipped(tables.grammar, index) && !first.contains('\r')) return true;
    }
    return false;
}

/// The scan that came farthest without matching there.
struct failed_scan {
    int terminal = absent;
    std::size_t begin = 0;
    std::size_t stop = 0;
};

/// How many bytes one scan may read. Many errors could each scan to the end of the input, so once the scans have read
/// it many times over, they stay short.
constexpr std::size_t scan_reach(const line_cursor& cursor) {
    constexpr std::size_t most_passes = 16;
    constexpr std::size_t short_reach = 256;
    return cursor.effort / most_passes > cursor.end() ? short_reach : cursor.end();
}

/// Tries the expected and skipped patterns at `offset`. The last token may be the stump of a longer one, as `1` is of
/// `1.x` and `/` of an unclosed comment, so its own pattern and the skipped ones are tried from its start too.
AUGUR_COLD constexpr failed_scan find_failed_scan(const parse_tables& tables, line_cursor& cursor, std::size_t offset,
                                                  const word* expected, const error_trail* trail) {
    const flat_grammar& grammar = tables.grammar;
    const std::size_t reach = scan_reach(cursor);
    failed_scan farthest{absent, offset, offset};
    // `only` is the one terminal that is wanted at `begin`, or `absent` for all that are expected.
    const auto scan_from = [&](std::size_t begin, int only) {
        const std::string_view rest = cursor.from(begin);
        const char* const end = rest.data() + (rest.size() < reach ? rest.size() : reach);
        for (const int index : grammar.patterns) {
            const terminal& each = grammar.terminals.at[index];
            const bool wanted = only == absent ? has_terminal(expected, index) : index == only;
            if (each.kind != terminal_kind::pattern || !(wanted || is_skipped(grammar, index))) continue;
            const scan_outcome scanned = scan(*tables.automata[each.pattern], rest.data(), end);
            const auto length = static_cast<std::size_t>(scanned.stuck - rest.data());
            cursor.effort += length;
            const bool gave_up = scanned.hit_end && rest.size() > reach;
            if (scanned.stuck != scanned.match_end && !gave_up && begin + length > farthest.stop)
                farthest = {index, begin, begin + length};
        }
    };
    scan_from(offset, absent);
    if (trail && trail->last_terminal != absent && trail->last_begin >= cursor.base())
        scan_from(trail->last_begin, trail->last_terminal);
    return farthest;
}

} // namespace augur::detail
