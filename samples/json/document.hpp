// A JSON document, and its compact text.
#pragma once

#include "common/json_output.hpp"

#include <cstddef>
#include <string>
#include <variant>
#include <vector>

namespace json {

/// JSON puts no bound on size or precision, so a number keeps its digits. `augur::dsl::as<T>` converts them.
struct number {
    std::string digits;
};

struct value;
struct member;
using array = std::vector<value>;
/// In the order of the text, repeated names included.
using object = std::vector<member>;

struct value {
    std::variant<std::nullptr_t, bool, number, std::string, array, object> data;
};

struct member {
    std::string name;
    value content;
};

/// The parser's depth limit bounds the recursion.
inline void append_compact(std::string& out, const value& item) {
    if (const auto* text = std::get_if<std::string>(&item.data)) {
        sample::append_json_string(out, *text);
    } else if (const auto* amount = std::get_if<number>(&item.data)) {
        out += amount->digits;
    } else if (const auto* elements = std::get_if<array>(&item.data)) {
        out += '[';
        for (const value& each : *elements) {
            append_compact(out, each);
            out += ',';
        }
        sample::close_json(out, ']');
    } else if (const auto* members = std::get_if<object>(&item.data)) {
        out += '{';
        for (const member& each : *members) {
            sample::append_json_string(out, each.name);
            append_compact(out += ':', each.content);
            out += ',';
        }
        sample::close_json(out, '}');
    } else {
        const bool* truth = std::get_if<bool>(&item.data);
        out += truth == nullptr ? "null" : *truth ? "true" : "false";
    }
}

} // namespace json
