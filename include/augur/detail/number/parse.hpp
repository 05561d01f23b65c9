// Converts text to any integer or floating type: parse_number(text, value) and parse_number(text, value, base).
#pragma once

#include <augur/detail/number/float.hpp>
#include <augur/detail/number/integer.hpp>
#include <augur/detail/number/text.hpp>
