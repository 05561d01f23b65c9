// The examples of docs/binary.md.
#include <augur/augur.hpp>

#include <bit>
#include <cstdint>
#include <string_view>
#include <vector>

using namespace augur;
using namespace augur::dsl;
using namespace std::string_view_literals;

// clang-format off
namespace png {
struct chunk {
    std::string_view type;
    std::string_view data;
    std::uint32_t checksum;
};

constexpr auto u32 = binary_integer<std::uint32_t, std::endian::big>;
constexpr rule<"file", std::vector<chunk>> file;
constexpr auto g = grammar(
    file = "\x89PNG\r\n\x1A\n" >> +(u32.field(token<"type", "[A-Za-z]{4}">) >> u32).map(construct<chunk>),
    raw_bytes);

constexpr auto bytes = "\x89PNG\r\n\x1A\n" "\0\0\0\3tEXta\0b\1\2\3\4" "\0\0\0\0IEND\xAE\x42\x60\x82"sv;
static_assert(parse<g>(bytes).value()[0].data == "a\0b"sv);
static_assert(parse<g>(bytes).value()[1].checksum == 0xAE426082);
} // namespace png

namespace counts {
constexpr auto u8 = binary_integer<std::uint8_t>;
constexpr auto i16 = binary_integer<std::int16_t, std::endian::little>;
constexpr rule<"rows", std::vector<std::vector<std::int16_t>>> rows;
constexpr auto g = grammar(rows = u8.repeats(*u8.repeats(*i16)), raw_bytes);
static_assert(parse<g>("\2" "\0" "\2\1\0\xFF\xFF"sv).value()[1][1] == -1);
} // namespace counts
// clang-format on

int main() {
    const auto cut = parse<png::g>(png::bytes.substr(0, 18));
    const auto said = "a field of length 3 reaches past the end of the input, which has 2 bytes left"sv;
    return !cut && cut.error().message() == said ? 0 : 1;
}
