// Skips one match at a time, to stop before an `over_skip` terminal or to run actions on what is skipped.
#pragma once

#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/followers.hpp>
#include <augur/detail/descent/match.hpp>
#include <augur/detail/descent/skip.hpp>
#include <augur/detail/descent/skip_action.hpp>
#include <augur/detail/lexer/skip_rounds.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace augur::detail {

/// `Stops` is one of the follower plan's `stop_sets`, or `absent`.
template <const auto& G, int Mode, int Stops, bool Acts> struct careful_skip {
    /// Returns false if a custom token or an action refused its input.
    AUGUR_INLINE static constexpr bool run(context<G>& shared, const char*& at, const char* end) {
        if (!can_skip(at, end)) return true;
        at = skip_all(at, end, shared, indices<facts::count>{});
        return shared.halt == halt_reason::none;
    }

private:
    using facts = skip_facts<G, Mode>;
    static constexpr const follower_plan& plan = followers_of<G>;
    static constexpr index_range stops = Stops == absent ? index_range{} : plan.stop_sets.at[Stops];

    struct skipped_text {
        const char* end;
        int entry; // in the grammar's `skipped`
    };

    AUGUR_INLINE static constexpr bool can_skip(const char* at, const char* end) {
        return at != end && in_set<facts::first_bytes>(static_cast<unsigned char>(*at));
    }

    template <int... Index>
    AUGUR_NOINLINE static constexpr const char* skip_all(const char* at, const char* end, context<G>& shared,
                                                         std::integer_sequence<int, Index...> /*skips*/) {
        while (can_skip(at, end) && !stops_at(shared, at, end, indices<stops.end - stops.begin>{})) {
            skipped_text longest{at, absent};
            (keep_if_longer<facts::range.begin + Index>(shared, at, end, longest), ...);
            if (longest.end == at || shared.halt != halt_reason::none) break;
            if constexpr (Acts) (act_if_taken<facts::range.begin + Index>(shared, at, end, longest), ...);
            at = longest.end;
        }
        return at;
    }

    template <int... Index>
    AUGUR_INLINE static constexpr bool stops_at([[maybe_unused]] context<G>& shared, [[maybe_unused]] const char* at,
                                                [[maybe_unused]] const char* end,
                                                std::integer_sequence<int, Index...> /*stops*/) {
        return (stop_matches<stops.begin + Index>(shared, at, end) || ...);
    }

    /// There is a byte at `at`.
    template <int Stop>
    AUGUR_INLINE static constexpr bool stop_matches(context<G>& shared, const char* at, const char* end) {
        constexpr follower_plan::stop stop = plan.stops.at[Stop];
        if (!in_set<lexicon_of<G>.lexemes.at[stop.terminal].first>(static_cast<unsigned char>(*at))) return false;
        if constexpr (stop.condition != absent)
            if (!follower_code<G>::template holds<stop.condition>(shared.followers)) return false;
        return match<G, stop.terminal, true, match_mode::tentative, false>(shared, at, end);
    }

    /// The length to which a stop cuts a run of `Terminal` short, or zero.
    template <int Terminal> static constexpr std::size_t cut_of(context<G>& shared, const char* at, const char* end) {
        constexpr lexeme lexical = lexicon_of<G>.lexemes.at[Terminal];
        constexpr int pattern = facts::grammar.terminals.at[Terminal].pattern;
        scan_memory* memory = nullptr;
        if constexpr (lexical.memory != absent) memory = &shared.memory[lexical.memory];
        const auto stops_here = [&shared, end](const char* place) {
            return stops_at(shared, place, end, indices<stops.end - stops.begin>{});
        };
        return find_cut(compact<automaton_of<G, pattern>>, compact<lexicon_of<G>>.round_ends.at + lexical.round_ends,
                        at, end, memory, stops_here);
    }

    template <int Entry>
    AUGUR_INLINE static constexpr void keep_if_longer(context<G>& shared, const char* at, const char* end,
                                                      skipped_text& longest) {
        constexpr int terminal = facts::grammar.skipped.at[Entry];
        std::size_t cut = 0;
        if constexpr (Stops != absent && lexicon_of<G>.lexemes.at[terminal].round_ends != absent)
            cut = cut_of<terminal>(shared, at, end);
        if (cut > 0)
            at += cut;
        else
            match<G, terminal, false, match_mode::skipping, false>(shared, at, end);
        if (at > longest.end) longest = {at, Entry};
    }

    template <int Entry>
    AUGUR_INLINE static constexpr void act_if_taken([[maybe_unused]] context<G>& shared,
                                                    [[maybe_unused]] const char* at, [[maybe_unused]] const char* end,
                                                    [[maybe_unused]] skipped_text taken) {
        if constexpr (constexpr int action = facts::grammar.skip_actions.at[Entry]; action != absent) {
            if (taken.entry != Entry) return;
            const source_span span{shared.origin + static_cast<std::size_t>(at - shared.begin),
                                   shared.origin + static_cast<std::size_t>(taken.end - shared.begin),
                                   {at, static_cast<std::size_t>(taken.end - at)}};
            run_skip_action<G, action>(*shared.state, span, shared.why);
            if (!shared.why) return;
            shared.halt = halt_reason::rejected;
            shared.stop = place_of(*shared.why, shared.begin, end, at);
        }
    }
};

} // namespace augur::detail
