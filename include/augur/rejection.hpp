// How an action or a custom token refuses its input.
#pragma once

#include <augur/detail/support/views.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <string_view>
#include <type_traits>

namespace augur {

class rejection;

namespace detail {
constexpr const char* place_of(const rejection& why, const char* begin, const char* end, const char* otherwise);
} // namespace detail

/// The reason for a refusal. It owns its text, so the pieces it was made from may be temporaries.
class rejection {
public:
    /// Longer messages are cut between two characters and end in "...".
    static constexpr std::size_t max_size = 200;

    /// With no message yet. One that is `out_of_range` gives an error of kind `range`.
    AUGUR_PER_TARGET constexpr explicit rejection(bool out_of_range = false) : out_of_range_(out_of_range) {}

    [[nodiscard]] constexpr std::string_view message() const { return {text_, size_}; }
    [[nodiscard]] constexpr bool out_of_range() const { return out_of_range_; }

    /// Puts the error at the start of `part`, a view into the input, and not at the start of what was matched.
    [[nodiscard]] constexpr rejection at(std::string_view part) const {
        rejection placed = *this;
        placed.place_ = part.data();
        placed.placed_ = true;
        return placed;
    }

    /// Adds to the message.
    AUGUR_PER_TARGET constexpr void append(std::string_view piece) {
        for (const char byte : piece) {
            if (cut_) return;
            if (size_ == max_size) return cut();
            text_[size_++] = byte;
        }
    }

private:
    friend constexpr const char* detail::place_of(const rejection&, const char*, const char*, const char*);

    AUGUR_PER_TARGET constexpr void cut() {
        const auto is_inside_character = [this] { return (text_[size_] & 0xC0) == 0x80; };
        size_ = max_size - 3;
        while (size_ > 0 && is_inside_character()) --size_;
        for (int dots = 0; dots < 3; ++dots) text_[size_++] = '.';
        cut_ = true;
    }

    const char* place_ = nullptr;
    char text_[max_size]{};
    bool placed_ = false;
    unsigned char size_ = 0;
    bool cut_ = false;
    bool out_of_range_;
};

/// Where the error is, in the input `[begin, end]`, if the match started at `otherwise`.
constexpr const char* detail::place_of(const rejection& why, const char* begin, const char* end,
                                       const char* otherwise) {
    return why.placed_ && why.place_ >= begin && why.place_ <= end ? why.place_ : otherwise;
}

/// Ends the parse with a message made of `pieces`. Return it from a function whose result is `checked<T>`.
template <std::convertible_to<std::string_view>... Pieces> constexpr rejection reject(const Pieces&... pieces) {
    rejection why;
    (why.append(pieces), ...);
    return why;
}

/// The result of an action that may refuse: a `T`, or what `reject` returned.
template <class T = void>
    requires std::same_as<T, std::remove_cvref_t<T>>
class [[nodiscard]] checked {
public:
    template <class From = T>
        requires std::convertible_to<From, T> && (!std::same_as<std::remove_cvref_t<From>, rejection>) &&
                 (!std::same_as<std::remove_cvref_t<From>, checked>)
    constexpr checked(From&& value) : value_(static_cast<From&&>(value)) {
        static_assert(!(detail::view_type<T> && detail::owning_type<From>),
                      "This `checked` would hold a view of a temporary. Return a `checked` of the type that owns the "
                      "contents, or a view into the input.");
    }
    constexpr checked(const rejection& why) : why_(why) {}

    constexpr explicit operator bool() const { return !why_.has_value(); }
    /// Requires success.
    constexpr T& operator*() { return *value_; }
    constexpr const T& operator*() const { return *value_; }
    /// Requires failure.
    [[nodiscard]] constexpr const rejection& error() const { return *why_; }

private:
    std::optional<T> value_;
    std::optional<rejection> why_;
};

/// For an action that yields nothing: `return {};` accepts.
template <> class [[nodiscard]] checked<void> {
public:
    constexpr checked() : why_(std::nullopt) {}
    constexpr checked(const rejection& why) : why_(why) {}

    constexpr explicit operator bool() const { return !why_.has_value(); }
    /// Requires failure.
    [[nodiscard]] constexpr const rejection& error() const { return *why_; }

private:
    std::optional<rejection> why_;
};

} // namespace augur
