#!/usr/bin/env python3
"""Prints a C++ program with a generated grammar: large_grammar.py PRODUCTIONS [--chain] [--conflict] [--values]

Three tenths of the productions are one choice of statements, each with a keyword of its own. The others are rules of
two alternatives that use each other as a tree, or with --chain as one long chain.
"""
import sys


def program(productions, chain=False, conflict=False, values=False):
    statements = productions * 3 // 10
    rules = (productions - statements - 1) // 2
    kind = ", int" if values else ""
    count = ".map([](auto... parts) { return (1 + ... + static_cast<int>(sizeof parts > 0)); })" if values else ""
    lines = ["#include <augur/augur.hpp>", "using namespace augur::dsl;",
             'constexpr auto name = token<"name", "[a-z][a-z0-9]*">;',
             'constexpr auto number = token<"number", "[0-9]+">;',
             'constexpr rule<"program"> program;', 'constexpr rule<"statement"> statement;']
    lines += [f'constexpr rule<"r{i}"{kind}> r{i};' for i in range(rules)]
    choice = [f'keyword("k{i}") >> r{i * 7 % rules} >> ";"' for i in range(statements)]
    if conflict:
        choice.append('keyword("k0") >> r0 >> ";"')
    lines += ["constexpr auto g = grammar(", "    program = *statement,", "    statement = " + "\n        | ".join(choice) + ","]
    for i in range(rules):
        first, second = ((i + 1) % rules, i // 2) if chain else ((2 * i + 1) % rules, (2 * i + 2) % rules)
        opener, closer = ("()", "[]", "{}")[i % 3]
        leaf = ("name", "number")[i % 2]
        lines.append(f'    r{i} = ("{opener}" >> r{first} >> -("," >> r{second}) >> "{closer}"){count} | {leaf}{count},')
    run = "static_cast<bool>(augur::parse<g>" if values else "(augur::matches<g>"
    lines += ['    skip<"[ \\n]+">);', f"bool accepts(std::string_view text) {{ return {run}(text)); }}",
              'int main() { return accepts("k0 (1); k0 x;") && !accepts("k0 k1;") ? 0 : 1; }']
    if values:
        lines.append('static_assert(augur::parse<g>("k0 (1);") && augur::matches<g>("k0 (1);"));')
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    sys.stdout.write(program(int(sys.argv[1]), *(flag in sys.argv for flag in ("--chain", "--conflict", "--values"))))
