// Lowers the limit on nesting so that a small thread can destroy the value that recovery builds.
#pragma once

#include <augur/detail/descent/stack_gauge.hpp>
#include <augur/detail/machine/tables.hpp>

namespace augur::detail {

/// The machine needs no stack for nesting, but a value's destructor does: up to a KiB a level without optimisation.
class fitted_tables {
public:
    explicit fitted_tables(const parse_tables& full)
        : grammar_(full.grammar), tables_{{grammar_, full.firsts, full.follows},
                                          full.lexemes,
                                          full.keywords,
                                          full.automata,
                                          full.nesting,
                                          full.followers,
                                          full.alphabet,
                                          full.characters,
                                          full.index} {
        stack_gauge stack;
        const bool is_small = stack.start() < most_unchecked_levels;
        const int levels = stack.room_in_kib();
        if (!is_small || levels >= grammar_.options.max_depth) return;
        grammar_.options.max_depth = levels;
        grammar_.options.depth_is_fitted = true;
    }
    fitted_tables(const fitted_tables&) = delete;
    fitted_tables& operator=(const fitted_tables&) = delete;
    ~fitted_tables() = default;

    [[nodiscard]] const parse_tables& get() const { return tables_; }

private:
    flat_grammar grammar_; // borrows the lists of a constexpr grammar
    parse_tables tables_;
};

} // namespace augur::detail
