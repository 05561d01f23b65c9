// Finds texts of one terminal that a rival can read too.
#pragma once

#include <augur/detail/lexer/pattern/queries.hpp>
#include <augur/detail/lexer/scan/context.hpp>
#include <augur/detail/machine/tables.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// In place of a rival terminal: the word character after a literal.
inline constexpr int boundary_rival = -2;
/// Likewise, a character that is not one.
inline constexpr int word_end_rival = -3;
/// In place of a rival's state: it has matched, so the rest of the text does not matter to it.
inline constexpr int rival_has_won = -2;

constexpr std::string_view text_in(const list<char>& text) { return {text.at, static_cast<std::size_t>(text.size)}; }

constexpr bool is_ascii_letter_byte(char byte) { return to_lower(byte) >= 'a' && to_lower(byte) <= 'z'; }

/// `state` and the result may be `no_state`.
constexpr int state_after(const automaton& machine, int state, std::string_view text) {
    const char* at = text.data();
    const char* const end = at + text.size();
    while (at != end && state != no_state) state = step_automaton(machine, state, at, end);
    return state;
}

/// Whether a pattern matches the first `size` bytes of `text`, with the rest as its trailing context.
constexpr bool matches_exactly(const automaton& machine, std::string_view text, std::size_t size) {
    const int state = state_after(machine, 0, text.substr(0, size));
    if (state == no_state || !machine.states.at[state].accepting) return false;
    const int context = machine.states.at[state].context;
    return context == no_context || context_holds(machine, context, text.data() + size, text.data() + text.size());
}

/// A literal, a pattern or one of those rivals as a machine that reads a character at a time. Its first state is zero.
class terminal_reader {
public:
    constexpr terminal_reader(const parse_tables& tables, int index)
        : single_bytes_(index == word_end_rival ? ~tables.lexemes.narrow_words : tables.lexemes.narrow_words),
          raw_bytes_(tables.grammar.options.raw_bytes) {
        if (index < 0) return;
        const terminal& facts = tables.grammar.terminals.at[index];
        if (facts.pattern != absent)
            machine_ = tables.automata[facts.pattern];
        else
            literal_ = &facts;
    }

    [[nodiscard]] constexpr bool is_literal() const { return literal_ != nullptr; }

    [[nodiscard]] constexpr bool ignores_case() const { return literal_ != nullptr && literal_->ignore_case; }

    /// Whether a match ends here, whatever follows it.
    [[nodiscard]] constexpr bool always_accepts(int state) const {
        return accepts(state) && (machine_ == nullptr || machine_->states.at[state].context == no_context);
    }

    /// Whether a match may end here.
    [[nodiscard]] constexpr bool accepts(int state) const {
        if (machine_ != nullptr) return machine_->states.at[state].accepting;
        return state == (literal_ != nullptr ? static_cast<int>(literal_->text.size()) : 1);
    }

    /// The next state, or `no_state`.
    [[nodiscard]] constexpr int step(int state, std::string_view character) const {
        const char* at = character.data();
        const char* const end = at + character.size();
        if (machine_ != nullptr) return step_automaton(*machine_, state, at, end);
        if (literal_ == nullptr)
            return state == 0 && single_bytes_.contains(static_cast<unsigned char>(*at)) ? 1 : no_state;
        const std::string_view wanted = character_at(state);
        const bool same = wanted.size() == character.size() && starts_with(at, end, wanted, literal_->ignore_case);
        return same ? state + static_cast<int>(wanted.size()) : no_state;
    }

    /// A literal's next character, which is empty at its end.
    [[nodiscard]] constexpr std::string_view character_at(int state) const {
        const char* const at = literal_->text.data() + state;
        const char* const end = literal_->text.data() + literal_->text.size();
        if (at == end) return {};
        const int size = raw_bytes_ || static_cast<unsigned char>(*at) < first_wide ? 1 : decode_utf8(at, end).size;
        return {at, static_cast<std::size_t>(size > 0 ? size : 1)};
    }

    /// The single bytes that lead on from a state, a set for each edge. For a literal, its next byte.
    [[nodiscard]] constexpr list<byte_set> edges_from(int state) const {
        list<byte_set> sets;
        if (machine_ != nullptr) {
            const automaton_state& from = machine_->states.at[state];
            for (int edge = from.first_edge; edge < from.first_edge + from.edge_count; ++edge)
                sets.push(raw_bytes_ ? machine_->edges.at[edge].symbols
                                     : machine_->edges.at[edge].symbols & ascii_bytes);
        } else if (!accepts(state)) {
            sets.push(literal_ != nullptr ? byte_set{} : single_bytes_);
            if (literal_ != nullptr) sets.back().insert(static_cast<unsigned char>(literal_->text.data()[state]));
        }
        return sets;
    }

private:
    const automaton* machine_ = nullptr;
    const terminal* literal_ = nullptr;
    byte_set single_bytes_; // what a rival that is no terminal reads
    bool raw_bytes_;
};

struct shared_text {
    list<char> text;
    int rival_state = 0; // after the text
};

/// A breadth-first search for whole texts of `holder`, one for each state in which they leave the rival.
class shared_text_search {
public:
    list<shared_text> found;
    int work = 0; // characters tried

    /// With `any_match_wins`, the rival has won as soon as it accepts.
    constexpr shared_text_search(const terminal_reader& holder, const terminal_reader& rival, int rival_state,
                                 bool any_match_wins)
        : holder_(holder), rival_(rival), any_match_wins_(any_match_wins) {
        pairs_.push({0, rival_state, {}});
        for (int from = 0; from < pairs_.size && work < most_characters; ++from) expand(from);
    }

private:
    static constexpr int most_characters = 96;

    struct state_pair {
        int holder = 0;
        int rival = 0;
        list<char> text;
    };

    constexpr void expand(int from) {
        const int own = pairs_.at[from].holder;
        const int other = pairs_.at[from].rival;
        if (holder_.is_literal()) return follow_literal(from, holder_, own);
        if (other != rival_has_won && rival_.is_literal()) return follow_literal(from, rival_, other);
        list<byte_set> wanted(1, ~byte_set{});
        if (other != rival_has_won) wanted = rival_.edges_from(other);
        for (const byte_set& offered : holder_.edges_from(own)) {
            for (const byte_set& each : wanted) {
                const byte_set both = offered & each;
                if (both.empty()) continue;
                const char byte = static_cast<char>(readable_byte(both));
                follow(from, {&byte, 1});
            }
        }
    }

    constexpr void follow_literal(int from, const terminal_reader& literal, int state) {
        const std::string_view character = literal.character_at(state);
        follow(from, character);
        if (!literal.ignores_case() || character.size() != 1 || !is_ascii_letter_byte(character[0])) return;
        const char other_case = static_cast<char>(character[0] ^ small_letter_bit);
        follow(from, {&other_case, 1});
    }

    constexpr void follow(int from, std::string_view character) {
        if (character.empty()) return;
        ++work;
        int other = pairs_.at[from].rival;
        if (other != rival_has_won) other = rival_.step(other, character);
        const int own = holder_.step(pairs_.at[from].holder, character);
        if (own == no_state || other == no_state) return;
        if (any_match_wins_ && other != rival_has_won && rival_.accepts(other)) other = rival_has_won;
        for (int known = 1; known < pairs_.size; ++known)
            if (pairs_.at[known].holder == own && pairs_.at[known].rival == other) return;
        list<char> text = pairs_.at[from].text;
        text.append(character.data(), static_cast<int>(character.size()));
        if (holder_.accepts(own)) found.push({text, other});
        pairs_.push({own, other, static_cast<list<char>&&>(text)});
    }

    const terminal_reader& holder_;
    const terminal_reader& rival_;
    bool any_match_wins_;
    list<state_pair> pairs_;
};

} // namespace augur::detail
