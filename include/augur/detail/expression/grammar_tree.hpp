// The root of the typed tree, and the items under it.
#pragma once

#include <augur/detail/expression/nodes.hpp>
#include <augur/detail/expression/short_names.hpp>

#include <type_traits>

namespace augur::detail {

template <class Items> struct grammar_tree {
    using augur_grammar = Items;
    Items root;
};

/// A `grammar_tree` whose type does not fill the screen in an error.
template <class Name> struct named_grammar {
    using augur_grammar = type_named<Name>;
    augur_grammar root;
};

template <class Items> using finished_grammar = named_grammar<short_name<Items>>;

template <bool...> struct flags {};

/// Not a fold, since Clang folds at most 256 operands.
template <class... Items>
concept grammar_items = std::is_same_v<flags<true, grammar_item<Items>...>, flags<grammar_item<Items>..., true>>;

template <class T>
concept skip_item = tree_node<T> && (T::kind == node_kind::skip);

template <class... Items> constexpr auto bundle_items(const Items&... items) {
    return make_branch<node_kind::rule_set>(0, items...);
}

/// Finding an element of a tuple takes the compiler time in proportion to its size, so long lists are nested.
template <class A, class B, class C, class D, class E, class F, class G, class H, class I, class J, class K, class L,
          class... Rest>
    requires(sizeof...(Rest) > 24)
constexpr auto bundle_items(const A& a, const B& b, const C& c, const D& d, const E& e, const F& f, const G& g,
                            const H& h, const I& i, const J& j, const K& k, const L& l, const Rest&... rest) {
    return make_branch<node_kind::rule_set>(0, a, b, c, d, e, f, g, h, i, j, k, l, bundle_items(rest...));
}

} // namespace augur::detail
