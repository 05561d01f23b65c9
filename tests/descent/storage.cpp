// What keeps generated code cheap to compile changes no result: aliases, slots, and the guesses of phases.
#include "helpers/checks.hpp"

#include <augur/recover.hpp>
#include <augur/tree.hpp>

#include <memory>
#include <string>
#include <type_traits>
#include <utility>

using namespace augur::dsl;

namespace {

constexpr auto four(const auto& part) { return discard(part >> part >> part >> part); }

constexpr rule<"start", int> start;
template <int Value> constexpr auto counted(const auto& part) {
    return grammar(start = four(four(four(part) >> "," >> four(part))).map([] { return Value; }));
}
constexpr auto of_a = counted<1>(lit("a"));
constexpr auto of_b = counted<2>(lit("b"));

/// Counts how many of its kind exist.
struct tracked {
    int* living;
    int value;

    constexpr tracked(int& count, int given) : living(&count), value(given) { ++*living; }
    constexpr tracked(const tracked& other) : tracked(*other.living, other.value) {}
    constexpr tracked& operator=(const tracked&) = default;
    constexpr ~tracked() { --*living; }
};

constexpr bool slots_own_their_values() {
    using slot = augur::detail::slot<tracked>;
    int living = 0;
    {
        slot first;
        first.put(living, 1);
        first.put(living, 2);
        slot second = first;
        if (living != 2 || second.get().value != 2) return false;
        first.put(living, 3);
        second = first;
        if (living != 2 || second.get().value != 3) return false;
        second = slot();
        if (living != 1) return false;
        second = std::move(first);
        if (living != 2 || second.get().value != 3) return false;
        second.clear();
        second.clear();
        if (living != 1) return false;
    }
    return living == 0;
}

struct two_lists {
    augur::detail::list<int> numbers;
    augur::detail::list<char> letters;

    using lists = augur::detail::members<&two_lists::numbers, &two_lists::letters>;
};

template <int Numbers, int Letters> struct guessing_phase {
    static constexpr int guess = Numbers;
    static constexpr int guess_for(const char* /*list*/) { return Letters; }
    static constexpr two_lists run() { return {augur::detail::list<int>(5, 7), augur::detail::list<char>(3, 'x')}; }
};

template <int Numbers, int Letters> constexpr bool keeps_both_lists() {
    const two_lists& kept = augur::detail::frozen<guessing_phase<Numbers, Letters>>;
    return kept.numbers.size == 5 && kept.numbers.at[4] == 7 && kept.letters.size == 3 && kept.letters.at[2] == 'x';
}

} // namespace

TEST_CASE("two large grammars in one file keep their own functions") {
    static_assert(augur::detail::syntax_of<of_a>.nodes.size > 150);
    std::string text_a;
    std::string text_b;
    for (int round = 0; round < 16; ++round) {
        text_a += "aaaa,aaaa";
        text_b += "bbbb,bbbb";
    }
    CHECK(augur::parse<of_a>(text_a).value() == 1);
    CHECK(augur::parse<of_b>(text_b).value() == 2);
    CHECK(augur::matches<of_a>(text_a));
    CHECK(!augur::matches<of_b>(text_a));
    CHECK_BOTH(augur::parse<of_a>("aaaa,ab").error().offset() == 6);

    CHECK(to_source(augur::make_tree<of_a>(text_a).tree()) == text_a);
    CHECK(!augur::make_tree<of_b>(text_a));
    CHECK(augur::parse_recovering<of_a>(text_a).value() == 1);
    CHECK(augur::parse_recovering<of_b>(text_b).value() == 2);
}

TEST_CASE("a slot destroys each value once") {
    CHECK_BOTH(slots_own_their_values());
    using moved_only = augur::result<std::unique_ptr<int>>;
    static_assert(!std::is_copy_constructible_v<moved_only> && !std::is_copy_assignable_v<moved_only>);
    static_assert(std::is_move_constructible_v<moved_only> && std::is_move_assignable_v<moved_only>);
}

TEST_CASE("a phase keeps its lists whichever guess is short") {
    CHECK_BOTH(keeps_both_lists<5, 3>());
    CHECK_BOTH(keeps_both_lists<4, 9>());
    CHECK_BOTH(keeps_both_lists<9, 0>());
}
