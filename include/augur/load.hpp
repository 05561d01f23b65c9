// Reads a file or a stream as UTF-8 text, whichever way it was saved.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/error/line_cursor.hpp>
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
    } else if (const auto outcome = detail::transcode(bytes, loaded.saved_as, loaded.text);
               outcome != detail::transcoding::complete) {
        loaded.decoding_error.emplace(
            error_kind::encoding, detail::line_cursor(loaded.text).move_to(loaded.text.size()),
            reject("the input is not valid ", encoding_name(loaded.saved_as),
                   outcome == detail::transcoding::truncated
                       ? ": it ends inside a character, so it is probably truncated; get a complete copy"
                       : ": it holds a lone surrogate or another value that is no character; remove or replace it"));
    }
    return loaded;
}

namespace detail {

inline constexpr std::size_t load_block_size = 1 << 16;

inline loaded_text read_failure(int number) {
    return {.read_error = {number != 0 ? number : EIO, std::generic_category()}};
}

/// `read(buffer, size)` returns how many bytes it stored, and fewer than `size` only at the end.
template <class Read> std::string read_all(const Read& read) {
    std::string bytes;
    for (std::size_t size = 0; size == bytes.size();) {
        bytes.resize(size + load_block_size);
        const std::size_t count = read(bytes.data() + size, load_block_size);
        size += load_block_size;
        bytes.resize(size - load_block_size + count);
    }
    return bytes;
}

} // namespace detail

/// Reads to the end of a stream, which should be in binary mode, and decodes it like `load_bytes`.
inline loaded_text load_stream(std::FILE* stream, encoding assumed = encoding::utf8) {
    errno = 0;
    std::string bytes =
        detail::read_all([stream](char* buffer, std::size_t size) { return std::fread(buffer, 1, size, stream); });
    return std::ferror(stream) != 0 ? detail::read_failure(errno) : load_bytes(std::move(bytes), assumed);
}

/// The same for a `std::istream`. One that has already failed, such as a file that did not open, is a read error.
template <class Stream>
    requires requires(Stream& stream, char* buffer) { stream.read(buffer, 1).gcount(), stream.bad(); }
loaded_text load_stream(Stream& stream, encoding assumed = encoding::utf8) {
    if (stream.fail()) return detail::read_failure(EIO);
    errno = 0;
    std::string bytes = detail::read_all([&stream](char* buffer, std::size_t size) {
        return static_cast<std::size_t>(stream.read(buffer, static_cast<std::ptrdiff_t>(size)).gcount());
    });
    return stream.bad() ? detail::read_failure(errno) : load_bytes(std::move(bytes), assumed);
}

/// Reads a whole file, and decodes it like `load_bytes`.
inline loaded_text load_file(const std::string& path, encoding assumed = encoding::utf8) {
    if (path.find('\0') != std::string::npos) return detail::read_failure(EINVAL);
    struct open_file {
        std::FILE* stream;
        ~open_file() {
            if (stream != nullptr) std::fclose(stream);
        }
    } const file{std::fopen(path.c_str(), "rb")};
    return file.stream == nullptr ? detail::read_failure(errno) : load_stream(file.stream, assumed);
}

} // namespace augur

AUGUR_END_HEADER
