// Explains a failed parse by running the input through the table-driven parser, without actions.
#pragma once

#include <augur/detail/descent/context.hpp>
#include <augur/detail/error/builder.hpp>
#include <augur/detail/machine/machine.hpp>
#include <augur/detail/platform/config.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// What a machine that has failed knows. Its frames describe the place unless a guard came farther.
template <class Machine> constexpr mismatch mismatch_of(const Machine& failed, std::size_t offset, error_trail& trail) {
    if (failed.farthest != offset) return {failed.farthest, failed.expected};
    return {offset, failed.expected, {failed.top().production, failed.top().at}, &trail};
}

/// While an indent or dedent is due, the cursor waits at the line end before the text that is at fault.
constexpr void pass_pending_gap(const indentation_state& layout, mismatch& stop) {
    if (layout.pending_gap() == 0) return;
    stop.offset += layout.pending_gap();
    stop.layout = layout.sees(terminal_kind::indent, nullptr, nullptr) ? "indent" : "dedent";
}

/// Runs the machine up to the mismatch. It is a function of its own so that the machine has left the stack before the
/// error is worded. The result points to `trail` and `expected`, which it fills in.
template <class Source>
AUGUR_COLD AUGUR_NOINLINE constexpr mismatch find_mismatch(const parse_tables& tables, Source& source, bool prefix,
                                                           error_trail& trail, word* expected) {
    machine replay(tables, source, trail, prefix);
    replay.run();
    unite(expected, replay.expected, tables.firsts.words);
    mismatch stop = mismatch_of(replay, source.offset(), trail);
    stop.expected = expected;
    return stop;
}

/// One function serves all grammars. It is a template only so that a program which never parses does not compile it.
/// A grammar with predicates passes the place and set that it `noted`, since they may answer differently now.
template <class Source = text_source>
AUGUR_COLD AUGUR_NOINLINE constexpr parse_error replay_text(const parse_tables& tables, std::string_view text,
                                                            scan_memory* memories, state_handle& state, bool prefix,
                                                            const mismatch& noted, bool has_noted) {
    Source source(tables, text, memories, state);
    error_trail trail(tables);
    word expected[max_set_words]{};
    mismatch stop = find_mismatch(tables, source, prefix, trail, expected);
    if (has_noted && stop.offset != noted.offset) stop = noted;
    if (has_noted) stop.expected = noted.expected;
    if (stop.offset == source.offset()) pass_pending_gap(source.layout(), stop);
    line_cursor cursor(text, tables.grammar.options.raw_bytes);
    return make_syntax_error(tables, cursor, stop);
}

template <class Token>
AUGUR_COLD AUGUR_NOINLINE constexpr parse_error replay_elements(const parse_tables& tables, const Token* tokens,
                                                                std::size_t size, bool prefix) {
    element_source source(tables, tokens, size);
    error_trail trail(tables);
    word expected[max_set_words]{};
    const mismatch stop = find_mismatch(tables, source, prefix, trail, expected);
    const bool at_end = stop.offset == size;
    return make_element_error(tables, stop, at_end, at_end ? 0 : static_cast<int>(tokens[stop.offset].kind));
}

constexpr parse_error explain_halt(const run_status& status, const grammar_options& options,
                                   const source_position& position) {
    if (status.halt == halt_reason::rejected) return make_rejection_error(position, *status.why);
    if (status.halt == halt_reason::too_deep) return make_depth_error(position, options.max_depth);
    if (status.halt == halt_reason::chain_too_long) return make_chain_error(position, options.max_chain);
    if (status.halt == halt_reason::over_stack_limit)
        return make_limit_error(position, "the input is nested too deeply for the stack limit of ",
                                options.max_stack_kib, " KiB (max_stack_kib)");
    return make_thread_stack_error(position, status.stack.room_in_kib());
}

/// The error of a parse that stopped at `stop`.
template <const auto& G>
AUGUR_COLD AUGUR_NOINLINE constexpr parse_error explain_failure(context<G>& shared, cursor<G> stop, cursor<G> end,
                                                                bool prefix) {
    constexpr const parse_tables& tables = replay_tables<G>;
    const grammar_options& options = tables.grammar.options;
    const auto offset = static_cast<std::size_t>(stop - shared.begin);
    const auto size = static_cast<std::size_t>(end - shared.begin);
    if constexpr (context<G>::features.element_node != absent) {
        if (shared.halt != halt_reason::none) return explain_halt(shared, options, element_position(offset));
        return replay_elements(tables, shared.begin, size, prefix);
    } else {
        const std::string_view text{shared.begin, size};
        if (shared.halt != halt_reason::none)
            return explain_halt(shared, options, line_cursor(text, options.raw_bytes).move_to(offset));
        mismatch noted;
        if constexpr (context<G>::features.predicates) noted = {shared.expected.offset, shared.expected.terminals};
        // The memories are large, and the parse has no more use for its own.
        scan_memory* memories = nullptr;
        if constexpr (context<G>::memories > 0) {
            memories = shared.memory;
            for (scan_memory& each : shared.memory) each.count = 0;
        }
        return replay_text(tables, text, memories, *shared.state, prefix, noted, context<G>::features.predicates);
    }
}

} // namespace augur::detail
