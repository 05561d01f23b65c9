// Room for the error in a result.
#pragma once

#include <augur/detail/error/facts.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/error.hpp>

namespace augur::detail {

/// Like `std::optional<parse_error>`, whose `emplace` g++ inlines too late to learn which parts of the error are read.
class error_slot {
public:
    constexpr error_slot() : none_() {}

    [[nodiscard]] constexpr bool is_filled() const { return is_filled_; }
    /// Requires `is_filled()`.
    [[nodiscard]] constexpr const parse_error& get() const { return error_; }

    constexpr void put(const parse_error& error) {
        if (AUGUR_IS_CONSTANT_EVALUATED())
            assign(error);
        else
            put_parts(error.kind(), error.position(), error);
    }

    /// Of `explained`, only the explanation is taken.
    AUGUR_INLINE void put_parts(error_kind kind, const source_position& position, const parse_error& explained) {
        error_access::make_at(&error_, kind, position, explained);
        is_filled_ = true;
    }

private:
    constexpr explicit error_slot(const parse_error& error) : error_(error), is_filled_(true) {}

    /// A function of its own, so that an unoptimised `put` has no room for the copy on its stack.
    constexpr void assign(const parse_error& error) { *this = error_slot(error); }

    union {
        char none_;
        parse_error error_;
    };
    bool is_filled_ = false;
};

} // namespace augur::detail
