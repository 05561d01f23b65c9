// A recogniser for a microcontroller. The linker keeps only what `recognise` needs.
#include "calculator.hpp"

#include <cstddef>

extern "C" bool recognise(const char* text, std::size_t size) {
    return augur::matches<calculator::language>(std::string_view(text, size));
}
