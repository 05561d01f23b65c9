// Two derivations of one input, with brackets around what the written grammar makes of them differently.
#pragma once

#include <augur/detail/diagnostics/diagnosis.hpp>
#include <augur/detail/diagnostics/prose.hpp>
#include <augur/detail/diagnostics/sample.hpp>

#include <initializer_list>
#include <string_view>

namespace augur::detail {

/// What a pair of brackets encloses. Finer ones are shown only if the readings look alike without them.
enum class bracket_kind : unsigned char {
    rule,
    part,  // a choice, an optional or a whole repetition
    round, // of a repetition
};

struct bracket {
    bracket_kind kind = bracket_kind::rule;
    int subject = 0;     // a rule, or the node of a part
    int alternative = 0; // tells apart the ways in which the subject can match
    int marker = 0;
    int begin = 0; // tokens
    int end = 0;
    bool is_whole = true; // not just the first rounds of a repetition
};

/// Markers pass through every rewrite, so replaying them on a stack gives the tree of the grammar as written.
class reading {
public:
    constexpr reading(const diagnosis_input& input, const list<symbol>& derivation)
        : input_(input), derivation_(derivation) {
        struct extent {
            int tokens = 0;
            int bracket = absent;
        };
        list<extent> stack;
        int position = 0;
        for (const symbol& item : derivation) {
            if (item.kind == symbol_kind::terminal) {
                stack.push({1});
                ++position;
                continue;
            }
            const marker& mark = input.parser.markers.at[item.index];
            if (mark.kind == marker_kind::tuck) swap_top(stack);
            if (!mark.merges()) continue;
            stack.size -= mark.width;
            int begin = position;
            for (int i = 0; i < mark.width; ++i) begin -= stack.at[stack.size + i].tokens;
            if (mark.kind == marker_kind::append) {
                const extent earlier = stack.at[stack.size];
                brackets_.at[earlier.bracket].is_whole = false;
                brackets_.push(
                    {bracket_kind::round, mark.node, item.index, item.index, begin + earlier.tokens, position});
            }
            stack.push({position - begin, brackets_.push(bracket_of(item.index, begin, position))});
        }
    }

    /// The tokens of `text`'s first sentence, in those brackets up to `finest` that `other` does not have.
    [[nodiscard]] constexpr prose against(const reading& other, bracket_kind finest, const sample_set& text) const {
        list<prose> stack;
        int next_token = 0;
        int next_bracket = 0;
        int rivals = 0; // the first of the other's brackets that does not end earlier
        const auto close = [&](int width) {
            join_top(stack, width);
            const bracket& own = brackets_.at[next_bracket];
            ++next_bracket;
            while (rivals < other.brackets_.size && other.brackets_.at[rivals].end < own.end) ++rivals;
            if (own.is_whole && is_shown(own.kind, finest)) enclose(stack.back(), own, other, rivals);
        };
        for (const symbol& item : derivation_) {
            if (item.kind == symbol_kind::terminal) {
                stack.push(token_text(text, next_token));
                ++next_token;
                continue;
            }
            const marker& mark = input_.parser.markers.at[item.index];
            if (mark.kind == marker_kind::tuck) swap_top(stack);
            if (mark.kind == marker_kind::append) close(mark.width - 1);
            if (mark.merges()) close(mark.kind == marker_kind::append ? 2 : mark.width);
        }
        return stack.at[0];
    }

private:
    static constexpr bool is_shown(bracket_kind kind, bracket_kind finest) {
        return kind == bracket_kind::rule || kind == finest || finest == bracket_kind::round;
    }

    template <class T> static constexpr void swap_top(list<T>& stack) {
        T top = stack.pop();
        T below = stack.pop();
        stack.push(static_cast<T&&>(top));
        stack.push(static_cast<T&&>(below));
    }

    static constexpr void join_top(list<prose>& stack, int width) {
        if (width == 0) stack.push({});
        if (width < 2) return;
        prose& joined = stack.at[stack.size - width];
        for (int at = stack.size - width + 1; at < stack.size; ++at) {
            if (joined.text.size > 0 && stack.at[at].text.size > 0) joined << ' ';
            joined << stack.at[at];
        }
        stack.size -= width - 1;
    }

    /// In quotes if it could be taken for a gap or a bracket.
    static constexpr prose token_text(const sample_set& text, int index) {
        const std::string_view bytes = text.view(text.tokens.at[index].begin, text.tokens.at[index].end);
        const char* const quote = bytes.find_first_of(" []") == std::string_view::npos ? "" : "'";
        prose out;
        out << quote << printable(bytes, longest_quotation) << quote;
        return out;
    }

    [[nodiscard]] constexpr bracket bracket_of(int index, int begin, int end) const {
        const marker& mark = input_.parser.markers.at[index];
        if (mark.kind == marker_kind::finish) return {bracket_kind::rule, mark.value, mark.node, index, begin, end};
        if (mark.kind == marker_kind::join)
            return {bracket_kind::part, input_.tree.nodes.at[mark.node].parent, mark.node, index, begin, end};
        const bool is_optional = mark.kind == marker_kind::some || mark.kind == marker_kind::none;
        return {bracket_kind::part, mark.node, is_optional ? index : absent, index, begin, end};
    }

    /// Counts from one.
    [[nodiscard]] constexpr int number_of_alternative(int marker) const {
        const flat_grammar& grammar = input_.written;
        int at = 0;
        while (grammar.symbols.at[at].index != marker || grammar.symbols.at[at].kind != symbol_kind::marker) ++at;
        int index = 0;
        while (grammar.productions.at[index].end <= at) ++index;
        return index - grammar.nonterminals.at[grammar.productions.at[index].owner].begin + 1;
    }

    constexpr void enclose(prose& inner, const bracket& own, const reading& other, int first_rival) const {
        bool needs_number = false;
        for (int at = first_rival; at < other.brackets_.size && other.brackets_.at[at].end == own.end; ++at) {
            const bracket& rival = other.brackets_.at[at];
            if (rival.subject != own.subject || rival.kind != own.kind || rival.begin != own.begin || !rival.is_whole)
                continue;
            if (rival.alternative == own.alternative) return;
            needs_number = true;
        }
        prose out;
        if (own.kind == bracket_kind::rule) out << printable(input_.written.rules.at[own.subject].name);
        if (needs_number) out << '#' << number_of_alternative(own.marker);
        out << '[' << inner << ']';
        inner = static_cast<prose&&>(out);
    }

    const diagnosis_input& input_;
    const list<symbol>& derivation_;
    list<bracket> brackets_; // in the order in which they close
};

/// Three lines that show an ambiguity, or nothing if they cannot show all of it.
constexpr prose ambiguity_text(const diagnosis_input& input, const list<symbol>& first, const list<symbol>& second) {
    if (first.size == 0 || second.size == 0) return {};
    sample_writer writer(input);
    writer.add(first);
    const prose sentence = printable(writer.samples.text_of(0), longest_quotation);
    if (sentence.text.size > longest_quotation) return {};
    const reading one(input, first);
    const reading other(input, second);
    for (const bracket_kind finest : {bracket_kind::rule, bracket_kind::part, bracket_kind::round}) {
        const prose one_text = one.against(other, finest, writer.samples);
        const prose other_text = other.against(one, finest, writer.samples);
        const bool lacks_brackets = one_text.view().find(']') == std::string_view::npos ||
                                    other_text.view().find(']') == std::string_view::npos;
        if (one_text.view() == other_text.view() || (lacks_brackets && finest != bracket_kind::round)) continue;
        prose out;
        out << "\nThe grammar is ambiguous: ";
        if (sentence.text.size == 0)
            out << "the empty input";
        else
            out << backticked(sentence);
        out << " can be read\nas " << backticked(one_text) << "\nor " << backticked(other_text) << '.';
        return out;
    }
    return {};
}

} // namespace augur::detail
