// Guesses why bytes are not UTF-8, and says what to do about it.
#pragma once

#include <augur/detail/platform/config.hpp>
#include <augur/detail/text/utf8.hpp>
#include <augur/rejection.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// "UTF-16" or "UTF-32" if the text starts with their byte-order mark, or else nothing.
constexpr std::string_view marked_wide_encoding(std::string_view text) {
    using namespace std::string_view_literals;
    if (text.starts_with("\xFF\xFE\0\0"sv) || text.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32";
    return text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF") ? "UTF-16" : "";
}

/// "UTF-16LE" or "UTF-16BE" if every other byte at the start is zero, or else nothing.
constexpr std::string_view unmarked_wide_encoding(std::string_view text) {
    if (text.size() < 4) return {};
    const auto differ = [text](std::size_t at) { return (text[at] == 0) != (text[at + 1] == 0); };
    if (!differ(0) || !differ(1) || !differ(2)) return {};
    return text[0] == 0 ? "UTF-16BE" : "UTF-16LE";
}

constexpr bool is_bad_utf8(const char* at, const char* end) { return at != end && decode_utf8(at, end).size == 0; }

/// Characters beyond ASCII that are valid UTF-8, less the bytes that are not, among the first few thousand bytes.
constexpr int utf8_evidence(std::string_view text) {
    const char* const end = text.data() + text.size();
    constexpr int sample_size = 4096;
    int balance = 0;
    for (const char* at = text.data(); at != end && at - text.data() < sample_size;) {
        const int size = decode_utf8(at, end).size;
        if (size == 0) --balance;
        if (size > 1) ++balance;
        at += size == 0 ? 1 : size;
    }
    return balance;
}

/// Whether `text` starts with the three bytes that a surrogate would have, if UTF-8 allowed one.
constexpr bool starts_with_surrogate(std::string_view text) {
    return text.size() > 2 && text[0] == '\xED' && (text[1] & 0xE0) == 0xA0 && is_utf8_continuation(text[2]);
}

/// `start` is how the input begins, and `rest` runs from the offending byte to the end of the input.
AUGUR_COLD constexpr rejection encoding_fault(std::string_view start, std::string_view rest) {
    rejection why;
    const auto lead = static_cast<unsigned char>(rest[0]);
    const char digits[] = {"0123456789ABCDEF"[lead >> 4], "0123456789ABCDEF"[lead & 15]};
    if (const std::string_view marked = marked_wide_encoding(start); !marked.empty()) {
        why.append("the input is not UTF-8: its byte-order mark says ");
        why.append(marked);
        why.append("; save it as UTF-8");
    } else if (const std::string_view unmarked = unmarked_wide_encoding(start); !unmarked.empty()) {
        why.append("the input is not UTF-8: it looks like ");
        why.append(unmarked);
        why.append(" without a byte-order mark; save it as UTF-8");
    } else {
        const bool truncated = is_truncated_utf8(rest.data(), rest.data() + rest.size());
        const bool mostly_utf8 = utf8_evidence(start) > 0;
        why.append("byte 0x");
        why.append({digits, 2});
        why.append(" is not valid UTF-8: ");
        if (starts_with_surrogate(rest))
            why.append("it begins a UTF-16 surrogate, as in CESU-8; save the input as standard UTF-8");
        else if (!truncated && mostly_utf8)
            why.append("other characters are, so it may have been pasted from Latin-1 or Windows-1252; retype it");
        else if (!truncated)
            why.append("the input is probably Latin-1, Windows-1252 or another legacy encoding; save it as UTF-8");
        else if (rest.size() > 1 || mostly_utf8)
            why.append("the input ends inside a character, so it is probably truncated; get a complete copy");
        else
            why.append("the input is truncated, or is Latin-1 or Windows-1252; get all of it and save it as UTF-8");
    }
    return why;
}

} // namespace augur::detail
