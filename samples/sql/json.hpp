// Writes a statement's tree as JSON.
#pragma once

#include "sql/statement_tree.hpp"

#include <string>

namespace sql {

/// One line. Each object names its type under "is". Members that are absent, empty or false are left out.
std::string to_json(const statement& tree);

} // namespace sql
