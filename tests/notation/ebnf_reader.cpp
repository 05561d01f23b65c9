// The EBNF reader by itself: what it makes of tokens, where it reports mistakes, and its limits.
#include "helpers/catch.hpp"

#include <augur/detail/diagnostics/explain_notation.hpp>
#include <augur/detail/notation/ebnf/reader.hpp>

#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace {

using namespace augur::detail;

std::string repeated(std::string_view part, int count) {
    std::string text;
    while (count-- > 0) text += part;
    return text;
}

std::string complaint(const std::string& text) {
    const ebnf_mistake mistake = read_ebnf(text).mistake;
    return mistake ? std::string(describe_mistake(mistake, text).view()) : "none";
}

/// The pattern of a token, or the complaint about it.
std::string pattern_of(const std::string& definition) {
    const std::string text = "s ::= t @token t ::= " + definition;
    const ebnf_grammar read = read_ebnf(text);
    return read.mistake ? complaint(text) : std::string(read.atom_at(1).text);
}

/// The names of the rules, and the names and texts that they use.
std::string outline(const std::string& text) {
    const ebnf_grammar read = read_ebnf(text);
    REQUIRE(complaint(text) == "none");
    std::string words;
    for (const placed_node& each : read.nodes) {
        if (each.kind == node_kind::skip) break;
        if (each.kind == node_kind::separated) words += " %";
        if (each.kind == node_kind::definition) words.append(" ").append(read.atom_at(each.value).name) += ':';
        if (each.kind == node_kind::reference || each.kind == node_kind::terminal)
            words.append(" ").append(read.atom_at(each.value).name);
    }
    return words.substr(1);
}

/// Each name doubles the next.
std::string doubling(std::string_view between, std::string_view last) {
    std::string text;
    for (int level = 0; level < 50; ++level) {
        const std::string next = " d" + std::to_string(level + 1);
        text.append(" d" + std::to_string(level) + " ::=" + next).append(between) += next;
    }
    return text.append(" d50 ::= ").append(last);
}

} // namespace

TEST_CASE("ebnf: definitions of tokens become patterns") {
    CHECK(pattern_of("'a+b' \"'\" #x9 #x20AC") == "a\\+b\\'\\x09\xE2\x82\xAC");
    CHECK(pattern_of("('a' | 'bc')+ 'de'? 'f'* ('g'+)?") == "(a|bc)+(de)?f*(g+)?");
    CHECK(pattern_of("d+ ('.' d{2,3})? d ::= [0-9]") == "[0-9]+(\\.[0-9]{2,3})?");
    CHECK(pattern_of("[^\"\\] [-+] [a#] [#x41-#x43]") == R"([^\"\\][\+\-][\#a][A-C])");
    CHECK(pattern_of("[a-z] % '.'") == "[a-z](\\.[a-z])*");
    CHECK(pattern_of("ignore_case('ab' | 'c')") == "(?i:ab|c)");
    CHECK(pattern_of("\\p{L} [\\p{Nd}_]") == "[\\p{L}][\\p{Nd}_]");
    CHECK(pattern_of("#xFF [^#x80-#xFF] @raw_bytes") == "\\xFF[^\\x80-\\xFF]");
}

TEST_CASE("ebnf: differences of character sets") {
    CHECK(pattern_of("[a-z] - [d-w] - 'b'") == "[acx-z]");
    CHECK(pattern_of("c - ('b' | #x63) c ::= [a-e] | '0'") == "[0ade]");
    CHECK(pattern_of("[a-z] - [^c-e]") == "[c-e]");
    CHECK(pattern_of("[#xD7FF-#xE001] - [#xD800-#xDFFF] - #xE001") == "[\xED\x9F\xBF\xEE\x80\x80]");
    CHECK(pattern_of("[a-z]+ - 'if'") == "([a-z]+(?except:if))");
    CHECK(pattern_of("[\\p{L}_] - 'a'") == "([\\p{L}_](?except:a))");
    CHECK(pattern_of("\\p{L} - [a-z]") == "[^\\P{L}a-z]");
}

TEST_CASE("ebnf: a specification reads as it is pasted") {
    CHECK(
        outline("[1] a ::= b [01]\n[2a]\xC2\xA0\tb-c ::= 'x' /* a ::= */ [ wfc: Some Rule ]\r[3] E' ::= // E\n b.1") ==
        "a: b [01] b-c: x E': b.1");
    CHECK(outline("\xEF\xBB\xBF bit ::=\n [01]\n next ::= [1] last ::= <two words>") ==
          "bit: [01] next: [1] last: two words");
    CHECK(outline("@token n\n@skip ws\ns ::= ws n ws? (',' n)* n ::= d+ d ::= [0-9] ws ::= ' '*") == "s: n , n");
    CHECK(outline("@token [1] t ::= 'x'\n[2] @token u ::= 'y'\n[3] s ::= t u") == "s: t u");
    CHECK(outline("s ::= t d @token t ::= d d d ::= [0-9]") == "s: t d d: [0-9]");
    CHECK(outline("s ::= a (',' a)* a (',' b)*") == "s: % a , a , b");
    CHECK(outline("s ::= keyword ('a') keyword('b') lit('c' #x64)") == "s: keyword a b cd");
}

TEST_CASE("ebnf: each mistake is reported at its place") {
    // A tilde stands before the place.
    const std::pair<std::string, std::string> cases[] = {
        {"a ::= 'x' ~'y\n'", "string is not closed"},
        {"a ::= ~[a-z", "[ is not closed"},
        {"a ::= b ~/* c *", "comment is never closed"},
        {"a ::= b ~/*/", "comment is never closed"},
        {"a ::= ~(b | c\nd ::= e", "( is never closed"},
        {"a ::= b ~)", "closes nothing"},
        {"a ~= b", "put ::= after the name"},
        {"~a b", "a definition must begin here"},
        {"a ::= b ~;", "remove the semicolon"},
        {"a ::= (b ~, c)", "no commas"},
        {"a ::= ~* b", "nothing before this `*`"},
        {"a ::= b ~-", "nothing after this `-`"},
        {"a ::= ~{ b }", "(...)*"},
        {"a ::= ~\xE2\x80\x9Cx\xE2\x80\x9D", "straight quotes"},
        {"a ::= '~\xE9'", "not valid UTF-8"},
        {"a ::= ~#x110000", "cannot encode"},
        {"a ::= ~#xD800", "cannot encode"},
        {"a ::= ~#x100 @raw_bytes", "more than one byte"},
        {"a ::= [0~z-a]", "runs backwards"},
        {"a ::= [^~\\n]", "#xA"},
        {"a ::= ~[]", "class is empty"},
        {"a ::= ~[a] - 'a'", "leaves no character"},
        {"a ::= b ~!'c'", "only in a token"},
        {"a ::= ~@up_to('c')", "only in a token"},
        {"a ::= [~[:alfa:]]", "POSIX class `[:alfa:]` is unknown"},
        {"a ::= b ~a ::= c", "`a` is defined twice"},
        {"a ::= b @token ~b", "marked but not defined"},
        {"a ::= b ~@tokn b", "`@tokn` is unknown"},
        {"a ::= b ~@token", "marks nothing"},
        {"a ::= b @keyword ~a", "applies to strings"},
        {"a ::= b @token b ::= ~c", "`c` is not defined"},
        {"a ::= b @token b ::= c c ::= 'x' ~b?", "refers to itself"},
        {"a ::= b @token b ::= ~greedy('x'?)", "a token cannot hold"},
        {"a ::= ~b{1001}", "above the limit of 1000"},
        {"a ::= ~lookahead<9>(b | c)", "limit of 8"},
        {"a ::= ~lookahead(b)", "angle brackets"},
        {"a ::= ~greedy(b, c)", "takes one expression"},
        {"a ::= keyword(~b)", "a string is needed"},
        {"a ::= ~infix_left('+')", "outside a table"},
        {"a ::= operator_table(b, ~'+')", "not a level"},
        {"a ::= b ~@max_depth<0>", "out of range"},
        {"a ::= b ~@rank<99999999999> 'x'", "limit of 2147483647"},
        {"@start a ~b a ::= b b ::= 'x'", "second start rule"},
        {"a ::= b @synchronize_on ~a", "not a token"},
    };
    for (auto [text, words] : cases) {
        const std::size_t place = text.find('~');
        text.erase(place, 1);
        INFO(text << " gives " << complaint(text));
        CHECK(complaint(text).find(words) != std::string::npos);
        CHECK(read_ebnf(text).mistake.where.begin == static_cast<int>(place));
    }
}

TEST_CASE("ebnf: each limit is named") {
    std::string chain = "s ::= n0 @token";
    std::string many = "s ::= big big ::= '" + repeated("x", 8000) + "'";
    for (int each = 0; each < 1200; ++each) {
        chain += " n" + std::to_string(each) + " ::= n" + std::to_string(each + 1);
        many += " @token t" + std::to_string(each) + " ::= big";
    }
    const std::pair<std::string, std::string> cases[] = {
        {"a ::= " + repeated("(", 64) + 'b' + repeated(")", 64), "none"},
        {"a ::= " + repeated("(", 500'000), "limit of 64"},
        {"a ::= b" + repeated("?", 500'000), "limit of 100"},
        {"a ::= [a]" + repeated("-[b]", 100'000), "limit of 100"},
        {"a ::= " + repeated("b ", 9000), "limit of 8000"},
        {"a ::= " + repeated("b ", 500'000), "limit of 32000"},
        {"a ::= " + repeated(" ", 1 << 20), "limit of 1048576"},
        {"a ::= [" + repeated("a", 500'000) + ']', "limit of 8192"},
        {"s ::= d0 @token" + doubling("", "'x'"), "limit of 8192"},
        {"s ::= d0 @token" + doubling("", "()"), "none"},
        {"s ::= d0 - 'y'" + doubling(" |", "'x'"), "none"},
        {chain + " n1200 ::= 'x'", "limit of 128"},
        {many, "limit of 1000000"},
    };
    for (const auto& [text, words] : cases) {
        INFO(text.substr(0, 40) << " gives " << complaint(text));
        CHECK(complaint(text).find(words) != std::string::npos);
    }
}

TEST_CASE("ebnf: the compiler gets lower limits") {
    const auto refusal = [](const std::string& text) {
        return translate_ebnf(parse_ebnf(text, compile_time_limits)).mistake.what;
    };
    CHECK(refusal(repeated(" ", 40'000)).ends_with("limit of 32768 bytes"));
    CHECK(refusal("a ::= " + repeated("b ", 3000)).ends_with("limit of 2400 expressions"));
    CHECK(refusal("s ::= " + repeated("[" + repeated("a", 7000) + "] ", 4)).ends_with("limit of 12000 steps"));
}

TEST_CASE("ebnf: a jumble of the notation is read or refused inside the text") {
    const std::string_view words[] = {" a ",        " b ",        " b ::= ",
                                      "'x'",        "\"",         "[",
                                      "]",          "(",          ")",
                                      "|",          "*",          "-",
                                      "%",          ",",          "{2}",
                                      "#x",         "41",         "/*",
                                      "*/",         "\n",         "[1]",
                                      "\\p{L}",     "\xC2",       "<",
                                      "@token ",    "@skip ",     "@label(",
                                      "^",          "@indent",    ">",
                                      "lit(",       "with_skip(", "operator_table(",
                                      "infix_left("};
    std::mt19937 random(1);
    int accepted = 0;
    for (int round = 0; round < 20'000; ++round) {
        std::string text = "a ::= ";
        for (auto count = random() % 8; count > 0; --count) text += words[random() % std::size(words)];
        const ebnf_grammar read = read_ebnf(text);
        accepted += read.mistake ? 0 : 1;
        const index_range where = read.mistake.where;
        if (where.begin < 0 || where.begin > where.end || where.end > static_cast<int>(text.size())) FAIL(text);
    }
    CHECK(accepted > 2000);
}

TEST_CASE("ebnf: all mistakes are reported in one run, and no others") {
    // Each tilde stands where a mistake is.
    for (std::string text :
         {"a ::= ~( b\nb ::= c ~$ $ d\nc ::= ~'x\nd ::= e~{2,1}\n", "a ::= b c\nb ~= 'x'\nc ~: 'y'\nd ::= b c ~e",
          "a ::= t u [~z-a] ~x{1001} @token t u t ::= f u ::= f+ f ::= ~g x ::= ()",
          "a ::= t @token t ::= u u ::= 'x' ~t ~a ::= 'y' @start ~z",
          "a ::= t\n@token t ::= ~( f\nf ::= !'x' 'y'\n~@bogus a\n~@other b\nb ::= ~)",
          "a ::= ~$ /* \n b ::= $ */ 'c ::= $'\nd ::= ~; ", "a ::= b ~/* b ::= $", "a ::= ~b ~c b c",
          "@characters a ::= b ~@token b ::= 'x' ~@skip ' '"}) {
        std::vector<int> wanted;
        for (std::size_t at = text.find('~'); at != std::string::npos; at = text.find('~')) {
            wanted.push_back(static_cast<int>(at));
            text.erase(at, 1);
        }
        std::vector<int> found;
        const ebnf_grammar read = read_ebnf(text);
        for (const ebnf_mistake& each : read.mistakes) found.push_back(each.where.begin);
        INFO(text);
        CHECK(found == wanted);
    }
}
