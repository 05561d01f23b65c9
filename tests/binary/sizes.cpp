// Fixed-width integers, fields and sized repetitions, against a reader that is written by hand.
#include "helpers/checks.hpp"
#include "helpers/driver.hpp"
#include "helpers/random_count.hpp"

#include <cstdint>
#include <random>

namespace augur::test {
namespace {

using namespace dsl;
using namespace std::string_view_literals;

constexpr auto u8 = binary_integer<std::uint8_t>;
constexpr auto u16 = binary_integer<std::uint16_t, std::endian::little>;
constexpr auto u64 = binary_integer<std::uint64_t>;

constexpr rule<"item", std::string> item;
constexpr auto joined = [](std::string all, const std::string& next) { return all.append(next); };

// clang-format off
constexpr auto items = grammar(
    item = lit("\0"sv) >> binary_integer<std::int8_t>.map([](int value) { return std::to_string(value) + ';'; })
         | "\1" >> u8.field().map([](std::string_view bytes) { return '<' + std::string(bytes) + '>'; })
         | "\2" >> u8.repeats((*item).fold([] { return std::string("["); }, joined)).map([](std::string all) { return all += ']'; })
         | "\3" >> u16.field(item).map([](const std::string& tag, std::string_view bytes) { return tag + '{' + std::string(bytes) + '}'; }),
    raw_bytes);
// clang-format on

struct by_hand {
    std::string_view rest;
    std::string value = {};

    bool take(std::size_t size, std::string_view& bytes) {
        if (size > rest.size()) return false;
        bytes = rest.substr(0, size);
        rest.remove_prefix(size);
        return true;
    }

    bool read_item() {
        std::string_view head;
        std::string_view bytes;
        if (!take(2, head) || static_cast<unsigned char>(head[0]) > 3) return false;
        std::size_t size = static_cast<unsigned char>(head[1]);
        if (head[0] == 0) {
            value += std::to_string(static_cast<int>(size) - (size > 127 ? 256 : 0)) + ';';
        } else if (head[0] == 2) {
            value += '[';
            for (; size > 0; --size)
                if (!read_item()) return false;
            value += ']';
        } else {
            if (head[0] == 3 && !(take(1, bytes) && read_item())) return false;
            if (head[0] == 3) size += std::size_t{256} * static_cast<unsigned char>(bytes[0]);
            if (!take(size, bytes)) return false;
            value += (head[0] == 1 ? '<' : '{') + std::string(bytes) + (head[0] == 1 ? '>' : '}');
        }
        return true;
    }
};

std::string random_item(std::mt19937& random, int depth) {
    const auto type = static_cast<char>(random() % (depth > 0 ? 4 : 2));
    const auto size = static_cast<char>(type == 0 ? random() : random() % 4);
    std::string text{type, size};
    if (type == 3) text += '\0' + random_item(random, depth - 1);
    for (int index = 0; type != 0 && index < size; ++index)
        text += type == 2 ? random_item(random, depth - 1) : std::string(1, static_cast<char>(random() % 5));
    return text;
}

constexpr rule<"wide", std::tuple<std::int16_t, std::uint32_t, std::int64_t>> wide;
constexpr auto widths =
    grammar(wide = binary_integer<std::int16_t> >> binary_integer<std::uint32_t, std::endian::little> >>
                   binary_integer<std::int64_t, std::endian::little>,
            raw_bytes);

constexpr rule<"r"> r;
constexpr auto huge = grammar(r = "f" >> u64.field() | "r" >> u64.repeats(*u8), raw_bytes);
constexpr auto tried = grammar(r = u8.repeats(*(backtrack("#" >> u8.field() >> "!") | "#" >> u16)), raw_bytes);
constexpr auto in_text = grammar(r = u8);
constexpr auto undecided = grammar(r = u8.field(-lit("x")), raw_bytes);
constexpr auto two_widths = grammar(r = u8 | u16, raw_bytes);
constexpr auto empty_items = grammar(r = u8.repeats(*-lit("x")), raw_bytes);

} // namespace

TEST_CASE("integers have their width, sign and byte order") {
    CHECK_BOTH(parse<widths>("\xFF\xFE\1\2\3\xF4\0\0\0\0\0\0\0\x80"sv).value() ==
               std::tuple<std::int16_t, std::uint32_t, std::int64_t>{-2, 0xF4030201, INT64_MIN});
    CHECK(fails_at<widths>("\xFF\xFE\1\2\3", 2));
}

TEST_CASE("nested fields and counts read as by hand, in every mode") {
    std::mt19937 random(1); // NOLINT(cert-msc*, bugprone-random-generator-seed)
    unsigned refused = 0;
    for (unsigned round = 0; round < random_count(300); ++round) {
        std::string text = random_item(random, 3);
        if (round % 2 == 0) text[random() % text.size()] = static_cast<char>(random() % 6);
        if (round % 6 == 1) text.resize(random() % text.size());
        CAPTURE(round, text);
        by_hand reference{text};
        const bool is_valid = reference.read_item() && reference.rest.empty();
        const auto parsed = parse<items>(text);
        REQUIRE(static_cast<bool>(parsed) == is_valid);
        REQUIRE(matches<items>(text) == is_valid);
        const auto recovered = parse_recovering<items>(text);
        if (is_valid) REQUIRE((parsed.value() == reference.value && recovered.value() == reference.value));
        refused += is_valid ? 0 : 1;
        check_modes_agree(text, parsed ? "" : summary(parsed.error()), make_tree<items>(text), recover<items>(text),
                          [&](std::size_t size) {
                              stream<items> parser;
                              return feed(parser, text, size);
                          });
    }
    CHECK(refused > 60);
}

TEST_CASE("a size past the end is an error, and costs no more than the input") {
    CHECK(parse<huge>("f\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFFxy").error().message() ==
          "a field of length 281474976710655 or more reaches past the end of the input, which has 2 bytes left");
    CHECK_BOTH(fails_at<huge>("f\0\0\0\0\0\0\0\2x"sv, 9, error_kind::rejected));
    CHECK_BOTH(fails_at<huge>("r\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFFxy", 11));
    CHECK(recover<huge>("r\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFFxy").errors().size() == 1);
    for (const std::size_t size : {1U, 100U}) {
        stream<huge> parser({.max_token_size = 16});
        CHECK(feed(parser, std::string("f\0\0\0\0\0\0\0\x20"sv) + times("x", 32), size).error.find("max_token_size") !=
              std::string::npos);
    }
}

TEST_CASE("a trial may meet a field that is too long, and leaves the count around it alone") {
    constexpr std::string_view text = "\3#\1x!#\x7Fy#\0!"sv;
    CHECK_BOTH(matches<tried>(text) && !matches<tried>(text.substr(0, 8)));
    CHECK(make_tree<tried>(text));
}

TEST_CASE("binary terminals are refused where they cannot work") {
    STATIC_REQUIRE(detail::verdict<in_text>.kind == detail::fault_kind::needs_raw_bytes);
    STATIC_REQUIRE(detail::verdict<undecided>.kind == detail::fault_kind::field_in_decision);
    STATIC_REQUIRE(detail::explanation_of<in_text>.view().ends_with("Fix: add `raw_bytes` to the grammar."));
    STATIC_REQUIRE(detail::explanation_of<undecided>.view().starts_with("a decision would have to look at a field"));
    STATIC_REQUIRE(detail::verdict<two_widths>.kind == detail::fault_kind::token_tie);
    STATIC_REQUIRE(detail::verdict<empty_items>.kind == detail::fault_kind::nullable_loop);
}

} // namespace augur::test
