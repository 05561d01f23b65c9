// How many random cases a property test tries.
#pragma once

#include <cstdlib>
#include <string>

namespace augur::test {

/// The environment variable AUGUR_RANDOM_SCALE multiplies it, for a long run.
inline unsigned random_count(unsigned usual) {
    const char* const scale = std::getenv("AUGUR_RANDOM_SCALE");
    return scale == nullptr ? usual : usual * static_cast<unsigned>(std::stoul(scale));
}

} // namespace augur::test
