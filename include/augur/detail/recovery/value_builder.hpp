// Runs a grammar's actions on a stack of boxed values, some of which may be missing.
#pragma once

#include <augur/detail/machine/listener.hpp>
#include <augur/detail/recovery/boxed_value.hpp>
#include <augur/detail/recovery/typed_code.hpp>

#include <cstddef>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace augur::detail {

/// Whatever is computed from a missing value, or from assumed tokens alone, is missing too, until a rule with a
/// fallback ends. `Unit` is `char`, or the caller's token.
template <class Unit> class value_builder final : public parse_listener {
public:
    value_builder(const flat_grammar& grammar, const boxed_operation* markers, const fallback_code* fallbacks,
                  const skip_action_code* skip_actions, const Unit* input, std::size_t size, state_handle& state,
                  std::vector<noted_refusal>& refusals)
        : grammar_(grammar), markers_(markers), fallbacks_(fallbacks), skip_actions_(skip_actions), input_(input),
          state_(state), refusals_(refusals) {
        if constexpr (std::is_same_v<Unit, char>) text_ = {input, size};
    }

    /// The start rule's value, after a complete parse.
    [[nodiscard]] boxed_value& result() { return values_.back(); }

    void consumed(int index, std::size_t begin, std::size_t end) override {
        extents_.push_back({.begin = begin, .has_text = end > begin});
        if (end > begin) token_end_ = end;
        if (grammar_.terminals.at[index].values == 0) return;
        if constexpr (std::is_same_v<Unit, char>)
            values_.emplace_back().template as<std::string_view>().put(input_ + begin, end - begin);
        else
            values_.emplace_back().template as<Unit>().put(input_[begin]);
    }

    void assumed(const symbol& item, std::size_t offset) override {
        extents_.push_back({.begin = offset, .has_assumed = true});
        if (grammar_.values_of(item) == 0) return;
        values_.emplace_back();
        if (item.kind == symbol_kind::nonterminal) fall_back(grammar_.nonterminals.at[item.index].rule);
    }

    void discarded(std::size_t /*begin*/, std::size_t /*end*/) override {}

    void skipped(int entry, std::size_t begin, std::size_t end) override {
        const source_span span{begin, end, text_.substr(begin, end - begin)};
        std::optional<rejection> why;
        skip_actions_[entry](state_, span, why);
        if (!why) return;
        const char* const place = place_of(*why, text_.data(), text_.data() + text_.size(), span.text.data());
        refusals_.push_back({static_cast<std::size_t>(place - text_.data()), *why});
    }

    [[nodiscard]] bool is_urgent(int index) const override { return markers_[index].uses_state; }

    void marked(int index) override {
        const marker& mark = grammar_.markers.at[index];
        if (mark.computes)
            compute(index, joined(mark.ends_alternative() ? mark.width : mark.reach));
        else
            values_.resize(values_.size() - static_cast<std::size_t>(mark.pops - mark.pushes));
        if (mark.kind == marker_kind::tuck) tuck();
        if (!mark.merges()) return;
        const extent whole = joined(mark.width);
        extents_.resize(extents_.size() - static_cast<std::size_t>(mark.width));
        extents_.push_back(whole);
        if (mark.kind == marker_kind::finish && mark.pushes > 0 && !values_.back()) fall_back(mark.value);
    }

private:
    struct extent {
        std::size_t begin = 0;
        bool has_text = false;
        bool has_assumed = false;
    };

    /// Moves the top extent, which is empty, in front of the one below it.
    void tuck() {
        extent& passed = extents_[extents_.size() - 2];
        extents_.back().begin = passed.begin;
        std::swap(extents_.back(), passed);
    }

    /// The top `count` extents as one.
    [[nodiscard]] extent joined(int count) const {
        extent whole{cursor};
        for (int back = 1; back <= count; ++back) {
            const extent& part = extents_[extents_.size() - static_cast<std::size_t>(back)];
            whole = {part.begin, whole.has_text || part.has_text, whole.has_assumed || part.has_assumed};
        }
        return whole;
    }

    void fall_back(int rule) {
        if (fallbacks_[rule] != nullptr) fallbacks_[rule](values_.back());
    }

    [[nodiscard]] int highest_from(std::size_t first) const {
        int highest = 0;
        for (std::size_t at = first; at != values_.size(); ++at)
            if (values_[at].height() > highest) highest = values_[at].height();
        return highest;
    }

    void compute(int index, const extent& covered) {
        const marker& mark = grammar_.markers.at[index];
        const std::size_t first = values_.size() - static_cast<std::size_t>(mark.pops);
        // An item that has its value, be it a fallback, is kept in its optional or its container.
        const bool is_invented = !covered.has_text && covered.has_assumed &&
                                 (mark.kind == marker_kind::action || mark.ends_alternative()) && mark.pops == 0;
        bool can_run = !is_invented;
        for (std::size_t at = first; at != values_.size(); ++at) can_run = can_run && values_[at];

        const int limit = grammar_.options.max_chain;
        const int height = can_run && limit > 0 ? highest_from(first) + (markers_[index].is_link ? 1 : 0) : 0;
        if (height > limit) {
            refusals_.push_back({.offset = cursor, .why = rejection(), .is_long_chain = true});
            can_run = false;
        }

        // The first operand of `append` is the container, which is also its result.
        const bool appends = mark.kind == marker_kind::append;
        boxed_value made = appends ? std::move(values_[first]) : boxed_value();
        boxed_value* const operands = values_.data() + first + (appends ? 1 : 0);
        source_span span{covered.begin, token_end_ > covered.begin ? token_end_ : covered.begin, {}};
        if constexpr (std::is_same_v<Unit, char>) span.text = {input_ + span.begin, span.end - span.begin};
        const bool succeeded = can_run && markers_[index].run({operands, made, span, text_, state_, refusals_});
        if (made) made.set_height(height);
        values_.resize(first);
        if (mark.pushes > 0) values_.push_back(succeeded ? std::move(made) : boxed_value());
    }

    const flat_grammar& grammar_;
    const boxed_operation* markers_;
    const fallback_code* fallbacks_;
    const skip_action_code* skip_actions_;
    const Unit* input_;
    std::string_view text_;
    state_handle& state_;
    std::vector<noted_refusal>& refusals_;
    std::vector<boxed_value> values_;
    std::vector<extent> extents_;
    std::size_t token_end_ = 0;
};

} // namespace augur::detail
