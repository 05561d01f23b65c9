// Sets of words that are filled at run time, against a search through a map.
#include "helpers/checks.hpp"
#include "helpers/driver.hpp"
#include "helpers/random_count.hpp"

#include <map>
#include <random>

namespace augur::test {
namespace {

using namespace dsl;

struct tables {
    runtime_words<int> words;
    runtime_words<int> others;
};

constexpr auto known = word_from<"known word", &tables::words>;
constexpr auto other = word_from<"other word", &tables::others>;
constexpr auto name = token<"name", "[ab]+">;
constexpr auto unknown = name.map([](std::string_view) { return -1; });

constexpr rule<"values", std::vector<int>> values;
constexpr auto listed = grammar(values = *(known | unknown | lit("+").map([] { return -2; })), skip<" +">);

constexpr auto define = with_state<tables>([](tables& all, std::string_view text) {
    all.words.add(text, static_cast<int>(text.size()));
    return 0;
});
constexpr auto declaring = grammar(values = *("let" >> token<"text", "[^ ]+">.map(define) | known), skip<" +">);

constexpr auto glued = grammar(values = *known.no_word_boundary(), skip<" +">);
constexpr auto tied = grammar(values = *(known | other));
constexpr auto ranked = grammar(values = *(known | other.rank(2)));

/// The values, or nothing for an error.
std::optional<std::vector<int>> by_hand(const std::map<std::string, int>& words, std::string_view text) {
    const auto is_letter = [&](std::size_t at) { return at < text.size() && (text[at] == 'a' || text[at] == 'b'); };
    std::vector<int> found;
    for (std::size_t size = 0; !text.empty(); text.remove_prefix(size)) {
        size = text[0] == ' ' || text[0] == '+' ? 1 : 0;
        if (text[0] == ' ') continue;
        while (text[0] != '+' && is_letter(size)) ++size;
        int value = text[0] == '+' ? -2 : -1;
        for (const auto& [spelling, meaning] : words) {
            if (!text.starts_with(spelling) || (is_letter(spelling.size() - 1) && is_letter(spelling.size()))) continue;
            if (spelling.size() < size || spelling == "+") continue;
            size = spelling.size();
            value = meaning;
        }
        if (size == 0) return std::nullopt;
        found.push_back(value);
    }
    return found;
}

constexpr bool declares_as_it_goes() {
    tables all;
    return parse<declaring>("let <=> let < <=><", all).value() == std::vector{0, 0, 3, 1};
}

} // namespace

TEST_CASE("the longest word that ends at a boundary competes like a token, in every mode") {
    std::mt19937 random(1); // NOLINT(cert-msc*, bugprone-random-generator-seed)
    const auto random_text = [&](std::string_view letters, std::size_t longest) {
        std::string text(1 + random() % longest, ' ');
        for (char& each : text) each = letters[random() % letters.size()];
        return text;
    };
    tables all;
    const tables& read_only = all;
    std::map<std::string, int> words;
    unsigned accepted = 0;
    for (unsigned round = 0; round < random_count(400); ++round) {
        const std::string changed = random_text("ab+-", 3);
        if (round % 3 == 0) {
            REQUIRE(all.words.remove(changed) == (words.erase(changed) > 0));
        } else {
            words[changed] = static_cast<int>(round);
            all.words.add(changed, words[changed]);
        }
        REQUIRE(all.words.size() == words.size());
        const std::string text = random_text("ab+- ", 8);
        CAPTURE(round, text);
        const auto wanted = by_hand(words, text);
        const auto parsed = parse<listed>(text, read_only);
        REQUIRE(static_cast<bool>(parsed) == wanted.has_value());
        REQUIRE(matches<listed>(text, read_only) == wanted.has_value());
        if (wanted) REQUIRE((parsed.value() == *wanted && parse_recovering<listed>(text, {}, all).value() == *wanted));
        accepted += wanted ? 1U : 0U;
        check_modes_agree(text, parsed ? "" : summary(parsed.error()), make_tree<listed>(text, all),
                          recover<listed>(text, {}, all), [&](std::size_t size) {
                              stream<listed> parser({}, all);
                              return feed(parser, text, size);
                          });
        if (round % 50 != 49) continue;
        all.words.clear();
        words.clear();
    }
    CHECK(accepted > 100);
}

TEST_CASE("words may be added during the parse, and may do without a boundary") {
    CHECK_BOTH(declares_as_it_goes());
    tables all;
    CHECK(!all.words.add("", 1));
    CHECK(parse<declaring>("let a ab", all).error().message() ==
          "expected 'let', known word or end of input, found 'ab'");
    CHECK(parse<glued>("aa", all).value() == std::vector{1, 1});
}

TEST_CASE("two sets at one decision need ranks") {
    STATIC_REQUIRE(detail::verdict<tied>.kind == detail::fault_kind::token_tie);
    tables all;
    all.words.add("x", 1);
    all.words.add("xy", 2);
    all.others.add("x", 3);
    CHECK(parse<ranked>("xxy", all).value() == std::vector{3, 2});
}

} // namespace augur::test
