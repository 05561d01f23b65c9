// The table-driven parser: an explicit stack over the same productions and sets as the generated functions.
#pragma once

#include <augur/support/spill_stack.hpp>
#include <augur/support/trial_memo.hpp>
#include <augur/table/source.hpp>
#include <augur/table/tables.hpp>

#include <cstddef>

namespace augur::detail {

enum class machine_status : unsigned char { running, accepted, mismatch, too_deep, rejected };

/// Hears nothing. An observer is told only of the path that is taken, never of what a guard tries.
struct no_observer {
    /// Without markers, a production that has only markers left is dropped from the stack early.
    static constexpr bool wants_markers = false;

    constexpr void expanded(int /*production*/) {}
    constexpr void consumed(int /*terminal*/, std::size_t /*begin*/, std::size_t /*end*/) {}
    constexpr void marked(int /*marker*/) {}
};

template <class Source, class Observer = no_observer> class machine {
public:
    /// A production in progress.
    struct frame {
        int production;
        int at; // its next symbol
        int depth;
        int floor;
    };

    /// The farthest offset at which a terminal was looked for, and all that were looked for there.
    std::size_t farthest = 0;
    word expected[max_terminals / 64]{};

    /// With `prefix`, the end of the input matches anywhere.
    constexpr machine(const parse_tables& tables, Source& source, Observer& observer, bool prefix = false)
        : tables_(tables), grammar_(tables.grammar), source_(source), observer_(observer), prefix_(prefix),
          words_(tables.firsts.words), top_{grammar_.nonterminals.at[root_nonterminal].begin, 0, 0, 0} {
        top_.at = grammar_.productions.at[top_.production].begin;
    }

    constexpr machine_status run() {
        machine_status status = source_.start() ? machine_status::running : machine_status::rejected;
        while (status == machine_status::running) status = step();
        return status;
    }

    /// Handles one symbol, or the end of one production.
    constexpr machine_status step() {
        if (top_.at == grammar_.productions.at[top_.production].end) return leave();
        const symbol& next = grammar_.symbols.at[top_.at++];
        if (next.kind == symbol_kind::terminal) return consume(next);
        if (next.kind == symbol_kind::nonterminal) return call(next);
        const marker& mark = grammar_.markers.at[next.index];
        if (mark.kind == marker_kind::ceiling) ceiling_ = mark.value;
        if (mark.kind == marker_kind::skip && !source_.skip(mark.value)) return machine_status::rejected;
        if (trials_.size() == 0) observer_.marked(next.index);
        return machine_status::running;
    }

private:
    /// A guard that is running. The frame below it waits at its ordered nonterminal's production.
    struct trial {
        int stack_size;
        int ceiling;
        std::size_t entered;
        trial_memo::key key;
        typename Source::place place;
    };

    constexpr bool is_farthest() {
        if (source_.offset() > farthest) forget_expected();
        return source_.offset() == farthest;
    }

    constexpr void forget_expected() {
        farthest = source_.offset();
        for (int i = 0; i < words_; ++i) expected[i] = 0;
    }

    constexpr machine_status consume(const symbol& item) {
        if (prefix_ && item.index == end_terminal) return machine_status::running;
        const std::size_t begin = source_.offset();
        const std::size_t size = item.index == seen_ ? seen_size_ : source_.match(item.index);
        seen_ = -1;
        if (size == no_match) {
            if (is_farthest()) add_terminal(expected, item.index);
            return fail();
        }
        if (size == 0 && begin == farthest && trials_.size() == 0) forget_expected();
        if (!source_.consume(item.index, size)) return machine_status::rejected;
        if (trials_.size() == 0) observer_.consumed(item.index, begin, begin + size);
        return source_.skip(item.argument) ? machine_status::running : machine_status::rejected;
    }

    /// The terminal of the longest match among those that a decision can see, or -1.
    constexpr int look(int owner) {
        word visible[max_terminals / 64]; // NOLINT(*-member-init): only `words_` are used
        tables_.visible(owner, visible);
        seen_ = -1;
        for (int i = 0; i < words_; ++i) {
            for (word rest = visible[i]; rest != 0; rest &= rest - 1) {
                const int each = 64 * i + __builtin_ctzll(rest);
                const std::size_t size = source_.match(each);
                if (size == no_match ||
                    (seen_ >= 0 && (size < seen_size_ || (size == seen_size_ && !wins_draw(each, seen_)))))
                    continue;
                seen_ = each;
                seen_size_ = size;
            }
        }
        return seen_;
    }

    [[nodiscard]] constexpr bool wins_draw(int challenger, int holder) const {
        const terminal& a = grammar_.terminals.at[challenger];
        const terminal& b = grammar_.terminals.at[holder];
        if ((a.kind == terminal_kind::literal) != (b.kind == terminal_kind::literal))
            return a.kind == terminal_kind::literal;
        return holder == end_terminal || a.rank > b.rank;
    }

    /// The production for the input at the cursor, or -1.
    constexpr int predict(int owner, int floor) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        const int terminal = look(owner);
        const bool noting = is_farthest();
        int chosen = -1;
        for (int index = self.begin; index != self.end; ++index) {
            const int level = grammar_.productions.at[index].level;
            if (level > 0 && (level < floor || (self.capped && level > ceiling_))) continue;
            if (noting) unite(expected, tables_.firsts.of_production(index), words_);
            if (terminal >= 0 && has_terminal(tables_.firsts.of_production(index), terminal)) chosen = index;
        }
        // A predicate or the indentation may change before the terminal is consumed.
        if (grammar_.features.predicates || grammar_.features.indentation || grammar_.modes.size > 2 ||
            self.mode != grammar_.default_mode)
            seen_ = -1;
        return chosen >= 0 ? chosen : tables_.default_production(owner);
    }

    /// Whether the production in progress has nothing left that reads input or sets the ceiling.
    [[nodiscard]] constexpr bool only_markers_left() const {
        for (int at = top_.at; at != grammar_.productions.at[top_.production].end; ++at) {
            const symbol& item = grammar_.symbols.at[at];
            if (item.kind != symbol_kind::marker || grammar_.markers.at[item.index].kind == marker_kind::skip ||
                grammar_.markers.at[item.index].kind == marker_kind::ceiling)
                return false;
        }
        return true;
    }

    constexpr machine_status call(const symbol& item) {
        const production& caller = grammar_.productions.at[top_.production];
        const bool is_last = only_markers_left();
        const nesting_plan::entry* const nesting = tables_.nesting.entries.at;
        const bool continues =
            is_last && tables_.nesting.entries.size > 0 && nesting[item.index].loop == nesting[caller.owner].loop;
        if (!is_last || (Observer::wants_markers && top_.at != caller.end)) stack_.push(top_);
        if (item.argument != same_floor) top_.floor = item.argument;
        return enter(item.index, !continues);
    }

    /// Replaces the top frame by a production of `owner`.
    constexpr machine_status enter(int owner, bool nests) {
        if (nests && tables_.nesting.entries.size > 0 && tables_.nesting.entries.at[owner].counted &&
            ++top_.depth > grammar_.options.max_depth)
            return machine_status::too_deep;
        const nonterminal& self = grammar_.nonterminals.at[owner];
        if (self.kind == nonterminal_kind::ordered) return try_from(self.begin);
        const int chosen = tables_.decides(owner) ? predict(owner, top_.floor) : self.begin;
        return chosen < 0 || source_.why ? fail() : expand(chosen);
    }

    constexpr machine_status expand(int production) {
        top_.production = production;
        top_.at = grammar_.productions.at[production].begin;
        if (trials_.size() == 0) observer_.expanded(production);
        return machine_status::running;
    }

    [[nodiscard]] constexpr bool is_probe(int guard) const {
        return grammar_.nonterminals.at[guard].kind == nonterminal_kind::probe;
    }

    /// Goes on through an ordered nonterminal's productions. A guard starts from the next `step`, not from here.
    constexpr machine_status try_from(int production) {
        for (;; ++production) {
            const int guard = grammar_.productions.at[production].guard;
            if (guard < 0) return expand(production);
            const trial_memo::key key{source_.offset(), static_cast<unsigned>(guard) | source_.variant() << 32};
            const trial_memo::outcome known = is_probe(guard) ? trial_memo::outcome::unknown : memo_.recall(key);
            if (known == trial_memo::outcome::matched) return expand(production);
            if (known == trial_memo::outcome::failed) continue;
            top_.production = production;
            stack_.push(top_);
            trials_.push({stack_.size(), ceiling_, is_probe(guard) ? 0 : memo_.enter(), key, source_.save()});
            return enter(guard, true);
        }
    }

    constexpr machine_status end_trial(bool matched) {
        const trial ended = trials_.pop();
        stack_.shrink_to(ended.stack_size);
        top_ = stack_.pop();
        ceiling_ = ended.ceiling;
        source_.restore(ended.place);
        seen_ = -1;
        if (!is_probe(grammar_.productions.at[top_.production].guard)) memo_.leave(ended.key, ended.entered, matched);
        return matched ? expand(top_.production) : try_from(top_.production + 1);
    }

    constexpr machine_status leave() {
        if (trials_.size() > 0 && stack_.size() == trials_[trials_.size() - 1].stack_size) return end_trial(true);
        if (stack_.size() == 0) return machine_status::accepted;
        top_ = stack_.pop();
        return machine_status::running;
    }

    constexpr machine_status fail() {
        if (source_.why) return machine_status::rejected;
        return trials_.size() > 0 ? end_trial(false) : machine_status::mismatch;
    }

    const parse_tables& tables_;
    const flat_grammar& grammar_;
    Source& source_;
    Observer& observer_;
    bool prefix_;
    int words_;

    frame top_;
    int ceiling_ = no_ceiling;
    int seen_ = -1; // what the last decision matched at the cursor
    std::size_t seen_size_ = 0;
    // Room for the default depth limit with a few rules on each level, so that explaining an error allocates nothing.
    spill_stack<frame, 4096> stack_;
    spill_stack<trial, 2> trials_;
    trial_memo memo_;
};

} // namespace augur::detail
