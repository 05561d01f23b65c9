// Random patterns against a matcher that works on the pattern's tree and knows nothing of automata.
#include "helpers/catch.hpp"
#include "helpers/patterns.hpp"

#include <augur/detail/lexer/pattern/queries.hpp>
#include <augur/detail/lexer/scan/interpret.hpp>

#include <vector>

using namespace augur::detail;
using namespace augur::test;

namespace {

constexpr std::string_view letters[] = {"a", "b", "A", "1", "\n", "é", "€", "😀"};

/// Bit `i` of `members` stands for `letters[i]`.
constexpr struct {
    std::string_view spelling;
    unsigned members;
} atoms[] = {{"a", 0x01},         {"b", 0x02},        {"a", 0x01},       {"é", 0x20},
             {"\\u{20AC}", 0x40}, {".", 0xEF},        {"[ab]", 0x03},    {"[^a]", 0xFE},
             {"[^b€]", 0xBD},     {"\\w", 0x0F},      {"\\D", 0xF7},     {"[é-€]", 0x60},
             {"(?i:a)", 0x05},    {"[😀\\né]", 0xB0}, {"[^\\Wb]", 0x0D}, {"[€-😀b-é]", 0xE2}};

/// An atom, a sequence or a choice of two parts, with a count.
struct regular_tree {
    std::string spelling;
    unsigned members = 0;
    std::vector<regular_tree> parts;
    bool choice = false;
    int least = 1;
    int most = 1;

    /// Takes and returns a set of offsets into the text, as bits.
    [[nodiscard]] unsigned once(const std::vector<int>& text, unsigned starts) const {
        if (choice) return parts[0].ends(text, starts) | parts[1].ends(text, starts);
        if (!parts.empty()) return parts[1].ends(text, parts[0].ends(text, starts));
        unsigned found = 0;
        for (unsigned i = 0; i < text.size(); ++i) found |= (starts >> i & members >> text[i] & 1) << (i + 1);
        return found;
    }

    [[nodiscard]] unsigned ends(const std::vector<int>& text, unsigned starts) const {
        for (int i = 0; i < least; ++i) starts = once(text, starts);
        unsigned found = starts;
        for (int i = least; i < most && starts != 0; ++i) {
            starts = once(text, starts) & ~found;
            found |= starts;
        }
        return found;
    }
};

regular_tree random_expression(pattern_dice& dice, int depth) {
    regular_tree made;
    if (depth == 0 || dice.below(5) == 0) {
        const auto& atom = dice.pick(atoms);
        made.spelling = atom.spelling;
        made.members = atom.members;
    } else {
        made.choice = dice.below(3) == 0;
        for (int i = 0; i < 2; ++i) made.parts.push_back(random_expression(dice, depth - 1));
        made.spelling = "(" + made.parts[0].spelling + (made.choice ? "|" : "") + made.parts[1].spelling + ")";
    }
    constexpr struct {
        std::string_view spelling;
        int least, most;
    } counts[] = {{"*", 0, 99}, {"+", 1, 99}, {"?", 0, 1}, {"{2}", 2, 2}, {"{0,2}", 0, 2}, {"{2,}", 2, 99}};
    if (dice.below(5) < 2) {
        const auto& count = dice.pick(counts);
        made.spelling += count.spelling;
        made.least = count.least;
        made.most = count.most;
    }
    return made;
}

} // namespace

TEST_CASE("random patterns match what their trees match") {
    pattern_dice dice{1};
    int matches = 0;
    automaton previous = compiled_pattern("a");
    for (int round = 0; round < 1500; ++round) {
        const regular_tree tree = random_expression(dice, 3);
        INFO(tree.spelling);
        const automaton machine = compiled_pattern(tree.spelling);
        if (machine.fault.what.find("limit of") != std::string_view::npos) continue;
        const list<char> shortest = shortest_match(machine);
        REQUIRE(accepts(machine, {shortest.begin(), shortest.end()}));
        list<char> example;
        const bool overlap = common_match(machine, previous, example);
        const std::string_view shared(example.begin(), example.end());
        REQUIRE(overlap == (!shared.empty() && accepts(machine, shared) && accepts(previous, shared)));

        for (int trial = 0; trial < 30; ++trial) {
            std::vector<int> chosen;
            std::string text;
            std::vector<long> offsets{0};
            for (int left = dice.below(9); left > 0; --left) {
                chosen.push_back(dice.below(trial % 2 == 0 ? 2 : 8));
                offsets.push_back(long((text += letters[chosen.back()]).size()));
            }
            const unsigned ends = tree.ends(chosen, 1);
            const long expected = ends == 0 ? -1 : offsets[unsigned(31 - __builtin_clz(ends))];
            const scan_outcome outcome = scan(machine, text.data(), text.data() + text.size());
            if ((outcome.matched ? outcome.match_end - text.data() : -1) != expected) FAIL("on " << text);
            if (expected <= 0) continue;
            ++matches;
            if (!machine.first.contains(static_cast<unsigned char>(text[0]))) FAIL("first byte of " << text);
            if (!overlap && accepts(previous, text.substr(0, unsigned(expected)))) FAIL("both match " << text);
        }
        previous = machine;
    }
    CHECK(matches > 10'000);
}

TEST_CASE("any jumble of pattern syntax gives an automaton or a fault inside the pattern") {
    constexpr std::string_view pieces[] = {"a", "(", ")", "[",  "]", "^",   "-",   "|",    "*",   "?",    "{",
                                           "}", "2", ",", "\\", "é", "\\x", "\\u", "\xC3", "\\p", "(?i:", "{Nd}"};
    pattern_dice dice{2};
    int valid = 0;
    for (int round = 0; round < 20'000; ++round) {
        std::string pattern;
        for (int left = 1 + dice.below(7); left > 0; --left) pattern += dice.pick(pieces);
        const exact_text text(pattern);
        const automaton machine = compiled_pattern({text.begin, text.end}, round % 4 == 0);
        const list<char> example = shortest_match(machine);
        if (machine.fault.found ? machine.fault.position >= int(pattern.size())
                                : !accepts(machine, {example.begin(), example.end()}))
            FAIL(pattern);
        valid += int{!machine.fault.found};
    }
    CHECK(valid > 1000);
}

TEST_CASE("remembering overshoots changes no result") {
    pattern_dice dice{3};
    int remembered = 0;
    for (int round = 0; round < 600; ++round) {
        const std::string pattern = random_expression(dice, 2).spelling + "|(" + random_expression(dice, 2).spelling +
                                    ")+" + random_expression(dice, 1).spelling + "1";
        const automaton machine = compiled_pattern(pattern);
        std::string text;
        while (text.size() < 300) {
            std::string motif;
            for (int left = 1 + dice.below(3); left > 0; --left) motif += dice.pick(letters);
            text += times(motif, 1 + dice.below(50));
        }
        const exact_text input(text.substr(0, 300));
        scan_memory memory;
        for (int at = 0; at <= 300; at = at < 3 ? at + 1 : at + dice.below(9) - 2) {
            const scan_outcome plain = scan(machine, input.begin + at, input.end);
            const scan_outcome guarded = scan(machine, input.begin + at, input.end, memory);
            if (plain.matched != guarded.matched || plain.match_end != guarded.match_end ||
                plain.stuck != guarded.stuck || plain.hit_end != guarded.hit_end)
                FAIL(pattern << " at " << at << " of " << text);
            remembered += int{memory.count > 0};
        }
    }
    CHECK(remembered > 5000);
}
