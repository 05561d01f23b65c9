// Brzozowski's derivatives: what is left of a term once it has read one symbol.
#pragma once

#include <augur/detail/lexer/pattern/terms.hpp>
#include <augur/detail/lexer/pattern/tree.hpp>

namespace augur::detail {

class term_deriver {
public:
    /// The symbols that would have given the same results since `read` was called.
    byte_set alike;

    constexpr term_deriver(const pattern_tree& tree, term_store& terms, pattern_progress& shared)
        : sets(tree.sets.at), store(terms), progress(shared) {}

    /// Chooses the symbol, which is one of `candidates`.
    constexpr void read(unsigned next_symbol, const byte_set& candidates) {
        symbol = next_symbol;
        alike = candidates;
        ++round;
    }

    /// What must match after the symbol for a term to match from before it.
    constexpr int after(int index) { return store.terms.at[index].empty_if == index ? term_never : derive(index); }

    /// What must hold after the symbol for a condition to hold before it.
    constexpr int holds_after(int condition) {
        return condition == term_never || condition == term_always ? condition : derive(condition);
    }

private:
    /// Each level takes up to four calls, and compilers evaluate 512 calls inside each other.
    static constexpr int deepest = 100;

    struct result {
        int round;
        int derived;
    };

    constexpr int derive(int index) {
        if (index >= results.size) results.resize(store.terms.size);
        if (results.at[index].round == round) return results.at[index].derived;
        if (depth == deepest) progress.too_large("the operators of the pattern nest deeper than the limit of 100");
        if (!progress.spend(50)) return term_never;
        ++depth;
        const int derived = derive_anew(index);
        --depth;
        results.at[index] = {round, derived};
        return derived;
    }

    constexpr int derive_anew(int index) {
        const term here = store.terms.at[index];
        switch (here.kind) {
        case term_kind::character: return derive_character(sets[here.left].symbols);
        case term_kind::sequence: return derive_sequence(index);
        case term_kind::loop: return store.then(after(here.left), index);
        case term_kind::ending: return store.ending(after(here.left));
        case term_kind::negation: return store.negation(holds_after(here.left));
        case term_kind::difference: {
            const int kept = after(here.left);
            return kept == term_never ? term_never : store.without(kept, after(here.right));
        }
        case term_kind::lookahead: {
            const int has_matched = holds_after(store.terms.at[here.left].empty_if);
            return store.any_of(has_matched, store.lookahead(after(here.left)));
        }
        case term_kind::shortest: {
            // Either an ending has matched here and goes on alone, or none has and the search goes on.
            const int ended = after(store.finished(here.left));
            const int none_has = store.negation(holds_after(here.empty_if));
            return store.either(ended, store.then(none_has, store.shortest(after(here.left))));
        }
        default: return derive_list(here.kind, index);
        }
    }

    constexpr int derive_character(const byte_set& set) {
        const bool fits = set.contains(symbol);
        alike = alike & (fits ? set : ~set);
        return fits ? term_always : term_never;
    }

    /// The symbol belongs to the first item, or to a later one if those before it match the empty text.
    constexpr int derive_sequence(int rest) {
        int all = term_never;
        int passed = term_always; // the condition for getting as far as `rest`
        while (passed != term_never && store.terms.at[rest].kind == term_kind::sequence && progress.spend(40)) {
            const term here = store.terms.at[rest];
            all = store.either(all, store.then(passed, store.then(after(here.left), here.right)));
            passed = store.all_of(passed, holds_after(store.terms.at[here.left].empty_if));
            rest = here.right;
        }
        return passed == term_never ? all : store.either(all, store.then(passed, after(rest)));
    }

    constexpr int derive_list(term_kind kind, int members) {
        int all = kind == term_kind::all_of ? term_always : term_never;
        for (; members != absent && progress.spend(30); members = store.tail(kind, members)) {
            const int member = store.head(kind, members);
            if (kind == term_kind::choice) all = store.either(all, after(member));
            if (kind == term_kind::any_of) all = store.any_of(all, holds_after(member));
            if (kind == term_kind::all_of) all = store.all_of(all, holds_after(member));
        }
        return all;
    }

    const pattern_set* sets;
    term_store& store;
    pattern_progress& progress;
    list<result> results; // by term
    unsigned symbol = 0;
    int round = 0;
    int depth = 0;
};

} // namespace augur::detail
