// Finds the limits that a text would meet at compile time, where they are lower than at run time.
#pragma once

#include <augur/detail/notation/ebnf/grammar.hpp>
#include <augur/detail/notation/ebnf/limits.hpp>

#include <string_view>
#include <vector>

namespace augur::detail {

/// `read(source, limits)` has no mistake under `run_time_limits`. Each limit is tried alone, since the first that is
/// met ends the reading.
template <class Read> std::vector<ebnf_mistake> limits_met_at_compile_time(std::string_view source, const Read& read) {
    std::vector<ebnf_mistake> met;
    if (!read(source, compile_time_limits).mistake) return met;
    for (const auto limit : {&ebnf_limits::bytes, &ebnf_limits::expressions, &ebnf_limits::work}) {
        ebnf_limits one_lowered = run_time_limits;
        one_lowered.*limit = compile_time_limits.*limit;
        if (const ebnf_mistake mistake = read(source, one_lowered).mistake) met.push_back(mistake);
    }
    return met;
}

} // namespace augur::detail
