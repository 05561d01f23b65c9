// Makes the classes of a character grammar, where neighbouring alternatives of one character each become one.
#pragma once

#include <augur/detail/notation/ebnf/elimination.hpp>
#include <augur/detail/notation/ebnf/terminals.hpp>

#include <string_view>

namespace augur::detail {

/// A rule's own alternatives can take an action each, so they merge only if more than this many stand in a row.
inline constexpr int most_characters_apart = 16;

class character_classes {
public:
    constexpr character_classes(const ebnf_tree& tree, ebnf_atoms& atoms, ebnf_grammar& result)
        : tree_(tree), nodes_(tree.nodes.at), atoms_(atoms), result_(result), sets_(atoms.patterns().sets()),
          expansion_(atoms.patterns().expansion), has_case_marks_(tree.has_mark(ebnf_word::ignore_case)) {}

    /// How many siblings from `first` on can be listed in one class. A name is none, since it has a node in the tree.
    [[nodiscard]] constexpr int count_from(int first) const {
        int count = 0;
        for (int each = first; each != absent && is_listed(each); each = nodes_[each].next) ++count;
        return count;
    }

    /// The atom for `count` siblings, in the rule whose name is `rule`.
    constexpr int merge(int first, int count, index_range rule) {
        index_range spelling = nodes_[first].text;
        expansion_.token = rule;
        expansion_.begin = result_.strings.size;
        character_set members;
        for (int each = first; count > 0; each = nodes_[each].next, --count) {
            const bool in_any_case = nodes_[each].kind == ebnf_kind::call;
            const found_set found = sets_.find(in_any_case ? nodes_[each].first : each, 0);
            if (found.members.negated) members.negated = true; // only where it stands alone
            sets_.add(members, found.members);
            if (in_any_case && found.members.bounds.size > 0) add_other_case(members, found.members.bounds.at[0]);
            spelling.end = nodes_[each].text.end;
        }
        const int begin = result_.strings.size;
        if (!members.write(result_.strings, expansion_.raw_bytes))
            result_.mistake.note(spelling, "` leaves no character", "remove it");
        return add({begin, result_.strings.size}, spelling, rule);
    }

    /// The atom for a pattern in the grammar's strings. It is named by its `spelling` in the text, if that is short.
    constexpr int add(index_range pattern, index_range spelling, index_range rule) {
        constexpr int longest_spelling = 40;
        constexpr std::string_view lead = "a character of ";
        const int begin = result_.strings.size;
        bool is_short = spelling.end > spelling.begin && spelling.end - spelling.begin <= longest_spelling;
        const char* const text = tree_.text_at(spelling.begin);
        for (int at = 0; is_short && at < spelling.end - spelling.begin; ++at) is_short = text[at] != '\n';
        if (!is_short) result_.strings.append(lead.data(), static_cast<int>(lead.size()));
        atoms_.copy(is_short ? spelling : rule);
        return result_.atoms.push({.name = {begin, result_.strings.size},
                                   .text = pattern,
                                   .kind = terminal_kind::pattern,
                                   .is_character = true});
    }

    /// The atom for a terminal of a subtraction that has been written out.
    constexpr int add(const regular_expression& whole, int index, index_range spelling, index_range rule) {
        const regular_expression::part& part = whole.parts.at[index];
        const int begin = result_.strings.size;
        result_.strings.append(whole.strings.at + part.text.begin, part.text.end - part.text.begin);
        const index_range text = {begin, result_.strings.size};
        if (part.is_literal) return result_.atoms.push({.text = text});
        return add(text, index == whole.root ? spelling : index_range{}, rule);
    }

private:
    static constexpr void add_other_case(character_set& members, int code) {
        constexpr int case_bit = 'a' - 'A';
        if ((code | case_bit) >= 'a' && (code | case_bit) <= 'z') members.add_range(code ^ case_bit, code ^ case_bit);
    }

    [[nodiscard]] constexpr bool is_listed(int index) const {
        const ebnf_node& here = nodes_[index];
        if (here.kind == ebnf_kind::set) return tree_.text_at(here.text.begin)[1] != '^';
        if (here.kind == ebnf_kind::call) return here.word == ebnf_word::ignore_case && is_one_character(here.first);
        // A mark may apply to a literal, and a class would not heed it.
        return here.kind == ebnf_kind::range || (!has_case_marks_ && is_one_character(index));
    }

    [[nodiscard]] constexpr bool is_one_character(int index) const {
        const ebnf_node& here = nodes_[index];
        if (here.kind != ebnf_kind::string) return here.kind == ebnf_kind::character;
        const int size = here.text.end - here.text.begin - 2;
        if (size < 2 || expansion_.raw_bytes) return size == 1;
        const char* const text = tree_.text_at(here.text.begin + 1);
        return decode_utf8(text, text + size).size == size;
    }

    const ebnf_tree& tree_;
    const ebnf_node* nodes_;
    ebnf_atoms& atoms_;
    ebnf_grammar& result_;
    set_finder& sets_;
    token_expansion& expansion_;
    bool has_case_marks_;
};

/// Notes each use of what only a grammar of tokens can have.
constexpr void refuse_token_words(const ebnf_tree& tree, ebnf_mistake_log& log) {
    const bool raw_bytes = tree.has_mark(ebnf_word::raw_bytes);
    for (const ebnf_node& each : tree.nodes) {
        if (each.word == ebnf_word::none || each.kind == ebnf_kind::name) continue;
        if (each.word == ebnf_word::token)
            log.mistake.note(each.text, "a character grammar has no tokens, so ` means nothing",
                             "remove it; an action on a rule can take the text that the rule matched");
        else if (each.word == ebnf_word::skip || each.word == ebnf_word::with_skip)
            log.mistake.note(
                each.text, "a character grammar skips nothing, so ` means nothing",
                "write the blanks into the rules, or use @auto_lookahead and tokens in place of @characters");
        else if (needs_tokens(each.word))
            log.mistake.note(each.text, "` works only in a grammar of tokens",
                             "remove it, or use @auto_lookahead and tokens in place of @characters");
        else if (each.word == ebnf_word::bytes && !raw_bytes)
            log.mistake.note(each.text, "this character grammar reads code points, so ` cannot match",
                             "add @raw_bytes");
        const bool marks_case = each.kind == ebnf_kind::mark && each.word == ebnf_word::ignore_case;
        for (int target = marks_case ? each.first : absent; target != absent; target = tree.nodes.at[target].next)
            if (tree.nodes.at[target].kind == ebnf_kind::name)
                log.mistake.note(tree.nodes.at[target].text,
                                 "a character grammar ignores case only in strings, and ` is a name",
                                 "mark the strings");
        log.file_mistake();
    }
}

} // namespace augur::detail
