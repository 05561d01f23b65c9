// Runs an action, or whatever else a marker does to the values. The engine supplies the stack.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/in_place.hpp>
#include <augur/detail/descent/outlined_action.hpp>
#include <augur/detail/expression/action_input.hpp>
#include <augur/detail/expression/action_traits.hpp>
#include <augur/detail/expression/initialise.hpp>
#include <augur/detail/expression/number_conversion.hpp>
#include <augur/detail/support/slot.hpp>
#include <augur/detail/values/describe.hpp>

#include <type_traits>
#include <utility>

namespace augur::detail {

/// The type of the caller's state that the grammar asks for, or void.
template <const auto& G, int Node = written_grammar<G>.features.state_node> struct state_of {
    using type = typename located<G, Node>::typed::state;
};
template <const auto& G> struct state_of<G, absent> {
    using type = void;
};

template <class State> AUGUR_INLINE_ALWAYS constexpr State* state_behind(state_handle* handle) {
    if constexpr (std::is_void_v<State>)
        return nullptr;
    else
        return static_cast<state_reference<State>*>(handle)->state;
}

/// The node whose values a marker takes from the top of the stack, or `absent`.
constexpr int operand_node(const marker& mark) {
    if (mark.kind == marker_kind::none || mark.kind == marker_kind::start) return absent;
    const int first_child = mark.node + 1;
    return mark.ends_alternative() ? mark.node : first_child;
}

/// A marker that ends an alternative may refuse its values, and then the error covers the whole alternative.
constexpr marker with_reach(marker mark) {
    if (mark.ends_alternative()) mark.reach = mark.width;
    return mark;
}

template <const auto& G, int Node> struct operands_at {
    using type = values_at<G, Node>;
};
template <const auto& G> struct operands_at<G, absent> {
    using type = type_list<>;
};

/// Marker `Index` of the parser's grammar. In `run(site)`, the site stands for the top of the value stack:
///
///     site.operand<I, T>()   the slot of the Ith operand
///     site.result<T>()       the slot for the result; for `append`, that of the container
///     site.span()            what the action's expression matched
///     site.state()           the caller's state, as a state_handle*
///     site.reject(why)       records a refusal and returns false
template <const auto& G, int Index,
          class Operands = typename operands_at<G, operand_node(parser_grammar<G>.markers.at[Index])>::type,
          class Places = std::make_integer_sequence<int, Operands::size>>
struct operation;

template <const auto& G, int Index, class... Values, int... Place>
struct operation<G, Index, type_list<Values...>, std::integer_sequence<int, Place...>> {
    static constexpr marker mark = with_reach(parser_grammar<G>.markers.at[Index]);
    static constexpr int operands = sizeof...(Values);
    using here = located<G, mark.node>;

    template <class Site> AUGUR_INLINE_ALWAYS static constexpr bool run(Site site) {
        if constexpr (mark.ends_alternative()) {
            using result = typename result_of_rule<typename here::typed>::type;
            using check = conversion_of<result, type_list<Values...>>;
            if constexpr (check::narrows)
                if (!check::parts_fit(site, site.template operand<Place, Values>().get()...)) return false;
            if constexpr (builds_in_place<result, Values...>)
                return detail::initialise_in_place(site.template result<result>(),
                                                   site.template operand<Place, Values>()...);
            else
                return replace_operands(site, detail::initialise<result>(static_cast<Values&&>(
                                                  site.template operand<Place, Values>().get())...));
        } else if constexpr (mark.kind == marker_kind::some) {
            return replace_operands(
                site, value_at<G, mark.node>(std::in_place,
                                             static_cast<Values&&>(site.template operand<Place, Values>().get())...));
        } else if constexpr (mark.kind == marker_kind::none) {
            return replace_operands(site, value_at<G, mark.node>());
        } else if constexpr (mark.kind == marker_kind::action) {
            using function = decltype(here::object.payload.function);
            if constexpr (converts_number<function> &&
                          syntax_of<G>.nodes.at[mark.node + 1].kind == node_kind::terminal &&
                          requires { site.template convert_token<function>(); })
                return site.template convert_token<function>();
            else if constexpr (worth_outlining<typename invocation<function, Values...>::type> &&
                               requires { site.status(); })
                return run_outlined<function>(site);
            else
                return run_action(site, here::object.payload.function, [&site](auto&& value) {
                    return replace_operands(site, static_cast<decltype(value)&&>(value));
                });
        } else if constexpr (mark.kind == marker_kind::start) {
            return replace_operands(site, empty_total());
        } else if constexpr (mark.kind == marker_kind::first) {
            slot<value_at<G, mark.node>> total;
            total.put(empty_total());
            return add_item(site, total) && replace_operands(site, std::move(total.get()));
        } else { // append
            if (!add_item(site, site.template result<value_at<G, mark.node>>())) return false;
            (site.template operand<Place, Values>().clear(), ...);
            return true;
        }
    }

private:
    /// `value` is not one of the operands, although it may take the place of the first.
    template <class Site, class T> AUGUR_INLINE_ALWAYS static constexpr bool replace_operands(Site& site, T&& value) {
        (site.template operand<Place, Values>().clear(), ...);
        site.template result<T>().put(static_cast<T&&>(value));
        return true;
    }

    /// Calls the action with `leading` and the operands, and hands its value, if it has one, to `keep`.
    template <class Site, class Action, class Keep, class... Leading>
    AUGUR_INLINE_ALWAYS static constexpr bool run_action(Site& site, const Action& action, const Keep& keep,
                                                         Leading&&... leading) {
        using traits = action_traits<Action>;
        using returned = typename invocation<Action, Leading..., Values...>::type;
        using input = action_input<Action, std::remove_cvref_t<Leading>..., Values...>;
        if constexpr (input::check::narrows)
            if (!input::fits(site, leading..., site.template operand<Place, Values>().get()...)) return false;
        source_span span;
        if constexpr (traits::wants_span) span = site.span();
        auto* const state = state_behind<typename traits::state>(site.state());
        if constexpr (std::is_void_v<returned>) {
            detail::call_action(action, state, span, static_cast<Leading&&>(leading)...,
                                static_cast<Values&&>(site.template operand<Place, Values>().get())...);
            return true;
        } else {
            returned outcome =
                detail::call_action(action, state, span, static_cast<Leading&&>(leading)...,
                                    static_cast<Values&&>(site.template operand<Place, Values>().get())...);
            if constexpr (!outcome_traits<returned>::can_reject)
                return keep(std::move(outcome));
            else if constexpr (std::is_same_v<returned, rejection>)
                return site.reject(outcome);
            else if (!outcome) [[unlikely]]
                return site.reject(outcome.error());
            else if constexpr (std::is_same_v<returned, checked<void>>)
                return true;
            else
                return keep(std::move(*outcome));
        }
    }

    /// `run_action` for the site of a rule's frame, which is to stay small.
    template <class Action, class Site> AUGUR_INLINE static constexpr bool run_outlined(Site& site) {
        using traits = action_traits<Action>;
        using input = action_input<Action, Values...>;
        if constexpr (input::check::narrows)
            if (!input::fits(site, site.template operand<Place, Values>().get()...)) return false;
        needed_if<traits::wants_span, source_span> span{};
        if constexpr (traits::wants_span) span = site.span();
        if (detail::run_outlined_action<here>(site.status(), state_behind<typename traits::state>(site.state()), span,
                                              site.template result<value_at<G, mark.node>>(),
                                              site.template operand<Place, Values>()...)) [[likely]]
            return true;
        return site.place_rejection();
    }

    AUGUR_INLINE static constexpr auto empty_total() {
        constexpr const auto& sink = here::object.payload;
        if constexpr (!is_fold<std::remove_cvref_t<decltype(sink)>>)
            return value_at<G, mark.node>();
        else if constexpr (std::is_invocable_v<decltype((sink.initial))>)
            return sink.initial();
        else
            return sink.initial;
    }

    template <class Site, class Total> AUGUR_INLINE static constexpr bool add_item(Site& site, slot<Total>& total) {
        constexpr const auto& sink = here::object.payload;
        if constexpr (!is_fold<std::remove_cvref_t<decltype(sink)>>) {
            using check = item_conversion<Total, Values...>;
            if constexpr (check::narrows)
                if (!check::parts_fit(site, site.template operand<Place, Values>().get()...)) return false;
            detail::collect(total.get(), static_cast<Values&&>(site.template operand<Place, Values>().get())...);
            return true;
        } else {
            using passed =
                std::conditional_t<fold_call<Total, decltype(sink.function), Values...>::in_place, Total&, Total>;
            const auto keep = [&](auto&& next) {
                using check = conversion_of<Total, type_list<std::remove_cvref_t<decltype(next)>>>;
                if constexpr (check::narrows)
                    if (!check::parts_fit(site, next)) return false;
                total.put(static_cast<decltype(next)&&>(next));
                return true;
            };
            return run_action(site, sink.function, keep, static_cast<passed&&>(total.get()));
        }
    }
};

} // namespace augur::detail
