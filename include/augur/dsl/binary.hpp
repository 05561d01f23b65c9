// Fixed-width integers, and the fields and repetitions whose size they give.
#pragma once

#include <augur/detail/expression/binary_terminals.hpp>
#include <augur/dsl/tree.hpp>

#include <bit>
#include <string_view>
#include <type_traits>

namespace augur::detail {

/// `*a`, perhaps with `.into` or `.fold`.
template <class T>
concept open_repetition = expression<T> && (T::kind == node_kind::zero_or_more);

template <class T, bool IsBigEndian>
struct integer_terminal
    : branch<node_kind::action, callback<integer_decoding<T, IsBigEndian>>, terminal_leaf<std::string_view>> {
    /// This integer, and then as many bytes as it says. Yields a view of those bytes.
    [[nodiscard]] constexpr auto field() const
        requires std::is_unsigned_v<T>
    {
        return sized(terminal_leaf<std::string_view>{field_atom()});
    }

    /// The same with `between` before the bytes. Yields its values, and then the view.
    template <any_operand Between>
        requires std::is_unsigned_v<T>
    [[nodiscard]] constexpr auto field(Between&& between) const {
        return sized(given_node(static_cast<Between&&>(between)), terminal_leaf<std::string_view>{field_atom()});
    }

    /// This integer, and then just as many items of the repetition `*a`. Yields what the repetition does.
    template <open_repetition Items>
        requires std::is_unsigned_v<T>
    [[nodiscard]] constexpr auto repeats(const Items& items) const {
        return sized(as_node(items));
    }

    /// The same with `between` before the items. Yields its values first.
    template <any_operand Between, open_repetition Items>
        requires std::is_unsigned_v<T>
    [[nodiscard]] constexpr auto repeats(Between&& between, const Items& items) const {
        return sized(given_node(static_cast<Between&&>(between)), as_node(items));
    }

private:
    template <class... Parts> static constexpr auto sized(const Parts&... parts) {
        const plain_terminal size{integer_atom(sizeof(T), IsBigEndian || sizeof(T) == 1
                                                              ? terminal_role::big_endian_size
                                                              : terminal_role::little_endian_size)};
        return make_branch<node_kind::sized>(0, make_branch<node_kind::sequence>(0, size, parts...));
    }
};

} // namespace augur::detail

namespace augur::dsl {

/// Matches the `sizeof(T)` bytes of an integer in byte order `Order`, and yields it. The grammar needs `raw_bytes`.
template <detail::fixed_width_integer T, std::endian Order = std::endian::big>
inline constexpr detail::integer_terminal<T, Order == std::endian::big> binary_integer{
    detail::terminal_leaf<std::string_view>{detail::integer_atom(sizeof(T), detail::terminal_role::integer)}.map(
        detail::integer_decoding<T, Order == std::endian::big>{})};

} // namespace augur::dsl
