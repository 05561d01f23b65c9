/* Tokens of arithmetic. Each takes the spaces after it, which saves a round of the scanner. */
%option prefix="arithmetic_" full align 8bit batch never-interactive noyywrap nounput noinput nodefault

S [ \t\r\n]*

%%
[0-9]+{S}   return bench::read_integer(yytext, yytext + yyleng, *value) ? NUMBER : ARITHMETIC_UNDEF;
[-+*/()]{S} return *yytext;
[ \t\r\n]+  ;
.           return ARITHMETIC_UNDEF;
