// What errors say, for grammars that are built at run time and for the features that need a compiled one.
#include "helpers/bnf.hpp"
#include "helpers/checks.hpp"

#include <augur/augur.hpp>

#include <optional>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace {

using namespace augur;
using namespace std::string_view_literals;

class language {
public:
    explicit language(const char* text) : compiled_(text) { REQUIRE(compiled_->faults.size == 0); }

    void label(std::string_view rule, std::string_view text) {
        // This notation has no labels, so they are put into the compiled grammar.
        for (detail::rule_facts& each : const_cast<detail::flat_grammar&>(compiled_->parser).rules)
            if (each.name == rule) each.label = text;
    }

    [[nodiscard]] detail::parse_tables tables() const {
        return {compiled_->analysed(), compiled_->lexemes, compiled_->keywords, compiled_->automata_by_pattern.at,
                detail::unlimited_nesting};
    }

    /// The error outlives the text that it is about.
    [[nodiscard]] parse_error error(std::string_view text) const {
        const std::vector<char> exact(text.begin(), text.end());
        std::vector<detail::scan_memory> memories(static_cast<std::size_t>(compiled_->lexemes.memories));
        detail::state_handle state;
        return detail::replay_text(tables(), {exact.data(), exact.size()}, memories.data(), state, false, {}, false);
    }

    [[nodiscard]] std::string message(std::string_view text) const { return std::string(error(text).message()); }

private:
    test::bnf compiled_;
};

constexpr const char* script = R"(
    Block = Statement* ;
    Statement = Assign | Call | "return" Sum ';' | "while" Sum "do" Block "end" ;
    Assign = Name '=' Sum ';' ;
    Call = Name '(' (Sum % ',')? ')' ';' ;
    Sum = Sum '+' Term | Sum '/' Term | Term ;
    Term = Name | /[0-9]+(\.[0-9]+)?/ | /"([^"\\\n]|\\n)*"/ | '(' Sum ')' | '[' Sum ']' ;
    Name = /[a-zA-Z]+/ ;
    skip /[ \t\r\n]+/ ; skip /\/\*[^*]*\*\// ;)";

} // namespace

TEST_CASE("a message says what was expected and what was found") {
    const language list("S = '[' ('a' | 'bc') % ',' ']' ; skip /[ ]+/ ;");
    CHECK(list.message("") == "expected '[', found end of input");
    CHECK(list.message("[a word") == "expected ']' or ',', found 'word'");
    CHECK(list.message("[a] [") == "expected end of input, found '['");
    CHECK(list.message("[a\n") == "expected ']' or ',', found end of line");
    CHECK(list.message("[a'") == "expected ']' or ',', found \"'\"");
    CHECK(list.message("\x1B") == "expected '[', found '\\x1B'");
    CHECK(list.message("\xC2\x9B") == "expected '[', found '\\u{009B}'");
    CHECK(list.message("\xE2\x80\xAE") == "expected '[', found '\\u{202E}'"); // NOLINT(*-bidirectional)
    CHECK(list.message(std::string(1000, 'x')) == "expected '[', found '" + std::string(40, 'x') + "...'");
    CHECK(list.error("\x1B").found() == "\x1B");

    const language wide("S = ('a'|'b'|'c'|'d'|'e'|'f'|'g'|'h'|'i'|'j'|'k'|'l'|'m')* Z ; Z = ';' ;");
    CHECK(wide.error("?").expected().size() == 14);
    CHECK(wide.message("?").starts_with("expected ';', 'a', "));
    CHECK(wide.message("?").ends_with(", ..., found '?'"));

    const language lines("S = ('a' /\\n/)* ;");
    CHECK(lines.message("a\r\n").ends_with("found a CRLF line end; save the input with LF line ends"));
}

TEST_CASE("a label stands in for a list, and the expected set stays exact") {
    language code(script);
    code.label("Sum", "expression");
    code.label("Statement", "statement");
    CHECK(code.message("x = ;") == "expected expression, found ';'");
    CHECK(code.error("x = ;").expected().size() == 5);
    CHECK(code.message("f(;") == "expected expression or ')', found ';'");
    CHECK(code.message("x = 1; ?") == "expected statement or end of input, found '?'");

    language names("S = 'to' Place | 'by' /[a-z]+/ ; Place = /[a-z]+/ ; skip /[ ]+/ ;");
    names.label("Place", "place");
    CHECK(names.message("to 1") == "expected place, found '1'");
    CHECK(names.message("by 1") == "expected [a-z]+, found '1'");
}

TEST_CASE("the rule in progress is one that the user wrote") {
    const language code(script);
    CHECK(code.error("x = 1 ?").rule() == "Assign");
    CHECK(code.error("f(1 ?").rule() == "Call");
    CHECK(code.error("f(1) ?").rule() == "Call");
    CHECK(code.error("x = 1 + ?").rule() == "Sum");
    CHECK(code.error("x = (1 ?").rule() == "Term");
    CHECK(code.error("?").rule().empty());

    const language indirect("A = B 'a' | 'x' ; B = A 'b' 'c' | 'y' ;");
    CHECK(indirect.error("xb?").rule() == "B");
    CHECK(indirect.error("xbc?").rule() == "A");

    const language guarded("S = backtrack(T) | 'a' 'z' ; T = 'a' '(' 'b' ')' ;");
    CHECK(guarded.error("a(b?").offset() == 3);
    CHECK(guarded.error("a(b?").rule().empty());
}

TEST_CASE("an error knows the bracket that is still open") {
    const language code(script);
    const auto opened = [&](std::string_view text) {
        const std::optional<unclosed_bracket> open = code.error(text).unclosed();
        if (!open) return std::string("none");
        return std::string(open->opener) + std::string(open->closer) + std::to_string(open->position.line) + ":" +
               std::to_string(open->position.column);
    };
    CHECK(opened("x = [\n(1) + (2);") == "[]1:5");
    CHECK(opened("\r\n f([1] + ") == "()2:3");
    CHECK(opened("x = (1 + ;") == "none");
    CHECK(opened("x = (1) 2") == "none");
    CHECK(opened("while a do\n while b do end\n") == "whileend1:1");
    CHECK(opened("x = [" + std::string(3000, '(') + "1" + std::string(3000, ')')) == "[]1:5");

    const language quotes("S = 'x' Q ; Q = '`' (/[a-z]+/ | '${' Q '}')* '`' ;");
    CHECK(quotes.error("x`a${`b`}c").unclosed().value().position.offset == 1);
    CHECK(quotes.error("x`a${`b`").unclosed().value().opener == "${");
}

TEST_CASE("an error knows where a token broke off") {
    const language code(script);
    const parse_error escape = code.error(R"(x = "é\q";)");
    CHECK(escape.offset() == 4);
    CHECK(escape.broken().value().stop == source_position{8, 1, 8});
    CHECK(escape.message().ends_with("that cannot continue with 'q'"));
    CHECK_FALSE(escape.broken().value().unclosed);
    CHECK(code.error("x = \"a\n\";").broken().value().unclosed);
    CHECK(code.error("x = 1.;").broken().value().begin.offset == 4);

    const parse_error comment = code.error("x = 1 /* a\nb");
    CHECK(comment.broken().value().unclosed);
    CHECK(comment.broken().value().begin == source_position{6, 1, 7});
    CHECK(comment.broken().value().stop == source_position{12, 2, 2});
    CHECK_FALSE(code.error("x = 1 2").broken());
}

TEST_CASE("a near miss of a keyword suggests it") {
    const language code(script);
    CHECK(code.message("while x od").ends_with("found 'od'; did you mean 'do'?"));
    CHECK(code.error("while x DO").suggestion() == "do");
    CHECK(code.error("while x doo").suggestion() == "do");
    CHECK(code.error("while x to").suggestion().empty());
    CHECK(code.message("retrun x;").ends_with("did you mean 'return' instead of 'retrun'?"));
    CHECK(code.error("whle x do end").suggestion() == "while");
    CHECK(code.error("x = retrun x;").suggestion().empty());
    CHECK(code.error("result x;").suggestion().empty());
}

TEST_CASE("bytes that are not UTF-8 get a cause and a remedy") {
    const language any("S = /[^\\x00]+/ ;");
    const auto says = [&](std::string_view text, std::size_t offset, std::string_view words) {
        const parse_error error = any.error(text);
        CAPTURE(error.message());
        CHECK(error.kind() == error_kind::encoding);
        CHECK(error.offset() == offset);
        CHECK(error.message().find(words) != words.npos);
    };
    says("ab\x81z", 2, "byte 0x81");
    says("caf\xE9 au lait", 3, "probably Latin-1");
    says("éé\xE9 ", 4, "pasted");
    says("a\xE2\x82", 1, "truncated");
    says("\xED\xA0\xBD", 0, "surrogate");
    says("\xFF\xFEx\0"sv, 0, "says UTF-16");
    says("\0\0\xFE\xFF"sv, 0, "says UTF-32");
    says("x\0y\0"sv, 1, "UTF-16LE");
    says("\0x\0y"sv, 0, "UTF-16BE");
    CHECK(any.error("xyz\0"sv).kind() == error_kind::syntax);
    CHECK(language(script).error("x = \"\xE9\";").offset() == 5);
}

TEST_CASE("the line cursor gives the same answers however it is moved") {
    const std::string_view text = "\xEF\xBB\xBF"
                                  "é\r\n\r\rb\n\n€c";
    const auto fresh = [&](std::size_t offset) { return detail::line_cursor(text).move_to(offset); };
    CHECK(fresh(5) == source_position{5, 1, 2});
    CHECK(fresh(9) == source_position{9, 4, 1});
    CHECK(fresh(text.size()) == source_position{text.size(), 6, 3});
    for (std::size_t first = 0; first <= text.size(); ++first) {
        for (std::size_t second = 0; second <= text.size(); ++second) {
            CAPTURE(first, second);
            detail::line_cursor cursor(text);
            cursor.move_to(first);
            CHECK(cursor.move_to(second) == fresh(second));
        }
        if (first < 3) continue;
        detail::line_cursor sliding(text.substr(0, first));
        sliding.move_to(first);
        sliding.slide(text.substr(first), first);
        CHECK(sliding.move_to(text.size()) == fresh(text.size()));
    }
}

TEST_CASE("a long move of the line cursor ends where single steps do") {
    const std::vector<std::string_view> pieces{"\n", "\r", "\r\n", "é", "€", "\xB0", "\xE9"};
    std::mt19937 random(1);
    for (unsigned round = 0; round < 60; ++round) {
        std::string text = round % 2 == 0 ? "\xEF\xBB\xBF" : "";
        while (text.size() < 900) {
            text.append(random() % (1 + 5 * round), 'x');
            text += pieces[random() % pieces.size()];
        }
        const bool raw_bytes = round % 3 == 0;
        detail::line_cursor stepping(text, raw_bytes);
        detail::line_cursor leaping(text, raw_bytes);
        for (std::size_t offset = 0; offset <= text.size(); ++offset) {
            const source_position expected = stepping.move_to(offset);
            REQUIRE(detail::line_cursor(text, raw_bytes).move_to(offset) == expected);
            if (offset % (200 + round) == 0) REQUIRE(leaping.move_to(offset) == expected);
        }
    }
}

TEST_CASE("in raw bytes a UTF-8 character is one column, and so is any other byte") {
    detail::line_cursor cursor("\xEF\xBB\xBFé\xB0€\xE9x", true);
    CHECK(cursor.move_to(11).column == 6);
    CHECK(cursor.move_to(5).column == 2);
    CHECK(cursor.move_to(9).column == 4);
}

TEST_CASE("many errors in one input take linear time") {
    const language code("S = /<[^>]*>/ ;");
    const std::string text(4'000'000, '<');
    const detail::word expected[] = {2};
    detail::line_cursor cursor(text);
    std::size_t column = 0;
    for (std::size_t offset = 0; offset < text.size(); offset += 2000)
        column = detail::make_syntax_error(code.tables(), cursor, {offset, expected}).column();
    CHECK(column == text.size() - 1999);
    CHECK(cursor.effort > text.size());
    CHECK(cursor.effort < 20 * text.size());
}

TEST_CASE("a rejection is escaped in the message and whole in the reason") {
    const parse_error error(error_kind::rejected, {}, reject("no\x1B[2J\n"));
    CHECK(error.message() == "no\\x1B[2J\\n");
    CHECK(error.reason() == "no\x1B[2J\n");
    for (std::size_t shift = 0; shift < 4; ++shift) {
        const parse_error cut(error_kind::rejected, {}, reject(std::string(shift, 'a'), std::string(190, '\1')));
        CHECK(cut.message().size() <= detail::message_text::max_size);
        CHECK(cut.message().ends_with("\\x01..."));
        CHECK(std::string_view(cut.message().data()) == cut.message());
    }
}

namespace {

using namespace augur::dsl;

constexpr rule<"lines"> lines;
constexpr auto outline =
    grammar(lines = +("a" >> indentation::newline |
                      ":" >> indentation::newline >> indentation::indent >> lines >> indentation::dedent),
            skip<"[ ]+">, max_depth<3>);

struct item {
    int kind;
};
constexpr rule<"nest"> nest;
constexpr auto items = grammar(nest = input_token<"(", item, 1> >> -nest >> input_token<")", item, 2>);

constexpr auto declared = token<"name", "[a-z]+">.when<bool>([](bool known, std::string_view) { return known; });
constexpr auto once =
    grammar(nest = "(" >> declared.map(with_state<bool>([](bool& known, std::string_view) { known = false; })) >> ")");
constexpr auto optional_word = grammar(nest = declared >> "1" >> -lit("abc") >> "2");

} // namespace

TEST_CASE("with predicates, what may follow is expected where an optional only begins to match") {
    constexpr bool known = true;
    CHECK(parse<optional_word>("n1ax", known).error().message() == "expected '2' or 'abc', found 'ax'");
}

TEST_CASE("errors in indented text") {
    CHECK_BOTH(parse<outline>("a\n  a\n").error().message().ends_with("found an unexpected indent"));
    CHECK(parse<outline>("a\n\n  a\n").error().position() == source_position{5, 3, 3});
    CHECK(parse<outline>(":\na\n").error().message() == "expected indent, found 'a'");
    CHECK(parse<outline>(":\n :\n  :\n   :\n    :\n     a").error().message() ==
          "the input is nested deeper than the limit of 3 levels (max_depth)");
}

TEST_CASE("errors in a token sequence") {
    const item unfinished[] = {{1}, {1}, {2}};
    const parse_error error = parse<items>(unfinished).error();
    CHECK(error.message() == "expected ')', found end of input");
    CHECK(error.position() == source_position{3, 1, 4});
    CHECK(error.unclosed().value().position == source_position{0, 1, 1});
    const item foreign[] = {{7}};
    CHECK(parse<items>(foreign).error().message() == "expected '(', found a token of kind 7");
}

TEST_CASE("a predicate that changes its answer does not move the error") {
    bool known = true;
    const parse_error error = parse<once>("(x?", known).error();
    CHECK(error.offset() == 2);
    CHECK(error.message() == "expected ')', found '?'");
}
