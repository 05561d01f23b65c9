// Writes the productions of an operator table's levels.
#pragma once

#include <augur/detail/grammar/expression_writer.hpp>
#include <augur/detail/grammar/operator_shape.hpp>

namespace augur::detail {

class table_writer : protected expression_writer {
protected:
    using expression_writer::expression_writer;

    [[nodiscard]] constexpr bool is_capped(int table) const {
        for (int level = nodes_[table + 1].end; level != nodes_[table].end; level = nodes_[level].end)
            if (static_cast<fixity>(nodes_[level].value) == fixity::nonassociative) return true;
        return false;
    }

    /// The tightest level that may come directly after the operator at node `index`, of level `number`.
    [[nodiscard]] constexpr int ceiling_after(int index, fixity kind, int number) const {
        const bool is_postfix = !holds_operand(nodes_, index, operand_role::implied);
        if (is_postfix) return ends_with_tighter_operand(nodes_, index) ? number : no_ceiling;
        return kind == fixity::left ? number : number - 1;
    }

    /// Without a ceiling, an outer loop would take the second `<` of `a < b < c` that an inner one refused.
    constexpr void continue_table(int table, int ceiling, wishes asked) {
        if (is_capped(table)) mark({.kind = marker_kind::ceiling, .value = ceiling});
        call_part(nonterminal_kind::operators, table, asked, held_to_);
    }

    constexpr void lower_levels(int table, bool prefixes, wishes asked) {
        // An operand that may end its operator takes every operator that it can, as any right operand does.
        const bool takes_all =
            !prefixes && held_to_ != lowest_floor && holds_operand(nodes_, table, operand_role::tighter);
        const bool capped = is_capped(table);
        int number = 0;
        for (int level = nodes_[table + 1].end; level != nodes_[table].end; level = nodes_[level].end) {
            ++number;
            const auto kind = static_cast<fixity>(nodes_[level].value);
            if ((kind == fixity::prefix) != prefixes) continue;
            if (!prefixes && number < held_to_) continue;
            operand_floor_ = kind == fixity::right || kind == fixity::prefix ? number : number + 1;
            for (int each = level + 1; each != nodes_[level].end; each = nodes_[each].end) {
                open_production();
                lower(each, {});
                finish_rule(each);
                continue_table(table, capped ? ceiling_after(each, kind, number) : no_ceiling, asked);
                close_production(each, asked.greedy || takes_all, prefixes ? 0 : number);
            }
        }
    }

    constexpr void lower_operators(int table, wishes asked) {
        grammar_.features.operators = true;
        grammar_.nonterminals.at[current_].capped = is_capped(table);
        lower_levels(table, false, asked);
        open_production();
        close_production(absent, false);
    }
};

} // namespace augur::detail
