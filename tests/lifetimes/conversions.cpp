// The conversions that the library makes change no number in silence.
#pragma GCC diagnostic ignored "-Wconversion" // an action below takes a narrower parameter on purpose

#include "helpers/catch.hpp"

#include <augur/augur.hpp>
#include <augur/recover.hpp>

#include <cmath>
#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace {

using namespace augur::dsl;

constexpr auto digits = token<"number", "-?[0-9][0-9.e]*">;
constexpr auto wide = digits.map(as<long long>);
constexpr auto real = digits.map(as<double>);
constexpr auto word = token<"word", "[A-Z]+">;

struct setting {
    std::string name;
    std::optional<int> amount;
};

constexpr rule<"int", int> whole;
constexpr rule<"chain", int> chain;
constexpr rule<"unsigned", unsigned> natural;
constexpr rule<"double", double> exact;
constexpr rule<"float", float> single;
constexpr rule<"optional", std::optional<int>> maybe;
constexpr rule<"variant", std::variant<std::optional<int>, std::string>> either;
constexpr rule<"member", setting> member;
constexpr rule<"vector", std::vector<int>> items;
constexpr rule<"map", std::map<std::string, int>> table;
constexpr rule<"table", int> sum;
constexpr rule<"nested", int> nested;
constexpr rule<"pair", std::pair<int, unsigned>> two;
constexpr rule<"total", unsigned char> total;

// clang-format off
constexpr auto g = grammar(
    rule<"any">() = "i" >> whole | "u" >> natural | "d" >> exact | "f" >> single | "o" >> maybe | "v" >> either
                  | "m" >> member | "l" >> items | "t" >> table | "s" >> total | "r" >> chain
                  | "x" >> sum | "n" >> nested | "w" >> two
                  | "c" >> wide.map(construct<int>) | "p" >> wide.map([](int value) { return value; }),
    whole = wide | "(" >> whole >> ")",
    chain = (chain >> "*" >> whole).map(std::multiplies<long long>{}) | whole,
    natural = whole, exact = wide, single = real, maybe = -wide, either = wide,
    sum = operator_table(whole, infix_left(lit("+").map(std::plus<long long>{}))),
    nested = "=" >> ("#" >> wide | whole) >> "!",
    member = word >> wide, two = wide >> wide,
    items = (wide % ",").into<std::vector<int>>(),
    table = (*(word >> wide)).into<std::map<std::string, int>>(),
    total = (+whole).fold(static_cast<unsigned char>(0), std::plus{}),
    skip<" +">);
// clang-format on

/// "ok", or the offset and the reason of a range error, on which both engines have to agree.
std::string outcome(std::string_view text) {
    const auto parsed = augur::parse<g>(text);
    const auto recovered = augur::parse_recovering<g>(text);
    REQUIRE(recovered.errors().size() == (parsed ? 0U : 1U));
    if (parsed) return "ok";
    const augur::parse_error& error = parsed.error();
    CHECK((error.kind() == augur::error_kind::range && recovered.errors()[0].kind() == error.kind()));
    CHECK((recovered.errors()[0].offset() == error.offset() && recovered.errors()[0].reason() == error.reason()));
    return std::to_string(error.offset()) + ": " + std::string(error.reason());
}

TEST_CASE("a number that does not fit is a range error at its expression") {
    const std::string no_int = " is out of range: the value must be from -2147483648 to 2147483647";
    for (const std::string lead : {"i ", "o ", "v ", "c ", "p ", "l "}) {
        CHECK(outcome(lead + "2147483647") == "ok");
        CHECK(outcome(lead + "-2147483648") == "ok");
        CHECK(outcome(lead + "5000000000") == "2: 5000000000" + no_int);
        CHECK(outcome(lead + "-2147483649") == "2: -2147483649" + no_int);
    }
    CHECK(outcome("o") == "ok");
    CHECK(outcome("i (( 5000000000 ))") == "5: 5000000000" + no_int);
    CHECK(outcome("m A 1") == "ok");
    CHECK(outcome("m A 5000000000") == "2: 5000000000" + no_int);
    CHECK(outcome("l 1, 2, 5000000000, 3") == "8: 5000000000" + no_int);
    CHECK(outcome("t A 1 B 5000000000") == "6: 5000000000" + no_int);
    CHECK(outcome("r 2 * 50000 * 50000") == "2: 5000000000" + no_int);
    CHECK(outcome("x 2147483646 + 1 + 1") == "2: 2147483648" + no_int);
    CHECK(outcome("n = # 5000000000 !") == "4: 5000000000" + no_int);
    CHECK(outcome("w -1 4294967295") == "ok");
    CHECK(outcome("w 4294967295 1") == "2: 4294967295" + no_int);
    CHECK(outcome("u -1") == "2: -1 is out of range: the value must be from 0 to 4294967295");
    CHECK(outcome("s 200 55") == "ok");
    CHECK(outcome("s 200 56") == "6: 256 is out of range: the value must be from 0 to 255");
    CHECK(outcome("d 9007199254740992") == "ok");
    CHECK(outcome("d 9007199254740993") == "2: 9007199254740993 cannot be held exactly by a double");
    CHECK(outcome("f 0.1") == "ok");
    CHECK(outcome("f 3.4028235e38") == "ok");
    CHECK(outcome("f -3.4028236e38") == "2: the number is out of range for a float");
}

constexpr auto narrow = grammar(whole = wide);
static_assert(augur::parse<narrow>("7").value() == 7);
static_assert(augur::parse<narrow>("5000000000").error().kind() == augur::error_kind::range);

constexpr auto widening = grammar(exact = digits.map(as<int>));
static_assert(!augur::detail::written_grammar<widening>.features.positions, "a lossless conversion costs nothing");

template <class To, class From> void compare_with_in_range() {
    for (int bit = 0; bit < 64; ++bit) {
        for (const unsigned long long near : {(1ULL << bit) - 1, 1ULL << bit, (1ULL << bit) + 1}) {
            for (const auto value : {static_cast<From>(near), static_cast<From>(0 - near)})
                REQUIRE(augur::detail::number_fits<To>(value) == std::in_range<To>(value));
        }
    }
}

template <class... Types> void compare_all_pairs() {
    const auto from = []<class From>(From) { (compare_with_in_range<Types, From>(), ...); };
    (from(Types{}), ...);
}

TEST_CASE("integers fit where the standard library says so") {
    compare_all_pairs<signed char, unsigned char, int, unsigned, long long, unsigned long long>();
}

TEST_CASE("the edges of floating conversions") {
    using augur::detail::number_fits;
    CHECK((!number_fits<double>(std::numeric_limits<long long>::max()) && !number_fits<float>(16777217)));
    CHECK((number_fits<double>(std::numeric_limits<long long>::min()) && number_fits<float>(16777218)));
    CHECK((number_fits<int>(-2147483648.0) && !number_fits<int>(2147483648.0) && !number_fits<int>(2.5)));
    CHECK((!number_fits<int>(std::nan("")) && number_fits<float>(std::nan("")) && number_fits<float>(HUGE_VAL)));
    CHECK((number_fits<bool>(1) && !number_fits<bool>(2) && !number_fits<bool>(-1)));
}

} // namespace
