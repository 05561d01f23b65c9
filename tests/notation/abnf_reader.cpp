// The reader of ABNF at run time: the nodes that it writes, and its errors.
#include "helpers/catch.hpp"

#include <augur/detail/diagnostics/explain_notation.hpp>
#include <augur/detail/notation/abnf/reader.hpp>

#include <string>
#include <string_view>

namespace {

using namespace augur::detail;

/// A node in prefix form. A literal that ignores case has an `i` after it.
std::string spelled(const ebnf_grammar& grammar, int index) {
    using enum node_kind;
    const placed_node& here = grammar.nodes.at[index];
    std::string children;
    for (int child = index + 1; child != here.end; child = grammar.nodes.at[child].end)
        if (const std::string each = spelled(grammar, child); !each.empty())
            children += (children.empty() ? "" : " ") + each;
    const auto name = [&] { return std::string(grammar.view(grammar.atoms.at[here.value].name)); };
    switch (here.kind) {
    case terminal: {
        const ebnf_atom& facts = grammar.atoms.at[here.value];
        if (facts.kind == terminal_kind::pattern) return name();
        return '\'' + std::string(grammar.view(facts.text)) + (facts.ignore_case ? "'i" : "'");
    }
    case reference: return name();
    case definition: return name() + '=' + children + ';';
    case empty: return "()";
    case sequence: return '(' + children + ')';
    case choice: return "or(" + children + ')';
    case optional: return "?(" + children + ')';
    case zero_or_more: return "*(" + children + ')';
    case one_or_more: return "+(" + children + ')';
    case separated: return "%(" + children + ')';
    case counted: return '{' + children + '}';
    case count: {
        const count_range range = count_range::unpack(here.value);
        return std::to_string(range.least) + ',' +
               (range.most == count_range::no_most ? "" : std::to_string(range.most));
    }
    default: return children;
    }
}

/// The rules, or else a line for each mistake with its offset.
std::string read(std::string_view source, bool raw_bytes = false) {
    const ebnf_grammar grammar = read_abnf(source, {.raw_bytes = raw_bytes});
    std::string mistakes;
    for (const ebnf_mistake& each : grammar.mistakes) {
        const std::string words(describe_mistake(each, source).view());
        CHECK(!each.fix.empty());
        mistakes += std::to_string(each.where.begin) + ": " + words.substr(0, words.find(".\nFix: ")) + '\n';
    }
    return grammar.mistake ? mistakes : spelled(grammar, 0);
}

} // namespace

TEST_CASE("abnf: values") {
    CHECK(read("a = %b1000001 %D66 %x43.44 %X30-39 %xE9") == "a=('A' 'B' 'CD' [0-9] '\u00E9');");
    CHECK(read(R"(a = "x" %i"y" %s"Z" %S"zz" "12" ";" "")") == "a=('x'i 'y'i 'Z' 'zz' '12' ';' ());");
    CHECK(read("a = %xE9.FF %x80-FF", true) == "a=('\xE9\xFF' [#x80-#xFF]);");
}

TEST_CASE("abnf: repetitions") {
    CHECK(read("a = *a 1*a 2*a *3a 2*3a 4a [a] 0*a") == "a=(*(a) +(a) {a 2,} {a 0,3} {a 2,3} {a 4,4} ?(a) *(a));");
    CHECK(read("a = 0<any> *0(undefined <text>) 0*0a") == "a=(() () ());");
    CHECK(read(R"(a = b *("," B) b = "x")").starts_with("15: the rule `b` does not start its line"));
    CHECK(read("a = b *(\",\" B)\nb = \"x\"") == "a=%(b ','); b='x'i;");
}

TEST_CASE("abnf: neighbouring characters become one class") {
    CHECK(read(R"(a = "a" / %x30-39 / "-" / a / "." / "bc")") == "a=or([#x2D#x30-9Aa] a '.' 'bc'i);");
    CHECK(read("a = %x20\na =/ %x09") == "a=[#x9#x20];");
}

TEST_CASE("abnf: names, added alternatives and core rules") {
    CHECK(read("A =/ \"yy\"\nb = A\na = B / \"xx\"") == "a=or(b 'xx'i 'yy'i); b=a;");
    CHECK(read("a = crlf") == "a=CRLF; CRLF=(CR LF); CR='\r'; LF='\n';");
    CHECK(read("a = HEXDIG\ndigit = \"0\"") == "a=HEXDIG; digit='0'; HEXDIG=or(digit [A-Fa-f]);");
    CHECK(read("a = BIT\nbit =/ \"2\"") == "a=BIT; BIT=[0-2];");
}

TEST_CASE("abnf: text as pasted from an RFC") {
    CHECK(read("\xEF\xBB\xBF   a = b ; c = d\r\n"
               "\r\n"
               "Author, et al.      Standards Track      [Page 7]\r\n"
               "\f\r\n"
               "RFC 9999      A Title      May 2001\r\n"
               "\r\n"
               "       b\r\n"
               "   / b ; see [Page 2]\r\n"
               "  b\r\n"
               "\t= \"x\"") == "a=or((b b) b); b='x'i;");
}

TEST_CASE("abnf: each mistake has its place") {
    const std::pair<std::string_view, std::string_view> cases[] = {
        {"a = <b>", "4: the prose value `<b>` cannot be parsed"},
        {"a = <b", "4: this < is not closed on its line"},
        {"a = \"b", "4: this string is not closed on its line"},
        {"a = \"\u00E9\"", "4: a quoted string holds only printable ASCII"},
        {"a = %q1", "4: `%q` starts no value"},
        {"a = %x41-", "4: `%x41-` needs a number here"},
        {"a = %b12", "4: `%b12` is no value"},
        {"a = %x1.2-3", "4: `%x1.2-` is no value"},
        {"a = %x39-30", "4: the range `%x39-30` runs backwards"},
        {"a = %xD800", "4: UTF-8 cannot encode the surrogates in `%xD800`"},
        {"a = %xFFFFFFFFFF", "4: `%xFFFFFFFFFF` is past the last code point"},
        {"a = 3*2a", "4: the count `3*2` runs backwards"},
        {"a = *1001a", "4: the count `*1001` is above the limit of 1000"},
        {"a = 2* a", "4: the count `2*` has no element directly after it"},
        {"a = 1#a", "5: a list with `#` is HTTP's extension of ABNF"},
        {"a = a | a", "6: ABNF has no `|`"},
        {"a = a /", "7: an element is missing here"},
        {"a = (a]", "4: this `(` is never closed"},
        {"a = a)", "5: this `)` closes nothing"},
        {"a = a\nThe rule a", "6: a rule must begin here"},
        {"a ::= a", "0: a rule must begin here"},
        {"a = a\nA = a", "6: `A` is defined twice, since the case of a name does not count"},
        {"a =/ a", "0: =/ adds to `a`, which is not defined"},
    };
    for (const auto& [source, words] : cases) CHECK(read(source) == std::string(words) + '\n');
    CHECK(read("a = %x100", true) == "4: `%x100` is more than one byte\n");
}

TEST_CASE("abnf: all mistakes are reported, and none that follows from another") {
    CHECK(read("a = x b c x\nb = (\n  c\nc = <p> 'q'\n  more\nd = y") ==
          "4: `x` is not defined\n16: this `(` is never closed\n26: the prose value `<p>` cannot be parsed\n"
          "30: ABNF has no single quotes\n45: `y` is not defined\n");
}

TEST_CASE("abnf: limits") {
    CHECK(read("a = " + std::string(100'000, '(')) == "68: parentheses nest deeper than the limit of 64\n");
    CHECK(read(std::string(2'000'000, ' ')) == "0: the text is longer than the limit of 1048576 bytes\n");
    std::string many = "a =";
    for (int count = 0; count < 9000; ++count) many += " a";
    CHECK(read(many).ends_with(": the rules have more than the limit of 8000 expressions\n"));
    for (int count = 0; count < 30'000; ++count) many += " a";
    CHECK(read(many) == "64002: the text has more than the limit of 32000 expressions\n");
}
