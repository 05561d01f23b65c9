// The complete syntax of Lua 5.4, with the rules of the reference manual's section 9.
#pragma once

#include "lua/tokens.hpp"

#include <augur/dsl.hpp>

namespace lua {

inline constexpr rule<"chunk"> chunk;
inline constexpr rule<"block"> block;
inline constexpr rule<"stat"> stat;
inline constexpr rule<"attnamelist"> attnamelist;
inline constexpr rule<"attrib"> attrib;
inline constexpr rule<"retstat"> retstat;
inline constexpr rule<"label"> label;
inline constexpr rule<"funcname"> funcname;
inline constexpr rule<"varlist"> varlist;
inline constexpr rule<"var"> var;
inline constexpr rule<"namelist"> namelist;
inline constexpr rule<"explist"> explist;
inline constexpr rule<"exp"> exp;
inline constexpr rule<"prefixexp"> prefixexp;
inline constexpr rule<"functioncall"> functioncall;
inline constexpr rule<"args"> args;
inline constexpr rule<"functiondef"> functiondef;
inline constexpr rule<"funcbody"> funcbody;
inline constexpr rule<"parlist"> parlist;
inline constexpr rule<"tableconstructor"> tableconstructor;
inline constexpr rule<"fieldlist"> fieldlist;
inline constexpr rule<"field"> field;
inline constexpr rule<"fieldsep"> fieldsep;

// A keyword is reserved wherever it is spelled, so one mention of each is enough.
// clang-format off
inline constexpr auto grammar = augur::dsl::grammar(
    chunk = -preamble >> with_skip(block, blanks, short_comment, long_comment),

    block = *stat >> -retstat,

    (stat = ";"
          | varlist >> "=" >> explist
          | functioncall
          | label
          | keyword("break")
          | keyword("goto") >> name
          | keyword("do") >> block >> keyword("end")
          | keyword("while") >> exp >> "do" >> block >> "end"
          | keyword("repeat") >> block >> keyword("until") >> exp
          | keyword("if") >> exp >> keyword("then") >> block
                >> *(keyword("elseif") >> exp >> "then" >> block) >> -(keyword("else") >> block) >> "end"
          | keyword("for") >> name >> "=" >> exp >> "," >> exp >> -("," >> exp) >> "do" >> block >> "end"
          | keyword("for") >> namelist >> keyword("in") >> explist >> "do" >> block >> "end"
          | keyword("function") >> funcname >> funcbody
          | keyword("local") >> "function" >> name >> funcbody
          | keyword("local") >> attnamelist >> -("=" >> explist)).label("statement"),

    attnamelist = (name >> -attrib) % ",",
    attrib      = "<" >> (lit("const") | "close") >> attrib_end,
    retstat     = keyword("return") >> -explist >> -lit(";"),
    label       = "::" >> name >> "::",
    funcname    = name % "." >> -(":" >> name),
    varlist     = var % ",",
    var         = name | prefixexp >> "[" >> exp >> "]" | prefixexp >> "." >> name,
    namelist    = name % ",",
    explist     = exp % ",",

    (exp = operator_table(
         keyword("nil") | keyword("false") | keyword("true") | numeral | literal_string | "..."
             | functiondef | prefixexp | tableconstructor,
         infix_left(keyword("or")),
         infix_left(keyword("and")),
         infix_left("<", ">", "<=", ">=", "~=", "=="),
         infix_left("|"),
         infix_left("~"),
         infix_left("&"),
         infix_left("<<", ">>"),
         infix_right(concatenation),
         infix_left("+", "-"),
         infix_left("*", "/", "//", "%"),
         prefix_operators(keyword("not"), "#", "-", "~"),
         infix_right("^"))).label("expression"),

    // A parenthesis on the next line continues the expression as a call (section 3.3.1).
    prefixexp    = greedy(var | functioncall | "(" >> exp >> ")"),
    functioncall = prefixexp >> args | prefixexp >> ":" >> name >> args,
    args         = "(" >> -explist >> ")" | tableconstructor | literal_string,
    functiondef  = "function" >> funcbody,
    funcbody     = "(" >> -parlist >> ")" >> block >> "end",
    parlist      = name >> -("," >> parlist) | "...",

    tableconstructor = "{" >> -fieldlist >> "}",
    fieldlist        = lookahead<2>(field % fieldsep) >> -fieldsep,
    field            = lookahead<2>("[" >> exp >> "]" >> "=" >> exp | name >> "=" >> exp | exp),
    fieldsep         = lit(",") | ";",

    raw_bytes);
// clang-format on

} // namespace lua
