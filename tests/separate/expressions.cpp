// Some rules of language.hpp.
#include "language.hpp"

inline std::string separate_test::spell_sum::operator()(const std::string& left, const std::string& right) const {
    return "{" + left + " " + right + "}";
}

template class augur::separate_rule<separate_test::language, "expression">;
template class augur::separate_rule<separate_test::language, "ending">;
template class augur::separate_rule<separate_test::language, "unused">;
