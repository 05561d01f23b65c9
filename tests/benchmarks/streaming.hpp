// Feeds a text to Augur's stream in chunks.
#pragma once

#include "entrant.hpp"

#include <augur/stream.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace bench {

/// The checksum counts all events, or if a rule is named, the times that it is entered.
template <const auto& Language>
answer count_events(std::string_view text, std::size_t chunk, std::string_view only_rule = {}) {
    std::uint64_t events = 0;
    const auto count = [&](const augur::stream_event& event) {
        if (only_rule.empty() || (event.kind == augur::event_kind::enter && event.name == only_rule)) ++events;
    };
    augur::stream<Language> reader;
    for (std::size_t at = 0; at < text.size(); at += chunk)
        if (!reader.feed(text.substr(at, chunk), count)) return {};
    const bool accepted = reader.finish(count);
    return {accepted, events};
}

} // namespace bench
