// Holds the generated recogniser and parser of a character grammar to a general recogniser and to the table machine.
#pragma once

#include "helpers/catch.hpp"
#include "helpers/character_grammar.hpp"

#include <augur/augur.hpp>
#include <augur/tree.hpp>

namespace augur::test::generated_characters {

using namespace augur::dsl;

inline constexpr auto as_characters = detail::make_branch<detail::node_kind::characters>(0);
inline constexpr rule<"A"> A;
inline constexpr rule<"B"> B;
inline constexpr rule<"C"> C;
inline constexpr rule<"D"> D;

/// An empty rule has no fixed place between its neighbours, so only its name is noted.
inline std::string event(char rule, source_span span) {
    return rule + (span.text.empty() ? "" : std::to_string(span.begin) + "-" + std::to_string(span.end)) + " ";
}

inline constexpr auto flatten = [](const auto&... /*parts*/) {};

template <char Rule>
inline constexpr auto node =
    with_state<std::string>(with_span([](std::string& log, source_span span) { log += event(Rule, span); }));

template <const auto& G> void compare_characters(unsigned seed) {
    const character_grammar plain = random_character_grammar(seed);
    INFO(plain.bnf);
    for (const auto& input : character_inputs(plain, seed, 100)) {
        const std::string text = joined(input);
        INFO("input: " << text);
        std::string log;
        const bool parsed = static_cast<bool>(parse<G>(text, log));
        REQUIRE(parsed == general_recogniser(plain, input).accepts());
        REQUIRE(matches<G>(text) == parsed);
        if (!parsed) continue;
        std::string walked;
        const tree_result tree = make_tree<G>(text);
        tree.tree().root().walk([](parse_node) {},
                                [&](parse_node each) {
                                    if (each.kind() == tree_kind::rule) walked += event(each.name()[0], each.span());
                                });
        REQUIRE(log == walked);
    }
}

} // namespace augur::test::generated_characters
