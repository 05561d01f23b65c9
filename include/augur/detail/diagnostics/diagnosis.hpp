// What is needed to explain a fault, and what comes of it.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/grammar/syntax.hpp>
#include <augur/detail/lexer/lexicon.hpp>
#include <augur/detail/lookahead/character_plan.hpp>
#include <augur/detail/support/freeze.hpp>
#include <augur/detail/support/list.hpp>

#include <string_view>

namespace augur::detail {

/// The language that the user wrote the grammar in. Quotations and fixes are spelled in it.
enum class notation : unsigned char { dsl, ebnf };

/// The compiler's spelling of the types in a type fault, each a comma-separated list.
struct fault_types {
    std::string_view given;  // what the fault's `node` has
    std::string_view needed; // what it has to fit
    std::string_view parameters;
    bool knows_parameters = false; // the function is neither generic nor overloaded
    bool dangles = false;          // `given` fits, but only as a view
};

/// A fault reads only what was computed before its check, so the later members may be empty.
struct diagnosis_input {
    const syntax& tree;
    const flat_grammar& written;
    const first_facts& written_firsts;
    automata_view automata;
    const flat_grammar& parser;
    const first_facts& parser_firsts;
    const follow_facts& parser_follows;
    detail::notation notation = notation::dsl;
    fault_types types = {};
    const character_plan& characters = no_character_plan;
};

struct explanation {
    /// Lines of printable UTF-8, with no final line end: what is wrong and where, the details, and the fix.
    list<char> text;
    int line = 0;      // of the rule, or zero if the fault lies in none
    int node = absent; // the expression to point at, or `absent`

    using lists = members<&explanation::text>;

    [[nodiscard]] constexpr std::string_view view() const { return {text.at, static_cast<std::size_t>(text.size)}; }
};

} // namespace augur::detail
