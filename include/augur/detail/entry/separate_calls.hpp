// The call of a rule whose code may be in another source file. The files know a rule by its name.
#pragma once

#include <augur/detail/descent/rule_function.hpp>
#include <augur/detail/support/slot.hpp>
#include <augur/fixed_string.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

template <class Grammar> struct separable_grammar : Grammar {
    using augur_separable = void;
};

constexpr int index_of_rule(const flat_grammar& grammar, std::string_view name) {
    for (int index = 0; index < grammar.rules.size; ++index)
        if (grammar.rules.at[index].name == name) return index;
    return absent;
}

template <const auto& G, fixed_string Name>
inline constexpr int rule_called = index_of_rule(written_grammar<G>, Name.view());

template <const auto& G, int Block> constexpr auto name_of_block() {
    constexpr int owner = program_of<G, true>.blocks.at[Block].nonterminal;
    constexpr std::string_view written = parser_grammar<G>.rules.at[parser_grammar<G>.nonterminals.at[owner].rule].name;
    fixed_string<written.size()> name;
    for (std::size_t i = 0; i < written.size(); ++i) name.text[i] = written[i];
    return name;
}

/// The first block of a rule from `start` on, or `absent`. A rule has a block for each skip mode and each context that
/// it is used in, and none if the rewrites have put its productions in place of all its uses.
constexpr int next_block_of_rule(const flat_grammar& grammar, const program& plan, int rule, int start) {
    for (int index = start; index < plan.blocks.size; ++index) {
        const nonterminal& owner = grammar.nonterminals.at[plan.blocks.at[index].nonterminal];
        if (owner.rule == rule && owner.kind == nonterminal_kind::rule) return index;
    }
    return absent;
}

template <const auto& G, int Rule> struct value_of_rule {
    using type = value_at<G, written_grammar<G>.rules.at[Rule].node>;
};
template <const auto& G> struct value_of_rule<G, absent> {
    using type = void;
};

/// What a caller hands over. It has a copy of the registers, so that the address of the caller's does not escape.
template <const auto& G, fixed_string Name> struct separate_call {
    registers<G> parser;
    slot<typename value_of_rule<G, rule_called<G, Name>>::type>& result;
    int block;

    /// Runs `block`, which is not before `Start`.
    template <int Start = 0> AUGUR_INLINE bool run() {
        constexpr int next = next_block_of_rule(parser_grammar<G>, program_of<G, true>, rule_called<G, Name>, Start);
        if constexpr (next == absent) {
            return false;
        } else {
            if (block != next) return run<next + 1>();
            registers<G> own = parser;
            const bool matched = rule_functions<G, false, true, void>::template call<next, /*Here=*/true>(own, result);
            parser.at = own.at;
            return matched;
        }
    }
};

} // namespace augur::detail
