// A machine that can return to any of its latest tokens, and try how far it gets from there.
#pragma once

#include <augur/detail/machine/machine.hpp>
#include <augur/detail/recovery/journal.hpp>
#include <augur/detail/recovery/repaired_source.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace augur::detail {

/// A pop leaves its frame in place and a push notes what it overwrites, so an earlier stack comes back without a copy.
class rewindable_stack {
public:
    struct state {
        int size = 0;
        std::size_t changes = 0;
    };

    [[nodiscard]] int size() const { return size_; }
    const machine_frame& operator[](int index) const { return frames_.at[index]; }
    machine_frame pop() { return frames_.at[--size_]; }
    void shrink_to(int size) { size_ = size; }

    void push(const machine_frame& frame) {
        if (size_ == frames_.size) frames_.push(frame);
        changes_.push_back({size_, frames_.at[size_]});
        frames_.at[size_++] = frame;
    }

    [[nodiscard]] state save() const { return {size_, forgotten_ + changes_.size()}; }

    void rewind(const state& saved) {
        for (; forgotten_ + changes_.size() > saved.changes; changes_.pop_back())
            frames_.at[changes_.back().index] = changes_.back().before;
        size_ = saved.size;
    }

    void forget_before(const state& saved) {
        changes_.erase(changes_.begin(), changes_.begin() + static_cast<std::ptrdiff_t>(saved.changes - forgotten_));
        forgotten_ = saved.changes;
    }

private:
    struct change {
        int index;
        machine_frame before;
    };

    list<machine_frame> frames_;
    int size_ = 0;
    std::vector<change> changes_;
    std::size_t forgotten_ = 0;
};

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
                       std::vector<noted_refusal>& refusals)
        : source(input), journal(tables, source, listener), parser(tables, source, journal), refusals_(refusals),
          allowance_(spare_steps + spare_steps_per_unit * input.size()) {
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
        machine_status status = machine_status::running;
        std::size_t steps = 0;
        for (; status == machine_status::running; ++steps) {
            status = parser.step();
            if (journal.urgent)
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
        journal.token_begin = journal.token_end = 0;
        add_checkpoint();
        commit_to(checkpoints.size() - 1);
    }

    /// Returns to the last checkpoint. Nothing is heard from here until `advance`.
    void rewind() {
        const checkpoint& last = checkpoints.back();
        journal.silent = true;
        journal.saw_token = journal.urgent = false;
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
        reserve_ = allowance_ - allowance_ / 8;
    }

    /// Whether the contest has used up its share of the ration, so that later errors are left theirs.
    [[nodiscard]] bool contest_is_spent() const { return allowance_ < reserve_ || exhausted(); }

    /// Runs on until the next error, counting the tokens from `offset` on. A trial that falls in step with an earlier
    /// one of the contest cannot beat it, and scores nothing.
    trial_score run_trial(std::size_t offset) {
        source.progress = 0;
        source.frontier = offset;
        machine_status status = source.halted() ? machine_status::rejected : machine_status::running;
        std::size_t steps = 0;
        for (std::size_t milestone = 16; status == machine_status::running; ++steps) {
            status = parser.step();
            if (!journal.saw_token) continue;
            journal.saw_token = false;
            if (source.offset() < offset + milestone || source.progress <= convincing_tokens) continue;
            while (offset + milestone <= source.offset()) milestone *= 4;
            if (repeats_earlier_trial()) return charge(steps), trial_score{};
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

    void charge(std::size_t steps) {
        const std::size_t free = free_steps + free_steps_per_token * source.progress;
        if (steps > free) allowance_ -= steps - free < allowance_ ? steps - free : allowance_;
    }

    void add_checkpoint() {
        journal.saw_token = journal.urgent = false;
        checkpoints.push_back({parser.top(), parser.ceiling(), parser.stack().save(), journal.size(),
                               parser.farthest == 0 ? 0 : parser.farthest + 1, journal.token_begin, journal.token_end,
                               source.save()});
    }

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
        }
        for (const std::uint64_t earlier : passed_states_)
            if (earlier == hash) return true;
        passed_states_.push_back(hash);
        return false;
    }

    std::vector<noted_refusal>& refusals_;
    std::size_t allowance_;
    std::size_t reserve_ = 0;
    std::size_t reached_ = 0;
    std::size_t crowded_ = 0;
    std::vector<std::uint64_t> passed_states_;
};

} // namespace augur::detail
