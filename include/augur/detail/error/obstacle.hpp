// Finds why the parser refused text that looks like what it expected, and says so.
#pragma once

#include <augur/detail/error/clues.hpp>
#include <augur/detail/error/wording.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

enum class obstacle_kind : unsigned char {
    none,
    word_boundary,   // a word character follows the literal
    reserved_word,   // the token matches, but its text is a keyword
    condition,       // its predicate says no
    gap,             // it must touch the token before it
    non_associative, // an operator table has refused it
};

/// What stands between a terminal and the text that spells it.
struct obstacle {
    obstacle_kind kind = obstacle_kind::none;
    int terminal = absent;
    std::size_t size = 0; // of that text
};

/// How much of `text` a literal or a pattern covers, with no regard to what else it demands.
constexpr std::size_t spelled_length(const parse_tables& tables, const terminal& each, std::string_view text) {
    const char* const end = text.data() + text.size();
    if (each.kind == terminal_kind::literal)
        return starts_with(text.data(), end, each.text, each.ignore_case) ? each.text.size() : 0;
    if (each.kind != terminal_kind::pattern || text.empty()) return 0;
    return static_cast<std::size_t>(scan(*tables.automata[each.pattern], text.data(), end).match_end - text.data());
}

/// Why an expected terminal did not match, although it covers the first `size` bytes of `rest`.
constexpr obstacle_kind obstacle_to(const parse_tables& tables, int index, std::string_view rest, std::size_t size) {
    const terminal& each = tables.grammar.terminals.at[index];
    const bool needs_boundary = each.bounded && size < rest.size();
    if (needs_boundary && is_word_byte(rest[size])) return obstacle_kind::word_boundary;
    if (tables.lexemes.lexemes.at[index].meets_keywords && tables.keywords.contains(rest.data(), size))
        return obstacle_kind::reserved_word;
    if (each.has_predicate) return obstacle_kind::condition;
    // Nothing else is left, so the next character is one that only this grammar counts as part of a word.
    return needs_boundary ? obstacle_kind::word_boundary : obstacle_kind::none;
}

/// `rest` is the input from `offset` on, and `found` the size of its first token. Literals come before patterns.
AUGUR_COLD constexpr obstacle find_obstacle(const parse_tables& tables, std::string_view rest, std::size_t found,
                                            std::size_t offset, const word* expected, const error_trail* trail) {
    // Many errors could each scan one long token.
    constexpr std::size_t reach = 256;
    const std::string_view nearby = rest.substr(0, reach);
    const bool touches = trail && trail->last_terminal != absent && trail->last_end == offset;
    obstacle to_pattern;
    for (int index = end_terminal + 1; index < tables.grammar.terminals.size; ++index) {
        const bool was_declined = trail && trail->has_declined(index);
        if (!was_declined && !has_terminal(expected, index)) continue;
        const terminal& each = tables.grammar.terminals.at[index];
        const bool is_literal = each.kind == terminal_kind::literal;
        const std::size_t size = spelled_length(tables, each, nearby);
        if (size == 0 || size < found || (is_literal && size > found)) continue;

        obstacle_kind kind = each.touching && !touches ? obstacle_kind::gap : obstacle_to(tables, index, nearby, size);
        const bool lacks_only_boundary = kind == obstacle_kind::word_boundary && !is_word_byte(nearby[size]);
        if (was_declined && (kind == obstacle_kind::none || lacks_only_boundary)) kind = obstacle_kind::non_associative;
        if (kind == obstacle_kind::none) continue;
        if (is_literal) return {kind, index, size};
        if (to_pattern.kind == obstacle_kind::none) to_pattern = {kind, index, size};
    }
    return to_pattern;
}

/// Goes on after the list of what was expected. `rest` is the input from the error on.
AUGUR_COLD constexpr void word_obstacle(const flat_grammar& grammar, obstacle cause, const word* expected,
                                        std::string_view rest, message_text& message) {
    const terminal& refused = grammar.terminals.at[cause.terminal];
    const std::string_view found = rest.substr(0, cause.size);
    if (cause.kind == obstacle_kind::word_boundary) {
        const std::size_t run_on = leading_token(grammar, rest.substr(found.size())).size();
        message.append(", found ");
        message.quote(rest.substr(0, found.size() + run_on));
        message.append(", which has no word boundary after ");
        message.quote(found);
        return;
    }
    const bool is_listed = is_spelled(refused) && has_terminal(expected, cause.terminal);
    message.append(is_listed ? ", but " : ", found ");
    message.quote(found);
    message.append(is_listed ? " " : ", which ");
    if (cause.kind == obstacle_kind::reserved_word) message.append("is a reserved word");
    if (cause.kind == obstacle_kind::gap) message.append("must touch the token before it");
    if (cause.kind == obstacle_kind::non_associative)
        message.append("cannot be chained with the non-associative operator before it");
    if (cause.kind != obstacle_kind::condition) return;
    message.append("does not meet the condition on ");
    message.append(is_listed ? "it" : refused.name);
}

/// Whether an expected terminal would have matched a line end between the last token and `offset`.
AUGUR_COLD constexpr bool skipped_expected_line_end(const parse_tables& tables, const line_cursor& cursor,
                                                    std::size_t offset, const word* expected,
                                                    const error_trail* trail) {
    if (!trail || trail->last_terminal == absent || trail->last_end < cursor.base() || trail->last_end >= offset)
        return false;
    constexpr std::size_t reach = 256;
    const std::size_t size = offset - trail->last_end;
    const std::string_view gap = cursor.from(trail->last_end).substr(0, size < reach ? size : reach);
    for (std::size_t at = 0; at < gap.size(); ++at) {
        if (!is_cr_or_lf(gap[at])) continue;
        for (int index = end_terminal + 1; index < tables.grammar.terminals.size; ++index) {
            const terminal& each = tables.grammar.terminals.at[index];
            if (has_terminal(expected, index) && spelled_length(tables, each, gap.substr(at)) > 0) return true;
        }
    }
    return false;
}

} // namespace augur::detail
