// The second translation unit that uses the grammar.
#include "calculator.hpp"

int calculator::evaluate(std::string_view text) {
    const auto result = augur::parse<language>(text);
    return result ? result.value() : -1;
}

const void* calculator::language_address() { return &language; }
