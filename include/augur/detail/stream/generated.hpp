// The generated functions that a stream runs over all of a chunk but its edge.
#pragma once

#include <augur/detail/shortcut/code.hpp>
#include <augur/detail/stream/events.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

template <const auto& G> struct observer_calls<G, event_maker> {
    static constexpr bool announces = true;

    template <int Terminal>
    AUGUR_INLINE static void consumed(event_maker& events, std::size_t begin, std::string_view text) {
        constexpr std::string_view name = parser_grammar<G>.terminals.at[Terminal].name;
        events.token(name, begin, text);
    }

    template <int Rule, int Extents> AUGUR_INLINE static void entered(event_maker& events, std::size_t cursor) {
        constexpr std::string_view name = parser_grammar<G>.rules.at[Rule].name;
        events.enter(name, Extents, cursor);
    }

    template <int Marker> AUGUR_INLINE static void marked(event_maker& events, std::size_t cursor) {
        constexpr marker mark = parser_grammar<G>.markers.at[Marker];
        if constexpr (mark.kind == marker_kind::tuck) {
            events.tuck();
        } else if constexpr (mark.kind == marker_kind::finish) {
            constexpr std::string_view name = parser_grammar<G>.rules.at[mark.value].name;
            events.leave(name, mark.width, cursor);
        } else if constexpr (mark.merges()) {
            events.merge(mark.width, cursor);
        }
    }
};

/// A custom token or a predicate may judge a token differently once the rest of it has come.
template <const auto& G, class Observer> stretch_code<Observer> stream_code_of() {
    constexpr grammar_features features = parser_grammar<G>.features;
    return stretch_code_of<G, Observer, !features.custom_tokens && !features.predicates>();
}

} // namespace augur::detail
