// The grammar that the files of docs/separate.md share.
#pragma once

#include <augur/augur.hpp>
#include <augur/separate.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace settings {

using namespace augur::dsl;

struct setting {
    std::string name;
    int value;
};

setting make_setting(std::string_view name, int value);
int add(int left, int right);

inline constexpr rule<"file", std::vector<setting>> file;
inline constexpr rule<"line", setting> line;
inline constexpr rule<"sum", int> sum;
inline constexpr auto name = token<"name", "[a-z]+">;
inline constexpr auto number = token<"number", "[0-9]{1,4}">.map(as<int>);

// clang-format off
inline constexpr auto language = augur::separable(grammar(
    file = *line,
    line = (name >> "=" >> sum >> ";").map(make_setting),
    sum = (sum >> "+" >> number).map(add) | number,
    skip<"[ \n]+">));
// clang-format on

} // namespace settings

extern template class augur::separate_rule<settings::language, "sum">;
