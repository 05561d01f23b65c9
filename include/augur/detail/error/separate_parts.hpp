// Finds an error's offset, line, kind and explanation apart, so that a program links only the code for what it reads.
//
// All four are found at once, while the input is there, and the error is plain data. Where the optimiser sees that a
// part is never read, it drops the call. An error that leaves its sight is complete.
#pragma once

#include <augur/detail/descent/context.hpp>
#include <augur/detail/error/builder.hpp>
#include <augur/detail/error/error_slot.hpp>
#include <augur/detail/error/replay.hpp>
#include <augur/detail/platform/droppable_call.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// The caller's frame holds the context, so a large one would cost stack for as long as the caller runs.
inline constexpr std::size_t largest_context_in_caller = 4096;

/// The replay of a predicate or a custom token runs the user's code, which may have effects or throw.
template <const auto& G>
inline constexpr bool can_drop_explanation = !context<G>::features.predicates && !context<G>::features.custom_tokens &&
                                             sizeof(context<G>) <= largest_context_in_caller;

/// Whether a scan can get stuck past the end of its match, as inside a string.
constexpr bool can_break_off(const automaton& machine) {
    for (const automaton_edge& each : machine.edges)
        if (!machine.states.at[each.target].accepting) return true;
    return machine.context_states > 0;
}

/// Whether every error lies just where the generated parser stops. Otherwise only the replay knows its offset: a guard
/// or a lookahead automaton may have come farther, a pending indent moves it to the next line, and an expected token
/// that breaks off at a byte that is not UTF-8 moves it to that byte.
constexpr bool fails_where_it_stops(const flat_grammar& grammar, automata_view automata) {
    if (grammar.features.guards || grammar.options.characters || grammar.features.indentation) return false;
    if (grammar.options.raw_bytes) return true;
    for (int pattern = 0; pattern < grammar.patterns.size; ++pattern)
        if (can_break_off(*automata[pattern])) return false;
    return true;
}

/// A parse that has failed.
template <const auto& G> struct stopped_parse {
    static constexpr bool is_text = context<G>::features.element_node == absent;
    static constexpr bool raw_bytes = written_grammar<G>.options.raw_bytes;

    context<G>& shared;
    cursor<G> stop;
    cursor<G> end;
    bool prefix;

    [[nodiscard]] AUGUR_INLINE std::size_t offset() const { return static_cast<std::size_t>(stop - shared.begin); }
    [[nodiscard]] std::string_view text() const { return {shared.begin, static_cast<std::size_t>(end - shared.begin)}; }
};

template <const auto& G> source_position position_of_stop(const stopped_parse<G>& failed) {
    if constexpr (stopped_parse<G>::is_text)
        return line_cursor(failed.text(), stopped_parse<G>::raw_bytes).move_to(failed.offset());
    else
        return element_position(failed.offset());
}

template <const auto& G> error_kind kind_of_stop(const stopped_parse<G>& failed) {
    if (failed.shared.halt == halt_reason::rejected) return kind_of_rejection(*failed.shared.why);
    if (failed.shared.halt != halt_reason::none) return error_kind::depth;
    if constexpr (stopped_parse<G>::is_text && !stopped_parse<G>::raw_bytes)
        if (has_encoding_fault(line_cursor(failed.text()), failed.offset())) return error_kind::encoding;
    return error_kind::syntax;
}

/// A call that may be dropped cannot throw, so the error itself says if the memory for deep input is refused.
template <const auto& G> parse_error explanation_of_stop(const stopped_parse<G>& failed) {
#if defined(__cpp_exceptions)
    try {
        return explain_failure<G>(failed.shared, failed.stop, failed.end, failed.prefix);
    } catch (...) {
        return make_unexplained_error(position_of_stop(failed));
    }
#else
    return explain_failure<G>(failed.shared, failed.stop, failed.end, failed.prefix);
#endif
}

template <const auto& G> AUGUR_INLINE void put_error_in_parts(error_slot& error, const stopped_parse<G>& failed) {
    result_room<parse_error> for_explanation; // NOLINT(*-member-init): the call fills it
    const parse_error& explained = call_if_needed<explanation_of_stop<G>>(failed, for_explanation);
    if constexpr (fails_where_it_stops(parser_grammar<G>, automata_of<G>)) {
        result_room<error_kind> for_kind{};
        result_room<source_position> for_position{};
        const error_kind kind = call_if_needed<kind_of_stop<G>>(failed, for_kind);
        const source_position& position = call_if_needed<position_of_stop<G>>(failed, for_position);
        error.put_parts(kind, {failed.offset(), position.line, position.column}, explained);
    } else {
        error.put_parts(explained.kind(), explained.position(), explained);
    }
}

/// A function of its own, so that an unoptimised `put_error` has no room for a second error on its stack.
template <const auto& G> constexpr void put_constant_error(error_slot& error, const stopped_parse<G>& failed) {
    error.put(explain_failure<G>(failed.shared, failed.stop, failed.end, failed.prefix));
}

/// Makes the same error as `explain_failure`. Requires `can_drop_explanation<G>`.
template <const auto& G> AUGUR_INLINE constexpr void put_error(error_slot& error, const stopped_parse<G>& failed) {
    if (AUGUR_IS_CONSTANT_EVALUATED())
        put_constant_error(error, failed);
    else
        put_error_in_parts(error, failed);
}

} // namespace augur::detail
