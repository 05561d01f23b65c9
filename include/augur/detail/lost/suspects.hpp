// The places at which a grammar may lose a sentence. A grammar without overlaps or marked decisions has none.
#pragma once

#include <augur/detail/lexer/overlap.hpp>
#include <augur/detail/lost/derivations.hpp>

namespace augur::detail {

/// Later ones are not examined.
inline constexpr int most_suspects = 1000;

enum class suspicion : unsigned char {
    rival,    // another terminal takes the holder's text, or the holder itself reads on
    skip,     // a skip takes it
    boundary, // a word character follows it
    greedy,   // the holder follows an empty production, and starts a greedy one
    guard,    // an earlier production's guard matches
};

struct suspect {
    suspicion kind = suspicion::rival;
    int owner = 0;
    int production = absent; // `absent` for any of the owner's
    int at = absent;         // the holder's symbol; `absent` if the holder is the next token at the decision
    int holder = absent;     // the terminal that is meant; `absent` for any
    int rival = absent;
    int character = absent; // in a character grammar: the code point that a class stands for as the holder
};

struct suspect_list {
    list<suspect> suspects;

    using lists = members<&suspect_list::suspects>;
};

/// A token such as `[^\n]+` starts with nearly anything. That skips come first is then what the user wants.
constexpr bool starts_with_anything(const lexeme& token) {
    constexpr int most_first_bytes = 90;
    return token.first.count() > most_first_bytes;
}

/// A literal such as `0x` or `&#x` ends in one letter and is no word, so digits are meant to touch it.
constexpr bool is_number_prefix(const terminal& facts) {
    const std::string_view text = facts.text;
    return text.size() > 1 && is_ascii_letter_byte(text.back()) && !is_ascii_letter_byte(text.front()) &&
           !is_ascii_letter_byte(text[text.size() - 2]);
}

/// Whether a `touching` terminal can come after symbol `at`.
constexpr bool can_be_touched(const parse_tables& tables, const production& rule, int at) {
    const flat_grammar& grammar = tables.grammar;
    if (!grammar.features.touching) return false;
    list<word> next(tables.firsts.words);
    if (tables.firsts.add_first(grammar.symbols.at + at + 1, grammar.symbols.at + rule.end, next.at))
        unite(next.at, tables.follows.of(rule.owner), next.size);
    for (int each = next_terminal(next.at, next.size, 0); each != absent;
         each = next_terminal(next.at, next.size, each + 1))
        if (grammar.terminals.at[each].touching) return true;
    return false;
}

/// For each terminal, those that can take its text even if a blank follows it wherever one may.
struct rivalries {
    list<word> rivals;   // a row by terminal
    list<word> skips;    // likewise
    list<bool> is_tight; // by terminal: somewhere no blank may follow it

    using lists = members<&rivalries::rivals, &rivalries::skips, &rivalries::is_tight>;
};

constexpr bool can_take_text(const parse_tables& tables, int rival, int holder, bool is_tight, bool is_skip) {
    const terminal_reader own(tables, holder);
    const terminal_reader other(tables, rival);
    const shared_text_search search(own, other, 0, is_skip);
    for (const shared_text& each : search.found) {
        if (each.rival_state == rival_has_won || (rival != holder && other.accepts(each.rival_state))) return true;
        if (is_tight ? other.edges_from(each.rival_state).size > 0 : other.step(each.rival_state, " ") != no_state)
            return true;
    }
    return false;
}

constexpr rivalries find_rivalries(const parse_tables& tables, const derivations& ways) {
    const flat_grammar& grammar = tables.grammar;
    const int count = grammar.terminals.size;
    const int words = grammar.set_words();
    rivalries made{list<word>(count * words), list<word>(count * words), list<bool>(count)};
    if (grammar.options.characters) return made;
    list<bool> is_used(count);
    for (const production& rule : grammar.productions) {
        if (!ways.is_used(rule.owner)) continue;
        for (int at = rule.begin; at != rule.end; ++at) {
            const symbol& item = grammar.symbols.at[at];
            if (item.kind != symbol_kind::terminal) continue;
            is_used.at[item.index] = has_known_texts(grammar.terminals.at[item.index]);
            if (ways.skipped_blanks.at[item.argument] == 0 || can_be_touched(tables, rule, at))
                made.is_tight.at[item.index] = true;
        }
    }
    const terminal_overlaps overlaps{grammar, tables.lexemes, tables.automata};
    const lexeme* const lexemes = tables.lexemes.lexemes.at;
    for (int holder = 0; holder < count; ++holder) {
        if (!is_used.at[holder]) continue;
        const bool is_tight = made.is_tight.at[holder];
        const word* const a = lexemes[holder].first.bits;
        for (int rival = 0; rival < count; ++rival) {
            const word* const b = lexemes[rival].first.bits;
            if (((a[0] & b[0]) | (a[1] & b[1]) | (a[2] & b[2]) | (a[3] & b[3])) == 0 || !is_used.at[rival]) continue;
            const bool overlap =
                rival == holder ? grammar.terminals.at[holder].pattern != absent : overlaps.can_beat(rival, holder);
            if (overlap && can_take_text(tables, rival, holder, is_tight, false))
                add_terminal(made.rivals.at + holder * words, rival);
        }
        for (const int skip : grammar.skipped)
            if (!(lexemes[skip].first & lexemes[holder].first).empty() && has_known_texts(grammar.terminals.at[skip]) &&
                !starts_with_anything(lexemes[holder]) && can_take_text(tables, skip, holder, is_tight, true))
                add_terminal(made.skips.at + holder * words, skip);
    }
    return made;
}

class suspect_finder {
public:
    suspect_list made;

    constexpr suspect_finder(const parse_tables& tables, const derivations& ways, const rivalries& pairs)
        : tables_(tables), grammar_(tables.grammar), ways_(ways), pairs_(pairs), words_(tables.firsts.words),
          threatened_(words_), visible_(words_), met_in_probes_(pairs.rivals.size) {
        if (grammar_.features.element_node != absent) return;
        for (int holder = 0; holder < grammar_.terminals.size; ++holder)
            if (next_terminal(rivals_of(holder), words_, 0) != absent) add_terminal(threatened_.at, holder);
        for (int owner = 0; owner < grammar_.nonterminals.size; ++owner) {
            const bool is_probe = grammar_.nonterminals.at[owner].kind == nonterminal_kind::probe;
            if ((is_probe || ways.is_used(owner)) && tables.decides(owner)) examine_decision(owner, is_probe);
        }
        for (int index = 0; index < grammar_.productions.size; ++index)
            if (ways.is_used(grammar_.productions.at[index].owner)) examine_production(index);
    }

private:
    [[nodiscard]] constexpr const word* rivals_of(int holder) const { return pairs_.rivals.at + holder * words_; }

    constexpr void add(const suspect& found) {
        if (made.suspects.size < most_suspects) made.suspects.push(found);
    }

    /// Calls `visit` with each terminal that is in both sets.
    template <class Visit>
    constexpr void for_each_common(const word* one, const word* other, const Visit& visit) const {
        for (int i = 0; i < words_; ++i)
            for (word rest = one[i] & other[i]; rest != 0; rest &= rest - 1) visit(64 * i + AUGUR_LOWEST_BIT(rest));
    }

    /// Two terminals that both only follow a decision meet again at a later one.
    constexpr void examine_decision(int owner, bool is_probe) {
        tables_.visible(owner, visible_.at);
        const word* const first = tables_.firsts.of(owner);
        for_each_common(visible_.at, threatened_.at, [&](int holder) {
            for_each_common(visible_.at, rivals_of(holder), [&](int rival) {
                if (rival == holder) return;
                if (is_probe)
                    add_terminal(met_in_probes_.at + holder * words_, rival);
                else if (has_terminal(first, holder) || has_terminal(first, rival))
                    add({.kind = suspicion::rival, .owner = owner, .holder = holder, .rival = rival});
            });
        });
    }

    constexpr void examine_production(int index) {
        const production& rule = grammar_.productions.at[index];
        const nonterminal& self = grammar_.nonterminals.at[rule.owner];
        if (self.kind == nonterminal_kind::ordered) {
            if (index != self.begin) add({.kind = suspicion::guard, .owner = rule.owner, .production = index});
        } else if (rule.greedy && tables_.firsts.nullable.at[rule.owner]) {
            examine_greedy(index);
        }
        if (grammar_.options.characters) return;
        for (int at = rule.begin; at != rule.end; ++at)
            if (grammar_.symbols.at[at].kind == symbol_kind::terminal) examine_terminal(index, at);
    }

    constexpr void examine_greedy(int index) {
        const int owner = grammar_.productions.at[index].owner;
        const int empty = tables_.default_production(owner);
        if (index == empty) return;
        const word* const first = tables_.firsts.of_production(index);
        const word* const follow = tables_.follows.of(owner);
        if (!grammar_.options.characters)
            return for_each_common(first, follow,
                                   [&](int holder) { add({suspicion::greedy, owner, empty, absent, holder}); });
        const character_alphabet& alphabet = tables_.alphabet;
        const byte_set taken = first_characters(alphabet, first, words_);
        for_each_common(follow, follow, [&](int holder) {
            if (holder == end_terminal) return;
            const byte_set shared = taken & alphabet.characters.at[alphabet.characters_of.at[holder].begin];
            if (shared.empty()) return;
            const unsigned symbol = readable_byte(shared);
            const bool is_class = symbol >= first_wide && !alphabet.raw_bytes;
            const char32_t character = is_class ? alphabet.samples.at[symbol - first_wide] : symbol;
            add({suspicion::greedy, owner, empty, absent, holder, absent, static_cast<int>(character)});
        });
    }

    constexpr void examine_terminal(int production, int at) {
        const int holder = grammar_.symbols.at[at].index;
        const terminal& facts = grammar_.terminals.at[holder];
        const auto add_here = [&](suspicion kind, int rival) {
            add({kind, grammar_.productions.at[production].owner, production, at, holder, rival});
        };
        if (has_terminal(rivals_of(holder), holder)) add_here(suspicion::rival, holder);
        const word* const met = met_in_probes_.at + holder * words_;
        for_each_common(met, met, [&](int rival) { add_here(suspicion::rival, rival); });
        const word* const skips = pairs_.skips.at + holder * words_;
        for_each_common(skips, skips, [&](int skip) { add_here(suspicion::skip, skip); });
        const bool asked_for_boundary = facts.reserved || facts.boundary == boundary_rule::always;
        const bool allows_blank = ways_.skipped_blanks.at[grammar_.symbols.at[at].argument] != 0;
        if (!tables_.lexemes.lexemes.at[holder].bounded || asked_for_boundary) return;
        if (!allows_blank || is_number_prefix(facts) ||
            can_be_touched(tables_, grammar_.productions.at[production], at))
            add_here(suspicion::boundary, boundary_rival);
    }

    const parse_tables& tables_;
    const flat_grammar& grammar_;
    const derivations& ways_;
    const rivalries& pairs_;
    int words_;
    list<word> threatened_; // the terminals that have rivals
    list<word> visible_;
    list<word> met_in_probes_; // a row by terminal: the rivals that it meets while a decision looks ahead
};

constexpr suspect_list find_suspects(const parse_tables& tables, const derivations& ways, const rivalries& pairs) {
    return suspect_finder(tables, ways, pairs).made;
}

} // namespace augur::detail
