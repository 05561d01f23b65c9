// Compares a stream of items with `parse`, for grammars whose items are strings.
#pragma once

#include "catch.hpp"
#include "random_count.hpp"

#include <augur/augur.hpp>
#include <augur/item_stream.hpp>

#include <concepts>
#include <cstddef>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace augur::test {

/// The state of every such grammar.
struct action_record {
    std::string actions; // each one that has run, with its span
    std::string names;   // those that are declared, each between blanks
};

/// An action that notes itself and yields its text. It refuses a text with "666" in it.
inline constexpr auto noted = dsl::with_state<action_record>(
    dsl::with_span([](action_record& record, source_span span, const auto&... /*values*/) -> checked<std::string> {
        record.actions += std::to_string(span.begin) + '-' + std::to_string(span.end) + ':';
        record.actions += span.text;
        record.actions += '|';
        const std::size_t bad = span.text.find("666");
        if (bad != std::string_view::npos) return reject("bad number").at(span.text.substr(bad));
        return std::string(span.text);
    }));

inline std::string all_about(const parse_error& error) {
    const auto place = [](const source_position& at) {
        return std::to_string(at.offset) + ':' + std::to_string(at.line) + ':' + std::to_string(at.column) + ' ';
    };
    // A stream guesses the cause from the text that it holds.
    if (error.kind() == error_kind::encoding) return place(error.position()) + "encoding";
    std::string text = place(error.position()) + std::string(error.message()) + " in " + std::string(error.rule());
    if (const auto& open = error.unclosed()) text += " unclosed " + place(open->position);
    if (const auto& broken = error.broken()) text += " broken " + place(broken->begin) + place(broken->stop);
    return text;
}

struct streamed_items {
    std::vector<std::string> items; // a bad one is '!' and its error
    std::string error;
    action_record record;
    std::size_t most_buffered = 0;
};

/// Feeds chunks of `next_size()` bytes. Each is a copy, so that a sanitizer sees any later use of it.
template <const auto& G, std::invocable Sizes>
streamed_items stream_items(std::string_view text, Sizes next_size, bool goes_on, const item_stream_options& options) {
    streamed_items made;
    item_stream<G> parser(options, made.record);
    const auto on_item = [&made](std::string item) { made.items.push_back(std::move(item)); };
    const auto on_bad_item = [&made](const parse_error& error) { made.items.push_back('!' + all_about(error)); };
    bool is_fine = true;
    while (is_fine && !text.empty()) {
        const std::string chunk(text.substr(0, next_size()));
        is_fine = goes_on ? parser.feed(chunk, on_item, on_bad_item) : parser.feed(chunk, on_item);
        if (parser.buffered() > made.most_buffered) made.most_buffered = parser.buffered();
        text.remove_prefix(chunk.size());
    }
    is_fine = goes_on ? parser.finish(on_item, on_bad_item) : parser.finish(on_item);
    if (!is_fine) made.error = all_about(parser.error());
    return made;
}

template <const auto& G>
streamed_items stream_items(std::string_view text, std::size_t size, bool goes_on = false,
                            const item_stream_options& options = {}) {
    return stream_items<G>(text, [size] { return size; }, goes_on, options);
}

/// The pieces that random texts are made of.
struct item_texts {
    std::string_view head;
    std::string_view separator;
    std::string_view tail;
    std::vector<std::string_view> items;
    std::vector<std::string_view> noise;

    /// About half of the texts have been tampered with.
    std::string operator()(std::mt19937& random) const {
        std::string text(head);
        const std::size_t count = random() % 4 == 0 ? random() % 30 : random() % 8;
        for (std::size_t made = 0; made < count; ++made) {
            if (made > 0) text += separator;
            text += items[random() % items.size()];
        }
        text += tail;
        while (random() % 2 == 0) {
            const std::size_t at = random() % (text.size() + 1);
            text.replace(at, random() % 2, noise[random() % noise.size()]);
        }
        return text;
    }
};

/// Whatever the split, the stream does what `parse` does, and goes on in the same way after a bad item.
template <const auto& G> void check_against_parse(const item_texts& texts, unsigned count) {
    std::mt19937 random(count);
    unsigned sentences = 0;
    for (unsigned round = 0; round < random_count(count); ++round) {
        const std::string text = texts(random);
        action_record record;
        const auto parsed = parse<G>(text, record);
        sentences += parsed ? 1U : 0U;
        const item_stream_options limits{.max_item_size = round % 4 == 0 ? 4 + random() % 200 : 4096};
        const streamed_items by_bytes = stream_items<G>(text, 1, true, limits);
        for (const std::size_t most : {std::size_t{7}, std::size_t{250}, std::size_t{100'000}}) {
            INFO("round " << round << ", chunks of up to " << most << " bytes of\n" << text);
            const auto next_size = [&] { return 1 + random() % most; };
            const streamed_items strict = stream_items<G>(text, next_size, false, {.max_item_size = 4096});
            REQUIRE(strict.error == (parsed ? "" : all_about(parsed.error())));
            // At a malformed token, the machine ends what could end before it, where `parse` may fail at once.
            const bool may_act_more = !parsed && parsed.error().kind() != error_kind::rejected;
            REQUIRE(strict.record.actions.substr(0, may_act_more ? record.actions.size() : std::string::npos) ==
                    record.actions);
            if (parsed) REQUIRE(strict.items == parsed.value());

            const streamed_items lenient = stream_items<G>(text, next_size, true, limits);
            REQUIRE(lenient.items == by_bytes.items);
            REQUIRE(lenient.error == by_bytes.error);
            REQUIRE(lenient.record.actions == by_bytes.record.actions);
        }
    }
    CHECK(sentences > count / 5);
}

} // namespace augur::test
