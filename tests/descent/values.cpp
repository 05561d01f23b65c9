// The values that expressions yield, and how actions are called.
#include "helpers/checks.hpp"

#include <any>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <variant>
#include <vector>

namespace {

using namespace augur::dsl;
using augur::error_kind, augur::is_valid, augur::parse, augur::source_span;
using augur::test::fails_at, augur::test::note, augur::test::said, augur::test::say;

constexpr auto blanks = skip<" +">;
constexpr auto id = token<"id", "[a-z]+">;
constexpr auto digits = token<"digits", "[0-9]+">;
constexpr auto number = digits.map(as<int>);

constexpr rule<"F", std::optional<std::uint16_t>> port;
constexpr auto ports = grammar(port = "#" >> -digits.map(as<std::uint16_t>));

TEST_CASE("an absent optional is not a zero") {
    CHECK_BOTH(!parse<ports>("#").value() && parse<ports>("#0").value() == 0 &&
               parse<ports>("#65535").value() == 65535);
    CHECK_BOTH(fails_at<ports>("#65536", 1, error_kind::range));
    CHECK(parse<ports>("#65536").error().reason() == "65536 is out of range: the value must be from 0 to 65535");
}

constexpr rule<"small", std::int32_t> signed_number;
constexpr auto signed_numbers = grammar(signed_number = token<"n", "[-+0-9:/]+">.map(as<std::int32_t>), blanks);

TEST_CASE("an integer converts the same with and without room to read ahead") {
    for (const std::string padding : {"", "          "}) {
        for (std::size_t size = 1; size <= 10; ++size) {
            const std::string text = std::string("2147483647").substr(0, size);
            CHECK(parse<signed_numbers>(text + padding).value() == std::stoi(text));
            CHECK(parse<signed_numbers>("-" + text + padding).value() == -std::stoi(text));
        }
        for (const char* const wrong : {"-", "1:", "/1", "1-1", "--1"})
            CHECK(fails_at<signed_numbers>(wrong + padding, 0, error_kind::rejected));
        CHECK(parse<signed_numbers>("+7" + padding).value() == 7);
        CHECK(fails_at<signed_numbers>("2147483648" + padding, 0, error_kind::range));
    }
}

constexpr rule<"real", double> real;
constexpr auto reals = grammar(real = token<"real", R"(\d+\.\d+(e\d+)?|\d+e\d+)">.map(as<double>) | number |
                                      "x" >> token<"hex", "[0-9a-f]+">.map(as<int, 16>));

TEST_CASE("alternatives convert to the rule's type, and a huge exponent is a range error") {
    CHECK_BOTH(parse<reals>("0.1").value() == 0.1 && parse<reals>("7").value() == 7.0 &&
               parse<reals>("xff").value() == 255.0);
    CHECK_BOTH(fails_at<reals>("1e999", 0, error_kind::range));
}

struct setting {
    std::string key;
    std::string value;
};
struct everything {
    setting pair;
    std::vector<std::tuple<std::string_view, int>> tuples;
    std::map<std::string, int> table;
    std::string joined;
    int total;
    std::vector<int> grown;
    std::optional<std::tuple<int, int>> range;
};
constexpr rule<"P", setting> pair;
constexpr rule<"all", everything> all;
constexpr auto collections = grammar(
    all =
        pair >> ";" >> *(id >> number) >> ";" >> ((id >> ":" >> number) % ",").into<std::map<std::string, int>>() >>
        ";" >> (+id).into<std::string>() >> ";" >> (number % id).fold(100, std::minus{}) >> ";" >>
        (*number).fold([] { return std::vector<int>{0}; }, [](std::vector<int>& list, int n) { list.push_back(n); }) >>
        -("[" >> number >> discard(id) >> number >> "]"),
    pair = id >> "=" >> id, blanks);

TEST_CASE("values are kept apart and collected as written") {
    const everything full = parse<collections>("key=value; a 1 b 2; x:3, y:4; ab cd; 10 less 20; 5 6 [7 to 8]").value();
    CHECK((full.pair.key == "key" && full.pair.value == "value"));
    CHECK(full.tuples == std::vector<std::tuple<std::string_view, int>>{{"a", 1}, {"b", 2}});
    CHECK(full.table == std::map<std::string, int>{{"x", 3}, {"y", 4}});
    CHECK((full.joined == "abcd" && full.total == 70 && full.range == std::tuple{7, 8}));
    CHECK(full.grown == std::vector<int>{0, 5, 6});
    const everything sparse = parse<collections>("k=v;; x:1; a; 1;").value();
    CHECK((sparse.tuples.empty() && sparse.total == 99 && sparse.grown.size() == 1 && !sparse.range));
}

struct flagged {
    std::optional<bool> flag;
    std::string name;
    std::variant<int, std::string> either;
    std::any anything;
};
constexpr rule<"flagged", flagged> record;
constexpr rule<"either", std::variant<int, std::string>> either;
constexpr auto records = grammar(record = -(lit("+").map([] { return true; }) | lit("-").map([] { return false; })) >>
                                          id >> either >> number,
                                 either = number | id, blanks);

constexpr rule<"length", std::size_t> length;
constexpr auto constructed = grammar(length = (id >> "=" >> id).map(construct<setting>).map([](const setting& made) {
    return made.key.size() * 10 + made.value.size();
}));

TEST_CASE("construct builds a value as a rule would") { CHECK(parse<constructed>("ab=cde").value() == 23); }

TEST_CASE("members of an aggregate get their values unchanged") {
    const flagged absent = parse<records>("a b 1").value();
    CHECK((!absent.flag && absent.name == "a" && std::get<std::string>(absent.either) == "b" &&
           std::any_cast<int>(absent.anything) == 1));
    const flagged negative = parse<records>("- a 2 3").value();
    CHECK((negative.flag == std::optional(false) && std::get<int>(negative.either) == 2));
}

/// Cannot be copied, assigned or made from nothing, and counts its instances.
class tree {
public:
    static inline int alive = 0;

    explicit tree(std::string text) : text_(std::make_unique<std::string>(std::move(text))) { ++alive; }
    tree(tree&& other) noexcept : text_(std::move(other.text_)) { ++alive; }
    tree& operator=(tree&&) = delete;
    ~tree() { --alive; }

    [[nodiscard]] const std::string& text() const { return *text_; }

private:
    std::unique_ptr<std::string> text_;
};

constexpr rule<"sum", tree> sum;
constexpr rule<"item", tree> item;
constexpr auto leaf = id.map([](std::string_view name) { return tree(std::string(name)); });
constexpr auto trees = grammar(
    sum = (sum >> "+" >> item).map([](tree a, tree b) { return tree("(" + a.text() + "+" + b.text() + ")"); }) | item,
    item = leaf | (leaf >> "(" >> -(sum % ",") >> ")").map([](tree name, std::optional<std::vector<tree>> arguments) {
        return tree(name.text() + "/" + std::to_string(arguments ? arguments->size() : 0));
    }) | "(" >> sum >> ")" |
           "<" >> greedy(+leaf).fold([] { return tree(""); },
                                     [](tree total, tree next) { return tree(total.text() + next.text()); }) >>
               ">");

TEST_CASE("move-only values are neither copied nor leaked") {
    CHECK(parse<trees>("a+f(b,c+d)+(g()+e)").value().text() == "((a+f/2)+(g/0+e))");
    CHECK(parse<trees>("<ab>").value().text() == "ab");
    const std::string text = "a+f(b,c+d)+(g()+e";
    for (std::size_t size = 0; size <= text.size(); ++size) {
        (void)parse<trees>(text.substr(0, size) + "!").error();
        CHECK(tree::alive == 0);
    }
}

constexpr rule<"S"> s;
constexpr rule<"F"> f;
constexpr rule<"E"> e;
constexpr auto where = with_state<note>(with_span([](note& log, source_span span, auto...) {
    const char bounds[] = {static_cast<char>('0' + span.begin), '-', static_cast<char>('0' + span.end)};
    log += note(std::string_view(bounds, 3), "[", span.text, "] ");
}));
constexpr auto spans =
    grammar(s = "<" >> f >> ">" | e | "!" >> (-lit("?")).map(where) >> "!", f = (lit("ab") >> -lit("cd")).map(where),
            e = (e >> "+" >> digits).map(where) | digits, blanks);

TEST_CASE("a span runs from the first token to the last") {
    CHECK_BOTH(said<spans>("< ab >") == "2-4[ab] " && said<spans>("< ab cd >") == "2-7[ab cd] ");
    CHECK_BOTH(said<spans>(" 1 +2+ 3 ") == "1-5[1 +2] 1-8[1 +2+ 3] ");
    CHECK_BOTH(said<spans>("! !") == "2-2[] ");
}

constexpr rule<"quotient", int> quotient;
constexpr auto divide = [](int a, int b) -> augur::checked<int> {
    if (b == 0) return augur::reject("cannot divide by ", "zero");
    return a / b;
};
constexpr auto small = [](int n) -> augur::checked<> {
    if (n > 9) return augur::reject("too large");
    return {};
};
constexpr auto quotients =
    grammar(quotient = "=" >> (number >> "/" >> number).map(divide) >> *number.map(small), blanks);

TEST_CASE("an action can reject its input") {
    CHECK_BOTH(parse<quotients>("= 6/3 1 2").value() == 2);
    CHECK_BOTH(fails_at<quotients>("= 6/0", 2, error_kind::rejected) &&
               parse<quotients>("= 6/0").error().reason() == "cannot divide by zero");
    CHECK_BOTH(fails_at<quotients>("= 6/3 1 22", 8, error_kind::rejected) && augur::matches<quotients>("= 6/0"));
}

constexpr auto no_x = [](std::string_view text) -> augur::checked<> {
    if (text.find('x') != std::string_view::npos) return augur::reject("no x").at(text.substr(text.find('x')));
    return {};
};
constexpr auto pointing = grammar(s = "=" >> id.map(no_x));

TEST_CASE("a rejection can point into its token") { CHECK_BOTH(fails_at<pointing>("=abxc", 3, error_kind::rejected)); }

TEST_CASE("a long rejection is cut between characters") {
    const std::string long_text = "x" + augur::test::repeated("é", 300);
    CHECK(augur::reject(long_text, "more").message() == "x" + augur::test::repeated("é", 98) + "...");
}

constexpr rule<"A"> a;
constexpr auto shared = grammar(e = (a >> "+" >> a).map(say<"+">) | a, a = id.map(say<"">) | "(" >> e >> ")");
constexpr auto delayed = grammar(s = lit("a").map(say<"1">) >> "b" >> "x" | lit("a").map(say<"2">) >> "b" >> "y" |
                                     eps.map(say<"3">) >> "a" >> "c");

TEST_CASE("each action runs once, in order, and only on the path that is taken") {
    CHECK_BOTH(said<shared>("(a+b)+c") == "ab+c+");
    CHECK(said<shared>(augur::test::repeated("(", 200) + "a+b" + augur::test::repeated(")", 200)) == "ab+");
    CHECK_BOTH(said<delayed>("abx") == "1" && said<delayed>("aby") == "2" && said<delayed>("ac") == "3" &&
               said<delayed>("abz") == "error");
}

struct never_built {
    using value_type = int;
    never_built() { FAIL("a void rule built its values"); }
    void push_back(int /*item*/) {}
};
constexpr auto dropping = grammar(
    s = (*digits.map(with_state<int>([](int& calls, std::string_view) { return ++calls; }))).into<never_built>(),
    blanks);

TEST_CASE("a void rule runs actions but builds nothing") {
    int calls = 0;
    CHECK(parse<dropping>("1 2 3", calls));
    CHECK(calls == 3);
}

constexpr rule<"n", int> n;
constexpr auto wrong_arguments = grammar(n = id.map([](int value) { return value; }));
constexpr auto wrong_type = grammar(n = id);
constexpr auto truncating = grammar(n = digits.map(as<double>));
constexpr auto narrowing = grammar(rule<"byte", unsigned char>() = number);
constexpr auto truncating_fold = grammar(real = (*digits.map(as<double>)).fold(0, std::plus{}));
constexpr auto wrapping_fold = grammar(real = (*digits.map(as<long long>)).fold(0, std::plus{}));
template <class T>
concept rule_type = requires { typename rule<"any", T>; };
constexpr auto missing_value = grammar(n = number | "none");
constexpr auto uneven = grammar(s = (number | id).map([](auto) {}));

TEST_CASE("type mistakes make a grammar invalid without a hard error") {
    CHECK_BOTH(!is_valid<wrong_arguments> && !is_valid<wrong_type> && !is_valid<truncating> &&
               !is_valid<missing_value> && !is_valid<uneven>);
    CHECK_BOTH(!is_valid<narrowing> && !is_valid<truncating_fold> && !is_valid<wrapping_fold> && rule_type<int> &&
               !rule_type<const int>);
}

} // namespace
