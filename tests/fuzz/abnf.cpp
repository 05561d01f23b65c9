// The ABNF reader, the diagnostics, and a parse with the result. The input is a grammar, `~` and a text.
#include "fuzz/modes.hpp"
#include "fuzz/printable.hpp"

#include <augur/detail/notation/abnf/reader.hpp>
#include <augur/detail/print/grammar_messages.hpp>

namespace augur::fuzz {

void test_input(std::string_view input) {
    const std::string_view source = input.substr(0, input.find('~'));
    const detail::abnf_options options{.raw_bytes = source.ends_with(';')};
    // The reader is given the input itself and not a copy, which has a zero after it.
    const auto read_in_place = [&](std::string_view) { return detail::read_abnf(source, options); };
    const detail::text_grammar read(std::string(source), {}, {read_in_place, false});
    for (const detail::ebnf_mistake& each : read.text.mistakes) {
        require(each.where.begin <= each.where.end && static_cast<std::size_t>(each.where.end) <= source.size(),
                "a mistake lies in the grammar");
        require(is_printable(detail::describe_mistake(each, source).view()), "a mistake is printable");
    }
    bool refused = false;
    for (const detail::grammar_message& message : read.messages(/*with_warnings=*/false)) {
        require(!message.words.empty() && is_printable(message.words), "a fault has printable words");
        require(static_cast<std::size_t>(message.offset) <= source.size(), "a fault lies in the grammar");
        refused = true;
    }
    require(refused != read.is_valid(), "a grammar is valid exactly when no error is reported");
    if (refused) return;

    const detail::runtime_tables tables(read.grammar);
    detail::state_handle none;
    const std::string_view text = input.substr(source.size() + (source.size() < input.size() ? 1 : 0));
    if (!check_modes(tables, text, none).empty()) check_modes(tables, mended(tables, text, none), none);
}

} // namespace augur::fuzz
