// Computes the values of items from the machine's terminals and markers.
#pragma once

#include <augur/detail/items/code.hpp>
#include <augur/detail/machine/skip_log.hpp>

#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace augur::detail {

/// Values may point into the text, which moves while an item is still arriving. So what the machine tells is only
/// written down, and nothing is computed before `run`.
class item_builder {
public:
    item_builder(const flat_grammar& grammar, const item_facts& facts, item_code& code, state_handle& state)
        : grammar_(grammar), facts_(facts), code_(code), state_(state) {}

    void add_token(int terminal, std::size_t begin, std::size_t end) {
        log_.push_back({entry_kind::token, terminal, begin, end});
    }
    void add_marker(int index, std::size_t cursor) { log_.push_back({entry_kind::marker, index, cursor, cursor}); }
    void add_skip(const skip_log::skipped_text& match) {
        log_.push_back({entry_kind::skip, match.entry, match.begin, match.end});
    }
    /// Forgets the values so far. With `is_item`, it first hands over the last of them.
    void add_end(bool is_item) { log_.push_back({is_item ? entry_kind::item : entry_kind::other_end, 0, 0, 0}); }

    [[nodiscard]] bool has_work() const { return !log_.empty(); }

    /// Does what is written down, up to the first refusal. The window must stay as it is until the next end.
    std::optional<noted_refusal> run(const text_window& window) {
        for (const entry& each : log_) {
            run_entry(each, window);
            if (refusals_.empty()) continue;
            const noted_refusal refusal = refusals_.front();
            clear();
            return refusal;
        }
        log_.clear();
        return std::nullopt;
    }

    void clear() {
        log_.clear();
        refusals_.clear();
        forget_values();
    }

private:
    enum class entry_kind : unsigned char { token, marker, skip, item, other_end };

    struct entry {
        entry_kind kind;
        int index; // a terminal, a marker, or an entry of the grammar's `skipped`
        std::size_t begin;
        std::size_t end;
    };

    void forget_values() {
        values_.clear();
        starts_.clear();
    }

    void run_entry(const entry& each, const text_window& window) {
        switch (each.kind) {
        case entry_kind::token: return push_token(each, window);
        case entry_kind::marker: return run_marker(each, window);
        case entry_kind::skip: return run_skip(each, window);
        case entry_kind::item:
            code_.hand_over(values_.data() + (values_.size() - static_cast<std::size_t>(facts_.values)));
            return forget_values();
        case entry_kind::other_end: return forget_values();
        }
    }

    void push_token(const entry& token, const text_window& window) {
        starts_.push_back(token.begin);
        if (token.end > token.begin) token_end_ = token.end;
        if (grammar_.terminals.at[token.index].values > 0)
            values_.emplace_back().as<std::string_view>().put(window.at(token.begin), token.end - token.begin);
    }

    void run_skip(const entry& match, const text_window& window) {
        const source_span span{match.begin, match.end, {window.at(match.begin), match.end - match.begin}};
        std::optional<rejection> why;
        facts_.skip_actions[match.index](state_, span, why);
        if (!why) return;
        refusals_.push_back(
            {window.offset_of(place_of(*why, window.text.data(), window.end(), span.text.data())), *why});
    }

    void run_marker(const entry& passed, const text_window& window) {
        const marker& mark = grammar_.markers.at[passed.index];
        const auto start_of_last = [&](int extents) {
            return extents == 0 ? passed.begin : starts_[starts_.size() - static_cast<std::size_t>(extents)];
        };
        if (mark.computes)
            compute(passed, start_of_last(mark.ends_alternative() ? mark.width : mark.reach), window);
        else
            values_.resize(values_.size() - static_cast<std::size_t>(mark.pops - mark.pushes));
        if (mark.kind == marker_kind::tuck) starts_.back() = starts_[starts_.size() - 2];
        if (!mark.merges()) return;
        const std::size_t start = start_of_last(mark.width);
        starts_.resize(starts_.size() - static_cast<std::size_t>(mark.width));
        starts_.push_back(start);
    }

    /// As `max_chain` counts it, for the value that a marker makes of those from `first` on.
    [[nodiscard]] int height_of(int index, std::size_t first) const {
        int highest = 0;
        for (std::size_t at = first; at != values_.size(); ++at)
            if (values_[at].height() > highest) highest = values_[at].height();
        return highest + (facts_.markers[index].is_link ? 1 : 0);
    }

    void compute(const entry& passed, std::size_t start, const text_window& window) {
        const marker& mark = grammar_.markers.at[passed.index];
        const std::size_t first = values_.size() - static_cast<std::size_t>(mark.pops);
        const int height = grammar_.options.max_chain > 0 ? height_of(passed.index, first) : 0;
        if (height > grammar_.options.max_chain)
            return refusals_.push_back({.offset = passed.begin, .why = rejection(), .is_long_chain = true});

        // The first operand of `append` is the container, which is also its result.
        const bool appends = mark.kind == marker_kind::append;
        boxed_value made = appends ? std::move(values_[first]) : boxed_value();
        boxed_value* const operands = values_.data() + first + (appends ? 1 : 0);
        const std::size_t end = token_end_ > start ? token_end_ : start;
        const source_span span{start, end, {window.at(start), end - start}};
        if (!facts_.markers[passed.index].run({operands, made, span, window.text, state_, refusals_})) {
            // The site counts from the start of the text, unless there is none.
            if (!window.text.empty()) refusals_.back().offset += window.origin;
            return;
        }
        if (made) made.set_height(height);
        values_.resize(first);
        if (mark.pushes > 0) values_.push_back(std::move(made));
    }

    const flat_grammar& grammar_;
    const item_facts& facts_;
    item_code& code_;
    state_handle& state_;
    std::vector<entry> log_;
    std::vector<boxed_value> values_;
    std::vector<std::size_t> starts_; // of the extents
    std::vector<noted_refusal> refusals_;
    std::size_t token_end_ = 0;
};

} // namespace augur::detail
