// The cases of the characters in a grammar's literals.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/lexer/pattern/properties.hpp>
#include <augur/detail/support/ascii_classes.hpp>

namespace augur::detail {

constexpr case_folding folding_of(const property_table& properties) {
    return {properties.fold_case, properties.case_pairs, properties.case_pair_count};
}

/// The pairs of cases that the literals which fold case need, and perhaps a few more.
/// One pass over Unicode's table serves them all.
constexpr list<case_pair> find_case_pairs(const flat_grammar& grammar) {
    constexpr char32_t filter_bits = 4096;
    list<bool> is_wanted(int{filter_bits});
    for (const terminal& each : grammar.terminals) {
        const char* const end = each.text.data() + each.text.size();
        for (const char* at = each.text.data(); each.folds_case && at != end;) {
            const decoded character = decode_folded(at, end, each.fold);
            if (may_have_wide_case(*at)) is_wanted.at[character.code_point % filter_bits] = true;
            at += character.size;
        }
    }
    list<case_pair> found;
    for (int index = 0; index < grammar.folding.pair_count; ++index)
        if (is_wanted.at[grammar.folding.pairs[index].to % filter_bits]) found.push(grammar.folding.pairs[index]);
    return found;
}

/// One way to write one character.
struct character_spelling {
    char bytes[4]{};
    int size = 0;
};

/// The ways to write the `size` bytes at `at`, which are one character of `literal`.
constexpr list<character_spelling> spellings_of(const terminal& literal, const char* at, int size,
                                                const list<case_pair>& pairs) {
    list<character_spelling> found;
    const auto add = [&found](char32_t code_point) {
        character_spelling spelled;
        spelled.size = encode_utf8(code_point, spelled.bytes);
        found.push(spelled);
    };
    if (literal.folds_case && may_have_wide_case(*at) && decode_utf8(at, at + size).size > 0) {
        const char32_t folded = decode_folded(at, at + size, literal.fold).code_point;
        add(folded);
        for (const case_pair& pair : pairs)
            if (pair.to == folded) add(pair.from);
        return found;
    }
    found.push({.size = size});
    for (int i = 0; i < size; ++i) found.at[0].bytes[i] = at[i];
    if (literal.ignore_case && is_ascii_letter(*at)) add(static_cast<char32_t>(*at ^ small_letter_bit));
    return found;
}

/// The bytes that a literal which folds case can start with.
constexpr byte_set first_bytes_folded(const terminal& literal, const list<case_pair>& pairs) {
    const char* const text = literal.text.data();
    const int size = decode_folded(text, text + literal.text.size(), literal.fold).size;
    byte_set first;
    for (const character_spelling& each : spellings_of(literal, text, size, pairs))
        first.insert(static_cast<unsigned char>(each.bytes[0]));
    return first;
}

} // namespace augur::detail
