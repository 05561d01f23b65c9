// Explains a failed parse by running the input through the table-driven parser, without actions.
#pragma once

#include <augur/descent/context.hpp>
#include <augur/dsl/conversions.hpp>
#include <augur/table/error.hpp>
#include <augur/table/machine.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

constexpr void locate_error(std::string_view text, bool raw_bytes, error_facts& facts) {
    const char* at = text.data() + (raw_bytes ? 0 : byte_order_mark_size(text));
    const char* const stop = text.data() + facts.offset;
    const char* const end = text.data() + text.size();
    for (; at < stop; ++at) {
        if (*at == '\n' || (*at == '\r' && (at + 1 == end || at[1] != '\n'))) {
            ++facts.line;
            facts.column = 1;
        } else if (raw_bytes || (*at & 0xC0) != 0x80) {
            ++facts.column;
        }
    }
}

/// The first byte that is not UTF-8 where the error is, or inside a token that begins there; else `no_match`.
constexpr std::size_t find_bad_encoding(const parse_tables& tables, std::string_view text, std::size_t offset,
                                        const word* expected) {
    const flat_grammar& grammar = tables.grammar;
    const char* const at = text.data() + offset;
    const char* const end = text.data() + text.size();
    const auto is_bad = [end](const char* where) { return where != end && decode_utf8(where, end).size == 0; };
    if (grammar.options.raw_bytes) return no_match;
    if (is_bad(at)) return offset;
    for (const int index : grammar.patterns) {
        bool relevant = has_terminal(expected, index);
        for (const int skipped : grammar.skipped) relevant = relevant || skipped == index;
        if (!relevant || grammar.terminals.at[index].kind != terminal_kind::pattern) continue;
        const scan_outcome scanned = scan(*tables.automata[grammar.terminals.at[index].pattern], at, end);
        if (is_bad(scanned.stuck)) return static_cast<std::size_t>(scanned.stuck - text.data());
    }
    return no_match;
}

/// The longest of all the grammar's terminals at an offset, or else the word or character there.
constexpr std::string_view find_token(const parse_tables& tables, std::string_view text, std::size_t offset) {
    const char* const at = text.data() + offset;
    const char* const end = text.data() + text.size();
    if (at == end) return {};
    const int character = tables.grammar.options.raw_bytes ? 1 : decode_utf8(at, end).size;
    const char* last = at + (character > 0 ? character : 1);
    while (last != end && is_word_byte(*at) && is_word_byte(*last)) ++last;
    for (const terminal& each : tables.grammar.terminals)
        if (each.kind == terminal_kind::literal && starts_with(at, end, each.text, each.ignore_case) &&
            at + each.text.size() > last)
            last = at + each.text.size();
    return {at, static_cast<std::size_t>(last - at)};
}

constexpr error_facts syntax_error(const parse_tables& tables, std::string_view text, std::size_t offset,
                                   const word* expected) {
    error_facts facts{.offset = offset,
                      .expected = {tables.grammar.terminals, expected},
                      .found = rejection{},
                      .reason = rejection{}};
    if (const std::size_t bad = find_bad_encoding(tables, text, offset, expected); bad != no_match) {
        facts.kind = error_kind::encoding;
        facts.offset = bad;
        facts.reason = reject("the input is not valid UTF-8");
    }
    facts.found.append(find_token(tables, text, facts.offset));
    return facts;
}

constexpr error_facts halt_error(const run_status& status, const grammar_options& options, std::size_t offset) {
    error_facts facts{
        .kind = error_kind::depth, .offset = offset, .expected = {}, .found = rejection{}, .reason = rejection{}};
    if (status.halt == halt_reason::rejected) {
        facts.kind = status.why->out_of_range() ? error_kind::range : error_kind::rejected;
        facts.reason = *status.why;
    } else if (status.halt == halt_reason::too_deep) {
        facts.reason.append("the input is nested deeper than the limit of ");
        append_integer(facts.reason, options.max_depth);
        facts.reason.append(" levels (max_depth)");
    } else {
        facts.reason.append("the input is nested too deeply for the stack limit of ");
        append_integer(facts.reason, options.max_stack_kib);
        facts.reason.append(" KiB (max_stack_kib)");
    }
    return facts;
}

/// The error of a parse that stopped at `stop`.
template <const auto& G>
[[gnu::cold]] AUGUR_NOINLINE constexpr parse_error explain_failure(context<G>& shared, cursor<G> stop, cursor<G> end,
                                                                   bool prefix) {
    constexpr const parse_tables& tables = replay_tables<G>;
    const auto offset = static_cast<std::size_t>(stop - shared.begin);
    const auto size = static_cast<std::size_t>(end - shared.begin);
    no_observer nobody;
    if constexpr (context<G>::features.element_node >= 0) {
        error_facts facts = halt_error(shared, tables.grammar.options, offset);
        if (shared.halt == halt_reason::none) {
            element_source source(tables, shared.begin, size);
            machine replay(tables, source, nobody, prefix);
            replay.run();
            facts = {.offset = replay.farthest,
                     .expected = {tables.grammar.terminals, replay.expected},
                     .found = rejection{},
                     .reason = rejection{}};
            for (const terminal& each : tables.grammar.terminals)
                if (facts.offset < size && each.kind == terminal_kind::element &&
                    each.code == static_cast<int>(shared.begin[facts.offset].kind))
                    facts.found.append(each.name);
        }
        facts.column = facts.offset + 1;
        return parse_error(facts);
    } else {
        const std::string_view text{shared.begin, size};
        error_facts facts = halt_error(shared, tables.grammar.options, offset);
        if (shared.halt == halt_reason::none) {
            if constexpr (context<G>::features.predicates) {
                facts = syntax_error(tables, text, shared.expected.offset, shared.expected.terminals);
            } else {
                scan_memory memories[unsigned{context<G>::memories + 1}];
                text_source source(tables, text, memories, *shared.state);
                machine replay(tables, source, nobody, prefix);
                replay.run();
                const std::size_t gap = replay.farthest == source.offset() ? source.layout().pending_gap() : 0;
                facts = syntax_error(tables, text, replay.farthest + gap, replay.expected);
            }
        }
        locate_error(text, tables.grammar.options.raw_bytes, facts);
        return parse_error(facts);
    }
}

} // namespace augur::detail
