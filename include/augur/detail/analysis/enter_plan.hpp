// Finds the earliest symbol at which a parser can say that a rule begins.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/support/list.hpp>

namespace augur::detail {

/// A `finish` marker says where a rule ends. This says, for each symbol, which rules can be announced before it.
class enter_plan {
public:
    struct entry {
        int rule = 0;
        int extents = 0;   // that it adopts
        int next = absent; // at the same symbol, and further in
    };

    constexpr enter_plan() = default;

    constexpr explicit enter_plan(const flat_grammar& grammar) : first_(grammar.symbols.size, absent) {
        list<bool> planned(grammar.symbols.size); // productions may share symbols
        for (const production& rule : grammar.productions) {
            if (rule.owner == absent) continue;
            for (int at = rule.begin; at != rule.end; ++at) {
                const symbol& item = grammar.symbols.at[at];
                if (item.kind != symbol_kind::marker || planned.at[at]) continue;
                if (grammar.markers.at[item.index].kind != marker_kind::finish) continue;
                planned.at[at] = true;
                add(grammar, rule.begin, at, grammar.markers.at[item.index]);
            }
        }
    }

    /// The entry of the outermost rule, or `absent`.
    [[nodiscard]] constexpr int first_at(int symbol_index) const { return first_.at[symbol_index]; }
    [[nodiscard]] constexpr const entry& operator[](int index) const { return entries_.at[index]; }

    /// Whether some rule is known only after its first children.
    [[nodiscard]] constexpr bool has_late_rules() const {
        for (const entry& each : entries_)
            if (each.extents != 0) return true;
        return false;
    }

private:
    /// Whether a symbol may wrap or move what came before it.
    static constexpr bool reaches_back(const flat_grammar& grammar, const symbol& item) {
        if (item.kind == symbol_kind::terminal) return false;
        if (item.kind == symbol_kind::marker) return grammar.markers.at[item.index].kind == marker_kind::tuck;
        const nonterminal_kind kind = grammar.nonterminals.at[item.index].kind;
        return continues_rule(kind) || serves_guards(kind);
    }

    /// Walks back from the marker at `at` over the rule's children, as far as the production that starts at `begin`
    /// allows.
    constexpr void add(const flat_grammar& grammar, int begin, int at, const marker& finish) {
        int extents = finish.width;
        while (extents > 0 && at > begin && !reaches_back(grammar, grammar.symbols.at[at - 1])) {
            --at;
            extents -= grammar.extents_of(grammar.symbols.at[at]);
        }
        const int added = entries_.push({finish.value, extents, first_.at[at]});
        first_.at[at] = added;
    }

    list<int> first_; // by symbol
    list<entry> entries_;
};

} // namespace augur::detail
