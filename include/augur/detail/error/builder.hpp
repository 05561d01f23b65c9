// Makes errors from what a parser knew when it stopped.
#pragma once

#include <augur/detail/error/clues.hpp>
#include <augur/detail/error/facts.hpp>
#include <augur/detail/error/line_cursor.hpp>
#include <augur/detail/error/obstacle.hpp>
#include <augur/detail/error/trail.hpp>
#include <augur/detail/error/wording.hpp>
#include <augur/detail/number/append_integer.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/detail/text/encoding_fault.hpp>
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
AUGUR_COLD constexpr void note_unclosed(const flat_grammar& grammar, const mismatch& stop, bool at_end,
                                        error_facts& facts) {
    if (!stop.trail) return;
    const error_trail::opening open = stop.trail->innermost();
    if (open.opener == absent) return;
    const std::string_view opener = grammar.terminals.at[open.opener].name;
    for (int index = end_terminal + 1; index < grammar.terminals.size; ++index) {
        const terminal& each = grammar.terminals.at[index];
        if (!open.is_closed_by(index, bracket_role_of(each))) continue;
        const bool is_expected = has_terminal(stop.expected, index);
        // Of the closers that are not expected, prefer one as long as the opener: `]]` for `[[`.
        const bool is_best_guess = at_end && (!facts.unclosed || each.name.size() == opener.size());
        if (is_expected || is_best_guess)
            facts.unclosed = unclosed_bracket{{open.offset, open.line, open.column}, opener, each.name};
        if (is_expected) return;
    }
}

/// Fills in what text and tokens have in common, and the message up to the end of what was expected.
AUGUR_COLD constexpr void begin_syntax_error(const parse_tables& tables, const mismatch& stop, bool at_end,
                                             error_facts& facts) {
    const flat_grammar& grammar = tables.grammar;
    if (const int rule = rule_in_progress(grammar, stop.site); rule != absent) facts.rule = grammar.rules.at[rule].name;
    note_unclosed(grammar, stop, at_end, facts);
    word_expected(tables, stop.site, stop.expected, facts.message);
}

/// Says what `rest` starts with. Of a word, only the first letter is quoted unless `whole_word` is set.
constexpr void word_found(const flat_grammar& grammar, std::string_view rest, bool whole_word, message_text& message) {
    if (rest.empty())
        message.append(end_of_input);
    else if (is_cr_or_lf(rest[0]))
        message.append("end of line");
    else if (is_word_byte(rest[0]) && !whole_word)
        message.quote({rest.data(), 1});
    else
        message.quote(leading_token(grammar, rest));
}

AUGUR_COLD constexpr void note_broken_token(const flat_grammar& grammar, const line_cursor& cursor,
                                            const failed_scan& failed, error_facts& facts) {
    const std::string_view rest = cursor.from(failed.stop);
    const bool skipped = is_skipped(grammar, failed.terminal);
    const terminal& token = grammar.terminals.at[failed.terminal];
    const bool delimited = skipped || is_quotation_mark(cursor.from(failed.begin)[0]);
    line_cursor inside = cursor;
    facts.broken = broken_token{.name = skipped && token.name == "skip" ? "comment" : token.name,
                                .begin = inside.move_to(failed.begin),
                                .stop = inside.move_to(failed.stop),
                                .unclosed = delimited && (rest.empty() || is_cr_or_lf(rest[0]))};
    if (failed.begin != facts.position.offset) {
        word_found(grammar, cursor.from(facts.position.offset), true, facts.message);
        facts.message.append(" in ");
    }
    facts.message.append(facts.broken->unclosed ? "an unclosed " : "a malformed ");
    facts.message.append(facts.broken->name);
    if (facts.broken->unclosed) return;
    facts.message.append(" that cannot continue with ");
    word_found(grammar, rest, false, facts.message);
}

/// The last token, if it is still at hand and long enough to be taken for a misspelt keyword.
constexpr std::string_view suspect_last_token(const flat_grammar& grammar, const line_cursor& cursor,
                                              const error_trail* trail) {
    constexpr std::size_t shortest = 4;
    if (!trail || trail->last_decision == absent || trail->last_begin < cursor.base()) return {};
    if (grammar.terminals.at[trail->last_terminal].kind == terminal_kind::literal) return {};
    const std::size_t size = trail->last_end - trail->last_begin;
    if (size < shortest) return {};
    return {cursor.from(trail->last_begin).data(), size};
}

AUGUR_COLD constexpr void note_suggestion(const parse_tables& tables, const line_cursor& cursor, const mismatch& stop,
                                          error_facts& facts) {
    facts.suggestion = nearest_keyword(tables.grammar, stop.expected, facts.found.message());
    // A misspelt keyword often passes for a name, and only the token after it fails.
    const std::string_view earlier =
        facts.suggestion.empty() ? suspect_last_token(tables.grammar, cursor, stop.trail) : "";
    if (!earlier.empty()) {
        word candidates[max_terminals / 64]{};
        tables.visible(stop.trail->last_decision, candidates);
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

/// How the input begins, if that is still at hand.
constexpr std::string_view start_of_input(const line_cursor& cursor) {
    return cursor.base() == 0 ? cursor.from(0) : std::string_view();
}

/// Whether the input is not UTF-8 at `offset`.
AUGUR_COLD constexpr bool has_encoding_fault(const line_cursor& cursor, std::size_t offset) {
    const std::string_view rest = cursor.from(offset);
    if (rest.empty()) return false;
    const std::string_view start = start_of_input(cursor);
    // A zero byte is valid UTF-8, but it is also half of most characters in UTF-16.
    const bool is_wide =
        rest[0] == 0 && !(unmarked_wide_encoding(start).empty() && marked_wide_encoding(start).empty());
    return is_wide || is_bad_utf8(rest.data(), rest.data() + rest.size());
}

/// Makes it an encoding error if it is one at `offset`. Returns whether it did.
AUGUR_COLD constexpr bool note_encoding_fault(const line_cursor& cursor, std::size_t offset, error_facts& facts) {
    if (!has_encoding_fault(cursor, offset)) return false;
    const std::string_view rest = cursor.from(offset);
    facts.kind = error_kind::encoding;
    facts.position = line_cursor(cursor).move_to(offset);
    facts.found.append({rest.data(), 1});
    facts.reason = encoding_fault(start_of_input(cursor), rest);
    facts.message.append(facts.reason.message());
    return true;
}

/// A syntax error in text, or an encoding error if that is the cause. Errors that come in order of their offsets
/// take linear time in all. The cursor's window is taken to end where the input does.
AUGUR_COLD AUGUR_NOINLINE constexpr parse_error make_syntax_error(const parse_tables& tables, line_cursor& cursor,
                                                                  const mismatch& stop) {
    const flat_grammar& grammar = tables.grammar;
    error_facts facts{{.expected = names_of(grammar.terminals, stop.expected)}};
    if (stop.trail) stop.trail->locate(cursor);
    facts.position = cursor.move_to(stop.offset);
    const failed_scan failed = find_failed_scan(tables, cursor, stop.offset, stop.expected, stop.trail);
    if (!grammar.options.raw_bytes &&
        (note_encoding_fault(cursor, stop.offset, facts) || note_encoding_fault(cursor, failed.stop, facts)))
        return error_access::make(facts);

    const std::string_view rest = cursor.from(stop.offset);
    begin_syntax_error(tables, stop, rest.empty(), facts);
    // A dedent may be due at the very end, where it is all that keeps the end itself from matching.
    if (!stop.layout.empty() && (!rest.empty() || has_terminal(stop.expected, end_terminal))) {
        facts.found.append(stop.layout);
        facts.message.append(", found an unexpected ");
        facts.message.append(stop.layout);
        return error_access::make(facts);
    }
    const std::string_view found = leading_token(grammar, rest);
    facts.found.append(found);
    const obstacle cause = find_obstacle(tables, rest, found.size(), stop.offset, stop.expected, stop.trail);
    if (cause.kind != obstacle_kind::none) {
        word_obstacle(grammar, cause, stop.expected, rest, facts.message);
        return error_access::make(facts);
    }
    facts.message.append(", found ");
    // Within one word, such as `nul` for a token `nan`, the word itself says more than where a pattern gave up.
    const bool is_word = !rest.empty() && to_lower(rest[0]) >= 'a' && to_lower(rest[0]) <= 'z' &&
                         failed.begin == stop.offset && failed.stop <= stop.offset + facts.found.message().size();
    if (rest.starts_with('\r') && takes_line_feed(tables, stop.expected)) {
        facts.message.append(rest.starts_with("\r\n") ? "a CRLF line end; save the input with LF line ends"
                                                      : "a CR without an LF; save the input with LF line ends");
    } else if (failed.terminal != absent && !is_word) {
        note_broken_token(grammar, cursor, failed, facts);
    } else {
        word_found(grammar, rest, true, facts.message);
        if (skipped_expected_line_end(tables, cursor, stop.offset, stop.expected, stop.trail))
            facts.message.append("; the line end before it was skipped");
        note_suggestion(tables, cursor, stop, facts);
    }
    return error_access::make(facts);
}

/// The grammar's name for a kind of token, or else its number.
constexpr void name_element(const flat_grammar& grammar, int kind, rejection& name) {
    for (const terminal& each : grammar.terminals) {
        if (each.kind != terminal_kind::element || each.code != kind || each.name.empty()) continue;
        name.append(each.name);
        return;
    }
    name.append("a token of kind ");
    append_integer(name, kind);
}

/// The terminal for this kind of token if an operator table has just refused it, or else `absent`.
constexpr int declined_element(const flat_grammar& grammar, const error_trail* trail, int kind) {
    for (int index = end_terminal + 1; trail && index < grammar.terminals.size; ++index)
        if (grammar.terminals.at[index].code == kind && trail->has_declined(index)) return index;
    return absent;
}

/// A syntax error in a sequence of tokens. `kind` is that of the token at the offset, unless the input has ended.
AUGUR_COLD AUGUR_NOINLINE constexpr parse_error make_element_error(const parse_tables& tables, const mismatch& stop,
                                                                   bool at_end, int kind) {
    error_facts facts{{.expected = names_of(tables.grammar.terminals, stop.expected)}};
    facts.position = element_position(stop.offset);
    begin_syntax_error(tables, stop, at_end, facts);
    if (facts.unclosed) facts.unclosed->position = element_position(facts.unclosed->position.offset);
    if (at_end) {
        facts.message.append(", found ");
        facts.message.append(end_of_input);
        return error_access::make(facts);
    }
    name_element(tables.grammar, kind, facts.found);
    if (const int declined = declined_element(tables.grammar, stop.trail, kind); declined != absent) {
        const std::string_view name = facts.found.message();
        word_obstacle(tables.grammar, {obstacle_kind::non_associative, declined, name.size()}, stop.expected, name,
                      facts.message);
        return error_access::make(facts);
    }
    facts.message.append(", found ");
    if (is_word_byte(facts.found.message()[0]))
        facts.message.append(facts.found.message());
    else
        facts.message.quote(facts.found.message());
    return error_access::make(facts);
}

constexpr error_kind kind_of_rejection(const rejection& why) {
    return why.out_of_range() ? error_kind::range : error_kind::rejected;
}

/// The refusal of an action, a custom token or the indentation.
AUGUR_COLD AUGUR_NOINLINE constexpr parse_error make_rejection_error(const source_position& position,
                                                                     const rejection& why) {
    return {kind_of_rejection(why), position, why};
}

/// Stands in for a syntax error whose explanation ran out of memory.
AUGUR_COLD AUGUR_NOINLINE constexpr parse_error make_unexplained_error(const source_position& position) {
    rejection why;
    why.append("the input is not valid here, and there is not enough memory to say why");
    return {error_kind::syntax, position, why};
}

/// The error of kind `depth` whose reason has `limit` between two texts.
AUGUR_COLD AUGUR_NOINLINE constexpr parse_error
make_limit_error(const source_position& position, std::string_view before, int limit, std::string_view after) {
    rejection why;
    why.append(before);
    append_integer(why, limit);
    why.append(after);
    return {error_kind::depth, position, why};
}

constexpr parse_error make_depth_error(const source_position& position, int max_depth) {
    return make_limit_error(position, "the input is nested deeper than the limit of ", max_depth,
                            " levels (max_depth)");
}

constexpr parse_error make_thread_stack_error(const source_position& position, int kib) {
    return make_limit_error(position, "the input is nested too deeply for the ", kib,
                            " KiB of stack that this thread has left");
}

constexpr parse_error make_chain_error(const source_position& position, int max_chain) {
    return make_limit_error(position, "this chain is longer than the limit of ", max_chain, " links (max_chain)");
}

} // namespace augur::detail
