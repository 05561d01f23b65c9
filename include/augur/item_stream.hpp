// Parses text that arrives in chunks, and hands over the values of its items one by one.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/items/typed_parser.hpp>
#include <augur/detail/support/present.hpp>
#include <augur/parse.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <string_view>

namespace augur {

struct item_stream_options {
    /// The longest item with its separator, and the longest text before or after the items, in bytes. 1 GiB at most.
    std::size_t max_item_size = std::size_t{1} << 20;
    /// The longest token or single piece of skipped text, and the farthest that a guard may look ahead, in bytes.
    std::size_t max_token_size = std::size_t{1} << 20;
};

/// One parse of `G`, whose start rule has a repetition: `feed` it chunks, then `finish`. The values, the order of the
/// actions and the first error are those of `parse`, wherever the chunks split. `state` must outlive the stream.
///
/// `on_item` is called like an action on the item. Views in its values are valid only during the call. A handler must
/// not call the stream, and after an exception the stream can only be destroyed.
template <const auto& G>
    requires any_grammar<decltype(G)>
class item_stream {
    static_assert(detail::has_items<G>() || !is_valid<G>,
                  "An item_stream needs a grammar of text whose start rule has one repetition of items, such as *item, "
                  "+item or item % separator, outside any choice. What comes before or after it must yield no value: "
                  "discard(...) drops one.");

public:
    template <class... State>
        requires detail::state_for<G, State...>
    explicit item_stream(const item_stream_options& options = {}, State&... state)
        : parser_(options.max_item_size, options.max_token_size, state...) {
        check<G>();
    }

    /// Calls `on_item` for each item that the input so far settles. Returns false once there is an error. After
    /// `finish`, chunks are ignored.
    template <detail::takes_items_of<G> OnItem> bool feed(std::string_view chunk, OnItem&& on_item) {
        parser_.read(chunk, on_item, detail::bad_item_handler{});
        return !parser_.error();
    }

    /// Calls `on_bad_item` in place of `on_item` for an item with an error, and goes on after that item. Returns false
    /// once there is an error that it cannot go on from.
    template <detail::takes_items_of<G> OnItem, std::invocable<const parse_error&> OnBadItem>
    bool feed(std::string_view chunk, OnItem&& on_item, OnBadItem&& on_bad_item) {
        auto call = [&on_bad_item](const parse_error& bad) { on_bad_item(bad); };
        parser_.read(chunk, on_item, detail::bad_item_handler::of(call));
        return !parser_.error();
    }

    /// Ends the input and hands over the last items. Returns whether the input was a sentence.
    template <detail::takes_items_of<G> OnItem> bool finish(OnItem&& on_item) {
        parser_.read(std::nullopt, on_item, detail::bad_item_handler{});
        return !parser_.error();
    }

    /// Returns whether `on_bad_item` has been told of every error.
    template <detail::takes_items_of<G> OnItem, std::invocable<const parse_error&> OnBadItem>
    bool finish(OnItem&& on_item, OnBadItem&& on_bad_item) {
        auto call = [&on_bad_item](const parse_error& bad) { on_bad_item(bad); };
        parser_.read(std::nullopt, on_item, detail::bad_item_handler::of(call));
        return !parser_.error();
    }

    /// Aborts the program unless `feed` or `finish` has returned false.
    [[nodiscard]] const parse_error& error() const { return detail::present(parser_.error()); }

    /// The bytes of input that the stream holds.
    [[nodiscard]] std::size_t buffered() const { return parser_.buffered(); }

private:
    typename detail::item_parser_for<G>::type parser_;
};

} // namespace augur

AUGUR_END_HEADER
