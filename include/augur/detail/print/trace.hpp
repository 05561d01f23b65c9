// Records the steps of the table-driven parser, and the leftmost derivation that they make.
#pragma once

#include <augur/detail/error/failure.hpp>
#include <augur/detail/print/trace_names.hpp>
#include <augur/detail/text/display_width.hpp>
#include <augur/detail/text/escape.hpp>
#include <augur/table_result.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace augur::detail {

// Without these limits a trace would grow with the square of the input.
inline constexpr std::size_t traced_symbols = 32;
inline constexpr std::size_t traced_bytes = 48;

inline std::string remaining_input(const text_source& source, const symbol_names& /*names*/) {
    constexpr std::size_t most_continuation_bytes = 3;
    const std::string_view rest = source.text().substr(source.offset());
    std::string out;
    if (rest.size() <= traced_bytes) {
        append_visible(out, rest);
        out += out.empty() || out.back() == ' ' ? "$" : " $";
        return out;
    }
    const auto is_inside_character = [rest](std::size_t at) { return (rest[at] & 0xC0) == 0x80; };
    std::size_t size = traced_bytes;
    while (size > traced_bytes - most_continuation_bytes && is_inside_character(size)) --size;
    append_visible(out, rest.substr(0, size));
    out += "...";
    return out;
}

template <class Token> std::string remaining_input(const element_source<Token>& source, const symbol_names& names) {
    std::string out;
    for (std::size_t at = source.offset(); at != source.size(); ++at) {
        if (out.size() > traced_bytes) return out + "...";
        out.append(names.of_element(static_cast<int>(source.tokens()[at].kind))).append(" ");
    }
    return out + '$';
}

/// Keeps the textbook's stack of symbols, which has no markers, beside the machine's frames.
template <class Source> class tracer {
public:
    static constexpr bool wants_markers = false;

    tracer(const flat_grammar& grammar, const Source& source) : grammar_(grammar), source_(source), names_(grammar) {
        push(grammar.productions.at[grammar.nonterminals.at[root_nonterminal].begin]);
        note_sentential_form();
    }

    void expanded(int index) {
        note_step("expand " + names_.of_production(index), source_);
        stack_.pop_back();
        push(grammar_.productions.at[index]);
        note_sentential_form();
    }

    void consumed(int terminal, std::size_t begin, std::size_t /*end*/) {
        Source before = source_;
        before.seek(begin);
        note_step(terminal == end_terminal ? "accept" : "match " + *stack_.back(), before);
        if (terminal != end_terminal) matched_.push_back(stack_.back());
        stack_.pop_back();
    }

    void marked(int /*marker*/) {}

    parse_trace finish(const std::optional<parse_error>& error) {
        if (error) note_step("error", source_);
        trace_.error = error;
        return std::move(trace_);
    }

private:
    void push(const production& rule) {
        for (int at = rule.end - 1; at >= rule.begin; --at)
            if (grammar_.symbols.at[at].kind != symbol_kind::marker)
                stack_.push_back(&names_.of(grammar_.symbols.at[at]));
    }

    static void append_word(std::string& out, std::string_view added) {
        if (!out.empty()) out += ' ';
        out += added;
    }

    /// Leaves out the lowest `bottom` symbols.
    void append_stack(std::string& out, std::size_t bottom) const {
        for (std::size_t at = stack_.size(); at > bottom; --at) {
            if (stack_.size() - at == traced_symbols) return append_word(out, "...");
            append_word(out, *stack_[at - 1]);
        }
    }

    void note_step(std::string action, const Source& where) {
        trace_.steps.push_back({{}, detail::remaining_input(where, names_), std::move(action)});
        append_stack(trace_.steps.back().stack, 0);
    }

    void note_sentential_form() {
        const std::size_t first = matched_.size() > traced_symbols ? matched_.size() - traced_symbols : 0;
        std::string form = first > 0 ? "..." : "";
        for (std::size_t at = first; at < matched_.size(); ++at) append_word(form, *matched_[at]);
        append_stack(form, 1); // without the "$"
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

/// For a run-time grammar, which has no predicates.
inline parse_trace trace(const parse_tables& tables, std::string_view text) {
    state_handle none;
    return make_trace(tables, text_input(tables, text, none).source());
}

inline std::size_t columns_of(std::string_view text) {
    std::size_t columns = 0;
    for_each_character(text, [&](decoded character, std::string_view) {
        columns += static_cast<std::size_t>(display_width(character.code_point));
    });
    return columns;
}

inline std::string steps_as_table(const parse_trace& trace) {
    const trace_step heading{"stack", "input", "action"};
    std::size_t stack_width = heading.stack.size();
    std::size_t input_width = heading.input.size();
    for (const trace_step& each : trace.steps) {
        if (const std::size_t width = columns_of(each.stack); width > stack_width) stack_width = width;
        if (const std::size_t width = columns_of(each.input); width > input_width) input_width = width;
    }
    std::string out;
    const auto write = [&](const trace_step& row) {
        out.append(stack_width - columns_of(row.stack), ' ').append(row.stack);
        out.append(input_width - columns_of(row.input) + 2, ' ').append(row.input);
        out.append("  ").append(row.action).append("\n");
    };
    write(heading);
    for (const trace_step& each : trace.steps) write(each);
    return out;
}

inline std::string derivation_as_lines(const parse_trace& trace) {
    std::string out;
    for (const std::string& form : trace.derivation) out.append(out.empty() ? "   " : "=> ").append(form).append("\n");
    return out;
}

} // namespace augur::detail
