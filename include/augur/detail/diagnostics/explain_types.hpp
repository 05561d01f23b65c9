// The words for values that do not fit where they go.
#pragma once

#include <augur/detail/diagnostics/spelling.hpp>

#include <initializer_list>
#include <string_view>

namespace augur::detail {

/// The length of the default template argument that `text` starts with, or zero.
constexpr std::size_t default_argument_length(std::string_view text) {
    if (!text.starts_with(", std::allocator<") && !text.starts_with(", std::char_traits<") &&
        !text.starts_with(", std::default_delete<") && !text.starts_with(", std::less<"))
        return 0;
    std::size_t length = text.find('<') + 1;
    for (int depth = 1; depth > 0 && length < text.size(); ++length)
        depth += int{text[length] == '<'} - int{text[length] == '>'};
    return length;
}

constexpr prose replace_all(const prose& whole, std::string_view from, std::string_view to) {
    prose out;
    std::string_view rest = whole.view();
    for (std::size_t at = 0; (at = rest.find(from)) != std::string_view::npos; rest.remove_prefix(at + from.size()))
        out << rest.substr(0, at) << to;
    out << rest;
    return out;
}

/// A compiler's spelling of some types, closer to how people write them and the same on every compiler.
constexpr prose short_type_names(std::string_view spelled) {
    prose whole = printable(spelled, 8 * longest_quotation);
    for (const std::string_view noise : {"__cxx11::", "__1::", "{anonymous}::", "(anonymous namespace)::"})
        whole = replace_all(whole, noise, "");
    prose out;
    for (std::string_view rest = whole.view(); !rest.empty();) {
        const std::size_t skipped = rest[0] == ',' ? default_argument_length(rest) : 0;
        const bool padding = rest[0] == ' ' && (rest.size() == 1 || rest[1] == '>' || rest[1] == '&' || rest[1] == '*');
        if (skipped == 0 && !padding) out << rest[0];
        rest.remove_prefix(skipped > 0 ? skipped : 1);
    }
    out = replace_all(out, "basic_string_view<char>", "string_view");
    return head_of(replace_all(out, "basic_string<char>", "string"), 2 * longest_quotation);
}

constexpr prose types_text(std::string_view spelled, const char* if_none = "no value") {
    prose out;
    if (spelled.empty())
        out << if_none;
    else
        out << backticked(short_type_names(spelled));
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
            << quote(input, found.node + 1) << " yields " << given << takes
            << ".\nFix: give the function one parameter for each value, in order, by value or by const reference. "
               "Literals yield nothing, and `discard(...)` drops a value. A token yields a view, not a `std::string`. "
               "The function must not be `mutable`.";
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
            << quote(input, found.node) << " yields " << given << ", which cannot initialise " << needed
            << ".\nFix: make the value with `.map(f)`, drop extra ones with `discard(...)`, or change the type of the "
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
    default:
        out << "two types of state" << where << ".\n"
            << quote(input, found.node) << " asks for " << given << ", but " << quote(input, found.other)
            << in_rule(input, found.other) << " asks for " << needed
            << ".\nFix: put both in one type, and name it in every `with_state` and `when`.";
    }
    return concerning(input, found.node, out);
}

} // namespace augur::detail
