// Reads a file or a stream as UTF-8 text, whichever way it was saved.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/error/line_cursor.hpp>
#include <augur/detail/platform/file.hpp>
#include <augur/detail/text/transcode.hpp>
#include <augur/encoding.hpp>
#include <augur/error.hpp>

#include <cerrno>
#include <cstddef>
#include <cstdio>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

namespace augur {

/// The text of a file, or why there is none.
struct [[nodiscard]] loaded_text {
    /// A byte-order mark stays, as U+FEFF, which parsers skip. After a `decoding_error`, the text before it.
    std::string text = {};
    /// What the bytes were decoded from.
    encoding saved_as = encoding::utf8;
    /// Why the input could not be opened or read.
    std::error_code read_error = {};
    /// Where UTF-16 or UTF-32 is damaged. Invalid UTF-8 is found by the parser, which reads every byte anyway.
    std::optional<parse_error> decoding_error = std::nullopt;

    /// Whether there is neither kind of error.
    explicit operator bool() const { return !read_error && !decoding_error; }
};

/// Decodes bytes as their byte-order mark says, or without one as `assumed`. Line ends are left as they are.
inline loaded_text load_bytes(std::string bytes, encoding assumed = encoding::utf8) {
    loaded_text loaded{.saved_as = detail::marked_encoding(bytes, assumed)};
    if (loaded.saved_as == encoding::utf8) {
        loaded.text = std::move(bytes);
        return loaded;
    }
    const detail::transcoding outcome = detail::transcode(bytes, loaded.saved_as, loaded.text);
    if (outcome != detail::transcoding::complete) {
        const source_position end = detail::line_cursor(loaded.text).move_to(loaded.text.size());
        loaded.decoding_error.emplace(error_kind::encoding, end, detail::transcoding_fault(loaded.saved_as, outcome));
    }
    return loaded;
}

/// Reads to the end of a stream, which should be in binary mode, and decodes it like `load_bytes`.
inline loaded_text load_stream(std::FILE* stream, encoding assumed = encoding::utf8) {
    errno = 0;
    std::string bytes =
        detail::read_all([stream](char* buffer, std::size_t size) { return std::fread(buffer, 1, size, stream); });
    if (std::ferror(stream) != 0) return {.read_error = detail::read_error_code(errno)};
    return load_bytes(std::move(bytes), assumed);
}

/// The same for a `std::istream`. One that has already failed, such as a file that did not open, is a read error.
/// Reaching the end throws nothing, whichever `exceptions` the stream has.
template <class Stream>
    requires requires(Stream& stream, char* buffer) { stream.read(buffer, 1).gcount(), stream.bad(); }
loaded_text load_stream(Stream& stream, encoding assumed = encoding::utf8) {
    if (stream.fail()) return {.read_error = detail::read_error_code(EIO)};
    errno = 0;
    std::string bytes = detail::read_without_throwing_at_end(stream);
    if (stream.bad()) return {.read_error = detail::read_error_code(errno)};
    return load_bytes(std::move(bytes), assumed);
}

namespace detail {

template <class Char> loaded_text load_named_file(const std::basic_string<Char>& path, encoding assumed) {
    if (path.find(Char{}) != path.npos) return {.read_error = read_error_code(EINVAL)};
    const input_file file(path);
    if (file.stream == nullptr) return {.read_error = read_error_code(errno)};
    return load_stream(file.stream, assumed);
}

/// UTF-8 never holds this byte.
inline constexpr char no_character = '\xFF';

/// Units of 16 bits are UTF-16, and wider ones UTF-32.
template <class Unit> std::string encode_units(std::basic_string_view<Unit> units) {
    std::string text;
    text.reserve(units.size());
    for (std::size_t at = 0; at < units.size(); ++at) {
        auto code = static_cast<char32_t>(units[at]);
        if (sizeof(Unit) == 2 && is_surrogate(code) && code < first_low_surrogate && at + 1 < units.size()) {
            const auto low = static_cast<char32_t>(units[at + 1]);
            if (is_surrogate(low) && low >= first_low_surrogate) {
                code = 0x10000 + ((code - first_surrogate) << 10) + (low - first_low_surrogate);
                ++at;
            }
        }
        char encoded[4] = {no_character};
        const int size = code > last_code_point ? 1 : encode_utf8(code, encoded);
        text.append(encoded, static_cast<std::size_t>(size));
    }
    return text;
}

} // namespace detail

/// Converts UTF-16 or UTF-32 text for a parser. A lone surrogate, or another value that is no character, becomes
/// invalid UTF-8, which the parser reports in its place.
[[nodiscard]] inline std::string utf8_from_wide(std::wstring_view text) { return detail::encode_units(text); }
[[nodiscard]] inline std::string utf8_from_wide(std::u16string_view text) { return detail::encode_units(text); }
[[nodiscard]] inline std::string utf8_from_wide(std::u32string_view text) { return detail::encode_units(text); }

/// Reads a whole file, and decodes it like `load_bytes`. On Windows, `path` is in the program's code page.
inline loaded_text load_file(const std::string& path, encoding assumed = encoding::utf8) {
    return detail::load_named_file(path, assumed);
}

/// The same for a `std::filesystem::path`, which can name every file on Windows too.
template <detail::filesystem_path Path> loaded_text load_file(const Path& path, encoding assumed = encoding::utf8) {
    return detail::load_named_file(path.native(), assumed);
}

} // namespace augur

AUGUR_END_HEADER
