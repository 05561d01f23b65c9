// A caller into which g++ can inline nothing. It compiles only while no public function forces its inlining.
#include <augur/augur.hpp>

#include <cstddef>
#include <string_view>

using namespace augur::dsl;

constexpr rule<"number", std::size_t> number;
constexpr auto numbers = grammar(number = token<"digits", "[0-9]+">.map(as<std::size_t>));

#if defined(__x86_64__)
[[gnu::target("arch=haswell")]]
#endif
std::size_t value_or_offset(std::string_view text) {
    const auto parsed = augur::parse<numbers>(text);
    return parsed ? parsed.value() : parsed.error().offset();
}
