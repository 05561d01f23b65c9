// Short sentences that pass through a conflict or a tie. If settling it by force loses any, it is likely one of these.
#pragma once

#include <augur/detail/diagnostics/derivation.hpp>
#include <augur/detail/diagnostics/sample.hpp>
#include <augur/detail/lexer/ties.hpp>

namespace augur::detail {

/// Derives breadth first from a decision. Every state past the decision's token stands for the sentence that completes
/// it in the shortest way.
class suspect_search {
public:
    constexpr explicit suspect_search(const diagnosis_input& input)
        : grammar_(input.parser), firsts_(input.parser_firsts), shortest_(input.parser, input.parser_firsts),
          stacks_(input.parser), writer_(input) {}

    constexpr sample_writer& writer() { return writer_; }

    /// Adds sentences in which production `index` is taken when `terminal` comes next.
    constexpr void add(int index, int terminal) {
        const bool follows = !has_terminal(firsts_.of_production(index), terminal);
        const shortest_inputs::route context =
            shortest_.route_to(grammar_.productions.at[index].owner, follows ? terminal : absent);
        if (context.size == 0) return;
        states_.size = 0;
        states_.push({stacks_.expanded(index, stacks_.after(context)), absent, {index, 0}});
        int symbols = 0;
        int found = 0;
        for (int next = 0; next < states_.size && found < most_sentences && symbols < most_symbols; ++next) {
            if (!advance(next, terminal)) continue;
            list<expansion> steps;
            for (int at = next; at != absent; at = states_.at[at].parent)
                if (states_.at[at].step.production != absent) steps.push(states_.at[at].step);
            const list<symbol> derivation = derivation_writer::write(grammar_, shortest_, context, steps);
            symbols += derivation.size > 0 ? derivation.size : most_symbols / 2;
            ++found;
            if (derivation.size == 0) continue;
            writer_.add(derivation);
            const prose shown =
                printable(writer_.samples.text_of(writer_.samples.sentences.size - 1), longest_quotation);
            if (shown.text.size > longest_quotation || !writer_.last_reads_back()) writer_.drop_last();
        }
    }

private:
    // For each side of the doubt. They keep both sides within one budget of a compiler.
    static constexpr int most_sentences = 12;
    static constexpr int most_symbols = 400;
    static constexpr int most_states = 300;

    struct state {
        int stack = shared_stacks::bottom;
        int parent = absent;
        expansion step;      // without a production if a nonterminal was popped whole
        bool is_new = false; // its sentence differs from its parent's
    };

    /// Queues the ways to go on from a state, and returns whether it has a sentence that was not seen yet.
    constexpr bool advance(int index, int terminal) {
        const state from = states_.at[index];
        int stack = from.stack;
        int popped = from.step.popped;
        for (; stack != shared_stacks::bottom; stack = stacks_.popped(stack)) {
            const symbol& top = grammar_.symbols.at[stacks_.frames.at[stack].at];
            if (top.kind == symbol_kind::nonterminal) {
                if (states_.size < most_states) expand(index, stack, popped, terminal);
                break;
            }
            if (popped == 0 && top.index != terminal) return false;
            ++popped;
        }
        return popped > 0 && (from.is_new || from.step.popped == 0);
    }

    constexpr void expand(int parent, int stack, int popped, int terminal) {
        const int top = grammar_.symbols.at[stacks_.frames.at[stack].at].index;
        const int rest = stacks_.popped(stack);
        for (int index = grammar_.nonterminals.at[top].begin; index != grammar_.nonterminals.at[top].end; ++index)
            if (popped > 0 || firsts_.production_nullable.at[index] ||
                has_terminal(firsts_.of_production(index), terminal))
                states_.push(
                    {stacks_.expanded(index, rest), parent, {index, popped}, index != shortest_.production_of(top)});
    }

    const flat_grammar& grammar_;
    const first_facts& firsts_;
    shortest_inputs shortest_;
    shared_stacks stacks_;
    sample_writer writer_;
    list<state> states_;
};

/// In a tie, both terminals are written as a text that they share.
constexpr void add_suspects_of_tie(suspect_search& search, const fault& tie, const diagnosis_input& input) {
    const analysed_grammar analysed{input.parser, input.parser_firsts, input.parser_follows};
    prose shared;
    can_tie(input.parser.terminals.at[tie.terminal], input.parser.terminals.at[tie.other], input.automata, shared.text);
    if (shared.text.size == 0) return;
    const nonterminal& owner = input.parser.nonterminals.at[tie.nonterminal];
    for (const int terminal : {tie.terminal, tie.other}) {
        int index = owner.begin;
        while (index != owner.end && !analysed.predicts(index, terminal)) ++index;
        search.writer().spell_as(terminal, shared);
        if (index != owner.end) search.add(index, terminal);
    }
}

constexpr sample_set suspect_inputs(const fault& found, const diagnosis_input& input) {
    suspect_search search(input);
    if (found.kind == fault_kind::token_tie) {
        add_suspects_of_tie(search, found, input);
    } else {
        search.add(found.other, found.terminal);
        search.add(found.production, found.terminal);
    }
    return static_cast<sample_set&&>(search.writer().samples);
}

} // namespace augur::detail
