// Parses the rules of a text in ABNF, without looking up any name.
#pragma once

#include <augur/detail/grammar/node_kind.hpp>
#include <augur/detail/notation/abnf/layout.hpp>
#include <augur/detail/notation/abnf/tree.hpp>
#include <augur/detail/notation/abnf/values.hpp>

#include <string_view>

namespace augur::detail {

/// A mistake of syntax ends its rule: every function here winds down, and reading goes on at the next rule.
class abnf_parser {
public:
    constexpr abnf_parser(std::string_view text, abnf_tree& tree) : tree_(tree), input_(text) {}

    /// Returns false if a limit kept it from reading the whole text.
    constexpr bool run() {
        while (input_.at != input_.size && !is_full_) {
            is_lost_ = false;
            if (input_.sees_rule())
                read_definition();
            else
                refuse_head();
            if (!is_lost_) continue;
            while (input_.at != input_.size && !input_.sees_rule()) input_.pass_rest_of_line();
        }
        return !is_full_;
    }

private:
    /// The children of a node that is yet to be added.
    struct siblings {
        int first = absent;
        int last = absent;
        int height = 0;
    };

    constexpr void give_up(index_range where, std::string_view what, std::string_view fix) {
        if (!is_lost_) tree_.refuse(where, what, fix);
        is_lost_ = true;
    }

    [[nodiscard]] constexpr index_range next_character() const {
        if (input_.at == input_.size) return {input_.at, input_.at};
        const int size = decode_utf8(input_.text + input_.at, input_.text + input_.size).size;
        return {input_.at, input_.at + (size > 0 ? size : 1)};
    }

    constexpr void refuse_head() {
        give_up(next_character(), "a rule must begin here",
                "start it with a name of letters, digits and hyphens, and then =; indent a line that continues the "
                "rule before it; or put ; before a comment");
    }

    constexpr void refuse_stray() {
        const char byte = input_.peek();
        const index_range where = next_character();
        if (byte == ')' || byte == ']') give_up(where, "this ` closes nothing", "remove it, or put it in quotes");
        if (byte == '|') give_up(where, "ABNF has no `", "write / between alternatives");
        if (byte == '\'') give_up(where, "ABNF has no single quotes", "put the string between double quotes");
        if (byte == '_') give_up(where, "a name has no underscores", "use hyphens");
        if (byte == '#')
            give_up(where, "a list with ` is HTTP's extension of ABNF", "write 1#a as a *( OWS \",\" OWS a )");
        if (byte == '?' || byte == '+') give_up(where, "ABNF has no `", "write [a] for a?, and 1*a for a+");
        give_up(where, "the character ` is not part of ABNF here", "put text to match between straight double quotes");
    }

    constexpr bool take(char sign) {
        if (is_lost_ || !input_.take(sign)) return false;
        input_.pass_blanks();
        return true;
    }

    /// The node spans the text from `begin` to what was read last.
    constexpr int add(abnf_node added, int begin) {
        added.where = {begin, input_.previous_end > begin ? input_.previous_end : begin};
        if (tree_.nodes.size == tree_.options.limits.expressions.most) {
            tree_.refuse(added.where, tree_.options.limits.expressions.complaint, "split the grammar");
            is_lost_ = true;
            is_full_ = true;
        }
        if (added.height > max_ebnf_height)
            give_up(added.where, "operators nest deeper than the limit of 100", "move a part into its own rule");
        return tree_.nodes.push(added);
    }

    constexpr void link(siblings& row, int child) {
        if (row.last == absent)
            row.first = child;
        else
            tree_.nodes.at[row.last].next = child;
        row.last = child;
        if (tree_.nodes.at[child].height > row.height) row.height = tree_.nodes.at[child].height;
    }

    /// A row of one needs no parent.
    constexpr int add_row(abnf_kind kind, int begin, const siblings& row) {
        if (row.first == row.last) return row.first;
        return add({.kind = kind, .first = row.first, .height = row.height + 1}, begin);
    }

    constexpr int add_above(abnf_node parent, int begin, int child) {
        parent.first = child;
        parent.height = tree_.nodes.at[child].height + 1;
        return add(parent, begin);
    }

    [[nodiscard]] constexpr bool sees_end_of_rule() const { return input_.at == input_.size || input_.sees_rule(); }

    constexpr void read_definition() {
        margin_ = input_.indent;
        if (margin_ == absent) {
            const index_range name = {input_.at, input_.past_name(input_.at)};
            tree_.refuse(name, "the rule ` does not start its line", "put a line end before it");
        }
        abnf_definition definition{read_name()};
        input_.take('=');
        definition.adds = input_.take('/');
        input_.pass_blanks();
        definition.body = read_choice();
        tree_.definitions.push(definition);
        if (!sees_end_of_rule() && !sees_unindented_line()) refuse_stray();
    }

    /// Such a line could continue a sequence, but is more likely the prose around a rule.
    [[nodiscard]] constexpr bool sees_unindented_line() const {
        return depth_ == 0 && input_.indent != absent && input_.indent <= margin_;
    }

    [[nodiscard]] constexpr bool sees_item() const {
        const char byte = input_.peek();
        if (is_lost_) return false;
        if (is_ascii_letter(byte)) return !input_.sees_rule();
        return byte == '"' || byte == '%' || byte == '(' || byte == '[' || byte == '<' || byte == '*' ||
               is_decimal_digit(byte);
    }

    constexpr int read_choice() {
        const int begin = input_.at;
        siblings row;
        do link(row, read_sequence());
        while (take('/'));
        return add_row(abnf_kind::choice, begin, row);
    }

    constexpr int read_sequence() {
        const int begin = input_.at;
        if (!sees_item()) {
            const char byte = input_.peek();
            if (sees_end_of_rule() || byte == '/' || byte == ')' || byte == ']')
                give_up({input_.previous_end, input_.previous_end}, "an element is missing here",
                        "add one; write \"\" to match nothing");
            refuse_stray();
            return add({}, begin);
        }
        siblings row;
        do link(row, read_repetition());
        while (sees_item() && !sees_unindented_line());
        return add_row(abnf_kind::sequence, begin, row);
    }

    constexpr int read_repetition() {
        const int begin = input_.at;
        const int least = read_abnf_number(input_, 10);
        const int most = input_.take('*') ? read_abnf_number(input_, 10) : least;
        if (input_.at == begin) return read_element(/*is_needed=*/true);

        const index_range count = {begin, input_.at};
        if (least > max_repetitions || most > max_repetitions)
            tree_.refuse(count, "the count ` is above the limit of 1000",
                         "repeat without that bound, and check the length in an action");
        else if (most != absent && most < least)
            tree_.refuse(count, "the count ` runs backwards", "write the smaller number first");
        input_.indent = absent;
        if (input_.peek() == '#') refuse_stray();
        if (!sees_item() || input_.peek() == '*') {
            give_up(count, "the count ` has no element directly after it", "write it first, as in *a, 1*a or 2*4a");
            return add({}, begin);
        }
        const int item = read_element(most != 0);
        if (most == 0) return add({}, begin);
        return add_above({.kind = abnf_kind::repetition,
                          .least = least == absent ? 0 : least,
                          .most = most == absent ? count_range::no_most : most},
                         begin, item);
    }

    /// An element that is repeated zero times is not needed, and may hold prose.
    constexpr int read_element(bool is_needed) {
        const bool outer_is_needed = is_needed_;
        is_needed_ = is_needed_ && is_needed;
        const char byte = input_.peek();
        const int element = is_ascii_letter(byte)        ? read_name()
                            : byte == '(' || byte == '[' ? read_group()
                                                         : read_value();
        is_needed_ = outer_is_needed;
        return element;
    }

    constexpr int read_name() {
        const int begin = input_.at;
        input_.at = input_.past_name(begin);
        const int size = input_.at - begin;
        tree_.strings.append(input_.text + begin, size);
        input_.pass_blanks();
        const abnf_kind kind = is_needed_ ? abnf_kind::name : abnf_kind::empty;
        return add({.kind = kind, .text = {tree_.strings.size - size, tree_.strings.size}}, begin);
    }

    constexpr int read_value() {
        const int begin = input_.at;
        const abnf_value_reader reader(input_, tree_);
        is_lost_ = is_lost_ || reader.is_lost;
        if (reader.value.kind == abnf_kind::prose && is_needed_ && !is_lost_)
            tree_.refuse({begin, input_.at}, "the prose value ` cannot be parsed",
                         "write what it describes in ABNF, or the name of a rule without angle brackets");
        input_.pass_blanks();
        return add(reader.value, begin);
    }

    constexpr int read_group() {
        const index_range opening = {input_.at, input_.at + 1};
        const bool is_option = input_.peek() == '[';
        take(input_.peek());
        if (depth_ == max_ebnf_parentheses) {
            give_up(opening, "parentheses nest deeper than the limit of 64", "move a part into its own rule");
            return add({}, opening.begin);
        }
        ++depth_;
        const int inner = read_choice();
        --depth_;
        if (!take(is_option ? ']' : ')')) {
            if (sees_end_of_rule() || input_.peek() == ')' || input_.peek() == ']')
                give_up(opening, "this ` is never closed", is_option ? "add ]" : "add )");
            refuse_stray();
        }
        return is_option ? add_above({.kind = abnf_kind::optional}, opening.begin, inner) : inner;
    }

    abnf_tree& tree_;
    abnf_cursor input_;
    int margin_ = 0; // the indent of this rule's name
    int depth_ = 0;  // of open brackets
    bool is_needed_ = true;
    bool is_lost_ = false; // this rule has a mistake of syntax
    bool is_full_ = false;
};

} // namespace augur::detail
