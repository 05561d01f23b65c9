// The rule "sum" of language.hpp, and its action.
#include "language.hpp"

int settings::add(int left, int right) { return left + right; }

template class augur::separate_rule<settings::language, "sum">;
