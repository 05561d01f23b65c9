// Gives every rule and token of a grammar a name of its own that the EBNF reader accepts.
#pragma once

#include <augur/detail/compile/runtime_grammar.hpp>
#include <augur/detail/print/ebnf_pattern.hpp>
#include <augur/detail/print/ebnf_spelling.hpp>

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

namespace augur::detail {

/// The DSL lets tokens share a name with each other and with rules. The notation does not, so later ones get a number.
class printed_names {
public:
    struct token {
        std::string name;
        std::string definition; // empty for a class that stands for itself
        int node = absent;
        int rank = 0;
        bool over_skip = false;
        bool preferred = false;
        bool skipped = false; // throughout the grammar
    };
    std::vector<token> tokens;

    printed_names(const runtime_grammar& grammar, const property_table& properties)
        : tree_(grammar.tree), raw_bytes_(grammar.written.options.raw_bytes),
          characters_(grammar.written.options.characters), token_of_(static_cast<std::size_t>(tree_.nodes.size)) {
        for (const node_kind kind : {node_kind::definition, node_kind::reference})
            for (const node& each : tree_.nodes)
                if (each.kind == kind && !rules_.contains(tree_.atoms.at[each.value].name))
                    rules_[tree_.atoms.at[each.value].name] = claim(tree_.atoms.at[each.value].name);
        token_places known;
        for (const bool skips : {false, true})
            for (int index = 0; index < tree_.nodes.size; ++index)
                if (is_token(index) && is_skip(index) == skips && !is_copy_of_skip(index) && !is_only_for_errors(index))
                    enter(index, known, properties);
        for (token& each : tokens) name_token(each);
        for (const terminal& each : grammar.written.terminals)
            if (each.kind == terminal_kind::literal) literals_[each.text].push_back(&each);
    }

    /// A spelling of `wanted`, or of `wanted` and a number, that nothing else has.
    std::string claim(std::string_view wanted) {
        const std::string base = usable_name(wanted);
        std::string name = base;
        while (taken_.contains(name)) {
            ++taken_[base];
            name = base + '_' + std::to_string(taken_[base]);
        }
        taken_[name] = 1;
        return spell_name(name);
    }

    [[nodiscard]] const std::string& rule(std::string_view name) const { return rules_.find(name)->second; }

    /// Whether one `@keyword` mark can stand for every use of a literal.
    [[nodiscard]] bool is_keyword_everywhere(std::string_view text) const {
        const auto found = literals_.find(text);
        return found != literals_.end() && found->second.size() == 1 && found->second[0]->reserved &&
               found->second[0]->bounded;
    }

    /// How a terminal node is written where it is used.
    [[nodiscard]] std::string terminal_at(int index) const {
        const atom& facts = tree_.atom_of(index);
        const std::string text = plain_terminal_at(index);
        return facts.touching ? "touching(" + text + ')' : text;
    }

private:
    [[nodiscard]] std::string plain_terminal_at(int index) const {
        const atom& facts = tree_.atom_of(index);
        if (is_only_for_errors(index)) return spell_name(std::string(facts.name));
        if (is_token(index)) return tokens[token_of_[static_cast<std::size_t>(index)]].name;
        if (facts.kind != terminal_kind::literal) return '@' + std::string(facts.name);
        std::string text = spell_literal(facts.text, raw_bytes_);
        const auto wrap = [&text](const std::string& modifier) { text = modifier + '(' + text + ')'; };
        if (!is_keyword_everywhere(facts.text) && (facts.reserved || facts.boundary == boundary_rule::always))
            wrap(facts.reserved ? "keyword" : "soft_keyword");
        if (facts.boundary == boundary_rule::never) wrap("no_word_boundary");
        if (facts.ignore_case) wrap("ignore_case");
        if (facts.rank != 0) wrap("rank<" + std::to_string(facts.rank) + '>');
        if (facts.over_skip) wrap("over_skip");
        if (facts.preferred) wrap("preferred");
        return text;
    }

    /// Places in `tokens`, by the key of the atom, the identity of its predicate and whether it is skipped.
    using token_places = std::map<std::tuple<std::uint64_t, std::uintptr_t, bool>, std::size_t>;

    [[nodiscard]] bool is_token(int index) const {
        return tree_.nodes.at[index].kind == node_kind::terminal &&
               (has_pattern(tree_.atom_of(index).kind) || tree_.atom_of(index).kind == terminal_kind::element);
    }

    [[nodiscard]] const node& parent_of(const node& child) const { return tree_.nodes.at[child.parent]; }
    [[nodiscard]] bool is_skip(int index) const { return parent_of(tree_.nodes.at[index]).kind == node_kind::skip; }

    /// The last child of `not_followed_by`.
    [[nodiscard]] bool is_only_for_errors(int index) const {
        const node& here = tree_.nodes.at[index];
        return parent_of(here).kind == node_kind::not_followed_by && index != here.parent + 1;
    }

    /// An action on skipped text stands over a copy of the terminal.
    [[nodiscard]] bool is_copy_of_skip(int index) const {
        int outer = tree_.nodes.at[index].parent;
        while (tree_.nodes.at[outer].kind == node_kind::action || tree_.nodes.at[outer].kind == node_kind::discard)
            outer = tree_.nodes.at[outer].parent;
        return tree_.nodes.at[outer].kind == node_kind::skip && index != outer + 1;
    }

    /// A token that is both skipped and matched gets two names, since a rule cannot match a name marked `@skip`.
    void enter(int index, token_places& known, const property_table& properties) {
        const node& here = tree_.nodes.at[index];
        const atom& facts = tree_.atom_of(index);
        const auto predicate = facts.has_predicate ? reinterpret_cast<std::uintptr_t>(here.identity) : 0;
        const auto [entry, is_new] = known.try_emplace({facts.key, predicate, is_skip(index)}, tokens.size());
        if (is_new) tokens.push_back({{}, define(facts, properties), index});
        token_of_[static_cast<std::size_t>(index)] = entry->second;
        token& entered = tokens[entry->second];
        if (facts.rank != 0) entered.rank = facts.rank;
        if (facts.over_skip) entered.over_skip = true;
        if (facts.preferred) entered.preferred = true;
        if (is_skip(index) && parent_of(parent_of(here)).kind != node_kind::region) entered.skipped = true;
    }

    [[nodiscard]] std::string define(const atom& facts, const property_table& properties) const {
        if (facts.kind == terminal_kind::element)
            return "/* an item of the caller's token sequence */ " + spell_literal(facts.name, false);
        std::string text = spell_pattern(facts.text, raw_bytes_, properties);
        if (facts.kind == terminal_kind::custom) text.insert(0, "/* a C++ function scans it; it starts with */ ");
        return facts.has_predicate ? "/* only while its predicate holds */ " + text : text;
    }

    void name_token(token& named) {
        const std::string_view name = tree_.atom_of(named.node).name;
        const bool is_one_class = named.definition.find(' ') == std::string::npos &&
                                  ((name.starts_with('[') && named.definition.ends_with(']')) ||
                                   (name.starts_with('\\') && name == named.definition));
        const bool is_marked = named.rank != 0 || named.over_skip || named.preferred || is_skip(named.node);
        const bool declares_words = parent_of(tree_.nodes.at[named.node]).kind == node_kind::word_characters;
        if (characters_ || (is_one_class && !is_marked) ||
            (declares_words && named.definition.find(' ') == std::string::npos))
            named.name.swap(named.definition);
        else
            named.name = claim(name);
    }

    const syntax& tree_;
    bool raw_bytes_;
    bool characters_;
    std::vector<std::size_t> token_of_; // by node
    std::map<std::string, int> taken_;  // with the last number that was added to each
    std::map<std::string_view, std::string> rules_;
    std::map<std::string_view, std::vector<const terminal*>> literals_;
};

} // namespace augur::detail
