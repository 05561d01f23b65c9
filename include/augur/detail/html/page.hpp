// A grammar as one HTML page that loads nothing and runs no script.
#pragma once

#include <augur/detail/error/line_cursor.hpp>
#include <augur/detail/html/decisions.hpp>
#include <augur/detail/html/railroad.hpp>
#include <augur/detail/html/style.hpp>
#include <augur/detail/html/table.hpp>
#include <augur/detail/print/grammar_messages.hpp>

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace augur::detail {

/// Diagrams are drawn from text: the user's own EBNF, or else the grammar's print.
class html_page {
public:
    explicit html_page(const reported_grammar& subject)
        : subject_(subject), grammar_(subject.grammar), spelling_(grammar_, subject.properties),
          source_(subject.text != nullptr && subject.is_ebnf ? std::string(subject.source)
                                                             : ebnf_printer(grammar_, spelling_.names).print()),
          tree_(readable_tree(source_)), names_(tree_, ignored_), messages_(messages_about(subject)),
          sets_(sets_by_rule(as_written(grammar_))), users_(static_cast<std::size_t>(tree_.definitions.size)) {
        index_definitions();
        for (int rule = 0; rule < grammar_.written.rules.size; ++rule)
            rules_[definition_of(grammar_.written.rules.at[rule].name)] = static_cast<std::size_t>(rule);
    }

    std::string write(std::string_view title) {
        write_messages();
        write_definitions(/*rules=*/true);
        write_definitions(/*rules=*/false);
        write_decisions();
        write_tables();
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
               "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src "
               "'unsafe-inline'\">\n"
               "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>" +
               html_text(title) + "</title>\n<style>" + std::string(html_style) + "</style></head>\n<body><nav>" +
               contents_ + "</nav>\n<main><h1>" + html_text(title) + "</h1>\n" + summary() + body_ +
               "</main></body></html>\n";
    }

private:
    static ebnf_tree readable_tree(std::string_view source) {
        ebnf_tree tree = parse_ebnf(source);
        if (tree.mistake) {
            tree.nodes.size = 0;
            tree.definitions.size = 0;
            tree.marks.size = 0;
        }
        return tree;
    }

    /// Fills `definitions_` and `users_`. A definition's nodes come directly before its own.
    void index_definitions() {
        int index = 0;
        for (int definition = 0; definition < tree_.definitions.size; ++definition) {
            const int head = tree_.definitions.at[definition];
            for (; index <= head; ++index) {
                const int used = names_.meaning(index);
                const bool is_in_body = tree_.nodes.at[index].text.begin > tree_.nodes.at[head].text.begin;
                if (used < 0 || !is_in_body) continue;
                std::vector<int>& users = users_[static_cast<std::size_t>(used)];
                if (users.empty() || users.back() != definition) users.push_back(definition);
            }
            definitions_[spell_name(usable_name(tree_.text_of(head)))] = definition;
        }
    }

    /// A definition as it stands in the source. The text of its head leaves out the brackets of a `<name>`.
    [[nodiscard]] std::string source_of(const ebnf_node& head) const {
        const bool is_bracketed = source_[static_cast<std::size_t>(head.text.end)] == '>';
        const auto begin = static_cast<std::size_t>(is_bracketed ? head.text.begin - 1 : head.text.begin);
        return source_.substr(begin, static_cast<std::size_t>(head.value) - begin);
    }

    static std::string counted(int count, const std::string& noun) {
        return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
    }

    [[nodiscard]] int definition_of(std::string_view rule) const {
        const auto found = definitions_.find(spelling_.names.rule(rule));
        return found == definitions_.end() ? absent : found->second;
    }

    [[nodiscard]] std::string link_to(int definition) const {
        return "<a href=\"#" + definition_anchor(definition) + "\">" +
               html_text(tree_.text_of(tree_.definitions.at[definition])) + "</a>";
    }

    [[nodiscard]] int definition_around(int expression) const {
        const int node = grammar_.tree.definition_of(expression);
        return node < 0 ? absent : definition_of(grammar_.tree.atom_of(node).name);
    }

    void start_part(const std::string& anchor, const std::string& heading) {
        contents_ += "<a class=\"part\" href=\"#" + anchor + "\">" + heading + "</a>";
        body_ += "<h2 id=\"" + anchor + "\">" + heading + "</h2>\n";
    }

    [[nodiscard]] std::string summary() const {
        const bool is_ll1 = detail::is_ll1(as_written(grammar_)) && spelling_.decisions.empty();
        const int terminals = grammar_.written.terminals.size;
        return "<p>" + counted(grammar_.written.rules.size, "rule") + ", " +
               counted(terminals > 0 ? terminals - 1 : 0, "terminal") +
               (grammar_.faults.size > 0 ? html_badge("bad", counted(grammar_.faults.size, "error"))
                                         : html_badge("good", is_ll1 ? "LL(1) as written" : "deterministic")) +
               "</p>\n";
    }

    void write_messages() {
        if (!messages_.empty()) start_part("messages", "Messages");
        for (const grammar_message& each : messages_) {
            const std::string style = each.is_error ? "bad" : "doubt";
            const int definition = definition_around(each.node);
            body_ += "<article class=\"" + style + "\"><h3>" + (definition == absent ? "" : link_to(definition)) +
                     html_badge(style, each.is_error ? "error" : "warning");
            if (subject_.text != nullptr) {
                const source_position place = cursor_.move_to(static_cast<std::size_t>(each.offset));
                body_ +=
                    html_badge("", "line " + std::to_string(place.line) + ", column " + std::to_string(place.column));
            }
            body_ += "</h3><pre>" + html_text(each.words, true) + "</pre></article>\n";
            if (each.is_error) ++errors_[definition];
        }
    }

    void write_definitions(bool rules) {
        railroad drawing(tree_, names_);
        bool started = false;
        for (int index = 0; index < names_.definitions.size; ++index) {
            const ebnf_definition& each = names_.definitions.at[index];
            if (each.is_rule != rules) continue;
            if (!started) start_part(rules ? "rules" : "tokens", rules ? "Rules" : "Tokens");
            started = true;
            contents_ += link_to(index);
            body_ += "<article id=\"" + definition_anchor(index) + "\"><h3>" + html_text(tree_.text_of(each.node)) +
                     badges(index) + "</h3>\n<div class=\"scroll\">" + drawing.draw(index) + "</div><pre>" +
                     html_text(source_of(tree_.nodes.at[each.node]), true) + "</pre>\n<dl>" + facts(index) +
                     "</dl></article>\n";
        }
        if (rules && tree_.mistake) {
            start_part("rules", "Rules");
            body_ += "<p>There are no diagrams, because " +
                     html_text(describe_mistake(tree_.mistake, source_).view(), true) + "</p><article><pre>" +
                     html_text(source_ + '\n' + print_sets(spelling_), true) + "</pre></article>\n";
        }
    }

    [[nodiscard]] std::string badges(int definition) const {
        const ebnf_definition& self = names_.definitions.at[definition];
        if (!self.is_rule) {
            if (self.is_blank) return html_badge("", "skipped");
            return self.is_token ? "" : html_badge("", "part of tokens");
        }
        const auto rule = rules_.find(definition);
        const auto errors = errors_.find(definition);
        std::string text = errors == errors_.end() ? "" : html_badge("bad", counted(errors->second, "error"));
        if (rule == rules_.end()) return text;
        if (static_cast<int>(rule->second) == grammar_.written.start_rule) text += html_badge("", "start");
        return sets_[rule->second].reachable ? text : text + html_badge("doubt", "unreachable");
    }

    [[nodiscard]] std::string chips(const list<word>& set) const {
        std::string text;
        for (const int each : members_of(set)) text += "<code>" + html_text(spelling_.of_terminal(each)) + "</code> ";
        return text.empty() ? "nothing" : text;
    }

    [[nodiscard]] std::string facts(int definition) const {
        std::string text;
        if (const auto rule = rules_.find(definition); rule != rules_.end()) {
            const rule_sets& sets = sets_[rule->second];
            text = std::string("<dt>Nullable<dd>") + (sets.nullable ? "yes" : "no") + "<dt>FIRST<dd>" +
                   chips(sets.first) + "<dt>FOLLOW<dd>" + chips(sets.follow);
        }
        std::vector<std::string> links;
        for (const int user : users_[static_cast<std::size_t>(definition)]) links.push_back(link_to(user));
        return links.empty() ? text : text + "<dt>Used by<dd>" + joined(links, ", ");
    }

    void write_decisions() {
        if (!has_rewritten(grammar_)) return;
        start_part("lookahead", "Lookahead");
        const notation written_in = subject_.text != nullptr ? notation::ebnf : notation::dsl;
        body_ += html_decisions(grammar_, spelling_.decisions, written_in, [this](int node) {
            const int definition = definition_around(node);
            return definition == absent ? std::string() : link_to(definition);
        });
    }

    void write_tables() {
        start_part("table", "LL(1) table");
        body_ +=
            "<p>A cell holds the alternatives that its terminal selects; $ is the end of the input. A name such as "
            "rule.1 is a choice, option or loop inside a rule. Point at a name or a number for its productions.<br>" +
            std::string(
                grammar_.written.options.characters
                    ? "Terminals may share characters here; the <a href=\"#lookahead\">lookahead</a> then decides.<br>"
                    : "") +
            "Cells with several:" + html_badge("bad", "conflict") +
            html_badge("doubt", "settled by a rewrite, greedy, lookahead or backtrack") + "</p>\n" +
            html_table(spelling_, as_written(grammar_));
        start_part("rewrites", "Rewrites");
        const std::string changed = has_rewritten(grammar_) ? html_rewrites(spelling_) : "";
        if (!changed.empty())
            body_ += changed + "<h4>The table after the rewrites</h4>\n" + html_table(spelling_, grammar_.analysed());
        else
            body_ += has_rewritten(grammar_) ? "<p>No rule is rewritten.</p>\n"
                                             : "<p>An error comes before the rewrites.</p>\n";
    }

    const reported_grammar& subject_;
    const runtime_grammar& grammar_;
    grammar_spelling spelling_;
    std::string source_;
    ebnf_tree tree_;
    ebnf_mistake ignored_; // the grammar's own messages cover these
    ebnf_names names_;
    std::vector<grammar_message> messages_;
    std::vector<rule_sets> sets_;
    std::vector<std::vector<int>> users_; // by definition
    std::map<std::string, int> definitions_;
    std::map<int, std::size_t> rules_; // by definition
    std::map<int, int> errors_;        // by definition
    line_cursor cursor_{subject_.source};
    std::string contents_;
    std::string body_;
};

inline std::string to_html(const reported_grammar& subject, std::string_view title) {
    return html_page(subject).write(title);
}

} // namespace augur::detail
