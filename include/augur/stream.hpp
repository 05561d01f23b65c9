// Parses text that arrives in chunks, and sends events in place of a tree.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/machine/indexed_tables.hpp>
#include <augur/detail/stream/parser.hpp>
#include <augur/parse.hpp>

#include <cstdlib>
#include <type_traits>

namespace augur {

namespace detail {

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
};

} // namespace detail

/// One parse of `G`: `feed` it chunks, then `finish`. The events and the error are the same wherever the chunks split.
/// No action runs. `state` is needed only by predicates, and must outlive the stream.
template <const auto& G>
    requires any_grammar<decltype(G)>
class stream : detail::stream_state<G>, public stream_parser {
    static_assert(detail::written_grammar<G>.features.element_node < 0,
                  "A stream reads text, but this grammar reads a sequence of tokens. Use parse or make_tree.");

public:
    template <class... State>
        requires detail::state_for<G, State...>
    explicit stream(const stream_options& options = {}, State&... state)
        : detail::stream_state<G>(state...), stream_parser(this->tables(), options, this->handle) {
        check<G>();
    }
};

} // namespace augur

AUGUR_END_HEADER
