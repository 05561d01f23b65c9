// Writes a TOML document as JSON.
#pragma once

#include "common/json_output.hpp"
#include "toml/document.hpp"

#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <string>
#include <string_view>
#include <variant>

namespace toml_sample {

/// RFC 3339, with a fraction of three, six or nine digits.
inline std::string date_time_text(const date_time& moment) {
    std::string text;
    const auto add = [&text](std::string_view before, long number, std::size_t width) {
        const std::string digits = std::to_string(number);
        text.append(before).append(width - digits.size(), '0').append(digits);
    };
    if (moment.has_date) {
        add("", moment.year, 4);
        add("-", moment.month, 2);
        add("-", moment.day, 2);
    }
    if (moment.has_time) {
        add(moment.has_date ? "T" : "", moment.hour, 2);
        add(":", moment.minute, 2);
        add(":", moment.second, 2);
    }
    if (moment.nanosecond != 0) {
        add(".", static_cast<long>(moment.nanosecond), 9);
        while (text.ends_with("000")) text.resize(text.size() - 3);
    }
    if (moment.offset_minutes != 0) {
        add(moment.offset_minutes < 0 ? "-" : "+", std::abs(moment.offset_minutes) / 60, 2);
        add(":", std::abs(moment.offset_minutes) % 60, 2);
    } else if (moment.has_offset) {
        text += 'Z';
    }
    return text;
}

/// The shortest digits that read back as the same number, and that cannot be taken for an integer.
inline std::string float_text(double number) {
    if (std::isnan(number)) return "nan";
    char digits[32];
    std::string text(digits, std::to_chars(digits, digits + sizeof digits, number).ptr);
    if (text.find_first_of(".ei") == text.npos) text += ".0";
    return text;
}

/// Dates, times, `inf` and `nan` become strings. With `tagged`, each scalar is {"type": ..., "value": "..."}.
struct json_writer {
    std::string& out;
    bool tagged = false;

    void operator()(const table* pairs) const {
        out += '{';
        for (const entry* each = pairs->first; each != nullptr; each = each->next) {
            sample::append_json_string(out, each->key);
            out += ':';
            std::visit(*this, each->content);
            out += ',';
        }
        sample::close_json(out, '}');
    }

    void operator()(const array* items) const {
        out += '[';
        for (const entry* each = items->first; each != nullptr; each = each->next) {
            std::visit(*this, each->content);
            out += ',';
        }
        sample::close_json(out, ']');
    }

    void operator()(bool truth) const { scalar("bool", truth ? "true" : "false", false); }
    void operator()(std::int64_t number) const { scalar("integer", std::to_string(number), false); }
    void operator()(double number) const { scalar("float", float_text(number), !std::isfinite(number)); }
    void operator()(std::string_view text) const { scalar("string", text, true); }
    void operator()(const date_time& moment) const {
        const std::string_view type = moment.has_offset  ? "datetime"
                                      : !moment.has_time ? "date-local"
                                      : !moment.has_date ? "time-local"
                                                         : "datetime-local";
        scalar(type, date_time_text(moment), true);
    }

    void scalar(std::string_view type, std::string_view text, bool quoted) const {
        if (tagged) out.append(R"({"type":")").append(type).append(R"(","value":)");
        if (tagged || quoted)
            sample::append_json_string(out, text);
        else
            out += text;
        if (tagged) out += '}';
    }
};

} // namespace toml_sample
