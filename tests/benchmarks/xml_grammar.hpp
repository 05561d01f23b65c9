// XML 1.0 without actions. It does not compare a start tag's name with the end tag's, or look inside declarations.
#pragma once

#include <augur/augur.hpp>

namespace bench::xml_syntax {

using namespace augur::dsl;

inline constexpr auto name = token<"name", R"([A-Za-z_:\u{C0}-\u{EFFFF}][A-Za-z0-9_:.\-\u{B7}\u{C0}-\u{EFFFF}]*)">;
inline constexpr auto quoted = token<"quoted value", R"re("[^<"]*"|'[^<']*')re">;
inline constexpr auto text = token<"text", "[^<&]+">;
inline constexpr auto reference = token<"reference", R"(&(#[0-9]+|#x[0-9a-fA-F]+|[A-Za-z_:][A-Za-z0-9_:.\-]*);)">;
inline constexpr auto comment = token<"comment", R"(<!--([^\-]|-[^\-])*-->)">;
inline constexpr auto cdata = token<"CDATA section", R"(<!\[CDATA\[([^\]]|\][^\]]|\]\]+[^\]>])*\]\]+>)">;
inline constexpr auto instruction = token<"instruction", R"(<\?([^?]|\?+[^?>])*\?+>)">;
inline constexpr auto declaration = token<"declaration", R"re(<![A-Z]([^"'>]|"[^"]*"|'[^']*')*>)re">;
inline constexpr auto blanks = skip<"[ \t\r\n]+">;

inline constexpr rule<"document"> document;
inline constexpr rule<"misc"> misc;
inline constexpr rule<"doctype"> doctype;
inline constexpr rule<"element"> element;
inline constexpr rule<"attribute"> attribute;
inline constexpr rule<"content"> content;

// clang-format off
inline constexpr auto language = grammar(
    document  = *misc >> -(doctype >> *misc) >> element >> *misc,
    misc      = comment | instruction,
    doctype   = "<!DOCTYPE" >> name >> *(name | quoted) >> -("[" >> *(declaration | misc) >> "]") >> ">",
    element   = no_skip("<" >> with_skip(name >> *attribute, blanks)
                    >> ("/>" | ">" >> content >> "</" >> with_skip(name, blanks) >> ">")),
    attribute = name >> "=" >> quoted,
    content   = *(text | element | reference | cdata | comment | instruction),
    blanks);
// clang-format on

} // namespace bench::xml_syntax
