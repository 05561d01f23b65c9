// Levels that mix infix and postfix operators, and operands that are held to a level.
#include "helpers/catch.hpp"

#include <augur/augur.hpp>
#include <augur/stream.hpp>
#include <augur/tree.hpp>

#include <cstddef>
#include <optional>
#include <random>
#include <string>
#include <string_view>
#include <type_traits>

using namespace augur::dsl;

namespace {

constexpr auto atom = lit("x");
constexpr rule<"e", std::string> e;
constexpr rule<"r"> r;

/// The text with a pair of braces around each operator and its operands.
constexpr auto grouped = with_span([](augur::source_span span, const auto&... operands) {
    const auto shown = []<class T>(const T& operand) {
        if constexpr (std::is_same_v<T, std::string>)
            return operand;
        else
            return operand.value_or("");
    };
    return ('{' + std::to_string(span.text.size())).append((shown(operands) + ...)) + '}';
});

// clang-format off
constexpr auto language = grammar(e = operator_table(atom.map([] { return std::string("x"); }),
    infix_left(lit("&").map(grouped)),
    prefix_operators(lit("~").map(grouped)),
    infix_left(lit("=").map(grouped),
               postfix_operators(lit("?").map(grouped),
                                 ("L" >> tighter_operand >> greedy(-("E" >> tighter_operand))).map(grouped)),
               ("B" >> inner_operand >> "&").map(grouped)),
    infix_nonassociative(lit("<").map(grouped)),
    infix_right(postfix_operators(lit("!").map(grouped)), lit("^").map(grouped))));
// clang-format on

/// Precedence climbing by hand. A group is its length in the text and its operands, in braces.
class reference {
public:
    explicit reference(std::string_view text) : text_(text) {}

    std::optional<std::string> whole() {
        std::string value = climb(1);
        if (failed_ || at_ != text_.size()) return std::nullopt;
        return value;
    }

private:
    [[nodiscard]] char next() const { return at_ < text_.size() ? text_[at_] : '$'; }

    bool take(char wanted) {
        if (next() != wanted) return false;
        ++at_;
        return true;
    }

    static int level_of(char sign) {
        if (sign == '&') return 1;
        if (sign == '=' || sign == '?' || sign == 'L' || sign == 'B') return 3;
        if (sign == '<') return 4;
        return sign == '!' || sign == '^' ? 5 : 0;
    }

    [[nodiscard]] std::string group(std::size_t begin, const std::string& operands) const {
        return '{' + std::to_string(at_ - begin) + operands + '}';
    }

    std::string climb(int floor) {
        const std::size_t begin = at_;
        std::string left = "x";
        int ceiling = 5;
        if (take('~')) {
            left = group(begin, climb(2));
            ceiling = 1;
        } else if (!take('x')) {
            failed_ = true;
        }
        while (!failed_ && level_of(next()) >= floor && level_of(next()) <= ceiling) {
            const char sign = text_[at_++];
            if (sign == 'B') {
                left += climb(3);
                if (!take('&')) failed_ = true;
            }
            if (sign != '?' && sign != '!') left += climb(sign == '^' ? 5 : level_of(sign) + 1);
            if (sign == 'L' && take('E')) left += climb(4);
            ceiling = sign == '?' ? 5 : sign == '<' ? 3 : level_of(sign);
            left = group(begin, left);
        }
        return left;
    }

    std::string_view text_;
    std::size_t at_ = 0;
    bool failed_ = false;
};

std::string shape(augur::parse_node node) {
    std::string operands;
    for (const augur::parse_node child : node.children())
        if (child.name() == "e") operands += shape(child);
    return operands.empty() ? "x" : '{' + std::to_string(node.text().size()) + operands + '}';
}

std::string random_text(std::mt19937& random) {
    const auto one_of = [&](std::string_view signs) { return signs[random() % signs.size()]; };
    std::string text;
    for (auto operands = random() % 6 + 1; operands > 0; --operands) {
        if (random() % 5 == 0) text += '~';
        text += 'x';
        if (random() % 4 == 0) text += one_of("?!");
        if (operands > 1) text += one_of("&&&=LLEB<<^");
    }
    if (random() % 8 == 0) text[random() % text.size()] = one_of("x&~=?LEB<!^");
    return text;
}

template <const auto& Operand, augur::fixed_string Closer>
constexpr auto closed_by = grammar(
    r = operator_table(atom, infix_left("&"), infix_left("[" >> Operand >> lit(Closer.view()), "="), infix_left("*")));

} // namespace

TEST_CASE("mixed levels and held operands group as precedence climbing does, in every mode") {
    std::mt19937 random(1);
    int accepted = 0;
    constexpr int rounds = 4000;
    for (int round = 0; round < rounds; ++round) {
        const std::string text = random_text(random);
        INFO(text);
        const std::optional<std::string> expected = reference(text).whole();
        const auto parsed = augur::parse<language>(text);
        const augur::tree_result tree = augur::make_tree<language>(text);
        augur::stream<language> stream;
        const auto ignore = [](const augur::stream_event&) {};
        for (const char& byte : text) stream.feed({&byte, 1}, ignore);
        REQUIRE(static_cast<bool>(parsed) == expected.has_value());
        REQUIRE(static_cast<bool>(tree) == expected.has_value());
        REQUIRE(stream.finish(ignore) == expected.has_value());
        if (!expected) continue;
        REQUIRE(parsed.value() == *expected);
        REQUIRE(shape(*tree.tree().root().children().begin()) == *expected);
        ++accepted;
    }
    REQUIRE(accepted > rounds / 4);
    REQUIRE(accepted < 3 * rounds / 4);
}

TEST_CASE("only a looser operator may close an inner operand") {
    STATIC_REQUIRE(augur::is_valid<closed_by<inner_operand, "&">>);
    STATIC_REQUIRE_FALSE(augur::is_valid<closed_by<inner_operand, "=">>);
    STATIC_REQUIRE_FALSE(augur::is_valid<closed_by<inner_operand, "*">>);
    STATIC_REQUIRE_FALSE(augur::is_valid<closed_by<r, "&">>);
}

TEST_CASE("an error inside a held operand does not expect looser operators") {
    static constexpr auto bracketed =
        grammar(r = operator_table(atom, infix_left("&"), infix_left("[" >> inner_operand >> "]"), infix_left("*")));
    const auto parsed = augur::parse<bracketed>("x[x&x]x");
    REQUIRE(parsed.error().offset() == 3);
    REQUIRE(parsed.error().expected().contains("*"));
    REQUIRE_FALSE(parsed.error().expected().contains("&"));
}

TEST_CASE("outside an operator, a held operand is its rule") {
    static constexpr auto nested = grammar(r = "(" >> inner_operand >> ")" | atom);
    STATIC_REQUIRE(augur::matches<nested>("((x))"));
    STATIC_REQUIRE_FALSE(augur::matches<nested>("(())"));
}
