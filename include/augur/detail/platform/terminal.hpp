// Asks the system whether a stream is a terminal that shows colours.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <cstdint>
#include <cstdio>

// The system's functions are declared here, as its headers would bring their macros into users' code.
#if defined(_WIN32) && (AUGUR_GNU_EXTENSIONS || AUGUR_MSVC_EXTENSIONS)

// These repeat the declarations of <io.h> and <windows.h> exactly, so those may come before or after.
extern "C" {
#if defined(_ACRTIMP)
_ACRTIMP std::intptr_t __cdecl _get_osfhandle(int);
#else
_CRTIMP std::intptr_t __cdecl _get_osfhandle(int);
#endif
__declspec(dllimport) int __stdcall GetConsoleMode(void*, unsigned long*);
__declspec(dllimport) int __stdcall SetConsoleMode(void*, unsigned long);
}

namespace augur::detail {

/// A console takes escape sequences only once it has been asked to, which this does.
inline bool is_terminal_stream(std::FILE* stream) {
    constexpr unsigned long virtual_terminal_processing = 4;
    const int descriptor = _fileno(stream);
    if (descriptor < 0) return false;
    void* const handle = reinterpret_cast<void*>(_get_osfhandle(descriptor));
    unsigned long mode = 0;
    if (GetConsoleMode(handle, &mode) == 0) return false;
    return (mode & virtual_terminal_processing) != 0 || SetConsoleMode(handle, mode | virtual_terminal_processing) != 0;
}

} // namespace augur::detail

#elif AUGUR_GNU_EXTENSIONS && __has_include(<unistd.h>)

namespace augur::detail {

// C libraries differ on `noexcept`, so only under names of their own do these agree with each <unistd.h>.
int system_fileno(std::FILE* stream) noexcept __asm__(AUGUR_EXPAND_AND_QUOTE(__USER_LABEL_PREFIX__) "fileno");
int system_isatty(int descriptor) noexcept __asm__(AUGUR_EXPAND_AND_QUOTE(__USER_LABEL_PREFIX__) "isatty");

inline bool is_terminal_stream(std::FILE* stream) { return system_isatty(system_fileno(stream)) != 0; }

} // namespace augur::detail

#else

namespace augur::detail {

inline bool is_terminal_stream(std::FILE* /*stream*/) { return false; }

} // namespace augur::detail

#endif
