// The words for a view of a value that the parser would then destroy.
#pragma once

#include <augur/detail/diagnostics/explain_types.hpp>

namespace augur::detail {

constexpr explanation explain_dangling_view(const fault& found, const diagnosis_input& input) {
    const int source = found.kind == fault_kind::action_arguments ? found.node + 1 : found.node;
    prose out;
    out << "a view would dangle" << in_rule(input, found.node) << ".\n";
    if (found.kind == fault_kind::container_items) out << "Each item of ";
    if (found.kind == fault_kind::fold_arguments) out << "The function that folds ";
    out << quote(input, source) << " yields " << types_text(input.types.given) << ", which is destroyed once "
        << types_text(input.types.needed) << " has taken a view of it."
        << "\nFix: put a type that owns its contents, such as `std::string`, in place of the view. Or yield a view "
           "into the input.";
    return concerning(input, found.node, out);
}

} // namespace augur::detail
