// Regular expressions with subtraction, lookahead and shortest match, in a normal form in which equal ones are one.
#pragma once

#include <augur/detail/lexer/pattern/fault.hpp>
#include <augur/detail/support/list.hpp>

namespace augur::detail {

enum class term_kind : unsigned char {
    // Terms that read text.
    character,  // left: an index into the pattern's sets
    sequence,   // left, then right
    choice,     // a list: left is a member, and right the other members
    loop,       // left, any number of times
    difference, // left but not right
    shortest,   // left: a repetition, and then its `ending`
    ending,     // left: what follows a shortest repetition. It keeps apart the attempts that began at different places
    // Conditions on the rest of the input. As a term, a condition matches the empty text wherever it holds.
    constant,
    lookahead, // left matches here
    negation,
    any_of, // a list
    all_of, // a list
};

/// The term that matches nothing, which is also the condition that never holds.
inline constexpr int term_never = 0;
/// The term that matches the empty text, which is also the condition that always holds.
inline constexpr int term_always = 1;

struct term {
    term_kind kind;
    /// For a condition: whether it holds at the end of the input.
    bool holds_at_end;
    int left;
    int right;
    /// The condition under which it matches the empty text. For a condition, that is itself.
    int empty_if;
    /// The chain ends in `term_never`.
    int next_in_bucket;
};

/// A term is its index here. Lists are sorted and free of repeats, and conditions are gathered at the front of each
/// alternative. That leaves a term only finitely many derivatives.
class term_store {
public:
    list<term> terms;

    constexpr explicit term_store(pattern_progress& shared) : progress(shared) {
        terms.reserve(first_capacity);
        terms.push({term_kind::constant, false, 0, 0, term_never, term_never});
        terms.push({term_kind::constant, true, 0, 0, term_always, term_never});
    }

    /// The first member of a list of this kind. Any other term is a list of itself alone.
    [[nodiscard]] constexpr int head(term_kind kind, int members) const {
        return terms.at[members].kind == kind ? terms.at[members].left : members;
    }
    /// The other members, or `absent`.
    [[nodiscard]] constexpr int tail(term_kind kind, int members) const {
        return terms.at[members].kind == kind ? terms.at[members].right : absent;
    }

    constexpr int character(int set) { return make(term_kind::character, set, 0); }
    constexpr int loop(int body) { return is_condition(body) ? term_always : make(term_kind::loop, body, 0); }
    constexpr int ending(int rest) { return rest == term_never ? term_never : make(term_kind::ending, rest, 0); }

    constexpr int either(int a, int b) {
        if (a == term_never || b == term_never) return a == term_never ? b : a;
        return merge(term_kind::choice, a, b);
    }

    constexpr int then(int a, int b) {
        if (a == term_never || b == term_never) return term_never;
        if (a == term_always || b == term_always) return a == term_always ? b : a;
        if (!progress.spend(30)) return term_never;
        const bool is_guard = is_condition(a);
        if (terms.at[a].kind == term_kind::choice) return each_then(a, b);
        if (is_guard && terms.at[b].kind == term_kind::choice) return then_each(a, b);
        if (is_guard && is_condition(b)) return all_of(a, b);
        if (is_guard && is_guarded(b)) {
            const term guarded = terms.at[b];
            return make(term_kind::sequence, all_of(a, guarded.left), guarded.right);
        }
        if (!is_guarded(a)) return make(term_kind::sequence, a, b);
        const term guarded = terms.at[a];
        return then(guarded.left, then(guarded.right, b));
    }

    constexpr int without(int kept, int removed) {
        if (kept == term_never || removed == term_never) return kept;
        for (int rest = removed; rest != absent && progress.spend(12); rest = tail(term_kind::choice, rest))
            if (head(term_kind::choice, rest) == kept) return term_never;
        return make(term_kind::difference, kept, removed);
    }

    /// Every alternative of `body` must end in an `ending`.
    constexpr int shortest(int body) {
        if (body == term_never) return term_never;
        return terms.at[body].empty_if == term_always ? finished(body) : make(term_kind::shortest, body, 0);
    }

    /// The endings in the body of a `shortest` that have matched at this place. Only these go on from here.
    constexpr int finished(int body) {
        int found = term_never;
        for (int rest = body; rest != absent && progress.spend(30); rest = tail(term_kind::choice, rest)) {
            const term member = terms.at[head(term_kind::choice, rest)];
            if (member.empty_if == term_never) continue;
            const int going_on = member.kind == term_kind::ending ? member.left : finished(member.right);
            found = either(found, then(member.empty_if, going_on));
        }
        return found;
    }

    constexpr int lookahead(int sought) {
        if (is_condition(sought)) return sought;
        return terms.at[sought].empty_if == term_always ? term_always : make(term_kind::lookahead, sought, 0);
    }

    constexpr int negation(int condition) {
        if (condition == term_never || condition == term_always)
            return condition == term_never ? term_always : term_never;
        if (terms.at[condition].kind == term_kind::negation) return terms.at[condition].left;
        return make(term_kind::negation, condition, 0);
    }

    constexpr int any_of(int a, int b) {
        if (a == term_always || b == term_always) return term_always;
        if (a == term_never || b == term_never) return a == term_never ? b : a;
        return merge(term_kind::any_of, a, b);
    }

    constexpr int all_of(int a, int b) {
        if (a == term_never || b == term_never) return term_never;
        if (a == term_always || b == term_always) return a == term_always ? b : a;
        return merge(term_kind::all_of, a, b);
    }

private:
    static constexpr int first_capacity = 64;
    static constexpr unsigned bucket_count = 512;

    [[nodiscard]] constexpr bool is_condition(int index) const { return terms.at[index].empty_if == index; }
    [[nodiscard]] constexpr bool is_guarded(int index) const {
        return terms.at[index].kind == term_kind::sequence && is_condition(terms.at[index].left);
    }

    constexpr int each_then(int choice, int after) {
        int all = term_never;
        for (int rest = choice; rest != absent && progress.spend(20); rest = tail(term_kind::choice, rest))
            all = either(all, then(head(term_kind::choice, rest), after));
        return all;
    }

    constexpr int then_each(int before, int choice) {
        int all = term_never;
        for (int rest = choice; rest != absent && progress.spend(20); rest = tail(term_kind::choice, rest))
            all = either(all, then(before, head(term_kind::choice, rest)));
        return all;
    }

    /// Joins two lists, which descend, so that adding a new term to a list shares all of the old list.
    constexpr int merge(term_kind kind, int a, int b) {
        // Making a list may merge others, which use the stack above this part of it.
        const int base = heads.size;
        while (a != absent && b != absent && a != b) {
            const int from_a = head(kind, a);
            const int from_b = head(kind, b);
            heads.push(from_a > from_b ? from_a : from_b);
            if (from_a >= from_b) a = tail(kind, a);
            if (from_b >= from_a) b = tail(kind, b);
        }
        progress.work += 15 + 35 * (heads.size - base);
        int members = a == absent ? b : a;
        while (heads.size > base) members = make(kind, heads.pop(), members);
        return members;
    }

    constexpr int make(term_kind kind, int left, int right) {
        const unsigned bucket = (unsigned(left) * 31 + unsigned(right) * 131 + unsigned(kind)) % bucket_count;
        progress.work += 12;
        for (int known = buckets[bucket]; known != term_never;
             known = terms.at[known].next_in_bucket, progress.work += 2)
            if (terms.at[known].left == left && terms.at[known].right == right && terms.at[known].kind == kind)
                return known;
        progress.work += 45;
        const int made = terms.push({kind, false, left, right, term_never, buckets[bucket]});
        buckets[bucket] = made;
        if (kind != term_kind::character) describe(made);
        return made;
    }

    constexpr void describe(int index) {
        // Copies, since the list may grow.
        const term left = terms.at[terms.at[index].left];
        const term right = terms.at[terms.at[index].right];
        int empty_if = index;
        bool holds_at_end = false;
        switch (terms.at[index].kind) {
        case term_kind::sequence: empty_if = all_of(left.empty_if, right.empty_if); break;
        case term_kind::choice: empty_if = any_of(left.empty_if, right.empty_if); break;
        case term_kind::loop: empty_if = term_always; break;
        case term_kind::difference: empty_if = all_of(left.empty_if, negation(right.empty_if)); break;
        case term_kind::lookahead: holds_at_end = terms.at[left.empty_if].holds_at_end; break;
        case term_kind::negation: holds_at_end = !left.holds_at_end; break;
        case term_kind::any_of: holds_at_end = left.holds_at_end || right.holds_at_end; break;
        case term_kind::all_of: holds_at_end = left.holds_at_end && right.holds_at_end; break;
        default: empty_if = left.empty_if;
        }
        terms.at[index].empty_if = empty_if;
        terms.at[index].holds_at_end = holds_at_end;
    }

    pattern_progress& progress;
    list<int> heads;
    int buckets[bucket_count]{};
};

} // namespace augur::detail
