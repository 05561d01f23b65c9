// Counted repetition, in both engines.
#include "helpers/checks.hpp"
#include "helpers/driver.hpp"

#include <vector>

namespace augur::test {
namespace {

using namespace dsl;

constexpr auto digit = token<"digit", "[0-9]">.map(as<int>);
constexpr rule<"r", std::vector<int>> r;
constexpr rule<"r", int> sum;
constexpr rule<"r"> plain;

template <int Least, int Most> constexpr auto between = grammar(r = (*digit).template count<Least, Most>() >> ";");
constexpr auto three_or_more = grammar(r = (*digit).at_least<3>() >> ";");
constexpr auto summed = grammar(sum = (*(digit | lit("x").map([] { return 10; }))).count<2, 3>().fold(0, std::plus{}));
constexpr auto nested = grammar(plain = (*("(" >> (*lit("a")).count<1, 2>() >> ")")).count<2>());
constexpr auto in_doubt = grammar(plain = (*lit("a")).count<1, 2>() >> "a");
constexpr auto settled = grammar(plain = lookahead<2>((*lit("a")).count<1, 3>()) >> "a");

template <const auto& G> void check_counts(std::size_t least, std::size_t most) {
    std::vector<int> values;
    for (std::string digits; digits.size() < 8; digits += std::to_string(values.back())) {
        const std::string text = digits + ";";
        CAPTURE(text);
        const auto parsed = parse<G>(text);
        REQUIRE(static_cast<bool>(parsed) == (digits.size() >= least && digits.size() <= most));
        REQUIRE(matches<G>(text) == static_cast<bool>(parsed));
        if (parsed) REQUIRE((parsed.value() == values && parse_recovering<G>(text).value() == values));
        if (!parsed) REQUIRE(parsed.error().offset() == (digits.size() < least ? digits.size() : most));
        check_modes_agree(text, parsed ? "" : summary(parsed.error()), make_tree<G>(text), recover<G>(text),
                          [&](std::size_t size) {
                              stream<G> parser;
                              return feed(parser, text, size);
                          });
        values.push_back(static_cast<int>(digits.size()));
    }
}

} // namespace

TEST_CASE("a counted repetition takes just so many items, and yields them in order") {
    check_counts<between<2, 5>>(2, 5);
    check_counts<between<0, 2>>(0, 2);
    check_counts<between<3, 3>>(3, 3);
    check_counts<three_or_more>(3, 100);
    CHECK_BOTH(parse<between<0, 0>>(";").value().empty());
}

TEST_CASE("counts fold, nest and take part in conflicts like other repetitions") {
    CHECK_BOTH(parse<summed>("1x2").value() == 13);
    CHECK(fails_at<summed>("1x2x", 3));
    CHECK_BOTH(matches<nested>("(a)(aa)") && !matches<nested>("(a)(aaa)") && !matches<nested>("(a)"));
    static_assert(!is_valid<in_doubt>);
    CHECK_BOTH(!matches<settled>("a") && matches<settled>("aa") && matches<settled>("aaaa") &&
               !matches<settled>("aaaaa"));
}

} // namespace augur::test
