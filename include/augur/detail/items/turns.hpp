// Runs the generated functions on as many items as a window of the input settles.
#pragma once

#include <augur/detail/items/code.hpp>
#include <augur/detail/items/edge.hpp>
#include <augur/detail/items/turn.hpp>

#include <cstddef>
#include <utility>

namespace augur::detail {

/// Whether `item_edge` can tell how far the generated functions of a grammar have looked, and whether they read the
/// same again once the actions have run.
constexpr bool can_run_turns(const flat_grammar& grammar, automata_view automata) {
    if (grammar.features.predicates || grammar.features.custom_tokens || grammar.options.characters) return false;
    for (int pattern = 0; pattern < grammar.patterns.size; ++pattern)
        if (automata[pattern]->context_states > 0) return false;
    return true;
}

/// No action may run on an item before it is known to lie within the window. A barrier tells that for nothing.
/// Otherwise the recogniser goes ahead.
template <const auto& G, class... Values> class turn_runner {
public:
    turn_runner(const item_edge& edge, const item_handler<Values...>& handler, state_handle& state,
                const text_window& window, turn_progress& progress)
        : edge_(edge), handler_(handler), window_(window), progress_(progress), parser_(window.text.data(), state),
          recogniser_(window.text.data(), state) {
        prepare(parser_);
        prepare(recogniser_);
    }

    void run() {
        progress_.stop = turn_stop::unclear;
        const std::string_view rest = window_.text.substr(progress_.next.offset - window_.origin);
        const char* last_start = edge_.last_safe_start(rest);
        bool goes_on = last_start == nullptr || hand_over_up_to(last_start);
        for (std::ptrdiff_t lead = 1; goes_on; lead = lead < longest_lead ? 2 * lead : lead) {
            goes_on = recognise_some(lead, last_start);
            if (last_start != nullptr && !hand_over_up_to(last_start)) break;
        }
        progress_.overshot = remembers_scans(parser_) || remembers_scans(recogniser_);
    }

private:
    static constexpr grammar_features features = context<G>::features;
    /// How far the recogniser goes ahead. A rejection wastes that work, so the lead starts small and doubles.
    static constexpr std::ptrdiff_t longest_lead = 2048;

    void prepare(context<G>& shared) const {
        constexpr item_shape shape = item_shape_of<G>;
        if constexpr (features.spans || features.skip_actions) shared.origin = window_.origin;
        start_nesting(shared, written_grammar<G>.options.max_depth);
        enter_call<shape.start_call>(shared);
        if constexpr (shape.is_optional()) enter_call<shape.option_call>(shared);
        enter_call<shape.loop_call>(shared);
    }

    template <int Symbol> static void enter_call([[maybe_unused]] context<G>& shared) {
        if constexpr (constexpr int update = followers_of<G>.call_update(Symbol); update != absent)
            follower_code<G>::template update<update>(shared.followers);
    }

    template <bool WithValues> AUGUR_INLINE registers<G> at_next_item(context<G>& shared) const {
        const item_boundary& next = progress_.next;
        shared.token_end = window_.at(next.token_end > window_.origin ? next.token_end : window_.origin);
        return turn_code<G, WithValues>::enter(shared, window_.at(next.offset), window_.end());
    }

    /// Hands over the items that start at `last_start` or before. Returns false if one of them is wrong or missing.
    AUGUR_NOINLINE bool hand_over_up_to(const char* last_start) {
        registers<G> parser = at_next_item<true>(parser_);
        slot<typename turn_frame<G>::result> whole;
        typename turn_frame<G>::type locals(whole);
        const item_handler<Values...> handler = handler_;
        position previous{nullptr, nullptr};
        position next{parser.at, parser_.token_end};
        turn_end ended = turn_end::item;
        while (parser.at <= last_start) {
            ended = turn_code<G, true>::run(parser, locals);
            if (ended != turn_end::item) break;
            hand_over(handler, locals, indices<int{sizeof...(Values)}>{});
            previous = next;
            next.at = parser.at;
            if constexpr (features.touching) next.token_end = parser_.token_end;
        }
        if (previous.at != nullptr) progress_.previous = boundary_at(previous);
        progress_.next = boundary_at(next);
        if (ended == turn_end::mismatch) {
            progress_.stop = turn_stop::failed;
            progress_.stopped_at = window_.offset_of(parser_.stop > next.at ? parser_.stop : next.at);
            progress_.status = parser_;
        }
        return ended == turn_end::item;
    }

    template <class Frame, int... Place>
    AUGUR_INLINE static void hand_over(const item_handler<Values...>& handler, [[maybe_unused]] Frame& locals,
                                       std::integer_sequence<int, Place...> /*places*/) {
        [[maybe_unused]] constexpr int first = turn_frame<G>::depth_after_item - int{sizeof...(Values)};
        handler.call(handler.object, take(cell_at<first + Place, Values>(locals))...);
        (cell_at<first + Place, Values>(locals).clear(), ...);
    }

    /// Handing out the address of a cell would force the whole frame into memory.
    template <class T> AUGUR_INLINE static std::conditional_t<plain_value<T>, T, T&&> take(slot<T>& cell) {
        return std::move(cell.get());
    }

    /// Sets `last_start` to the start of the last item that is settled, or to null. Returns whether more may be.
    AUGUR_FLATTEN AUGUR_NOINLINE bool recognise_some(std::ptrdiff_t lead, const char*& last_start) {
        registers<G> parser = at_next_item<false>(recogniser_);
        const char* const first = parser.at;
        slot<void> nothing;
        last_start = nullptr;
        while (parser.at - first < lead) {
            const char* const start = parser.at;
            if (turn_code<G, false>::run(parser, nothing) != turn_end::item) {
                note_stop(parser.at);
                return false;
            }
            if (parser.at == start || !is_settled(parser.at)) return false;
            last_start = start;
        }
        return true;
    }

    [[nodiscard]] AUGUR_INLINE bool is_settled(const char* at) const {
        const char* const end = window_.end();
        if constexpr (features.indentation)
            if (recogniser_.layout.variant() != 0) return false;
        if (const char* const reach = guard_reach(); reach >= at)
            if (!edge_.is_clear(reach, end) || edge_.token_runs_out(reach, end)) return false;
        return edge_.is_clear(at, end) && !overshot_to_end();
    }

    AUGUR_NOINLINE void note_stop(const char* at) {
        const char* const farthest = guard_reach() > at ? guard_reach() : at;
        progress_.stopped_at = window_.offset_of(farthest);
        if (recogniser_.halt == halt_reason::none &&
            (overshot_to_end() || edge_.token_runs_out(farthest, window_.end())))
            progress_.stop = turn_stop::incomplete;
    }

    [[nodiscard]] const char* guard_reach() const {
        if constexpr (features.guards) return recogniser_.begin + recogniser_.guard_reach;
        return recogniser_.begin;
    }

    [[nodiscard]] bool overshot_to_end() const {
        if constexpr (context<G>::memories > 0)
            for (const scan_memory& memory : recogniser_.memory)
                for (int path = 0; path < memory.count; ++path)
                    if (memory.paths[path].hit_end) return true;
        return false;
    }

    static bool remembers_scans([[maybe_unused]] const context<G>& shared) {
        if constexpr (context<G>::memories > 0)
            for (const scan_memory& memory : shared.memory)
                if (memory.count > 0) return true;
        return false;
    }

    struct position {
        const char* at;
        const char* token_end;
    };

    [[nodiscard]] item_boundary boundary_at(const position& place) const {
        return {window_.offset_of(place.at), window_.offset_of(place.token_end)};
    }

    const item_edge& edge_;
    const item_handler<Values...>& handler_;
    const text_window& window_;
    turn_progress& progress_;
    // Each has its own, since the scanners' memories want to move forward.
    context<G> parser_;
    context<G> recogniser_;
};

} // namespace augur::detail
