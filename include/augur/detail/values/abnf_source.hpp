// A constexpr text in ABNF, read by the compiler.
#pragma once

#include <augur/detail/expression/nodes.hpp>
#include <augur/detail/notation/abnf/reader.hpp>
#include <augur/detail/values/binding.hpp>
#include <augur/detail/values/ebnf_source.hpp>
#include <augur/detail/values/ebnf_tree.hpp>

#include <string_view>
#include <tuple>

namespace augur::detail {

/// An option of the DSL that means something for a character grammar. ABNF has no way to spell it.
template <class T>
concept abnf_option = tree_node<T> && (T::kind == node_kind::raw_bytes || T::kind == node_kind::max_depth ||
                                       T::kind == node_kind::max_stack || T::kind == node_kind::max_chain ||
                                       T::kind == node_kind::no_warnings || T::kind == node_kind::synchronize);

template <class T>
concept abnf_item = any_binding<T> || abnf_option<T>;

template <class T>
concept raw_bytes_option = tree_node<T> && (T::kind == node_kind::raw_bytes);

/// A tuple of the item if it is kept, and otherwise an empty one.
template <bool Kept, class Item> constexpr auto tuple_if([[maybe_unused]] const Item& item) {
    if constexpr (Kept)
        return std::tuple<Item>(item);
    else
        return std::tuple<>();
}

/// A compiler shows no more text than this many take.
inline constexpr int most_mistakes_in_one_error = 5;

template <const auto& Text, bool RawBytes> struct abnf_parsing_phase {
    static constexpr int guess = static_cast<int>(source_of<Text>().size()) + 64;
    static constexpr abnf_tree run() {
        abnf_options options{RawBytes, compile_time_limits};
        options.limits.mistakes = most_mistakes_in_one_error;
        return parse_abnf(source_of<Text>(), options);
    }
};

template <const abnf_tree& Tree, class... Bindings> struct abnf_translation_phase {
    static constexpr int guess = 12 * Tree.nodes.size + Tree.strings.size + 32;
    static constexpr ebnf_grammar run() {
        const binding_facts bindings[] = {Bindings::facts..., {}};
        list<std::string_view> kept_apart;
        for (const binding_facts& each : bindings)
            if (each.actions > 1) kept_apart.push(each.name);
        return translate_abnf(Tree, kept_apart);
    }
};

/// See `ebnf_source`.
template <const auto& Text, bool RawBytes, class... Bindings> struct abnf_source {
    static constexpr bool is_ebnf = false;
    static constexpr std::string_view text = source_of<Text>();
    static constexpr const abnf_tree& tree = frozen<abnf_parsing_phase<Text, RawBytes>>;
    static constexpr const ebnf_grammar& grammar =
        compact<frozen<abnf_translation_phase<frozen<abnf_parsing_phase<Text, RawBytes>>, Bindings...>>>;

    static constexpr std::string_view spelling(std::string_view name) {
        const int rule = find_abnf_rule(tree, name);
        return rule == absent || grammar.mistake ? name : grammar.view(grammar.atoms.at[rule].name);
    }

    static constexpr int offset_of_definition(std::string_view name) {
        const int rule = find_abnf_rule(tree, name);
        return rule == absent ? absent : tree.nodes.at[tree.head_of(rule)].where.begin;
    }
};

template <const auto& Text, bool RawBytes, class... Bindings>
constexpr auto abnf_builder(const std::tuple<Bindings...>& bindings) {
    using builder = tree_from_text<abnf_source<Text, RawBytes, Bindings...>, Bindings...>;
    return std::apply([](const Bindings&... each) { return builder{boost::hana::basic_tuple<Bindings...>{each...}}; },
                      bindings);
}

} // namespace augur::detail
