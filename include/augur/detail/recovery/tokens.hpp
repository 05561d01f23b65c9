// Cuts input into tokens where no decision of the grammar says which to look for.
#pragma once

#include <augur/detail/error/trail.hpp>
#include <augur/detail/machine/source.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// The terminals that the grammar uses in each skip mode. Inside a string, the others would match far too much.
class stray_tokens {
public:
    explicit stray_tokens(const parse_tables& tables)
        : tables_(tables), words_(tables.firsts.words), by_mode_(tables.grammar.modes.size * words_) {
        for (const symbol& item : tables.grammar.symbols)
            if (item.kind == symbol_kind::terminal) add_terminal(&by_mode_.at[item.argument * words_], item.index);
    }

    template <class Token> static std::size_t length(const element_source<Token>& source, int /*mode*/) {
        return source.offset() < source.size() ? 1 : 0;
    }

    /// The length of the longest terminal at the cursor, or else of a broken one, a word or a character.
    std::size_t length(text_source& source, int mode) const {
        const std::string_view rest = source.text().substr(source.offset());
        if (rest.empty()) return 0;
        std::size_t longest = 0;
        const word* const used = &by_mode_.at[mode * words_];
        for (int each = next_terminal(used, words_, 0); each != absent; each = next_terminal(used, words_, each + 1))
            if (const std::size_t size = source.match(each); size != no_match && size > longest) longest = size;
        source.why.reset();
        if (longest > 0) return longest;
        if (const std::size_t size = quoted_length(rest); size > 0 && mode != no_skipping) return size;

        const int character =
            tables_.grammar.options.raw_bytes ? 1 : decode_utf8(rest.data(), rest.data() + rest.size()).size;
        longest = static_cast<std::size_t>(character > 0 ? character : 1);
        while (longest < rest.size() && is_word_byte(rest[0]) && is_word_byte(rest[longest])) ++longest;
        for (int each = next_terminal(used, words_, 0); each != absent; each = next_terminal(used, words_, each + 1))
            if (const std::size_t size = source.stump(each); size > longest) longest = size;
        return longest;
    }

    /// A malformed string still ends at its quotation mark. Taking that for the start of another would turn the rest
    /// of the line inside out.
    static std::size_t quoted_length(std::string_view rest) {
        constexpr std::size_t longest = 4096;
        if (!is_quotation_mark(rest[0])) return 0;
        for (std::size_t at = 1; at < rest.size() && at < longest && rest[at] != '\n' && rest[at] != '\r'; ++at) {
            if (rest[at] == rest[0]) return at + 1;
            if (rest[at] == '\\') ++at;
        }
        return 0;
    }

private:
    const parse_tables& tables_;
    int words_;
    list<word> by_mode_;
};

/// Whether a refused token may go on for lines, as a word, a number or a string that is closed does not.
inline bool may_open_long_token(const text_source& source, std::size_t offset) {
    const std::string_view rest = source.text().substr(offset);
    return !rest.empty() && !is_word_byte(rest[0]) && stray_tokens::quoted_length(rest) <= 2;
}

template <class Token> bool may_open_long_token(const element_source<Token>& /*source*/, std::size_t /*offset*/) {
    return false;
}

/// The terminal of indentation at the cursor, or `absent`.
template <class Source> int layout_terminal(const flat_grammar& grammar, Source& source) {
    if (!grammar.features.indentation) return absent;
    for (int index = end_terminal + 1; index < grammar.terminals.size; ++index)
        if (is_layout(grammar.terminals.at[index].kind) && source.match(index) != no_match) return index;
    return absent;
}

} // namespace augur::detail
