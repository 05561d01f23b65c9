// Matches the actions that a user attaches by name to the nodes of a grammar's text.
#pragma once

#include <augur/detail/notation/ebnf/grammar.hpp>

#include <string_view>

namespace augur::detail {

/// One call of `on`: the name that it gives, and how many actions.
struct binding_facts {
    std::string_view name;
    int actions = 0;
};

enum class binding_fault : unsigned char { none, unknown_name, repeated_name, action_count };

struct binding_plan {
    struct entry {
        int named = absent;  // the binding of the rule or token that the node names
        int acting = absent; // the binding that has an action for the node
        int action = 0;      // which of that binding's actions
        int first_child = 0; // in `children`
        int child_count = 0;
    };
    list<entry> entries; // by node
    list<int> children;

    binding_fault fault = binding_fault::none;
    std::string_view culprit = {};
    int offset = 0; // in the text
    int given = 0;  // actions
    int needed = 0;

    using lists = members<&binding_plan::entries, &binding_plan::children>;
};

/// The nodes of a definition that take an action each: its alternatives, then the operators of its table.
constexpr list<int> action_sites(const placed_node* nodes, int definition) {
    int body = definition + 1;
    while (is_modifier(nodes[body].kind) || nodes[body].kind == node_kind::skip)
        body = nodes[body].kind == node_kind::skip ? nodes[body].end : body + 1;
    const int operand = nodes[body].kind == node_kind::operator_table ? body + 1 : body;
    list<int> sites;
    const int first = nodes[operand].kind == node_kind::choice ? operand + 1 : operand;
    for (int each = first; each != nodes[operand].end; each = nodes[each].end) sites.push(each);
    for (int level = nodes[operand].end; level != nodes[body].end; level = nodes[level].end)
        for (int each = level + 1; each != nodes[level].end; each = nodes[each].end) sites.push(each);
    return sites;
}

class binding_planner {
public:
    binding_plan plan;

    constexpr binding_planner(const ebnf_grammar& grammar, const binding_facts* bindings, int count)
        : plan{list<binding_plan::entry>(grammar.nodes.size), {}}, grammar_(grammar), nodes_(grammar.nodes.at),
          bindings_(bindings), binding_of_(grammar.atoms.size, absent) {
        for (int binding = 0; binding < count; ++binding) find_atom(binding);
        plan.children.reserve(grammar.nodes.size);
        for (int index = 0; index < grammar.nodes.size; ++index) visit(index);
    }

private:
    constexpr void refuse(binding_fault fault, int binding, int offset = 0, int needed = 0) {
        if (plan.fault != binding_fault::none) return;
        plan.fault = fault;
        plan.culprit = bindings_[binding].name;
        plan.offset = offset;
        plan.given = bindings_[binding].actions;
        plan.needed = needed;
    }

    constexpr void find_atom(int binding) {
        const auto size = static_cast<int>(bindings_[binding].name.size());
        for (int index = 0; index < grammar_.atoms.size; ++index) {
            const ebnf_atom& each = grammar_.atoms.at[index];
            if (each.name.end - each.name.begin != size) continue;
            const bool is_defined = each.line > 0 || each.defined_at != absent;
            if (!is_defined || grammar_.view(each.name) != bindings_[binding].name) continue;
            if (binding_of_.at[index] != absent) refuse(binding_fault::repeated_name, binding);
            if (!each.is_rule && bindings_[binding].actions > 1)
                refuse(binding_fault::action_count, binding, each.defined_at, 1);
            // A marked use of a token has an atom of its own.
            for (int use = index; use < grammar_.atoms.size; ++use)
                if (grammar_.atoms.at[use].name.begin == each.name.begin &&
                    grammar_.atoms.at[use].name.end == each.name.end)
                    binding_of_.at[use] = binding;
            return;
        }
        refuse(binding_fault::unknown_name, binding);
    }

    constexpr void visit(int index) {
        const placed_node& here = nodes_[index];
        binding_plan::entry& entry = plan.entries.at[index];
        entry.first_child = plan.children.size;
        for (int child = index + 1; child != here.end; child = nodes_[child].end) plan.children.push(child);
        entry.child_count = plan.children.size - entry.first_child;

        // A terminal that is only skipped or synchronised on yields no value.
        const bool is_named = here.kind == node_kind::terminal
                                  ? nodes_[here.parent].kind != node_kind::skip &&
                                        nodes_[here.parent].kind != node_kind::synchronize &&
                                        nodes_[here.parent].kind != node_kind::word_characters
                                  : here.kind == node_kind::reference || here.kind == node_kind::definition;
        if (is_named) entry.named = binding_of_.at[here.value];
        if (here.kind != node_kind::definition || entry.named == absent) return;
        const int given = bindings_[entry.named].actions;
        if (given == 0) return;
        const list<int> sites = action_sites(nodes_, index);
        if (given > 1 && given != sites.size) refuse(binding_fault::action_count, entry.named, here.offset, sites.size);
        for (int each = 0; each < sites.size; ++each) {
            plan.entries.at[sites.at[each]].acting = entry.named;
            plan.entries.at[sites.at[each]].action = given == 1 ? 0 : each;
        }
    }

    const ebnf_grammar& grammar_;
    const placed_node* nodes_;
    const binding_facts* bindings_;
    list<int> binding_of_; // by atom
};

} // namespace augur::detail
