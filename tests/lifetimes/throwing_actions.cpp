// An exception from an action passes through the parser, and every value is destroyed exactly once.
#include "helpers/catch.hpp"

#include <augur/augur.hpp>
#include <augur/recover.hpp>

#include <optional>
#include <set>
#include <string_view>
#include <vector>

namespace {

using namespace augur::dsl;

struct interruption {};

/// Records the values that are alive, and throws at a chosen step.
struct ledger {
    std::set<const void*> alive;
    int wrong_ends = 0;
    int steps_left = 0;

    void step() {
        if (--steps_left == 0) throw interruption{};
    }
};

/// Making one is a step, also by moving.
struct tracked {
    ledger* book;
    int amount;

    tracked(ledger& in, int value) : book(&in), amount(value) {
        book->step();
        book->alive.insert(this);
    }
    tracked(tracked&& other) : tracked(*other.book, other.amount) {} // NOLINT(*-noexcept-move*, *-exception-escape)
    ~tracked() { book->wrong_ends += book->alive.erase(this) == 1 ? 0 : 1; }
};

constexpr auto make = with_state<ledger>([](ledger& book, int value) -> augur::checked<tracked> {
    if (value == 0) return augur::reject("zero");
    return tracked(book, value);
});
constexpr auto add = [](tracked left, tracked right) { return tracked(*left.book, left.amount + right.amount); };
constexpr auto add_all = [](std::vector<tracked> items, std::optional<tracked> last) {
    int total = last ? last->amount : 0;
    for (const tracked& item : items) total += item.amount;
    return tracked(*items[0].book, total);
};

constexpr rule<"sum", tracked> sum;
constexpr rule<"term", tracked> term;
constexpr auto g =
    grammar(sum = (sum >> "+" >> term).map(add) | term, term = token<"digits", "[0-9]+">.map(as<int>).map(make) |
                                                               ("[" >> sum % "," >> -(";" >> sum) >> "]").map(add_all));

/// Throws at the first step, then at the second, and so on. Returns what `parse` gives once it gets through.
template <class Parse> int interrupt_at_each_step(const Parse& parse) {
    for (int step = 1;; ++step) {
        ledger book{.alive = {}, .steps_left = step};
        std::optional<int> outcome;
        try {
            outcome = parse(book);
        } catch (const interruption&) {
            REQUIRE(book.steps_left == 0);
        }
        REQUIRE((book.alive.empty() && book.wrong_ends == 0));
        if (!outcome) continue;
        CHECK(step > 10);
        return *outcome;
    }
}

constexpr int failed = -1;

TEST_CASE("an exception at any step leaves nothing behind") {
    struct example {
        std::string_view text;
        int value;
    };
    for (const example each : {example{"1+[2,[3+4;5],6;7]+8", 36}, example{"1+[2,[3+4;5],0;7]+8", failed},
                               example{"1+[2,[3+4;5],,6;7", failed}}) {
        CHECK(each.value == interrupt_at_each_step([&](ledger& book) {
                  const auto parsed = augur::parse<g>(each.text, book);
                  return parsed ? parsed.value().amount : failed;
              }));
        CHECK(each.value == interrupt_at_each_step([&](ledger& book) {
                  const auto parsed = augur::parse_recovering<g>(each.text, {}, book);
                  return parsed ? parsed.value().amount : failed;
              }));
    }
}

} // namespace
