// Parses to the end of the input whatever errors it has.
#pragma once

#include <augur/detail/error/failure.hpp>
#include <augur/detail/recovery/panic.hpp>
#include <augur/detail/recovery/repair.hpp>

#include <cstddef>
#include <cstdlib>
#include <utility>
#include <vector>

namespace augur {

struct recovery_options {
    /// At one more error than this, the rest of the input is set aside. Zero counts as one.
    std::size_t max_errors = 100;
};

/// What every result of recovery has.
class error_report {
public:
    /// Whether the input is free of errors.
    explicit operator bool() const { return errors_.empty(); }
    /// In order of their offsets.
    [[nodiscard]] const std::vector<parse_error>& errors() const { return errors_; }
    /// Whether recovery stopped early, so that there may be more errors.
    [[nodiscard]] bool truncated() const { return truncated_; }

    /// For the library's use.
    error_report(std::vector<parse_error> errors, bool truncated) : errors_(std::move(errors)), truncated_(truncated) {}

private:
    std::vector<parse_error> errors_;
    bool truncated_;
};

} // namespace augur

namespace augur::detail {

template <class Source> class recovery {
public:
    /// The listener may add to `refusals`.
    recovery(const parse_tables& tables, Source& source, parse_listener& listener, std::vector<noted_refusal>& refusals,
             const recovery_options& options)
        : tables_(tables), source_(source), refusals_(refusals),
          limit_(options.max_errors > 0 ? options.max_errors : 1), machine_(tables, source, listener, refusals),
          strays_(tables), reporter_(tables, source) {}

    error_report run() {
        for (machine_status status = machine_.advance(); status != machine_status::accepted;
             status = machine_.advance())
            recover_from(status);
        machine_.restart();
        return report();
    }

private:
    /// A custom token does not say where it would have ended. If an error follows this soon, it was probably left open.
    static constexpr std::size_t doubtful_tokens = 32;

    void recover_from(machine_status status) {
        const std::size_t offset = status == machine_status::rejected   ? source_.refused_at
                                   : status == machine_status::too_deep ? source_.offset()
                                                                        : machine_.parser.farthest;
        const std::size_t passed = machine_.source.progress;
        if (std::exchange(maybe_inside_token_, false) && passed < doubtful_tokens) return give_up();
        const bool is_new = offset >= earliest_;
        const bool over_limit = errors_.size() + refusals_.size() >= limit_;
        if (is_new && errors_.size() < limit_) note_error(status);
        if (over_limit || status == machine_status::too_deep || machine_.exhausted()) return give_up();
        if (!is_new) return panic_mode(tables_, machine_, strays_).run(earliest_++);
        // An error may point ahead, as at a bad byte inside a token. What lies before that place is part of it.
        earliest_ = (errors_.back().offset() > offset ? errors_.back().offset() : offset) + 1;
        machine_.source.reported_before = earliest_;
        // What follows the start of an unclosed string or comment is not the grammar's to judge.
        if (const auto& broken = errors_.back().broken();
            broken && broken->unclosed && broken->stop.offset == source_.size())
            return panic_mode(tables_, machine_, strays_).give_up();
        maybe_inside_token_ = status == machine_status::rejected && may_open_long_token(source_, offset);

        if (const auto found = repair_search(tables_, machine_, strays_).run(offset)) {
            machine_.source.repairs.push_back(*found);
            return machine_.rewind();
        }
        // The search has backed up.
        if (machine_.advance() == machine_status::accepted) return;
        panic_mode(tables_, machine_, strays_).run(offset);
        truncated_ = truncated_ || machine_.exhausted();
    }

    void give_up() {
        truncated_ = true;
        panic_mode(tables_, machine_, strays_).give_up();
    }

    void note_error(machine_status status) {
        // No more brackets than this can close within the tokens that the journal holds back, guards aside.
        constexpr int openings = 128;
        reporter_.locate(machine_.journal.committed_trail());
        error_trail trail(machine_.journal.committed_trail(), openings);
        machine_.journal.catch_up(trail);
        errors_.push_back(reporter_.explain(source_, machine_.parser, status, trail));
        refusals_before_.push_back(refusals_.size());
    }

    /// Merges the refusals into the other errors. Those at one offset keep the order in which they arose.
    error_report report() {
        struct entry {
            std::size_t offset;
            std::size_t time;
            const parse_error* error;
            const rejection* refusal;
        };
        std::vector<entry> order;
        for (std::size_t error = 0, refusal = 0; refusal <= refusals_.size(); ++refusal) {
            for (; error < errors_.size() && refusals_before_[error] == refusal; ++error)
                order.push_back({errors_[error].offset(), order.size(), &errors_[error], nullptr});
            if (refusal < refusals_.size())
                order.push_back({refusals_[refusal].offset, order.size(), nullptr, &refusals_[refusal].why});
        }
        if (!order.empty())
            std::qsort(order.data(), order.size(), sizeof(entry), [](const void* left, const void* right) {
                const entry& a = *static_cast<const entry*>(left);
                const entry& b = *static_cast<const entry*>(right);
                return a.offset != b.offset ? (a.offset < b.offset ? -1 : 1)
                                            : int{a.time > b.time} - int{a.time < b.time};
            });
        std::vector<parse_error> merged;
        for (const entry& each : order) {
            const parse_error error =
                each.error ? *each.error : make_rejection_error(reporter_.position_of(each.offset), *each.refusal);
            if (!merged.empty() && merged.back().offset() == each.offset && merged.back().message() == error.message())
                continue;
            if (merged.size() == limit_) return {std::move(merged), true};
            merged.push_back(error);
        }
        return {std::move(merged), truncated_};
    }

    const parse_tables& tables_;
    Source& source_;
    std::vector<noted_refusal>& refusals_;
    std::size_t limit_;
    rewindable_machine<Source> machine_;
    stray_tokens strays_;
    failure_reporter reporter_;
    std::vector<parse_error> errors_;
    std::vector<std::size_t> refusals_before_; // how many there were at each error
    std::size_t earliest_ = 0;                 // an error before this offset is an echo of the last one
    bool truncated_ = false;
    bool maybe_inside_token_ = false;
};

} // namespace augur::detail
