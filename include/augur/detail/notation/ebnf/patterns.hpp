// Expands a token's definition, and the definitions that it uses, into one pattern.
#pragma once

#include <augur/detail/notation/ebnf/characters.hpp>
#include <augur/detail/notation/ebnf/expansion.hpp>
#include <augur/detail/notation/ebnf/sets.hpp>

#include <string_view>

namespace augur::detail {

class pattern_expander {
public:
    token_expansion expansion;

    constexpr pattern_expander(const ebnf_tree& tree, ebnf_names& names, list<char>& out, ebnf_mistake& mistake)
        : expansion{tree, names, out, mistake}, tree_(tree), nodes_(tree.nodes.at), out_(out), sets_(expansion) {}

    /// Appends the pattern of expression `index`. Limits are reported at `token`. What is `skipped` repeats anyway,
    /// so there an outermost `*` or `?` need not match the empty string.
    constexpr index_range expand(int index, index_range token, bool ignore_case, bool skipped) {
        expansion.begin = out_.size;
        expansion.token = token;
        copied_ = 0;
        const ebnf_node& top = nodes_[index];
        const bool unwraps =
            skipped && !top.is_shortest && (top.kind == ebnf_kind::zero_or_more || top.kind == ebnf_kind::optional);
        if (ignore_case) out_.append("(?i:", 4);
        write(unwraps ? top.first : index, unwraps ? place::repeated : place::alternative, 0);
        if (unwraps) out_.push('+');
        if (ignore_case) out_.push(')');
        expansion.spend(out_.size - expansion.begin - copied_, 0);
        return {expansion.begin, out_.size};
    }

    /// For the classes of a character grammar.
    [[nodiscard]] constexpr set_finder& sets() { return sets_; }

private:
    /// Where an expression stands in the pattern, which decides whether it needs parentheses.
    enum class place : unsigned char { alternative, item, repeated };
    static constexpr int place_count = 3;
    static constexpr int bytes_copied_per_step = 8;

    /// What a definition came to in one place. Later uses copy it.
    struct written_text {
        bool is_written = false;
        index_range text = {};
    };

    /// A name leaves the parentheses to its definition.
    [[nodiscard]] constexpr bool needs_group(const ebnf_node& item, place where) const {
        using enum ebnf_kind;
        constexpr int one_quoted_byte = 3;
        // A shortest repetition ends with the sequence that it was written in.
        if (where == place::item) return item.kind == sequence && tree_.has_shortest;
        return where == place::repeated && item.kind != name && !is_ebnf_class(item.kind) && item.kind != character &&
               item.kind != difference && item.kind != choice &&
               (item.kind != string || item.text.end - item.text.begin != one_quoted_byte);
    }

    constexpr void write(int index, place where, int depth) {
        using enum ebnf_kind;
        if (!expansion.spend(1, depth)) return;
        const ebnf_node& here = nodes_[index];
        const bool is_caseless = expansion.caseless.size > 0 && expansion.caseless.at[index];
        const bool groups = is_caseless || needs_group(here, where);
        if (groups) out_.append("(?i:", is_caseless ? 4 : 1);
        switch (here.kind) {
        case empty: break;
        case name: write_name(index, where, depth); break;
        case string: write_string(here); break;
        case character:
            if (check_character(here.value, expansion.raw_bytes, here.text, expansion.mistake))
                append_pattern_character(out_, here.value, expansion.raw_bytes);
            break;
        case range:
        case set: write_set(sets_.find(index, depth).members, here); break;
        case difference: write_difference(index, depth); break;
        case choice: write_choice(here, where, depth); break;
        case sequence:
            for (int child = here.first; child != absent; child = nodes_[child].next)
                write(child, place::item, depth + 1);
            break;
        case separated:
            write(here.first, place::item, depth + 1);
            out_.push('(');
            write(nodes_[here.first].next, place::item, depth + 1);
            write(here.first, place::item, depth + 1);
            out_.append(")*", 2);
            break;
        case followed_by:
        case not_followed_by:
            if (expansion.characters) return refuse_part(here);
            write_group(here.kind == followed_by ? "(?=" : "(?!", here.first, depth);
            break;
        case call:
        case layout:
            if (here.word != ebnf_word::ignore_case && here.word != ebnf_word::up_to) return refuse_part(here);
            write_group(here.word == ebnf_word::up_to ? "(?up_to:" : "(?i:", here.first, depth);
            break;
        default: // a repetition
            write(here.first, here.is_shortest && !expansion.characters ? place::alternative : place::repeated,
                  depth + 1);
            write_count(here);
        }
        if (groups) out_.push(')');
    }

    constexpr void refuse_part(const ebnf_node& part) {
        expansion.mistake.note(part.text,
                               expansion.characters ? "a subtraction cannot hold `" : "a token cannot hold `",
                               "move it to a rule");
    }

    constexpr void write_group(std::string_view opening, int inner, int depth) {
        out_.append(opening.data(), static_cast<int>(opening.size()));
        write(inner, place::alternative, depth + 1);
        out_.push(')');
    }

    constexpr void write_name(int index, place where, int depth) {
        const int found = expansion.enter(index);
        if (found == absent) return;
        ebnf_definition& used = expansion.names.definitions.at[found];
        if (written_.size == 0) written_ = list<written_text>(place_count * expansion.names.definitions.size);
        written_text& known = written_.at[place_count * found + static_cast<int>(where)];
        const int begin = out_.size;
        if (known.is_written)
            copy(known.text);
        else if (used.ignore_case)
            write_group("(?i:", nodes_[used.node].first, depth);
        else
            write(nodes_[used.node].first, where, depth + 1);
        known = {true, {begin, out_.size}};
        expansion.leave(used);
    }

    constexpr void copy(index_range text) {
        const int size = text.end - text.begin;
        if (!expansion.spend(size / bytes_copied_per_step, 0)) return;
        // With the room made first, the text does not move while it is appended.
        if (out_.size + size > out_.capacity) out_.reserve(2 * out_.size + size);
        out_.append(out_.at + text.begin, size);
        copied_ += size;
    }

    constexpr void write_string(const ebnf_node& string) {
        const char* const text = tree_.text_at(string.text.begin);
        for (int at = 1; at < string.text.end - string.text.begin - 1; ++at) {
            if ((text[at] & 0x80) != 0)
                out_.push(text[at]);
            else
                append_pattern_character(out_, text[at], expansion.raw_bytes);
        }
    }

    constexpr void write_count(const ebnf_node& repeated) {
        if (repeated.kind == ebnf_kind::optional) return out_.append("?", 1);
        if (repeated.kind == ebnf_kind::zero_or_more) return out_.append("*", 1);
        if (repeated.kind == ebnf_kind::one_or_more) return out_.append("+", 1);
        int open = repeated.text.end - 1;
        while (tree_.source.data()[open] != '{') --open;
        out_.append(tree_.source.data() + open, repeated.text.end - open);
    }

    constexpr void write_set(const character_set& members, const ebnf_node& source) {
        if (!expansion.mistake && !members.write(out_, expansion.raw_bytes))
            expansion.mistake.note(source.text, "` leaves no character", "remove it");
    }

    /// The alternatives that list characters become one class. A specification may have hundreds in a row, which
    /// the pattern would otherwise have to tell apart.
    constexpr void write_choice(const ebnf_node& choice, place where, int depth) {
        character_set listed;
        list<int> others;
        int listed_count = 0;
        for (int child = choice.first; child != absent; child = nodes_[child].next) {
            const found_set found = sets_.find(child, depth + 1);
            if (found.form != set_form::listed) {
                others.push(child);
                continue;
            }
            sets_.add(listed, found.members);
            ++listed_count;
        }
        const bool groups = where != place::alternative && others.size > 0;
        if (groups) out_.push('(');
        const bool merges = listed_count > 1;
        if (merges) {
            write_set(listed, choice);
        } else {
            others.size = 0;
            for (int child = choice.first; child != absent; child = nodes_[child].next) others.push(child);
        }
        for (int each = 0; each < others.size; ++each) {
            if (each > 0 || merges) out_.push('|');
            write(others.at[each], place::alternative, depth + 1);
        }
        if (groups) out_.push(')');
    }

    /// A class if one can express it.
    constexpr void write_difference(int index, int depth) {
        const ebnf_node& here = nodes_[index];
        if (found_set found = sets_.find(index, depth); found.form != set_form::none) {
            if (found.members.property_count == 0) found.members.restate(false, expansion.raw_bytes);
            return write_set(found.members, here);
        }
        out_.push('(');
        write(here.first, place::item, depth + 1);
        write_group("(?except:", nodes_[here.first].next, depth);
        out_.push(')');
    }

    const ebnf_tree& tree_;
    const ebnf_node* nodes_;
    list<char>& out_;
    set_finder sets_;
    list<written_text> written_; // by definition and place, once a name has been met
    int copied_ = 0;             // bytes of this token's pattern
};

} // namespace augur::detail
