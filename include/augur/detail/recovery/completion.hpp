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
        pending_.push({first, last});
        while (pending_.size > 0) {
            index_range& rest = pending_.back();
            if (rest.begin == rest.end) {
                --pending_.size;
                continue;
            }
            const symbol& item = grammar_.symbols.at[rest.begin];
            ++rest.begin;
            if (is_whole(item)) {
                visit(item);
            } else {
                const int chosen = shortest_.at[item.index].production;
                expand(chosen);
                pending_.push({grammar_.productions.at[chosen].begin, grammar_.productions.at[chosen].end});
            }
        }
    }

private:
    static constexpr long long unknown_length = -1;

    struct derivation {
        int production = absent;
        long long length = 0;
    };

    [[nodiscard]] bool is_whole(const symbol& item) const {
        return item.kind != symbol_kind::nonterminal ||
               (grammar_.nonterminals.at[item.index].kind == nonterminal_kind::rule &&
                !firsts_.nullable.at[item.index]);
    }

    /// It is `unknown_length` while some part has no derivation yet.
    [[nodiscard]] long long length_of(const production& rule) const {
        long long length = 0;
        for (int at = rule.begin; at != rule.end; ++at) {
            const symbol& item = grammar_.symbols.at[at];
            if (item.kind == symbol_kind::marker) continue;
            if (is_whole(item)) {
                ++length;
            } else {
                const derivation& part = shortest_.at[item.index];
                if (part.production == absent) return unknown_length;
                length += part.length;
            }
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
                if (rule.owner == absent) continue;
                const long long length = length_of(rule);
                if (length == unknown_length) continue;
                derivation& known = shortest_.at[rule.owner];
                if (known.production != absent && known.length <= length) continue;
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
