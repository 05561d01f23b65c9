// Generates sentences that cover a grammar's productions, and has the parser confirm each.
#pragma once

#include <augur/detail/generate/random_text.hpp>
#include <augur/detail/machine/indexed_tables.hpp>
#include <augur/detail/machine/machine.hpp>
#include <augur/detail/print/productions.hpp>
#include <augur/generation.hpp>

#include <cstddef>
#include <string>
#include <vector>

namespace augur::detail {

/// Lexing, `greedy` and backtracking can each read a text in another way than it was derived. So a production counts
/// as covered only if the parser met the same terminals, and where it can tell, the same alternatives.
class sentence_generator {
public:
    static constexpr int attempts_per_sentence = 200;
    /// Steps and bytes of the attempts that fail. It bounds the time for a grammar with many hopeless productions.
    static constexpr std::size_t most_waste = 50'000'000;

    sentence_generator(const runtime_grammar& grammar, const generation_options& options, state_handle& state)
        : grammar_(grammar), written_(grammar.written), tables_(grammar), options_(options), state_(state),
          random_{options.seed}, writer_(grammar, options.examples, random_),
          deriver_(written_, writer_.writable, random_), covered_(written_.productions.size) {}

    generated_sentences run(const property_table& properties) {
        for (int index = 0; index < written_.productions.size; ++index)
            if (!covered_.at[index] && deriver_.can_reach(index)) add_sentence(index);
        fill_to_count();
        list_uncovered(properties);
        return made_;
    }

private:
    /// Records what the parser met.
    struct witness {
        static constexpr bool wants_markers = true;

        const flat_grammar& parser;
        list<int> terminals;
        list<bool> finished; // by node

        void expanded(int /*production*/) {}
        void consumed(int terminal, std::size_t /*begin*/, std::size_t /*end*/) { terminals.push(terminal); }
        void marked(int index) {
            if (parser.markers.at[index].kind == marker_kind::finish) finished.at[parser.markers.at[index].node] = true;
        }
    };

    void fill_to_count() {
        list<int> targets;
        for (int index = 0; index < written_.productions.size; ++index)
            if (covered_.at[index]) targets.push(index);
        while (targets.size > 0 && made_.sentences.size() < options_.count) {
            waste_ = 0;
            const int place = random_.below(targets.size);
            if (add_sentence(targets.at[place])) continue;
            targets.at[place] = targets.back();
            targets.pop();
        }
    }

    void list_uncovered(const property_table& properties) {
        const grammar_spelling spelling(grammar_, properties);
        for (int index = 0; index < written_.productions.size; ++index) {
            const int owner = written_.productions.at[index].owner;
            if (owner == root_nonterminal || covered_.at[index] || !grammar_.written_follows.reachable.at[owner])
                continue;
            made_.uncovered.push_back(spelling.of_nonterminal(owner) +
                                      " ::= " + spelling.of_production(written_, index));
        }
    }

    bool add_sentence(int target) {
        for (int attempt = 0; attempt < attempts_per_sentence && waste_ < most_waste; ++attempt) {
            // Small sentences have fewer ways to go wrong, but some productions need company.
            const int budget = options_.size >> (attempt < 4 ? 0 : attempt % 8);
            const int detours = attempt < 8 ? 0 : attempt % 5;
            const bool varies_blanks = attempt >= 12 && attempt % 3 == 0;
            std::string text;
            if (deriver_.derive(target, budget, detours, covered_, derived_)) {
                text = writer_.write(derived_, varies_blanks);
                if (is_confirmed(text)) {
                    for (const int index : derived_.productions) covered_.at[index] = true;
                    made_.sentences.push_back(text);
                    return true;
                }
            }
            waste_ += text.size() + static_cast<std::size_t>(derived_.productions.size + derived_.symbols.size);
        }
        return false;
    }

    bool is_confirmed(const std::string& text) {
        text_input input(tables_, text, state_);
        witness seen{grammar_.parser, {}, list<bool>(grammar_.tree.nodes.size)};
        if (machine(tables_, input.source(), seen).run() != machine_status::accepted) return false;
        int at = 0;
        for (const symbol& item : derived_.symbols) {
            if (item.kind == symbol_kind::terminal) {
                if (at == seen.terminals.size || seen.terminals.at[at] != item.index) return false;
                ++at;
            } else if (written_.features.backtracks) {
                const marker& mark = written_.markers.at[item.index];
                if (mark.kind == marker_kind::finish && !seen.finished.at[mark.node]) return false;
            }
        }
        return true;
    }

    const runtime_grammar& grammar_;
    const flat_grammar& written_;
    runtime_tables tables_;
    const generation_options& options_;
    state_handle& state_;
    random_numbers random_;
    random_writer writer_;
    random_deriver deriver_;
    list<bool> covered_; // by production
    derivation derived_;
    generated_sentences made_;
    std::size_t waste_ = 0;
};

/// `grammar` must be free of faults, and read text without predicates.
inline generated_sentences generate(const runtime_grammar& grammar, const generation_options& options,
                                    const property_table& properties = {}) {
    state_handle none;
    return sentence_generator(grammar, options, none).run(properties);
}

} // namespace augur::detail
