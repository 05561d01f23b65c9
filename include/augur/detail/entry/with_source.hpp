// Sets up the tables, the source and the state for a run of the table-driven parser.
#pragma once

#include <augur/check.hpp>
#include <augur/detail/entry/caller_state.hpp>
#include <augur/detail/entry/input_view.hpp>
#include <augur/detail/machine/indexed_tables.hpp>

#include <cstdlib>

namespace augur::detail {

/// What will run and may ask for the caller's state.
enum class state_users : unsigned char { predicates, predicates_and_actions };

/// Returns `use(tables, source, state)`. The source reads `input`, which is text or tokens as `G` wants.
template <const auto& G, class Result, state_users Users, class Use, class... State>
Result with_source([[maybe_unused]] input_view<G> input, [[maybe_unused]] const Use& use,
                   [[maybe_unused]] State&... state) {
    if constexpr (!is_valid<G>) {
        std::abort(); // the caller has called `check`
    } else if constexpr (constexpr bool needed =
                             Users == state_users::predicates_and_actions || written_grammar<G>.features.predicates;
                         !check_state<G, needed, State...>()) {
        std::abort();
    } else {
        auto handle = hold_state<G, needed>(state...);
        const parse_tables& tables = tables_of<G>();
        if constexpr (written_grammar<G>.features.element_node == absent) {
            return use(tables, text_input(tables, input, handle).source(), handle);
        } else {
            element_source source(tables, input.data(), input.size());
            return use(tables, source, handle);
        }
    }
}

} // namespace augur::detail
