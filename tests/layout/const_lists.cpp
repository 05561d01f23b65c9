// Compiles the library with lists whose `const` reaches their elements, so that a write through one is an error.
#include <augur/ebnf.hpp>
#include <augur/generate.hpp>
#include <augur/load.hpp>
#include <augur/message.hpp>
#include <augur/recover.hpp>
#include <augur/report.hpp>
#include <augur/stream.hpp>

namespace {

template <class List>
concept can_be_written = requires(List& items) { items.at[0] = 1; } || requires(List& items) { items.back() = 1; };

static_assert(can_be_written<augur::detail::list<int>>);
static_assert(!can_be_written<const augur::detail::list<int>>);

using namespace augur::dsl;

constexpr rule<"sum", int> sum;
constexpr auto number = token<"number", "[0-9]+">.map(as<int>);
constexpr auto sums = grammar(sum = (sum >> "+" >> number).map(std::plus{}) | number);

} // namespace

int main() {
    return augur::parse<sums>("1+2").value() == 3 && augur::parse_recovering<sums>("1+2").value() == 3 ? 0 : 1;
}
