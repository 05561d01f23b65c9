// Runs a grammar on the table-driven parser, which keeps its stack on the heap and can show its steps.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/error/failure.hpp>
#include <augur/detail/machine/indexed_tables.hpp>
#include <augur/detail/print/trace.hpp>
#include <augur/detail/support/present.hpp>
#include <augur/parse.hpp>

#include <cstdlib>
#include <optional>
#include <string_view>

namespace augur {

/// Success, or an error.
class [[nodiscard]] table_result {
public:
    /// For the library's use.
    explicit table_result(const std::optional<parse_error>& error) : error_(error) {}

    explicit operator bool() const { return !error_; }
    /// Aborts the program after a success.
    [[nodiscard]] const parse_error& error() const { return detail::present(error_); }

private:
    std::optional<parse_error> error_;
};

namespace detail {

/// Returns `use(tables, source, state)`. `WithActions` says whether actions will want the state too.
template <const auto& G, class Result, bool WithActions, class Use, class... State>
Result with_source([[maybe_unused]] input_view<G> input, [[maybe_unused]] const Use& use,
                   [[maybe_unused]] State&... state) {
    if constexpr (!is_valid<G>) {
        std::abort(); // the caller has called `check`
    } else if constexpr (constexpr bool needed = WithActions || written_grammar<G>.features.predicates;
                         !check_state<G, needed, State...>()) {
        std::abort();
    } else {
        auto handle = hold_state<G, needed>(state...);
        const parse_tables& tables = tables_of<G>();
        if constexpr (written_grammar<G>.features.element_node < 0) {
            return use(tables, text_input(tables, input, handle).source(), handle);
        } else {
            element_source source(tables, input.data(), input.size());
            return use(tables, source, handle);
        }
    }
}

// For a run-time grammar, which has no predicates.

inline table_result table_parse(const parse_tables& tables, std::string_view text) {
    state_handle none;
    no_observer nobody;
    return table_result(run_machine(tables, text_input(tables, text, none).source(), nobody));
}

inline parse_trace trace(const parse_tables& tables, std::string_view text) {
    state_handle none;
    return make_trace(tables, text_input(tables, text, none).source());
}

} // namespace detail

/// Accepts what `matches` accepts and fails where `parse` fails, but runs no action and uses no call stack for nesting,
/// so only `max_depth` limits it. `state` is needed only by predicates.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
table_result table_parse(detail::input_view<G> input, State&... state) {
    check<G>();
    const auto run = [](const detail::parse_tables& tables, auto& source, detail::state_handle&) {
        detail::no_observer nobody;
        return table_result(detail::run_machine(tables, source, nobody));
    };
    return detail::with_source<G, table_result, false>(input, run, state...);
}

/// Like `table_parse`, and records each step and the leftmost derivation.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
[[nodiscard]] parse_trace trace(detail::input_view<G> input, State&... state) {
    check<G>();
    const auto run = [](const detail::parse_tables& tables, auto& source, detail::state_handle&) {
        return detail::make_trace(tables, source);
    };
    return detail::with_source<G, parse_trace, false>(input, run, state...);
}

} // namespace augur

AUGUR_END_HEADER
