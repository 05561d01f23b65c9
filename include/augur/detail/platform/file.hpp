// Opens files and reads streams to their end.
#pragma once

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
    input_file(const input_file&) = delete;
    input_file& operator=(const input_file&) = delete;
    ~input_file() {
        if (stream != nullptr) std::fclose(stream);
    }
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

} // namespace augur::detail
