// Of all the conflicts and ties of a grammar, keeps one for each cause.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/diagnostics/use_walker.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// How many errors one grammar may give in one compile.
inline constexpr int most_reported_faults = 5;

/// Whether other faults can be reported with this one. Any other kind may be what causes them.
constexpr bool is_local_doubt(fault_kind kind) {
    return is_conflict(kind) || kind == fault_kind::character_conflict || kind == fault_kind::token_tie;
}

/// Takes faults one by one, and keeps those that do not echo an earlier one.
class cause_collector {
public:
    list<fault> causes;

    constexpr cause_collector(const analysed_grammar& parser, const first_facts& written_firsts)
        : analysed_(parser), parser_(parser.grammar), written_firsts_(written_firsts), uses_(parser),
          blamed_by_(uses_.source_count()), holds_cause_(parser_.nonterminals.size) {}

    /// The search also ends before it would pass a compiler's step limit. What it leaves shows in the next compile.
    [[nodiscard]] constexpr bool is_done() const {
        return causes.size == most_reported_faults || effort_ + uses_.effort > most_effort;
    }

    constexpr void add(const fault& found) {
        effort_ += effort_per_fault;
        if (!is_local_doubt(found.kind)) return;
        for (const fault& known : causes)
            if (repeats(found, known)) return;
        if (lies_in_used_rule(found) && holds_cause_.at[found.nonterminal]) return;
        if (found.kind == fault_kind::first_follow && !blame_sources(found)) return;
        if (found.kind != fault_kind::token_tie) uses_.mark_users(found.nonterminal, holds_cause_);
        causes.push(found);
    }

private:
    // In the walker's unit, a use that it looks at.
    static constexpr int effort_per_fault = 10;
    static constexpr int most_effort = 4000;

    [[nodiscard]] constexpr int origin_of(int production) const { return parser_.productions.at[production].origin; }

    /// One alternative with two readings has met the doubt of something that it uses.
    [[nodiscard]] constexpr bool lies_in_used_rule(const fault& found) const {
        if (found.kind == fault_kind::token_tie) return false;
        if (parser_.nonterminals.at[found.nonterminal].stuck.is_echo()) return true;
        return found.kind != fault_kind::first_follow && origin_of(found.production) == origin_of(found.other);
    }

    /// The rewrite of left recursion spreads the decisions of a cycle over all its tails.
    [[nodiscard]] constexpr bool continue_one_cycle(const nonterminal& one, const nonterminal& other) const {
        return one.kind == nonterminal_kind::tail && other.kind == nonterminal_kind::tail &&
               written_firsts_.same_cycle(parser_.rules.at[one.rule].nonterminal,
                                          parser_.rules.at[other.rule].nonterminal);
    }

    /// Rewrites and skip modes copy a decision, or one alternative of it. A token that is too wide ties with many.
    [[nodiscard]] constexpr bool repeats(const fault& found, const fault& known) const {
        if (found.kind == fault_kind::token_tie || known.kind == fault_kind::token_tie)
            return found.kind == known.kind && (found.terminal == known.terminal || found.terminal == known.other ||
                                                found.other == known.terminal || found.other == known.other);
        const nonterminal& one = parser_.nonterminals.at[found.nonterminal];
        const nonterminal& other = parser_.nonterminals.at[known.nonterminal];
        if (one.node == other.node || continue_one_cycle(one, other)) return true;
        // The automata of one rule read the same stretches, and so fail together.
        if (found.kind == fault_kind::character_conflict && one.rule == other.rule) return true;
        return origin_of(found.production) != absent && origin_of(found.production) == origin_of(known.production);
    }

    /// The tokens that can both go on and follow.
    [[nodiscard]] constexpr list<word> contested_in(const fault& conflict) const {
        const word* const starts = analysed_.firsts.of_production(conflict.production);
        const word* const followers = analysed_.follows.of(conflict.nonterminal);
        list<word> both(analysed_.firsts.words);
        for (int i = 0; i < both.size; ++i) both.at[i] = starts[i] & followers[i];
        return both;
    }

    /// A missing separator lets one token follow many decisions. Returns false if that has been reported.
    constexpr bool blame_sources(const fault& conflict) {
        const list<word> contested = contested_in(conflict);
        const list<int> sources = uses_.sources_of(conflict.nonterminal, contested.at);
        unsigned on_same_token = 0;
        for (int i = 0; i < causes.size; ++i) {
            if (causes.at[i].kind != fault_kind::first_follow) continue;
            const list<word> earlier = contested_in(causes.at[i]);
            if (first_common(earlier.at, contested.at, contested.size) != absent) on_same_token |= 1U << i;
        }
        for (const int each : sources)
            if ((blamed_by_.at[each] & on_same_token) != 0) return false;
        for (const int each : sources) blamed_by_.at[each] |= 1U << causes.size;
        return true;
    }

    const analysed_grammar& analysed_;
    const flat_grammar& parser_;
    const first_facts& written_firsts_;
    use_walker uses_;
    list<unsigned> blamed_by_; // by source: a bit for each of `causes`
    list<bool> holds_cause_;   // by nonterminal: it uses a decision of `causes`
    int effort_ = 0;
};

/// The first fault, and the later ones that have a cause of their own.
constexpr list<fault> find_causes(const analysed_grammar& parser, const first_facts& written_firsts,
                                  const list<fault>& conflicts, const list<fault>& ties) {
    cause_collector collector(parser, written_firsts);
    for (int i = 0; i < conflicts.size && !collector.is_done(); ++i) collector.add(conflicts.at[i]);
    for (int i = 0; i < ties.size && !collector.is_done(); ++i) collector.add(ties.at[i]);
    return static_cast<list<fault>&&>(collector.causes);
}

} // namespace augur::detail
