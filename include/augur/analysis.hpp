// The sets and the LL(1) table of a grammar as written.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/compile/phases.hpp>
#include <augur/dsl/grammar.hpp>
#include <augur/name_set.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace augur {

namespace detail {

// Not constexpr, so that a misspelt name cannot make a static_assert pass.
inline void grammar_has_no_rule_of_that_name() {}

} // namespace detail

/// A few names, as a range of `std::string_view`.
class name_list {
public:
    [[nodiscard]] constexpr const std::string_view* begin() const { return names_.at; }
    [[nodiscard]] constexpr const std::string_view* end() const { return names_.at + names_.size; }
    [[nodiscard]] constexpr std::size_t size() const { return static_cast<std::size_t>(names_.size); }
    [[nodiscard]] constexpr bool empty() const { return names_.size == 0; }
    [[nodiscard]] constexpr bool contains(std::string_view name) const {
        for (const std::string_view each : names_)
            if (each == name) return true;
        return false;
    }

private:
    friend class grammar_analysis;
    detail::list<std::string_view> names_;
};

/// Asking about a rule that does not exist is not a constant expression, and at run time gives an empty answer.
class grammar_analysis {
    // Clang evaluates a member template only if its definition came before its use.

    /// A rule has one nonterminal for each skip mode that it is used in.
    template <class Visit> constexpr void for_each_instance(std::string_view rule, const Visit& visit) const {
        const detail::flat_grammar& grammar = analysed_.grammar;
        int index = 0;
        while (index < grammar.rules.size && grammar.rules.at[index].name != rule) ++index;
        if (index == grammar.rules.size) return detail::grammar_has_no_rule_of_that_name();
        for (int each = grammar.rules.at[index].nonterminal; each < grammar.nonterminals.size; ++each)
            if (grammar.nonterminals.at[each].kind == detail::nonterminal_kind::rule &&
                grammar.nonterminals.at[each].rule == index)
                visit(each);
    }

    template <class Row> [[nodiscard]] constexpr name_set united(std::string_view rule, const Row& row) const {
        detail::word set[detail::max_terminals / 64]{};
        for_each_instance(rule, [&](int each) { detail::unite(set, row(each), analysed_.firsts.words); });
        return {analysed_.grammar.terminals, set};
    }

public:
    /// For the library's use.
    constexpr explicit grammar_analysis(const detail::analysed_grammar& analysed) : analysed_(analysed) {}

    [[nodiscard]] constexpr bool nullable(std::string_view rule) const {
        bool found = false;
        for_each_instance(rule, [&](int each) { found = found || analysed_.firsts.nullable.at[each]; });
        return found;
    }

    [[nodiscard]] constexpr name_set first(std::string_view rule) const {
        return united(rule, [this](int each) { return analysed_.firsts.of(each); });
    }

    /// Only what the start rule reaches has a say. For an operator table, the operators themselves are left out.
    [[nodiscard]] constexpr name_set follow(std::string_view rule) const {
        return united(rule, [this](int each) { return analysed_.follows.of(each); });
    }

    /// A row of the LL(1) table: the terminals that select a rule's alternative, counted from zero as written.
    [[nodiscard]] constexpr name_set predict(std::string_view rule, std::size_t alternative) const {
        detail::word set[detail::max_terminals / 64]{};
        for_each_instance(rule, [&](int each) {
            const detail::nonterminal& self = analysed_.grammar.nonterminals.at[each];
            if (alternative >= static_cast<std::size_t>(self.end - self.begin)) return;
            for (int terminal = 0; terminal < analysed_.grammar.terminals.size; ++terminal)
                if (analysed_.predicts(self.begin + static_cast<int>(alternative), terminal))
                    detail::add_terminal(set, terminal);
        });
        return {analysed_.grammar.terminals, set};
    }

    /// Whether no cell of the table holds two productions, with no help from rewrites, `greedy` or `lookahead`.
    [[nodiscard]] constexpr bool is_ll1() const { return detail::is_ll1(analysed_); }

    /// The rules that the start rule never reaches.
    [[nodiscard]] constexpr name_list unreachable_rules() const {
        name_list found;
        for (const detail::rule_facts& rule : analysed_.grammar.rules)
            if (!analysed_.follows.reachable.at[rule.nonterminal]) found.names_.push(rule.name);
        return found;
    }

    /// The terminals that only unreachable rules use.
    [[nodiscard]] constexpr name_set unreachable_tokens() const {
        const detail::flat_grammar& grammar = analysed_.grammar;
        detail::word used[2][detail::max_terminals / 64]{};
        for (const detail::production& rule : grammar.productions)
            for (int at = rule.begin; at != rule.end; ++at)
                if (grammar.symbols.at[at].kind == detail::symbol_kind::terminal)
                    detail::add_terminal(used[analysed_.follows.reachable.at[rule.owner] ? 1 : 0],
                                         grammar.symbols.at[at].index);
        for (int i = 0; i < analysed_.firsts.words; ++i) used[0][i] &= ~used[1][i];
        return {grammar.terminals, used[0]};
    }

private:
    detail::analysed_grammar analysed_;
};

/// The analysis of `G` as written. It compiles whatever mistakes the grammar has.
template <const auto& G>
    requires any_grammar<decltype(G)>
inline constexpr grammar_analysis analysis{{detail::compact<detail::written_grammar<G>>,
                                            detail::compact<detail::firsts_of<detail::written_grammar<G>>>,
                                            detail::compact<detail::follows_of<detail::written_grammar<G>>>}};

} // namespace augur

AUGUR_END_HEADER
