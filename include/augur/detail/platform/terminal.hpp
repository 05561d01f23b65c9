// Asks the system whether a stream is a terminal.
#pragma once

#include <cstdio>

#if defined(_WIN32)
#include <io.h>
#elif __has_include(<unistd.h>)
#include <unistd.h>
#endif

namespace augur::detail {

inline bool is_terminal_stream([[maybe_unused]] std::FILE* stream) {
#if defined(_WIN32)
    return _isatty(_fileno(stream)) != 0;
#elif __has_include(<unistd.h>)
    return isatty(fileno(stream)) != 0;
#else
    return false;
#endif
}

} // namespace augur::detail
