// Precedence climbing: whether the operator that was predicted may be taken here.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/descent/context.hpp>

#include <utility>

namespace augur::detail {

template <const auto& G> struct operator_precedence {
    /// Whether an alternative of the operator loop `Owner` has a level within `range`.
    template <int Owner> AUGUR_INLINE static constexpr bool admits(level_range range, int alternative) {
        constexpr bool capped = grammar.nonterminals.at[Owner].capped;
        // With guards, a production without a level may stand for operators that are told apart further in.
        constexpr bool defers = grammar.features.guards;
        const int level = levels<Owner>.level[alternative];
        return (level >= range.floor && (!capped || level <= range.ceiling)) || (defers && level == 0);
    }

private:
    static constexpr const flat_grammar& grammar = parser_grammar<G>;

    template <int Owner, int... Alternative>
    static constexpr auto levels_of(std::integer_sequence<int, Alternative...> /*alternatives*/) {
        struct table {
            short level[sizeof...(Alternative)];
        };
        return table{
            {static_cast<short>(grammar.productions.at[grammar.nonterminals.at[Owner].begin + Alternative].level)...}};
    }

    template <int Owner>
    static constexpr auto levels =
        levels_of<Owner>(indices<grammar.nonterminals.at[Owner].end - grammar.nonterminals.at[Owner].begin>{});
};

} // namespace augur::detail
