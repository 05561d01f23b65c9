// Text that does not convert to `std::string_view`: other ranges of bytes, and what has to be converted first.
#pragma once

#include <augur/detail/entry/input_view.hpp>
#include <augur/detail/expression/slip.hpp>

#include <cstddef>
#include <cstdio>
#include <string_view>
#include <type_traits>
#include <utility>

namespace augur::detail {

template <class Unit>
concept byte_unit = std::is_same_v<Unit, char> || std::is_same_v<Unit, char8_t> ||
                    std::is_same_v<Unit, unsigned char> || std::is_same_v<Unit, std::byte>;

template <class Unit>
concept wide_unit = std::is_same_v<Unit, wchar_t> || std::is_same_v<Unit, char16_t> || std::is_same_v<Unit, char32_t>;

template <class Range> using unit_in = std::remove_cvref_t<decltype(*std::ranges::begin(std::declval<const Range&>()))>;

template <class Range>
concept byte_range = byte_unit<unit_in<Range>> && requires(const Range& range) {
    std::ranges::data(range);
    std::ranges::size(range);
};

/// Like those of `char`, a pointer to `char8_t` or an array of them holds text up to its first zero.
template <class Input>
concept u8_literal = std::is_convertible_v<const Input&, const char8_t*> && !std::is_class_v<Input>;

template <class Input> constexpr slip slip_as_input() {
    using pointee = std::remove_cv_t<std::remove_pointer_t<Input>>;
    if constexpr (wide_unit<pointee> || requires { requires wide_unit<unit_in<Input>>; })
        return slip::wide_input;
    else if constexpr (std::is_same_v<pointee, std::FILE> || requires(const Input& stream) { stream.rdstate(); })
        return slip::stream_input;
    else if constexpr (requires { Input::preferred_separator; })
        return slip::path_input;
    else if constexpr (!byte_range<Input> && requires { requires byte_unit<unit_in<Input>>; })
        return slip::scattered_input;
    else
        return slip::none;
}

template <class Input>
concept other_input =
    !std::is_convertible_v<Input, std::string_view> && !std::is_convertible_v<Input&, std::string_view> &&
    (byte_range<Input> || u8_literal<Input> || slip_as_input<Input>() != slip::none);

/// What an entry point takes in an overload of its own, so that the usual one keeps its type.
template <class Input, const auto& G>
concept other_text = other_input<Input> && std::is_same_v<input_view<G>, std::string_view>;

/// Shows such input as characters. A constant expression cannot look at other bytes as `char`, so there it copies them.
class text_of_input {
public:
    template <class Input> constexpr explicit text_of_input([[maybe_unused]] const Input& input) {
        if constexpr (u8_literal<Input> && std::is_array_v<Input>) {
            const std::u8string_view whole(input, std::extent_v<Input>);
            show(input, whole.substr(0, whole.find(u8'\0')).size());
        } else if constexpr (u8_literal<Input>) {
            show(input, std::u8string_view(input).size());
        } else if constexpr (byte_range<Input>) {
            show(std::ranges::data(input), static_cast<std::size_t>(std::ranges::size(input)));
        } else {
            static_cast<report_slip<slip_as_input<Input>()>>(0);
        }
    }
    text_of_input(const text_of_input&) = delete;
    constexpr ~text_of_input() {
        if (std::is_constant_evaluated()) delete[] copy_;
    }

    [[nodiscard]] constexpr std::string_view view() const { return text_; }

private:
    template <class Unit> constexpr void show(const Unit* units, std::size_t size) {
        if constexpr (std::is_same_v<Unit, char>) {
            text_ = {units, size};
        } else if (std::is_constant_evaluated()) {
            copy_ = new char[size + 1]{};
            for (std::size_t i = 0; i < size; ++i) copy_[i] = static_cast<char>(units[i]);
            text_ = {copy_, size};
        } else {
            text_ = {reinterpret_cast<const char*>(units), size};
        }
    }

    std::string_view text_;
    char* copy_ = nullptr;
};

} // namespace augur::detail
