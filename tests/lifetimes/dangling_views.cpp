// A grammar that would make a view of a value that the library then destroys is invalid.
#include "helpers/catch.hpp"

#include <augur/augur.hpp>

#include <any>
#include <array>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <variant>
#include <vector>

namespace {

using namespace augur::dsl;
using std::string;
using view = std::string_view;

constexpr auto word = token<"word", "[a-z]+">;
constexpr auto owned = word.map(construct<string>);

template <class T, const auto& Body> constexpr auto rule_of = grammar(rule<"r", T>() = Body, skip<" +">);
template <class T, const auto& Body> constexpr bool valid = augur::is_valid<rule_of<T, Body>>;

template <class T> struct holder {
    T content;
};
template <class T> struct entry {
    string key;
    T content;
};

/// Whether `T` takes a string in the ways that `Values` offer, as a rule's type or as an item.
template <class T, class... Values> constexpr bool takes = augur::detail::safely_initialises<T, Values...>;

/// `Shape` takes an owner where it holds one, and a view where it holds a view, but makes no view of an owner.
template <template <class> class Shape, class... Before> constexpr bool is_guarded() {
    return takes<Shape<string>, Before..., string> && takes<Shape<view>, Before..., view> &&
           augur::detail::initialises<Shape<view>, Before..., string> && !takes<Shape<view>, Before..., string>;
}

template <class T> using or_number = std::variant<int, T>;
template <class T> using optional_member = holder<std::optional<T>>;
template <class T> using variant_member = entry<or_number<T>>;
template <class T> using nested = holder<holder<T>>;
template <class T> using second = std::pair<int, T>;
template <class T> using listed = std::vector<T>;

/// It may well copy the text, so it is trusted.
struct symbol {
    string name;

    explicit symbol(view text) : name(text) {}
};

TEST_CASE("no view is made of an owner, however deep it lies") {
    STATIC_REQUIRE((is_guarded<std::type_identity_t>() && is_guarded<std::optional>() && is_guarded<or_number>()));
    STATIC_REQUIRE((is_guarded<holder>() && is_guarded<nested>() && is_guarded<optional_member>()));
    STATIC_REQUIRE((is_guarded<entry, view>() && is_guarded<entry, string>() && is_guarded<variant_member, view>()));
    STATIC_REQUIRE((is_guarded<second, int>() && is_guarded<listed>()));
    STATIC_REQUIRE(!takes<std::optional<view>, std::optional<string>>);
    STATIC_REQUIRE(!takes<holder<std::optional<view>>, std::optional<string>>);
    STATIC_REQUIRE(!takes<std::optional<std::tuple<int, view>>, std::optional<std::tuple<int, string>>>);
    STATIC_REQUIRE(!takes<std::span<const int>, std::vector<int>>);
    STATIC_REQUIRE(!takes<holder<std::span<const int>>, std::array<int, 2>>);
}

TEST_CASE("types that end up owning the value are not suspected") {
    STATIC_REQUIRE((takes<std::variant<view, string>, string> && takes<holder<std::variant<view, string>>, string>));
    STATIC_REQUIRE((takes<symbol, string> && takes<std::any, string> && takes<holder<std::any>, string>));
    STATIC_REQUIRE(takes<std::span<const int>, std::span<int>>);
}

template <class Container> constexpr auto into = (*owned).into<Container>();
template <class Container> constexpr auto pairs_into = (*(owned >> word)).into<Container>();
template <class T> constexpr auto constructed = owned.map(construct<T>);
constexpr auto joined = [](view total, view next) { return string(total) += next; };
constexpr auto into_view = (*word).fold(view(), joined);
constexpr auto into_string = (*word).fold([] { return string(); }, joined);
constexpr auto either = "=" >> owned | word;
constexpr auto measured = owned.map([](view text) { return text.size(); });

TEST_CASE("rules, containers, folds and `construct` are all checked") {
    STATIC_REQUIRE((!valid<view, owned> && !valid<view, either> && valid<string, either>));
    STATIC_REQUIRE((!valid<view, constructed<view>> && valid<symbol, constructed<symbol>>));
    STATIC_REQUIRE((!valid<std::vector<view>, into<std::vector<view>>> && valid<string, into<string>>));
    STATIC_REQUIRE(!valid<std::set<view>, into<std::set<view>>>);
    STATIC_REQUIRE(!valid<std::map<view, view>, pairs_into<std::map<view, view>>>);
    STATIC_REQUIRE(valid<std::map<string, view>, pairs_into<std::map<string, view>>>);
    STATIC_REQUIRE((!valid<view, into_view> && valid<string, into_string>));
    STATIC_REQUIRE(valid<std::size_t, measured>); // a parameter may be a view: the value outlives the call
}

} // namespace
