// Lets patterns use Unicode classes. Include it before the grammar, in every file that uses the grammar.
//
// In a pattern, alone or inside brackets, `\p{NAME}` matches one code point of a class and `\P{NAME}` any other.
//
//     L              letters
//     Lu, Ll         upper-case letters, lower-case letters
//     N              numbers, such as digits, fractions and Roman numerals
//     Nd             decimal digits of any script
//     XID_Start      what can start an identifier; the underscore is not among them
//     XID_Continue   what can continue one
//     White_Space    spaces, tabs and line ends
//
// So `[_\p{XID_Start}]\p{XID_Continue}*` is an identifier in any script. A grammar of raw bytes cannot use the classes.
// Their data, with its version of Unicode, is in augur/unicode/.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/lexer/pattern/unicode_table.hpp>

AUGUR_END_HEADER
