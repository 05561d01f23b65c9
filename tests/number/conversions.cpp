// Number conversion, against the C library and against values that are known by construction.
#include "helpers/catch.hpp"

#include <augur/detail/number/parse.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <random>
#include <string>
#include <vector>

namespace {

using namespace augur::detail;
using enum number_status;
template <class T> using limits = std::numeric_limits<T>;

template <class T, class... Base> constexpr bool gives(std::string_view text, T expected, Base... base) {
    T value = 7;
    return parse_number(text, value, base...) == ok && value == expected;
}

template <class T, class... Base> constexpr bool fails(std::string_view text, number_status status, Base... base) {
    T value = 7;
    return parse_number(text, value, base...) == status && value == 7;
}

static_assert(gives("0", 0) && gives("+12", 12) && gives("-12", -12) && gives("-0", 0U));
static_assert(gives("0000000000000000000000000000000000000000042", 42));
static_assert(gives<signed char>("-128", -128) && fails<signed char>("128", out_of_range));
static_assert(gives("65", 'A') && gives("65535", u'\xffff') && fails<char16_t>("65536", out_of_range));
static_assert(fails<unsigned>("-1", out_of_range) && fails<int>("99999999999999999999x", malformed));
static_assert(gives("-0xFf", -255, 16) && gives("0o17", 15, 8) && gives("0B101", 5, 2) && gives("zZ", 1295, 36));
static_assert(gives("0b1", 0xb1, 16) && fails<int>("0x", malformed, 16) && fails<int>("0x1", malformed, 8));
static_assert(fails<int>("0x-1", malformed, 16) && fails<int>("2", malformed, 2));
static_assert(fails<int>("0", malformed, 1) && fails<int>("0", malformed, 37));
#if defined(__SIZEOF_INT128__) && !defined(AUGUR_NO_EXTENSIONS)
static_assert(gives("340282366920938463463374607431768211455", ~widest_unsigned(0)));
static_assert(fails<widest_unsigned>("340282366920938463463374607431768211456", out_of_range));
static_assert(gives("-170141183460469231731687303715884105728", widest_signed(widest_unsigned(1) << 127)));
static_assert(fails<widest_signed>("170141183460469231731687303715884105728", out_of_range));
#endif

static_assert(gives("0.1", 0.1) && gives("0.1", 0.1F) && gives("0.1", 0.1L) && gives("-.5", -0.5) && gives("5.", 5.0));
static_assert(gives("-65.613616999999977", -65.613616999999977) && gives("1E23", 1e23));
static_assert(gives("9007199254740993", 9007199254740992.0) && gives("9007199254740995", 9007199254740996.0));
static_assert(gives("9007199254740993.000000000000000000001", 9007199254740994.0));
static_assert(gives("1.7976931348623158e308", limits<double>::max()));
static_assert(fails<double>("1.7976931348623159e308", out_of_range) && fails<float>("3.4028236e38", out_of_range));
static_assert(gives("2.4703282292062328e-324", limits<double>::denorm_min()) && gives("2.4703282292062327e-324", 0.0));
static_assert(gives("1e-45", limits<float>::denorm_min()) && gives("0x1.8p1", 3.0) && gives("0X.8", 0.5F));
static_assert(gives("-Infinity", -limits<double>::infinity()) && gives("inf", limits<float>::infinity()));
static_assert(fails<double>("1e999", out_of_range) && fails<double>("1e99999999999999999999999", out_of_range));
static_assert(gives("1e-99999999999999999999999", 0.0) && gives("0e99999999999999999999999", 0.0));
static_assert(fails<double>("0x1p99999999999999999999", out_of_range) && gives("0x1p-99999999999999999999", 0.0));
#if __LDBL_MAX_EXP__ == 16384
static_assert(gives("1.1e4932", 1.1e4932L) && gives("1e-4940", 1e-4940L));
#endif

template <class T> T by_c_library(const std::string& text) {
    if constexpr (std::is_same_v<T, float>)
        return std::strtof(text.c_str(), nullptr);
    else if constexpr (std::is_same_v<T, double>)
        return std::strtod(text.c_str(), nullptr);
    else
        return std::strtold(text.c_str(), nullptr);
}

/// Checks the public function and the big-integer path. The text has no sign and no terminator.
template <class T> void require_value(const std::string& text, T expected) {
    const std::vector<char> bytes(text.begin(), text.end());
    const std::string_view view(bytes.data(), bytes.size());
    T exact = 0;
    const number_status status = convert_exactly(view, exact);
    const bool right = std::isinf(expected) ? status == out_of_range && fails<T>(view, out_of_range)
                                            : status == ok && exact == expected && gives(view, expected);
    if (!right) FAIL("wrong conversion of " << text.substr(0, 2000));
}

template <class T> void compare_with_c_library(const std::string& text) { require_value(text, by_c_library<T>(text)); }

struct dice {
    std::mt19937_64 engine{2024};

    int between(int low, int high) { return low + int(engine() % unsigned(high - low + 1)); }

    std::string significand(int length, int radix) {
        std::string text;
        for (int i = 0; i < length; ++i) text += "0123456789abcdef"[between(0, radix - 1)];
        const int point = between(-1, length);
        return point < 0 ? text : text.insert(std::size_t(point), ".");
    }
};

template <class T> int last_bit_of(T value) {
    using format = float_format<T>;
    return std::max(value == 0 ? format::lowest_bit : std::ilogb(value) - format::precision + 1, format::lowest_bit);
}

/// The exact decimal digits of the point halfway between `low` and the number above it, as an integer and a power of
/// ten.
template <class T> std::pair<std::string, int> halfway_above(T low) {
    const int last_bit = last_bit_of(low);
    std::string digits(64, ' ');
    digits.resize(std::size_t(
        std::snprintf(digits.data(), digits.size(), "%.0Lf", static_cast<long double>(std::ldexp(low, -last_bit)))));
    const auto multiply_add = [&](std::uint64_t factor, std::uint64_t carry) {
        for (char* digit = digits.data() + digits.size(); digit-- != digits.data(); carry /= 10) {
            carry += factor * std::uint64_t(*digit - '0');
            *digit = char('0' + carry % 10);
        }
        if (carry != 0) digits.insert(0, std::to_string(carry));
    };
    multiply_add(2, 1);
    const int twos = last_bit - 1;
    for (int left = std::abs(twos); left > 0;) {
        std::uint64_t factor = 1;
        for (int i = 0; i < 24 && left > 0; ++i, --left) factor *= twos < 0 ? 5 : 2;
        multiply_add(factor, 0);
    }
    return {digits, std::min(twos, 0)};
}

template <class T> void check_around_halfway(T low) {
    const T high = std::nextafter(low, limits<T>::infinity());
    auto [digits, power] = halfway_above(low);
    const std::string exponent = "e" + std::to_string(power);
    const bool low_is_even = std::fmod(std::ldexp(low, -last_bit_of(low)), T(2)) == 0;
    require_value(digits + exponent, low_is_even ? low : high);
#if !defined(__MINGW32__) // whose library misrounds the tie above the smallest subnormal
    compare_with_c_library<T>(digits + exponent);
#endif
    require_value(digits + "." + std::string(900, '0') + "1" + exponent, high);
    for (std::size_t kept = 16; kept <= 20 && kept < digits.size(); ++kept)
        compare_with_c_library<T>(digits.substr(0, kept) + "e" + std::to_string(power + int(digits.size() - kept)));
    std::size_t last = digits.size() - 1;
    for (; digits[last] == '0'; --last) digits[last] = '9';
    --digits[last];
    require_value(digits + "." + std::string(900, '9') + exponent, low);
}

/// `high` times 2^32 plus `low`, which reaches past 64 bits where no type does.
struct wide_number {
    std::int64_t high;
    std::int64_t low;

    template <class T> wide_number(T value, int offset) {
        const std::conditional_t<std::is_signed_v<T>, std::int64_t, std::uint64_t> whole = value;
        low = std::int64_t(whole & 0xffffffff) + offset;
        high = std::int64_t(whole >> 32) + (low >> 32);
        low &= 0xffffffff;
    }

    [[nodiscard]] std::string spelled(int base) const {
        const bool negative = high < 0;
        std::int64_t upper = negative ? -high + (-low >> 32) : high;
        std::int64_t lower = negative ? -low & 0xffffffff : low;
        std::string text;
        do {
            lower += upper % base << 32;
            text.insert(text.begin(), "0123456789abcdefghijklmnopqrstuvwxyz"[lower % base]);
            upper /= base;
            lower /= base;
        } while (upper != 0 || lower != 0);
        return negative ? "-" + text : text;
    }
};

} // namespace

TEST_CASE("the tests' wide numbers pass the ends of 64 bits") {
    CHECK(wide_number(limits<std::uint64_t>::max(), 2).spelled(10) == "18446744073709551617");
    CHECK(wide_number(limits<std::int64_t>::min(), -1).spelled(10) == "-9223372036854775809");
    CHECK(wide_number(0U, -2).spelled(2) == "-10");
}

TEMPLATE_TEST_CASE("integers agree with from_chars in every base", "", std::int8_t, std::uint16_t, std::int32_t,
                   std::int64_t, std::uint64_t) {
    dice random;
    std::vector<wide_number> numbers;
    for (int offset = -2; offset <= 2; ++offset)
        for (const TestType edge : {limits<TestType>::min(), TestType(0), limits<TestType>::max()})
            numbers.emplace_back(edge, offset);
    for (int i = 0; i < 200; ++i) numbers.emplace_back(std::int64_t(random.engine()) >> random.between(0, 63), 0);
    for (const wide_number& number : numbers) {
        for (int base = 2; base <= 36; ++base) {
            const std::string text = number.spelled(base);
            TestType expected = 0;
            const bool fits = std::from_chars(text.data(), text.data() + text.size(), expected, base).ec == std::errc();
            CAPTURE(text, base);
            REQUIRE((fits ? gives(text, expected, base) : fails<TestType>(text, out_of_range, base)));
            if (base == 10) REQUIRE((fits ? gives(text, expected) : fails<TestType>(text, out_of_range)));
        }
    }
}

TEST_CASE("malformed numbers are refused") {
    for (const char* text : {"",
                             "-",
                             "+",
                             "--1",
                             "+-1",
                             " 1",
                             "1 ",
                             "1_0",
                             "1,5",
                             "\xb1",
                             ".",
                             "-.",
                             "e5",
                             ".e5",
                             "1e",
                             "1e+",
                             "1e1.5",
                             "1..",
                             "1.2.3",
                             "0x",
                             "0x.",
                             "0xp1",
                             "0x1p",
                             "0x1pa",
                             "1p3",
                             "1f",
                             "in",
                             "infinit",
                             "nan(1)",
                             "1e999x",
                             "0.1234567:",
                             "0.1234/678",
                             "0.123456789:1",
                             "0.123456\xb9"
                             "8"}) {
        CAPTURE(text);
        CHECK(fails<int>(text, malformed));
        CHECK(fails<unsigned>(text, malformed));
        CHECK(fails<float>(text, malformed));
        CHECK(fails<double>(text, malformed));
        CHECK(fails<long double>(text, malformed));
    }
    CHECK(fails<int>(std::string_view(), malformed));
    CHECK(fails<double>(std::string_view(), malformed));
}

TEMPLATE_TEST_CASE("zero and nan keep their sign", "", float, double, long double) {
    for (const char* text : {"-0", "-0.0e5", "-1e-9999", "-0x0p0", "-NaN"}) {
        TestType value = 1;
        REQUIRE(parse_number(text, value) == ok);
        CHECK(std::signbit(value));
        CHECK((text[1] == 'N' ? std::isnan(value) : value == 0));
    }
}

TEMPLATE_TEST_CASE("random floats agree with the C library", "", float, double, long double) {
    dice random;
    const auto exponent = [&](int limit) { return std::to_string(random.between(-limit, limit)); };
    for (int i = 0; i < 40000; ++i)
        compare_with_c_library<TestType>(random.significand(random.between(1, 21), 10) + "e" + exponent(40));
    for (int i = 0; i < 20000; ++i) compare_with_c_library<TestType>(random.significand(random.between(1, 21), 10));
    for (int i = 0; i < 700; ++i) {
        compare_with_c_library<TestType>(random.significand(random.between(1, 60), 10) + "e" +
                                         exponent(limits<TestType>::max_exponent10 + 60));
        compare_with_c_library<TestType>("0x" + random.significand(random.between(1, 35), 16) + "p" +
                                         exponent(limits<TestType>::max_exponent + 150));
    }
    SUCCEED();
}

TEMPLATE_TEST_CASE("halfway cases round to even and their neighbours do not", "", float, double, long double) {
    using format = float_format<TestType>;
    const TestType smallest = limits<TestType>::min();
    for (const TestType low :
         {TestType(0), limits<TestType>::denorm_min(), std::nextafter(smallest, TestType(0)), smallest,
          std::nextafter(2 * smallest, TestType(0)), TestType(1), limits<TestType>::max()})
        check_around_halfway(low);
    dice random;
    for (int i = 0; i < 600; ++i) {
        const int power =
            i % 30 == 0 ? random.between(format::lowest_bit, format::highest_bit) : random.between(-70, 100);
        check_around_halfway(std::ldexp(TestType(random.engine()), power - 64));
    }
    SUCCEED();
}

TEST_CASE("millions of digits take linear time") {
    const std::string zeros(3000000, '0');
    CHECK(gives("0." + zeros + "15e3000001", 1.5));
    CHECK(gives("15" + zeros + "e-3000001", 1.5L));
    CHECK(gives("9007199254740993." + zeros + "1", 9007199254740994.0));
    CHECK(gives("0x1.00000000000008" + zeros + "1", 0x1.0000000000001p0));
    CHECK(gives("1e" + zeros + "2", 100.0F));
    CHECK(gives(zeros + "1", 1));
    CHECK(fails<double>("1" + zeros, out_of_range));
    CHECK(fails<long>("1" + zeros, out_of_range));
}

TEST_CASE("the table of powers of ten is exact") {
    for (int power = -quick_power_limit; power <= quick_power_limit; ++power) {
        // entry <= 10^power * 2^shift < entry + 1, with both sides multiplied until they are whole.
        const std::uint64_t entry = power_of_ten_bits[power + quick_power_limit];
        const int twos = power + 63 - int(std::floor(power * std::log2(10.0)));
        const auto scaled = [](std::uint64_t number, int by_fives, int by_twos) {
            big_unsigned<400> big{};
            big.multiply_add(1, std::uint32_t(number >> 32));
            big.shift_left(32);
            big.multiply_add(1, std::uint32_t(number));
            big.multiply_by_power_of_five(std::max(by_fives, 0));
            big.shift_left(std::max(by_twos, 0));
            return big;
        };
        CHECK(!scaled(1, power, twos).is_below(scaled(entry, -power, -twos)));
        CHECK(scaled(1, power, twos).is_below(scaled(entry + 1, -power, -twos)));
    }
}
