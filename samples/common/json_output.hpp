// What the samples need to write JSON.
#pragma once

#include <augur/message.hpp>

#include <string>

namespace sample {

using augur::append_json_string;

/// Ends an array or object whose every item was followed by a comma.
inline void close_json(std::string& out, char bracket) {
    if (out.back() == ',') out.pop_back();
    out += bracket;
}

} // namespace sample
