// Parses a grammar's text into a tree, without looking up any name.
#pragma once

#include <augur/detail/notation/ebnf/scanner.hpp>
#include <augur/detail/notation/ebnf/tree.hpp>

#include <string_view>

namespace augur::detail {

/// After a mistake the scanner sees only the end of the text, so every function here winds down by itself.
class ebnf_parser {
public:
    constexpr explicit ebnf_parser(ebnf_tree& tree) : tree_(tree), input_(tree.source, tree.mistake) {}

    constexpr void run() {
        // A guess of one node to four bytes spares most grammars the copying of a growing list.
        tree_.nodes.reserve(static_cast<int>(tree_.source.size() < 8000 ? tree_.source.size() : 8000) / 4 + 8);
        while (input_.token != ebnf_token::end || tree_.mistake.found) {
            const int begin = input_.begin;
            const int marks = tree_.marks.size;
            const int nodes = tree_.nodes.size;
            const ebnf_token first = input_.token;
            const index_range name = input_.leaf.text;
            if (input_.token == ebnf_token::head)
                read_definition();
            else if (input_.token == ebnf_token::mark)
                read_marks();
            else if (!tree_.mistake.found)
                refuse_stray();
            if (!tree_.mistake.found) continue;
            tree_.marks.size = marks;
            tree_.nodes.size = nodes;
            if (first == ebnf_token::head) empty_last_definition(name);
            if (!recover(begin)) return;
        }
        tree_.is_recovered = tree_.mistakes.size > 0 && !input_.is_cut_short;
    }

private:
    /// The children of a node that is yet to be added.
    struct siblings {
        int first = absent;
        int last = absent;
        int count = 0;
        int height = 0;
    };

    constexpr void empty_last_definition(index_range name) {
        const int body = tree_.nodes.push({ebnf_kind::empty, ebnf_word::none, name});
        tree_.definitions.back() =
            tree_.nodes.push({.kind = ebnf_kind::definition, .text = name, .value = name.end, .first = body});
    }

    /// Passes the item that starts at `begin` and has a mistake. Returns false if the rest cannot be read.
    constexpr bool recover(int begin) {
        const int failed_at = tree_.mistake.where.begin;
        const bool is_full = tree_.mistake.what == tree_.limits.expressions.complaint;
        tree_.file_mistake();
        if (tree_.mistakes.size >= tree_.limits.mistakes || is_full) return false;
        for (input_.resume_at(begin); input_.token != ebnf_token::end || tree_.mistake.found;) {
            const bool is_later = input_.begin > begin;
            if (is_later && !tree_.mistake.found &&
                (input_.token == ebnf_token::head || (input_.token == ebnf_token::mark && input_.begin > failed_at)))
                break;
            const bool is_first = input_.is_first_in_line();
            const bool is_name = input_.leaf.kind == ebnf_kind::name && input_.token != ebnf_token::sign;
            const index_range text = input_.leaf.text;
            if (is_first && is_name && !tree_.mistake.found) tree_.doubtful_names.push(text);
            // What starts a line may have been meant as the next item, and then its mistake is its own.
            if (tree_.mistake.found && input_.begin > failed_at && is_first &&
                tree_.source.substr(static_cast<unsigned>(input_.begin)).starts_with('@'))
                break;
            tree_.mistake = {};
            input_.resume_at(input_.past_token());
            if (is_first && is_name && text.begin > failed_at && is_misspelt_definition_sign()) break;
        }
        return true;
    }

    [[nodiscard]] constexpr bool is_misspelt_definition_sign() const {
        const std::string_view rest = tree_.source.substr(static_cast<unsigned>(input_.begin));
        return rest.starts_with('=') || rest.starts_with(':') || rest.starts_with("->");
    }

    constexpr void refuse_stray() {
        const ebnf_node stray = input_.leaf;
        if (input_.sign == ')') return input_.refuse(stray.text, "this ) closes nothing", "remove it, or write ')'");
        if (input_.sign == ',')
            return input_.refuse(stray.text, "a sequence has no commas", "remove it, or write ',' to match one");
        if (input_.sign != 0)
            return input_.refuse(stray.text, "there is nothing before this `", "put it in quotes to match it");
        input_.advance();
        input_.refuse(stray.text, "a definition must begin here", "start it with a name and ::=");
    }

    constexpr bool take(char sign) {
        if (input_.sign != sign) return false;
        input_.advance();
        return true;
    }

    constexpr int add(const ebnf_node& added) {
        if (tree_.nodes.size >= tree_.limits.expressions.most)
            input_.refuse(added.text, tree_.limits.expressions.complaint, "split the grammar");
        if (added.height > max_ebnf_height)
            input_.refuse(added.text, "operators nest deeper than the limit of 100", "move a part into its own rule");
        return tree_.nodes.push(added);
    }

    constexpr void link(siblings& row, int child) {
        if (row.last == absent)
            row.first = child;
        else
            tree_.nodes.at[row.last].next = child;
        row.last = child;
        ++row.count;
        if (tree_.nodes.at[child].height > row.height) row.height = tree_.nodes.at[child].height;
    }

    constexpr int add_parent(ebnf_node parent, int begin, const siblings& row) {
        parent.text = {begin, input_.previous_end > begin ? input_.previous_end : begin};
        parent.first = row.first;
        parent.height = row.height + 1;
        return add(parent);
    }

    [[nodiscard]] constexpr bool sees_item() const {
        return input_.token == ebnf_token::leaf || input_.token == ebnf_token::call || input_.sign == '(' ||
               input_.sign == '&' || input_.sign == '!';
    }

    constexpr void read_definition() {
        ebnf_node definition{ebnf_kind::definition, ebnf_word::none, input_.leaf.text};
        input_.advance();
        definition.first = read_choice();
        definition.value = input_.previous_end;
        tree_.definitions.push(add(definition));
    }

    /// Marks in a row share what follows them: a list of names and terminals, or else the next definition.
    /// An option stands alone.
    constexpr void read_marks() {
        const int first = tree_.marks.size;
        ebnf_node mark;
        bool is_pass = false;
        while (input_.token == ebnf_token::mark) {
            const bool stands_alone = is_option(input_.leaf.word);
            if (stands_alone && tree_.marks.size > first) break;
            mark = input_.leaf;
            input_.advance();
            is_pass = mark.word == ebnf_word::pass;
            if (is_pass) mark.word = ebnf_word::skip;
            if (mark.word == ebnf_word::label) mark.value = read_label(mark);
            tree_.marks.push(add(mark));
            if (stands_alone) return;
        }
        siblings marked;
        if (input_.token == ebnf_token::head) link(marked, add(input_.leaf));
        const int begin = input_.begin;
        const bool has_definition_sign = is_pass && mark.value == 1;
        while (sees_item() && !has_definition_sign) {
            link(marked, read_repetition());
            take(',');
        }
        // Specifications give `@pass` one expression, which may have alternatives.
        if (has_definition_sign ? sees_item() : is_pass && input_.sign == '|') {
            input_.resume_at(begin);
            marked = {};
            link(marked, read_choice());
        }
        if (marked.count == 0) input_.refuse(mark.text, "` marks nothing", "put a definition or names after it");
        for (int each = first; each < tree_.marks.size; ++each)
            tree_.nodes.at[tree_.marks.at[each]].first = marked.first;
    }

    constexpr int read_label(const ebnf_node& mark) {
        if (input_.sign != '(') input_.refuse(mark.text, "@label needs a text", "write it as in @label('expression')");
        return input_.sign == '(' ? read_primary() : 0;
    }

    constexpr int read_choice() {
        const int begin = input_.begin;
        siblings row;
        do link(row, read_sequence());
        while (take('|'));
        return row.count == 1 ? row.first : add_parent({ebnf_kind::choice}, begin, row);
    }

    constexpr int read_sequence() {
        const int begin = sees_item() ? input_.begin : input_.previous_end;
        siblings row;
        while (sees_item()) link(row, read_binary());
        if (row.count == 1) return row.first;
        return add_parent({row.count == 0 ? ebnf_kind::empty : ebnf_kind::sequence}, begin, row);
    }

    constexpr int read_binary() {
        const int begin = input_.begin;
        int left = read_repetition();
        while (input_.sign == '-' || input_.sign == '%') {
            const ebnf_kind kind = input_.sign == '-' ? ebnf_kind::difference : ebnf_kind::separated;
            const index_range sign = input_.leaf.text;
            input_.advance();
            if (!sees_item()) input_.refuse(sign, "there is nothing after this `", "put it in quotes to match it");
            siblings row;
            link(row, left);
            link(row, read_repetition());
            left = add_parent({kind}, begin, row);
        }
        return left;
    }

    /// `&a` or `!a`, where `a` may have a count but no second such sign.
    constexpr int read_context() {
        const int begin = input_.begin;
        const ebnf_kind kind = input_.sign == '&' ? ebnf_kind::followed_by : ebnf_kind::not_followed_by;
        const index_range sign = input_.leaf.text;
        input_.advance();
        if (!sees_item() || input_.sign == '&' || input_.sign == '!')
            input_.refuse(sign, "there is nothing after this `", "put it in quotes to match it");
        siblings row;
        link(row, read_repetition());
        return add_parent({kind}, begin, row);
    }

    constexpr int read_repetition() {
        if (input_.sign == '&' || input_.sign == '!') return read_context();
        const int begin = input_.begin;
        int item = read_primary();
        for (char sign = input_.sign; sign == '?' || sign == '*' || sign == '+' || sign == '{'; sign = input_.sign) {
            ebnf_node repeated = input_.leaf;
            repeated.kind = sign == '?'   ? ebnf_kind::optional
                            : sign == '*' ? ebnf_kind::zero_or_more
                            : sign == '+' ? ebnf_kind::one_or_more
                                          : ebnf_kind::counted;
            if (sign == '?' && input_.begin == input_.previous_end) {
                const char before = tree_.source.data()[input_.begin - 1];
                repeated.is_shortest = before == '*' || before == '+';
                tree_.has_shortest = tree_.has_shortest || repeated.is_shortest;
            }
            input_.advance();
            siblings row;
            link(row, item);
            item = add_parent(repeated, begin, row);
        }
        return item;
    }

    constexpr int read_primary() {
        ebnf_node opening = input_.leaf;
        const ebnf_token token = input_.token;
        input_.advance();
        if (token == ebnf_token::leaf || token == ebnf_token::end) return add(opening);
        ++depth_;
        if (depth_ > max_ebnf_parentheses)
            input_.refuse(opening.text, "parentheses nest deeper than the limit of 64",
                          "move a part into its own rule");
        siblings row;
        do link(row, read_choice());
        while (token == ebnf_token::call && take(','));
        if (input_.token == ebnf_token::sign && input_.sign != ')') refuse_stray();
        if (!take(')')) input_.refuse(opening.text, "this ( is never closed", "add ), or write '(' to match one");
        --depth_;
        if (token != ebnf_token::call) return row.first;
        if (row.count > 1 && !takes_several(opening.word))
            input_.refuse(opening.text, "` takes one expression", "remove the comma, or write ',' to match one");
        opening.kind = ebnf_kind::call;
        return add_parent(opening, opening.text.begin, row);
    }

    ebnf_tree& tree_;
    ebnf_scanner input_;
    int depth_ = 0; // of open parentheses
};

/// The tree refers to `source`. If it has a `mistake`, its nodes are of no use.
constexpr ebnf_tree parse_ebnf(std::string_view source, const ebnf_limits& limits = run_time_limits) {
    ebnf_tree tree;
    tree.source = source;
    tree.limits = limits;
    if (source.size() > static_cast<unsigned>(limits.bytes.most))
        tree.mistake.note({}, limits.bytes.complaint, "split the grammar");
    else
        ebnf_parser(tree).run();
    tree.sort_mistakes(limits.mistakes);
    return tree;
}

} // namespace augur::detail
