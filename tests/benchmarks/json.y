/* JSON recognised by bison. The scanner is part of this translation unit, so it can be inlined. */
%define api.prefix {json_}
%define api.pure full
%token STRING SCALAR

%code {
#include "entrant.hpp"
#define YY_DECL static int json_lex(JSON_STYPE*)
YY_DECL;
static void json_error(const char*) {}
}

%%
value: STRING | SCALAR | '{' '}' | '{' members '}' | '[' ']' | '[' values ']';
members: STRING ':' value | members ',' STRING ':' value;
values: value | values ',' value;
%%

#include "json_scanner.inc"
#include "flex_input.hpp"

static bench::answer run(std::string_view text) { return {parse_in_place(text, json_parse)}; }

static const bench::entrant entered("json", "flex with bison", run);
