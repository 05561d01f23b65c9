// Literals: matching them, and the table of those that are keywords.
#pragma once

#include <augur/detail/lexer/keywords.hpp>
#include <augur/detail/lexer/literal_match.hpp>
