// Holds the caller's state for the predicates of a stream.
#pragma once

#include <augur/check.hpp>
#include <augur/detail/entry/caller_state.hpp>
#include <augur/detail/machine/indexed_tables.hpp>
#include <augur/detail/stream/generated.hpp>

#include <cstdlib>
#include <type_traits>

namespace augur::detail {

/// A base of `stream`, so that it is made before the parser that refers to it.
template <const auto& G> struct stream_state {
    static constexpr bool needed = written_grammar<G>.features.predicates;

    std::conditional_t<needed, state_reference<typename state_of<G>::type>, state_handle> handle{};

    template <class... State> explicit stream_state([[maybe_unused]] State&... state) {
        if constexpr (needed && !std::is_void_v<typename state_of<G>::type> && check_state<G, needed, State...>())
            handle = hold_state<G, true>(state...);
    }

    static const parse_tables& tables() {
        if constexpr (is_valid<G>)
            return tables_of<G>();
        else
            std::abort();
    }

    static stretch_code<event_maker> code() {
        if constexpr (is_valid<G>)
            return stream_code_of<G, event_maker>();
        else
            return {};
    }
};

} // namespace augur::detail
