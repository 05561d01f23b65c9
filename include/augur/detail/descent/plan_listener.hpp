// Says what a listener is told between the symbols of a production. listening.hpp describes the calls.
#pragma once

#include <augur/detail/analysis/enter_plan.hpp>
#include <augur/detail/descent/plan_reach.hpp>
#include <augur/detail/descent/program.hpp>

namespace augur::detail {

/// A symbol to plan as for a recogniser, or a step that tells the listener at that symbol.
struct script_line {
    int symbol = 0;
    step news = {};

    [[nodiscard]] constexpr bool tells() const { return only_tells(news.kind); }
};

class listener_script {
public:
    listener_needs needs;
    list<int> reach; // by nonterminal, if the listener resumes: the tokens that its decision may read

    /// For no listener.
    constexpr listener_script() = default;

    constexpr listener_script(const flat_grammar& grammar, const character_plan& characters, const program& recogniser,
                              listener_needs wanted)
        : needs(wanted), loops_on_(grammar.productions.size), postpones_(grammar.nonterminals.size) {
        if (needs.announces) enters_ = enter_plan(grammar);
        if (needs.resumes)
            reach = reach_of_decisions(grammar, characters);
        else
            find_right_recursion(grammar, recogniser);
    }

    /// Replaces `lines` with those of a production.
    constexpr void write(const flat_grammar& grammar, int index, list<script_line>& lines) const {
        const production& rule = grammar.productions.at[index];
        const int last = last_to_read(grammar, rule);
        lines.size = 0;
        if (needs.resumes && last != absent && is_literal(grammar, grammar.symbols.at[last]))
            lines.push({rule.begin, {.kind = step_kind::expand, .index = index}});
        for (int at = rule.begin; at != rule.end; ++at) {
            if (needs.announces) announce(at, lines);
            const symbol& item = grammar.symbols.at[at];
            if (at == last && loops_on_.at[index]) {
                if (at + 1 != rule.end)
                    lines.push({at, {.kind = step_kind::postpone, .index = at + 1, .argument = rule.end}});
                lines.push({at});
                return;
            }
            if (item.kind == symbol_kind::marker && is_heard(grammar.markers.at[item.index])) {
                lines.push({at, {.kind = step_kind::mark, .index = item.index}});
            } else if (item.kind == symbol_kind::nonterminal && postpones_.at[item.index]) {
                lines.push({at, {.kind = step_kind::begin_postponing}});
                lines.push({at});
                lines.push({at, {.kind = step_kind::end_postponing}});
            } else {
                lines.push({at});
            }
        }
    }

private:
    /// The last terminal or nonterminal of a production, or `absent`.
    static constexpr int last_to_read(const flat_grammar& grammar, const production& rule) {
        int at = rule.end - 1;
        while (at >= rule.begin && grammar.symbols.at[at].kind == symbol_kind::marker) --at;
        return at >= rule.begin ? at : absent;
    }

    static constexpr bool is_literal(const flat_grammar& grammar, const symbol& item) {
        return item.kind == symbol_kind::terminal && grammar.terminals.at[item.index].kind == terminal_kind::literal;
    }

    /// The table machine may go on to run actions, so a listener that resumes hears the markers on values too.
    [[nodiscard]] constexpr bool is_heard(const marker& mark) const {
        if (mark.merges() || mark.kind == marker_kind::tuck) return true;
        return needs.resumes && (mark.kind == marker_kind::action || mark.kind == marker_kind::discard);
    }

    constexpr void announce(int at, list<script_line>& lines) const {
        for (int each = enters_.first_at(at); each != absent; each = enters_[each].next)
            lines.push(
                {at, {.kind = step_kind::enter, .index = enters_[each].rule, .argument = enters_[each].extents}});
    }

    [[nodiscard]] constexpr bool announces_after(int at, const production& rule) const {
        for (++at; needs.announces && at != rule.end; ++at)
            if (enters_.first_at(at) != absent) return true;
        return false;
    }

    /// What is a loop for the recogniser stays one: the markers after its last call wait until the loop has ended.
    constexpr void find_right_recursion(const flat_grammar& grammar, const program& recogniser) {
        list<bool> has_markers(recogniser.components.size);
        for (const body& each : recogniser.bodies) {
            if (each.jump == absent) continue;
            const production& rule = grammar.productions.at[each.production];
            const int last = last_to_read(grammar, rule);
            if (announces_after(last, rule)) continue;
            loops_on_.at[each.production] = true;
            if (last + 1 != rule.end) has_markers.at[recogniser.blocks.at[each.jump].component] = true;
        }
        for (const block& each : recogniser.blocks)
            if (has_markers.at[each.component]) postpones_.at[each.nonterminal] = true;
    }

    enter_plan enters_;
    list<bool> loops_on_;  // by production: its last call stays within a loop
    list<bool> postpones_; // by nonterminal: it is part of a loop that postpones markers
};

} // namespace augur::detail
