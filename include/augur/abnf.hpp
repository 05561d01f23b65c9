// Grammars from text in the IETF's ABNF (RFC 5234 with RFC 7405), read character by character.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/values/abnf_source.hpp>
#include <augur/ebnf.hpp>

#include <tuple>

namespace augur {

/// The grammar that `Text` spells, starting at its first rule. `Text` is as for `ebnf`. `items` are calls of `on`,
/// with names in any case, and the DSL's options `raw_bytes`, `max_depth`, `max_stack_kib`, `max_chain`,
/// `synchronize_on` and `no_warnings`. Rules without an `on` yield nothing.
template <const auto& Text, detail::abnf_item... Items>
    requires detail::grammar_source<decltype(Text)>
constexpr auto abnf(const Items&... items) {
    constexpr bool raw_bytes = (detail::raw_bytes_option<Items> || ...);
    const auto builder =
        detail::abnf_builder<Text, raw_bytes>(std::tuple_cat(detail::tuple_if<detail::any_binding<Items>>(items)...));
    return std::apply([&builder](const auto&... options) { return builder.finish(options...); },
                      std::tuple_cat(detail::tuple_if<detail::abnf_option<Items>>(items)...));
}

} // namespace augur

AUGUR_END_HEADER
