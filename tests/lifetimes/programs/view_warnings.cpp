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

std::string input();

std::size_t quiet() {
    const auto kept = augur::parse<viewing>(input());
    const std::string_view view = kept.value();
    const std::size_t size = augur::parse<viewing>(input()).value().size();
    const std::string text = augur::parse<owning>(input()).value();
    const int number = augur::parse<counting>(input()).value();
    const int recovered = augur::parse_recovering<counting>(input()).value();
    const augur::parse_tree tree = augur::make_tree<viewing>(input()).tree();
    const augur::parse_node root = tree.root();
    return view.size() + size + text.size() + root.index() + static_cast<std::size_t>(number + recovered);
}

#ifndef AUGUR_WARN_OF_VIEWS
std::size_t quiet_unless_asked(const std::string& text) {
    const std::string_view of_variable = augur::parse<viewing>(text).value();
    const std::string_view of_literal = augur::parse<viewing>("word").value();
    return of_variable.size() + of_literal.size();
}
#endif

#ifdef BROKEN
void dangling() {
    // clang-format off
    const augur::parse_node root = augur::make_tree<viewing>(input()).tree().root(); // expected-warning {{will be destroyed}}
#ifdef AUGUR_WARN_OF_VIEWS
    const std::string_view view = augur::parse<viewing>(input()).value(); // expected-warning {{will be destroyed}}
    const auto recovered = augur::parse_recovering<viewing>(input()).value(); // expected-warning {{will be destroyed}}
#endif
    // clang-format on
}
#else
// expected-no-diagnostics
#endif
