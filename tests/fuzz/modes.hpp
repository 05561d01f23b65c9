// What must hold between the modes of the table machine, for any grammar.
#pragma once

#include "fuzz/require.hpp"

#include <augur/recover.hpp>

#include <string>
#include <string_view>

namespace augur::fuzz {

/// All that an error says, as it is printed. It must be printable.
std::string error_text(const parse_error& error, std::string_view text);

/// Checks the errors' order, number and wording.
void check_report(const error_report& report, std::string_view text, std::size_t max_errors);

/// `text` with recovery's repairs made. Few mutated inputs are sentences, but many of these are.
std::string mended(const detail::parse_tables& tables, std::string_view text, detail::state_handle& state);

/// Holds recovery and streams to `make_tree`. Returns the `error_text` of its error, or nothing for a sentence.
std::string check_modes(const detail::parse_tables& tables, std::string_view text, detail::state_handle& state);

} // namespace augur::fuzz
