// What `parse` returns.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/error/error_slot.hpp>
#include <augur/detail/platform/droppable_call.hpp>
#include <augur/detail/support/kept_input.hpp>
#include <augur/detail/support/slot.hpp>
#include <augur/error.hpp>

#include <cstddef>
#include <cstdlib>
#include <optional>
#include <type_traits>
#include <utility>

namespace augur {

namespace detail {

// Not constexpr, so that their names appear in the compile error.
[[noreturn]] inline void value_taken_from_a_failed_parse() { std::abort(); }
[[noreturn]] inline void error_taken_from_a_successful_parse() { std::abort(); }

struct result_builder;

} // namespace detail

/// The start rule's value, or an error. Asking for the one that is not there aborts the program.
template <class T> class [[nodiscard]] result {
public:
    using value_type = T;

    /// Whether the parse succeeded.
    constexpr explicit operator bool() const { return !error_.is_filled(); }

    /// What the start rule yielded.
    constexpr std::add_lvalue_reference_t<T> value() & {
        if (error_.is_filled()) detail::value_taken_from_a_failed_parse();
        if constexpr (!std::is_void_v<T>) return value_.get();
    }
    // NOLINTNEXTLINE(*-nodiscard): it may be void
    constexpr std::add_lvalue_reference_t<const T> value() const& { return const_cast<result&>(*this).value(); }
    /// Views in the value do not keep a temporary input alive. The result does.
    constexpr T value() && {
        if constexpr (std::is_void_v<T>)
            value();
        else
            return std::move(value());
    }

    /// Why the parse failed.
    [[nodiscard]] constexpr const parse_error& error() const& {
        if (!error_.is_filled()) detail::error_taken_from_a_successful_parse();
        return error_.get();
    }

    [[nodiscard]] constexpr parse_error error() && { return error(); }

    /// How much of the input a successful parse took, with what it skipped after its last token.
    [[nodiscard]] constexpr std::size_t consumed() const { return consumed_; }

private:
    friend detail::input_keeper;
    friend detail::result_builder;

    constexpr result() {} // NOLINT(*-use-equals-default): that would clear all the room for the error

    detail::kept_input_for<T> input_{}; // first, so that it outlives the value
    detail::slot<T> value_{};
    std::size_t consumed_ = 0;
    detail::error_slot error_;
};

} // namespace augur

AUGUR_END_HEADER
