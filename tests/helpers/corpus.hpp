// Where tests find outside data, the source tree and the built samples.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

// The build also defines AUGUR_SOURCE_DIR and AUGUR_SAMPLES_DIR as string literals.
#ifndef AUGUR_CORPUS_DIR
#define AUGUR_CORPUS_DIR ""
#endif

namespace augur::test {

/// The path of `part` (such as "json") in the corpus, or an empty path if it is absent.
/// The environment variable AUGUR_CORPUS_DIR overrides the CMake option of that name.
inline std::filesystem::path corpus_path(std::string_view part) {
    const char* const variable = std::getenv("AUGUR_CORPUS_DIR");
    const std::filesystem::path root = variable != nullptr ? variable : AUGUR_CORPUS_DIR;
    return !root.empty() && exists(root / part) ? root / part : std::filesystem::path();
}

/// The files below `part` that have the extension (such as ".json"), sorted. Empty without the corpus.
inline std::vector<std::filesystem::path> corpus_files(std::string_view part, std::string_view extension) {
    std::vector<std::filesystem::path> files;
    const std::filesystem::path directory = corpus_path(part);
    if (directory.empty()) return files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(directory))
        if (entry.is_regular_file() && entry.path().extension() == extension) files.push_back(entry.path());
    std::sort(files.begin(), files.end());
    return files;
}

/// The bytes of a file. Throws if it cannot be opened.
inline std::string read_file(const std::filesystem::path& path) {
    const std::ifstream file(path, std::ios::binary);
    if (!file) throw std::runtime_error("cannot read " + path.string());
    std::ostringstream bytes;
    bytes << file.rdbuf();
    return bytes.str();
}

} // namespace augur::test
