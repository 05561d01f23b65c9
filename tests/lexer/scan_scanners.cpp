// The interpreter's outcomes, direct-coded scanners against it, and linear time for both.
#include "helpers/catch.hpp"
#include "helpers/patterns.hpp"

#include <augur/detail/lexer/scan/direct.hpp>

#include <initializer_list>

using namespace augur::detail;
using namespace augur::test;

namespace {

using scanner = bool (*)(const char*&, const char*);
using guarded_scanner = bool (*)(const char*&, const char*, scan_memory&);

struct scanners {
    const automaton& machine;
    scanner first_byte_known;
    guarded_scanner guarded;
};

template <augur::fixed_string Pattern, bool RawBytes = false> scanners scanners_of() {
    constexpr const automaton& machine = constant_pattern<Pattern, RawBytes>;
    return {compact<machine>, scan_direct<machine, run_hint::token, true>,
            scan_direct<machine, run_hint::blank, false>};
}

/// Scans from every offset of texts that are made of the pieces.
void compare(const scanners& direct, std::initializer_list<std::string_view> pieces) {
    constexpr std::string_view strangers[] = {"\xFF", "\xE2\x82", "\x80", "\xED\xA0\x80", "~", "\x01", "語", "😀"};
    pattern_dice dice{4};
    int matches = 0;
    for (int round = 0; round < 400; ++round) {
        std::string text;
        for (int left = dice.below(12); left > 0; --left) {
            const std::string_view piece =
                dice.below(10) == 0 ? dice.pick(strangers) : pieces.begin()[dice.below(int(pieces.size()))];
            text += times(piece, dice.below(6) == 0 ? dice.below(50) : 1);
        }
        const exact_text input(text);
        scan_memory memory;
        for (long offset = 0; offset <= input.end - input.begin; ++offset) {
            const char* const start = input.begin + offset;
            const scan_outcome expected = scan(direct.machine, start, input.end);
            matches += int{expected.matched};
            const char* at = start;
            if (direct.guarded(at, input.end, memory) != expected.matched || at != expected.match_end)
                FAIL("at " << offset << " of " << text);
            if (start == input.end || !direct.machine.first.contains(static_cast<unsigned char>(*start))) continue;
            at = start;
            if (direct.first_byte_known(at, input.end) != expected.matched || at != expected.match_end)
                FAIL("with the first byte known, at " << offset << " of " << text);
        }
    }
    CHECK(matches > 50);
}

/// Returns the bytes matched by scans from every offset.
std::ptrdiff_t scan_everywhere(const automaton& machine, const std::string& text) {
    scan_memory memory;
    std::ptrdiff_t total = 0;
    for (const char& start : text) total += scan(machine, &start, text.data() + text.size(), memory).match_end - &start;
    return total;
}

constexpr augur::fixed_string comment = R"(/\*([^*]|\*+[^*/])*\*+/)";

constexpr std::ptrdiff_t constant_scan(std::string_view text) {
    scan_memory memory;
    const char* at = text.data();
    const char* const end = at + text.size();
    while (scan_direct<constant_pattern<comment>, run_hint::token, false>(at, end, memory) ||
           scan_direct<constant_pattern<"[ \t\r\n]+">, run_hint::blank, false>(at, end)) {
    }
    return at - text.data();
}

static_assert(constant_scan("/* é */  /**/ /* this one goes on for more than a few bytes and never ends") == 15);

} // namespace

TEST_CASE("the interpreter says where it stopped and whether more input could matter") {
    const struct {
        std::string_view pattern, text;
        long match_end, stuck;
        bool hit_end;
    } cases[] = {
        {"ab", "ab", 2, 2, false},
        {"ab+", "ab", 2, 2, true},
        {"ab+", "abc", 2, 2, false},
        {"a(bcd)?", "abcx", 1, 3, false},
        {"a(bcd)?", "abc", 1, 3, true},
        {"abc", "abx", -1, 2, false},
        {"a", "", -1, 0, true},
        {"a*", "b", 0, 0, false},
        {".+", "a\xE2\x82", 1, 1, true},
        {".+", "a\xE0\x80", 1, 1, false},
        {"a+", "a\xE2\x82", 1, 1, false},
        {".*", "ab\x81z", 2, 2, false},
        {".+", "a\xF0\x9F\x98", 1, 1, true},
        {".+", "a\xF0\x9Fz", 1, 1, false},
    };
    for (const auto& [pattern, text, match_end, stuck, hit_end] : cases) {
        INFO(std::string(pattern) << " on " << std::string(text));
        const exact_text input(text);
        const scan_outcome outcome = scan(compiled_pattern(pattern), input.begin, input.end);
        CHECK((outcome.matched ? outcome.match_end - input.begin : -1) == match_end);
        CHECK(outcome.stuck - input.begin == stuck);
        CHECK(outcome.hit_end == hit_end);
    }
}

TEST_CASE("direct-coded scanners agree with the interpreter") {
    compare(scanners_of<R"x("([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*")x">(),
            {"\"", "\"", "a", "é", "\\n", "\\", "\\u00e9", "\\u0"});
    compare(scanners_of<R"(-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?)">(), {"-", "0", "7", ".", "e", "E+"});
    compare(scanners_of<"[ \t\r\n]+">(), {" ", "\r\n", "\t", "\v"});
    compare(scanners_of<comment>(), {"/*", "*/", "*", "/", "é", " "});
    compare(scanners_of<"a|a+b">(), {"a", "b"});
    compare(scanners_of<R"(/\*.*?\*/|//.*)">(), {"/*", "*/", "*", "/", "é", "\n"});
    compare(scanners_of<R"((?up_to://|\n))">(), {"/", "a", "é", "\n"});
    compare(scanners_of<R"(\d+\.\d*(?!\.))">(), {"1", ".", "1."});
    compare(scanners_of<"[^b]+(?=a|éb)">(), {"a", "b", "é"});
    compare(scanners_of<"a+(?= *b)|a(?! *c)">(), {"a", " ", "b", "c"});
    compare(scanners_of<"((ab)*c(de)+)*">(), {"ab", "c", "de", "a", "d"});
    compare(scanners_of<"[a-zα-ω][a-z0-9α-ω]*€?|é+">(), {"a", "λ", "1", "€", "é"});
    compare(scanners_of<"[^\\0-\\x7F]*.x">(), {"é", "x", "\n"});
    compare(scanners_of<"[\\x80-\\xFF]+a|[^a]b", true>(), {"é", "a", "b"});
    compare(scanners_of<"(a{10}){10}|a*b">(), {"a", "aaaaaaa", "b"});
}

TEST_CASE("a scanner that is direct-coded only in part agrees with the interpreter") {
    constexpr augur::fixed_string string = R"('([^'\\]|\\(a{50}|b{50}|'))*')";
    STATIC_REQUIRE((!is_direct_coded<constant_pattern<string>> && starts_direct<constant_pattern<string>>));
    compare(scanners_of<string>(), {"'", "'", "x", "é", "\\'", "\\", "a", "\\" + std::string(50, 'b')});
}

TEST_CASE("the scanner of a malformed pattern matches nothing") {
    const std::string_view text = "a(";
    const char* at = text.data();
    CHECK(!scan_direct<constant_pattern<"a(">, run_hint::token, false>(at, at + text.size()));
    CHECK(at == text.data());
}

TEST_CASE("scans that keep failing take linear time") {
    // Without the memory each of these would read tens of thousands of millions of bytes.
    constexpr int size = 300'000;
    const std::string run = times("a", size);
    CHECK(scan_everywhere(compiled_pattern("a+b"), run) == 0);
    CHECK(scan_everywhere(compiled_pattern("(aa)+b|(aaa)+c"), run + "x") == 0);
    CHECK(scan_everywhere(compiled_pattern("a|a+b"), run) == size);
    CHECK(scan_everywhere(compiled_pattern("é[^x]*!|€[^y]*!"), times("é€", size / 4) + "xy") == 0);

    const std::string unclosed = times("/* ", 1'000'000);
    const guarded_scanner direct = scanners_of<comment>().guarded;
    scan_memory memory;
    int matches = 0;
    for (std::size_t offset = 0; offset < unclosed.size(); offset += 3) {
        const char* at = unclosed.data() + offset;
        matches += int{direct(at, unclosed.data() + unclosed.size(), memory)};
    }
    CHECK(matches == 0);
}

TEST_CASE("more overshoots than the memory holds change no result") {
    const automaton machine = compiled_pattern("(a{70})+b");
    const exact_text input(times("a", 350) + "b");
    scan_memory memory;
    int most_paths = 0;
    for (const char* at = input.begin; at + 1 != input.end; ++at) {
        const bool fits = (input.end - 1 - at) % 70 == 0;
        const scan_outcome outcome = scan(machine, at, input.end, memory);
        if (outcome.matched != fits || outcome.stuck != input.end - int{!fits}) FAIL("at " << at - input.begin);
        if (memory.count > most_paths) most_paths = memory.count;
    }
    CHECK(most_paths == scan_memory::capacity);
}

TEST_CASE("a token of ten million bytes needs no stack") {
    const std::string text = times("aaaaaaaaaa", 1'000'000) + "b";
    const char* at = text.data();
    CHECK(scanners_of<"a|a+b">().first_byte_known(at, text.data() + text.size()));
    CHECK(at - text.data() == 10'000'001);
}
