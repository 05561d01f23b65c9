// Both engines and every mode, on compile-time grammars. The input's first byte chooses the grammar.
#include "helpers/engines.hpp"
#include "fuzz/modes.hpp"
#include "lua/grammar.hpp"

namespace augur::fuzz {
namespace {

namespace engines = test::engines;

template <const auto& G, bool Prefix> void check_stop(std::string_view text, detail::state_handle& state) {
    require_same(engines::generated_outcome<G, Prefix>(text, state),
                 engines::table_outcome(detail::tables_of<G>(), text, Prefix, state), "the engines stop alike");
}

/// For a grammar whose actions reject nothing.
template <const auto& G, class... State> void check_grammar(std::string_view text, State&... state) {
    auto handle = detail::hold_state<G, true>(state...);
    check_stop<G, false>(text, handle);
    const auto parsed = parse<G>(text, state...);
    require_same(parsed ? "" : error_text(parsed.error(), text), check_modes(detail::tables_of<G>(), text, handle),
                 "the engines have the same error");
}

void check_values(std::string_view text) {
    using engines::operators::language;
    detail::state_handle none;
    check_stop<language, false>(text, none);
    const std::string syntax_error = check_modes(detail::tables_of<language>(), text, none);

    std::string log;
    std::string recovered_log;
    const auto parsed = parse<language>(text, log);
    const auto recovered = parse_recovering<language>(text, {.max_errors = 5}, recovered_log);
    check_report(recovered, text, 5);
    require(static_cast<bool>(parsed) == static_cast<bool>(recovered), "typed recovery accepts what parse accepts");
    if (parsed) {
        require(recovered.value() == parsed.value(), "typed recovery has the same value");
        require_same(recovered_log, log, "typed recovery runs the same actions");
    }
    if (parsed || parsed.error().message() != "division by zero")
        require_same(parsed ? "" : error_text(parsed.error(), text), syntax_error, "actions change no syntax error");
}

void check_guards(std::string_view text) {
    detail::state_handle none;
    check_stop<engines::guards::language, true>(text, none);
    check_grammar<engines::guards::language>(text);
}

constexpr engines::outline::names names;

void check_outline(std::string_view text) { check_grammar<engines::outline::language>(text, names); }

} // namespace

void test_input(std::string_view input) {
    if (input.empty()) return;
    static const struct {
        const detail::parse_tables& tables;
        void (*check)(std::string_view);
    } subjects[] = {{detail::tables_of<engines::operators::language>(), check_values},
                    {detail::tables_of<engines::guards::language>(), check_guards},
                    {detail::tables_of<engines::outline::language>(), check_outline},
                    {detail::tables_of<lua::grammar>(), check_grammar<lua::grammar>}};
    const auto& [tables, check] = subjects[input[0] & 3];
    const std::string_view text = input.substr(1);
    check(text);
    auto state = detail::hold_state<engines::outline::language, true>(names);
    if (const std::string better = mended(tables, text, state); better != text) check(better);
}

} // namespace augur::fuzz
