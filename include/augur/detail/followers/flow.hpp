// Traces the followers that decisions ask about back through the calls that supply them.
#pragma once

#include <augur/detail/analysis/uses.hpp>
#include <augur/detail/followers/matcher.hpp>
#include <augur/detail/followers/plan.hpp>
#include <augur/detail/rewrite/doubt.hpp>

namespace augur::detail {

class follower_flow {
public:
    /// A call of a nonterminal that wants followers, and what the rest of the production does to them.
    struct call {
        int caller = 0;
        int callee = 0;
        int at = absent;      // the symbol; `absent` for the call of a probe as a guard
        bool inherits = true; // the rest can be empty
        list<word> certain;   // the followers that the rest can start with
        list<follower_plan::shift> shifts;
        int predicate = absent; // the production whose guard it is; nothing has to follow that
    };

    const int words;
    list<word> wanted; // a row by nonterminal
    list<call> calls;  // roughly from the decisions towards the start rule

    constexpr follower_flow(const analysed_grammar& analysed, const list<follower_test>& tests)
        : words(analysed.firsts.words + (analysed.grammar.long_followers.size + 63) / 64),
          wanted(analysed.grammar.nonterminals.size * words), analysed_(analysed), grammar_(analysed.grammar),
          uses_(analysed), matcher_(analysed), calls_of_(analysed.grammar.nonterminals.size),
          guarded_by_(analysed.grammar.nonterminals.size, analysed.grammar.productions.size) {
        for (const production& rule : grammar_.productions)
            if (rule.owner != absent && rule.guard != absent &&
                (serves_guards(grammar_.nonterminals.at[rule.guard].kind) ||
                 grammar_.nonterminals.at[rule.owner].kind == nonterminal_kind::predicate))
                guarded_by_.connect(rule.guard, rule.owner);
        ask(tests);
    }

    /// Sets `wanted` to what these tests need.
    constexpr void ask(const list<follower_test>& tests) {
        for (word& each : wanted) each = 0;
        list<int> work;
        list<bool> waiting(grammar_.nonterminals.size);
        for (const follower_test& test : tests) {
            add_terminal(wanted.at + test.owner * words, test.follower);
            if (!waiting.at[test.owner]) work.push(test.owner);
            waiting.at[test.owner] = true;
        }
        for (int next = 0; next < work.size; ++next) {
            const int callee = work.at[next];
            waiting.at[callee] = false;
            const index_range found = calls_of(callee);
            for (int index = found.begin; index != found.end; ++index) {
                const int caller = calls.at[index].caller;
                if (!pass_up(calls.at[index]) || waiting.at[caller]) continue;
                work.push(caller);
                waiting.at[caller] = true;
            }
        }
    }

    /// A row by nonterminal: the wanted followers that may be missing in some use of it. The others can always come.
    [[nodiscard]] constexpr list<word> find_uncertain() const {
        list<word> uncertain(wanted.size);
        list<word> missing(words);
        for (bool grew = true; grew;) {
            grew = false;
            for (int index = calls.size - 1; index >= 0; --index) {
                const call& each = calls.at[index];
                const word* const above = uncertain.at + each.caller * words;
                for (int i = 0; i < words; ++i)
                    missing.at[i] = wanted.at[each.callee * words + i] & ~each.certain.at[i] &
                                    (each.inherits ? above[i] : ~word{0});
                for (const follower_plan::shift& shift : each.shifts)
                    if (!has_terminal(above, shift.from)) remove_terminal(missing.at, shift.to);
                for (int i = 0; i < words; ++i) {
                    grew = grew || (missing.at[i] & ~uncertain.at[each.callee * words + i]) != 0;
                    uncertain.at[each.callee * words + i] |= missing.at[i];
                }
            }
        }
        return uncertain;
    }

private:
    struct known_calls {
        index_range range;
        bool is_known = false;
    };

    /// Makes the caller want what it has to pass on. Returns whether that is news to it.
    constexpr bool pass_up(const call& each) {
        word* const above = wanted.at + each.caller * words;
        const word* const below = wanted.at + each.callee * words;
        bool grew = false;
        for (int i = 0; each.inherits && i < words; ++i) {
            const word passed = below[i] & ~each.certain.at[i];
            grew = grew || (passed & ~above[i]) != 0;
            above[i] |= passed;
        }
        for (const follower_plan::shift& shift : each.shifts) {
            if (!has_terminal(below, shift.to) || has_terminal(above, shift.from)) continue;
            add_terminal(above, shift.from);
            grew = true;
        }
        return grew;
    }

    constexpr index_range calls_of(int callee) {
        if (calls_of_.at[callee].is_known) return calls_of_.at[callee].range;
        const int begin = calls.size;
        for (int e = uses_.of.head.at[callee]; e != graph::no_edge; e = uses_.of.edges.at[e].next)
            calls.push(describe(callee, uses_.uses.at[uses_.of.edges.at[e].target]));
        for (int e = guarded_by_.head.at[callee]; e != graph::no_edge; e = guarded_by_.edges.at[e].next) {
            const int caller = guarded_by_.edges.at[e].target;
            const nonterminal& user = grammar_.nonterminals.at[caller];
            const bool is_predicate = user.kind == nonterminal_kind::predicate;
            calls.push(
                {caller, callee, absent, !is_predicate, list<word>(words), {}, is_predicate ? user.begin : absent});
        }
        calls_of_.at[callee] = {{begin, calls.size}, true};
        return {begin, calls.size};
    }

    constexpr call describe(int callee, const nonterminal_uses::use& use) {
        const production& rule = grammar_.productions.at[use.production];
        call made{rule.owner, callee, use.at, true, list<word>(words), {}};
        // A probe's tests are all about what follows its decision.
        if (grammar_.nonterminals.at[rule.owner].kind == nonterminal_kind::probe) return made;
        made.inherits = analysed_.firsts.add_first(grammar_.symbols.at + use.at + 1, grammar_.symbols.at + rule.end,
                                                   made.certain.at);
        for (int index = 0; index < grammar_.long_followers.size; ++index) {
            if (!has_terminal(made.certain.at, grammar_.long_followers.at[index].terminal)) continue;
            const int follower = grammar_.first_long_follower() + index;
            const int length = matcher_.length_of(follower);
            const unsigned lengths = matcher_.match(use.at + 1, rule.end, follower);
            if ((lengths >> length & 1) != 0) {
                add_terminal(made.certain.at, follower);
                continue;
            }
            for (int done = 1; done < length; ++done)
                if ((lengths >> done & 1) != 0) made.shifts.push({follower, matcher_.rest_of(follower, done)});
        }
        return made;
    }

    const analysed_grammar& analysed_;
    const flat_grammar& grammar_;
    nonterminal_uses uses_;
    follower_matcher matcher_;
    list<known_calls> calls_of_; // by nonterminal
    graph guarded_by_;           // from a probe to the nonterminals that run it as a guard
};

} // namespace augur::detail
