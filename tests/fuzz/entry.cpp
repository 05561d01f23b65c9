// The function that libFuzzer calls.
#include "fuzz/require.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    augur::fuzz::test_input({reinterpret_cast<const char*>(data), size});
    return 0;
}
