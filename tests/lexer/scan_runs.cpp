// Byte tests, vector runs and UTF-8 checking against plain code, at every length and alignment.
#include "helpers/catch.hpp"

#include <augur/detail/lexer/scan/run.hpp>
#include <augur/detail/lexer/scan/run_utf8.hpp>

#include <memory>
#include <string>
#include <string_view>

using namespace augur::detail;

namespace {

/// Each pair of bytes is a range.
constexpr byte_set ranges(std::string_view pairs) {
    byte_set set;
    for (std::size_t i = 0; i < pairs.size(); i += 2)
        set.insert(static_cast<unsigned char>(pairs[i]), static_cast<unsigned char>(pairs[i + 1]));
    return set;
}

using skipper = const char* (*)(const char*, const char*);

/// Runs on a heap block that ends with the text, so that a sanitizer sees any read past it.
std::size_t skipped_bytes(skipper skip, std::string_view text, std::size_t alignment) {
    const std::unique_ptr<char[]> block(new char[alignment + text.size()]);
    char* const begin = block.get() + alignment;
    // A lead byte in front would change the answer of a scan that looked there.
    for (char* before = block.get(); before != begin; ++before) *before = '\xF0';
    return std::size_t(skip(begin, begin + text.copy(begin, text.size())) - begin);
}

void check_set(const byte_set& set, bool (*test)(unsigned), skipper skip) {
    std::string inside;
    std::string outside;
    for (unsigned byte = 0; byte < 256; ++byte) {
        if (test(byte) != set.contains(byte)) FAIL("the test of byte " << byte);
        (set.contains(byte) ? inside : outside) += static_cast<char>(byte);
    }
    std::string run;
    while (run.size() < 256) run += inside;
    CHECK(skipped_bytes(skip, run, 0) == run.size());
    for (const char stop : outside)
        for (const std::size_t length : {0U, 5U, 21U, 47U})
            if (skipped_bytes(skip, run.substr(0, length) + stop + run, 0) != length) FAIL("stop byte " << int{stop});
    for (std::size_t length = 0; length <= 100; ++length) {
        std::string text = run.substr(length, length);
        for (std::size_t alignment = 0; alignment < 32; ++alignment)
            if (skipped_bytes(skip, text, alignment) != length) FAIL("length " << length << " at " << alignment);
        for (std::size_t stop = length; stop-- > 0 && !outside.empty();) {
            text[stop] = outside[(length + stop) % outside.size()];
            if (skipped_bytes(skip, text, (length + stop) % 32) != stop) FAIL("stop " << stop << " of " << length);
        }
    }
}

template <set_argument... Sets> void check_sets() {
    (check_set(Sets.bytes(), in_set<Sets>, skip_run<Sets>), ...);
    (check_set(Sets.bytes(), in_set<Sets>, skip_run<Sets, 2>), ...);
}

/// The length of the valid code point at the front, or 0, from its value and not from byte ranges.
std::size_t valid_size(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text[0]);
    if (lead < 0x80) return 1;
    std::size_t size = 0;
    while ((lead << size & 0x80) != 0) ++size;
    if (size < 2 || size > 4 || size > text.size()) return 0;
    unsigned value = lead & (0x7FU >> size);
    for (const char byte : text.substr(1, size - 1)) {
        if ((byte & 0xC0) != 0x80) return 0;
        value = value * 64 + unsigned(byte & 0x3F);
    }
    constexpr unsigned least[] = {0, 0, 0x80, 0x800, 0x10000};
    return value >= least[size] && value <= 0x10FFFF && (value < 0xD800 || value > 0xDFFF) ? size : 0;
}

void check_text(const std::string& text, std::size_t alignment) {
    std::size_t expected = 0;
    while (expected < text.size() && text[expected] != '"') {
        const std::size_t size = valid_size(std::string_view(text).substr(expected));
        if (size == 0) break;
        expected += size;
    }
    const std::size_t found = skipped_bytes(skip_text<ranges("\x01!#\x7F")>, text, alignment);
    if (found != expected) FAIL("skipped " << found << " bytes, not " << expected << ", of " << text);
}

} // namespace

TEST_CASE("byte tests and runs agree with the set") {
    check_sets<ranges("aa"), ranges("09"), ranges("EEee"), ranges("\t\n\r\r  "), word_bytes, ranges("09AFaf"),
               ranges(" !#[]\x7F"), ranges("\x80\xFF"), ranges("\x70\x90"), ranges("\x01\xFE"), ranges("\xFF\xFF"),
               ~ranges("\n\n"), ~ranges("az"), ~ranges("\n\n\r\r,,"), ~ranges("\x01\xFF"), ~byte_set{},
               ranges("aacceegg"), ranges("aacceeggii"), ranges("aacceeggiikkmmooqqss"),
               ranges("aacceeggiikkmmooqqssuuww"), ~ranges("aacceeggiikkmmooqqssuuwy"),
               ranges("aacceeggiikkmmooqqssuuwwyy")>();
}

TEST_CASE("runs of names and of indentation agree with the set") {
    constexpr byte_set white_space = ranges("\t\n  ");
    check_set(word_bytes, in_set<word_bytes>, skip_name<word_bytes>);
    check_set(white_space, in_set<white_space>, skip_indentation<white_space>);
    check_set(ranges("  "), in_set<ranges("  ")>, skip_indentation<ranges("  ")>);
}

TEST_CASE("runs work in constant evaluation") {
    constexpr std::string_view text = "0123456789012345678901234567890123456789x";
    STATIC_REQUIRE(skip_run<ranges("09")>(text.data(), text.data() + text.size()) == text.data() + 40);
}

TEST_CASE("sets that have the same bits in different words are different sets") {
    CHECK(in_set<ranges("\"\"")>('"'));
    CHECK(in_set<ranges("bb")>('b'));
    CHECK(in_set<ranges("\xA2\xA2")>(0xA2));
}

TEST_CASE("text runs stop at every kind of invalid UTF-8, wherever it is") {
    const std::string_view endings[] = {"",
                                        "\"",
                                        "\x80",
                                        "\xBF",
                                        "\xC0\x80",
                                        "\xC1\xBF",
                                        "\xC3",
                                        "\xE2\x82",
                                        "\xF0\x9F\x98",
                                        "\xE0\x9F\xBF",
                                        "\xED\xA0\x80",
                                        "\xF0\x8F\xBF\xBF",
                                        "\xE2\"",
                                        "\xE2\x82\xC3",
                                        "\xFF",
                                        "\xF4\x90\x80\x80",
                                        "\xF5\x80\x80\x80",
                                        "\xF8\x88\x80\x80\x80"};
    for (const std::string_view filler : {"a", "é", "€", "😀"})
        for (std::size_t shift = 0; shift < filler.size(); ++shift)
            for (std::string front(shift, 'a'); front.size() < 80; front += filler)
                for (const std::string_view ending : endings) {
                    check_text(front + std::string(ending), 0);
                    check_text(front + std::string(ending) + std::string(40, 'z'), front.size() % 32);
                }
}

TEST_CASE("text runs judge every pair of leading bytes") {
    for (int lead = 0x80; lead < 0x100; ++lead)
        for (int second = 1; second < 0x100; ++second)
            for (std::size_t more = 0; more < 3; ++more) {
                std::string text(std::size_t(3 + (lead + second) % 34), 'a');
                text.append({static_cast<char>(lead), static_cast<char>(second)});
                check_text(text.append(more, '\xA5').append(40, 'z'), 0);
            }
}

TEST_CASE("every code point survives encoding and decoding") {
    int valid = 0;
    for (char32_t code_point = 0; code_point <= last_code_point; ++code_point) {
        char bytes[4];
        const int size = encode_utf8(code_point, bytes);
        const decoded read = decode_utf8(bytes, bytes + size);
        valid += int{read.size == size && read.code_point == code_point && !is_truncated_utf8(bytes, bytes + size) &&
                     is_truncated_utf8(bytes, bytes + size - 1) == (size > 1)};
    }
    CHECK(valid == 0x110000 - 0x800);
}
