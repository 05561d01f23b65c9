// A constexpr text in EBNF, read by the compiler.
#pragma once

#include <augur/detail/notation/ebnf/phases.hpp>
#include <augur/detail/notation/ebnf/reader.hpp>
#include <augur/detail/support/freeze.hpp>

#include <string_view>
#include <type_traits>

namespace augur::detail {

template <class T>
concept grammar_source = std::is_convertible_v<T, std::string_view> || requires(T text) { text.view(); };

template <const auto& Text> constexpr std::string_view source_of() {
    if constexpr (requires { Text.view(); })
        return Text.view();
    else
        return Text;
}

template <const auto& Text> struct ebnf_parsing_phase {
    static constexpr int guess = source_of<Text>().size() > 7000 ? 2400
                                                                 : static_cast<int>(source_of<Text>().size()) / 3 + 32;
    static constexpr ebnf_tree run() { return parse_ebnf(source_of<Text>(), compile_time_limits); }
};

/// Names and patterns are read at run time, so this is the copy without spare capacity.
template <const auto& Text>
inline constexpr const ebnf_grammar& ebnf_of = compact<translation_of<ebnf_parsing_phase<Text>>>;

/// All that `tree_from_text` knows of a notation.
template <const auto& Text> struct ebnf_source {
    static constexpr bool is_ebnf = true;
    static constexpr std::string_view text = source_of<Text>();
    static constexpr const ebnf_grammar& grammar = ebnf_of<Text>;

    /// A user's name for a rule, as the grammar spells it.
    static constexpr std::string_view spelling(std::string_view name) { return name; }

    /// Where a name is defined, or `absent`. This works in spite of mistakes.
    static constexpr int offset_of_definition(std::string_view name) {
        const ebnf_tree& tree = frozen<ebnf_parsing_phase<Text>>;
        for (const int definition : tree.definitions)
            if (tree.text_of(definition) == name) return tree.nodes.at[definition].text.begin;
        return absent;
    }
};

} // namespace augur::detail
