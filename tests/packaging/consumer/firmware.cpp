// A recogniser for a microcontroller. The linker keeps only what `recognise` needs.
#include "calculator.hpp"

#include <cstddef>

namespace commands {
using namespace augur::dsl;
constexpr rule<"command"> command;
constexpr auto name = token<"name", "[a-z]+">;
constexpr auto language =
    grammar(command = keyword("set") >> lookahead<2>(name % ",") >> -lit(",") | name, skip<R"(/\*[^*]*\*/| +)">);
} // namespace commands

extern "C" bool recognise(const char* text, std::size_t size) {
    return augur::matches<calculator::language>(std::string_view(text, size)) ||
           augur::matches<commands::language>(std::string_view(text, size));
}
