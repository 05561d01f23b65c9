// Collects the errors of recovery, and puts them in order.
#pragma once

#include <augur/detail/error/failure.hpp>
#include <augur/detail/recovery/repaired_source.hpp>
#include <augur/detail/support/constructor_access.hpp>
#include <augur/recovered.hpp>

#include <cstddef>
#include <cstdlib>
#include <utility>
#include <vector>

namespace augur::detail {

/// Errors stop the machine and are added here. Refusals do not stop it: whoever meets one adds it to the shared list.
class error_log {
public:
    error_log(const std::vector<noted_refusal>& refusals, std::size_t max_errors)
        : refusals_(refusals), limit_(max_errors > 0 ? max_errors : 1) {}

    [[nodiscard]] bool is_at_limit() const { return errors_.size() + refusals_.size() >= limit_; }
    /// Refusals do not count here, since an error may sort before them.
    [[nodiscard]] bool has_room() const { return errors_.size() < limit_; }
    [[nodiscard]] const parse_error& last() const { return errors_.back(); }

    void add(const parse_error& error) {
        errors_.push_back(error);
        refusals_before_.push_back(refusals_.size());
    }

    /// Merges the refusals into the other errors. Those at one offset keep the order in which they arose.
    error_report report(failure_reporter& reporter, bool truncated) const {
        std::vector<entry> order = in_order_of_time();
        if (!order.empty()) std::qsort(order.data(), order.size(), sizeof(entry), compare_entries);
        std::vector<parse_error> merged;
        for (const entry& each : order) {
            const parse_error error = each.error ? *each.error : error_of(*each.refusal, reporter);
            const bool repeats =
                !merged.empty() && merged.back().offset() == each.offset && merged.back().message() == error.message();
            if (repeats) continue;
            if (merged.size() == limit_)
                return constructor_access::make<error_report>(std::move(merged), /*truncated*/ true);
            merged.push_back(error);
        }
        return constructor_access::make<error_report>(std::move(merged), truncated);
    }

private:
    /// An error or a refusal.
    struct entry {
        std::size_t offset;
        std::size_t time;
        const parse_error* error;
        const noted_refusal* refusal;
    };

    static parse_error error_of(const noted_refusal& refusal, failure_reporter& reporter) {
        if (refusal.is_long_chain) return reporter.long_chain_at(refusal.offset);
        return make_rejection_error(reporter.position_of(refusal.offset), refusal.why);
    }

    static int compare_entries(const void* left, const void* right) {
        const entry& a = *static_cast<const entry*>(left);
        const entry& b = *static_cast<const entry*>(right);
        if (a.offset != b.offset) return a.offset < b.offset ? -1 : 1;
        if (a.time != b.time) return a.time < b.time ? -1 : 1;
        return 0;
    }

    [[nodiscard]] std::vector<entry> in_order_of_time() const {
        std::vector<entry> order;
        std::size_t error = 0;
        for (std::size_t refusal = 0; refusal <= refusals_.size(); ++refusal) {
            for (; error < errors_.size() && refusals_before_[error] == refusal; ++error)
                order.push_back({errors_[error].offset(), order.size(), &errors_[error], nullptr});
            if (refusal < refusals_.size())
                order.push_back({refusals_[refusal].offset, order.size(), nullptr, &refusals_[refusal]});
        }
        return order;
    }

    const std::vector<noted_refusal>& refusals_;
    std::size_t limit_;
    std::vector<parse_error> errors_;
    std::vector<std::size_t> refusals_before_; // how many there were at each error
};

} // namespace augur::detail
