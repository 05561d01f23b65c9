// The sets and the LL(1) table of a grammar as written, and the inputs that it loses.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/analysis/rule_queries.hpp>
#include <augur/detail/compile/phases.hpp>
#include <augur/detail/lost/phases.hpp>
#include <augur/dsl/grammar.hpp>
#include <augur/lost_input.hpp>
#include <augur/name_set.hpp>

#include <cstddef>
#include <span>
#include <string_view>
#include <type_traits>

namespace augur {

class grammar_analysis;

namespace detail {
constexpr grammar_analysis analysis_of(const analysed_grammar& analysed);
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
public:
    /// Whether the rule can match the empty string.
    [[nodiscard]] constexpr bool nullable(std::string_view rule) const { return detail::is_nullable(analysed_, rule); }

    [[nodiscard]] constexpr name_set first(std::string_view rule) const {
        return names(detail::first_of_rule(analysed_, rule));
    }

    /// Only what the start rule reaches has a say. For an operator table, the operators themselves are left out.
    [[nodiscard]] constexpr name_set follow(std::string_view rule) const {
        return names(detail::follow_of_rule(analysed_, rule));
    }

    /// A row of the LL(1) table: the terminals that select a rule's alternative, counted from zero as written.
    [[nodiscard]] constexpr name_set predict(std::string_view rule, std::size_t alternative) const {
        return names(detail::predict_set(analysed_, rule, alternative));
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
        return names(detail::unreachable_terminals(analysed_));
    }

private:
    friend constexpr grammar_analysis detail::analysis_of(const detail::analysed_grammar& analysed);

    constexpr explicit grammar_analysis(const detail::analysed_grammar& analysed) : analysed_(analysed) {}

    [[nodiscard]] constexpr name_set names(const detail::list<detail::word>& set) const {
        return detail::names_of(analysed_.grammar.terminals, set.at);
    }

    detail::analysed_grammar analysed_;
};

constexpr grammar_analysis detail::analysis_of(const analysed_grammar& analysed) { return grammar_analysis(analysed); }

/// The analysis of `G` as written. It compiles whatever mistakes the grammar has.
template <const auto& G>
    requires any_grammar<decltype(G)>
inline constexpr grammar_analysis analysis = detail::analysis_of(
    {detail::compact<detail::written_grammar<G>>, detail::compact<detail::firsts_of<detail::written_grammar<G>>>,
     detail::compact<detail::follows_of<detail::written_grammar<G>>>});

/// Sentences that the parser rejects, or in which it skips a token. Each was confirmed by running the parser.
/// The search is bounded, so it may miss some. For a grammar with a mistake there is no parser, and so none.
template <const auto& G>
    requires any_grammar<decltype(G)>
inline constexpr std::span<const lost_input> lost_inputs = detail::search_for_losses<G>();

} // namespace augur

AUGUR_END_HEADER
