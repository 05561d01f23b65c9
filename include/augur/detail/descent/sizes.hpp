// Fields and repetitions whose size an earlier integer gives.
#pragma once

#include <augur/detail/descent/context.hpp>
#include <augur/detail/lexer/binary.hpp>

#include <cstddef>

namespace augur::detail {

/// Whether a sized loop has another item.
AUGUR_INLINE constexpr bool take_turn(given_size& size) {
    if (size.left == 0) return false;
    size.left = after_turn(size.left);
    return true;
}

template <const auto& G> AUGUR_INLINE constexpr bool match_field(context<G>& shared, const char*& at, const char* end) {
    const auto available = static_cast<std::size_t>(end - at);
    if (shared.size.left <= available) [[likely]] {
        at += static_cast<std::size_t>(shared.size.left);
        return true;
    }
    if (shared.size.in_guard) return false;
    word_long_field(shared.size.left, available, shared.why.emplace());
    shared.halt = halt_reason::rejected;
    shared.stop = at;
    return false;
}

} // namespace augur::detail
