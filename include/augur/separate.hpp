// Compiles the rules of one grammar in several source files.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/check.hpp>
#include <augur/detail/entry/separate_calls.hpp>
#include <augur/fixed_string.hpp>

namespace augur {

/// The same grammar, but `parse` calls each of its rules through `separate_rule`, and so only at run time.
template <any_grammar Grammar> constexpr detail::separable_grammar<Grammar> separable(const Grammar& whole) {
    return {whole};
}

/// The code of the rule `Name` of a `separable` grammar. Declare it `extern template` beside the grammar, and
/// instantiate it in one source file. A rule that is not so declared is compiled in every file that needs it.
template <const auto& G, fixed_string Name>
    requires any_grammar<decltype(G)>
class separate_rule {
    static_assert(detail::is_separable<G>,
                  "Only a separable grammar has separate rules. Write separable(grammar(...)).");

    friend detail::separate_calls<G>;

    /// Not inline, or `extern template` would not keep it from being compiled.
    static bool run(detail::separate_call<G, Name>& call);
};

template <const auto& G, fixed_string Name>
    requires any_grammar<decltype(G)>
bool separate_rule<G, Name>::run([[maybe_unused]] detail::separate_call<G, Name>& call) {
    check<G>();
    if constexpr (is_valid<G> && detail::is_separable<G>) {
        constexpr bool is_known = detail::rule_called<G, Name> != detail::absent;
        static_assert(is_known, "The grammar has no rule of this name. Give separate_rule the name in rule<\"...\">.");
        if constexpr (is_known) return call.run();
    }
    return false;
}

template <const auto& G> struct detail::separate_calls {
    /// Runs a block of a rule, in whichever file has its code.
    template <int Block, class Value> AUGUR_INLINE static bool call(registers<G>& parser, slot<Value>& result) {
        constexpr auto name = name_of_block<G, Block>();
        separate_call<G, name> request{parser, result, Block};
        const bool matched = separate_rule<G, name>::run(request);
        parser.at = request.parser.at;
        return matched;
    }
};

} // namespace augur

AUGUR_END_HEADER
