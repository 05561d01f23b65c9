// Slips in C++, all in one file to spare compiler runs. With -DBROKEN, each `// error:` comment must match one error.
// Without it, this is their twin, which compiles.
#include <augur/augur.hpp>
#include <augur/load.hpp>

#include <deque>
#include <functional>
#include <istream>
#include <string>
#include <string_view>
#include <tuple>

#ifdef BROKEN
#define SLIP(wrong, right) wrong
#else
#define SLIP(wrong, right) right
#endif

using namespace augur::dsl;

namespace {

constexpr auto name = token<"name", "[a-z]+">;
constexpr rule<"plain"> plain;
constexpr rule<"other"> other;
constexpr rule<"length", std::size_t> length;
constexpr auto size_of = [](std::string_view text) { return text.size(); };

constexpr auto operands =
    grammar(plain = name >> SLIP(*"1", *lit("1"))          // error: write *lit("x") to repeat a literal
                    >> SLIP(+"2", +lit("2"))               // error: write +lit("x") to repeat a literal
                    >> SLIP(('3' | '4'), (lit('3') | '4')) // error: C++ does arithmetic on 'a' | 'b'
                    >> SLIP(raw_bytes, other),             // error: not an expression
            other = SLIP(L"5", "5"),                       // error: a literal without a prefix
            skip_token(SLIP(lit(" ") >> " ", lit(" "))));  // error: skip_token takes one token
static_assert(augur::matches<operands>("a 1 2 3 5"));

constexpr auto constant = lit("x").map(SLIP(5U, [] { return 5U; }));         // error: An action must be a function
constexpr auto stray = grammar(length = constant, SLIP(name, other = name)); // error: argument_number<2>
static_assert(augur::parse<stray>("x").value() == 5);

SLIP(, constexpr) auto variable = grammar(length = name.map(size_of));
static_assert(augur::parse<variable>("abc").value() == 3); // error: declare it constexpr

#ifdef BROKEN
const std::function<std::size_t(std::string_view)> measure = size_of;
#else
constexpr auto measure = size_of;
#endif
constexpr auto erased = grammar(length = name.map(measure)); // error: or be a std::function. Fix: write with_state
static_assert(augur::parse<erased>("abc").value() == 3);

struct later SLIP(, { std::string_view text; });
constexpr auto early = grammar(plain = rule<"later", later>(), rule<"later", later>() = name);
static_assert(augur::check<early>()); // error: The type of a rule is incomplete

constexpr auto generic = name.map([](auto text) { return text.SLIP(extent, size)(); }); // error: extent
constexpr auto nested = grammar(plain = -("(" >> *("," >> -("[" >> +(generic >> ";") >> "]")) >> ")"));
static_assert(augur::matches<nested>("(,[a;])"));

constexpr auto adding = [](auto... values) {
    static_cast<void>(SLIP(undeclared, std::tie)(values...)); // error: undeclared
    return 1;
};
constexpr auto folded = grammar(rule<"count", int>() = (name % ",").fold(0, adding));
static_assert(augur::check<folded>());

// Parameters that do not suit are a mistake in the grammar, which is still reported.
constexpr auto unsuitable = grammar(plain = (name >> SLIP(eps, "=" >> name)).map([](auto, auto) {}));
static_assert(augur::check<unsuitable>()); // error: an action cannot take its values

constexpr auto sound = grammar(plain = name);

} // namespace

bool slip_inputs(const std::wstring& wide, std::istream& stream, const std::deque<char>& pieces) {
    return augur::matches<sound>(SLIP(wide, augur::utf8_from_wide(wide))) &&       // error: augur::utf8_from_wide(text)
           augur::matches<sound>(SLIP(stream, augur::load_stream(stream).text)) && // error: augur::load_stream(
           augur::matches<sound>(SLIP(pieces, std::string(pieces.begin(), pieces.end()))); // error: in one piece
}

bool slip_capture() {
    int count = 0;
#ifdef BROKEN
    static constexpr auto counting = grammar(plain = eps.map([&count] { ++count; })); // may first be refused
    return bool(augur::parse<counting>("")); // error: cannot capture a local variable by reference
#else
    static constexpr auto counting = grammar(plain = eps.map(with_state<int>([](int& total) { ++total; })));
    return bool(augur::parse<counting>("", count));
#endif
}
