// Gives a large grammar a short name, under which Clang compiles its functions in half the time.
//
// Whenever Clang names a function of a template that has `G` as an argument, or works out its linkage, it walks the
// whole type of `G`. An alias refers to `G` only in the body of a lambda, where Clang does not look. The price is that
// the functions belong to one source file, so that the linker cannot merge those of two.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/descent/rule_function.hpp>
#include <augur/detail/platform/config.hpp>

#include <cstdint>

namespace augur::detail {

/// The grammar to generate the functions of `G` for, which must be valid. It has the same phases as `G`.
template <const auto& G> inline constexpr const auto& alias_of = G;

#if AUGUR_COMPILER_IS_CLANG && AUGUR_GNU_EXTENSIONS

/// In expressions. Below this an alias saves little.
inline constexpr int smallest_aliased_grammar = 150;

// The compiler only numbers the lambdas, so two files can give one name to different grammars. The unnamed namespace
// keeps the files apart. `Hash` does that for a file and its precompiled header, which are numbered separately.
namespace {

template <class Finder, std::uint64_t Hash> struct grammar_alias {
    static constexpr const auto& aliased = *Finder{}();
    static constexpr const auto& root = aliased.root;
    using augur_grammar = root_of<aliased>;
};

template <class Finder, std::uint64_t Hash> constexpr grammar_alias<Finder, Hash> alias_object{};

} // namespace

/// A hash of the name and the size of `G`.
template <const auto& G> constexpr std::uint64_t hash_of_name() {
    return hash_text(AUGUR_FUNCTION_SIGNATURE(), static_cast<std::uint64_t>(syntax_of<G>.nodes.size));
}

/// The lambda has to be a default argument. Anywhere else its name would include the template that it stands in.
template <const auto& G, class Finder = decltype([] { return &G; })>
inline constexpr const auto& new_alias = alias_object<Finder, hash_of_name<G>()>;

/// The files of a separable grammar must agree on its name.
template <const auto& G>
    requires(syntax_of<G>.nodes.size >= smallest_aliased_grammar && !is_separable<G>)
inline constexpr const auto& alias_of<G> = new_alias<G>;

template <const auto& G>
concept is_alias = requires { G.aliased; };

// What the generated functions read. A phase that is missing here is right all the same, but is computed twice.

template <const auto& G>
    requires is_alias<G>
inline constexpr syntax syntax_of<G> = syntax_of<G.aliased>;

template <const auto& G>
    requires is_alias<G>
inline constexpr const flat_grammar& written_grammar<G> = written_grammar<G.aliased>;

template <const auto& G>
    requires is_alias<G>
inline constexpr const flat_grammar& parser_grammar<G> = parser_grammar<G.aliased>;

template <const auto& G, int Pattern>
    requires is_alias<G>
inline constexpr const automaton& automaton_of<G, Pattern> = automaton_of<G.aliased, Pattern>;

template <const auto& G>
    requires is_alias<G>
inline constexpr const lexicon& lexicon_of<G> = lexicon_of<G.aliased>;

template <const auto& G>
    requires is_alias<G>
inline constexpr const reserved_words& keywords_of<G> = keywords_of<G.aliased>;

template <const auto& G>
    requires is_alias<G>
inline constexpr const character_alphabet& alphabet_of<G> = alphabet_of<G.aliased>;

template <const auto& G>
    requires is_alias<G>
inline constexpr const character_plan& characters_of<G> = characters_of<G.aliased>;

template <const auto& G>
    requires is_alias<G>
inline constexpr const follower_plan& followers_of<G> = followers_of<G.aliased>;

#endif

} // namespace augur::detail
