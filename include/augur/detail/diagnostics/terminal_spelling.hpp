// Names and terminals in the two notations.
#pragma once

#include <augur/detail/diagnostics/prose.hpp>
#include <augur/detail/grammar/atom.hpp>
#include <augur/detail/notation/ebnf/lexemes.hpp>

#include <string_view>

namespace augur::detail {

struct spelled_text {
    prose words;
    bool is_whole = true; // the notation would read `words` as the same thing
};

constexpr spelled_text as_written(std::string_view text, int most) {
    spelled_text made{printable(text, most)};
    made.is_whole = made.words.view() == text && text.find('`') == std::string_view::npos;
    return made;
}

constexpr bool is_plain_name(std::string_view name) {
    return !name.empty() &&
           plain_name_size(name.data(), static_cast<int>(name.size())) == static_cast<int>(name.size());
}

constexpr bool is_named_token(const atom& facts) { return has_pattern(facts.kind) && is_plain_name(facts.name); }

/// Whether a token without a name is just `[...]` or `\p{...}`.
constexpr bool is_one_class(std::string_view spelling) {
    const bool is_property = spelling.starts_with('\\');
    return (is_property || spelling.starts_with('[')) && spelling.find(is_property ? '}' : ']') == spelling.size() - 1;
}

constexpr spelled_text spell_name(std::string_view name, bool dsl) {
    spelled_text bare = as_written(name, longest_name);
    if (is_plain_name(name)) return bare;
    if (dsl) return {bare.words, false};
    prose out;
    out << '<' << bare.words << '>';
    return {out, bare.is_whole};
}

/// Marks that may have come with a token's definition or with this use, so that no spelling is safe.
constexpr bool has_unspelled_marks(const atom& facts) {
    return facts.has_predicate || facts.over_skip || facts.preferred || facts.touching;
}

/// EBNF has no escapes: what cannot stand between quotes is `#xN`, and `lit(...)` or `bytes(...)` joins the pieces.
constexpr spelled_text spell_ebnf_text(std::string_view text) {
    const char quote = text.find('\'') == std::string_view::npos ? '\'' : '"';
    const char* const end = text.data() + text.size();
    prose pieces;
    int count = 0;
    bool has_bytes = false;
    bool in_quotes = false;
    const char* at = text.data();
    while (at != end && pieces.text.size <= longest_name) {
        const auto [code, size] = decode_utf8(at, end);
        const bool is_code =
            size == 0 || code < ' ' || code == 0x7F || *at == quote || *at == '`' || (size > 1 && is_hidden(code));
        if (in_quotes && is_code) pieces << quote;
        const int length = size > 0 ? size : 1;
        if (is_code) {
            // Bytes mean the same with and without `raw_bytes`.
            has_bytes = has_bytes || size != 1;
            for (int i = 0; i < length; ++i) {
                (pieces << (count > 0 ? " #x" : "#x")).digits(static_cast<unsigned char>(at[i]), 16, 1);
                ++count;
            }
        } else {
            if (!in_quotes) pieces << (count > 0 ? " " : "") << quote;
            if (!in_quotes) ++count;
            pieces.text.append(at, size);
        }
        in_quotes = !is_code;
        at += length;
    }
    if (at != end) pieces << "...";
    if (in_quotes) pieces << quote;
    if (count == 0) pieces << "''";
    if (count <= 1 && !has_bytes) return {pieces, at == end};
    prose out;
    out << (has_bytes ? "bytes(" : "lit(") << pieces << ')';
    return {out, at == end};
}

constexpr prose in_call(const char* function, const prose& argument) {
    prose out;
    out << function << '(' << argument << ')';
    return out;
}

constexpr spelled_text spell_ebnf_terminal(const atom& facts, bool with_marks) {
    spelled_text made;
    if (facts.kind == terminal_kind::literal) {
        made = spell_ebnf_text(facts.text);
    } else if (is_layout(facts.kind)) {
        made.words << '@' << printable(facts.name);
    } else {
        made = as_written(facts.name, with_marks ? longest_quotation : longest_name);
        made.is_whole = made.is_whole && (is_plain_name(facts.name) || is_one_class(facts.name));
    }
    made.is_whole = made.is_whole && !has_unspelled_marks(facts);
    if (!with_marks || facts.kind != terminal_kind::literal) return made;
    if (facts.reserved) made.words = in_call("keyword", made.words);
    if (!facts.reserved && facts.boundary == boundary_rule::always) made.words = in_call("soft_keyword", made.words);
    if (facts.boundary == boundary_rule::never) made.words = in_call("no_word_boundary", made.words);
    if (facts.ignore_case) made.words = in_call("ignore_case", made.words);
    if (facts.rank == 0) return made;
    prose ranked;
    ranked << "rank<" << facts.rank << ">(" << made.words << ')';
    return {ranked, made.is_whole};
}

/// `as_object` where a bare string will not do.
constexpr spelled_text spell_dsl_terminal(const atom& facts, bool as_object, bool with_marks) {
    if (facts.kind != terminal_kind::literal) {
        spelled_text name = spell_name(facts.name, true);
        name.is_whole = name.is_whole && !has_unspelled_marks(facts) && facts.rank == 0;
        return name;
    }
    prose marks;
    if (with_marks && facts.ignore_case) marks << ".ignore_case()";
    if (with_marks && facts.boundary == boundary_rule::never) marks << ".no_word_boundary()";
    if (with_marks && facts.rank != 0) marks << ".rank(" << facts.rank << ')';
    const char* const maker = facts.reserved                            ? "keyword("
                              : facts.boundary == boundary_rule::always ? "soft_keyword("
                              : as_object || marks.text.size > 0        ? "lit("
                                                                        : "";
    const prose text = printable(facts.text, longest_name, "\"\\");
    spelled_text made;
    made.words << maker << '"' << text << (*maker == 0 ? "\"" : "\")") << marks;
    // In C++20, `\x` takes in the digits after it and `\u` has no braces.
    made.is_whole = text.text.size <= longest_name && !has_unspelled_marks(facts) &&
                    text.view().find("\\x") == std::string_view::npos &&
                    text.view().find("\\u") == std::string_view::npos;
    return made;
}

// g++ 12 frees a list too early if it is the result of `?:` in a constant expression.
constexpr spelled_text spell_terminal(const atom& facts, bool dsl, bool as_object, bool with_marks) {
    if (dsl) return spell_dsl_terminal(facts, as_object, with_marks);
    return spell_ebnf_terminal(facts, with_marks);
}

} // namespace augur::detail
