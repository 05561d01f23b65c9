// A bounded search for proof that a conflict is an ambiguity.
#pragma once

#include <augur/detail/analysis/sets.hpp>
#include <augur/detail/diagnostics/shortest_input.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// Runs two parsers side by side, breadth first, each having taken one of two productions. If their stacks ever
/// become the same, whatever completes the input has two trees. Ambiguity is undecidable, so failure proves nothing.
class ambiguity_search {
public:
    constexpr ambiguity_search(const flat_grammar& grammar, const first_facts& firsts)
        : grammar_(grammar), firsts_(firsts), next_(firsts.words) {}

    constexpr bool proves(const shortest_inputs::route& context, int one, int other) {
        int below = bottom;
        for (const shortest_inputs::use& each : context)
            below = frame_at(each.at + 1, grammar_.productions.at[each.production].end, below);
        pairs_.push({expanded(one, below), expanded(other, below)});
        for (int index = 0; index < pairs_.size && steps_ < step_limit; ++index)
            if (advance(pairs_.at[index])) return true;
        return false;
    }

private:
    static constexpr int bottom = absent; // the empty stack
    static constexpr int step_limit = 1200;

    /// The rest of a production, which starts with a terminal or a nonterminal, on top of another frame.
    struct frame {
        int at = 0;
        int end = 0;
        int below = bottom;
    };
    struct stack_pair {
        int one = bottom;
        int other = bottom;
    };

    constexpr int frame_at(int at, int end, int below) {
        while (at != end && grammar_.symbols.at[at].kind == symbol_kind::marker) ++at;
        return at == end ? below : frames_.push({at, end, below});
    }

    constexpr int expanded(int production, int below) {
        return frame_at(grammar_.productions.at[production].begin, grammar_.productions.at[production].end, below);
    }

    constexpr int popped(int stack) {
        return frame_at(frames_.at[stack].at + 1, frames_.at[stack].end, frames_.at[stack].below);
    }

    /// Returns whether the stacks meet. If not, it queues the ways to go on.
    constexpr bool advance(stack_pair stacks) {
        for (; stacks.one != stacks.other; stacks = {popped(stacks.one), popped(stacks.other)}) {
            if (stacks.one == bottom || stacks.other == bottom || ++steps_ > step_limit) return false;
            const symbol& a = grammar_.symbols.at[frames_.at[stacks.one].at];
            const symbol& b = grammar_.symbols.at[frames_.at[stacks.other].at];
            if (a.kind == b.kind && a.index == b.index) continue;
            if (a.kind == symbol_kind::nonterminal &&
                (b.kind == symbol_kind::terminal || firsts_.height.at[a.index] > firsts_.height.at[b.index]))
                expand(a.index, stacks.one, stacks.other);
            else if (b.kind == symbol_kind::nonterminal)
                expand(b.index, stacks.other, stacks.one);
            return false;
        }
        return true;
    }

    /// Operators are left out, because the search does not know which of them precedence allows.
    constexpr void expand(int top, int stack, int rival) {
        for (word& each : next_) each = 0;
        for (int at = rival; at != bottom && firsts_.add_first(grammar_.symbols.at + frames_.at[at].at,
                                                               grammar_.symbols.at + frames_.at[at].end, next_.at);
             at = frames_.at[at].below)
            ++steps_;
        const int rest = popped(stack);
        const nonterminal& used = grammar_.nonterminals.at[top];
        for (int index = used.begin; index != used.end; ++index) {
            ++steps_;
            if (grammar_.productions.at[index].level == 0 &&
                (firsts_.production_nullable.at[index] ||
                 first_common(firsts_.of_production(index), next_.at, firsts_.words) != absent))
                pairs_.push({expanded(index, rest), rival});
        }
    }

    const flat_grammar& grammar_;
    const first_facts& firsts_;
    list<word> next_; // the terminals that the rival stack can start with
    list<frame> frames_;
    list<stack_pair> pairs_;
    int steps_ = 0;
};

} // namespace augur::detail
