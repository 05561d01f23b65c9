// Runs a grammar's actions on a stack of boxed values, some of which may be missing.
#pragma once

#include <augur/detail/descent/frame.hpp>
#include <augur/detail/descent/run_action.hpp>
#include <augur/detail/machine/listener.hpp>
#include <augur/detail/recovery/repaired_source.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace augur::detail {

/// Owns a value of a type that only its users know. Empty for a value that an error has taken away.
class boxed_value {
public:
    boxed_value() = default;
    boxed_value(boxed_value&& other) noexcept : box_(std::exchange(other.box_, nullptr)) {}
    boxed_value& operator=(boxed_value&& other) noexcept {
        std::swap(box_, other.box_);
        return *this;
    }
    ~boxed_value() { delete box_; }

    explicit operator bool() const { return box_ != nullptr; }

    /// Makes the slot if there is none.
    template <class T> slot<T>& as() {
        if (box_ == nullptr) box_ = new box<T>;
        return static_cast<box<T>*>(box_)->room;
    }

private:
    struct any_box {
        virtual ~any_box() = default;
    };
    template <class T> struct box final : any_box {
        slot<T> room;
    };

    any_box* box_ = nullptr;
};

/// The site of `operation`.
struct boxed_site {
    boxed_value* operands;
    boxed_value& made;
    source_span where;
    std::string_view text; // all of it
    state_handle& caller;
    std::vector<noted_refusal>& refusals;

    template <int Place, class T> slot<T>& operand() { return operands[Place].as<T>(); }
    template <class T> slot<T>& result() { return made.as<T>(); }
    [[nodiscard]] source_span span() const { return where; }
    state_handle* state() { return &caller; }
    bool reject(const rejection& why) {
        std::size_t offset = where.begin;
        if (!text.empty())
            offset = static_cast<std::size_t>(place_of(why, text.data(), text.data() + text.size(), where.text.data()) -
                                              text.data());
        refusals.push_back({offset, why});
        return false;
    }
};

/// The typed code of a marker that computes.
struct boxed_operation {
    bool (*run)(boxed_site) = nullptr;
    bool uses_state = false;
};

using fallback_code = void (*)(boxed_value&);

template <const auto& G, int Index> constexpr boxed_operation code_of_marker() {
    constexpr marker mark = parser_grammar<G>.markers.at[Index];
    if constexpr (mark.computes)
        return {&operation<G, Index>::template run<boxed_site>, syntax_of<G>.nodes.at[mark.node].has_state};
    else
        return {};
}

template <const auto& G, int Rule> constexpr fallback_code code_of_fallback() {
    constexpr rule_facts facts = written_grammar<G>.rules.at[Rule];
    if constexpr (!facts.has_fallback) {
        return nullptr;
    } else {
        return [](boxed_value& target) {
            constexpr int definition = written_grammar<G>.rules.at[Rule].node;
            using value = value_at<G, definition>;
            constexpr const auto& fallback = located<G, definition>::object.payload.fallback;
            if constexpr (std::is_invocable_r_v<value, decltype(fallback)>)
                target.as<value>().put(fallback());
            else
                target.as<value>().put(fallback);
        };
    }
}

template <const auto& G, class Markers = std::make_integer_sequence<int, parser_grammar<G>.markers.size>,
          class Rules = std::make_integer_sequence<int, written_grammar<G>.rules.size>>
struct typed_code;

template <const auto& G, int... Marker, int... Rule>
struct typed_code<G, std::integer_sequence<int, Marker...>, std::integer_sequence<int, Rule...>> {
    static constexpr boxed_operation markers[] = {code_of_marker<G, Marker>()...};
    static constexpr fallback_code fallbacks[] = {code_of_fallback<G, Rule>()...};
};

/// Whatever is computed from a missing value, or from assumed tokens alone, is missing too, until a rule with a
/// fallback ends. `Unit` is `char`, or the caller's token.
template <class Unit> class value_builder final : public parse_listener {
public:
    value_builder(const flat_grammar& grammar, const boxed_operation* markers, const fallback_code* fallbacks,
                  const Unit* input, std::size_t size, state_handle& state, std::vector<noted_refusal>& refusals)
        : grammar_(grammar), markers_(markers), fallbacks_(fallbacks), input_(input), state_(state),
          refusals_(refusals) {
        if constexpr (std::is_same_v<Unit, char>) text_ = {input, size};
    }

    /// The start rule's value, after a complete parse.
    [[nodiscard]] boxed_value& result() { return values_.back(); }

    void consumed(int index, std::size_t begin, std::size_t end) override {
        extents_.push_back({begin, end > begin, false});
        if (end > begin) token_end_ = end;
        if (grammar_.terminals.at[index].values == 0) return;
        if constexpr (std::is_same_v<Unit, char>)
            values_.emplace_back().template as<std::string_view>().put(input_ + begin, end - begin);
        else
            values_.emplace_back().template as<Unit>().put(input_[begin]);
    }

    void assumed(const symbol& item, std::size_t offset) override {
        extents_.push_back({offset, false, true});
        if (grammar_.values_of(item) == 0) return;
        values_.emplace_back();
        if (item.kind == symbol_kind::nonterminal) fall_back(grammar_.nonterminals.at[item.index].rule);
    }

    void discarded(std::size_t /*begin*/, std::size_t /*end*/) override {}

    [[nodiscard]] bool is_urgent(int index) const override { return markers_[index].uses_state; }

    void marked(int index) override {
        const marker& mark = grammar_.markers.at[index];
        if (mark.computes)
            compute(index, joined(mark.ends_alternative() ? mark.width : mark.reach));
        else
            values_.resize(values_.size() - static_cast<std::size_t>(mark.pops - mark.pushes));
        if (mark.kind == marker_kind::tuck) extents_.back().begin = extents_[extents_.size() - 2].begin;
        if (mark.kind == marker_kind::tuck) std::swap(extents_.back(), extents_[extents_.size() - 2]);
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

    [[nodiscard]] extent joined(int count) const {
        extent whole{cursor};
        for (std::size_t at = extents_.size(); count > 0; --count) {
            const extent& part = extents_[--at];
            whole = {part.begin, whole.has_text || part.has_text, whole.has_assumed || part.has_assumed};
        }
        return whole;
    }

    void fall_back(int rule) {
        if (fallbacks_[rule] != nullptr) fallbacks_[rule](values_.back());
    }

    void compute(int index, const extent& covered) {
        const marker& mark = grammar_.markers.at[index];
        const std::size_t first = values_.size() - static_cast<std::size_t>(mark.pops);
        // An item that has its value, be it a fallback, is kept in its optional or its container.
        const bool is_invented = !covered.has_text && covered.has_assumed &&
                                 (mark.kind == marker_kind::action || mark.ends_alternative()) && mark.pops == 0;
        bool whole = !is_invented;
        for (std::size_t at = first; at != values_.size(); ++at) whole = whole && values_[at];

        const bool appends = mark.kind == marker_kind::append;
        boxed_value made = appends ? std::move(values_[first]) : boxed_value();
        source_span span{covered.begin, token_end_ > covered.begin ? token_end_ : covered.begin, {}};
        if constexpr (std::is_same_v<Unit, char>) span.text = {input_ + span.begin, span.end - span.begin};
        whole = whole &&
                markers_[index].run({values_.data() + first + (appends ? 1 : 0), made, span, text_, state_, refusals_});
        values_.resize(first);
        if (mark.pushes > 0) values_.push_back(whole ? std::move(made) : boxed_value());
    }

    const flat_grammar& grammar_;
    const boxed_operation* markers_;
    const fallback_code* fallbacks_;
    const Unit* input_;
    std::string_view text_;
    state_handle& state_;
    std::vector<noted_refusal>& refusals_;
    std::vector<boxed_value> values_;
    std::vector<extent> extents_;
    std::size_t token_end_ = 0;
};

} // namespace augur::detail
