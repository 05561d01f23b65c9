// Built with -ffast-math: a number is read rightly or refused. Values are compared as bits, which the flag leaves be.
#include <augur/detail/number/parse.hpp>

#include <bit>
#include <cstdint>
#include <cstdio>
#include <string_view>

using namespace augur::detail;

namespace {

int failures = 0;

void expect(const char* text, std::uint64_t bits, number_status wanted = number_status::ok) {
    const char* const volatile unknown = text;
    double value = 0;
    const number_status status = parse_number(std::string_view(unknown), value);
    if (status == wanted && (status != number_status::ok || std::bit_cast<std::uint64_t>(value) == bits)) return;
    std::printf("%s gives status %d and the value %a\n", text, static_cast<int>(status), value);
    ++failures;
}

} // namespace

int main() {
    constexpr number_status special = AUGUR_COMPILER_IS_CLANG ? number_status::out_of_range : number_status::ok;
    expect("inf", 0x7FF0000000000000, special);
    expect("-Infinity", 0xFFF0000000000000, special);
    expect("nan", 0x7FF8000000000000, special);
    expect("1e999", 0, number_status::out_of_range);
    expect("0.1", 0x3FB999999999999A);
    expect("-1.5", 0xBFF8000000000000);
    expect("0x1p-1022", 0x0010000000000000);
    expect("0x1.fffffffffffffp1023", 0x7FEFFFFFFFFFFFFF);
    return failures;
}
