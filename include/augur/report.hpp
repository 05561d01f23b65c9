// Prints a grammar, valid or not: as EBNF, after the rewrites, its sets and table, and all of it as an HTML page.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/check.hpp>

// When it optimises, g++ 12 wrongly sees overlapping copies in `"text" + std::string(...)`.
#pragma GCC diagnostic push
#if !defined(__clang__) && __GNUC__ == 12
#pragma GCC diagnostic ignored "-Wrestrict"
#endif
#include <augur/detail/html/page.hpp>
#include <augur/detail/print/analysis_text.hpp>
#pragma GCC diagnostic pop

#include <string>
#include <string_view>
#include <type_traits>

namespace augur {

namespace detail {

/// Returns `print(subject)`. The analysis runs at run time, so a report adds little to the compile time.
template <const auto& G, class Print> std::string report_on(const Print& print) {
    constexpr property_table properties = unicode_properties<decltype(G)>::table;
    const runtime_grammar grammar(syntax_of<G>, properties);
    if constexpr (requires { G.is_readable; }) {
        if constexpr (!std::remove_cvref_t<decltype(G)>::is_readable) check<G>();
        return print(reported_grammar{grammar, properties, &G.text, G.source});
    } else {
        return print(reported_grammar{grammar, properties});
    }
}

inline std::string to_ebnf(const reported_grammar& subject) {
    return ebnf_printer(subject.grammar, printed_names(subject.grammar, subject.properties)).print();
}

inline std::string rewritten_text(const reported_grammar& subject) {
    return print_rewritten({subject.grammar, subject.properties});
}

inline std::string sets_text(const reported_grammar& subject) {
    return print_sets({subject.grammar, subject.properties});
}

inline std::string table_text(const reported_grammar& subject) {
    return print_table({subject.grammar, subject.properties}, as_written(subject.grammar));
}

inline std::string rewritten_table_text(const reported_grammar& subject) {
    if (!has_rewritten(subject.grammar)) return std::string(no_rewritten_grammar);
    return print_table({subject.grammar, subject.properties}, subject.grammar.analysed());
}

inline std::string to_html(const reported_grammar& subject, std::string_view title) {
    return html_page(subject).write(title);
}

} // namespace detail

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
