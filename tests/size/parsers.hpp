// What the optimised library of parsers.cpp offers to reader.cpp, which compiles no grammar.
#pragma once

#include <augur/error.hpp>

#include <optional>
#include <string_view>

#pragma GCC visibility push(default)

/// The error of one text as `parse` gives it, and as the replay alone does.
struct both_errors {
    std::optional<augur::parse_error> parsed;
    std::optional<augur::parse_error> replayed;
};

/// No token of a sum can break off, so the position and kind of its errors are found without the replay.
both_errors errors_of_sum(std::string_view text);
/// A list has strings.
both_errors errors_of_list(std::string_view text);
/// Parses a sum, and lets nothing else be read.
augur::source_position position_in_sum(std::string_view text);
augur::parse_error error_in_sum(std::string_view text);
/// The error of "1 + x", from a local buffer that is overwritten as soon as `parse` has returned.
augur::parse_error error_in_reused_buffer();
/// The same error, from constant evaluation and from static initialisation.
const augur::parse_error& constant_error();
const augur::parse_error& early_error();

#pragma GCC visibility pop
