// Clang's warnings of dangling views. With -DBROKEN each marked line has to draw one, and without it nothing may.
#include <augur/augur.hpp>
#include <augur/recover.hpp>

#include <cstddef>
#include <string>
#include <string_view>

using namespace augur::dsl;

constexpr auto word = token<"word", "[a-z0-9]+">;
constexpr auto viewing = grammar(rule<"view", std::string_view>() = word);
constexpr auto owning = grammar(rule<"string", std::string>() = word);
constexpr auto counting = grammar(rule<"number", int>() = word.map(as<int>));
[[maybe_unused]] constexpr auto listing = grammar(rule<"list", std::vector<std::string_view>>() = word % ",");

struct entry {
    int number;
    std::string_view name;
};
struct record {
    int number;
    std::string name;
};
[[maybe_unused]] constexpr auto entering = grammar(rule<"entry", entry>() = word.map(as<int>) >> "," >> word);
constexpr auto recording = grammar(rule<"record", record>() = word.map(as<int>) >> "," >> word);

std::string input();

std::size_t quiet() {
    const auto kept = augur::parse<viewing>(input());
    const std::string_view view = kept.value();
    const std::size_t size = augur::parse<viewing>(input()).value().size();
    const std::string text = augur::parse<owning>(input()).value();
    const record owned = augur::parse<recording>(input()).value();
    const int number = augur::parse<counting>(input()).value();
    const int recovered = augur::parse_recovering<counting>(input()).value();
    const augur::parse_tree tree = augur::make_tree<viewing>(input()).tree();
    const augur::parse_node root = tree.root();
    return view.size() + size + text.size() + owned.name.size() + root.index() +
           static_cast<std::size_t>(number + recovered);
}

std::size_t quiet_where_the_input_lives_on(const std::string& text) {
    const std::string_view of_variable = augur::parse<viewing>(text).value();
    const std::string_view of_literal = augur::parse<viewing>("word").value();
    return of_variable.size() + of_literal.size();
}

#ifdef BROKEN
void dangling() {
    // clang-format off
    const augur::parse_node root = augur::make_tree<viewing>(input()).tree().root(); // expected-warning {{will be destroyed}}
    const std::string_view view = augur::parse<viewing>(input()).value(); // expected-warning {{will be destroyed}}
    const auto recovered = augur::parse_recovering<viewing>(input()).value(); // expected-warning {{will be destroyed}}
    const auto list = augur::parse<listing>(input()).value(); // expected-warning {{will be destroyed}}
    const entry item = augur::parse<entering>(input()).value(); // expected-warning {{will be destroyed}}
    // clang-format on
}
#else
// expected-no-diagnostics
#endif
