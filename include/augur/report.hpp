// Prints a grammar, valid or not: as EBNF, after the rewrites, its sets and table, and all of it as an HTML page.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/check.hpp>
#include <augur/detail/platform/string_warnings.hpp>

AUGUR_BEGIN_STRING_CONCATENATION
#include <augur/detail/html/page.hpp>
#include <augur/detail/print/reports.hpp>
AUGUR_END_STRING_CONCATENATION

#include <string>
#include <string_view>

namespace augur {

/// The grammar as written. `augur::ebnf` and the `augur` command read it as the same language, custom tokens and
/// predicates aside.
template <const auto& G>
    requires any_grammar<decltype(G)>
[[nodiscard]] std::string to_ebnf() {
    return detail::report_on<G>(detail::to_ebnf);
}

/// The productions that the parser runs, after left recursion is removed and common prefixes are factored.
template <const auto& G>
    requires any_grammar<decltype(G)>
[[nodiscard]] std::string rewritten_text() {
    return detail::report_on<G>(detail::rewritten_text);
}

/// Nullable, FIRST and FOLLOW of each rule as written.
template <const auto& G>
    requires any_grammar<decltype(G)>
[[nodiscard]] std::string sets_text() {
    return detail::report_on<G>(detail::sets_text);
}

/// The LL(1) table of the grammar as written, with its conflicts marked.
template <const auto& G>
    requires any_grammar<decltype(G)>
[[nodiscard]] std::string table_text() {
    return detail::report_on<G>(detail::table_text);
}

/// The table that the parser runs.
template <const auto& G>
    requires any_grammar<decltype(G)>
[[nodiscard]] std::string rewritten_table_text() {
    return detail::report_on<G>(detail::rewritten_table_text);
}

/// One self-contained page with the messages, railroad diagrams, sets, table and rewrites.
template <const auto& G>
    requires any_grammar<decltype(G)>
[[nodiscard]] std::string to_html(std::string_view title = "Grammar") {
    return detail::report_on<G>(
        [title](const detail::reported_grammar& subject) { return detail::to_html(subject, title); });
}

} // namespace augur

AUGUR_END_HEADER
