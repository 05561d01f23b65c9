// Prints the library's version, a value and the column of an error.
#include "calculator.hpp"

#include <augur/version.hpp>

#include <cstdio>

// Names that the library's templates use too, which -Wshadow must not mind.
extern int value, count, size, input;

static_assert(augur::parse<calculator::language>("2 * (3 + 4) - 1").value() == 13);

int main() {
    const auto mistake = augur::parse<calculator::language>("1 + * 2");
    if (mistake || calculator::language_address() != &calculator::language) return 1;
    std::printf("%s %d %d\n", AUGUR_VERSION_STRING, calculator::evaluate("2 * (3 + 4) - 1"),
                static_cast<int>(mistake.error().column()));
}
