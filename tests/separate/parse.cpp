// A grammar whose rules are compiled in two files parses like one grammar.
#include "helpers/catch.hpp"
#include "helpers/random_count.hpp"
#include "language.hpp"

#include <augur/table.hpp>

#include <random>
#include <string>

using separate_test::language;

inline augur::checked<std::string> separate_test::spell_binding::operator()(int& count, std::string_view key,
                                                                            const std::string& value) const {
    if (key == "no") return augur::reject("not this name");
    ++count;
    return std::string(key) + ":" + value;
}

template class augur::separate_rule<language, "binding">;
template class augur::separate_rule<language, "operand">;

TEST_CASE("values, state and refusals pass between the files") {
    int count = 0;
    CHECK(augur::parse<language>("a = b + (c + d) + [e+(f)]; g + h; i = j;", count).value() ==
          "a:{{b {c d}} {e f}}{g h}i:j");
    CHECK(count == 2);
    const auto refused = augur::parse<language>("a; no = b;", count);
    REQUIRE(!refused);
    CHECK(refused.error().offset() == 3);
    CHECK(augur::parse<language>("[a +b];", count).error().offset() == 2);
}

TEST_CASE("nesting is counted across the files") {
    int count = 0;
    const auto nested = [](std::size_t levels) {
        return std::string(levels, '(') + "a" + std::string(levels, ')') + ";";
    };
    CHECK(augur::parse<language>(nested(4), count).value() == "a");
    CHECK(augur::parse<language>(nested(8), count).error().kind() == augur::error_kind::depth);
}

TEST_CASE("separate rules agree with the table machine on random text") {
    const char* const pieces[] = {"a", "b+", "c=", "(d)", "[e]", "+", "(", ")", "[", "]", " ", ";", "f;", "f;"};
    std::mt19937 random(1);
    int accepted = 0;
    for (unsigned round = 0; round < augur::test::random_count(2000); ++round) {
        std::string text;
        for (auto left = random() % 5; left > 0; --left) text += pieces[random() % std::size(pieces)];
        text += ";";
        CAPTURE(text);
        int count = 0;
        const auto parsed = augur::parse<language>(text, count);
        const auto reference = augur::table_parse<separate_test::whole>(text);
        REQUIRE(static_cast<bool>(parsed) == static_cast<bool>(reference));
        if (!parsed) REQUIRE(parsed.error().offset() == reference.error().offset());
        accepted += parsed ? 1 : 0;
    }
    CHECK(accepted > 50);
}
