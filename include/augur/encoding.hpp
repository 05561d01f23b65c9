// The encodings that people save text in, and their conversion to UTF-8.
#pragma once

#include <augur/detail/text/utf8.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace augur {

enum class encoding : unsigned char { utf8, utf16_le, utf16_be, utf32_le, utf32_be, latin1, windows1252 };

/// The usual spelling, such as "UTF-16LE".
[[nodiscard]] constexpr std::string_view encoding_name(encoding which) {
    constexpr std::string_view names[] = {"UTF-8",    "UTF-16LE", "UTF-16BE",    "UTF-32LE",
                                          "UTF-32BE", "Latin-1",  "Windows-1252"};
    return names[static_cast<int>(which)];
}

/// Reads what `encoding_name` writes, and "ISO-8859-1" and "CP1252". Case, hyphens and underscores do not count.
[[nodiscard]] constexpr std::optional<encoding> encoding_named(std::string_view name) {
    const auto spells = [name](std::string_view wanted) {
        std::size_t at = 0;
        for (const char byte : name) {
            if (byte == '-' || byte == '_') continue;
            while (at < wanted.size() && wanted[at] == '-') ++at;
            const auto upper = [](char letter) { return letter >= 'a' && letter <= 'z' ? letter - 0x20 : letter; };
            if (at == wanted.size() || upper(wanted[at++]) != upper(byte)) return false;
        }
        return at == wanted.size();
    };
    for (int each = 0; each <= static_cast<int>(encoding::windows1252); ++each)
        if (spells(encoding_name(static_cast<encoding>(each)))) return static_cast<encoding>(each);
    if (spells("ISO-8859-1")) return encoding::latin1;
    if (spells("CP1252")) return encoding::windows1252;
    return std::nullopt;
}

namespace detail {

/// What a byte-order mark says, or else `assumed`.
constexpr encoding marked_encoding(std::string_view bytes, encoding assumed) {
    using namespace std::string_view_literals;
    if (bytes.starts_with("\xEF\xBB\xBF")) return encoding::utf8;
    if (bytes.starts_with("\xFF\xFE\0\0"sv)) return encoding::utf32_le;
    if (bytes.starts_with("\0\0\xFE\xFF"sv)) return encoding::utf32_be;
    if (bytes.starts_with("\xFF\xFE")) return encoding::utf16_le;
    return bytes.starts_with("\xFE\xFF") ? encoding::utf16_be : assumed;
}

/// Bytes 0x80 to 0x9F. The five that are unassigned stand for the controls of the same number, as in browsers.
inline constexpr char16_t windows1252_block[32] = {0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
                                                   0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008D, 0x017D, 0x008F,
                                                   0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                                   0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};

enum class transcoding : unsigned char { complete, truncated, invalid };

/// Appends `bytes` to `text` as UTF-8, up to the first fault. `from` must not be UTF-8.
inline transcoding transcode(std::string_view bytes, encoding from, std::string& text) {
    const bool big = from == encoding::utf16_be || from == encoding::utf32_be;
    const std::size_t width = from >= encoding::latin1 ? 1 : from >= encoding::utf32_le ? 4 : 2;
    const auto take_unit = [&] {
        char32_t unit = 0;
        for (std::size_t i = 0; i < width; ++i)
            unit = unit << 8 | static_cast<unsigned char>(bytes[big ? i : width - 1 - i]);
        bytes.remove_prefix(width);
        return unit;
    };
    text.reserve(text.size() + bytes.size() / width);
    while (bytes.size() >= width) {
        char32_t code = take_unit();
        if (from == encoding::windows1252 && code >= 0x80 && code < 0xA0) code = windows1252_block[code - 0x80];
        if (width == 2 && code >= 0xD800 && code < 0xDC00) {
            if (bytes.size() < width) return transcoding::truncated;
            const char32_t low = take_unit();
            if (low < 0xDC00 || low > 0xDFFF) return transcoding::invalid;
            code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
        }
        if (is_surrogate(code) || code > last_code_point) return transcoding::invalid;
        char encoded[4];
        text.append(encoded, static_cast<std::size_t>(encode_utf8(code, encoded)));
    }
    return bytes.empty() ? transcoding::complete : transcoding::truncated;
}

} // namespace detail

} // namespace augur
