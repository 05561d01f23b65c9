// Holds the generated parser of a random grammar to the brute-force reference: language, values, spans and errors.
#pragma once

#include "helpers/catch.hpp"
#include "helpers/reference.hpp"

#include <augur/augur.hpp>

#include <optional>
#include <string>
#include <vector>

namespace augur::test::generated {

using namespace augur::dsl;

inline constexpr auto a = token<"a", "a">;
inline constexpr auto b = token<"b", "b">;
inline constexpr auto c = token<"c", "c">;
inline constexpr auto d = token<"d", "d">;
inline constexpr rule<"A", std::string> A;
inline constexpr rule<"B", std::string> B;
inline constexpr rule<"C", std::string> C;
inline constexpr rule<"D", std::string> D;

inline std::string text_of(std::string_view text) { return std::string(text); }
template <class T> std::string text_of(const std::optional<T>& item) { return item ? text_of(*item) : ""; }
template <class T> std::string text_of(const std::vector<T>& items) {
    std::string text;
    for (const T& item : items) text += text_of(item);
    return text;
}

inline constexpr auto flatten = [](const auto&... parts) { return (std::string() + ... + text_of(parts)); };

inline std::string event(char rule, std::size_t begin, std::size_t end) {
    return rule + std::to_string(begin) + "-" + std::to_string(end) + " ";
}

template <char Rule>
inline constexpr auto node =
    with_state<std::string>(with_span([](std::string& log, source_span span, const auto&... parts) {
        log += event(Rule, span.begin, span.end);
        return Rule + ("(" + flatten(parts...) + ")");
    }));

/// The nodes of a tree such as `A(aB(b))` in the order in which they end.
inline std::string events_of(const std::string& tree) {
    std::vector<std::pair<char, std::size_t>> open;
    std::string log;
    std::size_t offset = 0;
    for (const char symbol : tree) {
        if (is_terminal(symbol))
            ++offset;
        else if (symbol >= 'A')
            open.emplace_back(symbol, offset);
        else if (symbol == ')')
            log += event(open.back().first, open.back().second, offset), open.pop_back();
    }
    return log;
}

template <const auto& G> void compare_with_reference(unsigned seed) {
    constexpr std::size_t longest = 7;
    std::mt19937 random(seed);
    const plain_grammar plain = random_grammar(random);
    const short_language language(plain, longest);
    INFO(plain.text);
    for (const std::string& prefix : language.prefixes()) {
        INFO(prefix);
        const auto sentence = language.sentences().find(prefix);
        std::string log;
        const auto parsed = parse<G>(prefix, log);
        REQUIRE(matches<G>(prefix) == (sentence != language.sentences().end()));
        REQUIRE(static_cast<bool>(parsed) == matches<G>(prefix));
        if (parsed) REQUIRE(log == events_of(*sentence->second.begin()));
        // The values of separators are dropped.
        if (parsed && plain.text.find('%') == std::string::npos) REQUIRE(parsed.value() == *sentence->second.begin());
        for (const char next : std::string(prefix.size() < longest ? "abcd" : ""))
            if (!language.prefixes().contains(prefix + next))
                REQUIRE(parse<G>(prefix + next, log).error().offset() == prefix.size());
    }
}

} // namespace augur::test::generated
