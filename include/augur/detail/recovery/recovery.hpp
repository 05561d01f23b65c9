// Parses to the end of the input whatever errors it has.
#pragma once

#include <augur/detail/error/failure.hpp>
#include <augur/detail/recovery/error_log.hpp>
#include <augur/detail/recovery/panic.hpp>
#include <augur/detail/recovery/repair.hpp>
#include <augur/recovered.hpp>

#include <cstddef>
#include <vector>

namespace augur::detail {

template <class Source> class recovery {
public:
    /// The listener may add to `refusals`.
    recovery(const parse_tables& tables, Source& source, parse_listener& listener, std::vector<noted_refusal>& refusals,
             const recovery_options& options, const stretch_code<parse_listener>& code = {})
        : tables_(tables), source_(source), log_(refusals, options.max_errors),
          machine_(tables, source, listener, refusals, code), strays_(tables), reporter_(tables, source) {}

    error_report run() {
        for (machine_status status = machine_.advance(); status != machine_status::accepted;
             status = machine_.advance())
            recover_from(status);
        machine_.restart();
        return log_.report(reporter_, truncated_);
    }

private:
    /// A custom token does not say where it would have ended. If an error follows this soon, it was probably left open.
    static constexpr std::size_t doubtful_tokens = 32;

    [[nodiscard]] std::size_t offset_of_failure(machine_status status) const {
        if (status == machine_status::rejected) return source_.refused_at;
        if (status == machine_status::too_deep) return source_.offset();
        return machine_.parser.farthest;
    }

    /// What follows the start of an unclosed string or comment is not the grammar's to judge.
    [[nodiscard]] bool takes_rest_of_input(const parse_error& error) const {
        const auto& broken = error.broken();
        return broken && broken->unclosed && broken->stop.offset == source_.size();
    }

    panic_mode<Source> panic() { return {tables_, machine_, strays_}; }

    void recover_from(machine_status status) {
        const std::size_t passed_tokens = machine_.source.progress;
        const bool was_inside_token = maybe_inside_token_ && passed_tokens < doubtful_tokens;
        maybe_inside_token_ = false;
        if (was_inside_token) return give_up();

        const std::size_t offset = offset_of_failure(status);
        const bool is_echo = offset < earliest_;
        const bool over_limit = log_.is_at_limit();
        if (!is_echo && log_.has_room()) log_.add(explain(status));
        if (over_limit || status == machine_status::too_deep || machine_.exhausted()) return give_up();
        if (is_echo) {
            panic().run(earliest_);
            ++earliest_;
            return;
        }

        // An error may point ahead, as at a bad byte inside a token. What lies before that place is part of it.
        earliest_ = (log_.last().offset() > offset ? log_.last().offset() : offset) + 1;
        machine_.source.reported_before = earliest_;
        if (takes_rest_of_input(log_.last())) return panic().give_up();
        maybe_inside_token_ = status == machine_status::rejected && may_open_long_token(source_, offset);
        repair_or_panic(offset);
    }

    void repair_or_panic(std::size_t offset) {
        if (const auto found = repair_search(tables_, machine_, strays_).run(offset)) {
            machine_.source.repairs.push_back(*found);
            return machine_.rewind();
        }
        // The search has backed up.
        if (machine_.advance() == machine_status::accepted) return;
        panic().run(offset);
        truncated_ = truncated_ || machine_.exhausted();
    }

    void give_up() {
        truncated_ = true;
        panic().give_up();
    }

    parse_error explain(machine_status status) {
        // No more brackets than this can close within the tokens that the journal holds back, guards aside.
        constexpr int openings = 128;
        reporter_.locate(machine_.journal.committed_trail());
        error_trail trail(machine_.journal.committed_trail(), openings);
        machine_.journal.catch_up(trail);
        return reporter_.explain(source_, machine_.parser, status, trail);
    }

    const parse_tables& tables_;
    Source& source_;
    error_log log_;
    rewindable_machine<Source> machine_;
    stray_tokens strays_;
    failure_reporter reporter_;
    std::size_t earliest_ = 0; // an error before this offset is an echo of the last one
    bool truncated_ = false;
    bool maybe_inside_token_ = false;
};

} // namespace augur::detail
