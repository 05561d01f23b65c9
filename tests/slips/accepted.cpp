// What people write without thinking, and what therefore works: characters, members as actions, and any bytes as input.
#include "helpers/catch.hpp"

#include <augur/augur.hpp>
#include <augur/load.hpp>
#include <augur/recover.hpp>
#include <augur/table.hpp>
#include <augur/tree.hpp>

#include <array>
#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

using namespace augur::dsl;

namespace {

constexpr auto name = token<"name", "[^ ,]+">;
constexpr rule<"start"> start;

// Characters

template <class Node> constexpr std::string_view text_in(const Node& node) {
    if constexpr (requires { node.facts; })
        return node.facts.text;
    else
        return text_in(boost::hana::at_c<0>(node.children));
}

/// Whether two expressions have one type, and start with the same text.
template <class One, class Other> constexpr bool alike(const One& one, const Other& other) {
    return std::is_same_v<One, Other> && text_in(one) == text_in(other);
}

static_assert(alike(',' >> name, "," >> name) && alike(',' | name, "," | name) && alike(',' % name, "," % name));
static_assert(alike(start = ',', start = ",") && alike(no_skip(','), no_skip(",")));
static_assert(alike(rule<"unnamed">() = ',', rule<"unnamed">() = ","));
static_assert(alike(backtrack(','), backtrack(",")) && alike(not_followed_by(','), not_followed_by(",")));
static_assert(alike(skip_token(' '), skip_token(" ")) && alike(synchronize_on(';', "}"), synchronize_on(";", "}")));
static_assert(alike(prefix_operators('-'), prefix_operators("-")));
static_assert(alike(lit('\0'), lit("\0")) && alike(lit('\xFF'), lit("\xFF")) && !alike(lit('a'), lit("b")));
static_assert(keyword('x').facts.reserved && !soft_keyword('x').facts.reserved && text_in(soft_keyword('x')) == "x");

constexpr rule<"sum"> sum;
constexpr auto characters = grammar(start = '(' >> sum % ',' >> (lit(')') | ']') >> -lit(","),
                                    sum = operator_table('1', infix_left('+', postfix_operators('!'))));

// Members

struct setting {
    std::string key;
    int level = 0;

    [[nodiscard]] std::string repeated(short times) const {
        std::string text;
        for (int i = 0; i < times; ++i) text += key;
        return text;
    }
    void add(std::string_view text) { key += text; }
};

struct holder {
    std::unique_ptr<setting> held;
};

constexpr auto letters = token<"letters", "[a-z]+">;
constexpr auto number = token<"number", "[0-9]+">.map(as<int>);
constexpr auto hold = [](setting made) { return holder{std::make_unique<setting>(std::move(made))}; };
constexpr auto start_setting = [] { return setting{}; };
constexpr auto plain_setting = letters.map(construct<setting>);

constexpr auto members =
    grammar(rule<"text", std::string>() = '.' >> plain_setting.map(&setting::key) |
                                          '*' >> (plain_setting >> number).map(&setting::repeated) |
                                          '>' >> plain_setting.map(hold).map(&holder::held).map(&setting::key) |
                                          '+' >> (letters % ',').fold(start_setting, &setting::add).map(&setting::key) |
                                          '!' >> letters.map(with_state<setting>(&setting::add)) >> letters,
            skip<" +">);

// A reference to what is not local is a constant.

int calls = 0; // NOLINT(*-avoid-non-const-global-variables)

constexpr auto counting(int& count) {
    return [&count](auto&&...) { ++count; };
}

constexpr auto counted = grammar(start = lit('a').map(counting(calls)) >> (*lit('b')).fold(0, counting(calls)));

// Input

constexpr auto names = grammar(rule<"names", std::vector<std::string_view>>() = name % ',');
using name_list = std::vector<std::string_view>;

template <class Range> Range bytes_of(std::string_view text) {
    Range bytes;
    for (const char byte : text) bytes.push_back(static_cast<typename Range::value_type>(byte));
    return bytes;
}

template <class Range> void check_range() {
    // Too long to lie inside a string, so that a sanitizer sees a view that dangles.
    const std::string_view text = "caf\xC3\xA9,a-name-that-needs-the-heap";
    const name_list expected{text.substr(0, 5), text.substr(6)};

    const auto held = bytes_of<Range>(text);
    const auto in_place = augur::parse<names>(std::span(held));
    CHECK(in_place.value() == expected);
    CHECK(static_cast<const void*>(in_place.value().front().data()) == held.data());
    CHECK(augur::matches<names>(held));
    CHECK(!augur::matches<names>(Range{}));

    const auto kept = augur::parse<names>(bytes_of<Range>(text));
    CHECK(kept.value() == expected);
}

} // namespace

TEST_CASE("a character is a literal") {
    CHECK(augur::matches<characters>("(1+1!,1),"));
    CHECK(augur::matches<characters>("(1]"));
    CHECK(!augur::matches<characters>("(1;1)"));
}

TEST_CASE("a pointer to a member is an action") {
    setting state;
    const auto value_of = [&state](std::string_view text) { return augur::parse<members>(text, state).value(); };
    CHECK(value_of(".ab") == "ab");
    CHECK(value_of("*ab 3") == "ababab");
    CHECK(value_of(">ab") == "ab");
    CHECK(value_of("+ab,c") == "abc");
    CHECK(value_of("!ab c") == "c");
    CHECK(state.key == "ab");
    CHECK(augur::parse<members>("*ab 65537", state).error().kind() == augur::error_kind::range);
}

TEST_CASE("an action may refer to a global") {
    calls = 0;
    CHECK(augur::parse<counted>("abb"));
    CHECK(calls == 3);
}

TEST_CASE("any contiguous bytes are input") {
    check_range<std::vector<char>>();
    check_range<std::vector<std::byte>>();
    check_range<std::u8string>();

    const unsigned char whole[] = {'a', 0, 'b'};
    CHECK(augur::parse<names>(whole).value() == name_list{{"a\0b", 3}});
    const auto copied = augur::parse_prefix<names>(std::array<unsigned char, 3>{'a', ' ', 'b'});
    CHECK(copied.value() == name_list{"a"});
    CHECK(augur::parse<names>(u8"a,b").value() == name_list{"a", "b"});
    static_assert(augur::matches<characters>(u8"(1)") && !augur::matches<characters>(std::array{'(', '1'}));
}

TEST_CASE("trees are made of any contiguous bytes") {
    const std::string_view text = "a,a-name-that-needs-the-heap";
    const auto held = bytes_of<std::vector<unsigned char>>(text);
    CHECK(augur::to_source(augur::make_tree<names>(held).tree()) == text);

    const auto kept = augur::recover<names>(bytes_of<std::vector<unsigned char>>(text));
    CHECK(augur::to_source(kept.tree()) == text);
}

TEST_CASE("recovery with values and the table machine read any contiguous bytes") {
    const std::string_view text = "a,a-name-that-needs-the-heap";
    const name_list expected{text.substr(0, 1), text.substr(2)};
    const auto held = bytes_of<std::vector<std::byte>>(text);
    CHECK(augur::parse_recovering<names>(held).value() == expected);
    CHECK(augur::parse_recovering<characters>(std::u8string(u8"(1,,1)"), {.max_errors = 5}).errors().size() == 1);

    const auto kept = augur::parse_recovering<names>(bytes_of<std::vector<char>>(text));
    CHECK(kept.value() == expected);

    CHECK(augur::table_parse<names>(held));
    CHECK(to_text(augur::trace<names>(held)) == to_text(augur::trace<names>(text)));
}

TEST_CASE("an entry point is still a function of a string_view") {
    bool (*const recognise)(std::string_view) = augur::matches<names>;
    CHECK(recognise("a,b"));
    CHECK(augur::matches<names>({"a,,", 1}));
}

TEST_CASE("wide text converts to UTF-8") {
    const std::string expected = "a\xC3\xA9\xE2\x82\xAC\xF0\x9F\x98\x80";
    CHECK(augur::utf8_from_wide(L"a\u00E9\u20AC\U0001F600") == expected);
    CHECK(augur::utf8_from_wide(u"a\u00E9\u20AC\U0001F600") == expected);
    CHECK(augur::utf8_from_wide(U"a\u00E9\u20AC\U0001F600") == expected);

    for (const std::string& damaged :
         {augur::utf8_from_wide(u"ab\xD83D"), augur::utf8_from_wide(u"ab\xD83Dz"),
          augur::utf8_from_wide(u"ab\xDE00\xDE00"), augur::utf8_from_wide(U"ab\xD83D\xDE00"),
          augur::utf8_from_wide(U"ab\x110000")}) {
        const auto refused = augur::parse<names>(damaged);
        CHECK(refused.error().kind() == augur::error_kind::encoding);
        CHECK(refused.error().position().offset == 2);
    }
}
