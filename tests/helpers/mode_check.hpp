// Holds the trees, recovery and streams of a constexpr grammar, which run on generated code, to the table machine
// alone.
#pragma once

#include "helpers/driver.hpp"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace augur::test {

/// The calls that are compared, for one grammar and its state.
struct generated_modes {
    const detail::parse_tables& tables;
    detail::state_handle& state;
    std::function<tree_result(std::string_view)> tree;
    std::function<recovered_tree(std::string_view)> recover;
    std::function<void(const stream_options&, const std::function<void(stream_parser&)>&)> with_stream;
};

template <const auto& G, class... State> generated_modes modes_of(detail::state_handle& handle, State&... state) {
    return {detail::tables_of<G>(), handle, [&](std::string_view text) { return make_tree<G>(text, state...); },
            [&](std::string_view text) { return augur::recover<G>(text, {}, state...); },
            [&](const stream_options& options, const std::function<void(stream_parser&)>& use) {
                stream<G> parser(options, state...);
                use(parser);
            }};
}

/// Every member of every node.
std::string all_about(const parse_tree& tree);
std::string all_about(const parse_error& error);

/// Requires the same nodes, errors and events, and the same events after each chunk. Returns whether it is valid.
bool check_against_machine(const generated_modes& modes, std::string_view text);

struct input_counts {
    int valid = 0;
    int invalid = 0;
    std::size_t longest = 0;
};

/// Checks `count` random texts of up to some hundreds of pieces: valid, cut short, or with mistakes in them.
input_counts check_long_inputs(const generated_modes& modes, const std::vector<std::string_view>& pieces,
                               unsigned count);

} // namespace augur::test
