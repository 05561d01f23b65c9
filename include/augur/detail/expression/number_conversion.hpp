// The action behind `as<T>`, and its words for a number that does not fit.
#pragma once

#include <augur/detail/number/append_integer.hpp>
#include <augur/detail/number/parse.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/rejection.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace augur::detail {

template <class T>
concept number_type = std::is_arithmetic_v<T> && !std::is_const_v<T> && !std::is_same_v<T, bool>;

template <class T> AUGUR_COLD constexpr rejection number_rejection(number_status status, std::string_view text) {
    constexpr std::size_t longest_quote = 40;
    rejection why(status == number_status::out_of_range);
    const bool cut = text.size() > longest_quote;
    why.append(cut ? text.substr(0, longest_quote) : text);
    why.append(cut ? "..." : "");
    if (status != number_status::out_of_range) {
        why.append(std::is_integral_v<T> ? " is not an integer" : " is not a number");
    } else if constexpr (std::is_integral_v<T>) {
        using bits = std::make_unsigned_t<T>;
        constexpr T highest = static_cast<T>(static_cast<bits>(-1) >> (std::is_signed_v<T> ? 1 : 0));
        why.append(" is out of range: the value must be from ");
        append_integer(why, static_cast<T>(~highest));
        why.append(" to ");
        append_integer(why, highest);
    } else {
        why.append(" is out of range for a ");
        why.append(std::is_same_v<T, float> ? "float" : std::is_same_v<T, double> ? "double" : "long double");
    }
    return why;
}

template <class T, int Base> struct number_conversion {
    using number = T;

    /// Memory after the text may be read up to `limit`.
    AUGUR_INLINE static constexpr number_status convert(std::string_view text, const char* limit, T& value) {
        if constexpr (Base != 10)
            return parse_number(text, value, Base);
        else if constexpr (std::is_integral_v<T>)
            return parse_number_before(limit, text, value);
        else
            return parse_number(text, value);
    }

    AUGUR_INLINE constexpr checked<T> operator()(std::string_view text) const {
        T value{};
        const number_status status = convert(text, text.data() + text.size(), value);
        if (status != number_status::ok) [[unlikely]]
            return number_rejection<T>(status, text);
        return value;
    }
};

template <class Action> inline constexpr bool converts_number = false;
template <class T, int Base> inline constexpr bool converts_number<number_conversion<T, Base>> = true;

} // namespace augur::detail
