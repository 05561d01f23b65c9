// Sums the integers of its argument. Of an error it reads only the offset.
#include <augur/augur.hpp>

#include <cstdio>
#include <functional>

using namespace augur::dsl;

constexpr auto number = token<"number", "[0-9]+">.map(as<int>);
constexpr rule<"sum", int> sum;
constexpr auto sums = grammar(sum = (sum >> "+" >> number).map(std::plus{}) | number, skip<" +">);

int main(int count, char** arguments) {
    if (count != 2) return 2;
    const auto parsed = augur::parse<sums>(arguments[1]);
    if (parsed)
        std::printf("%d\n", parsed.value());
    else
        std::printf("error at %zu\n", parsed.error().offset());
}
