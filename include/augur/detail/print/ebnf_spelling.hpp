// Spells characters, strings, classes and names so that the EBNF reader reads them back.
#pragma once

#include <augur/detail/notation/ebnf/characters.hpp>
#include <augur/detail/notation/ebnf/scanner.hpp>
#include <augur/detail/text/escape.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace augur::detail {

inline std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts) {
        if (&part != parts.data()) text += separator;
        text += part;
    }
    return text;
}

inline std::string spell_code(char32_t code) {
    int digits = 1;
    while (code >> 4 * digits != 0) ++digits;
    std::string text = "#x";
    append_hex_digits(text, code, digits);
    return text;
}

/// Quoted strings, and `#xN` for what a string cannot show. With `bytes`, each byte past ASCII is a `#xN`.
inline std::vector<std::string> spell_pieces(std::string_view text, bool bytes) {
    std::vector<std::string> pieces;
    std::string run;
    char quote = 0; // the one that the run does not hold
    const auto end_run = [&] {
        if (quote == 0) quote = '\'';
        if (!run.empty() || text.empty()) pieces.push_back(quote + run + quote);
        run.clear();
        quote = 0;
    };
    for_each_character(text, [&](decoded character, std::string_view encoded) {
        const bool by_bytes = character.size == 0 || (bytes && character.size > 1);
        if (by_bytes || is_hidden(character.code_point) || encoded[0] == quote) end_run();
        if (by_bytes) {
            for (const char byte : encoded) pieces.push_back(spell_code(static_cast<unsigned char>(byte)));
        } else if (is_hidden(character.code_point)) {
            pieces.push_back(spell_code(character.code_point));
        } else {
            if (encoded[0] == '\'' || encoded[0] == '"') quote = encoded[0] == '"' ? '\'' : '"';
            run += encoded;
        }
    });
    end_run();
    return pieces;
}

/// One terminal that matches `text`.
inline std::string spell_literal(std::string_view text, bool raw_bytes) {
    bool invalid = false;
    for_each_character(text, [&](decoded character, std::string_view) { invalid = invalid || character.size == 0; });
    const std::vector<std::string> pieces = spell_pieces(text, raw_bytes || invalid);
    if (invalid && !raw_bytes) return "bytes(" + joined(pieces, " ") + ')';
    return pieces.size() == 1 ? pieces[0] : "lit(" + joined(pieces, " ") + ')';
}

/// Codes come last, where no hexadecimal digit can follow them.
inline std::string spell_class(const character_set& set) {
    const std::string properties(set.properties.begin(), set.properties.end());
    if (!set.negated && set.property_count == 1 && set.bounds.size == 0) return std::string(properties);
    const auto is_plain = [](int code) {
        return code > ' ' && code < 0x7F &&
               std::string_view("]-^#\\").find(static_cast<char>(code)) == std::string::npos;
    };
    std::string plain;
    std::string codes;
    const auto add = [&](int low, int high) {
        if (low == '-' && high == low) {
            plain.insert(plain.begin(), '-');
        } else if (is_plain(low) && is_plain(high)) {
            plain += static_cast<char>(low);
            if (high > low) plain += {'-', static_cast<char>(high)};
        } else {
            codes += spell_code(static_cast<char32_t>(low));
            if (high > low) codes += '-' + spell_code(static_cast<char32_t>(high));
        }
    };
    for (int i = 0; i < set.bounds.size; i += 2) {
        const int low = set.bounds.at[i];
        const int high = set.bounds.at[i + 1] - 1;
        const bool is_short = high - low < 4 && !is_word_byte(static_cast<char>(low));
        if (is_short)
            for (int each = low; each <= high; ++each) add(each, each);
        else
            add(low, high);
    }
    return (set.negated ? "[^" : "[") + plain + properties + codes + ']';
}

/// `name` with `#xN` for each character that no name can hold.
inline std::string usable_name(std::string_view name) {
    std::string text;
    for_each_character(name, [&](decoded character, std::string_view encoded) {
        if (character.size == 0 || encoded == ">" || is_hidden(character.code_point))
            text += spell_code(character.size == 0 ? static_cast<unsigned char>(encoded[0]) : character.code_point);
        else
            text += encoded;
    });
    return text;
}

inline std::string spell_name(const std::string& usable) {
    const auto size = static_cast<int>(usable.size());
    const bool is_plain = size > 0 && plain_name_size(usable.data(), size) == size && usable != ebnf_epsilon;
    return is_plain ? usable : '<' + usable + '>';
}

inline std::string spell_comment(std::string_view remark) {
    std::string text;
    append_visible(text, remark);
    for (std::size_t at = text.find("*/"); at != std::string::npos; at = text.find("*/", at)) text.insert(at + 1, " ");
    return "/* " + text + " */";
}

} // namespace augur::detail
