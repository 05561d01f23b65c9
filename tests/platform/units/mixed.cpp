// Built with -O0. It calls the unit for Haswell only if it is given an argument.
#include "mixed.hpp"

#include <cstdio>
#include <string>

namespace {

augur::result<double> parse_here(std::string_view input) { return augur::parse<mixed::language>(input); }

bool works(augur::result<double> (*parse)(std::string_view)) {
    // Long enough for the vector scans, and with more digits than the quick conversion takes.
    std::string key = "\"";
    for (int i = 0; i < 100; ++i) key += "é";
    key += '"';
    const std::string valid = key + std::string(100, ' ') + "= 0.500000000000000000000000";
    const std::string invalid = key + " = =";
    const augur::result<double> value = parse(valid);
    const augur::result<double> failure = parse(invalid);
    if (!value || failure) return false;
    std::printf("%g; %s\n", value.value(), std::string(failure.error().message()).c_str());
    return value.value() == 202.5 && failure.error().message() == "expected number, found '='";
}

} // namespace

int main(int argc, char** /*argv*/) {
    if (argc > 1 && !works(mixed::parse_for_haswell)) return 1;
    return works(mixed::parse_optimised) && works(parse_here) ? 0 : 1;
}
