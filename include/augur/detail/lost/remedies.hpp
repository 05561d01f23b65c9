// Tries edits on a copy of a grammar, to name one after which the parser reads a lost input.
#pragma once

#include <augur/detail/compile/runtime_grammar.hpp>
#include <augur/detail/lost/wording.hpp>

namespace augur::detail {

/// The grammar must be valid.
constexpr parse_tables search_tables_of(const runtime_grammar& grammar) {
    return {grammar.analysed(), grammar.lexemes,   grammar.keywords, grammar.automata_by_pattern.at,
            unlimited_nesting,  grammar.followers, grammar.alphabet, grammar.characters};
}

/// A copy of the tree with `lookahead<tokens>` around node `index`.
constexpr syntax wrapped_in_lookahead(syntax tree, int index, int tokens) {
    node wrapper = tree.nodes.at[index];
    wrapper.kind = node_kind::lookahead;
    wrapper.acts = false;
    wrapper.value = tokens;
    list<node> nodes;
    for (int each = 0; each < tree.nodes.size; ++each) {
        if (each == index) nodes.push(wrapper);
        nodes.push(tree.nodes.at[each]);
    }
    for (node& each : nodes) {
        if (each.end > index) ++each.end;
        if (each.parent >= index) ++each.parent;
    }
    nodes.at[index + 1].parent = index;
    nodes.at[index + 1].position = 0;
    tree.nodes = static_cast<list<node>&&>(nodes);
    return tree;
}

class loss_remedy {
public:
    constexpr loss_remedy(const runtime_grammar& grammar, const property_table& properties,
                          const diagnosis_input& input, const derivations& ways, const loss& lost, int node)
        : grammar_(grammar), tree_(grammar.tree), properties_(properties), input_(input), ways_(ways), lost_(lost),
          node_(node) {}

    /// A fix that was confirmed, or else a hint.
    constexpr prose find() {
        if (lost_.cause == loss_cause::skip)
            try_mark("over_skip", [](atom& facts) { facts.over_skip = true; });
        else if (lost_.cause == loss_cause::word_boundary)
            try_mark("no_word_boundary", [](atom& facts) { facts.boundary = boundary_rule::never; });
        else if (is_decision(lost_.cause))
            try_lookahead_instead();
        else if (!try_lookahead_around() && lost_.taken.terminal != lost_.meant.terminal)
            try_mark("preferred", [](atom& facts) { facts.preferred = true; });
        if (words_.text.size == 0 || has_price_) words_ << (has_price_ ? "\n" : "") << hint_for(lost_);
        return words_;
    }

private:
    static constexpr int most_tokens = 4;

    /// Whether the edited grammar is valid and reads the input. If that costs another sentence, notes one.
    constexpr bool mends(const syntax& edited) {
        const runtime_grammar changed(edited, properties_);
        if (changed.faults.size > 0) return false;
        const parse_tables tables = search_tables_of(changed);
        trial_parser parser(tables);
        const parser_reading reading = parser.read(text_in(lost_.input), most_trial_work);
        bool has_token = lost_.cause != loss_cause::skip;
        for (const placed_token& each : reading.tokens) has_token = has_token || each.begin == lost_.meant.begin;
        if (!reading.is_sure || !reading.accepted || !has_token) return false;
        find_price(parser);
        return true;
    }

    /// Looks among the sentences that take the other way at the decision.
    constexpr void find_price(trial_parser& changed) {
        if (lost_.cause == loss_cause::skip || lost_.cause == loss_cause::word_boundary) return;
        const parse_tables tables = search_tables_of(grammar_);
        const suspect other_way{.kind = suspicion::guard, .owner = lost_.owner, .holder = lost_.taken.terminal};
        candidate_search search(tables, ways_, other_way);
        loss_judge court(tables, ways_, other_way);
        for (candidate sentence; !has_price_ && search.next(sentence, work_per_suspect - court.parser.work);) {
            price_ = court.text_of(sentence);
            if (!court.parser.read(text_in(price_), most_trial_work).accepted) continue;
            const parser_reading reading = changed.read(text_in(price_), most_trial_work);
            has_price_ = reading.is_sure && !reading.accepted;
        }
    }

    constexpr void end_fix() {
        words_ << '.';
        if (has_price_) words_ << " But that loses " << quote_input(text_in(price_)) << '.';
    }

    /// Marks one use of the terminal that was meant.
    template <class Mark> constexpr void try_mark(const char* name, const Mark& mark) {
        syntax edited = tree_;
        atom marked = tree_.atom_of(node_);
        mark(marked);
        edited.nodes.own();
        edited.nodes.at[node_].value = edited.atoms.push(marked);
        if (!mends(edited)) return;
        expression_speller speller(input_, /*to_paste=*/true);
        speller.write(node_, expression_speller::receiver);
        words_ << "Fix: write `";
        if (input_.notation == notation::ebnf)
            words_ << name << '(' << speller.out << ")`";
        else
            words_ << speller.out << '.' << name << "()`";
        end_fix();
    }

    [[nodiscard]] constexpr syntax with_lookahead_for_mark(int tokens) const {
        syntax edited = tree_;
        edited.nodes.own();
        edited.nodes.at[node_].kind = node_kind::lookahead;
        edited.nodes.at[node_].value = tokens;
        return edited;
    }

    /// Automatic lookahead pays no heed to a `lookahead` mark, so that is as good as none.
    constexpr void try_without_mark() {
        if (lost_.cause == loss_cause::lookahead || !mends(with_lookahead_for_mark(2))) return;
        words_ << "Fix: remove the mark on " << quote(input_, node_ + 1);
        end_fix();
    }

    constexpr void try_lookahead_instead() {
        if (tree_.nodes.at[node_].kind != mark_of(lost_.cause)) return;
        if (grammar_.written.options.auto_lookahead) return try_without_mark();
        for (int tokens = 2; tokens <= most_tokens; ++tokens) {
            if (!mends(with_lookahead_for_mark(tokens))) continue;
            words_ << "Fix: write `lookahead<" << tokens << ">` in place of the mark on " << quote(input_, node_ + 1);
            return end_fix();
        }
    }

    /// Lookahead tries a whole word as a token too.
    constexpr bool try_lookahead_around() {
        if (lost_.cause != loss_cause::literal_over_token || grammar_.written.options.auto_lookahead) return false;
        int decision = grammar_.parser.nonterminals.at[lost_.owner].node;
        if (decision == absent) return false;
        if (tree_.nodes.at[decision].kind == node_kind::definition) ++decision;
        if (!is_expression(tree_.nodes.at[decision].kind)) return false;
        for (int tokens = 2; tokens <= most_tokens; ++tokens) {
            if (!mends(wrapped_in_lookahead(tree_, decision, tokens))) continue;
            words_ << "Fix: put `lookahead<" << tokens << ">(...)` around " << quote(input_, decision)
                   << in_rule(input_, decision);
            end_fix();
            return true;
        }
        return false;
    }

    static constexpr int most_trial_work = 100 * work_per_suspect;

    const runtime_grammar& grammar_;
    const syntax& tree_;
    const property_table& properties_;
    const diagnosis_input& input_;
    const derivations& ways_;
    const loss& lost_;
    int node_;
    prose words_;
    bool has_price_ = false;
    list<char> price_; // a sentence that the fix loses
};

} // namespace augur::detail
