// Several grammars whose errors leave this library, and so must be complete however it is optimised.
#include "parsers.hpp"

#include <augur/augur.hpp>

namespace {

using namespace augur::dsl;

constexpr auto number = token<"number", "[0-9]+">.map(as<unsigned>);
constexpr rule<"sum", unsigned> sum;
constexpr rule<"term", unsigned> term;
constexpr rule<"list"> list;

constexpr auto add = [](unsigned left, unsigned right) { return left + right; };

// clang-format off
constexpr auto sums = grammar(
    sum  = (sum >> "+" >> term).map(add) | term,
    term = number | "(" >> sum >> ")",
    skip<"[ \r\n]+">, max_depth<40>);
// clang-format on
constexpr auto lists = grammar(list = "(" >> *(list | token<"string", "'[^']*'">.map([](auto) {})) >> ")", skip<" +">);

static_assert(augur::detail::result_made_in_caller<sums> && augur::detail::result_made_in_caller<lists>);

template <const auto& G>
constexpr bool is_placed_without_replay =
    augur::detail::fails_where_it_stops(augur::detail::parser_grammar<G>, augur::detail::automata_of<G>);
static_assert(is_placed_without_replay<sums> && !is_placed_without_replay<lists>);

template <const auto& G> both_errors errors_of(std::string_view text) {
    both_errors found;
    if (const auto parsed = augur::parse<G>(text); !parsed) found.parsed = parsed.error();

    const char* const end = text.data() + text.size();
    augur::detail::state_handle state;
    augur::detail::context<G> shared(text.data(), state);
    augur::detail::slot<typename augur::detail::start_value<G>::type> value;
    const auto reached = augur::detail::run_parser<G, false>(shared, text.data(), end, value);
    if (!reached.matched) found.replayed = augur::detail::explain_failure<G>(shared, reached.at, end, false);
    return found;
}

constexpr augur::parse_error constant = augur::parse<sums>("1 + x").error();
const augur::parse_error early = error_in_reused_buffer();

} // namespace

both_errors errors_of_sum(std::string_view text) { return errors_of<sums>(text); }
both_errors errors_of_list(std::string_view text) { return errors_of<lists>(text); }
augur::source_position position_in_sum(std::string_view text) { return augur::parse<sums>(text).error().position(); }

augur::parse_error error_in_sum(std::string_view text) {
    const auto deduced = &augur::parse<sums>;
    augur::result<unsigned> (*const typed)(std::string_view) = augur::parse<sums>;
    return (deduced == typed ? deduced(text) : augur::parse<sums>({"+", 1})).error();
}

augur::parse_error error_in_reused_buffer() {
    char text[] = "1 + y";
    const auto first = augur::parse<sums>(text);
    text[4] = 'x';
    const auto second = augur::parse<sums>(text);
    text[4] = 'z';
    return first.error().found() == "y" ? second.error() : first.error();
}

const augur::parse_error& constant_error() { return constant; }
const augur::parse_error& early_error() { return early; }
