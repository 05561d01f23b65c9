// The functions that are generated from published grammars in ABNF.
#pragma once

#include <string_view>

namespace specifications {

bool is_json(std::string_view text);
bool is_uri(std::string_view text);

} // namespace specifications
