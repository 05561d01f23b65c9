// Records the steps of the table-driven parser, and the leftmost derivation that they make.
#pragma once

#include <augur/detail/error/failure.hpp>
#include <augur/detail/print/trace_names.hpp>
#include <augur/detail/support/present.hpp>
#include <augur/detail/text/display_width.hpp>
#include <augur/detail/text/escape.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace augur {

/// One row of a trace. Each part is ready to print; what is too long for a line ends in "...".
struct trace_step {
    std::string stack;  // its top comes first, and "$" last
    std::string input;  // what is left of it, and "$"
    std::string action; // "expand S -> ( S ) S", "match (", "accept" or "error"
};

struct parse_trace {
    std::vector<trace_step> steps;
    /// The sentential forms of the leftmost derivation, from the start rule on, as far as the parse came.
    std::vector<std::string> derivation;
    std::optional<parse_error> error;

    /// Whether the input was accepted.
    explicit operator bool() const { return !error; }
};

} // namespace augur

namespace augur::detail {

// Without these limits a trace would grow with the square of the input.
inline constexpr std::size_t traced_symbols = 32;
inline constexpr std::size_t traced_bytes = 48;

inline std::string remaining_input(const text_source& source, const symbol_names& /*names*/) {
    std::string_view rest = source.text().substr(source.offset());
    const bool cut = rest.size() > traced_bytes;
    std::size_t size = cut ? traced_bytes : rest.size();
    while (cut && size + 3 > traced_bytes && (rest[size] & 0xC0) == 0x80) --size;
    std::string out;
    append_visible(out, rest.substr(0, size));
    return out += cut ? "..." : out.empty() || out.back() == ' ' ? "$" : " $";
}

template <class Token> std::string remaining_input(const element_source<Token>& source, const symbol_names& names) {
    std::string out;
    for (std::size_t at = source.offset(); at != source.size(); ++at) {
        if (out.size() > traced_bytes) return out += "...";
        out.append(names.of_element(static_cast<int>(source.tokens()[at].kind))).append(" ");
    }
    return out += '$';
}

/// Keeps the textbook's stack of symbols, which has no markers, beside the machine's frames.
template <class Source> class tracer {
public:
    static constexpr bool wants_markers = false;

    tracer(const flat_grammar& grammar, const Source& source) : grammar_(grammar), source_(source), names_(grammar) {
        push(grammar.productions.at[grammar.nonterminals.at[root_nonterminal].begin]);
        derive();
    }

    void expanded(int index) {
        note("expand " + names_.of_production(index), source_);
        stack_.pop_back();
        push(grammar_.productions.at[index]);
        derive();
    }

    void consumed(int terminal, std::size_t begin, std::size_t /*end*/) {
        Source before = source_;
        before.seek(begin);
        note(terminal == end_terminal ? "accept" : "match " + *stack_.back(), before);
        if (terminal != end_terminal) matched_.push_back(stack_.back());
        stack_.pop_back();
    }

    void marked(int /*marker*/) {}

    parse_trace finish(const std::optional<parse_error>& error) {
        if (error) note("error", source_);
        trace_.error = error;
        return std::move(trace_);
    }

private:
    void push(const production& rule) {
        for (int at = rule.end; at-- != rule.begin;)
            if (grammar_.symbols.at[at].kind != symbol_kind::marker)
                stack_.push_back(&names_.of(grammar_.symbols.at[at]));
    }

    static void append_word(std::string& out, std::string_view added) { out.append(out.empty() ? "" : " ") += added; }

    /// Leaves out the lowest `bottom` symbols.
    void append_stack(std::string& out, std::size_t bottom) const {
        for (std::size_t at = stack_.size(); at > bottom; --at) {
            if (stack_.size() - at == traced_symbols) return append_word(out, "...");
            append_word(out, *stack_[at - 1]);
        }
    }

    void note(std::string action, const Source& where) {
        trace_.steps.push_back({{}, detail::remaining_input(where, names_), std::move(action)});
        append_stack(trace_.steps.back().stack, 0);
    }

    void derive() {
        const std::size_t first = matched_.size() > traced_symbols ? matched_.size() - traced_symbols : 0;
        std::string form = first > 0 ? "..." : "";
        for (std::size_t at = first; at < matched_.size(); ++at) append_word(form, *matched_[at]);
        append_stack(form, 1);
        trace_.derivation.emplace_back(form.empty() ? std::string(empty_string_name) : form);
    }

    const flat_grammar& grammar_;
    const Source& source_;
    symbol_names names_;
    std::vector<const std::string*> stack_;
    std::vector<const std::string*> matched_;
    parse_trace trace_;
};

template <class Source> parse_trace make_trace(const parse_tables& tables, Source& source) {
    tracer<Source> observer(tables.grammar, source);
    return observer.finish(detail::run_machine(tables, source, observer));
}

inline std::size_t columns_of(std::string_view text) {
    std::size_t columns = 0;
    for_each_character(text, [&](decoded character, std::string_view) {
        columns += static_cast<std::size_t>(display_width(character.code_point));
    });
    return columns;
}

} // namespace augur::detail

namespace augur {

/// The steps as a table with the columns stack, input and action.
inline std::string to_text(const parse_trace& trace) {
    const trace_step heading{"stack", "input", "action"};
    std::size_t stack_width = heading.stack.size();
    std::size_t input_width = heading.input.size();
    for (const trace_step& each : trace.steps) {
        if (const std::size_t width = detail::columns_of(each.stack); width > stack_width) stack_width = width;
        if (const std::size_t width = detail::columns_of(each.input); width > input_width) input_width = width;
    }
    std::string out;
    const auto write = [&](const trace_step& row) {
        out.append(stack_width - detail::columns_of(row.stack), ' ').append(row.stack);
        out.append(input_width - detail::columns_of(row.input) + 2, ' ').append(row.input);
        out.append("  ").append(row.action).append("\n");
    };
    write(heading);
    for (const trace_step& each : trace.steps) write(each);
    return out;
}

/// The leftmost derivation, one sentential form to a line.
inline std::string derivation_text(const parse_trace& trace) {
    std::string out;
    for (const std::string& form : trace.derivation) out.append(out.empty() ? "   " : "=> ").append(form).append("\n");
    return out;
}

} // namespace augur
