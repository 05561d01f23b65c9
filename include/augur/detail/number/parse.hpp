// Converts text to any integer or floating type: parse_number(text, value) and parse_number(text, value, base).
#pragma once

#include <augur/support/number_float.hpp>
#include <augur/support/number_integer.hpp>
#include <augur/support/number_text.hpp>
