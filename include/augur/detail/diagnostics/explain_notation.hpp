// The words for a mistake in a grammar's text, or in the actions attached to it.
#pragma once

#include <augur/detail/diagnostics/prose.hpp>
#include <augur/detail/notation/ebnf/bindings.hpp>
#include <augur/detail/notation/ebnf/tree.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// Two lines, in the manner of `explain`.
constexpr prose describe_mistake(const ebnf_mistake& mistake, std::string_view source) {
    const std::string_view subject = source.substr(static_cast<std::size_t>(mistake.where.begin),
                                                   static_cast<std::size_t>(mistake.where.end - mistake.where.begin));
    prose out;
    for (const char byte : mistake.what) {
        if (byte == '`')
            out << backticked(subject);
        else
            out << byte;
    }
    out << ".\nFix: " << mistake.fix << '.';
    return out;
}

constexpr prose describe_mistake(const binding_plan& plan) {
    prose out;
    if (plan.fault == binding_fault::unknown_name)
        out << "an action is attached to " << backticked(plan.culprit)
            << ", but the grammar has no rule or token of that name.\nFix: correct the name. A definition that only "
               "tokens use is part of their patterns, and has no value of its own.";
    else if (plan.fault == binding_fault::repeated_name)
        out << "actions are attached to " << backticked(plan.culprit)
            << " twice.\nFix: give all of its actions in one call of `on`.";
    else
        out << backticked(plan.culprit) << " has " << plan.needed
            << (plan.needed == 1 ? " alternative" : " alternatives") << ", but " << plan.given
            << " actions.\nFix: give one action for all, or one for each alternative and "
            << "operator, with `pass` where none is needed.";
    return out;
}

} // namespace augur::detail
