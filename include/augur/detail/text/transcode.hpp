// Converts the other encodings to UTF-8.
#pragma once

#include <augur/detail/text/utf8.hpp>
#include <augur/encoding.hpp>
#include <augur/rejection.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace augur::detail {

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

/// Bytes in one code unit.
constexpr std::size_t unit_size(encoding which) {
    if (which == encoding::utf16_le || which == encoding::utf16_be) return 2;
    return which == encoding::utf32_le || which == encoding::utf32_be ? 4 : 1;
}

/// A pair is a high surrogate and then a low one. Each holds ten bits.
inline constexpr char32_t first_low_surrogate = 0xDC00;

enum class transcoding : unsigned char { complete, truncated, invalid };

/// Appends `bytes` to `text` as UTF-8, up to the first fault. `from` must not be UTF-8.
inline transcoding transcode(std::string_view bytes, encoding from, std::string& text) {
    const bool big_endian = from == encoding::utf16_be || from == encoding::utf32_be;
    const std::size_t width = unit_size(from);
    const auto take_unit = [&] {
        char32_t unit = 0;
        for (std::size_t i = 0; i < width; ++i)
            unit = unit << 8 | static_cast<unsigned char>(bytes[big_endian ? i : width - 1 - i]);
        bytes.remove_prefix(width);
        return unit;
    };
    text.reserve(text.size() + bytes.size() / width);
    while (bytes.size() >= width) {
        char32_t code = take_unit();
        if (from == encoding::windows1252 && code >= 0x80 && code < 0xA0) code = windows1252_block[code - 0x80];
        if (width == 2 && code >= first_surrogate && code < first_low_surrogate) {
            if (bytes.size() < width) return transcoding::truncated;
            const char32_t low = take_unit();
            if (low < first_low_surrogate || low > last_surrogate) return transcoding::invalid;
            code = 0x10000 + ((code - first_surrogate) << 10) + (low - first_low_surrogate);
        }
        if (is_surrogate(code) || code > last_code_point) return transcoding::invalid;
        char encoded[4];
        text.append(encoded, static_cast<std::size_t>(encode_utf8(code, encoded)));
    }
    return bytes.empty() ? transcoding::complete : transcoding::truncated;
}

/// Words an `outcome` that is not `complete`.
constexpr rejection transcoding_fault(encoding from, transcoding outcome) {
    return reject("the input is not valid ", encoding_name(from),
                  outcome == transcoding::truncated
                      ? ": it ends inside a character, so it is probably truncated; get a complete copy"
                      : ": it holds a lone surrogate or another value that is no character; remove or replace it");
}

} // namespace augur::detail
