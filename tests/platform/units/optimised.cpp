// Built with -O2.
#include "mixed.hpp"

augur::result<double> mixed::parse_optimised(std::string_view input) { return augur::parse<language>(input); }
