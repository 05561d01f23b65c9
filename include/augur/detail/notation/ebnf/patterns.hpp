// Expands a token's definition, and the definitions that it uses, into one pattern.
#pragma once

#include <augur/detail/notation/ebnf/characters.hpp>
#include <augur/detail/notation/ebnf/class_reader.hpp>
#include <augur/detail/notation/ebnf/names.hpp>
#include <augur/detail/notation/ebnf/tree.hpp>

namespace augur::detail {

class pattern_expander {
public:
    /// The pattern compiler's own limit.
    static constexpr int most_bytes = 8192;
    /// Of operators and names inside each other.
    static constexpr int deepest = 128;

    bool raw_bytes = false;

    constexpr pattern_expander(const ebnf_tree& tree, ebnf_names& names, list<char>& out, ebnf_mistake& mistake)
        : tree_(tree), nodes_(tree.nodes.at), names_(names), out_(out), mistake_(mistake) {}

    /// Appends the pattern of expression `index`. Limits are reported at `token`. What is `skipped` repeats anyway,
    /// so there an outermost `*` or `?` need not match the empty string.
    constexpr index_range expand(int index, index_range token, bool ignore_case, bool skipped) {
        begin_ = out_.size;
        token_ = token;
        const ebnf_node& top = nodes_[index];
        const bool unwraps = skipped && (top.kind == ebnf_kind::zero_or_more || top.kind == ebnf_kind::optional);
        if (ignore_case) out_.append("(?i:", 4);
        write(unwraps ? top.first : index, unwraps ? place::repeated : place::alternative, 0);
        if (unwraps) out_.push('+');
        if (ignore_case) out_.push(')');
        spend(out_.size - begin_, 0);
        return {begin_, out_.size};
    }

private:
    /// Where an expression stands in the pattern, which decides whether it needs parentheses.
    enum class place : unsigned char { alternative, item, repeated };

    /// Counts work against the limits. Returns false once there is a mistake.
    constexpr bool spend(int steps, int depth) {
        if (out_.size - begin_ > most_bytes)
            mistake_.note(token_, "the token ` expands to more than the limit of 8192 bytes", "make it a rule");
        if (depth > deepest)
            mistake_.note(token_, "the token ` nests deeper than the limit of 128 levels", "use fewer names in it");
        if (mistake_.found) return false;
        work_ += steps;
        if (work_ > tree_.limits.work.most)
            mistake_.note(token_, tree_.limits.work.complaint, "repeat fewer names in them");
        return !mistake_.found;
    }

    /// The definition that a name stands for, now being expanded, or `absent` after a mistake.
    constexpr int enter(int index) {
        const int found = names_.meaning(index);
        if (found == absent)
            mistake_.note(nodes_[index].text, "` is not defined", "define it with ::=, or put it in quotes");
        else if (names_.definitions.at[found].expanding)
            mistake_.note(nodes_[index].text, "` is part of a token and refers to itself",
                          "repeat with * or +, or make the token a rule");
        else
            names_.definitions.at[found].expanding = true;
        return mistake_.found ? absent : found;
    }

    /// Whether a repetition can follow an expression without parentheses. A name leaves that to its definition.
    static constexpr bool repeats_bare(const ebnf_node& item) {
        using enum ebnf_kind;
        constexpr int one_quoted_byte = 3;
        return item.kind == name || item.kind == set || item.kind == character || item.kind == difference ||
               (item.kind == string && item.text.end - item.text.begin == one_quoted_byte);
    }

    constexpr void write(int index, place where, int depth) {
        using enum ebnf_kind;
        if (!spend(1, depth)) return;
        const ebnf_node& here = nodes_[index];
        const bool groups =
            here.kind == choice ? where != place::alternative : where == place::repeated && !repeats_bare(here);
        if (groups) out_.push('(');
        switch (here.kind) {
        case empty: break;
        case name:
            if (const int found = enter(index); found != absent) {
                ebnf_definition& used = names_.definitions.at[found];
                if (used.ignore_case) out_.append("(?i:", 4);
                write(nodes_[used.node].first, used.ignore_case ? place::alternative : where, depth + 1);
                if (used.ignore_case) out_.push(')');
                used.expanding = false;
            }
            break;
        case string: write_string(here); break;
        case character:
            if (check_character(here.value, raw_bytes, here.text, mistake_))
                append_pattern_character(out_, here.value, raw_bytes);
            break;
        case set:
        case difference: write_set(index, depth); break;
        case sequence:
        case choice:
            for (int child = here.first; child != absent; child = nodes_[child].next) {
                if (here.kind == choice && child != here.first) out_.push('|');
                write(child, here.kind == choice ? place::alternative : place::item, depth + 1);
            }
            break;
        case separated:
            write(here.first, place::item, depth + 1);
            out_.push('(');
            write(nodes_[here.first].next, place::item, depth + 1);
            write(here.first, place::item, depth + 1);
            out_.append(")*", 2);
            break;
        case call:
        case layout:
            if (here.word != ebnf_word::ignore_case)
                return mistake_.note(here.text, "a token cannot hold `", "move it to a rule");
            out_.append("(?i:", 4);
            write(here.first, place::alternative, depth + 1);
            out_.push(')');
            break;
        default: // a repetition
            write(here.first, place::repeated, depth + 1);
            write_count(here);
        }
        if (groups) out_.push(')');
    }

    constexpr void write_string(const ebnf_node& string) {
        const char* const text = tree_.source.data();
        for (int at = string.text.begin + 1; at < string.text.end - 1; ++at) {
            if ((text[at] & 0x80) != 0)
                out_.push(text[at]);
            else
                append_pattern_character(out_, text[at], raw_bytes);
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

    constexpr void write_set(int index, int depth) {
        character_set found = set_of(index, depth);
        if (nodes_[index].kind == ebnf_kind::difference && found.property_count == 0) found.restate(false, raw_bytes);
        if (!mistake_ && !found.write(out_, raw_bytes))
            mistake_.note(nodes_[index].text, "` leaves no character", "remove it");
    }

    /// The characters that an expression matches. It is a mistake if it can match anything but one character.
    constexpr character_set set_of(int index, int depth) {
        character_set found;
        if (!spend(1, depth)) return found;
        const ebnf_node& here = nodes_[index];
        const char* const text = tree_.source.data();
        const int size = here.text.end - here.text.begin;
        const decoded letter =
            here.kind == ebnf_kind::string ? decode_utf8(text + here.text.begin + 1, text + here.text.end) : decoded{};
        if (here.kind == ebnf_kind::set) {
            found = class_reader(text, here.text, raw_bytes, mistake_).read();
            spend(size + found.bounds.size * found.bounds.size / 16, depth);
        } else if (here.kind == ebnf_kind::character) {
            if (check_character(here.value, raw_bytes, here.text, mistake_)) found.add_range(here.value, here.value);
        } else if (letter.size > 0 && letter.size + 2 == size && (!raw_bytes || letter.size == 1)) {
            found.add_range(static_cast<int>(letter.code_point), static_cast<int>(letter.code_point));
        } else if (here.kind == ebnf_kind::name) {
            const int used = enter(index);
            if (used == absent) return found;
            if (names_.definitions.at[used].ignore_case) refuse_operand();
            found = set_of(nodes_[names_.definitions.at[used].node].first, depth + 1);
            names_.definitions.at[used].expanding = false;
        } else if (here.kind == ebnf_kind::choice || here.kind == ebnf_kind::difference) {
            const int outer = subtraction_;
            if (here.kind == ebnf_kind::difference) subtraction_ = index;
            found = set_of(here.first, depth + 1);
            for (int child = nodes_[here.first].next; child != absent; child = nodes_[child].next)
                combine(found, set_of(child, depth + 1), here.kind == ebnf_kind::difference);
            subtraction_ = outer;
        } else {
            refuse_operand();
        }
        return found;
    }

    constexpr void refuse_operand() {
        mistake_.note(nodes_[subtraction_].text, "the - of ` works only between sets of single characters",
                      "mark excluded words with @keyword, or spell out what may occur");
    }

    /// `a - b` is everything but what `a` lacks or `b` has.
    constexpr void combine(character_set& total, character_set other, bool subtracts) {
        if (!total.restate(subtracts, raw_bytes) || !other.restate(false, raw_bytes))
            mistake_.note(nodes_[subtraction_].text, "` mixes Unicode classes in a way that one class cannot express",
                          "subtract from each Unicode class by itself");
        if (spend(total.bounds.size + other.bounds.size + other.properties.size, 0)) total.add_listed(other);
    }

    const ebnf_tree& tree_;
    const ebnf_node* nodes_;
    ebnf_names& names_;
    list<char>& out_;
    ebnf_mistake& mistake_;
    index_range token_; // where a limit is reported
    int begin_ = 0;     // of this token's pattern in `out_`
    int work_ = 0;
    int subtraction_ = absent; // the innermost difference being worked out
};

} // namespace augur::detail
