// Turns an automaton into an ordinary expression over classes, by eliminating its states one by one.
#pragma once

#include <augur/detail/grammar/node_kind.hpp>
#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/notation/ebnf/characters.hpp>
#include <augur/detail/notation/ebnf/limits.hpp>

#include <initializer_list>
#include <string_view>

namespace augur::detail {

inline constexpr int max_difference_states = 200;
/// Of the expression once it is written out. Eliminating a state can double it.
inline constexpr int max_difference_size = 2000;

/// It matches each text in one way only, as the automaton did. Equal parts are shared.
struct regular_expression {
    struct part {
        node_kind kind = node_kind::empty; // or terminal, sequence, choice, optional or zero_or_more
        int left = absent;
        int right = absent;
        index_range text = {};   // of a terminal, in `strings`
        bool is_literal = false; // otherwise the text is a pattern
        int size = 1;
        int height = 0;
    };

    list<part> parts;
    list<char> strings;
    int root = absent;
    std::string_view complaint; // why there is no root

    using lists = members<&regular_expression::parts, &regular_expression::strings>;
};

class state_elimination {
public:
    regular_expression made;

    constexpr explicit state_elimination(const automaton& machine)
        : machine_(machine), final_(machine.states.size), width_(final_ + 1), paths_(final_ * width_, absent) {
        made.parts.push({});
        for (int from = 0; from < final_; ++from) add_edges(from);
        // Most edges lead forwards, so from the back each state's alternatives come out factored.
        for (int state = final_ - 1; state >= 0 && made.complaint.empty(); --state) eliminate(state);
        if (made.complaint.empty()) made.root = paths_.at[final_];
    }

private:
    static constexpr int nothing = 0; // the part for the empty string

    constexpr void add_edges(int from) {
        const automaton_state& state = machine_.states.at[from];
        for (int index = state.first_edge; index != state.first_edge + state.edge_count; ++index) {
            const automaton_edge& edge = machine_.edges.at[index];
            int& path = paths_.at[from * width_ + edge.target];
            if (const int characters = terminal_for(edge.symbols); characters != absent)
                path = either(path, characters);
        }
        if (state.accepting) paths_.at[from * width_ + final_] = nothing;
    }

    /// The states after this one are gone already.
    constexpr void eliminate(int state) {
        int* const own = paths_.at + state * width_;
        const int loop = own[state] == absent ? nothing : add(node_kind::zero_or_more, own[state]);
        list<int> targets;
        for (int to = 0; to < state; ++to)
            if (own[to] != absent) targets.push(to);
        if (own[final_] != absent) targets.push(final_);
        for (const int to : targets) own[to] = then(loop, own[to]);
        for (int from = 0; from < state && made.complaint.empty(); ++from) {
            int* const row = paths_.at + from * width_;
            if (row[state] == absent) continue;
            for (const int to : targets) row[to] = either(row[to], then(row[state], own[to]));
        }
    }

    constexpr int then(int first, int second) {
        if (first == nothing || second == nothing) return first == nothing ? second : first;
        return add(node_kind::sequence, first, second);
    }

    /// `other` has read a character, so it is not nullable.
    constexpr int either(int one, int other) {
        if (one == absent) return other;
        if (one == nothing) return add(node_kind::optional, other);
        const regular_expression::part known = made.parts.at[one];
        if (known.kind == node_kind::optional) return add(node_kind::optional, either(known.left, other));
        return add(node_kind::choice, one, other);
    }

    constexpr int add(node_kind kind, int left, int right = absent) {
        regular_expression::part added{kind, left, right};
        for (const int child : {left, right}) {
            if (child == absent) continue;
            added.size += made.parts.at[child].size;
            if (made.parts.at[child].height >= added.height) added.height = made.parts.at[child].height + 1;
        }
        if (added.size > max_difference_size || made.parts.size > 4 * max_difference_size)
            made.complaint = "written out, the subtraction ` has more than the limit of 2000 expressions";
        if (added.height > max_ebnf_height)
            made.complaint = "written out, the subtraction ` nests deeper than the limit of 100";
        return made.complaint.empty() ? made.parts.push(added) : left;
    }

    /// `absent` if the symbols stand for no character.
    constexpr int terminal_for(const byte_set& symbols) {
        for (const known_terminal& each : terminals_)
            if (each.symbols == symbols) return each.part;
        const character_set members = characters_of(symbols);
        const int begin = made.strings.size;
        const bool is_literal = members.bounds.size == 2 && members.bounds.at[0] + 1 == members.bounds.at[1];
        if (is_literal)
            append_character(made.strings, members.bounds.at[0], machine_.raw_bytes);
        else if (!members.write(made.strings, machine_.raw_bytes))
            return absent;
        const int added = made.parts.push(
            {.kind = node_kind::terminal, .text = {begin, made.strings.size}, .is_literal = is_literal});
        terminals_.push({symbols, added});
        return added;
    }

    [[nodiscard]] constexpr character_set characters_of(const byte_set& symbols) const {
        character_set members;
        list<int>& bounds = members.bounds;
        const int narrow_end = machine_.raw_bytes ? 0x100 : int{first_wide};
        for (int code = 0; code < narrow_end; ++code)
            if (static_cast<int>(symbols.bits[code >> 6] >> (code & 63) & 1) != (bounds.size & 1)) bounds.push(code);
        const bool has_wide = !machine_.raw_bytes && (symbols.bits[2] | symbols.bits[3]) != 0;
        if (has_wide && machine_.wide_ranges.size == 0 && bounds.size % 2 == 0) bounds.push(narrow_end);
        for (int index = 0; has_wide && index < machine_.wide_ranges.size; ++index) {
            const wide_range range = machine_.wide_ranges.at[index];
            const unsigned symbol = range & wide_symbol_mask;
            if (static_cast<int>(symbols.bits[symbol >> 6] >> (symbol & 63) & 1) != (bounds.size & 1))
                bounds.push(static_cast<int>(range >> wide_range_shift));
        }
        if (bounds.size % 2 == 1) bounds.push(has_wide ? int{last_code_point} + 1 : narrow_end);
        return members;
    }

    struct known_terminal {
        byte_set symbols;
        int part = absent;
    };

    const automaton& machine_;
    int final_; // a state that is added after the others
    int width_;
    list<int> paths_; // by source and target: a part, or `absent`
    list<known_terminal> terminals_;
};

constexpr regular_expression expression_for(const automaton& machine) {
    regular_expression refused;
    if (machine.fault.found)
        refused.complaint = machine.fault.what;
    else if (machine.states.size > max_difference_states)
        refused.complaint = "the subtraction ` needs more than the limit of 200 states";
    if (!refused.complaint.empty()) return refused;
    state_elimination work(machine);
    return static_cast<regular_expression&&>(work.made);
}

} // namespace augur::detail
