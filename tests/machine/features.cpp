// What only a compile-time grammar has: operator tables, custom tokens, predicates, indentation, tokens and values.
#include "helpers/driver.hpp"

#include <augur/dsl.hpp>

#include <memory>
#include <set>

using namespace augur::dsl;
using namespace augur::test;

namespace {

using places = std::vector<std::size_t>;

constexpr auto word = token<"word", "[a-z]+">;

namespace calculator {

constexpr augur::checked<std::size_t> scan_comment(std::string_view rest) {
    if (rest.starts_with("{;")) return augur::reject("a comment must not start with this").at(rest.substr(1));
    int depth = 0;
    for (std::size_t at = 0; at < rest.size(); ++at)
        if ((depth += int{rest[at] == '{'} - int{rest[at] == '}'}) == 0) return at + 1;
    return augur::reject("this comment is never closed");
}

using boxed = std::unique_ptr<int>;
constexpr auto divide = with_span([](augur::source_span span, int a, int b) -> augur::checked<int> {
    if (b == 0) return augur::reject("division by zero").at(span.text.substr(span.text.find('/')));
    return a / b;
});
constexpr auto logged = with_state<std::string>(with_span([](std::string& log, augur::source_span span, int value) {
    log.append(span.text) += '|';
    return std::make_unique<int>(value);
}));

constexpr rule<"lines", std::vector<boxed>> lines;
constexpr rule<"line", boxed> line;
constexpr rule<"sum", int> sum;
constexpr auto language = grammar(
    lines = *line, (line = sum.map(logged) >> ";").fallback([] { return std::make_unique<int>(-1); }),
    sum = operator_table(token<"number", "[0-9]+">.map(as<short>) | "(" >> sum >> ")",
                         infix_nonassociative(lit("<").map([](int a, int b) { return int{a < b}; })),
                         infix_left(lit("+").map([](int a, int b) { return a + b; })),
                         infix_right(lit("/").map(divide)), prefix_operators(lit("-").map([](int a) { return -a; }))),
    skip<" +">, skip_token(custom_token<"comment", "\\{", scan_comment>), synchronize_on(";"), max_depth<12>);

std::vector<int> values_of(const std::vector<boxed>& boxes) {
    std::vector<int> values;
    for (const boxed& box : boxes) values.push_back(*box);
    return values;
}

} // namespace calculator

namespace outline {

using namespace indentation;
using names = std::set<std::string_view>;

constexpr auto known =
    token<"known", "[a-z]+">.when<names>([](const names& all, std::string_view text) { return all.contains(text); });
constexpr auto declare = with_state<names>([](names& all, std::string_view name) { all.insert(name); });

constexpr rule<"file"> file;
constexpr rule<"item"> item;
constexpr auto language =
    grammar(file = *item,
            item = (keyword("let") >> word >> newline).map(declare) | discard(known) >> "!" >> newline |
                   discard(word) >> ":" >> newline >> indent >> +item >> dedent,
            skip<" +">, skip<"#[^\r\n]*">);

} // namespace outline

namespace tokens {

struct piece {
    int kind;
    int value = 0;
};

constexpr rule<"list", int> list;
constexpr auto language = grammar(list = (discard(input_token<"[", piece, 1>) >> input_token<"number", piece, 2> >>
                                          discard(input_token<"]", piece, 3>))
                                             .map([](piece number) { return number.value; }));

} // namespace tokens

/// `error` is what the generated functions report.
template <const auto& G, class... State>
void check_input(const std::string& text, const std::string& error, State&... state) {
    const augur::table_result parsed = augur::table_parse<G>(text, state...);
    REQUIRE((parsed ? "" : summary(parsed.error())) == error);
    check_modes_agree(text, error, augur::make_tree<G>(text, state...), augur::recover<G>(text, {}, state...),
                      [&](std::size_t size) {
                          augur::stream<G> parser(augur::stream_options{}, state...);
                          return feed(parser, text, size);
                      });
}

} // namespace

TEST_CASE("operator tables and custom tokens agree with the generated functions") {
    using namespace calculator;
    const auto viable = [](const std::string& text) {
        const augur::table_result parsed = augur::table_parse<language>(text);
        return parsed || parsed.error().offset() == text.size();
    };
    int sentences = 0;
    for_each_input({"1", "2 ", "<", "+", "/", "-", "(", "((((", ")", ";", "3;", " ", "{{}}", "{"}, 400, viable,
                   [&](const std::string& text) {
                       std::string log;
                       std::string recovered_log;
                       const auto parsed = augur::parse<language>(text, log);
                       const auto recovered = augur::parse_recovering<language>(text, {}, recovered_log);
                       REQUIRE(static_cast<bool>(parsed) == static_cast<bool>(recovered));
                       REQUIRE(recovered.has_value());
                       if (parsed) {
                           ++sentences;
                           REQUIRE(values_of(recovered.value()) == values_of(parsed.value()));
                           REQUIRE(recovered_log == log);
                       } else if (parsed.error().kind() == augur::error_kind::range ||
                                  parsed.error().message() == "division by zero") {
                           return;
                       }
                       check_input<language>(text, parsed ? "" : summary(parsed.error()));
                   });
    CHECK(sentences > 20);
    CHECK(shape(augur::make_tree<language>("-1/2/3+4;").tree()) ==
          "lines(line(sum(sum(sum(- sum(1)) / sum(sum(2) / sum(3))) + sum(4)) ;))");
}

TEST_CASE("a fallback absorbs a missing value, and each action runs once") {
    using namespace calculator;
    std::string log;
    const auto result = augur::parse_recovering<language>("1 + 2; 3 + ; 8 / 0 + 1; (4 ; 99999; ) ) ) ; 5;", {}, log);
    CHECK(offsets(result) == places{11, 15, 27, 29, 36});
    CHECK(result.errors()[1].message() == "division by zero");
    CHECK(result.errors()[3].kind() == augur::error_kind::range);
    CHECK(values_of(result.value()) == std::vector{3, -1, -1, 4, -1, 5});
    CHECK(log == "1 + 2|(4|5|");

    const auto capped = augur::parse_recovering<language>(times("1/0;", 9), {.max_errors = 3}, log);
    CHECK(offsets(capped) == places{1, 5, 9});
    CHECK(capped.truncated());
}

TEST_CASE("a synchronizing token separates errors that are close together") {
    const std::string_view text = "+ + + ; + + + ; 1;";
    CHECK(offsets(augur::recover<calculator::language>(text)) == places{0, 8});
    CHECK(offsets(driver("P = (/[0-9]+/ % '+' ';')*; skip /[ ]+/;").recover(text)) == places{0});
}

TEST_CASE("the inside of a custom token that was left open gives no errors") {
    const auto result = augur::recover<calculator::language>("1; { see 2 + 3 + 4 or (5); 6 + 7 + 8 too");
    CHECK(offsets(result) == places{3});
    CHECK(result.truncated());
    check_input<calculator::language>("1 {;};", "3:1:4 a comment must not start with this");
}

TEST_CASE("a stream shows a custom token a window") {
    const auto run = [](const std::string& text, std::size_t size) {
        augur::stream<calculator::language> parser({.max_token_size = 20});
        return feed(parser, text, size);
    };
    for (const std::size_t size : {1U, 64U}) {
        const streamed good = run(times("1 {a {b} c};", 500), size);
        CHECK(good.error.empty());
        CHECK(good.most_buffered < 500);
        CHECK(run("1 {" + times("x", 40) + "};", size).error ==
              "2:1:3 this comment is never closed; the stream looked no further than its limit of 20 bytes "
              "(max_token_size)");
    }
}

TEST_CASE("indentation and predicates work in every mode") {
    using namespace outline;
    names all{"k"};
    const auto viable = [&](const std::string& text) {
        const augur::table_result parsed = augur::table_parse<language>(text, all);
        return parsed || parsed.error().offset() == text.size();
    };
    int sentences = 0;
    for_each_input({"a:\n", "a:\r\n ", "k!\n", "k!", " ", "  ", "\n", "# c\n"}, 400, viable,
                   [&](const std::string& text) {
                       const auto parsed = augur::parse<language>(text, all);
                       sentences += parsed ? 1 : 0;
                       check_input<language>(text, parsed ? "" : summary(parsed.error()), all);
                   });
    CHECK(sentences > 20);

    augur::stream<language> parser({}, all);
    CHECK(feed(parser, "k!" + times("\n", 200'000) + "k!", 1).shape == "file(item(k ! newline) item(k ! newline))");
}

TEST_CASE("recovery follows the indentation, and predicates see what actions did") {
    using namespace outline;
    const auto lines_of = [](std::string_view text) {
        names all{"k"};
        places lines;
        for (const auto result = augur::parse_recovering<language>(text, {}, all); const auto& error : result.errors())
            lines.push_back(error.line());
        return lines;
    };
    CHECK(lines_of("let a\na!\nb!\nlet b\nb!\nk\nlet c\nc!\n") == places{3, 6});
    CHECK(lines_of("k!\n  k!\n  k!\nk!\nk!\nk\n") == places{2, 6});
    CHECK(lines_of("a:\nk!\nk!\nk\n") == places{2, 4});
    CHECK(lines_of("a:\n    k!\n  k!\nk!\nk\n") == places{3, 5});
}

TEST_CASE("bad indentation comes before a syntax error at the same place") {
    outline::names all;
    check_input<outline::language>(" =", "1:1:2 the first line must not be indented", all);
    check_input<outline::language>(
        "a:\n    let b\n  =", "15:3:3 the indentation of this line matches no enclosing block", all);
}

TEST_CASE("a sequence of tokens has traces, trees and recovery") {
    using namespace tokens;
    const std::vector<piece> good{{1}, {2, 7}, {3}};
    CHECK(augur::trace<language>(good).steps[1].input == "[ number ] $");
    CHECK(to_text(augur::make_tree<language>(good).tree()) ==
          "document 0..3\n  list 0..3\n    [ 0..1\n    number 1..2\n    ] 2..3\n");
    const auto stray = augur::parse_recovering<language>(std::vector<piece>{{1}, {9}, {2, 7}, {3}});
    CHECK(offsets(stray) == places{1});
    CHECK(stray.value() == 7);
    CHECK(!augur::parse_recovering<language>(std::vector<piece>{{1}, {3}}).has_value());
}
