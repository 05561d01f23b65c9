// A typed tree that remembers the text that it was built from.
#pragma once

#include <augur/detail/notation/ebnf/bindings.hpp>
#include <augur/detail/values/describe.hpp>
#include <augur/dsl/grammar.hpp>

#include <string_view>
#include <type_traits>

namespace augur::detail {

/// The places of a tree of `Size` nodes, in which `Leading` come before those of the text, and some may come after.
/// Only their offsets are of use.
template <class Source, int Leading, int Size> struct padding_phase {
    static constexpr int guess = Size + Source::grammar.nodes.size;
    static constexpr ebnf_grammar run() {
        ebnf_grammar padded = Source::grammar;
        padded.nodes = list<placed_node>(Leading);
        padded.nodes.append(Source::grammar.nodes.at, Source::grammar.nodes.size);
        padded.nodes.resize(Size);
        return padded;
    }
};

template <class Source, int Leading, class Items> constexpr const ebnf_grammar& places_in() {
    if constexpr (Leading == 0)
        return Source::grammar;
    else
        return compact<frozen<padding_phase<Source, Leading, node_count<Items>>>>;
}

/// What `augur::ebnf` and `augur::abnf` return. `Leading` nodes of `Items` come before those of the text.
template <class Source, const binding_plan& Plan, class Items, int Leading>
struct text_grammar_tree : grammar_tree<Items> {
    using augur_notation_ebnf = void;

    static constexpr std::string_view source = Source::text;
    static constexpr const ebnf_grammar& text = places_in<Source, Leading, Items>();
    static constexpr const binding_plan& plan = Plan;
    static constexpr bool is_ebnf = Source::is_ebnf;
    static constexpr bool is_readable = !Source::grammar.mistake && plan.fault == binding_fault::none;

    /// The same grammar with another start.
    template <class T> [[nodiscard]] constexpr auto started_at(const reference<T>& rule) const {
        const reference<T> spelled{rule_atom(Source::spelling(rule.facts.name), rule.facts.line)};
        const auto items = bundle_items(make_branch<node_kind::start>(0, spelled), this->root);
        constexpr int added = 3; // the bundle, the start and its reference
        return text_grammar_tree<Source, Plan, std::remove_const_t<decltype(items)>, Leading + added>{{items}};
    }
};

template <class T>
concept from_text = requires { typename std::remove_cvref_t<T>::augur_notation_ebnf; };

} // namespace augur::detail
