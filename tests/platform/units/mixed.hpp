// One grammar for units that are built with different flags, which pass its results to each other.
#pragma once

#include <augur/augur.hpp>

#include <string_view>

namespace mixed {

using namespace augur::dsl;

inline constexpr auto text = token<"text", R"("[^"]*")">;
inline constexpr auto number = token<"number", "[0-9.]+">;
inline constexpr rule<"entry", double> entry;
inline constexpr auto language =
    grammar(entry = (text >> "=" >> number.map(as<double>)).map([](std::string_view key, double value) {
        return static_cast<double>(key.size()) + value;
    }),
            skip<" +">);

augur::result<double> parse_for_haswell(std::string_view input);
augur::result<double> parse_optimised(std::string_view input);

} // namespace mixed
