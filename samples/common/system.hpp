// Makes Windows look to the samples like other systems: arguments and file names are UTF-8, and streams carry bytes.
#pragma once

#include <cstdio>
#include <string>

#if defined(_WIN32)

#include <cstddef>
#include <cstdlib>
#include <filesystem>
#include <vector>

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <shellapi.h>

namespace sample {

inline std::string as_utf8(const std::wstring& wide) {
    const int size = static_cast<int>(wide.size());
    std::string text(3 * wide.size(), '\0');
    const int room = static_cast<int>(text.size());
    const int used = WideCharToMultiByte(CP_UTF8, 0, wide.data(), size, text.data(), room, nullptr, nullptr);
    text.resize(static_cast<std::size_t>(used));
    return text;
}

inline std::filesystem::path path_named(const std::string& name) { return std::u8string(name.begin(), name.end()); }

inline std::FILE* open_file(const std::string& name, const std::string& mode) {
    return _wfopen(path_named(name).c_str(), path_named(mode).c_str());
}

/// Those that `main` is given have lost every character that the code page lacks.
inline void use_utf8_arguments(int& argc, char**& argv) {
    static std::vector<std::string> words;
    static std::vector<char*> pointers;
    int count = 0;
    wchar_t** const wide = CommandLineToArgvW(GetCommandLineW(), &count);
    if (wide == nullptr) return;
    for (int i = 0; i < count; ++i) words.push_back(as_utf8(wide[i]));
    LocalFree(wide);
    for (std::string& word : words) pointers.push_back(word.data());
    pointers.push_back(nullptr);
    argc = count;
    argv = pointers.data();
}

/// The console outlives the program, so it gets its code page back.
inline void use_utf8_console() {
    static const UINT code_page = GetConsoleOutputCP();
    if (SetConsoleOutputCP(CP_UTF8) == 0) return;
    std::atexit([] {
        std::fflush(nullptr);
        SetConsoleOutputCP(code_page);
    });
}

/// Call this once, before any input or output.
inline void prepare_process(int& argc, char**& argv) {
    // In text mode CRLF would lose its CR, and the byte 1A would end the input.
    for (std::FILE* const stream : {stdin, stdout, stderr}) _setmode(_fileno(stream), _O_BINARY);
    use_utf8_console();
    use_utf8_arguments(argc, argv);
}

} // namespace sample

#else

namespace sample {

inline std::string path_named(const std::string& name) { return name; }

inline std::FILE* open_file(const std::string& name, const std::string& mode) {
    return std::fopen(name.c_str(), mode.c_str());
}

inline void prepare_process(int& /*argc*/, char**& /*argv*/) {}

} // namespace sample

#endif
