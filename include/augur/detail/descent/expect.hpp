// Consumes a terminal that a production requires, and does the bookkeeping that goes with it.
#pragma once

#include <augur/detail/descent/careful_skip.hpp>
#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/match.hpp>
#include <augur/detail/descent/skip.hpp>

#include <cstddef>

namespace augur::detail {

/// Runs `step(at, end, skip, why)` of the indentation state.
template <bool WithValues = false, const auto& G, class Step>
constexpr bool move_layout(registers<G>& parser, const Step& step) {
    context<G>& shared = *parser.shared;
    const char* const end = parser.end;
    const auto skip_blanks = [&shared, end](const char* at) {
        constexpr int mode = written_grammar<G>.default_mode;
        if constexpr (WithValues && context<G>::features.skip_actions && mode != no_skipping)
            careful_skip<G, mode, absent, true>::run(shared, at, end);
        else
            skip<G, mode, false>(shared, at, end);
        return at;
    };
    const char* at = parser.at;
    const bool moved = step(at, end, skip_blanks, shared.why);
    parser.at = at;
    if (!moved && shared.halt == halt_reason::none) {
        shared.halt = halt_reason::rejected;
        shared.stop = at;
    }
    return moved;
}

/// Moves past the terminal, or fails the production. With `Resumes`, the table machine goes on after a failure.
template <const auto& G, int Terminal, bool Known, bool Inline, bool ActsOnSkips, bool Resumes>
AUGUR_INLINE constexpr bool expect(registers<G>& parser) {
    constexpr grammar_features features = context<G>::features;
    constexpr terminal_kind kind = written_grammar<G>.terminals.at[Terminal].kind;
    constexpr match_mode mode =
        features.backtracks || features.guards || Resumes ? match_mode::tentative : match_mode::required;
    [[maybe_unused]] const cursor<G> begin = parser.at;
    if (!match<G, Terminal, Known, mode, Inline>(*parser.shared, parser.at, parser.end)) {
        if constexpr (features.predicates)
            if (parser.shared->expected.reach(static_cast<std::size_t>(parser.at - parser.shared->begin)))
                add_terminal(parser.shared->expected.terminals, Terminal);
        return false;
    }
    if constexpr (constexpr terminal_role role = written_grammar<G>.terminals.at[Terminal].role; gives_size(role))
        parser.shared->size.left = size_given_by(role, {begin, static_cast<std::size_t>(parser.at - begin)});
    if constexpr (is_layout(kind))
        return move_layout<ActsOnSkips>(
            parser, [&layout = parser.shared->layout](auto&... rest) { return layout.consume(kind, rest...); });
    return true;
}

} // namespace augur::detail
