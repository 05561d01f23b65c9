// The words for a change that has passed its check: what to write, where, and what it costs.
#pragma once

#include <augur/detail/diagnostics/compiler_text.hpp>
#include <augur/detail/diagnostics/fix_place.hpp>
#include <augur/detail/diagnostics/grammar_edit.hpp>
#include <augur/detail/diagnostics/spelling.hpp>

#include <string_view>

namespace augur::detail {

struct advice {
    remedy change;
    int trials = 0; // how many changes were checked
    bool loses_sentence = false;
    prose lost;
    bool has_automatic_twin = false; // `auto_lookahead` settles it as well
};

constexpr prose loss_text(const advice& cure) {
    prose out;
    if (cure.loses_sentence)
        out << " But the sentence " << backticked(printable(cure.lost.view(), longest_quotation))
            << " is then rejected.";
    else if (can_lose_sentences(cure.change.kind))
        out << " That may lose sentences, though a short search found none.";
    return out;
}

/// An expression as it can be pasted, if `is_whole`.
constexpr spelled_text spell_to_paste(const diagnosis_input& input, int index, expression_speller::binding needed) {
    expression_speller speller(input, true);
    speller.write(index, needed);
    const bool fits =
        speller.out.text.size <= longest_quotation && printed_size(speller.out.view()) <= 2 * longest_quotation;
    return {speller.out, speller.is_whole && fits};
}

/// How an expression that cannot be pasted is pointed to.
constexpr prose opening_of(const diagnosis_input& input, int index) {
    constexpr int longest_opening = 40;
    return head_of(spell(input, index), longest_opening);
}

constexpr std::string_view noun_for(node_kind kind) {
    switch (kind) {
    case node_kind::choice: return "choice";
    case node_kind::optional: return "optional";
    case node_kind::zero_or_more:
    case node_kind::one_or_more:
    case node_kind::counted: return "repetition";
    case node_kind::separated: return "list";
    default: return "alternative";
    }
}

/// Whether a reader would call node `index` by a noun of `noun_for`.
constexpr bool fits_noun(const diagnosis_input& input, int index, std::string_view noun) {
    const node* const nodes = input.tree.nodes.at;
    if (noun_for(nodes[index].kind) != noun || is_unwritten(input, index)) return false;
    if (noun != "alternative") return true;
    const int parent = nodes[index].parent;
    const std::string_view outer = noun_for(nodes[is_unwritten(input, parent) ? nodes[parent].parent : parent].kind);
    return outer == "choice" || outer == "optional" || outer == "repetition";
}

/// Says which one is meant, if the rule has several expressions that the message would show alike.
constexpr prose occurrence_text(const diagnosis_input& input, int index, bool by_opening) {
    constexpr int most_spelled = 30;
    const syntax& tree = input.tree;
    const auto first_key = [&](int at) {
        while (!is_leaf(tree.nodes.at[at].kind)) ++at;
        const node_kind kind = tree.nodes.at[at].kind;
        return kind == node_kind::terminal || kind == node_kind::reference ? tree.atom_of(at).key : 0;
    };
    const auto shown = [&](int at) {
        if (by_opening) return opening_of(input, at);
        return spell_to_paste(input, at, expression_speller::choice).words;
    };
    const int definition = tree.definition_of(index);
    prose out;
    if (definition == absent) return out;
    const prose own = shown(index);
    const auto own_key = first_key(index);
    int number = 1;
    int alike = 1;
    int spelled_count = 0;
    for (int at = definition + 1; at != tree.nodes.at[definition].end; ++at) {
        if (at == index || first_key(at) != own_key) continue;
        const node_kind kind = tree.nodes.at[index].kind;
        if (by_opening ? !fits_noun(input, at, noun_for(kind)) : tree.nodes.at[at].kind != kind) continue;
        if (!by_opening && tree.nodes.at[at].end - at != tree.nodes.at[index].end - index) continue;
        ++spelled_count;
        if (spelled_count > most_spelled) return out << " (the one that the message is about)";
        if (shown(at).view() != own.view()) continue;
        ++alike;
        if (at < index) ++number;
    }
    if (alike > 1) out << " (number " << number << " of " << alike << " alike)";
    return out;
}

/// " in rule ...", unless that is the rule of node `place`, which the message has named.
constexpr prose in_other_rule(const diagnosis_input& input, int index, int place) {
    if (input.tree.definition_of(index) == input.tree.definition_of(place)) return {};
    return in_rule(input, index);
}

constexpr prose wrapper_text(const diagnosis_input& input, const remedy& cure, int index, int place) {
    prose wrapper;
    if (cure.kind == remedy_kind::lookahead)
        wrapper << "lookahead<" << cure.value << '>';
    else
        wrapper << (cure.kind == remedy_kind::greedy ? "greedy" : "backtrack");
    const node& wrapped = input.tree.nodes.at[index];
    const spelled_text inner = spell_to_paste(input, index, expression_speller::choice);
    prose out;
    if (inner.is_whole)
        out << "write `" << wrapper << '(' << inner.words << ")`" << occurrence_text(input, index, false);
    else if (wrapped.kind == node_kind::operator_table)
        out << "put `" << wrapper << "` around the operator table";
    else if (input.tree.nodes.at[wrapped.parent].kind == node_kind::definition)
        out << "put `" << wrapper << "` around the whole definition";
    else
        out << "put `" << wrapper << "` around the " << noun_for(wrapped.kind) << ' '
            << backticked(opening_of(input, index)) << occurrence_text(input, index, true);
    out << in_other_rule(input, index, place);
    return out;
}

constexpr prose wrappers_text(const diagnosis_input& input, const remedy& cure, int place) {
    prose out;
    for (int i = 0; i < cure.count; ++i)
        out << (i > 0 ? " and " : "") << wrapper_text(input, cure, cure.nodes[i], place);
    return out;
}

constexpr prose merged_loop_text(const diagnosis_input& input, int loop) {
    const spelled_text item = spell_to_paste(input, loop + 2, expression_speller::receiver);
    const bool dsl = input.notation == notation::dsl;
    prose out;
    if (item.is_whole)
        out << "write `" << (dsl ? "*" : "") << item.words << (dsl ? "`" : "*`") << " in its place";
    else
        out << "replace its two signs by one `*`";
    out << occurrence_text(input, loop, !item.is_whole);
    return out;
}

/// A name that no rule or token of the grammar has.
constexpr prose unused_name(const syntax& tree) {
    prose name;
    name << "ranked";
    for (bool is_taken = true; is_taken;) {
        is_taken = false;
        for (const atom& each : tree.atoms) is_taken = is_taken || each.name == name.view();
        if (is_taken) name << '_';
    }
    return name;
}

constexpr prose rank_text(const diagnosis_input& input, const remedy& cure) {
    const int use = cure.nodes[0];
    const bool dsl = input.notation == notation::dsl;
    atom facts = input.tree.atom_of(use);
    const bool is_literal = facts.kind == terminal_kind::literal;
    facts.rank = is_literal ? cure.value : 0;
    const spelled_text token = spell_terminal(facts, dsl, /*as_object=*/true, /*with_marks=*/true);
    prose out;
    if (!token.is_whole && dsl) {
        out << "put `.rank(" << cure.value << ")` on " << quote(input, use);
    } else if (!token.is_whole && is_literal) {
        out << "put `rank<" << cure.value << ">` around " << quote(input, use) << in_rule(input, use);
    } else if (!token.is_whole) {
        out << "mark " << quote(input, use) << " with `@rank<" << cure.value << ">`, as a token that has a name";
    } else if (is_literal) {
        out << "write " << backticked(token.words) << occurrence_text(input, use, false) << in_rule(input, use);
    } else if (dsl) {
        out << "write `" << token.words << ".rank(" << cure.value << ")`";
    } else if (is_named_token(facts)) {
        out << "add `@rank<" << cure.value << "> " << token.words << "` at the end";
    } else {
        const prose name = unused_name(input.tree);
        out << "add `@rank<" << cure.value << "> " << name << " ::= " << token.words << "` at the end and write "
            << backticked(name) << " for each " << backticked(token.words);
    }
    out << " to let it win";
    return out;
}

} // namespace augur::detail
