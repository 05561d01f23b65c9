// Grammars that between them use every feature, and the two engines run on them side by side.
#pragma once

#include <augur/dsl.hpp>
#include <augur/table.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace augur::test::engines {

using namespace augur::dsl;

inline constexpr auto word = token<"word", "[a-zé]+">;

namespace operators {

constexpr checked<std::size_t> scan_comment(std::string_view rest) {
    if (rest.starts_with("{;")) return reject("a comment must not start with this").at(rest.substr(1));
    int depth = 0;
    for (std::size_t at = 0; at < rest.size(); ++at)
        if ((depth += int{rest[at] == '{'} - int{rest[at] == '}'}) == 0) return at + 1;
    return reject("this comment is never closed");
}

inline constexpr auto logged =
    with_state<std::string>(with_span([](std::string& log, source_span span, const std::string& value) {
        log.append(span.text) += '|';
        return value;
    }));
inline constexpr auto spelled = with_span([](source_span span) { return std::string(span.text); });
inline constexpr auto bracket = [](const auto&... parts) { return (std::string("(") + ... + parts) + ')'; };
inline constexpr auto divide = [](const std::string& a, const std::string& b) -> checked<std::string> {
    if (b == "0") return reject("division by zero");
    return a + '/' + b;
};

inline constexpr rule<"lines", std::vector<std::string>> lines;
inline constexpr rule<"line", std::string> line;
inline constexpr rule<"sum", std::string> sum;
inline constexpr rule<"quoted"> quoted;

// clang-format off
inline constexpr auto language = grammar(
    lines  = *line,
    (line  = -(keyword("let") >> discard(word) >> "=") >> sum.map(logged) >> ";").fallback([] { return std::string("?"); }),
    sum    = operator_table(
        discard(token<"number", R"([0-9]+(\.[0-9]+)?)"> | word | token<"hex", "[a-f0-9]+">.rank(-1) | quoted).map(spelled)
            | "(" >> sum >> ")",
        infix_right(("?" >> sum >> ":").map(bracket)),
        infix_nonassociative(lit("<").map(bracket)),
        infix_left(lit("+").map(bracket), lit("/").map(divide)),
        prefix_operators(lit("-").map(bracket)),
        postfix_operators(lit("++").map(bracket))),
    quoted = no_skip("'" >> discard(*(token<"text", "[^'$]+"> | "$" >> with_skip("[" >> word >> "]", skip<"_+">))) >> "'"),
    skip<"[ \r\n]+">, skip_token(custom_token<"comment", "\\{", scan_comment>), synchronize_on(";"), max_depth<8>);
// clang-format on

} // namespace operators

namespace guards {

inline constexpr rule<"items"> items;
inline constexpr rule<"item"> item;
inline constexpr rule<"list"> list;
inline constexpr rule<"left"> left;
inline constexpr rule<"inner"> inner;
inline constexpr rule<"early"> early;
inline constexpr rule<"late"> late;

// clang-format off
inline constexpr auto language = grammar(
    items = *item,
    item  = backtrack(list >> "=") >> list >> ";" | list >> "!"
          | "<" >> lookahead<3>(early >> "a" >> "b" | late >> "a" >> "c") >> ">"
          | "(" >> left >> ")" | "(" >> word >> ":" >> word >> ")" | "(" >> word % "," >> ")"
          | soft_keyword("if") >> item >> greedy(-(keyword("else") >> item)) | "/" | "*",
    list  = "[" >> items >> "]" | "n",
    left  = inner >> "+" | "1",
    inner = left >> "-" | "2",
    early = lit("x") | "y",
    late  = lit("x") | "z",
    skip<" +">, skip<R"(/\*([^*]|\*+[^*/])*\*+/)">, max_depth<10>);
// clang-format on

} // namespace guards

namespace outline {

using namespace indentation;

struct names {
    char initial = 'k';
};

inline constexpr auto known =
    word.when<names>([](const names& all, std::string_view text) { return text[0] == all.initial; }).named("known");

inline constexpr rule<"file"> file;
inline constexpr rule<"item"> item;
inline constexpr rule<"block"> block;

// clang-format off
inline constexpr auto language = grammar(
    file  = *item,
    item  = keyword("let") >> word >> newline | known >> "!" >> newline
          | "[" >> with_skip(word % "," >> "]", skip<"[ \r\n]+">) >> newline
          | backtrack(word >> block >> ".") >> newline | word >> block,
    block = ":" >> newline >> indent >> +item >> dedent,
    skip<"[ \t]+">, skip<"#[^\r\n]*">, max_depth<6>);
// clang-format on

} // namespace outline

/// Such as "accepted at 7". The generated functions' own offset, not one that a replay has found.
template <const auto& G, bool Prefix>
std::string generated_outcome(std::string_view text, detail::state_handle& state) {
    detail::context<G> shared(text.data(), state);
    detail::slot<void> nothing;
    const auto reached = detail::descend<G, Prefix, false>(shared, text.data(), text.data() + text.size(), nothing);
    const char* const verdict = reached.matched                                ? "accepted"
                                : shared.halt == detail::halt_reason::none     ? "mismatch"
                                : shared.halt == detail::halt_reason::rejected ? "rejected"
                                                                               : "too deep";
    return verdict + (" at " + std::to_string(reached.at - text.data()));
}

inline std::string table_outcome(const detail::parse_tables& tables, std::string_view text, bool prefix,
                                 detail::state_handle& state) {
    using enum detail::machine_status;
    detail::text_input input(tables, text, state);
    detail::no_observer nobody;
    detail::machine parser(tables, input.source(), nobody, prefix);
    const detail::machine_status status = parser.run();
    if (status == mismatch) return "mismatch at " + std::to_string(parser.farthest);
    if (status == rejected) return "rejected at " + std::to_string(input.source().refusal_offset());
    return (status == accepted ? "accepted at " : "too deep at ") + std::to_string(input.source().offset());
}

} // namespace augur::test::engines
