// Operands that are neither expressions nor string literals: a character, or else a slip.
#pragma once

#include <augur/detail/expression/nodes.hpp>
#include <augur/detail/expression/slip.hpp>
#include <augur/detail/grammar/atom.hpp>

#include <string_view>
#include <type_traits>

namespace augur::detail {

/// Gives the text of a character a place that outlives the grammar.
template <class Char> struct every_character {
    static constexpr unsigned count = 256;
    Char text[count]{};

    constexpr every_character() {
        for (unsigned code = 0; code < count; ++code) text[code] = static_cast<Char>(code);
    }
};

template <class Char> inline constexpr every_character<Char> character_texts{};

template <class Char> constexpr std::string_view text_of_character(Char character) {
    return {character_texts<Char>.text + static_cast<unsigned char>(character), 1};
}

/// No other atom has this for its line.
inline constexpr int line_of_slip = -1;

/// Stands in for an operand. As an empty literal, it makes its grammar invalid.
constexpr atom slipped_atom() { return {.name = "", .text = "", .line = line_of_slip}; }

constexpr bool is_slipped(const atom& facts) { return facts.line == line_of_slip && facts.name.empty(); }

/// `Given` is deduced from a forwarding reference. That tells `'x'` from `*"x"`, which must not pass for it.
template <class Given> constexpr slip slip_as_operand() {
    using plain = std::remove_cvref_t<Given>;
    if constexpr (std::is_same_v<Given, const char&>)
        return slip::constant_character;
    else if constexpr (std::is_same_v<plain, char>)
        return slip::none;
    else if constexpr (std::is_arithmetic_v<plain>)
        return slip::number_operand;
    else if constexpr (std::is_convertible_v<Given, std::string_view>)
        return slip::text_variable;
    else
        return tree_node<plain> ? slip::item_as_operand : slip::other_operand;
}

/// As a parameter it takes a conversion, so that an operator of the user's own is preferred.
struct loose_operand {
    atom facts;

    template <class Given>
        requires(!operand<std::remove_cvref_t<Given>>) && (!std::is_same_v<std::remove_cvref_t<Given>, loose_operand>)
    constexpr loose_operand([[maybe_unused]] Given&& given) : facts(slipped_atom()) {
        constexpr slip found = slip_as_operand<Given>();
        if constexpr (found == slip::none)
            facts = literal_atom(text_of_character(given));
        else
            static_cast<report_slip<found>>(0);
    }
};

/// What a function such as `backtrack` takes by a forwarding reference.
template <class Given>
concept any_operand = operand<std::remove_cvref_t<Given>> || std::is_scalar_v<std::remove_cvref_t<Given>>;

} // namespace augur::detail
