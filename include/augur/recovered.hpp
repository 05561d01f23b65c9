// The options and the results of `recover` and `parse_recovering` in recover.hpp.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/support/constructor_access.hpp>
#include <augur/detail/support/kept_input.hpp>
#include <augur/detail/support/present.hpp>
#include <augur/error.hpp>
#include <augur/parse_tree.hpp>

#include <cstddef>
#include <optional>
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

private:
    friend detail::constructor_access;

    error_report(std::vector<parse_error> errors, bool truncated) : errors_(std::move(errors)), truncated_(truncated) {}

    std::vector<parse_error> errors_;
    bool truncated_;
};

/// The errors, and a tree that covers the whole input.
class [[nodiscard]] recovered_tree : public error_report {
public:
    [[nodiscard]] const parse_tree& tree() const& { return tree_; }
    [[nodiscard]] parse_tree tree() && { return std::move(tree_); }

private:
    friend detail::constructor_access;
    friend detail::input_keeper;

    recovered_tree(error_report report, parse_tree tree) : error_report(std::move(report)), tree_(std::move(tree)) {}

    parse_tree tree_;
};

/// The errors, and the start rule's value unless an error took it away.
template <class T> class [[nodiscard]] recovered_value : public error_report {
public:
    [[nodiscard]] bool has_value() const { return value_.has_value(); }
    /// Aborts the program if there is none.
    [[nodiscard]] T& value() & { return detail::present(value_); }
    [[nodiscard]] const T& value() const& { return detail::present(value_); }
    /// Views in the value do not keep a temporary input alive. The result does.
    [[nodiscard]] T value() && { return std::move(detail::present(value_)); }

private:
    friend detail::constructor_access;
    friend detail::input_keeper;

    explicit recovered_value(error_report report) : error_report(std::move(report)) {}
    recovered_value(error_report report, T&& made)
        : error_report(std::move(report)), value_(std::in_place, std::move(made)) {}

    detail::kept_input_for<T> input_{}; // first, so that it outlives the value
    std::optional<T> value_;
};

template <> class [[nodiscard]] recovered_value<void> : public error_report {
    friend detail::constructor_access;

    explicit recovered_value(error_report report) : error_report(std::move(report)) {}
};

} // namespace augur

AUGUR_END_HEADER
