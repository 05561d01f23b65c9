// One grammar for the files of this folder, as a whole and as a separable one.
#pragma once

#include <augur/augur.hpp>
#include <augur/separate.hpp>

#include <string>
#include <string_view>

namespace separate_test {

using namespace augur::dsl;

// Each of these actions is defined in one file only. Since it is inline, no other file can compile its rule.
struct spell_sum {
    inline std::string operator()(const std::string& left, const std::string& right) const;
};
struct spell_binding {
    inline augur::checked<std::string> operator()(int& count, std::string_view key, const std::string& value) const;
};

inline constexpr rule<"program", std::string> program;
inline constexpr rule<"statement", std::string> statement;
inline constexpr rule<"binding", std::string> binding;
inline constexpr rule<"expression", std::string> expression;
inline constexpr rule<"operand", std::string> operand;
inline constexpr rule<"ending"> ending;
inline constexpr rule<"unused"> unused;
inline constexpr auto name = token<"name", "[a-z]+">;

// "expression" and "operand" call each other across files, and each in two skip modes. "statement" has a guard.
// clang-format off
inline constexpr auto whole = grammar(
    program = (*(statement >> ending)).into<std::string>(),
    statement = lookahead<2>(binding | expression),
    binding = (name >> "=" >> expression).map(with_state<int>(spell_binding{})),
    expression = operator_table(operand, infix_left(lit("+").map(spell_sum{}))),
    operand = name.map([](std::string_view text) { return std::string(text); })
            | "(" >> expression >> ")"
            | no_skip("[" >> expression >> "]"),
    ending = ";",
    unused = "?",
    skip<" +">, max_depth<6>, no_warnings);
// clang-format on

inline constexpr auto language = augur::separable(whole);

} // namespace separate_test

extern template class augur::separate_rule<separate_test::language, "expression">;
extern template class augur::separate_rule<separate_test::language, "binding">;
extern template class augur::separate_rule<separate_test::language, "operand">;
extern template class augur::separate_rule<separate_test::language, "ending">;
extern template class augur::separate_rule<separate_test::language, "unused">;
