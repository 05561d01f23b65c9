// Delivers the first part of a grammar that no input reaches, and the first that leaves a value empty, as warnings.
#pragma once

#include <augur/detail/compile/empty_values.hpp>
#include <augur/detail/compile/explain_static.hpp>
#include <augur/detail/diagnostics/compiler_text.hpp>
#include <augur/detail/diagnostics/places.hpp>
#include <augur/detail/diagnostics/spelling.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/detail/platform/user_warning.hpp>

#include <utility>

namespace augur::detail {

constexpr unreached_part first_unreached(const analysed_grammar& written, const terminal_overlaps& overlaps) {
    const list<unreached_part> found = find_unreached(written, overlaps);
    return found.size > 0 ? found.at[0] : unreached_part{};
}

template <const auto& G>
inline constexpr unreached_part unreached_in = first_unreached(analysed_of<written_grammar<G>>, overlaps_of<G>);

// The names of these two are what the user reads.
struct part_written {
    char bytes[longest_part + 1];
};
struct within_rule {
    char bytes[longest_part + 1];
};

template <const auto& G, int Node, bool IsRuleName> struct warning_phase {
    static constexpr int guess = longest_part;
    static constexpr explanation run() {
        prose words;
        if constexpr (IsRuleName)
            words = printable(syntax_of<G>.atom_of(Node).name);
        else
            words = spell(diagnosis_of<G>, Node);
        constexpr int ellipsis = 3;
        const prose ascii = as_short_ascii(words.view());
        const prose cut = head_of(ascii, longest_part - ellipsis);
        return {cut.text};
    }
};

/// Clang prints an array as a string only if each element has an initialiser of its own, and the last is zero.
template <class Label, int... Byte>
constexpr Label labelled(const explanation& words, std::integer_sequence<int, Byte...> /*bytes*/) {
#if AUGUR_COMPILER_IS_CLANG
    return {{words.text.at[Byte]..., '\0'}};
#else
    return {{words.text.at[Byte]...}};
#endif
}

template <const auto& G, int Node> struct warned_part {
    static constexpr int definition = syntax_of<G>.definition_of(Node);
    static constexpr const explanation& spelling = frozen<warning_phase<G, Node, false>>;
    static constexpr const explanation& name = frozen<warning_phase<G, definition, true>>;

    static constexpr auto part =
        labelled<part_written>(spelling, std::make_integer_sequence<int, spelling.text.size>{});
    static constexpr auto rule = labelled<within_rule>(name, std::make_integer_sequence<int, name.text.size>{});
    static constexpr int line = syntax_of<G>.atom_of(definition).line;
};

template <const auto& G> constexpr bool give_warnings() {
    if constexpr (unreached_in<G>.production != absent)
        warn_of<warned_part<G, node_of(unreached_in<G>, syntax_of<G>, written_grammar<G>)>>();
    if constexpr (constexpr int action = action_without_value<G>(); action != absent)
        warn_of_empty_value<warned_part<G, action>>();
    return true;
}

/// Whether `G` is valid. If it is, the first call makes the compiler give its warnings.
template <const auto& G> constexpr bool validate_and_warn() {
    if constexpr (verdict<G>.kind != fault_kind::none)
        return false;
    else if constexpr (!written_grammar<G>.options.warnings)
        return true;
    else
        return give_warnings<G>();
}

} // namespace augur::detail
