// A stretch of input that generated functions parse in place of the table machine.
#pragma once

#include <augur/detail/error/trail.hpp>
#include <augur/detail/machine/frame.hpp>
#include <augur/detail/support/record_array.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// The functions are called for one nonterminal. They stop when it ends or fails, or after the token that meets a
/// limit.
template <class Observer> struct stretch {
    static constexpr std::size_t any_number = static_cast<std::size_t>(-1);

    std::string_view text;
    std::size_t origin = 0; // the offset of `text` in the whole input
    state_handle* state = nullptr;
    call_site call;
    int levels = 0; // of nesting that they may open

    // The limits.
    std::size_t edge = 0;
    std::size_t most_tokens = any_number;

    // Who is told, if anyone.
    Observer* observer = nullptr;
    error_trail* trail = nullptr;
    std::size_t most_brackets = any_number; // when more are open, the trail forgets them all

    // These say where to start, and then where they stopped.
    std::size_t offset = 0;
    bool touches_token = false; // nothing has been skipped since the last one

    std::size_t tokens = 0;
    std::size_t scanned_to = 0;          // the farthest that a long scan has read in vain
    record_array<production_place> path; // the productions in progress, from the innermost
};

/// A grammar's generated functions, as the table machine sees them.
template <class Observer> struct stretch_code {
    using function = void (*)(stretch<Observer>&);

    /// By nonterminal. There is one for each loop and each recursion, and null for most others.
    const function* functions = nullptr;
    /// The most tokens that a decision reads.
    std::size_t reach = 0;
    /// The most bytes that a scan reads past the cursor that it leaves, unless it counts as long.
    std::size_t overshoot = 0;
};

} // namespace augur::detail
