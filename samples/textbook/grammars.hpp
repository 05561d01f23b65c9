// The grammars that compiler courses teach LL(1) parsing with.
#pragma once

#include <string_view>

namespace textbook {

struct exercise {
    std::string_view name;
    std::string_view title;
    std::string_view sentence;
    std::string_view rules;
};

/// Every exercise skips blanks.
inline constexpr std::string_view blanks = "@skip blank ::= [#x9#xA#xD#x20]+\n";

inline constexpr exercise exercises[] = {
    {"statements", "Statements (Aho, Lam, Sethi and Ullman)", "for ( ; expr ; expr ) other", R"(
stmt    ::= 'expr' ';' | 'if' '(' 'expr' ')' stmt | 'for' '(' optexpr ';' optexpr ';' optexpr ')' stmt | 'other'
optexpr ::= () | 'expr'
)"},
    {"begin", "Begin, print and end (Appel)", "begin print 1 = 2 ; print 3 = 4 end", R"(
S ::= 'if' E 'then' S 'else' S | 'begin' S L | 'print' E
L ::= 'end' | ';' S L
E ::= num '=' num
@token num ::= [0-9]+
)"},
    {"parentheses", "Balanced parentheses (Louden)", "( )", R"(
S ::= '(' S ')' S | ()
)"},
    {"left-recursion", "Left-recursive expressions (Louden)", "3 - 4 - 5", R"(
exp    ::= exp addop term | term
addop  ::= '+' | '-'
term   ::= term mulop factor | factor
mulop  ::= '*'
factor ::= '(' exp ')' | number
@token number ::= [0-9]+
)"},
    {"expressions", "Expressions without left recursion (Appel)", "x + 2 * y", R"(
E  ::= T E'
E' ::= '+' T E' | '-' T E' | ()
T  ::= F T'
T' ::= '*' F T' | '/' F T' | ()
F  ::= id | num | '(' E ')'
@token id  ::= [a-z]+
@token num ::= [0-9]+
)"},
    {"dangling-else", "Dangling else (Louden)", "if ( 0 ) if ( 1 ) other else other", R"(
stmt     ::= ifStmt | 'other'
ifStmt   ::= 'if' '(' exp ')' stmt elsePart
elsePart ::= 'else' stmt | ()
exp      ::= '0' | '1'
)"},
    {"greedy-else", "Dangling else, settled for the nearest if", "if ( 0 ) if ( 1 ) other else other", R"(
stmt     ::= ifStmt | 'other'
ifStmt   ::= 'if' '(' exp ')' stmt elsePart
elsePart ::= greedy('else' stmt | ())
exp      ::= '0' | '1'
)"},
    {"nullable", "Nullable symbols, ambiguous (Appel)", "d", R"(
Z ::= 'd' | X Y Z
Y ::= () | 'c'
X ::= Y | 'a'
)"},
    {"assignment", "Assignment or call (Louden)", "f ( 1 )", R"(
stmt   ::= assign | call | 'other'
assign ::= id ':=' exp
call   ::= id '(' exp ')'
exp    ::= num
@token id  ::= [a-z]+
@token num ::= [0-9]+
)"},
    {"prefix", "Common prefix (Louden)", "s ; s", R"(
seq  ::= stmt ';' seq | stmt
stmt ::= 's'
)"},
    {"indirect", "Indirect left recursion", "a d c d c", R"(
A ::= B 'c' | 'a'
B ::= A 'd' | 'b'
)"},
};

} // namespace textbook
