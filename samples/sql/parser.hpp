// Parses a script of SQLite's statements. Only parser.cpp compiles the grammar.
#pragma once

#include "sql/statement_tree.hpp"

#include <augur/error.hpp>
#include <augur/generation.hpp>

#include <string_view>
#include <vector>

namespace sql {

struct script {
    /// One that holds an error is `damaged`, left out, or as the smallest repair would make it. An open quote, or an
    /// open parenthesis of a virtual table, takes in the statements after it. Rarely, so does a wrong repair.
    std::vector<statement> statements;
    std::vector<augur::parse_error> errors;
    /// Whether the rest was not read, after too many errors or too deep a nesting.
    bool truncated = false;
};

/// `text` must outlive the result.
script parse(std::string_view text);

/// Random scripts that between them use the whole grammar, for testing what reads the tree.
augur::generated_sentences random_scripts(const augur::generation_options& options);

} // namespace sql
