// One step of a production: match a terminal, call a rule or run an action, and then skip.
#pragma once

#include <augur/detail/descent/careful_skip.hpp>
#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/expect.hpp>
#include <augur/detail/descent/followers.hpp>
#include <augur/detail/descent/frame.hpp>
#include <augur/detail/descent/frame_site.hpp>
#include <augur/detail/descent/listening.hpp>
#include <augur/detail/descent/program_of.hpp>
#include <augur/detail/descent/run_action.hpp>
#include <augur/detail/descent/skip.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace augur::detail {

template <const auto& G, bool Prefix, bool WithValues, class Listener> struct step_code {
    static constexpr const flat_grammar& grammar = parser_grammar<G>;
    static constexpr listener_needs needs = needs_of<Listener>;
    static constexpr const program& plan = program_of<G, WithValues, needs>;
    static constexpr grammar_features features = grammar.features;

    /// Returns false if the production fails. It is one function for all kinds, to spare g++ a layer of inlining.
    template <step Step, class Frame>
    AUGUR_INLINE static constexpr bool run_step(registers<G>& parser, [[maybe_unused]] Frame& locals,
                                                std::integer_sequence<int> /*none*/ = {}) {
        // Note where the step's extent starts.
        if constexpr (Step.kind == step_kind::copy_start)
            locals.starts[Step.height] = locals.starts[Step.height - 1];
        else if constexpr (Step.height != absent && Step.kind != step_kind::action)
            locals.starts[Step.height] = parser.at;

        if constexpr (Step.kind == step_kind::match) {
            [[maybe_unused]] const cursor<G> begin = parser.at;
            if constexpr (Step.index != end_terminal || !Prefix) {
                constexpr bool inline_scanner = plan.is_small || plan.terminal_uses.at[Step.index] == 1;
                if (!expect<G, Step.index, Step.known, inline_scanner, acts_on_skips, needs.resumes>(parser))
                    [[unlikely]]
                    return false;
            }
            if constexpr (needs.listens)
                locals.template consumed<Step.index>(begin, end_of_token<Step.index>(begin, parser));
            if constexpr (keeps_token_end && !is_layout(grammar.terminals.at[Step.index].kind))
                parser.shared->token_end = parser.at;
            if constexpr (Step.depth != absent && features.element_node != absent)
                cell_at<Step.depth, typename input_of<G>::unit>(locals).put(*begin);
            else if constexpr (Step.depth != absent)
                cell_at<Step.depth, std::string_view>(locals).put(begin, static_cast<std::size_t>(parser.at - begin));
        } else if constexpr (Step.kind == step_kind::call) {
            [[maybe_unused]] const short floor = parser.levels.floor;
            if constexpr (Step.argument != same_floor) parser.levels.floor = Step.argument;
            [[maybe_unused]] needed_if<Step.followers != absent, follower_set<context<G>::follower_words>> followers{};
            if constexpr (Step.followers != absent) {
                followers = follower_code<G>::copy(parser.shared->followers);
                follower_code<G>::template update<Step.followers>(parser.shared->followers);
            }
            if constexpr (plan.blocks.at[Step.index].holds_size) {
                const given_size outer = parser.shared->size;
                if (!rules::template call<Step.index>(parser, locals)) return false;
                parser.shared->size = outer;
            } else if constexpr (!plan.blocks.at[Step.index].owns_frame) {
                if (!rules::template call<Step.index>(parser, locals)) return false;
            } else if constexpr (Step.depth == absent) {
                if (slot<void> nothing; !rules::template call<Step.index>(parser, nothing)) return false;
            } else if constexpr (plain_value<value_of<Step.index>>) {
                // Handing out the address of a cell would force the whole frame into memory.
                slot<value_of<Step.index>> result;
                if (!rules::template call<Step.index>(parser, result)) return false;
                cell_at<Step.depth, value_of<Step.index>>(locals) = result;
            } else if (!rules::template call<Step.index>(parser, cell_at<Step.depth, value_of<Step.index>>(locals))) {
                return false;
            }
            if constexpr (Step.argument != same_floor) parser.levels.floor = floor;
            if constexpr (Step.followers != absent) parser.shared->followers = followers;
        } else if constexpr (Step.kind == step_kind::action) {
            using action = operation<G, Step.index>;
            constexpr int first_operand = Step.depth - action::operands;
            constexpr int result = Step.depth - action::mark.pops;
            constexpr int first_extent = action::mark.reach == 0 ? empty_extent : Step.height - action::mark.reach;
            constexpr int start = Step.height == absent ? absent : first_extent;
            return action::run(frame_site<G, Frame, first_operand, result, start>{parser, locals});
        } else if constexpr (Step.kind == step_kind::ceiling) {
            parser.levels.ceiling = Step.argument;
        } else if constexpr (only_tells(Step.kind)) {
            tell<Step>(locals, parser);
        }

        if constexpr (Step.skip != no_skipping && (Step.stops != absent || acts_on_skips))
            return careful_skip<G, Step.skip, Step.stops, acts_on_skips>::run(*parser.shared, parser.at, parser.end);
        else if constexpr (Step.skip != no_skipping)
            return skip<G, Step.skip, plan.is_small>(*parser.shared, parser.at, parser.end);
        return true;
    }

private:
    static constexpr bool keeps_token_end = (WithValues && features.spans) || features.touching;
    static constexpr bool acts_on_skips = WithValues && features.skip_actions;

    /// A terminal of indentation is empty, although the cursor moves past a line end.
    template <int Terminal>
    AUGUR_INLINE static constexpr cursor<G> end_of_token(cursor<G> begin, const registers<G>& parser) {
        constexpr bool is_empty = is_layout(grammar.terminals.at[Terminal].kind);
        return is_empty ? begin : parser.at;
    }

    using rules = rule_functions<G, Prefix, WithValues, Listener>;

    template <int Block> using value_of = value_at<G, grammar.nonterminals.at[plan.blocks.at[Block].nonterminal].node>;
};

} // namespace augur::detail
