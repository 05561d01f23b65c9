// Fills the hook of properties.hpp with the classes that <augur/unicode.hpp> offers.
#pragma once

#include <augur/detail/lexer/pattern/properties.hpp>
#include <augur/unicode/case_folding.hpp>
#include <augur/unicode/decimal_number.hpp>
#include <augur/unicode/identifier_continue.hpp>
#include <augur/unicode/identifier_start.hpp>
#include <augur/unicode/letter.hpp>
#include <augur/unicode/lowercase_letter.hpp>
#include <augur/unicode/number.hpp>
#include <augur/unicode/uppercase_letter.hpp>
#include <augur/unicode/white_space.hpp>

namespace augur::detail {

inline constexpr unicode_property all_properties[] = {
    letter_property,         uppercase_letter_property, lowercase_letter_property,    number_property,
    decimal_number_property, identifier_start_property, identifier_continue_property, white_space_property};

template <class Dependent> struct unicode_properties<Dependent, void> {
    static constexpr property_table table{all_properties, sizeof all_properties / sizeof *all_properties, fold_case,
                                          case_pairs, sizeof case_pairs / sizeof *case_pairs};
};

} // namespace augur::detail
