// Reads a grammar in ABNF (RFC 5234 with RFC 7405), at compile time and at run time alike.
#pragma once

#include <augur/detail/notation/abnf/names.hpp>
#include <augur/detail/notation/abnf/parser.hpp>
#include <augur/detail/notation/abnf/translation.hpp>
#include <augur/detail/notation/abnf/tree.hpp>
#include <augur/detail/notation/ebnf/grammar.hpp>

#include <string_view>

namespace augur::detail {

/// The tree refers to `source`. If it has `mistakes`, only the names of its rules are of use.
constexpr abnf_tree parse_abnf(std::string_view source, const abnf_options& options = {}) {
    abnf_tree tree;
    tree.source = source;
    tree.options = options;
    if (source.size() > static_cast<unsigned>(options.limits.bytes.most)) {
        tree.refuse({}, options.limits.bytes.complaint, "split the grammar");
        tree.sort_mistakes(1);
        return tree;
    }
    // Guesses, which spare most grammars the copying of a growing list.
    tree.nodes.reserve(static_cast<int>(source.size()) / 8 + 8);
    tree.strings.reserve(static_cast<int>(source.size()) / 2 + 8);
    if (abnf_parser(source, tree).run()) abnf_resolver(tree).run();
    tree.sort_mistakes(options.limits.mistakes);
    return tree;
}

/// If the result has a `mistake`, its nodes are of no use.
constexpr ebnf_grammar translate_abnf(const abnf_tree& tree, const list<std::string_view>& kept_apart = {}) {
    ebnf_grammar result;
    result.mistakes = tree.mistakes;
    if (!tree.mistake) abnf_translation(tree, result).run(kept_apart);
    result.sort_mistakes(tree.options.limits.mistakes);
    return result;
}

constexpr ebnf_grammar read_abnf(std::string_view source, const abnf_options& options = {}) {
    return translate_abnf(parse_abnf(source, options));
}

} // namespace augur::detail
