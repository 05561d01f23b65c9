// The values of TOML's tokens. The grammar has already checked their form.
#pragma once

#include "common/escapes.hpp"
#include "toml/document.hpp"

#include <augur/dsl/conversions.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace toml_sample {

/// A string token of any of the four kinds, without its quotes or a line end directly after the opening ones.
inline std::string_view string_body(std::string_view token) {
    if (token.size() < 6 || token[1] != token[0]) return token.substr(1, token.size() - 2);
    const std::string_view body = token.substr(3, token.size() - 6);
    return body.substr(body.starts_with('\n') ? 1 : body.starts_with("\r\n") ? 2 : 0);
}

/// Writes `body` to `text` with CRLF as LF and, in a basic string, with its escapes resolved.
inline augur::checked<> decode_string(std::string_view body, bool is_basic, std::string& text) {
    text.clear();
    for (std::size_t at = 0; at < body.size();) {
        if (body[at] != '\\' || !is_basic) {
            if (body[at] != '\r') text += body[at];
            ++at;
        } else if (const char letter = body[at + 1]; letter == 'u' || letter == 'U') {
            const std::string_view escape = body.substr(at, letter == 'u' ? 6 : 10);
            const char32_t code = sample::hexadecimal(escape.substr(2));
            if (!sample::is_scalar_value(code))
                return augur::reject(escape, " is not a Unicode scalar value").at(escape);
            sample::append_utf8(text, code);
            at += escape.size();
        } else if (letter <= ' ') {
            at = body.find_first_not_of(" \t\r\n", at + 1);
        } else {
            text += sample::escaped_character(letter);
            at += 2;
        }
    }
    return {};
}

inline std::string_view without_underscores(std::string_view token, std::string& scratch) {
    if (token.find('_') == token.npos) return token;
    std::erase(scratch.assign(token), '_');
    return scratch;
}

inline augur::checked<std::int64_t> read_integer(std::string_view digits) {
    using augur::dsl::as;
    switch (digits.size() > 2 ? digits[1] : '0') {
    case 'x': return as<std::int64_t, 16>(digits);
    case 'o': return as<std::int64_t, 8>(digits);
    case 'b': return as<std::int64_t, 2>(digits);
    default: return as<std::int64_t>(digits);
    }
}

constexpr int days_in_month(int year, int month) {
    if (month == 2) return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
    return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

inline augur::checked<date_time> read_date_time(std::string_view token) {
    std::string_view rest = token;
    // Takes two digits and the punctuation after them.
    const auto take = [&rest](std::size_t punctuation) {
        const auto number = static_cast<std::uint8_t>((rest[0] - '0') * 10 + (rest[1] - '0'));
        rest.remove_prefix(rest.size() > 2 ? 2 + punctuation : 2);
        return number;
    };
    const auto refuse = [token](std::string_view why) {
        return augur::reject(token.substr(0, 40), " does not exist: ", why);
    };

    date_time made;
    if (token[2] != ':') {
        made.has_date = true;
        const int century = take(0);
        made.year = static_cast<std::uint16_t>(100 * century + take(1));
        made.month = take(1);
        made.day = take(1);
        if (made.month < 1 || made.month > 12) return refuse("the month must be from 01 to 12");
        if (const int days = days_in_month(made.year, made.month); made.day < 1 || made.day > days)
            return refuse("the day must be from 01 to " + std::to_string(days) + " in that month");
    }
    if (rest.empty()) return made;

    made.has_time = true;
    made.hour = take(1);
    made.minute = take(1);
    made.second = take(0);
    if (made.hour > 23) return refuse("the hour must be from 00 to 23");
    if (made.minute > 59) return refuse("the minute must be from 00 to 59");
    if (made.second > 60) return refuse("the second must be from 00 to 59, or 60 in a leap second");
    if (rest.starts_with('.')) {
        rest.remove_prefix(1);
        for (std::uint32_t unit = 100'000'000; !rest.empty() && rest[0] >= '0' && rest[0] <= '9'; unit /= 10) {
            made.nanosecond += unit * static_cast<std::uint32_t>(rest[0] - '0');
            rest.remove_prefix(1);
        }
    }

    made.has_offset = !rest.empty();
    if (rest.size() > 1) {
        const int sign = rest[0] == '-' ? -1 : 1;
        rest.remove_prefix(1);
        const int hours = take(1);
        const int minutes = take(0);
        if (hours > 23 || minutes > 59) return refuse("an offset's hours go up to 23, and its minutes up to 59");
        made.offset_minutes = static_cast<std::int16_t>(sign * (60 * hours + minutes));
    }
    return made;
}

} // namespace toml_sample
