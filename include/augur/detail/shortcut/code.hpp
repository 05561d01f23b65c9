// Generates the functions for the stretches of a grammar.
#pragma once

#include <augur/detail/descent/alias.hpp>
#include <augur/detail/descent/rule_function.hpp>
#include <augur/detail/shortcut/relay.hpp>
#include <augur/detail/shortcut/stretch.hpp>

#include <cstddef>
#include <utility>

namespace augur::detail {

/// A stretch cannot hand over the state of indentation, or a size that has been read.
constexpr bool allows_stretches(const flat_grammar& grammar) {
    const grammar_features& features = grammar.features;
    return allows_listeners(grammar) && features.element_node == absent && !features.indentation && !features.sizes;
}

/// A bound on how far a scan reads past the cursor that it leaves, if that does not count as a long overshoot.
constexpr std::size_t short_overshoot(const flat_grammar& grammar, automata_view automata) {
    constexpr std::size_t bytes_per_character = 4;
    std::size_t characters = 0;
    for (const terminal& each : grammar.terminals) {
        std::size_t own = each.text.size();
        if (each.pattern != absent) own = static_cast<std::size_t>(automata[each.pattern]->states.size);
        if (own > characters) characters = own;
    }
    return long_overshoot + bytes_per_character * (characters + 1);
}

template <const auto& G, class Observer> struct stretch_functions {
    using listener = relay<G, Observer>;
    using function = typename stretch_code<Observer>::function;

    static constexpr const program& plan = program_of<G, false, listener::needs>;

    /// Everything around the call of a block, which is the same for all of them.
    AUGUR_NOINLINE static void run_with(stretch<Observer>& job, bool (*call)(registers<G>&, listener&)) {
        const char* const text = job.text.data();
        const char* const start = text + (job.offset - job.origin);
        context<G> shared(text, *job.state);
        shared.token_end = job.touches_token ? start : nullptr;
        if constexpr (context<G>::follower_words > 0)
            for (int i = 0; i < context<G>::follower_words; ++i) shared.followers.words[i] = job.call.followers.at[i];
        registers<G> parser{start, text + job.text.size(), &shared, job.levels, {job.call.floor, job.call.ceiling}};
        listener told(job);
        call(parser, told);
        job.tokens = told.tokens();
        job.offset = told.offset_of(parser.at);
        job.touches_token = shared.token_end == parser.at;
        if constexpr (context<G>::memories > 0)
            for (const scan_memory& memory : shared.memory)
                for (int i = 0; i < memory.count; ++i)
                    if (const std::size_t stuck = told.offset_of(memory.paths[i].stuck); stuck > job.scanned_to)
                        job.scanned_to = stuck;
    }

    template <int Block> static void run(stretch<Observer>& job) {
        run_with(job, [](registers<G>& parser, listener& told) {
            return rule_functions<G, false, false, listener>::template call<Block>(parser, told);
        });
    }

    template <int Nonterminal> static constexpr function function_of() {
        constexpr int index = plan.block_of.at[Nonterminal];
        if constexpr (index == absent || index == root_block)
            return nullptr;
        else if constexpr (!plan.components.at[plan.blocks.at[index].component].outlined)
            return nullptr;
        else
            return &run<index>;
    }

    template <class Indices> struct table;
    template <int... Nonterminal> struct table<std::integer_sequence<int, Nonterminal...>> {
        static constexpr function functions[] = {function_of<Nonterminal>()...};
    };
};

/// With `Wanted` false, the machine does everything.
template <const auto& G, class Observer, bool Wanted> stretch_code<Observer> stretch_code_of() {
    if constexpr (Wanted && allows_stretches(parser_grammar<G>)) {
        using code = stretch_functions<alias_of<G>, Observer>;
        constexpr std::size_t reach = code::plan.reach;
        constexpr std::size_t overshoot = short_overshoot(written_grammar<G>, automata_of<G>);
        return {code::template table<indices<parser_grammar<G>.nonterminals.size>>::functions, reach, overshoot};
    } else {
        return {};
    }
}

} // namespace augur::detail
