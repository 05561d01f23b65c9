// Generates sentences that cover a grammar's productions, and has the parser confirm each.
#pragma once

#include <augur/detail/generate/random_text.hpp>
#include <augur/detail/machine/indexed_tables.hpp>
#include <augur/detail/machine/machine.hpp>
#include <augur/detail/print/productions.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace augur {

struct generation_options {
    /// The same seed gives the same sentences, on every platform.
    std::uint64_t seed = 0;
    /// Once every production is covered, random sentences are added until there are this many.
    std::size_t count = 0;
    /// About how many tokens and rules a sentence may have beyond the fewest that it needs.
    int size = 40;
    /// A token that has examples is written only as one of them. Custom tokens and predicates usually need some.
    std::vector<token_example> examples = {};
};

struct generated_sentences {
    /// The grammar accepts each of them. Actions were not asked.
    std::vector<std::string> sentences;
    /// The reachable productions for which no sentence was found, as in `rule ::= 'a' b`.
    std::vector<std::string> uncovered;
};

} // namespace augur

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
        list<int> targets;
        for (int index = 0; index < written_.productions.size; ++index)
            if (covered_.at[index]) targets.push(index);
        while (targets.size > 0 && made_.sentences.size() < options_.count) {
            waste_ = 0;
            if (int& target = targets.at[random_.below(targets.size)]; !add_sentence(target))
                target = targets.at[--targets.size];
        }

        const grammar_spelling spelling(grammar_, properties);
        for (int index = 1; index < written_.productions.size; ++index)
            if (const int owner = written_.productions.at[index].owner;
                !covered_.at[index] && grammar_.written_follows.reachable.at[owner])
                made_.uncovered.push_back(spelling.of_nonterminal(owner) +
                                          " ::= " + spelling.of_production(written_, index));
        return made_;
    }

private:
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

    bool add_sentence(int target) {
        for (int attempt = 0; attempt < attempts_per_sentence && waste_ < most_waste; ++attempt) {
            // Small sentences have fewer ways to go wrong, but some productions need company.
            const int budget = options_.size >> (attempt < 4 ? 0 : attempt % 8);
            std::string text;
            if (deriver_.derive(target, budget, attempt < 8 ? 0 : attempt % 5, covered_, derived_)) {
                text = writer_.write(derived_, attempt >= 12 && attempt % 3 == 0);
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
            if (item.kind == symbol_kind::terminal &&
                (at == seen.terminals.size || seen.terminals.at[at++] != item.index))
                return false;
            if (item.kind == symbol_kind::marker && written_.features.backtracks &&
                written_.markers.at[item.index].kind == marker_kind::finish &&
                !seen.finished.at[written_.markers.at[item.index].node])
                return false;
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
