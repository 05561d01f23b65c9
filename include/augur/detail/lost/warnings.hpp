// The lost inputs and unreached parts of a grammar that is known only at run time, in words.
#pragma once

#include <augur/detail/compile/explain_runtime.hpp>
#include <augur/detail/lost/remedies.hpp>

namespace augur::detail {

/// The same as `lost_inputs<g>` holds.
constexpr list<loss> find_losses(const parse_tables& tables, const derivations& ways) {
    const suspect_list all = find_suspects(tables, ways, find_rivalries(tables, ways));
    list<loss> losses;
    for (int index = 0; index < all.suspects.size && losses.size < most_losses; ++index) {
        const loss found = find_loss(tables, ways, all.suspects.at[index]);
        bool is_new = found.is_found;
        for (const loss& known : losses) is_new = is_new && !found.repeats(known);
        if (is_new) losses.push(found);
    }
    return losses;
}

/// The grammar must be valid.
constexpr list<unreached_part> find_unreached(const runtime_grammar& grammar) {
    return find_unreached({grammar.written, grammar.written_firsts, grammar.written_follows},
                          {grammar.written, grammar.lexemes, grammar.automata_by_pattern.at});
}

/// The grammar must be valid. A part that no input reaches is told with the lost input that shows it, if one does.
constexpr list<explanation> explain_losses(const runtime_grammar& grammar, const property_table& properties,
                                           notation spelling) {
    const parse_tables tables = search_tables_of(grammar);
    const derivations ways = find_derivations(tables);
    const diagnosis_input input = diagnosis_for(grammar, spelling);
    list<unreached_part> unreached = find_unreached(grammar);
    list<explanation> made;
    for (const loss& each : find_losses(tables, ways)) {
        const int node = node_of(each, grammar.tree, grammar.parser);
        prose words = describe_loss(input, each, node);
        for (unreached_part& part : unreached) {
            const int taker = part.why == unreached_part::reason::runs_on ? part.holder : part.rival;
            if (part.holder != each.meant.terminal || taker != each.taken.terminal) continue;
            const int place = node_of(part, grammar.tree, grammar.written);
            words << " No input reaches " << quote(input, place) << in_rule(input, place) << '.';
            part.holder = absent;
            break;
        }
        words << '\n' << loss_remedy(grammar, properties, input, ways, each, node).find();
        made.push(concerning(input, node, words));
    }
    for (const unreached_part& part : unreached) {
        if (part.holder == absent || made.size == most_losses) continue;
        prose words = describe_unreached(input, part);
        made.push(concerning(input, node_of(part, grammar.tree, grammar.written), words));
    }
    return made;
}

} // namespace augur::detail
