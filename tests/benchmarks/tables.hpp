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

/// How the measurements were taken.
struct build {
    /// The heading of its column.
    std::string name;
    std::string compiler_version;
    std::string flags;
    std::string processor;
    int cores = 0;
    double gigahertz = 0;
    int repetitions = 0;
};

/// One table for each subject, with one column of figures. Leaves out each row that lacks a measurement.
void print_tables(const build& measured, const std::vector<measurement>& all);

} // namespace bench
