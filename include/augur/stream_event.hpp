// What a stream of stream.hpp tells its handler.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <cstddef>
#include <string_view>

namespace augur {

enum class event_kind : unsigned char {
    enter,   // a rule begins, and takes the last `adopts` children of the open rule as its own first children
    leave,   // the open rule ends
    token,   // a child of the open rule
    reorder, // the open rule's last child, which is empty, moves in front of the `adopts` children before it
};

struct stream_event {
    event_kind kind = event_kind::token;
    /// Of the rule or terminal.
    std::string_view name;
    /// Offsets in the whole input. For `enter`, `end` is as far as the rule is known to go.
    std::size_t begin = 0;
    std::size_t end = 0;
    /// A token's text. It is valid only during the call.
    std::string_view text;
    /// Not zero only where a rule is known late, as with left recursion, operators and common prefixes.
    std::size_t adopts = 0;
};

} // namespace augur

AUGUR_END_HEADER
