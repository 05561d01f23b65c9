// Leftmost derivations that go on from a decision: their stacks during a search, and their symbols once found.
#pragma once

#include <augur/detail/diagnostics/shortest_input.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// Parser stacks that share their lower parts. A stack is the index of its top frame, and never has a marker on top.
class shared_stacks {
public:
    static constexpr int bottom = absent;

    /// The rest of a production, on top of another frame.
    struct frame {
        int at = 0;
        int end = 0;
        int below = bottom;
    };
    list<frame> frames;

    constexpr explicit shared_stacks(const flat_grammar& grammar) : grammar_(grammar) {}

    /// What is left to parse after the nonterminal at the end of a route.
    constexpr int after(const shortest_inputs::route& context) {
        int below = bottom;
        for (const shortest_inputs::use& each : context)
            below = frame_at(each.at + 1, grammar_.productions.at[each.production].end, below);
        return below;
    }

    constexpr int expanded(int production, int below) {
        return frame_at(grammar_.productions.at[production].begin, grammar_.productions.at[production].end, below);
    }

    constexpr int popped(int stack) {
        return frame_at(frames.at[stack].at + 1, frames.at[stack].end, frames.at[stack].below);
    }

private:
    constexpr int frame_at(int at, int end, int below) {
        while (at != end && grammar_.symbols.at[at].kind == symbol_kind::marker) ++at;
        return at == end ? below : frames.push({at, end, below});
    }

    const flat_grammar& grammar_;
};

/// A production that a derivation takes when `popped` symbols have left its stack since the decision. A nonterminal
/// that leaves the stack whole stands for its shortest sentence.
struct expansion {
    int production = absent;
    int popped = 0;
};

/// The terminals and markers of a whole sentence, without the end of input.
class derivation_writer {
public:
    /// A sentence of more tokens is of no use in a message.
    static constexpr int most_tokens = 40;
    static constexpr int most_steps = 1200;

    /// `expansions` has the last one first, and ends with the production taken at the decision. The result is empty if
    /// it is too long, or if precedence forbids it.
    static constexpr list<symbol> write(const flat_grammar& grammar, const shortest_inputs& shortest,
                                        const shortest_inputs::route& context, list<expansion> expansions) {
        derivation_writer writer(grammar, shortest);
        for (const shortest_inputs::use& each : context) {
            writer.enter(each.production);
            while (writer.is_sound_ && writer.stack_.back().at != each.at) writer.pass_symbol();
        }
        int popped = 0;
        while (writer.is_sound_ && writer.stack_.size > 0) {
            const frame top = writer.stack_.back();
            if (top.at == top.end) {
                --writer.stack_.size;
            } else if (grammar.symbols.at[top.at].kind == symbol_kind::marker) {
                writer.pass_symbol();
            } else if (expansions.size > 0 && expansions.back().popped == popped) {
                writer.enter(expansions.pop().production);
            } else {
                writer.pass_symbol();
                ++popped;
            }
        }
        if (!writer.is_sound_) return {};
        return static_cast<list<symbol>&&>(writer.written_);
    }

private:
    struct frame {
        int at = 0;
        int end = 0;
        int floor = lowest_floor;
    };

    constexpr derivation_writer(const flat_grammar& grammar, const shortest_inputs& shortest)
        : grammar_(grammar), shortest_(shortest) {}

    /// Replaces the nonterminal on top of the stack, if there is one yet, by a production.
    constexpr void enter(int index) {
        int floor = lowest_floor;
        if (stack_.size > 0) {
            frame& top = stack_.at[stack_.size - 1];
            const int asked = grammar_.symbols.at[top.at].argument;
            floor = asked == same_floor ? top.floor : asked;
            ++top.at;
        }
        const production& rule = grammar_.productions.at[index];
        const bool too_tight = grammar_.nonterminals.at[rule.owner].capped && rule.level > ceiling_;
        if (rule.level != 0 && (rule.level < floor || too_tight)) is_sound_ = false;
        stack_.push({rule.begin, rule.end, floor});
    }

    /// Writes the shortest sentence of the symbol on top of the stack.
    constexpr void pass_symbol() {
        const int height = stack_.size;
        do {
            frame& top = stack_.at[stack_.size - 1];
            if (top.at == top.end) {
                --stack_.size;
            } else if (const symbol& item = grammar_.symbols.at[top.at]; item.kind == symbol_kind::nonterminal) {
                enter(shortest_.production_of(item.index));
            } else {
                ++top.at;
                note(item);
            }
            ++steps_;
            if (steps_ > most_steps || tokens_ > most_tokens) is_sound_ = false;
        } while (is_sound_ && stack_.size > height);
    }

    constexpr void note(const symbol& item) {
        if (item.kind == symbol_kind::terminal && item.index == end_terminal) return;
        if (item.kind == symbol_kind::terminal)
            ++tokens_;
        else if (grammar_.markers.at[item.index].kind == marker_kind::ceiling)
            ceiling_ = grammar_.markers.at[item.index].value;
        written_.push(item);
    }

    const flat_grammar& grammar_;
    const shortest_inputs& shortest_;
    list<frame> stack_;
    list<symbol> written_;
    int ceiling_ = no_ceiling;
    int tokens_ = 0;
    int steps_ = 0;
    bool is_sound_ = true;
};

} // namespace augur::detail
