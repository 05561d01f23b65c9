// Where a marker finds its values in the generated functions.
#pragma once

#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/frame.hpp>
#include <augur/detail/expression/number_conversion.hpp>
#include <augur/detail/expression/number_fit.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/source_span.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace augur::detail {

/// As the `Start` of a `frame_site`: the action's expression matched nothing.
inline constexpr int empty_extent = -2;

AUGUR_COLD AUGUR_NOINLINE constexpr void record_rejection(run_status& status, const rejection& why) {
    status.halt = halt_reason::rejected;
    status.why = why;
}

template <class T>
AUGUR_COLD AUGUR_NOINLINE constexpr void record_bad_number(run_status& status, number_status problem,
                                                           std::string_view text) {
    record_rejection(status, number_rejection<T>(problem, text));
}

template <class To, class From> AUGUR_COLD AUGUR_NOINLINE constexpr void record_misfit(run_status& status, From value) {
    record_rejection(status, misfit_rejection<To>(value));
}

/// The site of `operation` in a frame. `Start` is the extent where the action's span begins. It is `absent` where
/// no extents are kept, which is when every action that can reject takes just one token.
template <const auto& G, class Frame, int Operands, int Result, int Start> struct frame_site {
    registers<G>& parser;
    Frame& locals;

    template <int Place, class T> AUGUR_INLINE_ALWAYS constexpr slot<T>& operand() {
        return cell_at<Operands + Place, T>(locals);
    }
    template <class T> AUGUR_INLINE_ALWAYS constexpr slot<T>& result() { return cell_at<Result, T>(locals); }
    AUGUR_INLINE_ALWAYS constexpr state_handle* state() { return parser.shared->state; }
    AUGUR_INLINE_ALWAYS constexpr run_status& status() { return *parser.shared; }

    AUGUR_INLINE constexpr source_span span() {
        const cursor<G> first = begin();
        const cursor<G> last = parser.shared->token_end > first ? parser.shared->token_end : first;
        source_span made{static_cast<std::size_t>(first - parser.shared->begin),
                         static_cast<std::size_t>(last - parser.shared->begin),
                         {}};
        if constexpr (context<G>::features.element_node == absent) made.text = {first, made.end - made.begin};
        if constexpr (context<G>::features.spans) {
            made.begin += parser.shared->origin;
            made.end += parser.shared->origin;
        }
        return made;
    }

    AUGUR_INLINE constexpr bool reject(const rejection& why) {
        record_rejection(status(), why);
        return place_rejection();
    }

    /// Says where the rejection in `status()` is, and returns false.
    AUGUR_INLINE constexpr bool place_rejection() {
        parser.shared->stop = begin();
        if constexpr (context<G>::features.element_node == absent)
            parser.shared->stop = place_of(*parser.shared->why, parser.shared->begin, parser.end, parser.shared->stop);
        return false;
    }

    /// Like `reject`, for a number that does not fit a `To`. The words are built outside the rule's frame.
    template <class To, class From> AUGUR_INLINE constexpr bool refuse(From value) {
        record_misfit<To>(*parser.shared, value);
        if constexpr (Start == absent) // the grammar has no action, and so no number to refuse
            parser.shared->stop = parser.at;
        else
            parser.shared->stop = begin();
        return false;
    }

    /// `as<T>` directly on a token, whose text is known to lie in the input. Nothing large is built unless it fails.
    template <class Conversion> AUGUR_INLINE constexpr bool convert_token() {
        using number = typename Conversion::number;
        const std::string_view text = operand<0, std::string_view>().get();
        number value{};
        const number_status status = Conversion::convert(text, parser.end, value);
        if (status != number_status::ok) [[unlikely]] {
            record_bad_number<number>(*parser.shared, status, text);
            parser.shared->stop = text.data();
            return false;
        }
        result<number>().put(value);
        return true;
    }

private:
    AUGUR_INLINE constexpr cursor<G> begin() {
        if constexpr (Start == empty_extent)
            return parser.at;
        else if constexpr (Start != absent)
            return locals.starts[Start];
        else
            return operand<0, std::string_view>().get().data();
    }
};

} // namespace augur::detail
