// The examples of docs/predicates.md.
#include <augur/augur.hpp>

#include <string_view>
#include <vector>

using namespace augur;
using namespace augur::dsl;

constexpr rule<"s"> s;
constexpr auto name = token<"name", "[a-z]+">;
constexpr auto blanks = skip<" +">;

// clang-format off
namespace first {
constexpr auto any = token<"character", R"([\s\S])">;
constexpr auto comment = grammar(s = "<!--" >> *(not_followed_by("--") >> any) >> "-->");
static_assert(matches<comment>("<!-- a-b -->") && !matches<comment>("<!-- a--b -->"));

constexpr auto rules = grammar(s = +(name >> "=" >> *(not_followed_by(name >> "=") >> name)), blanks);
static_assert(matches<rules>("a = b c d = e"));
} // namespace first

namespace last {
constexpr rule<"calls", int> calls;
constexpr auto call = (name >> followed_by("(")).map([](std::string_view) { return 1; });
constexpr auto other = discard(name | "(" | ")").map([] { return 0; });
constexpr auto g = grammar(calls = (*(call | other)).fold(0, [](int all, int one) { return all + one; }), blanks);
static_assert(parse<g>("f(x g(y))").value() == 2);
} // namespace last

namespace units {
struct settings {
    runtime_words<int> units;
};

constexpr auto unit = word_from<"unit", &settings::units>;
constexpr auto number = token<"number", "[0-9]+">.map(as<int>);
constexpr rule<"seconds", int> seconds;
constexpr auto g = grammar(seconds = (number >> unit).map([](int count, int size) { return count * size; }), blanks);

constexpr int in_seconds(std::string_view text) {
    settings known;
    known.units.add("m", 60);
    known.units.add("min", 60);
    known.units.add("\"", 1);
    return parse<g>(text, known).value();
}
static_assert(in_seconds("2 min") == 120 && in_seconds("5\"") == 5);
} // namespace units
// clang-format on

int main() {}
