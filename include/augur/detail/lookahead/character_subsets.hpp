// Builds the lookahead automaton of one decision in a character grammar.
#pragma once

#include <augur/detail/lexer/pattern/queries.hpp>
#include <augur/detail/lookahead/character_plan.hpp>

namespace augur::detail {

class character_subsets {
public:
    lookahead_subsets subsets;
    list<lookahead_step> steps;  // ordered by their source
    list<byte_set> step_symbols; // by step; empty for the step at the end of the input

    constexpr character_subsets(call_facts& facts, const character_alphabet& alphabet, int decision,
                                const list<int>& candidates)
        : subsets(facts, decision, candidates, /*prefer_first=*/true), analysed_(facts.analysed), alphabet_(alphabet) {
        empty_candidate_ = analysed_.default_production(decision) - candidates.at[0];
        for (const int each : candidates)
            if (analysed_.grammar.productions.at[each].greedy && each - candidates.at[0] != empty_candidate_)
                greedy_symbols_ = greedy_symbols_ | first_characters(alphabet, analysed_.firsts.of_production(each),
                                                                     analysed_.firsts.words);
        for (int state = 0; state < subsets.states.size && subsets.can_expand(state); ++state) expand(state);
    }

    /// Adds the terminals that start in a state to `set`.
    constexpr void add_expected(int state, word* set) const {
        const index_range all = subsets.states.at[state].members;
        for (int index = all.begin; index != all.end; ++index) {
            const place_graph::place& reader = subsets.graph.places.at[subsets.members.at[index].place];
            const symbol& item = analysed_.grammar.symbols.at[reader.at];
            if (item.kind == symbol_kind::nonterminal)
                unite(set, analysed_.firsts.of(item.index), analysed_.firsts.words);
            else if (reader.offset == 0)
                set[item.index >> 6] |= word{1} << (item.index & 63);
        }
    }

private:
    /// What a place reads, and where that leads.
    struct reading {
        int set = absent;    // in `sets_`; `absent` until it is known
        bool is_last = true; // character of its symbol
        bool knows_next = false;
        place_graph::closure next = {};
    };

    struct character_set {
        byte_set symbols; // empty for the end of the input
        std::uint64_t hash = 0;
        int seen_in = absent; // a state
    };

    /// Symbols that all places of a state treat alike.
    struct block {
        byte_set symbols;
        unsigned sample = 0;
    };

    constexpr void find_reading(int index) {
        const place_graph::place& reader = subsets.graph.places.at[index];
        const symbol& item = analysed_.grammar.symbols.at[reader.at];
        const bool is_terminal = item.kind == symbol_kind::terminal;
        const index_range text = is_terminal ? alphabet_.characters_of.at[item.index] : index_range{};
        const bool reads_end = is_terminal && item.index == end_terminal;
        const std::uint64_t key =
            mixed(is_terminal ? 1 : 0, static_cast<unsigned>(reads_end     ? absent
                                                             : is_terminal ? text.begin + reader.offset
                                                                           : item.index));
        const int set = known_sets_.find_or_store(key, sets_.size);
        readings_.at[index] = {set, text.begin + reader.offset + 1 >= text.end};
        if (set != sets_.size) return;
        sets_.push({{}, key});
        if (!is_terminal)
            sets_.back().symbols = first_characters(alphabet_, analysed_.firsts.of(item.index), analysed_.firsts.words);
        else if (!reads_end)
            sets_.back().symbols = alphabet_.characters.at[text.begin + reader.offset];
        if (reads_end) end_set_ = set;
    }

    /// Many states read the same sets, so their blocks are kept.
    constexpr index_range blocks_of(int state) {
        if (readings_.size < subsets.graph.places.size) readings_.resize(subsets.graph.places.size);
        list<int> distinct;
        std::uint64_t hash = 0;
        const index_range all = subsets.states.at[state].members;
        for (int index = all.begin; index != all.end; ++index) {
            const int reader = subsets.members.at[index].place;
            if (readings_.at[reader].set == absent) find_reading(reader);
            character_set& set = sets_.at[readings_.at[reader].set];
            if (set.seen_in == state) continue;
            set.seen_in = state;
            hash += set.hash;
            distinct.push(readings_.at[reader].set);
        }
        const int found = known_partitions_.find_or_store(hash, partitions_.size);
        if (found != partitions_.size) return partitions_.at[found];
        const int begin = blocks_.size;
        for (const int set : distinct) split_blocks(begin, sets_.at[set].symbols);
        for (int index = begin; index < blocks_.size; ++index)
            blocks_.at[index].sample = readable_byte(blocks_.at[index].symbols);
        partitions_.push({begin, blocks_.size});
        return partitions_.back();
    }

    constexpr void split_blocks(int begin, byte_set rest) {
        const int end = blocks_.size;
        subsets.graph.effort += 2 * (end - begin);
        for (int index = begin; index != end; ++index) {
            const word* const bits = blocks_.at[index].symbols.bits;
            if (((bits[0] & rest.bits[0]) | (bits[1] & rest.bits[1]) | (bits[2] & rest.bits[2]) |
                 (bits[3] & rest.bits[3])) == 0)
                continue;
            const byte_set whole = blocks_.at[index].symbols;
            const byte_set outside = whole & ~rest;
            blocks_.at[index].symbols = whole & rest;
            rest = rest & ~whole;
            if (!outside.empty()) blocks_.push({outside});
        }
        if (!rest.empty()) blocks_.push({rest});
    }

    constexpr void expand(int state) {
        const index_range blocks = blocks_of(state);
        const index_range all = subsets.states.at[state].members;
        const int first_step = steps.size;
        readers_.reserve(all.end - all.begin);
        for (int each = blocks.begin; each != blocks.end && subsets.cause == doubt_cause::none; ++each) {
            const unsigned sample = blocks_.at[each].sample;
            const int left_out = state == 0 && greedy_symbols_.contains(sample) ? empty_candidate_ : absent;
            readers_.size = 0;
            for (int index = all.begin; index != all.end; ++index)
                if (const lookahead_subsets::member& from = subsets.members.at[index];
                    (sets_.at[readings_.at[from.place].set].symbols.bits[sample >> 6] >> (sample & 63) & 1) != 0 &&
                    from.candidate != left_out)
                    readers_.at[readers_.size++] = from;
            add_step(first_step, {state, target_of_readers(state, sample)}, blocks_.at[each].symbols);
        }
        if (end_set_ != absent && sets_.at[end_set_].seen_in == state) add_end(state);
    }

    constexpr lookahead_target target_of_readers(int state, unsigned sample) {
        if (readers_.at[0].candidate == readers_.at[readers_.size - 1].candidate)
            return {.candidate = readers_.at[0].candidate};
        subsets.begin_state();
        for (const lookahead_subsets::member& from : readers_) {
            if (!readings_.at[from.place].knows_next) find_next(from.place);
            subsets.add(readings_.at[from.place].next, from.candidate);
        }
        return subsets.end_state(state, static_cast<int>(sample));
    }

    constexpr void find_next(int reader) {
        reading& own = readings_.at[reader];
        own.next = own.is_last ? subsets.graph.after_symbol(reader) : subsets.graph.after_character(reader);
        own.knows_next = true;
    }

    constexpr void add_step(int first_step, const lookahead_step& step, const byte_set& symbols) {
        for (int index = first_step; index < steps.size; ++index) {
            if (steps.at[index].target.state != step.target.state ||
                steps.at[index].target.candidate != step.target.candidate)
                continue;
            step_symbols.at[index] = step_symbols.at[index] | symbols;
            return;
        }
        steps.push(step);
        step_symbols.push(symbols);
    }

    constexpr void add_end(int state) {
        const index_range all = subsets.states.at[state].members;
        int first = absent;
        for (int index = all.begin; index != all.end; ++index) {
            const lookahead_subsets::member& each = subsets.members.at[index];
            if (readings_.at[each.place].set != end_set_) continue;
            if (first == absent) first = index;
            if (each.candidate != subsets.members.at[first].candidate)
                subsets.give_up_on(subsets.members.at[first], each, state);
        }
        steps.push({state, {.candidate = subsets.members.at[first].candidate}});
        step_symbols.push({});
    }

    const analysed_grammar& analysed_;
    const character_alphabet& alphabet_;
    int empty_candidate_ = absent;
    byte_set greedy_symbols_; // with which the user has asked to go on, whatever that loses
    int end_set_ = absent;
    list<reading> readings_;                  // by place
    list<lookahead_subsets::member> readers_; // of one block
    list<character_set> sets_;
    growing_index known_sets_;
    list<block> blocks_;
    list<index_range> partitions_;
    growing_index known_partitions_;
};

} // namespace augur::detail
