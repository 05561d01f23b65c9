// The small actions that the grammar builds its tree with.
#pragma once

#include "sql/statement_tree.hpp"

#include <augur/dsl.hpp>

#include <algorithm>
#include <memory>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace sql::syntax {

using namespace augur::dsl;

template <auto Value> inline constexpr auto yields = [] { return Value; };

/// An empty list, or an absent option.
template <class T> inline constexpr auto none = eps.map([] { return T{}; });

/// Whether `words` are there.
constexpr auto flag(const auto& words) { return words.map(yields<true>) | eps.map(yields<false>); }

inline constexpr auto source_text = with_span([](augur::source_span span) { return span.text; });

template <class Form> struct expression_maker {
    template <class... Parts> expression operator()(Parts... parts) const {
        return std::make_shared<const expression_node>(expression_node{Form{std::move(parts)...}});
    }
};

/// An expression of that form, from the values of its members.
template <class Form> inline constexpr expression_maker<Form> make;

template <literal_kind Kind>
inline constexpr auto make_literal = [](std::string_view text) { return make<literal>(Kind, text); };

template <unary_operator Operator>
inline constexpr auto make_unary = [](expression operand) { return make<unary>(Operator, std::move(operand)); };

template <binary_operator Operator>
inline constexpr auto make_binary =
    [](expression left, expression right) { return make<binary>(std::move(left), Operator, std::move(right)); };

/// One expression in parentheses is that expression.
inline constexpr auto make_row = [](expressions values) {
    return values.size() == 1 ? values.front() : make<row>(std::move(values));
};

inline constexpr auto make_column = [](auto... parts) { return make<column>(names{parts...}); };

inline constexpr auto make_path = [](auto... parts) { return path{names{parts...}}; };

inline constexpr auto make_query = [](std::optional<with_clause> with, compound body) -> query {
    return std::make_shared<const query_node>(query_node{std::move(with), std::move(body)});
};

inline constexpr auto prepend = []<class Item>(Item first, std::vector<Item> others) {
    others.insert(others.begin(), std::move(first));
    return others;
};

inline constexpr auto append_if_present = []<class Item>(std::vector<Item> items, std::optional<Item> last) {
    if (last) items.push_back(std::move(*last));
    return items;
};

inline bool is_word(const name& word, std::string_view capitals) {
    const auto same_letter = [](char written, char capital) {
        return written == capital || written == capital - 'A' + 'a';
    };
    return std::equal(word.spelling.begin(), word.spelling.end(), capitals.begin(), capitals.end(), same_letter);
}

/// In `a INT GENERATED ALWAYS AS (...)`, the last two words before `AS` are no part of the type.
inline constexpr auto without_generated_always = [](const std::optional<type>& declared) -> std::optional<type> {
    if (!declared) return std::nullopt;
    type kept = *declared;
    names& words = kept.words;
    const bool ends_so =
        words.size() >= 2 && is_word(words[words.size() - 2], "GENERATED") && is_word(words.back(), "ALWAYS");
    if (ends_so && kept.sizes.empty()) words.resize(words.size() - 2);
    if (words.empty()) return std::nullopt;
    return kept;
};

/// `LIMIT offset, count`
inline constexpr auto offset_first = [](expression offset, expression count) {
    return row_limit{std::move(count), std::move(offset)};
};

} // namespace sql::syntax
