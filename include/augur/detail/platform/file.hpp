// Opens files and reads streams to their end.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <cerrno>
#include <cstddef>
#include <cstdio>
#include <string>
#include <system_error>

namespace augur::detail {

/// The error for a value of `errno`, which a failed stream may have left at zero.
inline std::error_code read_error_code(int number) { return {number != 0 ? number : EIO, std::generic_category()}; }

/// A file that is open for reading, unless `stream` is null.
struct input_file {
    std::FILE* const stream;

    explicit input_file(const std::string& path) : stream(std::fopen(path.c_str(), "rb")) {}
#if defined(_WIN32)
    explicit input_file(const std::wstring& path) : stream(_wfopen(path.c_str(), L"rb")) {}
#endif
    input_file(const input_file&) = delete;
    input_file& operator=(const input_file&) = delete;
    ~input_file() {
        if (stream != nullptr) std::fclose(stream);
    }
};

/// `std::filesystem::path`, known by its members, as <filesystem> takes long to compile.
template <class Path>
concept filesystem_path = requires(const Path& path) {
    Path::preferred_separator;
    input_file(path.native());
};

/// `read(buffer, size)` returns how many bytes it stored, and fewer than `size` only at the end.
template <class Read> std::string read_all(const Read& read) {
    constexpr std::size_t block_size = 1 << 16;
    std::string bytes;
    while (true) {
        const std::size_t filled = bytes.size();
        bytes.resize(filled + block_size);
        const std::size_t count = read(bytes.data() + filled, block_size);
        bytes.resize(filled + count);
        if (count < block_size) return bytes;
    }
}

template <class Stream> std::string read_stream(Stream& stream) {
    return read_all([&stream](char* buffer, std::size_t size) {
        return static_cast<std::size_t>(stream.read(buffer, static_cast<std::ptrdiff_t>(size)).gcount());
    });
}

/// The last, short read sets `eofbit` and `failbit`. A stream that throws for those is left without them.
/// One that throws for `badbit` still does.
template <class Stream> std::string read_without_throwing_at_end(Stream& stream) {
    if constexpr (requires { stream.exceptions(Stream::goodbit); }) {
        const auto throwing = stream.exceptions();
        stream.exceptions(Stream::goodbit);
        std::string bytes = read_stream(stream);
        stream.clear(stream.rdstate() & ~(throwing & (Stream::eofbit | Stream::failbit)));
        stream.exceptions(throwing);
        return bytes;
    } else {
        return read_stream(stream);
    }
}

} // namespace augur::detail
