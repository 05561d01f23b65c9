// Every error and warning about a grammar, and a grammar read from text at run time.
#pragma once

#include <augur/detail/compile/explain_runtime.hpp>
#include <augur/detail/diagnostics/explain_notation.hpp>
#include <augur/detail/lost/warnings.hpp>
#include <augur/detail/notation/ebnf/reader.hpp>
#include <augur/detail/print/compile_time_limits.hpp>
#include <augur/detail/print/decisions.hpp>

#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace augur::detail {

/// How to read a text.
struct text_reader {
    std::function<ebnf_grammar(std::string_view source)> read = {}; // empty for `read_ebnf`
    bool is_ebnf = true;                                            // or else ABNF
};

/// A grammar to report on. It refers to everything that it is given.
struct reported_grammar {
    const runtime_grammar& grammar;
    property_table properties;
    const ebnf_grammar* text = nullptr; // if it came from text
    std::string_view source = {};
    bool is_ebnf = true; // or else the source is ABNF
};

struct grammar_message {
    bool is_error = true;
    std::string words; // lines of printable text
    int offset = 0;    // in the source, if there is one
    int node = absent;
};

class message_collector {
public:
    std::vector<grammar_message> messages;

    explicit message_collector(const reported_grammar& subject)
        : subject_(subject), written_(subject.grammar.written) {}

    void add_errors() {
        if (subject_.text != nullptr && subject_.text->mistakes.size > 0) return add_mistakes_in_text();
        for (const fault& each : subject_.grammar.faults) {
            if (is_about_types(each.kind)) {
                add(each.kind, each.node,
                    "the values of an expression do not fit the type or action that takes them.\n"
                    "Fix: see the compile error of `check`, which names the types.");
                continue;
            }
            const explanation words = explain(subject_.grammar, each, spelling());
            add(each.kind, words.node, words.view());
        }
    }

    /// With a name undefined, what is unreachable says little.
    void add_warnings() {
        if (written_.mistake) return;
        const list<bool>& reachable = subject_.grammar.written_follows.reachable;
        for (const rule_facts& each : written_.rules)
            if (!reachable.at[each.nonterminal]) add(fault_kind::none, each.node, unreachable("rule ", each.name));
        if (written_.options.characters) return; // it has no tokens
        // A terminal is stranded if an unreachable production has it, and no reachable one.
        list<bool> stranded(written_.terminals.size);
        for (const bool reached : {false, true})
            for (const production& rule : written_.productions)
                for (int at = rule.begin; at != rule.end && reachable.at[rule.owner] == reached; ++at)
                    if (written_.symbols.at[at].kind == symbol_kind::terminal)
                        stranded.at[written_.symbols.at[at].index] = !reached;
        for (const terminal& each : written_.terminals)
            if (stranded.at[&each - written_.terminals.at])
                add(fault_kind::none, each.node, unreachable("token ", each.name));
        if (subject_.text == nullptr) return;
        for (const index_range name : subject_.text->unused_tokens) {
            const std::string_view spelling(subject_.source.data() + name.begin, subject_.source.data() + name.end);
            messages.push_back({false, unreachable("token ", spelling), name.begin});
        }
    }

    /// Only a valid grammar has a parser to confirm them.
    void add_lost_inputs() {
        if (subject_.grammar.faults.size > 0 || !written_.options.warnings) return;
        for (const explanation& each : explain_losses(subject_.grammar, subject_.properties, spelling()))
            add(fault_kind::none, each.node, each.view());
    }

    void add_quadratic_decisions() {
        if (subject_.grammar.faults.size > 0 || !written_.options.warnings) return;
        const diagnosis_input input = diagnosis_for(subject_.grammar, spelling());
        for (const auto& [node, facts] : notable_decisions(subject_.grammar)) {
            if (!facts.rereads) continue;
            prose out;
            out << "the decision at " << quote(input, node) << in_rule(input, node) << " may take quadratic time.\n"
                << "It looks any distance ahead, and can be taken again inside that stretch, which it then reads "
                   "again.\n"
                << "Hint: keep the long alternative from running over its own start, or put the short one first.";
            add(fault_kind::none, node, out.view());
        }
    }

    void add_compile_time_limits() {
        if (subject_.text == nullptr || !written_.options.warnings) return;
        const limited_reading text{subject_.source, subject_.is_ebnf, written_.options.raw_bytes, subject_.properties};
        for (const ebnf_mistake& each : limits_met_at_compile_time(text)) {
            prose out;
            out << "this would not compile in a program: " << describe_mistake(each, subject_.source);
            messages.push_back({false, std::string(out.view()), each.where.begin});
        }
    }

private:
    void add_mistakes_in_text() {
        for (const ebnf_mistake& each : subject_.text->mistakes)
            messages.push_back({true, std::string(describe_mistake(each, subject_.source).view()), each.where.begin});
    }

    [[nodiscard]] notation spelling() const { return subject_.text != nullptr ? notation::ebnf : notation::dsl; }

    static std::string unreachable(const char* kind, std::string_view name) {
        prose out;
        out << kind << backticked(name) << " cannot be reached from the start rule.";
        return std::string(out.view());
    }

    void add(fault_kind kind, int node, std::string_view words) {
        const int offset =
            subject_.text == nullptr ? 0 : subject_.text->offset_of(kind, node_in_text(subject_.grammar.tree, node));
        messages.push_back({kind != fault_kind::none, std::string(words), offset, node});
    }

    const reported_grammar& subject_;
    const flat_grammar& written_;
};

inline std::vector<grammar_message> messages_about(const reported_grammar& subject, bool with_warnings = true) {
    message_collector collector(subject);
    collector.add_errors();
    if (with_warnings) {
        collector.add_warnings();
        collector.add_lost_inputs();
        collector.add_quadratic_decisions();
        collector.add_compile_time_limits();
    }
    return collector.messages;
}

/// The whole pipeline on a text that is known only at run time. A text with a mistake counts as having no rules.
class text_grammar {
public:
    const std::string source;
    const ebnf_grammar text;
    const syntax tree;
    const runtime_grammar grammar;
    const reported_grammar subject;

    /// `start` names a rule to take in place of the text's own start rule.
    explicit text_grammar(std::string written, const property_table& properties = {}, const text_reader& reader = {},
                          std::string_view start = {})
        : source(std::move(written)),
          text(starting_at(reader.read ? reader.read(source) : read_ebnf(source, properties), start)),
          tree(text.mistake ? without_rules() : text.to_syntax()), grammar(tree, properties),
          subject{grammar, properties, &text, source, reader.is_ebnf} {}

    [[nodiscard]] bool is_valid() const { return grammar.faults.size == 0; }

    [[nodiscard]] std::vector<grammar_message> messages(bool with_warnings = true) const {
        return messages_about(subject, with_warnings && !text.mistake);
    }

private:
    static ebnf_grammar starting_at(ebnf_grammar read, std::string_view start) {
        if (start.empty() || read.mistake) return read;
        int rule = absent;
        for (const placed_node& each : read.nodes)
            if (each.kind == node_kind::definition && read.view(read.atoms.at[each.value].name) == start)
                rule = each.value;
        if (rule == absent) {
            read.mistake = {"no rule has the name that was given for the start rule",
                            "spell it as in the rule's definition",
                            {},
                            true};
            read.mistakes.push(read.mistake);
            return read;
        }
        for (int index = 0; index < read.nodes.size; ++index) {
            if (read.nodes.at[index].kind != node_kind::start) continue;
            read.nodes.at[index + 1].value = rule;
            return read;
        }
        const int end = read.nodes.size + 2;
        const int mark = read.nodes.push({node_kind::start, 0, 0, end});
        read.nodes.push({node_kind::reference, mark, rule, end});
        read.nodes.at[0].end = end;
        return read;
    }

    static syntax without_rules() {
        node root{{.kind = node_kind::rule_set}};
        root.end = 1;
        return {list<node>(1, root), {}, {}};
    }
};

} // namespace augur::detail
