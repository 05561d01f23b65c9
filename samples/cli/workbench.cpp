// Runs the library's own reader, analysis and table machine on a grammar that is known only at run time.
#include "cli/workbench.hpp"

#include <augur/detail/notation/abnf/reader.hpp>
#include <augur/generate.hpp>
#include <augur/message.hpp>
#include <augur/recover.hpp>
#include <augur/report.hpp>
#include <augur/unicode.hpp>

#include <utility>

namespace cli {

namespace detail = augur::detail;

constexpr std::string_view encoding_note = "note: or name its encoding, as in --encoding windows-1252 or utf-16le\n";

struct workbench::state {
    std::string name;
    detail::text_grammar read;
    bool color;

    /// If the reader stopped because the text is not UTF-8, says what it probably is.
    [[nodiscard]] std::string encoding_message() const {
        const auto offset = static_cast<std::size_t>(read.text.mistake.where.begin);
        const std::string_view rest = std::string_view(read.source).substr(offset);
        if (!read.text.mistake || rest.empty() ||
            (!detail::is_bad_utf8(rest.data(), rest.data() + rest.size()) &&
             detail::unmarked_wide_encoding(read.source).empty()))
            return {};
        const augur::parse_error error(augur::error_kind::encoding, augur::locate(read.source, offset),
                                       detail::encoding_fault(read.source, rest));
        return augur::format_error(error, {name, read.source}, color).append(encoding_note);
    }

    /// The first line of each message, the source line with a caret, and then the details.
    [[nodiscard]] outcome messages(bool with_warnings = false) const {
        if (const std::string text = encoding_message(); !text.empty()) return {{}, text, false};
        const augur::message_source source{name, read.source};
        detail::message_writer writer(source, color);
        detail::line_cursor cursor(read.source);
        for (const detail::grammar_message& each : read.messages(with_warnings)) {
            const augur::source_position place = cursor.move_to(static_cast<std::size_t>(each.offset));
            writer.heading(place, each.is_error);
            if (!each.is_error) writer.out.replace(writer.out.rfind("note"), 4, "warning");
            std::size_t end = each.words.find('\n');
            writer.out.append(each.words, 0, end);
            writer.show(place);
            while (end != std::string::npos) {
                const std::size_t begin = end + 1;
                end = each.words.find('\n', begin);
                writer.out.append("    ").append(each.words, begin, end - begin) += '\n';
            }
        }
        return {{}, writer.out, read.is_valid()};
    }

    template <class Print> [[nodiscard]] outcome show(const Print& print) const {
        outcome made = messages();
        if (!read.text.mistake) made.output = print(read.subject);
        return made;
    }
};

bool names_abnf(std::string_view file_name) {
    constexpr std::string_view ending = ".abnf";
    return file_name.size() >= ending.size() &&
           detail::is_same_abnf_name(file_name.substr(file_name.size() - ending.size()), ending);
}

namespace {

detail::text_grammar read_grammar(const named_text& grammar, const reading& how) {
    if (!names_abnf(grammar.name))
        return detail::text_grammar(grammar.text, detail::unicode_properties<void>::table, {}, how.start);
    const detail::abnf_tree tree = detail::parse_abnf(grammar.text, {.raw_bytes = how.raw_bytes});
    const int start = detail::find_abnf_rule(tree, how.start);
    const detail::text_reader reader{[&tree](std::string_view) { return detail::translate_abnf(tree); }, false};
    // Without Unicode's tables, strings fold only the case of ASCII.
    return detail::text_grammar(grammar.text, {}, reader,
                                start == detail::absent ? how.start : tree.text_of(tree.head_of(start)));
}

} // namespace

workbench::workbench(const named_text& grammar, bool color, const reading& how)
    : state_(new state{grammar.name, read_grammar(grammar, how), color}) {}

workbench::~workbench() = default;

outcome workbench::check() const { return state_->messages(true); }

outcome workbench::sets() const { return state_->show(detail::sets_text); }

outcome workbench::table(bool rewritten) const {
    return state_->show(rewritten ? detail::rewritten_table_text : detail::table_text);
}

outcome workbench::rewrite() const { return state_->show(detail::rewritten_text); }

outcome workbench::report() const {
    return state_->show([this](const detail::reported_grammar& subject) {
        return detail::to_html(subject, state_->name.substr(state_->name.find_last_of("/\\") + 1));
    });
}

outcome workbench::parse(const named_text& input, tree_format format) const {
    outcome made = state_->messages();
    if (!made.valid) return made;
    const detail::runtime_tables tables(state_->read.grammar);
    const auto report = [&](const augur::parse_error& error) {
        made.errors += augur::format_error(error, {input.name, input.text}, state_->color);
        if (error.kind() == augur::error_kind::encoding) made.errors += encoding_note;
        made.valid = false;
    };
    if (format == tree_format::trace || format == tree_format::derivation) {
        const augur::parse_trace trace = detail::trace(tables, input.text);
        made.output = format == tree_format::trace ? to_text(trace) : derivation_text(trace);
        if (trace.error) report(*trace.error);
        return made;
    }
    const augur::recovered_tree found = detail::recover(tables, input.text);
    for (const augur::parse_error& error : found.errors()) report(error);
    if (found.truncated()) made.errors += "note: there may be more errors; parsing stopped here\n";
    if (!made.valid || format == tree_format::none) return made;
    const augur::parse_tree tree = found.tree().without_skipped();
    made.output = format == tree_format::tree  ? to_text(tree)
                  : format == tree_format::dot ? to_dot(tree)
                                               : to_json(tree);
    if (!made.output.ends_with('\n')) made.output += '\n';
    return made;
}

outcome workbench::generate(const sentence_request& request) const {
    outcome made = state_->messages();
    if (!made.valid) return made;
    const augur::generated_sentences found =
        detail::generate(state_->read.grammar, {.seed = request.seed, .count = request.count, .size = request.size},
                         state_->read.subject.properties);
    bool escaped = false;
    for (const std::string& sentence : found.sentences) {
        const std::size_t begin = made.output.size();
        if (request.format == sentence_format::lines) detail::append_visible(made.output, sentence);
        if (request.format == sentence_format::json) detail::append_json_string(made.output, sentence);
        if (request.format == sentence_format::null) made.output += sentence;
        escaped =
            escaped || (request.format == sentence_format::lines && made.output.size() - begin != sentence.size());
        made.output += request.format == sentence_format::null ? '\0' : '\n';
    }
    const std::string name = augur::printable(state_->name);
    for (const std::string& production : found.uncovered)
        made.errors += name + ": warning: found no sentence that uses " + production + '\n';
    if (!found.uncovered.empty())
        made.errors += name + ": note: other tokens or alternatives may always win, or the sentence may be over "
                              "max_depth or the limit of 1000000 steps\n";
    if (escaped) made.errors += name + ": note: line ends and controls are escaped; --format json or null keeps them\n";
    return made;
}

} // namespace cli
