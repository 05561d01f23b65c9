// The syntax of patterns, their faults and limits, and what can be asked of an automaton.
#include "helpers/catch.hpp"
#include "helpers/patterns.hpp"

#include <augur/detail/lexer/pattern/queries.hpp>
#include <augur/detail/text/display_width.hpp>

using namespace augur::detail;
using namespace augur::test;
using namespace std::string_view_literals;

namespace {

std::string text_from(const list<char>& text) { return {text.begin(), text.end()}; }

std::string text_in_common(std::string_view one, std::string_view other, bool raw_bytes = false) {
    list<char> example;
    const bool found = common_match(compiled_pattern(one, raw_bytes), compiled_pattern(other, raw_bytes), example);
    return found ? text_from(example) : "(none)";
}

void check_fault(const automaton& machine, int position, std::string_view words) {
    INFO(std::string(machine.fault.what) << "; " << std::string(machine.fault.fix));
    CHECK(machine.fault.found);
    CHECK(machine.fault.position == position);
    CHECK((machine.fault.what.find(words) != words.npos || machine.fault.fix.find(words) != words.npos));
    CHECK(!machine.fault.fix.empty());
    CHECK(!accepts(machine, ""));
}

} // namespace

TEST_CASE("each piece of pattern syntax matches what it should") {
    const struct {
        std::string_view pattern, yes, no;
        bool raw_bytes = false;
    } cases[] = {
        {"", "", "a"},
        {"a|", "", "aa"},
        {R"(\n\r\t\f\v\0)", "\n\r\t\f\v\0"sv, "nrtfv0"},
        {R"(\d\w\s)", "7_\v", "٣_ "},
        {R"(\D\W\S)", "ééé", "a_a"},
        {R"([^\D])", "5", "é"},
        {R"([\w-.]+)", "a-.", ","},
        {"[-a][a-][a^]", "--^", "-b^"},
        {R"(\.\*\[\]\(\)\{\}\|\^\$\/\-\ \\)", R"(.*[](){}|^$/- \)", "a"},
        {"]}", "]}", ""},
        {R"(\xE9\u{20ac}\u{10FFFF})", "é€\xF4\x8F\xBF\xBF", "\xE9€\xF4\x8F\xBF\xBF"},
        {"é+[α-ω]", "ééλ", "éΛ"},
        {".", "😀", "\n"},
        {".", "\r", "\xFF"},
        {"[^a]", "\n", "\xED\xA0\x80"},
        {"a{3}", "aaa", "aaaa"},
        {"a{2,}", "aaaaa", "a"},
        {"(?:ab){1,2}", "abab", "ababab"},
        {"a{0}b", "b", "ab"},
        {"(?i:se[l-m]ect)x", "SeLEcTx", "selectX"},
        {"(?i:[^a])", "b", "A"},
        {"(?i:[@\\[]é)", "@é", "`é"},
        {"(?i:fürσ[а-я]k)", "FÜRςЖ\u212A", "FURςЖk"},
        {R"((?i:\W))", "é", "k"},
        {"[[:alpha:]_][^[:space:][:punct:]][[:xdigit:]]", "_éF", "a,F"},
        {R"(\p{L}\P{L})", "λ1", "λ語"},
        {R"([\p{Lu}\p{Nd}_]+)", "Λ٣_A", "λ"},
        {R"([^\p{L}\p{N}])", "€", "½"},
        {R"([\P{Ll}a])", "a", "b"},
        {R"(\p{XID_Start}\p{XID_Continue}*)", "変数e\u0301_1", "\u0301e"},
        {R"(\p{White_Space}+)", " \u00A0\u3000\u2028", "\u200B"},
        {R"(\xE9[\x80-\xFF].)", "\xE9\x80\xFF", "é\x80\xFF", true},
        {R"(é+\u{20AC})", "éé€", "é\xA9€", true},
        {R"([^a]\W)", "é", "éé", true},
    };
    for (const auto& [pattern, yes, no, raw_bytes] : cases) {
        INFO(std::string(pattern));
        const automaton machine = compiled_pattern(pattern, raw_bytes);
        CHECK(accepts(machine, yes));
        CHECK(!accepts(machine, no));
    }
}

TEST_CASE("a malformed pattern says where and why") {
    const struct {
        std::string_view pattern;
        int position;
        std::string_view words;
        bool raw_bytes = false;
    } cases[] = {
        {"a(b(c)", 1, "never closed"},
        {"ab)", 2, "closes no group"},
        {"a[bc", 1, "never closed"},
        {"[a-", 0, "never closed"},
        {"a[]", 1, "empty"},
        {"[az-a]", 2, "backwards"},
        {R"([a-\d])", 1, "single character"},
        {"[[:alfa:]]", 1, "POSIX class is unknown"},
        {"[[:alpha]", 1, "never closed"},
        {R"(a[^\s\S])", 1, "no character"},
        {R"([^\0-\u{D7FF}\u{E000}-\u{10FFFF}])", 0, "no character"},
        {"*a", 0, "\\*"},
        {"a|+", 2, "nothing here to repeat"},
        {"a++", 2, "nothing here to repeat"},
        {"(a*?)+b", 3, "where to end"},
        {"a{2}?", 4, "lazy"},
        {"a{", 1, "\\{"},
        {"a{,2}", 1, "no count"},
        {"a{3,2}", 1, "backwards"},
        {"a{99999999999999999999}", 1, "limit of 1000"},
        {"^a", 0, "\\^"},
        {"a$", 1, "anchors"},
        {R"(a\b)", 1, "anchors"},
        {R"((a)\1)", 3, "back references"},
        {"a(?=b)*", 6, "no count"},
        {"(?except:a)", 0, "subtract from"},
        {"a(?except:a|b)", 0, "matches nothing"},
        {"(?<!b)", 0, "lookbehind"},
        {"(?i)a", 0, "(?i:...)"},
        {"a\\", 1, "ends in a backslash"},
        {R"(é\q)", 2, "unknown"},
        {R"(\012)", 0, "octal"},
        {R"(\x4)", 0, "two hexadecimal"},
        {"\\u20AC", 0, "braces"},
        {"\\u{1234567}", 0, "one to six"},
        {"\\u{110000}", 0, "cannot encode"},
        {"[\\u{D800}]", 1, "cannot encode"},
        {"a\xC3", 1, "not valid UTF-8"},
        {R"(\pL)", 0, "braces"},
        {R"([\p{Greek}])", 1, "XID_Start"},
        {R"(\p{L})", 0, "raw bytes", true},
        {"[aé]", 2, "several bytes", true},
    };
    for (const auto& [pattern, position, words, raw_bytes] : cases) {
        INFO(std::string(pattern));
        const exact_text text(pattern);
        check_fault(compiled_pattern({text.begin, text.end}, raw_bytes), position, words);
    }
    check_fault(compile_pattern(R"(a\p{L})", false, {}), 1, "<augur/unicode.hpp>");
}

TEST_CASE("an oversized pattern names the limit") {
    const auto limit = [](int number) { return "limit of " + std::to_string(number); };
    CHECK(accepts(compiled_pattern(times("(", 64) + "a" + times(")", 64)), "a"));
    check_fault(compiled_pattern(times("(", 8000)), 64, limit(max_pattern_nesting));
    check_fault(compiled_pattern(times("a", 1'000'000)), 0, limit(max_pattern_bytes));
    CHECK(accepts(compiled_pattern("a{1000}"), times("a", 1000)));
    check_fault(compiled_pattern("a{1001}"), 1, limit(max_pattern_count));
    check_fault(compiled_pattern("((a{1000}){1000}){1000}"), 0, limit(max_pattern_positions));
    check_fault(compiled_pattern("a{1000}b{24}"), 0, limit(max_pattern_states));
    check_fault(compiled_pattern("[ab]*a[ab]{40}"), 0, "limit of");
    check_fault(compiled_pattern("(((){1000}){1000}){1000}"), 0, limit(max_pattern_work));
    std::string letters;
    for (char32_t letter = 0x4E00; letter < 0x4E00 + max_wide_classes; ++letter) {
        char bytes[4];
        if (letter == 0x4E7F) CHECK(accepts(compiled_pattern(letters), letters));
        letters.append(bytes, unsigned(encode_utf8(letter, bytes)));
    }
    check_fault(compiled_pattern(letters), 0, limit(max_wide_classes));
}

TEST_CASE("an automaton describes its matches") {
    CHECK(compiled_pattern("a*").matches_empty);
    CHECK(!compiled_pattern("a+").matches_empty);
    CHECK(compiled_pattern("[a-z_]\\w*").word_only);
    CHECK(!compiled_pattern("[a-z]+-?").word_only);
    CHECK(!compiled_pattern("aé").word_only);

    byte_set first;
    for (const char byte : "ab\xC3\xE2\xF0"sv) first.insert(static_cast<unsigned char>(byte));
    CHECK(compiled_pattern("a?[bé€😀]x").first == first);
    first = ascii_bytes;
    first.insert(0xC2, 0xF4);
    CHECK(compiled_pattern(".|\n").first == first);

    const struct {
        std::string_view pattern;
        bool can_overshoot, after_match;
    } cases[] = {{"a+", false, false},       {"(ab)+", false, false},     {R"(\d+(\.\d+)?)", false, false},
                 {"a+b", true, false},       {"(aa)+b", true, false},     {"a|a+b", true, true},
                 {"a+b(cd)?", true, false},  {"(a+b)+", true, true},      {"a+b(c|de)f?", true, false},
                 {"('[^']*')?", true, true}, {"x(ab(cd)*e)?", true, true}};
    for (const auto& [pattern, can_overshoot, after_match] : cases) {
        INFO(std::string(pattern));
        CHECK(compiled_pattern(pattern).can_overshoot == can_overshoot);
        CHECK(compiled_pattern(pattern).overshoots_after_match == after_match);
    }
}

TEST_CASE("examples are short and readable") {
    CHECK(text_from(shortest_match(compiled_pattern(R"("[^"]+"|[0-9]{4})"))) == "\"a\"");
    CHECK(text_from(shortest_match(compiled_pattern(R"(\s+\d[^\0-\x7F])"))) == " 0é");
    CHECK(text_from(shortest_match(compiled_pattern("a*"))).empty());
    CHECK(text_in_common("[a-z]+", "[0-9]+") == "(none)");
    CHECK(text_in_common("a*", "b*") == "(none)");
    CHECK(text_in_common("(aa)*", "(aaa)*") == "aaaaaa");
    CHECK(text_in_common("[0-9]+x", "[0-9a-f]{3}.") == "000x");
    CHECK(text_in_common("[α-μ]", "[λ-ω]") == "λ");
    CHECK(text_in_common("[α-κ]", "[λ-ω]") == "(none)");
    CHECK(text_in_common(R"(\p{L})", R"(\p{N})") == "(none)");
    CHECK(text_in_common(R"([\x80-\xF0])", R"([\xF0-\xFF])", true) == "\xF0");
}

TEST_CASE("realistic patterns fit the compilers' default limits") {
    static_assert(accepts(constant_pattern<R"(\p{XID_Start}\p{XID_Continue}*)">, "größe"));
    static_assert(constant_pattern<"[0-9a-f]{64}">.states.size == 65);
    static_assert(accepts(constant_pattern<R"(\d{4}-\d\d-\d\d([Tt ]\d\d:\d\d:\d\d(\.\d+)?([Zz]|[+-]\d\d:\d\d)?)?)">,
                          "1979-05-27T00:32:00.5-07:00"));
    // Each state has many positions here, so the work runs out before the states do.
    constexpr pattern_fault fault = constant_pattern<"(a?){500}">.fault;
    CHECK(fault.what.find("steps") != fault.what.npos);
}

TEST_CASE("display width follows East Asian width and combining marks") {
    for (const char32_t narrow : U"a\u00AD\u00E9\u20AC\uFF71\U0010FFFF"sv) CHECK(display_width(narrow) == 1);
    for (const char32_t wide : U"\u1100\u3042\u8A9E\uAC00\uFF21\U0001F600"sv) CHECK(display_width(wide) == 2);
    for (const char32_t none : U"\u0300\u036F\u1161\u200D\u3099\uFE0F"sv) CHECK(display_width(none) == 0);
}
