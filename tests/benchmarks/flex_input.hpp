// Runs a bison parser on a flex scanner that reads the text in place. Included after both, in their translation unit.
#pragma once

#include <string_view>

template <class Parse> static bool parse_in_place(std::string_view text, Parse parse) {
    const YY_BUFFER_STATE buffer = yy_scan_buffer(const_cast<char*>(text.data()), text.size() + 2);
    const bool accepted = parse() == 0;
    // The scanner keeps a zero after its last token.
    if (!accepted) *yy_c_buf_p = yy_hold_char;
    yy_delete_buffer(buffer);
    return accepted;
}
