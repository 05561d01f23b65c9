// Panic mode: sets tokens aside until some rule in progress can go on.
#pragma once

#include <augur/detail/recovery/repair.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace augur::detail {

/// Any later symbol of a production in progress is a place to resume. Their FIRST sets make up the FOLLOW sets of the
/// rules in progress, without the terminals that could follow those rules only elsewhere.
template <class Source> class panic_mode {
public:
    /// For a machine that has just failed.
    panic_mode(const parse_tables& tables, rewindable_machine<Source>& machine, const stray_tokens& strays)
        : tables_(tables), grammar_(tables.grammar), machine_(machine), input_(machine.source.inner()), strays_(strays),
          here_(machine.parser.in_guard() ? machine.checkpoints.back().place : machine.source.save()),
          begin_(here_.inner.offset), end_(begin_) {
        machine.commit_to(machine.checkpoints.size() - 1);
        machine.source.repairs.resize(here_.next_repair);
        machine.rewind();
        find_points();
    }

    /// Resumes at `earliest` or later.
    void run(std::size_t earliest) {
        machine_.source.restore(here_);
        for (bool after_synchronizer = false; !machine_.exhausted();) {
            const bool at_end = input_.offset() == input_.size();
            const bool synchronizes = look();
            if (input_.offset() >= earliest && (open_indents_ == 0 || at_end)) {
                const std::size_t needed_tokens = synchronizes || after_synchronizer ? 1 : convincing_tokens;
                if (const auto found = best_point(needed_tokens)) return resume_at(*found);
            }
            if (at_end) break;
            if (after_synchronizer && input_.offset() > earliest && open_indents_ == 0) {
                if (const auto list_goes_on = innermost_repetition()) return resume_at(*list_goes_on);
            }
            after_synchronizer = synchronizes;
            set_token_aside();
        }
        give_up();
    }

    /// Sets the rest of the input aside and resumes at its end.
    void give_up() {
        machine_.source.skips.take_back_from(here_.inner.offset);
        if (here_.inner.offset < input_.size()) end_ = input_.size();
        here_.inner.offset = input_.size();
        machine_.rewind();
        const production& root = grammar_.productions.at[machine_.parser.frame_at(0).production];
        resume_at({.frame = 0, .at = root.end - 1}); // its last symbol is the end of the input
    }

private:
    // Each token that is set aside costs a bounded amount of work, however deep the stack is.
    static constexpr int innermost_frames = 96;
    static constexpr int outermost_frames = 32;
    static constexpr int points_per_symbol = 2;

    struct resume_point {
        int frame;
        int at;
    };

    void find_points() {
        const int count = machine_.parser.frame_count();
        for (int index = count - 1; index >= 0; --index) {
            if (index < count - innermost_frames && index >= outermost_frames) index = outermost_frames - 1;
            const machine_frame& frame = machine_.parser.frame_at(index);
            for (int at = frame.at; at != grammar_.productions.at[frame.production].end; ++at) {
                int known = 0;
                for (const resume_point& each : points_) known += each.at == at ? 1 : 0;
                const symbol* const item = grammar_.symbols.at + at;
                if (item->kind == symbol_kind::marker || known >= points_per_symbol) continue;
                points_.push_back({index, at});
                tables_.firsts.add_first(item, item + 1, wanted_);
            }
        }
        for (int index = 0; index < grammar_.terminals.size; ++index)
            if (grammar_.terminals.at[index].synchronizes) add_terminal(wanted_, index);
        for (int index = 0; grammar_.features.over_skip && index < grammar_.terminals.size; ++index) {
            if (!grammar_.terminals.at[index].over_skip || !has_terminal(wanted_, index)) continue;
            add_terminal(wanted_stops_.terminals, index);
            wanted_stops_.any = true;
        }
    }

    /// Finds the wanted terminals that match here. Returns whether one of them synchronizes.
    bool look() {
        const int words = grammar_.set_words();
        bool synchronizes = false;
        for (int i = 0; i < words; ++i) present_[i] = 0;
        for (int each = next_terminal(wanted_, words, 0); each != absent;
             each = next_terminal(wanted_, words, each + 1)) {
            if (input_.match(each) == no_match) continue;
            add_terminal(present_, each);
            synchronizes = synchronizes || grammar_.terminals.at[each].synchronizes;
        }
        input_.why.reset();
        return synchronizes;
    }

    /// After `look`.
    [[nodiscard]] bool can_start_here(const symbol& item) const {
        if (item.kind == symbol_kind::terminal) return has_terminal(present_, item.index);
        return first_common(tables_.firsts.of(item.index), present_, grammar_.set_words()) != absent;
    }

    /// The point from which parsing gets farthest, if it passes enough tokens.
    std::optional<resume_point> best_point(std::size_t needed_tokens) {
        std::optional<resume_point> chosen;
        trial_score best;
        machine_.begin_contest();
        for (const resume_point& point : points_) {
            if (!can_start_here(grammar_.symbols.at[point.at])) continue;
            machine_.rewind();
            move_to(point);
            const trial_score score = machine_.run_trial(here_.inner.offset);
            machine_.source.restore(here_);
            const bool convinces = score.accepted || score.tokens >= needed_tokens;
            if (!convinces || (chosen && !score.beats(best))) continue;
            best = score;
            chosen = point;
            if (best.accepted) break;
        }
        return chosen;
    }

    /// Where parsing resumes after a synchronizing token, although the next token is an error of its own.
    [[nodiscard]] std::optional<resume_point> innermost_repetition() const {
        for (const resume_point& point : points_) {
            const symbol& item = grammar_.symbols.at[point.at];
            if (item.kind != symbol_kind::nonterminal) continue;
            const nonterminal_kind kind = grammar_.nonterminals.at[item.index].kind;
            if (kind == nonterminal_kind::loop ||
                (kind == nonterminal_kind::rule && tables_.firsts.nullable.at[item.index]))
                return point;
        }
        return std::nullopt;
    }

    /// An indented block is set aside whole, or its dedent would be the next error.
    void set_token_aside() {
        if (const int layout = layout_terminal(grammar_, input_); layout != absent) {
            const terminal_kind kind = grammar_.terminals.at[layout].kind;
            if (kind == terminal_kind::indent) ++open_indents_;
            if (kind == terminal_kind::dedent && open_indents_ > 0) --open_indents_;
            input_.consume(layout, 0);
        } else {
            if (end_ == begin_) begin_ = input_.offset();
            end_ = input_.offset() + strays_.length(input_, here_.mode);
            machine_.source.skips.take_back_from(input_.offset());
            input_.seek(end_);
        }
        input_.why.reset();
        if (!input_.skip(here_.mode, wanted_stops_.or_null())) input_.seek(input_.refused_at);
        input_.why.reset();
        here_.inner = input_.save();
    }

    void move_to(const resume_point& point) {
        machine_frame frame = machine_.parser.frame_at(point.frame);
        frame.at = point.at;
        machine_.parser.stack().shrink_to(point.frame);
        machine_.parser.reset(frame, no_ceiling, 0);
        machine_.source.restore(here_);
    }

    void resume_at(const resume_point& point) {
        machine_.rewind();
        machine_.journal.discard(begin_, end_);
        for (int index = machine_.parser.frame_count() - 1; index > point.frame; --index) {
            const machine_frame& frame = machine_.parser.frame_at(index);
            machine_.journal.assume(frame.at, grammar_.productions.at[frame.production].end, here_.inner.offset);
            machine_.journal.unwind(index);
        }
        machine_.journal.assume(machine_.parser.frame_at(point.frame).at, point.at, here_.inner.offset);
        move_to(point);
        machine_.restart();
    }

    const parse_tables& tables_;
    const flat_grammar& grammar_;
    rewindable_machine<Source>& machine_;
    Source& input_;
    const stray_tokens& strays_;
    typename repaired_source<Source>::place here_;
    std::size_t begin_; // of what has been set aside
    std::size_t end_;
    int open_indents_ = 0;
    std::vector<resume_point> points_;
    word wanted_[max_terminals / 64]{};  // the terminals that start a point, or synchronize
    word present_[max_terminals / 64]{}; // those of them that match at the cursor
    skip_stops wanted_stops_;            // those of them that must not be skipped
};

} // namespace augur::detail
