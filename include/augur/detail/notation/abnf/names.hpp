// Finds the rule that each name in ABNF stands for, and adds the core rules that a text uses.
#pragma once

#include <augur/detail/grammar/case_folding.hpp>
#include <augur/detail/notation/abnf/parser.hpp>
#include <augur/detail/notation/abnf/tree.hpp>
#include <augur/detail/support/key_index.hpp>

#include <iterator>
#include <string_view>

namespace augur::detail {

/// The rules that RFC 5234 gives to every grammar.
inline constexpr std::string_view abnf_core_rules[] = {
    "ALPHA = %x41-5A / %x61-7A",
    "BIT = %x30-31",
    "CHAR = %x01-7F",
    "CR = %x0D",
    "CRLF = CR LF",
    "CTL = %x00-1F / %x7F",
    "DIGIT = %x30-39",
    "DQUOTE = %x22",
    "HEXDIG = DIGIT / %x41-46 / %x61-66",
    "HTAB = %x09",
    "LF = %x0A",
    "LWSP = *(WSP / CRLF WSP)",
    "OCTET = %x00-FF",
    "SP = %x20",
    "VCHAR = %x21-7E",
    "WSP = SP / HTAB",
};

constexpr bool is_same_abnf_name(std::string_view one, std::string_view other) {
    if (one.size() != other.size()) return false;
    for (std::size_t at = 0; at < one.size(); ++at)
        if (to_lower(one[at]) != to_lower(other[at])) return false;
    return true;
}

/// The rule of that name in any case, or `absent`.
constexpr int find_abnf_rule(const abnf_tree& tree, std::string_view name) {
    for (int rule = 0; rule < tree.rules.size; ++rule) {
        const int head = tree.head_of(rule);
        const index_range text = tree.nodes.at[head].text;
        if (static_cast<unsigned>(text.end - text.begin) != name.size()) continue;
        if (is_same_abnf_name(tree.text_of(head), name)) return rule;
    }
    return absent;
}

/// Fills in the tree's `rules`, and the `rule` of each name.
class abnf_resolver {
public:
    constexpr explicit abnf_resolver(abnf_tree& tree)
        : tree_(tree), rules_(tree.nodes.size + static_cast<int>(std::size(abnf_core_rules))) {}

    constexpr void run() {
        const int written = tree_.definitions.size;
        for (int definition = 0; definition < written; ++definition) enter(definition);
        for (int rule = 0; rule < tree_.rules.size; ++rule)
            if (tree_.definitions.at[tree_.rules.at[rule].first].adds) find_base(rule);
        // A core rule adds nodes at the end, where they are resolved in their turn.
        for (int node = 0; node < tree_.nodes.size; ++node)
            if (tree_.nodes.at[node].kind == abnf_kind::name) resolve(node);
    }

private:
    /// Stands for the rule of a name that has been reported.
    static constexpr int undefined = -2;

    [[nodiscard]] constexpr std::uint64_t key_of(int name) const { return hash_ignoring_case(tree_.text_of(name)); }

    constexpr void refuse(int name, std::string_view what, std::string_view fix) {
        tree_.refuse(tree_.nodes.at[name].where, what, fix);
    }

    /// The definition with `=` comes first in its rule, wherever it stands in the text.
    constexpr void enter(int index) {
        abnf_definition& added = tree_.definitions.at[index];
        const std::uint64_t key = key_of(added.name);
        const int known = rules_.find(key);
        if (known == absent) return rules_.store(key, tree_.rules.push({index, index}));
        abnf_rule& rule = tree_.rules.at[known];
        if (added.adds) {
            tree_.definitions.at[rule.last].next = index;
            rule.last = index;
        } else if (tree_.definitions.at[rule.first].adds) {
            added.next = rule.first;
            rule.first = index;
        } else {
            refuse(added.name, "` is defined twice, since the case of a name does not count",
                   "write =/ to add alternatives, or rename one of the rules");
        }
    }

    constexpr void find_base(int rule) {
        const int name = tree_.head_of(rule);
        if (!add_core_rule(name)) refuse(name, "=/ adds to `, which is not defined", "write = in its first definition");
    }

    /// Returns false if node `name` names none.
    constexpr bool add_core_rule(int name) {
        for (const std::string_view rule : abnf_core_rules) {
            if (!is_same_abnf_name(rule.substr(0, rule.find(' ')), tree_.text_of(name))) continue;
            const int first_node = tree_.nodes.size;
            const int first_mistake = tree_.mistakes.size;
            const index_range use = tree_.nodes.at[name].where;
            abnf_parser(rule, tree_).run();
            for (int node = first_node; node < tree_.nodes.size; ++node) tree_.nodes.at[node].where = use;
            for (int each = first_mistake; each < tree_.mistakes.size; ++each) tree_.mistakes.at[each].where = use;
            enter(tree_.definitions.size - 1);
            return true;
        }
        return false;
    }

    constexpr void resolve(int name) {
        const std::uint64_t key = key_of(name);
        if (rules_.find(key) == absent && !add_core_rule(name)) {
            refuse(name, "` is not defined", "define it with =, or put it in quotes");
            rules_.store(key, undefined);
        }
        tree_.nodes.at[name].rule = rules_.find(key);
    }

    abnf_tree& tree_;
    key_index rules_;
};

} // namespace augur::detail
