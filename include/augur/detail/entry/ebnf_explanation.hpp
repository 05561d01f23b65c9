// Makes the compile error for a grammar in EBNF or ABNF say where in the text the mistake is.
#pragma once

#include <augur/detail/compile/explain_static.hpp>
#include <augur/detail/diagnostics/explain_notation.hpp>
#include <augur/detail/error/line_cursor.hpp>
#include <augur/detail/values/text_grammar_tree.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace augur::detail {

/// Leads the words for a mistake with its place in the text.
template <const auto& G, int Nth> struct placing_phase {
    using grammar = std::remove_cvref_t<decltype(G)>;
    static constexpr int guess = 2100;

    static constexpr explanation at(int offset, std::string_view words) {
        const source_position place = line_cursor(grammar::source).move_to(static_cast<std::size_t>(offset));
        prose out;
        out << "line " << static_cast<int>(place.line) << ", column " << static_cast<int>(place.column)
            << (grammar::is_ebnf ? " of the EBNF: " : " of the ABNF: ") << words;
        return {out.text};
    }

    static constexpr explanation at(const ebnf_mistake& mistake) {
        return at(mistake.where.begin, describe_mistake(mistake, grammar::source).view());
    }

    static constexpr explanation all_mistakes() {
        if (grammar::text.mistakes.size < 2) return at(grammar::text.mistake);
        prose out;
        for (const ebnf_mistake& each : grammar::text.mistakes)
            out << (out.text.size > 0 ? "\n" : "") << at(each).view();
        return {out.text};
    }

    static constexpr explanation run() {
        if constexpr (grammar::is_readable) {
            const explanation& words = frozen<explanation_phase<G, Nth>>;
            return at(grammar::text.offset_of(reported_fault<G, Nth>.kind, node_in_text(syntax_of<G>, words.node)),
                      words.view());
        } else if (grammar::text.mistake) {
            return all_mistakes();
        } else if (grammar::plan.fault == binding_fault::action_count) {
            return at(grammar::plan.offset, describe_mistake(grammar::plan).view());
        } else {
            return {describe_mistake(grammar::plan).text};
        }
    }
};

template <const auto& G, int Nth>
    requires from_text<decltype(G)>
inline constexpr const explanation& explanation_of<G, Nth> = frozen<placing_phase<G, Nth>>;

} // namespace augur::detail
