// Trees, recovery and streams on generated code give what the table machine gives alone.
#include "helpers/engines.hpp"
#include "helpers/mode_check.hpp"
#include "helpers/random_count.hpp"

#include <augur/abnf.hpp>

using namespace augur::dsl;
using namespace augur::test;

namespace {

/// Every rule is known at its start. Some may be empty, next to skipped text and at the edges of regions.
namespace early {

constexpr auto name = token<"name", "[a-z]+">;
constexpr rule<"file"> file;
constexpr rule<"item"> item;
constexpr rule<"flags"> flags;
constexpr rule<"padded"> padded;
constexpr rule<"quoted"> quoted;
constexpr rule<"rest"> rest;

// clang-format off
constexpr auto language = grammar(
    file   = flags >> *item,
    item   = "[" >> flags >> -(item % ",") >> "]" | name >> flags >> ";" | quoted | "=" >> name >> flags
           | keyword("do") >> *item >> keyword("end") | "/" | "<" >> lit("<").touching(),
    flags  = *lit("!"),
    quoted = no_skip("'" >> *(token<"text", "[^'$!]+"> | "$" >> padded) >> flags >> "'") >> rest,
    padded = with_skip(rest >> name >> flags, skip<"_+">) >> ".",
    rest   = -("+" >> rest),
    skip<"[ \n]+">, skip<R"(/\*([^*]|\*+[^*/])*\*+/)">);
// clang-format on

} // namespace early

/// Rules that are known late, lookahead, and a terminal that can follow only in one place.
namespace late {

constexpr auto name = token<"name", "[a-z]+">;
constexpr rule<"file"> file;
constexpr rule<"statement"> statement;
constexpr rule<"sum"> sum;
constexpr rule<"path"> path;
constexpr rule<"chain"> chain;
constexpr rule<"before"> before;
constexpr rule<"after"> after;
constexpr rule<"one"> one;
constexpr rule<"other"> other;

// clang-format off
constexpr auto language = grammar(
    file      = file >> statement | statement,
    statement = path >> "=" >> sum >> ";" | path >> "(" >> -sum >> ")" | "@" >> chain >> ";"
              | "?" >> lookahead<3>(one >> "," >> ":" | other >> "," >> "!")
              | keyword("save") >> path >> token<"file", "[a-z./]+"> >> ";" | "{" >> -file >> "}"
              | "*" >> ("*" >> statement | "#") | "&" >> statement,
    sum       = operator_table(path | "(" >> sum >> ")", infix_nonassociative("<"), infix_left("+"), infix_right("^"),
                               prefix_operators("-")),
    path      = name >> *("." >> name),
    chain     = before >> after >> chain >> "~" | "1",
    before    = after >> after,
    after     = eps,
    one       = lit("1") | "2",
    other     = lit("1") | "3",
    skip<" +">, max_depth<60>);
// clang-format on

} // namespace late

constexpr char in_abnf[] = R"abnf(
list  = *(item ws)
item  = "ab" "c" / "a" "bd" / "(" ws list ")" / 1*DIGIT "."
ws    = *" "
)abnf";
constexpr auto characters = augur::abnf<in_abnf>();

template <const auto& G, class... State>
input_counts check_grammar(const std::vector<std::string_view>& pieces, State&... state) {
    auto handle = augur::detail::hold_state<G, sizeof...(State) == 1>(state...);
    const input_counts counts = check_long_inputs(modes_of<G>(handle, state...), pieces, random_count(4));
    CHECK(counts.valid > 0);
    CHECK(counts.invalid > 0);
    return counts;
}

/// Counts the tokens that generated functions tell recovery's listener of.
struct spy {
    using job = augur::detail::stretch<augur::detail::parse_listener>;

    static inline const auto code = augur::detail::recovery_code_of<early::language>();
    static inline std::size_t tokens = 0;

    static void run(job& given) {
        code.functions[given.call.nonterminal](given);
        if (given.observer != nullptr) tokens += given.tokens;
    }
};

} // namespace

TEST_CASE("a grammar whose rules are known early") {
    static_assert(augur::detail::tree_listener<early::language>::is_top_down);
    const std::string comment = "/* " + times("long ", 12);
    CHECK(check_grammar<early::language>({"[",    "]",    "]", ",",   "a;",      "b ! ;", "=c ",         "!",
                                          " ",    "\n",   "'", "'x'", "$_d_!_.", "$+e.",  "+",           "do ",
                                          "end ", "end ", "/", "<<",  comment,   "*/",    "\xEF\xBB\xBF"})
              .longest > 400);
}

TEST_CASE("a grammar whose rules are known late") {
    static_assert(!augur::detail::tree_listener<late::language>::is_top_down);
    std::vector<std::string_view> pieces{"a",  "b ", ".c",   "=",     "=d;", "(",  ")", ")", ";", "<", "+", "^", "-",
                                         "@1", "~",  "?1,:", "?1 ,!", "?3",  ",!", "*", "#", "&", "{", "}", "}", " "};
    pieces.insert(pieces.end(), {"save e f./;", "a = b + c ^ -d;", "f.g(h < (i))", " + j.k", "~~~;"});
    CHECK(check_grammar<late::language>(pieces).longest > 200);
}

TEST_CASE("a character grammar") {
    CHECK(check_grammar<characters>({"abc", "abd", "(", ")", ")", "12.", "3", " ", "  "}).longest > 300);
}

TEST_CASE("custom tokens, backtracking, indentation and predicates") {
    using namespace engines;
    check_grammar<operators::language>(
        {"1", "2.5", "ab", "let x=", "?", ":", "<", "+", "-", "(", ")", ")", ";", "3;", "'x$[_a]'", " ", "{{}}", "{"});
    check_grammar<guards::language>({"[", "]", "]", "n", "=n;", "!", "<x a b>", "<z a c>", "(1-+)", "(p:q)", "(p,q)",
                                     "if ", "else ", "/", "*", " "});
    outline::names names;
    check_grammar<outline::language>({"a:\n", "a:\n k!\n", "k!\n", " k!\n", ".", " ", "\n", "# c\n", "[a", "]"}, names);
}

TEST_CASE("long lists and deep nesting are handed to the machine and back") {
    augur::detail::state_handle none;
    const generated_modes modes = modes_of<early::language>(none);
    CHECK(check_against_machine(modes, "''" + times("+", 3000)));
    CHECK(check_against_machine(modes, times("[a;,", 200) + "a;" + times(",b;]", 200)));
    CHECK(!check_against_machine(modes, times("[a;,", 200) + "a;" + times(",b;]", 150)));
    CHECK(!check_against_machine(modes, times("[", 1025) + times("]", 1025)));
    CHECK(check_against_machine(modes, times("a;", 200) + "/*" + times(" b;", 200) + "*/"));
    CHECK(!check_against_machine(modes, times("a;", 200) + times("b", 400) + "'"));
}

TEST_CASE("right recursion of any length stays on generated code") {
    augur::detail::state_handle none;
    augur::detail::tree_records spare;
    const std::string early_list = "''" + times("+ ", 3000);
    CHECK(augur::detail::generate_tree<early::language>(early_list, none, spare).has_value());
    const std::string late_list = times("& ** ", 3000) + "{}";
    CHECK(augur::detail::generate_tree<late::language>(late_list, none, spare).has_value());
    CHECK(check_against_machine(modes_of<late::language>(none), times("& ** ", 100) + "{}"));
}

TEST_CASE("recovery returns to generated code after each error") {
    const augur::detail::parse_tables& tables = augur::detail::tables_of<early::language>();
    std::vector<augur::detail::stretch_code<augur::detail::parse_listener>::function> watched;
    for (int index = 0; index < tables.grammar.nonterminals.size; ++index)
        watched.push_back(spy::code.functions[index] == nullptr ? nullptr : &spy::run);
    const std::string text = times(times("[a;,b;]", 100) + ",", 5);
    augur::detail::state_handle none;
    const auto made = augur::detail::recover_tree(tables, augur::detail::text_input(tables, text, none).source(), {},
                                                  {watched.data(), spy::code.reach, spy::code.overshoot});
    CHECK(made.errors().size() == 5);
    CHECK(spy::tokens > 5 * 600);
}

TEST_CASE("a tree is built in the storage of an earlier one") {
    const std::string first = times("[a;, b;] ", 100);
    augur::parse_tree tree = augur::make_tree<early::language>(first).tree();
    const augur::parse_tree copy = tree;
    const augur::parse_node root = tree.root();
    const std::string second = times("[c;, d;] ", 100);
    tree = augur::make_tree<early::language>(second, std::move(tree)).tree();
    CHECK(to_source(tree) == second);
    CHECK(to_source(copy) == first);

    tree = augur::make_tree<early::language>(first, std::move(tree)).tree();
    CHECK(tree.root() == root);
    tree = augur::recover<early::language>(times("[e;] ", 9) + "]", {}, std::move(tree)).tree();
    CHECK(to_source(tree) == times("[e;] ", 9) + "]");
    // The new text may lie in the one that the old tree keeps alive.
    const std::string_view kept = tree.root().text().substr(0, 5);
    const augur::parse_tree last = augur::make_tree<early::language>(kept, std::move(tree)).tree();
    CHECK(to_source(last) == "[e;] ");
}
