// Numbers a grammar's keywords and finds its name token, so that one look at a word can tell which terminals match it.
#pragma once

#include <augur/detail/lexer/lexicon.hpp>
#include <augur/detail/support/ascii_classes.hpp>
#include <augur/detail/support/freeze.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace augur::detail {

/// A word is a run of `word_bytes`. A short one fits a key, and leaves room for the byte that ends it.
inline constexpr std::size_t word_key_size = 16;

/// The bytes of a short word from the lowest up, and then zeros.
struct word_key {
    word low = 0;
    word high = 0;

    /// Setting the bit of small letters keeps the digits and the underscore apart from them and from each other.
    static constexpr word_key of(const char* text, std::size_t size, bool ignore_case) {
        word halves[2]{};
        const word fold = ignore_case ? word{small_letter_bit} : 0;
        for (std::size_t at = 0; at < size; ++at)
            halves[at / sizeof(word)] |= (static_cast<unsigned char>(text[at]) | fold) << 8 * (at % sizeof(word));
        return {halves[0], halves[1]};
    }

    [[nodiscard]] AUGUR_INLINE constexpr bool equals(word_key other) const {
        return ((low ^ other.low) | (high ^ other.high)) == 0;
    }
};

/// The hash takes a word's first bytes and its size. All but one addition is done while the size is being found.
AUGUR_INLINE constexpr std::size_t hash_of_word(word first_bytes, std::size_t size, int bits) {
    constexpr std::uint32_t multiplier = 0x9E3779B1;
    const std::uint32_t start = static_cast<std::uint32_t>(first_bytes) * multiplier >> (32 - bits);
    return start + size;
}

// The numbers of words. Literals that differ only in case share one, if any literal of the grammar ignores case.
inline constexpr int unspelled_word = 0; // no literal is this word
inline constexpr int long_word = 1;      // too long for a key
inline constexpr int first_spelled_word = 2;

/// Whether the grammar's name token matches a word.
enum class name_verdict : unsigned char {
    whole,     // it does, and no more
    reserved,  // it would, but for a keyword
    unsettled, // only its scanner can tell
};

struct indexed_word {
    word_key key;
    unsigned short next = unspelled_word;    // of the same hash
    name_verdict name = name_verdict::whole; // if the word has the shape of one
};

/// The words that a pattern is sure to match whole: they start with one of `first`, go on with `rest`, and do not stand
/// before one of `longer`.
struct name_shape {
    int pattern = absent;
    byte_set first;
    byte_set rest;
    byte_set longer;
};

struct word_index {
    list<indexed_word> words;     // by number
    list<unsigned short> buckets; // by hash: the number of a word
    list<int> number_of;          // by terminal: of a literal that matches only a whole word, or else `unspelled_word`
    name_shape name;              // without one the index is not used
    int hash_bits = 0;
    word hashed_bytes = 0xFFFF; // a mask of the first two, or of one if a literal has no more
    bool ignores_case = false;

    using lists = members<&word_index::words, &word_index::buckets, &word_index::number_of>;

    [[nodiscard]] constexpr bool is_used() const { return name.pattern != absent; }
};

constexpr bool is_one_word(const terminal& each) {
    if (each.kind != terminal_kind::literal) return false;
    for (const char byte : each.text)
        if (!is_word_byte(byte)) return false;
    return true;
}

/// The word bytes that lead from a state to one that accepts. Adds those states to `reached`.
constexpr byte_set word_bytes_to_match(const automaton& machine, int from, list<int>& reached) {
    byte_set bytes;
    const automaton_state& state = machine.states.at[from];
    for (int index = state.first_edge; index < state.first_edge + state.edge_count; ++index) {
        const automaton_edge& edge = machine.edges.at[index];
        if (!machine.states.at[edge.target].accepting || (edge.symbols & word_bytes).empty()) continue;
        bytes = bytes | (edge.symbols & word_bytes);
        bool is_new = true;
        for (const int known : reached) is_new = is_new && known != edge.target;
        if (is_new) reached.push(edge.target);
    }
    return bytes;
}

constexpr name_shape shape_of_names(const automaton& machine, int pattern) {
    list<int> reached;
    name_shape shape{pattern, word_bytes_to_match(machine, 0, reached), word_bytes, {}};
    for (int next = 0; next < reached.size && !shape.rest.empty(); ++next) {
        const int state = reached.at[next];
        shape.rest = shape.rest & word_bytes_to_match(machine, state, reached);
        shape.longer = shape.longer | symbols_after(machine, state);
        if (machine.states.at[state].reads_wide) shape.longer = shape.longer | ~ascii_bytes;
    }
    shape.first = shape.first & shape.rest;
    return shape;
}

/// The token that matches the most of the words that start with one of `initials`, if any does.
constexpr name_shape find_name(const flat_grammar& grammar, automata_view automata, const byte_set& initials) {
    name_shape best;
    for (const int index : grammar.patterns) {
        const terminal& each = grammar.terminals.at[index];
        const automaton& machine = *automata[each.pattern];
        const bool is_plain = each.kind == terminal_kind::pattern && each.role == terminal_role::plain;
        if (!is_plain || each.declares_words || machine.context_states > 0 || (machine.first & initials).empty())
            continue;
        const name_shape shape = shape_of_names(machine, each.pattern);
        if (!(shape.first & initials).empty() && shape.first.count() > best.first.count()) best = shape;
    }
    return best;
}

/// Returns the number of a literal's word, which it adds if that is new.
constexpr int enter_word(word_index& index, const terminal& literal) {
    if (literal.text.size() >= word_key_size) return long_word;
    const word_key key = word_key::of(literal.text.data(), literal.text.size(), index.ignores_case);
    unsigned short& slot =
        index.buckets.at[hash_of_word(key.low & index.hashed_bytes, literal.text.size(), index.hash_bits)];
    int number = slot;
    while (number != unspelled_word && !index.words.at[number].key.equals(key)) number = index.words.at[number].next;
    if (number == unspelled_word) {
        number = index.words.push({key, slot});
        slot = static_cast<unsigned short>(number);
    }
    name_verdict& name = index.words.at[number].name;
    if (literal.reserved && name != name_verdict::reserved)
        name = literal.ignore_case == index.ignores_case ? name_verdict::reserved : name_verdict::unsettled;
    return number;
}

/// A field moves the end of the input, and a literal that folds case has spellings that are no words.
constexpr bool can_index_words(const flat_grammar& grammar, const lexicon& lexemes) {
    return !grammar.features.sizes && !grammar.features.folds_case && !grammar.options.characters &&
           (word_bytes & ~lexemes.narrow_words).empty();
}

constexpr word_index index_words(const flat_grammar& grammar, const lexicon& lexemes, automata_view automata) {
    // A few literals are sooner compared one by one.
    constexpr int fewest_literals = 4;
    constexpr int buckets_per_word = 8;
    word_index index;
    if (!can_index_words(grammar, lexemes)) return index;
    list<int> literals;
    byte_set initials;
    for (int at = 1; at < grammar.terminals.size; ++at) {
        const terminal& each = grammar.terminals.at[at];
        if (!(each.reserved || lexemes.lexemes.at[at].bounded) || !is_one_word(each)) continue;
        literals.push(at);
        if (each.text.size() == 1) index.hashed_bytes = 0xFF;
        initials = initials | lexemes.lexemes.at[at].first;
        index.ignores_case = index.ignores_case || each.ignore_case;
    }
    if (literals.size >= fewest_literals) index.name = find_name(grammar, automata, initials);
    if (!index.is_used()) return index;

    while (1 << index.hash_bits < buckets_per_word * literals.size) ++index.hash_bits;
    index.buckets = list<unsigned short>((1 << index.hash_bits) + int{word_key_size});
    index.words = list<indexed_word>(first_spelled_word);
    index.number_of = list<int>(grammar.terminals.size);
    for (const int at : literals) {
        const int number = enter_word(index, grammar.terminals.at[at]);
        if (lexemes.lexemes.at[at].bounded) index.number_of.at[at] = number;
    }
    return index;
}

} // namespace augur::detail
