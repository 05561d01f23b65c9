// Joins a grammar's typed code and the caller's handler to the untyped reader of items.
#pragma once

#include <augur/check.hpp>
#include <augur/detail/entry/caller_state.hpp>
#include <augur/detail/items/parser.hpp>
#include <augur/detail/items/turns.hpp>
#include <augur/detail/machine/indexed_tables.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>

namespace augur::detail {

template <const auto& G> constexpr bool has_items() {
    if constexpr (!is_valid<G>)
        return false;
    else
        return item_shape_of<G>.is_found() && written_grammar<G>.features.element_node == absent;
}

template <const auto& G, class Values = item_values_of<G>> class typed_item_parser;

template <const auto& G, class... Values> class typed_item_parser<G, type_list<Values...>> final : item_code {
public:
    template <class Handler> static constexpr bool suits = std::invocable<Handler&, Values...>;

    template <class... State>
    typed_item_parser(std::size_t max_item_size, std::size_t max_token_size, State&... state)
        : state_(hold(state...)), parser_(tables_of<G>(), facts, *this, state_, max_item_size, max_token_size) {
        if constexpr (facts.has_turns) edge_.emplace(tables_of<G>(), item_bounds_of<G>);
    }

    /// Without a chunk, the input ends.
    template <class Handler>
    void read(std::optional<std::string_view> chunk, Handler& on_item, const bad_item_handler& on_bad_item) {
        auto call = [&on_item](Values&&... values) { (void)on_item(std::move(values)...); };
        on_item_ = item_handler<Values...>::of(call);
        if (chunk)
            parser_.feed(*chunk, on_bad_item);
        else
            parser_.finish(on_bad_item);
    }

    [[nodiscard]] const std::optional<parse_error>& error() const { return parser_.error(); }
    [[nodiscard]] std::size_t buffered() const { return parser_.buffered(); }

private:
    using state_type = typename state_of<G>::type;
    using handle = std::conditional_t<std::is_void_v<state_type>, state_handle, state_reference<state_type>>;

    static constexpr item_facts facts{.shape = item_shape_of<G>,
                                      .bounds = &item_bounds_of<G>,
                                      .markers = typed_code<G>::markers,
                                      .skip_actions = typed_code<G>::skip_actions,
                                      .is_around_items = markers_around_items<G>.at,
                                      .values = int{sizeof...(Values)},
                                      .has_turns = can_run_turns(parser_grammar<G>, automata_of<G>)};

    template <class... State> static handle hold([[maybe_unused]] State&... state) {
        if constexpr (check_state<G, true, State...>())
            return hold_state<G, true>(state...);
        else
            return {};
    }

    void hand_over(boxed_value* values) override { hand_over(values, std::index_sequence_for<Values...>{}); }

    template <std::size_t... Place>
    void hand_over([[maybe_unused]] boxed_value* values, std::index_sequence<Place...> /*places*/) {
        on_item_.call(on_item_.object, std::move(values[Place].template as<Values>().get())...);
    }

    void run_turns([[maybe_unused]] const text_window& window, [[maybe_unused]] turn_progress& progress) override {
        if constexpr (facts.has_turns)
            turn_runner<G, Values...>(present(edge_), on_item_, state_, window, progress).run();
    }

    handle state_;
    item_handler<Values...> on_item_;
    std::optional<item_edge> edge_;
    item_parser parser_;
};

/// Stands in for a grammar that has been refused, so that its uses make no second compile error.
struct no_item_parser {
    template <class Handler> static constexpr bool suits = true;

    template <class... Arguments> explicit no_item_parser(const Arguments&... /*arguments*/) {}
    template <class... Arguments> void read(const Arguments&... /*arguments*/) {}
    [[nodiscard]] const std::optional<parse_error>& error() const { return none; }
    [[nodiscard]] static std::size_t buffered() { return 0; }

    std::optional<parse_error> none;
};

template <const auto& G, bool HasItems = has_items<G>()> struct item_parser_for {
    using type = typed_item_parser<G>;
};

template <const auto& G> struct item_parser_for<G, false> {
    using type = no_item_parser;
};

/// A function that can be called with the values of one item of `G`.
template <class Handler, const auto& G>
concept takes_items_of = item_parser_for<G>::type::template suits<Handler>;

} // namespace augur::detail
