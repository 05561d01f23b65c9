// Prints the measurements as Markdown.
#pragma once

#include "entrant.hpp"
#include "inputs.hpp"

#include <string>
#include <vector>

namespace bench {

/// One parser on one input.
struct measurement {
    const contest* entered;
    const input* source;
    const entrant* runner;
    /// In each repetition.
    int runs = 0;
    /// The best time for one run.
    double seconds = 0;

    [[nodiscard]] std::string name() const { return entered->group + "/" + source->name + "/" + runner->name; }
};

/// Leaves out each row that lacks a measurement.
void print_tables(const std::vector<measurement>& all);

} // namespace bench
