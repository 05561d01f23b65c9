// How a fuzz target states what must hold.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string_view>

namespace augur::fuzz {

/// Aborts, so that libFuzzer keeps the input.
inline void require(bool holds, const char* claim) {
    if (holds) return;
    std::fprintf(stderr, "does not hold: %s\n", claim);
    std::abort();
}

inline void require_same(std::string_view one, std::string_view other, const char* claim) {
    if (one == other) return;
    for (const std::string_view text : {one, other}) {
        std::fwrite(text.data(), 1, text.size(), stderr);
        std::fputs("\n----\n", stderr);
    }
    require(false, claim);
}

/// Each target defines this. Nothing follows the input in memory, so a sanitizer sees a read past its end.
void test_input(std::string_view input);

} // namespace augur::fuzz
