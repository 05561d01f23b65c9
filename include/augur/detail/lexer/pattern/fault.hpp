// Why a pattern was refused, and the limits on its size.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <string_view>

namespace augur::detail {

struct pattern_fault {
    std::string_view what;
    std::string_view fix;
    /// A zero-based byte offset in the pattern.
    int position = 0;
    bool found = false;
};

inline constexpr int max_pattern_bytes = 8192;
inline constexpr int max_pattern_nesting = 64;
inline constexpr int max_pattern_count = 1000;
inline constexpr int max_pattern_positions = 2048;
inline constexpr int max_pattern_states = 1024;
inline constexpr int max_wide_classes = 128;
/// Work is counted roughly in statements, of which Clang evaluates 1,048,576 in one constant expression.
/// The numbers that the stages charge are estimates of their statements. So their inner loops are written flat: a call
/// or a statement added there uses up the margin between the two figures.
inline constexpr int max_pattern_work = 900'000;

/// What the stages of one compilation share: the first fault, and the work done so far.
struct pattern_progress {
    pattern_fault fault;
    int work = 0;

    /// Always false, so that a caller can return it.
    constexpr bool fail(int position, std::string_view what, std::string_view fix) {
        if (!fault.found) fault = {what, fix, position, true};
        return false;
    }

    constexpr bool too_large(std::string_view what) {
        return fail(0, what, "split it into several tokens, or move its structure into rules");
    }

    constexpr bool too_many_states() { return too_large("the pattern needs more than the limit of 1024 states"); }

    /// Charges `steps` of work, and returns whether compilation may go on. It is a single statement because every loop
    /// calls it.
    constexpr bool spend(int steps) {
        return ((work += steps) <= max_pattern_work && !fault.found) ||
               too_large("compiling the pattern takes more than the limit of 900000 steps");
    }
};

} // namespace augur::detail
