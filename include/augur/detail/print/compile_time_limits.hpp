// Finds the limits that a text would meet at compile time, where they are lower than at run time.
#pragma once

#include <augur/detail/notation/abnf/reader.hpp>
#include <augur/detail/notation/ebnf/limits.hpp>
#include <augur/detail/notation/ebnf/reader.hpp>

#include <string_view>
#include <vector>

namespace augur::detail {

struct limited_reading {
    std::string_view source;
    bool is_ebnf = true;
    bool raw_bytes = false;
    property_table properties;

    [[nodiscard]] ebnf_grammar within(const ebnf_limits& limits) const {
        return is_ebnf ? translate_ebnf(parse_ebnf(source, limits), properties)
                       : read_abnf(source, {raw_bytes, limits});
    }
};

/// Each limit is tried alone, since the first that is met ends the reading.
inline std::vector<ebnf_mistake> limits_met_at_compile_time(const limited_reading& text) {
    std::vector<ebnf_mistake> met;
    if (!text.within(compile_time_limits).mistake) return met;
    for (const auto limit : {&ebnf_limits::bytes, &ebnf_limits::expressions, &ebnf_limits::work}) {
        ebnf_limits one_lowered = run_time_limits;
        one_lowered.*limit = compile_time_limits.*limit;
        const ebnf_mistake mistake = text.within(one_lowered).mistake;
        if (mistake && mistake.what == (one_lowered.*limit).complaint) met.push_back(mistake);
    }
    return met;
}

} // namespace augur::detail
