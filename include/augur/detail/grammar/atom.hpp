// The untyped facts about a terminal or a rule name, shared by the typed tree and the flat grammar.
#pragma once

#include <augur/rejection.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace augur::detail {

enum class terminal_kind : unsigned char {
    end_of_input,
    literal,
    pattern,
    custom,  // `text` is a pattern for its first byte
    element, // one item of the caller's token sequence
    newline,
    indent,
    dedent,
};

/// The terminals that stand for a change of line or of indentation, and have no text of their own.
constexpr bool is_layout(terminal_kind kind) {
    return kind == terminal_kind::newline || kind == terminal_kind::indent || kind == terminal_kind::dedent;
}

constexpr bool has_pattern(terminal_kind kind) {
    return kind == terminal_kind::pattern || kind == terminal_kind::custom;
}

/// Whether a literal that ends in a word character may be followed by another.
enum class boundary_rule : unsigned char { where_skipping, always, never };

/// What a pattern or a custom terminal stands for, where that is more than its text.
enum class terminal_role : unsigned char {
    plain,
    integer,
    big_endian_size, // an integer that says how long a later field or repetition is
    little_endian_size,
    field,    // as many bytes as that integer says
    word_set, // the longest word of a set in the caller's state
};

constexpr bool gives_size(terminal_role role) {
    return role == terminal_role::big_endian_size || role == terminal_role::little_endian_size;
}

constexpr bool is_binary(terminal_role role) { return role != terminal_role::plain && role != terminal_role::word_set; }

/// The caller's state behind a common type. Unlike `void*`, it can be cast back in a constant expression.
struct state_handle {};
template <class State> struct state_reference : state_handle {
    State* state;
};

/// Returns the length of the match, or zero. A refusal is stored in `why`.
using custom_scanner = std::size_t (*)(std::string_view rest, std::optional<rejection>& why);
using token_predicate = bool (*)(state_handle& state, std::string_view text);

struct found_word {
    std::size_t size = 0; // or zero for none
    bool hit_end = false; // more text could have made a longer one
};
using word_finder = found_word (*)(state_handle& state, std::string_view text);

struct atom {
    std::string_view name;
    std::string_view text; // a literal's text, a token's pattern, or a rule's label
    std::uint64_t key = 0; // a hash of what makes two atoms the same
    int line = 0;
    int rank = 0;
    int code = 0; // the kind of an element
    terminal_kind kind = terminal_kind::literal;
    boundary_rule boundary = boundary_rule::where_skipping;
    bool reserved = false;
    bool ignore_case = false;
    bool has_predicate = false;
    bool over_skip = false; // where it is expected, skipping stops before it
    bool preferred = false; // it wins against longer matches
    bool touching = false;  // it matches only directly after a token, and is another terminal than the plain one
    terminal_role role = terminal_role::plain;
    custom_scanner scanner = nullptr;
    token_predicate predicate = nullptr; // of a word set: whether any word starts with the text
    word_finder finder = nullptr;
};

/// FNV-1a.
constexpr std::uint64_t hash_text(std::string_view text, std::uint64_t hash = 0xCBF29CE484222325) {
    for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
    return hash;
}

constexpr atom literal_atom(std::string_view text, boundary_rule boundary = boundary_rule::where_skipping,
                            bool reserved = false) {
    return {.name = text, .text = text, .key = hash_text(text), .boundary = boundary, .reserved = reserved};
}

constexpr atom token_atom(terminal_kind kind, std::string_view name, std::string_view pattern) {
    return {
        .name = name, .text = pattern, .key = hash_text(pattern, hash_text(name) * 31 + unsigned(kind)), .kind = kind};
}

/// What an error expects where `not_followed_by` has failed. No production uses it, so its pattern does not matter.
constexpr atom something_else() { return token_atom(terminal_kind::pattern, "something else", "\\x00"); }

constexpr atom rule_atom(std::string_view name, int line) {
    return {.name = name, .text = {}, .key = hash_text(name), .line = line};
}

} // namespace augur::detail
