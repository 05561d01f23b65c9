// A bounded search for proof that a conflict is an ambiguity.
#pragma once

#include <augur/detail/analysis/sets.hpp>
#include <augur/detail/diagnostics/derivation.hpp>
#include <augur/detail/diagnostics/shortest_input.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// Runs two parsers side by side, breadth first, each having taken one of two productions. If their stacks ever
/// become the same, whatever completes the input has two trees. Ambiguity is undecidable, so failure proves nothing.
class ambiguity_search {
public:
    constexpr ambiguity_search(const flat_grammar& grammar, const first_facts& firsts)
        : grammar_(grammar), firsts_(firsts), next_(firsts.words), stacks_(grammar) {}

    constexpr bool proves(const shortest_inputs::route& context, int one, int other) {
        const int below = stacks_.after(context);
        return search({{stacks_.expanded(one, below), stacks_.expanded(other, below)}});
    }

    /// Whether production `one` can match all of the start of what `other` matches, so that trying it first hides that.
    constexpr bool proves_prefix(int one, int other) {
        seeks_prefix_ = true;
        steps_ = step_limit / 2; // two of these share a compiler's budget
        return search({{stacks_.expanded(one, bottom), stacks_.expanded(other, bottom)}});
    }

    /// After a proof: what parser 0 or 1 expanded after its first production, the last one first.
    [[nodiscard]] constexpr list<expansion> expansions_of(int side) const {
        list<expansion> found;
        for (int at = current_; at != 0; at = pairs_.at[at].parent)
            if (pairs_.at[at].side == side) found.push(pairs_.at[at].step);
        return found;
    }

private:
    static constexpr int bottom = shared_stacks::bottom;
    static constexpr int step_limit = 1200;

    struct stack_pair {
        int stack[2] = {};
        int parent = absent;
        int side = 0; // that took `step` to get here
        expansion step = {};
    };

    constexpr bool search(const stack_pair& start) {
        pairs_.push(start);
        for (; current_ < pairs_.size && steps_ < step_limit; ++current_)
            if (advance(pairs_.at[current_])) return true;
        return false;
    }

    /// Returns whether the stacks meet. If not, it queues the ways to go on.
    constexpr bool advance(stack_pair pair) {
        while (pair.stack[0] != pair.stack[1]) {
            ++steps_;
            if (seeks_prefix_ && pair.stack[0] == bottom) return true;
            if (pair.stack[0] == bottom || pair.stack[1] == bottom || steps_ > step_limit) return false;
            const symbol& a = grammar_.symbols.at[stacks_.frames.at[pair.stack[0]].at];
            const symbol& b = grammar_.symbols.at[stacks_.frames.at[pair.stack[1]].at];
            if (a.kind != b.kind || a.index != b.index) {
                if (a.kind == symbol_kind::nonterminal &&
                    (b.kind == symbol_kind::terminal || firsts_.height.at[a.index] > firsts_.height.at[b.index]))
                    expand(a.index, pair, 0);
                else if (b.kind == symbol_kind::nonterminal)
                    expand(b.index, pair, 1);
                return false;
            }
            for (int& each : pair.stack) each = stacks_.popped(each);
            ++pair.step.popped;
        }
        return true;
    }

    /// Operators are left out, because the search does not know which of them precedence allows.
    constexpr void expand(int top, stack_pair pair, int side) {
        for (word& each : next_) each = 0;
        for (int at = pair.stack[1 - side]; at != bottom; at = stacks_.frames.at[at].below) {
            const shared_stacks::frame& rival = stacks_.frames.at[at];
            if (!firsts_.add_first(grammar_.symbols.at + rival.at, grammar_.symbols.at + rival.end, next_.at)) break;
            ++steps_;
        }
        const int rest = stacks_.popped(pair.stack[side]);
        const nonterminal& used = grammar_.nonterminals.at[top];
        pair.parent = current_;
        pair.side = side;
        for (int index = used.begin; index != used.end; ++index) {
            ++steps_;
            const bool fits = firsts_.production_nullable.at[index] ||
                              first_common(firsts_.of_production(index), next_.at, firsts_.words) != absent;
            if (!fits || grammar_.productions.at[index].level != 0) continue;
            pair.stack[side] = stacks_.expanded(index, rest);
            pair.step.production = index;
            pairs_.push(pair);
        }
    }

    const flat_grammar& grammar_;
    const first_facts& firsts_;
    list<word> next_; // the terminals that the rival stack can start with
    shared_stacks stacks_;
    list<stack_pair> pairs_;
    bool seeks_prefix_ = false;
    int current_ = 0;
    int steps_ = 0;
};

} // namespace augur::detail
