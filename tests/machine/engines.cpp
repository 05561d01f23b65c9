// The generated functions and the table machine accept the same inputs, and stop at the same offset.
#include "helpers/engines.hpp"
#include "helpers/driver.hpp"

#include <set>

using namespace augur::test;
using namespace augur::test::engines;

namespace {

using verdicts = std::set<std::string>;

/// Returns the kinds of outcome that it met.
template <const auto& G, bool Prefix>
verdicts compare(const std::vector<std::string_view>& pieces, augur::detail::state_handle& state) {
    const augur::detail::parse_tables& tables = augur::detail::tables_of<G>();
    const auto viable = [&](const std::string& text) {
        return table_outcome(tables, text, false, state).ends_with(" at " + std::to_string(text.size()));
    };
    verdicts met;
    for_each_input(pieces, 500, viable, [&](const std::string& text) {
        const std::string outcome = table_outcome(tables, text, Prefix, state);
        REQUIRE(generated_outcome<G, Prefix>(text, state) == outcome);
        met.insert(outcome.substr(0, outcome.find(" at ")));
    });
    return met;
}

} // namespace

TEST_CASE("both engines stop at the same offset on seeded inputs") {
    augur::detail::state_handle none;
    CHECK(compare<operators::language, false>({"1",    "2.", "ab", "let ", "=", "?",  ":", "<", "+", "-",    "(",
                                               "((((", ")",  ";",  "3;",   "'", "$[", "]", "_", " ", "{{}}", "{"},
                                              none) == verdicts{"accepted", "mismatch", "rejected", "too deep"});
    CHECK(compare<guards::language, true>({"[", "[[[[[[", "]",  "n", "=", ";", "!",   "<x a ", "<z a ", "b>", "c>", "(",
                                           ")", "1",      "-+", "p", ":", ",", "if ", "else ", "/",     "*",  " "},
                                          none) == verdicts{"accepted", "mismatch", "too deep"});
    outline::names names;
    auto state = augur::detail::hold_state<outline::language, true>(names);
    CHECK(compare<outline::language, false>(
              {"a:\n", "a:\r\n ", "k!\n", "k!", ".", " ", "  ", "\t", "\n", "# c\n", "[a", "]"}, state) ==
          verdicts{"accepted", "mismatch", "rejected"});
}
