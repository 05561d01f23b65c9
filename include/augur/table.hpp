// Runs a grammar on the table-driven parser, which keeps its stack on the heap and can show its steps.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/entry/other_input.hpp>
#include <augur/detail/entry/table_parse.hpp>
#include <augur/detail/entry/with_source.hpp>
#include <augur/detail/print/trace.hpp>
#include <augur/parse.hpp>
#include <augur/table_result.hpp>

#include <string>

namespace augur {

/// Accepts what `matches` accepts and fails where `parse` fails, but runs no action and uses no call stack for nesting,
/// so only `max_depth` limits it. `state` is needed only by predicates.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
table_result table_parse(detail::input_view<G> input, State&... state) {
    check<G>();
    const auto run = [](const detail::parse_tables& tables, auto& source, detail::state_handle&) {
        return detail::recognise_by_table(tables, source);
    };
    return detail::with_source<G, table_result, detail::state_users::predicates>(input, run, state...);
}

/// The same for any other contiguous range of `char`, `char8_t`, `unsigned char` or `std::byte`.
template <const auto& G, class... State, class Input>
    requires detail::state_for<G, State...> && detail::other_text<Input, G>
table_result table_parse(const Input& input, State&... state) {
    return augur::table_parse<G>(detail::text_of_input(input).view(), state...);
}

/// Like `table_parse`, and records each step and the leftmost derivation.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
[[nodiscard]] parse_trace trace(detail::input_view<G> input, State&... state) {
    check<G>();
    const auto run = [](const detail::parse_tables& tables, auto& source, detail::state_handle&) {
        return detail::make_trace(tables, source);
    };
    return detail::with_source<G, parse_trace, detail::state_users::predicates>(input, run, state...);
}

/// The same for any other contiguous range of `char`, `char8_t`, `unsigned char` or `std::byte`.
template <const auto& G, class... State, class Input>
    requires detail::state_for<G, State...> && detail::other_text<Input, G>
[[nodiscard]] parse_trace trace(const Input& input, State&... state) {
    return augur::trace<G>(detail::text_of_input(input).view(), state...);
}

/// The steps as a table with the columns stack, input and action.
inline std::string to_text(const parse_trace& trace) { return detail::steps_as_table(trace); }

/// The leftmost derivation, one sentential form to a line.
inline std::string derivation_text(const parse_trace& trace) { return detail::derivation_as_lines(trace); }

} // namespace augur

AUGUR_END_HEADER
