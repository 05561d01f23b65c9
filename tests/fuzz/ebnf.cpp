// The EBNF reader, the rewrites, the diagnostics, and a parse with the result. The input is a grammar, `~` and a text.
#include "fuzz/modes.hpp"
#include "fuzz/printable.hpp"

#include <augur/detail/print/grammar_messages.hpp>
#include <augur/unicode.hpp>

namespace augur::fuzz {

void test_input(std::string_view input) {
    const std::string_view source = input.substr(0, input.find('~'));
    const detail::text_grammar read(std::string(source), detail::unicode_properties<void>::table);
    bool refused = false;
    for (const detail::grammar_message& message : read.messages()) {
        require(!message.words.empty(), "a fault has words");
        require_same(is_printable(message.words) ? message.words : "", message.words, "a fault is printable");
        require(static_cast<std::size_t>(message.offset) <= source.size(), "a fault lies in the grammar");
        refused = refused || message.is_error;
    }
    require(refused != read.is_valid(), "a grammar is valid exactly when no error is reported");
    if (refused) return;

    const detail::runtime_tables tables(read.grammar);
    detail::state_handle none;
    const std::string_view text = input.substr(source.size() + (source.size() < input.size() ? 1 : 0));
    if (!check_modes(tables, text, none).empty()) check_modes(tables, mended(tables, text, none), none);
}

} // namespace augur::fuzz
