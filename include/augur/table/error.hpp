// What went wrong in a parse, as data.
#pragma once

#include <augur/analysis/name_set.hpp>
#include <augur/support/rejection.hpp>
#include <augur/support/utf8.hpp>

#include <cstddef>
#include <string_view>

namespace augur {

enum class error_kind : unsigned char {
    syntax,   // the input does not continue with any of the expected terminals
    encoding, // the input is not UTF-8
    depth,    // the input nests deeper than a limit allows
    range,    // a number does not fit its type
    rejected, // an action, a custom token or the indentation refused it
};

namespace detail {

struct error_facts {
    error_kind kind = error_kind::syntax;
    std::size_t offset = 0;
    std::size_t line = 1;
    std::size_t column = 1;
    name_set expected;
    rejection found;
    rejection reason;
};

} // namespace detail

/// An error owns its text, so it may outlive the input.
class parse_error {
public:
    constexpr explicit parse_error(const detail::error_facts& facts) : facts_(facts) {}

    [[nodiscard]] constexpr error_kind kind() const { return facts_.kind; }
    /// Zero-based, in bytes, or in items of a token sequence.
    [[nodiscard]] constexpr std::size_t offset() const { return facts_.offset; }
    /// One-based. LF, CRLF and CR each end a line.
    [[nodiscard]] constexpr std::size_t line() const { return facts_.line; }
    /// One-based, in code points.
    [[nodiscard]] constexpr std::size_t column() const { return facts_.column; }
    /// For a syntax error, exactly the terminals that could continue the input here.
    [[nodiscard]] constexpr name_set expected() const { return facts_.expected; }
    /// The token or character that is there instead. Empty at the end of the input.
    [[nodiscard]] constexpr std::string_view found() const { return facts_.found.message(); }
    /// For the other kinds, what is wrong.
    [[nodiscard]] constexpr std::string_view reason() const { return facts_.reason.message(); }

private:
    detail::error_facts facts_;
};

} // namespace augur
