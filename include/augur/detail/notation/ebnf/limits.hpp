// How large a grammar's text may be, at run time and at compile time.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <string_view>

namespace augur::detail {

inline constexpr int max_ebnf_parentheses = 64;
/// Of operators inside operators. It keeps every walk of the tree within the compilers' default depths.
inline constexpr int max_ebnf_height = 100;

struct ebnf_limit {
    int most;
    std::string_view complaint;
};

struct ebnf_limits {
    ebnf_limit bytes;
    ebnf_limit expressions;
    /// Of expanding all of a grammar's tokens: expressions visited, ranges merged and bytes written.
    /// A definition is expanded once, and copying it for a later use counts for much less.
    ebnf_limit work;
    /// How many mistakes are reported.
    int mistakes;
};

inline constexpr ebnf_limits run_time_limits = {
    {1 << 20, "the text is longer than the limit of 1048576 bytes"},
    {32'000, "the text has more than the limit of 32000 expressions"},
    {1'000'000, "expanding the tokens up to ` takes more than the limit of 1000000 steps"},
    1000};

/// These come before the compilers' own limits on constant evaluation, whose errors would say nothing of the text.
inline constexpr ebnf_limits compile_time_limits = {
    {1 << 15, "the text is longer than the compile-time limit of 32768 bytes"},
    {2400, "the text has more than the compile-time limit of 2400 expressions"},
    {12'000, "expanding the tokens up to ` takes more than the compile-time limit of 12000 steps"},
    1};

} // namespace augur::detail
