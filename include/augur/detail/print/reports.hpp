// The plain-text reports, on a grammar that is known at run time or at compile time.
#pragma once

#include <augur/check.hpp>
#include <augur/detail/print/analysis_text.hpp>
#include <augur/detail/print/ebnf_printer.hpp>
#include <augur/detail/print/grammar_messages.hpp>

#include <string>
#include <type_traits>

namespace augur::detail {

/// Returns `print(subject)`. The analysis runs at run time, so a report adds little to the compile time.
template <const auto& G, class Print> std::string report_on(const Print& print) {
    constexpr property_table properties = unicode_properties<decltype(G)>::table;
    const runtime_grammar grammar(syntax_of<G>, properties);
    if constexpr (requires { G.is_readable; }) {
        if constexpr (!std::remove_cvref_t<decltype(G)>::is_readable) check<G>();
        return print(reported_grammar{grammar, properties, &G.text, G.source, G.is_ebnf});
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

} // namespace augur::detail
