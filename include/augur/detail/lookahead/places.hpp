// Every place that a parser can reach from a decision, as a nondeterministic automaton that is built on demand.
#pragma once

#include <augur/detail/analysis/calls.hpp>
#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/support/growing_index.hpp>

#include <cstdint>

namespace augur::detail {

/// The steps that the automaton of one decision may take to build. The compilers' budgets allow no more.
inline constexpr int automaton_step_limit = 36'000;

/// What the automata of all decisions in a grammar share.
struct call_facts {
    const analysed_grammar& analysed;
    return_sites returns;
    list<bool> nests;   // by nonterminal; see `find_nesting`
    list<bool> is_unit; // by nonterminal: it is read in one step, like a terminal
    /// How often a call may be in progress at once before the places forget where they came from.
    int exact_recursions = 1;
};

/// A place is a position in a production, with the calls in progress since the decision and the context that it has
/// assumed. The context is the list of sites to which it has returned past the end of the decision. So two ways to
/// reach the same place have the same future, in whichever use of the decision the parser really is.
///
/// Recursion would make the places endless. A place that recurs too deeply forgets both calls and context, and may
/// then return anywhere. That widens the language to a regular one.
class place_graph {
public:
    struct place {
        int at = 0;
        int end = 0;
        int owner = 0;  // of the production
        int offset = 0; // characters of a literal that have been read
        int caller = absent;
        int context = 0;
        std::uint64_t shape = 0; // equal for places that differ only in how their context came about
        int seen_in = 0;         // the last closure that passed it
    };

    struct context {
        int owner = 0; // whose end leads to the next site
        int site = absent;
        int before = absent;
        bool is_forgotten = false;
        bool is_nullable = true; // all of its sites are
    };

    /// The places that read next, after some step. They are incomplete once `effort` is past the limit.
    struct closure {
        index_range readers;
        bool decides_again = false; // the way there passes the decision
    };

    static constexpr int own_context = 0;

    list<place> places;
    list<context> contexts;
    list<int> readers;
    int effort = 0;

    constexpr place_graph(call_facts& facts, int decision)
        : contexts(1, {decision}), facts_(facts), grammar_(facts.analysed.grammar), decision_(decision) {}

    constexpr closure start(int production) {
        const struct production& rule = grammar_.productions.at[production];
        return close(rule.begin, {.end = rule.end, .owner = rule.owner, .context = own_context});
    }

    /// After the whole symbol at a place.
    constexpr closure after_symbol(int reader) { return close(places.at[reader].at + 1, places.at[reader]); }

    /// After a character of a literal that has more.
    constexpr closure after_character(int reader) {
        place next = places.at[reader];
        ++next.offset;
        readers.push(find_or_add(next));
        return {{readers.size - 1, readers.size}};
    }

    /// Whether no use of the decision fits both contexts, so that a copy of it for each use would tell them apart.
    [[nodiscard]] constexpr bool exclude_each_other(int one, int other) const {
        if (contexts.at[one].is_forgotten || contexts.at[other].is_forgotten) return false;
        // A context is made after the one that it extends.
        int later = one > other ? one : other;
        const int earlier = one > other ? other : one;
        while (later > earlier) later = contexts.at[later].before;
        return later != earlier;
    }

    /// The same place as if the decision had not ended on the way to it.
    constexpr int in_own_context(int index) {
        place moved = places.at[index];
        if (moved.caller != absent) moved.caller = in_own_context(moved.caller);
        moved.context = own_context;
        return find_or_add(moved);
    }

private:
    /// Finding a place costs about as much as this many steps of the subset construction.
    static constexpr int steps_per_place = 6;

    // The keys of places and contexts share one table.
    enum class key_kind : unsigned char { called, outermost, context, forgotten };

    static constexpr std::uint64_t key_of(key_kind kind, int symbol, int offset, int link) {
        return std::uint64_t{static_cast<unsigned>(kind)} << 62 | std::uint64_t{static_cast<unsigned>(symbol)} << 40 |
               std::uint64_t{static_cast<unsigned>(offset)} << 20 | static_cast<unsigned>(link);
    }

    constexpr int find_or_add(const place& wanted) {
        const bool is_called = wanted.caller != absent;
        const std::uint64_t key = is_called ? key_of(key_kind::called, wanted.at, wanted.offset, wanted.caller)
                                            : key_of(key_kind::outermost, wanted.at, wanted.offset, wanted.context);
        const int found = known_.find_or_store(key, places.size);
        effort += steps_per_place;
        if (found != places.size) return found;
        const std::uint64_t below =
            is_called ? places.at[wanted.caller].shape : static_cast<unsigned>(contexts.at[wanted.context].owner);
        return places.push({wanted.at, wanted.end, wanted.owner, wanted.offset, wanted.caller, wanted.context,
                            mixed(below, key_of(key_kind::called, wanted.at, wanted.offset, 0))});
    }

    constexpr int forgotten_context(int owner, bool is_nullable) {
        const int found =
            known_.find_or_store(key_of(key_kind::forgotten, 0, is_nullable ? 1 : 0, owner), contexts.size);
        return found != contexts.size
                   ? found
                   : contexts.push({.owner = owner, .is_forgotten = true, .is_nullable = is_nullable});
    }

    constexpr int context_after(int before, const return_sites::site& site) {
        const bool is_nullable = contexts.at[before].is_nullable && site.is_nullable;
        int repeats = 0;
        for (int each = before; each != absent; each = contexts.at[each].before)
            repeats += contexts.at[each].site == site.at ? 1 : 0;
        // A site that can be passed in no time would otherwise come up in every order with the others.
        const int allowed = site.is_nullable ? 1 : facts_.exact_recursions;
        if (contexts.at[before].is_forgotten || repeats >= allowed) return forgotten_context(site.owner, is_nullable);
        effort += steps_per_place;
        const int found = known_.find_or_store(key_of(key_kind::context, site.at, 0, before), contexts.size);
        return found != contexts.size ? found : contexts.push({site.owner, site.at, before, false, is_nullable});
    }

    constexpr void visit(int index) {
        if (places.at[index].seen_in == round_) return;
        places.at[index].seen_in = round_;
        work_.push(index);
    }

    /// Goes on at symbol `at` of the production that `from` is in.
    constexpr void go_to(int at, const place& from) {
        while (at != from.end && grammar_.symbols.at[at].kind == symbol_kind::marker) ++at;
        if (at != from.end) return visit(find_or_add({at, from.end, from.owner, 0, from.caller, from.context}));
        if (from.caller != absent) return visit(from.caller);
        const index_range sites = facts_.returns.of(contexts.at[from.context].owner);
        for (int index = sites.begin; index != sites.end; ++index) {
            const return_sites::site site = facts_.returns.sites.at[index];
            visit(find_or_add({site.at, site.end, site.owner, 0, absent, context_after(from.context, site)}));
        }
    }

    /// The place to which the call at `from` returns. It is `from`'s own caller for a call in last place.
    constexpr place inside_call(const place& from, int callee) {
        const int rest = past_markers(grammar_, from.at + 1, from.end);
        if (rest == from.end) return {.owner = callee, .caller = from.caller, .context = from.context};
        place back{rest, from.end, from.owner, 0, from.caller, from.context};
        int repeats = 0;
        for (int each = from.caller; facts_.nests.at[callee] && each != absent; each = places.at[each].caller)
            repeats += places.at[each].at == rest ? 1 : 0;
        if (repeats >= facts_.exact_recursions) {
            back.caller = absent;
            back.context = forgotten_context(from.owner, /*is_nullable=*/false);
        }
        return {.owner = callee, .caller = find_or_add(back), .context = back.context};
    }

    constexpr closure close(int at, place from) {
        closure made{{readers.size, 0}};
        ++round_;
        go_to(at, from);
        while (work_.size > 0 && effort <= automaton_step_limit) {
            const int index = work_.pop();
            const symbol& item = grammar_.symbols.at[places.at[index].at];
            if (item.kind == symbol_kind::terminal || facts_.is_unit.at[item.index]) {
                readers.push(index);
                continue;
            }
            if (item.index == decision_) made.decides_again = true;
            place inside = inside_call(place(places.at[index]), item.index);
            const nonterminal& callee = grammar_.nonterminals.at[item.index];
            for (int each = callee.begin; each != callee.end; ++each) {
                inside.end = grammar_.productions.at[each].end;
                go_to(grammar_.productions.at[each].begin, inside);
            }
        }
        work_.size = 0;
        made.readers.end = readers.size;
        return made;
    }

    call_facts& facts_;
    const flat_grammar& grammar_;
    int decision_;
    growing_index known_;
    list<int> work_;
    int round_ = 0;
};

} // namespace augur::detail
