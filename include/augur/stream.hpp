// Parses text that arrives in chunks, and sends events in place of a tree.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/stream/events.hpp>
#include <augur/detail/stream/parser.hpp>
#include <augur/detail/stream/state.hpp>
#include <augur/detail/support/constructor_access.hpp>
#include <augur/detail/support/present.hpp>
#include <augur/parse.hpp>
#include <augur/stream_event.hpp>

#include <concepts>
#include <cstddef>
#include <string_view>

namespace augur {

struct stream_options {
    /// The longest token or single piece of skipped text, and the farthest that a guard may look ahead, in bytes.
    std::size_t max_token_size = std::size_t{1} << 20;
    /// How many rules and parts of rules may be in progress. Each item of a list that is written with tail recursion
    /// stays in progress until the list ends; an item of `*a` or of a left-recursive list does not.
    std::size_t max_open_rules = 100'000;
};

template <const auto& G>
    requires any_grammar<decltype(G)>
class stream;

/// What every `stream<G>` is.
class stream_parser {
public:
    /// Calls `handler` for each event that the input so far settles. Returns false once there is an error. The handler
    /// must not call the stream. After `finish`, chunks are ignored.
    template <std::invocable<const stream_event&> Handler> bool feed(std::string_view chunk, Handler&& handler) {
        auto call = [&handler](const stream_event& event) { handler(event); };
        parser_.observer().handler = detail::event_handler::of(call);
        parser_.feed(chunk);
        return !parser_.error();
    }

    /// Ends the input and sends the last events. Returns whether the input was a sentence.
    template <std::invocable<const stream_event&> Handler> bool finish(Handler&& handler) {
        auto call = [&handler](const stream_event& event) { handler(event); };
        parser_.observer().handler = detail::event_handler::of(call);
        parser_.finish();
        return !parser_.error();
    }

    /// Aborts the program unless `feed` or `finish` has returned false.
    [[nodiscard]] const parse_error& error() const { return detail::present(parser_.error()); }

    /// The bytes of input that the stream holds.
    [[nodiscard]] std::size_t buffered() const { return parser_.buffered(); }

private:
    friend detail::constructor_access;
    template <const auto& G>
        requires any_grammar<decltype(G)>
    friend class stream;

    stream_parser(const detail::parse_tables& tables, const stream_options& options, detail::state_handle& state,
                  const detail::stretch_code<detail::event_maker>& code = {})
        : parser_(tables, code, state, options.max_token_size, options.max_open_rules) {}

    detail::chunk_parser<detail::event_maker> parser_;
};

/// One parse of `G`: `feed` it chunks, then `finish`. The events and the error are the same wherever the chunks split.
/// No action runs. `state` is needed only by predicates, and must outlive the stream.
template <const auto& G>
    requires any_grammar<decltype(G)>
class stream : detail::stream_state<G>, public stream_parser {
    static_assert(detail::written_grammar<G>.features.element_node == detail::absent,
                  "A stream reads text, but this grammar reads a sequence of tokens. Use parse or make_tree.");

public:
    template <class... State>
        requires detail::state_for<G, State...>
    explicit stream(const stream_options& options = {}, State&... state)
        : detail::stream_state<G>(state...), stream_parser(this->tables(), options, this->handle, this->code()) {
        check<G>();
    }
};

} // namespace augur

AUGUR_END_HEADER
