// The words for values that do not fit where they go.
#pragma once

#include <augur/detail/diagnostics/spelling.hpp>
#include <augur/detail/diagnostics/type_names.hpp>

#include <string_view>

namespace augur::detail {

constexpr prose types_text(std::string_view spelled, const char* if_none = "no value") {
    prose out;
    if (spelled.empty())
        out << if_none;
    else
        out << backticked(short_type_names(spelled));
    return out;
}

/// A choice that gives `part` a value of the rule's type only because its alternatives differ, or `absent`.
constexpr int converted_choice_in(const syntax& tree, int part) {
    for (int index = part; index != tree.nodes.at[part].end;) {
        const node& here = tree.nodes.at[index];
        if (here.kind == node_kind::choice && here.is_result)
            for (int child = index + 1; child != here.end; child = tree.nodes.at[child].end)
                if (!same_type(tree.nodes.at[child].values, tree.nodes.at[index + 1].values)) return index;
        const bool hides_values = here.acts || here.yields == 0;
        index = hides_values ? here.end : index + 1;
    }
    return absent;
}

/// Nothing in the grammar's text shows where such a value comes from.
constexpr prose note_on_converted_choice(const diagnosis_input& input, int part) {
    prose out;
    const int choice = converted_choice_in(input.tree, part);
    if (choice != absent)
        out << "\nThe alternatives of " << quote(input, choice)
            << " differ in their values, so it yields the type of the rule. "
               "For another type, give it a rule of its own.";
    return out;
}

constexpr explanation explain_types(const fault& found, const diagnosis_input& input) {
    const fault_types& types = input.types;
    const prose given = types_text(types.given);
    const prose needed = types_text(types.needed);
    const prose where = in_rule(input, found.node);
    prose takes;
    if (types.knows_parameters) takes << ", but the function takes " << types_text(types.parameters);

    prose out;
    switch (found.kind) {
    case fault_kind::action_arguments:
        out << "an action cannot take its values" << where << ".\n"
            << quote(input, found.node + 1) << " yields " << given << takes << "."
            << note_on_converted_choice(input, found.node + 1)
            << "\nFix: give the function one parameter for each value, in order, by value or by const reference. "
               "Literals yield nothing, and `discard(...)` drops a value. A token yields a view, not a `std::string`. "
               "The function must not be `mutable`.";
        if (!types.knows_parameters) out << " If the compiler has just refused its body, mend that instead.";
        break;
    case fault_kind::fold_arguments:
        out << "a fold cannot take its values" << where << ".\nThe total is " << needed << " and each item of "
            << quote(input, found.node) << " yields " << given << takes
            << ".\nFix: take the total and then the values, and return the new total. "
               "Or take the total by reference and return nothing. The total has the type of the initial value.";
        break;
    case fault_kind::container_items:
        out << "a container cannot take its items" << where << ".\nEach item of " << quote(input, found.node)
            << " yields " << given << ", which " << needed
            << " does not accept by `push_back`, `append` or `emplace`."
               "\nFix: convert each item with `.map(f)`, or name another container in `.into`.";
        break;
    case fault_kind::rule_value:
        out << "values do not fit the type of " << rule_at(input, input.tree.definition_of(found.node)) << ".\n"
            << quote(input, found.node) << " yields " << given << ", which cannot initialise " << needed << "."
            << note_on_converted_choice(input, found.node)
            << "\nFix: make the value with `.map(f)`, drop extra ones with `discard(...)`, or change the type of the "
               "rule.";
        break;
    case fault_kind::choice_values:
        out << "alternatives yield different values" << where << ".\n"
            << quote(input, found.node) << " yields " << given << ", but " << quote(input, found.other) << " yields "
            << needed << ".\nFix: give them the same types with `.map(f)` or `discard(...)`, or move the choice into "
            << "a rule whose type both fit.";
        break;
    case fault_kind::rule_types_differ:
        out << "one rule name has two types" << where << ".\nIt uses " << rule_at(input, found.node) << " as "
            << types_text(types.given, "`void`") << ", but " << rule_at(input, found.other) << " is defined as "
            << types_text(types.needed, "`void`") << ".\nFix: declare the rule once, or give the two different names.";
        break;
    default: // mixed_state
        out << "two types of state" << where << ".\n"
            << quote(input, found.node) << " asks for " << given << ", but " << quote(input, found.other)
            << in_rule(input, found.other) << " asks for " << needed
            << ".\nFix: put both in one type, and name it in every `with_state` and `when`.";
    }
    return concerning(input, found.node, out);
}

} // namespace augur::detail
