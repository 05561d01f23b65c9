// The words for slips in C++, as opposed to mistakes in a grammar.
//
// A compiler prints every template that it is in the middle of. So a slip is reported from as near the user's line as
// can be, and a stand-in lets the compiler go on without further errors.
#pragma once

#include <augur/detail/platform/config.hpp>

namespace augur::detail {

enum class slip {
    none,
    reported, // the compiler has already given an error
    constant_character,
    text_variable,
    number_operand,
    item_as_operand,
    other_operand,
    not_a_function,
    action_not_constant,
    skipped_expression,
    not_an_item,
    grammar_not_constant,
    incomplete_type,
    wide_input,
    stream_input,
    path_input,
    scattered_input,
};

#define AUGUR_ACTION_ADVICE                                                                                            \
    "An action is a constant, so it cannot capture a local variable by reference or be a std::function. Fix: write "   \
    "with_state<T>([](T& state, ...) { ... }), and pass the state to parse after the input."

/// Instantiating this stops compilation. `Subject` is there to be printed.
template <slip Slip, class... Subject> struct slip_error {
    static_assert(Slip != slip::constant_character,
                  "This operand is a const char. A * before a string literal gives one, as C++ applies its own "
                  "operator. Fix: write *lit(\"x\") to repeat a literal, or lit(c) for a character with a name.");
    static_assert(Slip != slip::text_variable,
                  "This operand is a pointer or a string. A + before a string literal gives one, as C++ applies its "
                  "own operator. Fix: write +lit(\"x\") to repeat a literal, or lit(text) for text with a name.");
    static_assert(Slip != slip::number_operand,
                  "This operand is a number or a wide character. C++ does arithmetic on 'a' | 'b' and on +'a'. Fix: "
                  "write lit('a') | 'b' and +lit('a'). Put a character outside ASCII in a plain string literal.");
    static_assert(Slip != slip::item_as_operand,
                  "This operand is a definition, an option or a level of operators, not an expression. Fix: make it "
                  "an argument of grammar(...) or operator_table(...), with a comma before and after it.");
    static_assert(Slip != slip::other_operand,
                  "This operand is no expression. Fix: write a rule, a token, or a literal without a prefix such as "
                  "L or u8. Attach an action with .map(f).");
    static_assert(Slip != slip::not_a_function,
                  "An action must be a function, a lambda or a pointer to a member. Fix: to yield a constant, write "
                  ".map([] { return value; }).");
    static_assert(Slip != slip::action_not_constant, AUGUR_ACTION_ADVICE);
    static_assert(Slip != slip::skipped_expression,
                  "skip_token takes one token or literal, with at most one action. Fix: write what is skipped as one "
                  "pattern or a custom_token, or give each token a skip_token of its own.");
    static_assert(Slip != slip::not_an_item,
                  "This argument is no definition, rule_set or option. Fix: write name = expression, where name is a "
                  "rule. To skip a token, write skip_token(token).");
    static_assert(Slip != slip::grammar_not_constant,
                  "The grammar is not a constant. Fix: declare it constexpr, or static constexpr inside a function. "
                  "If the compiler refuses that: " AUGUR_ACTION_ADVICE);
    static_assert(Slip != slip::incomplete_type,
                  "The type of a rule is incomplete. Fix: define the type before the grammar is first used, or let "
                  "the rule yield a std::unique_ptr to it.");
    static_assert(Slip != slip::wide_input,
                  "Parsers read UTF-8, not wide text. Fix: pass augur::utf8_from_wide(text), from <augur/load.hpp>.");
    static_assert(Slip != slip::stream_input,
                  "Parsers read text in memory, not a stream. Fix: read it with augur::load_stream(stream), from "
                  "<augur/load.hpp>, and pass the member text of its result.");
    static_assert(Slip != slip::path_input,
                  "Parsers read text in memory, not a file. Fix: read it with augur::load_file(path), from "
                  "<augur/load.hpp>, and pass the member text of its result.");
    static_assert(Slip != slip::scattered_input,
                  "Parsers read text that lies in one piece. Fix: pass std::string(range.begin(), range.end()).");
};

#undef AUGUR_ACTION_ADVICE

/// Argument-dependent lookup instantiates the class that the argument points to. Clang would take a closer tie to a
/// class whose static_assert fails for another mistake.
void look_into(const void*);

/// Naming this type, which is void, reports the slip.
template <slip Slip, class... Subject>
using report_slip = decltype(look_into(static_cast<slip_error<Slip, Subject...>*>(nullptr)));

/// As a return type, it reports the slip at the call, before the compiler enters the function and its long arguments.
template <class StandIn, slip Slip, class... Subject> struct slipped : StandIn {
    using reported = report_slip<Slip, Subject...>;
};

/// Stands in for an action. It cannot be called, so its grammar is not valid.
struct slipped_action {};

} // namespace augur::detail
