// The results of `table_parse` and `trace` in table.hpp.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/support/constructor_access.hpp>
#include <augur/detail/support/present.hpp>
#include <augur/error.hpp>

#include <optional>
#include <string>
#include <vector>

namespace augur {

/// Success, or an error.
class [[nodiscard]] table_result {
public:
    explicit operator bool() const { return !error_; }
    /// Aborts the program after a success.
    [[nodiscard]] const parse_error& error() const { return detail::present(error_); }

private:
    friend detail::constructor_access;

    explicit table_result(const std::optional<parse_error>& error) : error_(error) {}

    std::optional<parse_error> error_;
};

/// One row of a trace. Each part is ready to print; what is too long for a line ends in "...".
struct trace_step {
    std::string stack;  // its top comes first, and "$" last
    std::string input;  // what is left of it, and "$"
    std::string action; // "expand S -> ( S ) S", "match (", "accept" or "error"
};

struct parse_trace {
    std::vector<trace_step> steps;
    /// The sentential forms of the leftmost derivation, from the start rule on, as far as the parse came.
    std::vector<std::string> derivation;
    std::optional<parse_error> error;

    /// Whether the input was accepted.
    explicit operator bool() const { return !error; }
};

} // namespace augur

AUGUR_END_HEADER
