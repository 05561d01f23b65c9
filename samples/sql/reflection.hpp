// Lets one function print every type of the tree.
#pragma once

#include <string_view>
#include <tuple>

/// In a struct: its name, and its members in their order.
#define SQL_MEMBERS(type, ...)                                                                                         \
    static constexpr std::string_view type_name = #type;                                                               \
    static constexpr std::string_view member_names = #__VA_ARGS__;                                                     \
    [[nodiscard]] auto members() const { return std::tie(__VA_ARGS__); }

/// An enumeration, and the names of its values.
#define SQL_ENUM(type, ...)                                                                                            \
    enum class type : unsigned char { __VA_ARGS__ };                                                                   \
    constexpr std::string_view value_names(type) { return #__VA_ARGS__; }
