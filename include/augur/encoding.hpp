// The encodings that people save text in, and their names.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string_view>

namespace augur {

/// What `load_file` and its relatives in <augur/load.hpp> can read.
enum class encoding : unsigned char { utf8, utf16_le, utf16_be, utf32_le, utf32_be, latin1, windows1252 };

/// The usual spelling, such as "UTF-16LE".
[[nodiscard]] constexpr std::string_view encoding_name(encoding which) {
    constexpr std::string_view names[] = {"UTF-8",    "UTF-16LE", "UTF-16BE",    "UTF-32LE",
                                          "UTF-32BE", "Latin-1",  "Windows-1252"};
    return names[static_cast<int>(which)];
}

/// Reads what `encoding_name` writes, and "ISO-8859-1" and "CP1252". Case, hyphens and underscores do not count.
[[nodiscard]] constexpr std::optional<encoding> encoding_named(std::string_view name) {
    const auto spells = [name](std::string_view wanted) {
        std::size_t at = 0;
        for (const char byte : name) {
            if (byte == '-' || byte == '_') continue;
            while (at < wanted.size() && wanted[at] == '-') ++at;
            const auto upper = [](char letter) { return letter >= 'a' && letter <= 'z' ? letter - 0x20 : letter; };
            if (at == wanted.size() || upper(wanted[at]) != upper(byte)) return false;
            ++at;
        }
        return at == wanted.size();
    };
    for (const encoding each : {encoding::utf8, encoding::utf16_le, encoding::utf16_be, encoding::utf32_le,
                                encoding::utf32_be, encoding::latin1, encoding::windows1252})
        if (spells(encoding_name(each))) return each;
    if (spells("ISO-8859-1")) return encoding::latin1;
    if (spells("CP1252")) return encoding::windows1252;
    return std::nullopt;
}

} // namespace augur
