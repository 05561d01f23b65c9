// Makes errors from what a parser knew when it stopped.
#pragma once

#include <augur/detail/error/clues.hpp>
#include <augur/detail/error/line_cursor.hpp>
#include <augur/detail/error/trail.hpp>
#include <augur/detail/error/wording.hpp>
#include <augur/detail/text/encoding_fault.hpp>
#include <augur/dsl/conversions.hpp>
#include <augur/error.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// A place where the input continues with none of the expected terminals. Only the first two members are needed.
struct mismatch {
    std::size_t offset = 0;
    const word* expected = nullptr;
    /// These two are left out if a guard came farther than the machine itself.
    error_site site = {};
    error_trail* trail = nullptr;
    /// "indent" or "dedent", if one is due. `offset` is then past the pending gap.
    std::string_view layout = {};
};

/// Notes the innermost bracket if its closer is expected, or is missing for good.
[[gnu::cold]] constexpr void note_unclosed(const flat_grammar& grammar, const mismatch& stop, bool at_end,
                                           error_facts& facts) {
    if (!stop.trail) return;
    const error_trail::opening open = stop.trail->innermost();
    if (open.opener < 0) return;
    for (int index = 1; index < grammar.terminals.size; ++index) {
        const terminal& each = grammar.terminals.at[index];
        const bool closes = open.closer < 0 ? bracket_shape(each) == open.closer : index == open.closer;
        const std::string_view opener = grammar.terminals.at[open.opener].name;
        const bool mirrors = at_end && (!facts.unclosed || each.name.size() == opener.size());
        if (!closes || !(mirrors || has_terminal(stop.expected, index))) continue;
        facts.unclosed = unclosed_bracket{{open.offset, open.line, open.column}, opener, each.name};
        if (has_terminal(stop.expected, index)) return;
    }
}

[[gnu::cold]] constexpr void begin_syntax_error(const parse_tables& tables, const mismatch& stop, bool at_end,
                                                error_facts& facts) {
    const flat_grammar& grammar = tables.grammar;
    if (const int rule = stop.site.production < 0 ? -1 : rule_in_progress(grammar, stop.site); rule >= 0)
        facts.rule = grammar.rules.at[rule].name;
    note_unclosed(grammar, stop, at_end, facts);
    word_expected(tables, stop.site, stop.expected, facts.message);
    facts.message.append(", found ");
}

constexpr void word_character(const flat_grammar& grammar, std::string_view rest, bool whole_word,
                              message_text& message) {
    const std::string_view token = leading_token(grammar, rest);
    if (rest.empty() || rest[0] == '\n' || rest[0] == '\r')
        message.append(rest.empty() ? end_of_input : "end of line");
    else
        message.quote(whole_word || !is_word_byte(rest[0]) ? token : std::string_view(rest.data(), 1));
}

[[gnu::cold]] constexpr void note_broken_token(const flat_grammar& grammar, const line_cursor& cursor,
                                               const failed_scan& failed, error_facts& facts) {
    const std::string_view rest = cursor.from(failed.stop);
    const bool skipped = is_skipped(grammar, failed.terminal);
    const terminal& token = grammar.terminals.at[failed.terminal];
    const bool delimited = skipped || is_quotation_mark(cursor.from(failed.begin)[0]);
    line_cursor inside = cursor;
    facts.broken =
        broken_token{skipped && token.name == "skip" ? "comment" : token.name, inside.move_to(failed.begin),
                     inside.move_to(failed.stop), delimited && (rest.empty() || rest[0] == '\n' || rest[0] == '\r')};
    if (failed.begin != facts.position.offset) {
        word_character(grammar, cursor.from(facts.position.offset), true, facts.message);
        facts.message.append(" in ");
    }
    facts.message.append(facts.broken->unclosed ? "an unclosed " : "a malformed ");
    facts.message.append(facts.broken->name);
    if (facts.broken->unclosed) return;
    facts.message.append(" that cannot continue with ");
    word_character(grammar, rest, false, facts.message);
}

[[gnu::cold]] constexpr void note_suggestion(const parse_tables& tables, const line_cursor& cursor,
                                             const mismatch& stop, error_facts& facts) {
    facts.suggestion = nearest_keyword(tables.grammar, stop.expected, facts.found.message());
    // A misspelt keyword often passes for a name, and only the token after it fails.
    std::string_view earlier;
    if (const error_trail* const trail = stop.trail; facts.suggestion.empty() && trail && trail->last_decision >= 0 &&
                                                     trail->last_begin >= cursor.base() &&
                                                     trail->last_end - trail->last_begin > 3) {
        word candidates[max_terminals / 64]{};
        tables.visible(trail->last_decision, candidates);
        earlier = {cursor.from(trail->last_begin).data(), trail->last_end - trail->last_begin};
        facts.suggestion = nearest_keyword(tables.grammar, candidates, earlier);
    }
    if (facts.suggestion.empty()) return;
    facts.message.append("; did you mean ");
    facts.message.quote(facts.suggestion);
    if (!earlier.empty()) {
        facts.message.append(" instead of ");
        facts.message.quote(earlier);
    }
    facts.message.append("?");
}

/// A syntax error in text, or an encoding error if that is the cause. Errors that come in order of their offsets
/// take linear time in all. The cursor's window is taken to end where the input does.
[[gnu::cold]] AUGUR_NOINLINE constexpr parse_error make_syntax_error(const parse_tables& tables, line_cursor& cursor,
                                                                     const mismatch& stop) {
    const flat_grammar& grammar = tables.grammar;
    error_facts facts{.expected = {grammar.terminals, stop.expected}};
    if (stop.trail) stop.trail->locate(cursor);
    facts.position = cursor.move_to(stop.offset);
    const failed_scan failed = find_failed_scan(tables, cursor, stop.offset, stop.expected, stop.trail);
    const std::string_view rest = cursor.from(stop.offset);

    const std::string_view start = cursor.base() == 0 ? cursor.from(0) : std::string_view();
    const std::size_t suspects[] = {stop.offset, failed.stop};
    for (const std::size_t offset : suspects) {
        const std::string_view bytes = cursor.from(offset);
        if (grammar.options.raw_bytes || bytes.empty()) break;
        if (!is_bad_utf8(bytes.data(), bytes.data() + bytes.size()) &&
            (bytes[0] != 0 || (unmarked_wide_encoding(start).empty() && marked_wide_encoding(start).empty())))
            continue;
        facts.kind = error_kind::encoding;
        facts.position = line_cursor(cursor).move_to(offset);
        facts.found.append({bytes.data(), 1});
        facts.reason = encoding_fault(start, bytes);
        facts.message.append(facts.reason.message());
        return parse_error(facts);
    }

    begin_syntax_error(tables, stop, rest.empty(), facts);
    if (!stop.layout.empty() && !rest.empty()) {
        facts.found.append(stop.layout);
        facts.message.append("an unexpected ");
        facts.message.append(stop.layout);
        return parse_error(facts);
    }
    facts.found.append(leading_token(grammar, rest));
    // Within one word, such as `nul` for a token `nan`, the word itself says more than where a pattern gave up.
    const bool is_word = !rest.empty() && to_lower(rest[0]) >= 'a' && to_lower(rest[0]) <= 'z' &&
                         failed.begin == stop.offset && failed.stop <= stop.offset + facts.found.message().size();
    if (rest.starts_with('\r') && takes_line_feed(tables, stop.expected)) {
        facts.message.append(rest.starts_with("\r\n") ? "a CRLF line end; save the input with LF line ends"
                                                      : "a CR without an LF; save the input with LF line ends");
    } else if (failed.terminal >= 0 && !is_word) {
        note_broken_token(grammar, cursor, failed, facts);
    } else {
        word_character(grammar, rest, true, facts.message);
        note_suggestion(tables, cursor, stop, facts);
    }
    return parse_error(facts);
}

/// A syntax error in a sequence of tokens. `kind` is that of the token at the offset, unless the input has ended.
[[gnu::cold]] AUGUR_NOINLINE constexpr parse_error make_element_error(const parse_tables& tables, const mismatch& stop,
                                                                      bool at_end, int kind) {
    error_facts facts{.position = {stop.offset, 1, stop.offset + 1},
                      .expected = {tables.grammar.terminals, stop.expected}};
    begin_syntax_error(tables, stop, at_end, facts);
    if (facts.unclosed) facts.unclosed->position.line = 1;
    if (facts.unclosed) facts.unclosed->position.column = facts.unclosed->position.offset + 1;
    for (const terminal& each : tables.grammar.terminals)
        if (!at_end && each.kind == terminal_kind::element && each.code == kind && facts.found.message().empty())
            facts.found.append(each.name);
    if (!at_end && facts.found.message().empty()) {
        facts.found.append("a token of kind ");
        append_integer(facts.found, kind);
    }
    if (at_end || is_word_byte(facts.found.message()[0]))
        facts.message.append(at_end ? end_of_input : facts.found.message());
    else
        facts.message.quote(facts.found.message());
    return parse_error(facts);
}

/// The refusal of an action, a custom token or the indentation.
[[gnu::cold]] AUGUR_NOINLINE constexpr parse_error make_rejection_error(const source_position& position,
                                                                        const rejection& why) {
    return {why.out_of_range() ? error_kind::range : error_kind::rejected, position, why};
}

/// `limit` is `max_depth`, or with `out_of_stack` it is `max_stack_kib`.
[[gnu::cold]] AUGUR_NOINLINE constexpr parse_error make_depth_error(const source_position& position, int limit,
                                                                    bool out_of_stack = false) {
    rejection why;
    why.append(out_of_stack ? "the input is nested too deeply for the stack limit of "
                            : "the input is nested deeper than the limit of ");
    append_integer(why, limit);
    why.append(out_of_stack ? " KiB (max_stack_kib)" : " levels (max_depth)");
    return {error_kind::depth, position, why};
}

} // namespace augur::detail
