// Built with -O2 -march=haswell.
#include "mixed.hpp"

augur::result<double> mixed::parse_for_haswell(std::string_view input) { return augur::parse<language>(input); }
