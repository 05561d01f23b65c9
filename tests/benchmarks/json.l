/* JSON's tokens, with UTF-8 checked. */
%option prefix="json_" full align 8bit batch never-interactive noyywrap nounput noinput nodefault

TAIL  [\x80-\xBF]
TWO   [\xC2-\xDF]{TAIL}
THREE (\xE0[\xA0-\xBF]|\xED[\x80-\x9F]|[\xE1-\xEC\xEE\xEF]{TAIL}){TAIL}
FOUR  (\xF0[\x90-\xBF]|\xF4[\x80-\x8F]|[\xF1-\xF3]{TAIL}){TAIL}{TAIL}
CHAR  [\x20\x21\x23-\x5B\x5D-\x7F]|\\["\\/bfnrt]|\\u[0-9A-Fa-f]{4}|{TWO}|{THREE}|{FOUR}
/* Each token takes the spaces after it, which saves a round of the scanner. */
S     [ \t\r\n]*

%%
\"{CHAR}*\"{S}                                      return STRING;
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?{S}   return SCALAR;
(true|false|null){S}                                return SCALAR;
[{}\[\]:,]{S}                                       return *yytext;
[ \t\r\n]+                                          ;
.                                                   return JSON_UNDEF;
