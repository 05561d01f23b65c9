// The pattern compiler and the scanner. The input is a pattern, a line feed and a text.
#include "fuzz/require.hpp"
#include "helpers/patterns.hpp"

#include <augur/detail/lexer/pattern/queries.hpp>
#include <augur/detail/lexer/scan/interpret.hpp>

namespace augur::fuzz {
namespace {

using detail::automaton;
using detail::scan_outcome;

scan_outcome scan_text(const automaton& machine, std::string_view text) {
    return detail::scan(machine, text.data(), text.data() + text.size());
}

void check_examples(const automaton& machine) {
    const detail::list<char> shortest = detail::shortest_match(machine);
    require(detail::accepts(machine, {shortest.begin(), shortest.end()}), "the shortest match matches");
    require(machine.matches_empty == (shortest.size == 0), "the shortest match is empty if any is");
    detail::list<char> shared;
    if (detail::common_match(machine, machine, shared))
        require(detail::accepts(machine, {shared.begin(), shared.end()}), "a common match matches");
    else
        require(machine.matches_empty, "a pattern overlaps itself");
}

void check_longest_match(const automaton& machine, std::string_view text) {
    const scan_outcome whole = scan_text(machine, text);
    const auto length = static_cast<std::size_t>(whole.match_end - text.data());
    require(whole.match_end <= whole.stuck && whole.stuck <= text.data() + text.size(), "a scan stays in the text");
    require(length == 0 || machine.first.contains(static_cast<unsigned char>(text[0])), "the first byte is known");
    for (const char byte : text.substr(0, length))
        require(!machine.word_only || detail::word_bytes.contains(static_cast<unsigned char>(byte)),
                "a word has only word bytes");
    for (std::size_t size = 0; size <= text.size() && size < 64; ++size) {
        const scan_outcome part = scan_text(machine, text.substr(0, size));
        // Cutting the text short changes what follows a match.
        if ((size >= length && machine.context_states == 0) || !part.hit_end)
            require(part.matched == whole.matched && part.match_end == whole.match_end, "the match is the longest");
    }
}

void check_memory(const automaton& machine, std::string_view text) {
    detail::scan_memory memory;
    for (std::size_t at = 0; at <= text.size(); at += 1 + at / 16) {
        const scan_outcome plain = scan_text(machine, text.substr(at));
        const scan_outcome guarded = detail::scan(machine, text.data() + at, text.data() + text.size(), memory);
        require(plain.matched == guarded.matched && plain.match_end == guarded.match_end &&
                    plain.stuck == guarded.stuck &&
                    (plain.hit_end == guarded.hit_end || (guarded.hit_end && machine.context_states > 0)),
                "remembering overshoots changes no result");
    }
}

/// `(p){1,2}` has an automaton of its own, and its language follows from that of `p`.
void check_repetition(const automaton& once, std::string_view pattern, std::string_view text) {
    const automaton twice = test::compiled_pattern("(" + std::string(pattern) + "){1,2}", once.raw_bytes);
    // Lookahead sees into the next round.
    const auto has = [pattern](std::string_view part) { return pattern.find(part) != std::string_view::npos; };
    if (twice.fault.found || has("(?=") || has("(?!") || has("(?up_to:")) return;
    for (std::size_t size = 0; size <= text.size() && size < 12; ++size) {
        bool expected = detail::accepts(once, text.substr(0, size));
        for (std::size_t cut = 0; cut <= size && !expected; ++cut)
            expected =
                detail::accepts(once, text.substr(0, cut)) && detail::accepts(once, text.substr(cut, size - cut));
        require(detail::accepts(twice, text.substr(0, size)) == expected, "a count repeats the language");
    }
}

} // namespace

void test_input(std::string_view input) {
    const test::exact_text copy(input.substr(0, input.find('\n')));
    const std::string_view pattern(copy.begin, copy.end);
    const std::string_view text = input.substr(pattern.size() + (pattern.size() < input.size() ? 1 : 0));
    const automaton machine = test::compiled_pattern(pattern, input.size() % 4 == 0);
    if (const detail::pattern_fault& fault = machine.fault; fault.found) {
        require(!fault.what.empty() && !fault.fix.empty(), "a fault has words and a fix");
        require(fault.position == 0 || static_cast<std::size_t>(fault.position) < pattern.size(),
                "a fault lies in the pattern");
        require(!scan_text(machine, text).matched, "a faulty pattern matches nothing");
        return;
    }
    check_examples(machine);
    check_longest_match(machine, text);
    check_memory(machine, text);
    check_repetition(machine, pattern, text);
}

} // namespace augur::fuzz
