/* Arithmetic evaluated by bison. The scanner is part of this translation unit, so it can be inlined. */
%define api.prefix {arithmetic_}
%define api.pure full
%define api.value.type {bench::integer}
%parse-param {bench::integer& result}
%token NUMBER
%left '+' '-'
%left '*' '/'
%precedence NEGATE

%code requires {
#include "arithmetic.hpp"
#include "entrant.hpp"
}

%code {
#define YY_DECL static int arithmetic_lex(bench::integer* value)
YY_DECL;
static void arithmetic_error(bench::integer&, const char*) {}
}

%%
input: expression { result = $1; };
expression: NUMBER
    | '(' expression ')'          { $$ = $2; }
    | '-' expression %prec NEGATE { $$ = -$2; }
    | expression '+' expression   { $$ = $1 + $3; }
    | expression '-' expression   { $$ = $1 - $3; }
    | expression '*' expression   { $$ = $1 * $3; }
    | expression '/' expression   { $$ = bench::divide($1, $3); };
%%

#include "arithmetic_scanner.inc"
#include "flex_input.hpp"

static bench::answer run(std::string_view text) {
    bench::integer result = 0;
    const bool accepted = parse_in_place(text, [&] { return arithmetic_parse(result); });
    return {accepted, result};
}

static const bench::entrant entered("arithmetic", "flex with bison", run);
