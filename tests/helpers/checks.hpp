// Assertions and helpers for tests of whole grammars.
#pragma once

#include "helpers/catch.hpp"

#include <augur/augur.hpp>

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>

/// Checks a condition in constant evaluation and again at run time, where other code paths are taken.
#define CHECK_BOTH(...)                                                                                                \
    do {                                                                                                               \
        static_assert(__VA_ARGS__);                                                                                    \
        CHECK(static_cast<bool>(__VA_ARGS__));                                                                         \
    } while (false)

namespace augur::test {

/// Whether a range holds exactly these names, in any order.
template <class Names> constexpr bool are(const Names& actual, std::initializer_list<std::string_view> wanted) {
    std::size_t count = 0;
    for (const std::string_view name : actual) {
        bool found = false;
        for (const std::string_view each : wanted) found = found || each == name;
        if (!found) return false;
        ++count;
    }
    return count == wanted.size();
}

/// Whether parsing fails with this kind of error at this offset.
template <const auto& G>
constexpr bool fails_at(std::string_view text, std::size_t offset, error_kind kind = error_kind::syntax) {
    const auto parsed = parse<G>(text);
    return !parsed && parsed.error().offset() == offset && parsed.error().kind() == kind;
}

inline std::string repeated(std::string_view piece, std::size_t count) {
    std::string text;
    text.reserve(piece.size() * count);
    for (std::size_t i = 0; i < count; ++i) text += piece;
    return text;
}

/// A short text that constant expressions can build and compare.
class note {
public:
    constexpr note() = default;
    template <class... Pieces> constexpr explicit note(const Pieces&... pieces) { ((*this += pieces), ...); }

    constexpr note& operator+=(std::string_view piece) {
        for (const char byte : piece) text_[size_++] = byte;
        return *this;
    }
    constexpr operator std::string_view() const { return {text_, size_}; }
    constexpr bool operator==(std::string_view other) const { return std::string_view(*this) == other; }

private:
    char text_[120]{};
    std::size_t size_ = 0;
};

/// An action that adds `Text` and its values to the caller's note.
template <fixed_string Text>
inline constexpr auto say =
    dsl::with_state<note>([](note& log, auto... values) { log += note(Text.view(), values...); });

/// What the actions of `G` said, or "error".
template <const auto& G> constexpr note said(std::string_view text) {
    note log;
    return parse<G>(text, log) ? log : note("error");
}

} // namespace augur::test
