// Shortens a compiler's spelling of types.
#pragma once

#include <augur/detail/diagnostics/prose.hpp>

#include <cstddef>
#include <initializer_list>
#include <string_view>

namespace augur::detail {

/// The length of the default template argument that `text` starts with, or zero.
constexpr std::size_t default_argument_length(std::string_view text) {
    if (!text.starts_with(", std::allocator<") && !text.starts_with(", std::char_traits<") &&
        !text.starts_with(", std::default_delete<") && !text.starts_with(", std::less<"))
        return 0;
    std::size_t length = text.find('<') + 1;
    for (int depth = 1; depth > 0 && length < text.size(); ++length)
        depth += int{text[length] == '<'} - int{text[length] == '>'};
    return length;
}

constexpr prose replace_all(const prose& whole, std::string_view from, std::string_view to) {
    prose out;
    std::string_view rest = whole.view();
    for (std::size_t at = rest.find(from); at != std::string_view::npos; at = rest.find(from)) {
        out << rest.substr(0, at) << to;
        rest.remove_prefix(at + from.size());
    }
    out << rest;
    return out;
}

/// A compiler's spelling of some types, closer to how people write them and the same on every compiler.
constexpr prose short_type_names(std::string_view spelled) {
    prose whole = printable(spelled, 8 * longest_quotation);
    for (const std::string_view noise : {"__cxx11::", "__1::", "{anonymous}::", "(anonymous namespace)::"})
        whole = replace_all(whole, noise, "");
    prose out;
    for (std::string_view rest = whole.view(); !rest.empty();) {
        const std::size_t skipped = rest[0] == ',' ? default_argument_length(rest) : 0;
        const bool padding = rest[0] == ' ' && (rest.size() == 1 || rest[1] == '>' || rest[1] == '&' || rest[1] == '*');
        if (skipped == 0 && !padding) out << rest[0];
        rest.remove_prefix(skipped > 0 ? skipped : 1);
    }
    out = replace_all(out, "basic_string_view<char>", "string_view");
    return head_of(replace_all(out, "basic_string<char>", "string"), 2 * longest_quotation);
}

} // namespace augur::detail
