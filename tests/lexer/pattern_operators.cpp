// Shortest match, lookahead and subtraction against a matcher of sets of offsets, also when printed and read as EBNF.
#include "helpers/catch.hpp"
#include "helpers/patterns.hpp"

#include <augur/detail/lexer/pattern/queries.hpp>
#include <augur/detail/lexer/scan/interpret.hpp>
#include <augur/detail/lexer/scan/state_plan.hpp>
#include <augur/detail/notation/ebnf/reader.hpp>
#include <augur/detail/print/ebnf_pattern.hpp>

#include <bit>
#include <functional>

using namespace augur::detail;
using namespace augur::test;

namespace {

/// From a set of offsets into the text, as bits, to those where a match ends.
using matcher = std::function<unsigned(const std::string&, unsigned)>;

struct regular_tree {
    std::string spelling;
    matcher ends;
};

unsigned repeated(const regular_tree& body, const std::string& text, unsigned found) {
    for (unsigned before = 0; before != found; found |= body.ends(text, found)) before = found;
    return found;
}

/// `ends` is asked about one start at a time.
regular_tree from_each(std::string spelling, matcher ends) {
    return {std::move(spelling), [ends = std::move(ends)](const std::string& text, unsigned starts) {
                unsigned found = 0;
                for (unsigned at = 1; at <= starts; at <<= 1) found |= (starts & at) != 0 ? ends(text, at) : 0;
                return found;
            }};
}

regular_tree random_expression(pattern_dice& dice, int depth) {
    using text = const std::string&;
    if (depth == 0) {
        const std::string members = dice.pick({"a", "b", "ab", "abc", "bc"});
        return from_each('[' + members + ']', [=](text input, unsigned at) {
            return members.find(input[unsigned(std::countr_zero(at))]) != std::string::npos ? at << 1 : 0;
        });
    }
    const regular_tree a = random_expression(dice, depth - 1);
    const regular_tree b = random_expression(dice, dice.below(depth));
    const auto both = [&](const char* between, const char* after) {
        return '(' + a.spelling + between + b.spelling + after;
    };
    switch (dice.below(8)) {
    case 0: return {both("|", ")"), [=](text in, unsigned at) { return a.ends(in, at) | b.ends(in, at); }};
    case 1: return {both("", "*)"), [=](text in, unsigned at) { return repeated(b, in, a.ends(in, at)); }};
    case 2:
        return from_each(both("(?except:", "))"),
                         [=](text in, unsigned at) { return a.ends(in, at) & ~b.ends(in, at); });
    case 3:
    case 4: {
        const bool wanted = dice.below(2) == 0;
        const regular_tree look =
            from_each("", [=](text in, unsigned at) { return (b.ends(in, at) != 0) == wanted ? at : 0; });
        return {both(wanted ? "(?=" : "(?!", "))"),
                [=](text in, unsigned at) { return look.ends(in, a.ends(in, at)); }};
    }
    case 5: {
        const regular_tree run = from_each("", [=](text in, unsigned at) {
            while (at != 1U << in.size() && b.ends(in, at) == 0) at <<= 1;
            return at;
        });
        return {both("(?up_to:", "))"), [=](text in, unsigned at) { return run.ends(in, a.ends(in, at)); }};
    }
    case 6: {
        const bool once = dice.below(2) == 0;
        return from_each(both(once ? "+?" : "*?", ")"), [=](text in, unsigned at) {
            const unsigned stops = repeated(a, in, once ? a.ends(in, at) : at);
            const unsigned all = b.ends(in, stops);
            const unsigned first = all & (0U - all);
            unsigned found = 0;
            for (unsigned stop = 1; stop <= stops; stop <<= 1)
                if ((b.ends(in, stops & stop) & first) != 0) found |= b.ends(in, stop);
            return found;
        });
    }
    default: return {both("", ")"), [=](text in, unsigned at) { return b.ends(in, a.ends(in, at)); }};
    }
}

long length(const scan_outcome& found, const char* begin) { return found.matched ? found.match_end - begin : -1; }

long length(const automaton& machine, std::string_view text) {
    const exact_text input(text);
    return length(scan(machine, input.begin, input.end), input.begin);
}

automaton from_ebnf(const std::string& definition) {
    const std::string text = "s ::= t @token t ::= " + definition;
    const ebnf_grammar read = read_ebnf(text);
    return compiled_pattern(read.mistake ? "(" : read.atom_at(1).text);
}

} // namespace

TEST_CASE("random patterns with operators match what their trees match") {
    pattern_dice dice{7};
    int matches = 0;
    for (int round = 0; round < 500; ++round) {
        const regular_tree tree = random_expression(dice, 3);
        INFO(tree.spelling);
        const automaton machine = compiled_pattern(tree.spelling);
        if (machine.fault.what.find("limit of") != std::string_view::npos) continue;
        const automaton reread = from_ebnf(spell_pattern(tree.spelling, false, {}));
        for (int trial = 0; trial < 20; ++trial) {
            std::string text;
            for (int left = dice.below(8); left > 0; --left) text += char('a' + dice.below(3));
            const long expected = long(std::bit_width(tree.ends(text, 1))) - 1;
            if (length(machine, text) != expected) FAIL("on " << text);
            if (!reread.fault.found && length(reread, text) != expected) FAIL("from EBNF, on " << text);
            matches += int{expected > 0 && !reread.fault.found};
            for (std::size_t size = 0; size < text.size(); ++size) {
                const scan_outcome part = scan(machine, text.data(), text.data() + size);
                if (!part.hit_end && length(part, text.data()) != expected) FAIL("on " << size << " of " << text);
            }
        }
        std::string runs;
        for (int left = 3; left > 0; --left) runs += times(dice.pick({"a", "b", "ab", "c"}), 1 + dice.below(50));
        const exact_text input(runs);
        scan_memory memory;
        for (const char* at = input.begin; at < input.end - 9; at += 1 + dice.below(9))
            if (length(scan(machine, at, input.end, memory), at) != length(scan(machine, at, input.end), at))
                FAIL("with memory, on " << runs);
    }
    CHECK(matches > 2000);
}

TEST_CASE("comments, ranges and values say what lexers say") {
    CHECK(length(from_ebnf("'/*' [^#xA]*? '*/'"), "/* x */ b /* y */ c") == 7);
    CHECK(length(from_ebnf("[0-9]+ '.' [0-9]* !'.'"), "1..2") == -1);
    CHECK(length(from_ebnf("[[:digit:]]+ '.' [0-9]* !'.'"), "1.") == 2);
    CHECK(length(from_ebnf("@up_to('//' | #xA)"), "a/b // c") == 4);
    CHECK(length(from_ebnf("@up_to('//' | #xA)"), "// c") == -1);
    CHECK(length(from_ebnf("c* - (c* ']]>' c*) c ::= [^<]"), "a]]>b") == 3);
    CHECK(length(compiled_pattern("'''(.*?)'''[a-z]*"), "'''a'''bc'''") == 9);
}

TEST_CASE("the body of a comment is a vector run") {
    for (const char* pattern :
         {R"(/\*[\s\S]*?\*/)", R"(/\*(?up_to:\*/)\*/)", R"((?up_to://|\n))", ".+(?except:.*]]>.*)"}) {
        const automaton machine = compiled_pattern(pattern);
        int state = 0;
        const std::string_view text = "/*ab";
        for (const char* at = text.data(); at != text.data() + text.size();)
            state = step_automaton(machine, state, at, text.data() + text.size());
        CHECK((plan_state(machine, state).runs_over_text && plan_state(machine, state).run.count() > 120));
    }
}

TEST_CASE("tokens tie only if their contexts can both hold") {
    list<char> example;
    CHECK(!common_match(compiled_pattern("a(?= *b)"), compiled_pattern("a(?! *b)"), example));
    CHECK(common_match(compiled_pattern("a(?=é)"), compiled_pattern("a(?!b)"), example));
    CHECK(common_match(compiled_pattern("a(?=b)"), compiled_pattern("a"), example));
}

TEST_CASE("long contexts take linear time") {
    const std::string text = times("a", 100'000) + 'b';
    for (const auto& [pattern, expected] : {std::pair{"a(?=a*b)", 100'000}, std::pair{"a+(?!a*b)", 0}}) {
        const automaton machine = compiled_pattern(pattern);
        scan_memory memory;
        long total = 0;
        for (const char& at : text) total += scan(machine, &at, text.data() + text.size(), memory).match_end - &at;
        CHECK(total == expected);
    }
}

TEST_CASE("a union of many characters is one class") {
    std::string pattern = "a";
    for (int code = 4000; code < 4600; code += 2) pattern += "|\\u{" + std::to_string(code) + '}';
    const automaton machine = compiled_pattern('(' + pattern + "|xy)+");
    CHECK(accepts(machine, "a\u4598xy\u4000"));
    CHECK(!accepts(machine, "\u4001"));
}
