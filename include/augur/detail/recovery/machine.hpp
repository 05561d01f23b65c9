// A machine that can return to any of its latest tokens, and try how far it gets from there.
#pragma once

#include <augur/detail/machine/machine.hpp>
#include <augur/detail/recovery/journal.hpp>
#include <augur/detail/recovery/repaired_source.hpp>
#include <augur/detail/recovery/rewindable_stack.hpp>
#include <augur/detail/shortcut/shortcut.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

namespace augur::detail {

/// A repair may lie this many tokens before the one at which the error shows.
inline constexpr std::size_t repair_reach = 16;

/// Recovery must pass this many tokens of the input, or accept. An error that comes sooner counts as the same one.
inline constexpr std::size_t convincing_tokens = 3;

/// How far a trial came.
struct trial_score {
    bool accepted = false;
    std::size_t offset = 0;
    std::size_t tokens = 0;

    [[nodiscard]] bool beats(const trial_score& other) const {
        return accepted != other.accepted ? accepted : offset > other.offset;
    }
};

template <class Source> class rewindable_machine {
public:
    /// The configuration right after a token, before any empty production was taken for want of a better one.
    struct checkpoint {
        machine_frame top;
        int ceiling;
        rewindable_stack::state stack;
        std::size_t events;
        std::size_t looked_at; // no decision before it has read this offset or beyond
        std::size_t token_begin;
        std::size_t token_end;
        typename repaired_source<Source>::place place;
    };

    repaired_source<Source> source;
    recovery_journal<Source> journal;
    machine<repaired_source<Source>, recovery_journal<Source>, rewindable_stack> parser;
    std::vector<checkpoint> checkpoints;

    rewindable_machine(const parse_tables& tables, Source& input, parse_listener& listener,
                       std::vector<noted_refusal>& refusals, const stretch_code<parse_listener>& code)
        : source(input), journal(tables, source, listener), parser(tables, source, journal), shortcut_(code),
          refusals_(refusals), allowance_(spare_steps + spare_steps_per_unit * input.size()),
          skips_are_urgent_(tables.grammar.features.skip_actions && tables.grammar.features.predicates) {
        if (tables.grammar.features.skip_actions) source.log_skips();
        source.refusals = &refusals;
        source.start();
        restart();
    }

    /// Steps that pass no token, as when a deep stack is unwound or a guard is run again, are rationed, which keeps
    /// the time linear.
    [[nodiscard]] bool exhausted() const { return allowance_ == 0; }

    /// Parses for real, up to the end or an error.
    machine_status advance() {
        journal.silent = false;
        source.refusals = &refusals_;
        source.progress = 0;
        source.frontier = reached_;
        shortcut_.reopen();
        machine_status status = machine_status::running;
        std::size_t steps = 0;
        for (; status == machine_status::running; ++steps) {
            if (can_take_shortcut()) take_shortcut();
            status = parser.step();
            if (skips_are_urgent_ && status == machine_status::running && has_skips_to_deliver())
                deliver_skips();
            else if (journal.urgent)
                restart();
            else if (journal.saw_token)
                note_token();
        }
        reached_ = source.frontier;
        charge(steps);
        return status;
    }

    /// Commits all that has happened, so that this is the earliest state to return to.
    void restart() {
        journal.token_begin = 0;
        journal.token_end = 0;
        add_checkpoint();
        commit_to(checkpoints.size() - 1);
    }

    /// Returns to the last checkpoint. Nothing is heard from here until `advance`.
    void rewind() {
        const checkpoint& last = checkpoints.back();
        journal.silent = true;
        journal.saw_token = false;
        journal.urgent = false;
        source.refusals = nullptr;
        journal.take_back_to(last.events);
        parser.stack().rewind(last.stack);
        parser.reset(last.top, last.ceiling, 0);
        source.restore(last.place);
    }

    /// Drops the checkpoints at which something was decided by the input at `offset`.
    void back_up_before(std::size_t offset) {
        while (checkpoints.size() > 1 &&
               (checkpoints.back().looked_at > offset || checkpoints.back().place.inner.offset > offset))
            checkpoints.pop_back();
    }

    /// Makes a checkpoint the earliest.
    void commit_to(std::size_t index) {
        journal.commit_to(checkpoints[index].events);
        parser.stack().forget_before(checkpoints[index].stack);
        checkpoints.erase(checkpoints.begin(), checkpoints.begin() + static_cast<std::ptrdiff_t>(index));
        crowded_ = 2 * checkpoints.size() + 2 * repair_reach;
    }

    /// Trials from here on compete with each other.
    void begin_contest() {
        passed_states_.clear();
        reserve_ = allowance_ - allowance_ / contest_share;
    }

    /// Whether the contest has used up its share of the ration, so that later errors are left theirs.
    [[nodiscard]] bool contest_is_spent() const { return allowance_ < reserve_ || exhausted(); }

    /// Runs on until the next error, counting the tokens from `offset` on. A trial that falls in step with an earlier
    /// one of the contest cannot beat it, and scores nothing.
    trial_score run_trial(std::size_t offset) {
        source.progress = 0;
        source.frontier = offset;
        shortcut_.reopen();
        machine_status status = source.halted() ? machine_status::rejected : machine_status::running;
        std::size_t steps = 0;
        for (std::size_t milestone = first_milestone; status == machine_status::running; ++steps) {
            if (can_take_shortcut()) take_silent_shortcut(offset + milestone);
            status = parser.step();
            if (!journal.saw_token) continue;
            journal.saw_token = false;
            if (source.offset() < offset + milestone || source.progress <= convincing_tokens) continue;
            while (offset + milestone <= source.offset()) milestone *= milestone_growth;
            if (repeats_earlier_trial()) {
                charge(steps);
                return {};
            }
        }
        charge(steps);
        return {status == machine_status::accepted,
                parser.farthest > source.offset() ? parser.farthest : source.offset(), source.progress};
    }

private:
    static constexpr std::size_t spare_steps = 1 << 22;
    static constexpr std::size_t spare_steps_per_unit = 64;
    static constexpr std::size_t free_steps = 1024;
    static constexpr std::size_t free_steps_per_token = 128;
    /// One contest may spend one part in this many of the steps that are left.
    static constexpr std::size_t contest_share = 8;
    // A trial is compared with earlier ones at ever greater distances from the error, in units of input.
    static constexpr std::size_t first_milestone = 16;
    static constexpr std::size_t milestone_growth = 4;

    /// Most trials end within a few tokens. Nor may a guard have looked ahead, since a repair may lie where it failed.
    [[nodiscard]] bool can_take_shortcut() const {
        return source.progress > convincing_tokens && shortcut_.is_open(parser, source.offset()) &&
               source.is_on_new_ground() && parser.farthest <= source.offset();
    }

    /// It ends so far before the next error that no repair can reach into it.
    void take_shortcut() {
        if constexpr (std::is_base_of_v<text_source, Source>) {
            Source& input = source.inner();
            if (!shortcut_.scout(parser, input, input.text(), 0, input.size(), repair_reach + 1)) return;
            restart();
            if (journal.idle_listener() == nullptr) return;
            source.progress += shortcut_.take(parser, input, journal.idle_listener(), &journal.committed_trail());
            restart();
        }
    }

    /// It ends before the trial's next milestone.
    void take_silent_shortcut([[maybe_unused]] std::size_t milestone) {
        if constexpr (std::is_base_of_v<text_source, Source>) {
            Source& input = source.inner();
            if (shortcut_.scout(parser, input, input.text(), 0, milestone < input.size() ? milestone : input.size(), 0))
                source.progress += shortcut_.take(parser, input, nullptr, nullptr);
        }
    }

    [[nodiscard]] bool has_skips_to_deliver() const {
        return !parser.in_guard() && source.skips.has_match_before(source.skipped_to());
    }

    void deliver_skips() {
        restart();
        journal.deliver_skips(source.skipped_to());
    }

    void charge(std::size_t steps) {
        const std::size_t free = free_steps + free_steps_per_token * source.progress;
        if (steps <= free) return;
        const std::size_t cost = steps - free;
        allowance_ = cost < allowance_ ? allowance_ - cost : 0;
    }

    void add_checkpoint() {
        journal.saw_token = false;
        journal.urgent = false;
        checkpoints.push_back({parser.top(), parser.ceiling(), parser.stack().save(), journal.size(),
                               parser.farthest == 0 ? 0 : parser.farthest + 1, journal.token_begin, journal.token_end,
                               source.save()});
    }

    /// Now and then, commits what no repair can reach any more.
    void note_token() {
        add_checkpoint();
        if (checkpoints.size() < crowded_) return;
        std::size_t kept = checkpoints.size() - repair_reach;
        const std::size_t oldest_site = checkpoints[kept].token_begin;
        while (kept > 0 && (checkpoints[kept].looked_at > oldest_site || checkpoints[kept].token_end > oldest_site))
            --kept;
        commit_to(kept);
    }

    bool repeats_earlier_trial() {
        constexpr int compared_frames = 32;
        std::uint64_t hash = source.offset() ^ (source.inner().variant() << 48);
        const auto mix = [&hash](int value) { hash = (hash ^ static_cast<unsigned>(value)) * 0x9E3779B97F4A7C15; };
        mix(parser.frame_count());
        for (int index = parser.frame_count() - 1; index >= 0 && index >= parser.frame_count() - compared_frames;
             --index) {
            const machine_frame& frame = parser.frame_at(index);
            mix(frame.at);
            mix(frame.floor);
            mix(frame.followers);
            mix(static_cast<int>(frame.size_low));
        }
        for (const std::uint64_t earlier : passed_states_)
            if (earlier == hash) return true;
        passed_states_.push_back(hash);
        return false;
    }

    shortcut<parse_listener> shortcut_;
    std::vector<noted_refusal>& refusals_;
    std::size_t allowance_;                    // the rationed steps that are left
    bool skips_are_urgent_;                    // predicates may depend on what their actions do
    std::size_t reserve_ = 0;                  // those that the contest must leave
    std::size_t reached_ = 0;                  // the end of the last token that the real parse has passed
    std::size_t crowded_ = 0;                  // at this many checkpoints, the oldest are committed
    std::vector<std::uint64_t> passed_states_; // hashes, from the milestones of this contest's trials
};

} // namespace augur::detail
