// The fewest terminals and rules that would finish a production which recovery gives up.
#pragma once

#include <augur/detail/analysis/sets.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// Going through the markers of a real derivation keeps the stacks of values and extents in shape.
class completion {
public:
    completion(const flat_grammar& grammar, const first_facts& firsts) : grammar_(grammar), firsts_(firsts) {}

    /// Calls `expand(production)` and `visit(symbol)` along the shortest derivation of some symbols. A rule that cannot
    /// be empty is visited whole.
    template <class Expand, class Visit> void complete(int first, int last, const Expand& expand, const Visit& visit) {
        if (shortest_.size == 0) find_shortest();
        for (pending_.push({first, last}); pending_.size > 0;) {
            index_range& rest = pending_.back();
            if (rest.begin == rest.end) {
                --pending_.size;
            } else if (const symbol& item = grammar_.symbols.at[rest.begin++]; is_whole(item)) {
                visit(item);
            } else {
                const production& chosen = grammar_.productions.at[shortest_.at[item.index].production];
                expand(shortest_.at[item.index].production);
                pending_.push({chosen.begin, chosen.end});
            }
        }
    }

private:
    struct derivation {
        int production = -1;
        long long length = 0;
    };

    [[nodiscard]] bool is_whole(const symbol& item) const {
        return item.kind != symbol_kind::nonterminal ||
               (grammar_.nonterminals.at[item.index].kind == nonterminal_kind::rule &&
                !firsts_.nullable.at[item.index]);
    }

    /// Negative while some part has no derivation yet.
    [[nodiscard]] long long length_of(const production& rule) const {
        long long length = 0;
        for (int at = rule.begin; at != rule.end; ++at) {
            const symbol& item = grammar_.symbols.at[at];
            if (!is_whole(item) && shortest_.at[item.index].production < 0) return -1;
            length += !is_whole(item) ? shortest_.at[item.index].length : item.kind == symbol_kind::marker ? 0 : 1;
        }
        return length;
    }

    /// A choice is replaced only by a shorter one, so the choices form no cycle.
    void find_shortest() {
        shortest_ = list<derivation>(grammar_.nonterminals.size);
        for (bool changed = true; changed;) {
            changed = false;
            for (int index = grammar_.productions.size - 1; index >= 0; --index) {
                const production& rule = grammar_.productions.at[index];
                const long long length = rule.owner < 0 ? -1 : length_of(rule);
                if (length < 0) continue;
                derivation& known = shortest_.at[rule.owner];
                if (known.production >= 0 && known.length <= length) continue;
                known = {index, length};
                changed = true;
            }
        }
    }

    const flat_grammar& grammar_;
    const first_facts& firsts_;
    list<derivation> shortest_; // by nonterminal
    list<index_range> pending_;
};

} // namespace augur::detail
