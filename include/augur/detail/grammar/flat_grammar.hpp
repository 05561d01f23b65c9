// A grammar as flat, untyped productions. Every algorithm and both engines work on this form.
#pragma once

#include <augur/detail/grammar/atom.hpp>
#include <augur/detail/grammar/case_folding.hpp>
#include <augur/detail/grammar/fault.hpp>
#include <augur/detail/support/byte_set.hpp>
#include <augur/detail/support/freeze.hpp>
#include <augur/detail/support/list.hpp>

#include <cstdint>
#include <string_view>

namespace augur::detail {

inline constexpr std::string_view end_of_input_name = "end of input";

inline constexpr int max_terminals = 1024;
/// Words in a set that has room for the terminals of any grammar.
inline constexpr int max_set_words = max_terminals / 64;
/// Expressions in one grammar. The compilers' default step limits allow no more.
inline constexpr int max_nodes = 8000;

inline constexpr int end_terminal = 0;
inline constexpr int root_nonterminal = 0;
inline constexpr int no_skipping = 0;
// The operator levels that a call may take lie between a floor and a ceiling.
inline constexpr int same_floor = -1;
inline constexpr int lowest_floor = 0;
inline constexpr int no_ceiling = 0x7FFF;

struct index_range {
    int begin = 0;
    int end = 0;
};

struct terminal : atom {
    int node = absent; // its first use
    int values = 0;
    int pattern = absent; // its place in `patterns`
    bool bounded = false; // ends in an ASCII word character and wants a boundary; `lexeme::bounded` has the last word
    bool synchronizes = false;
    bool wants_boundary = false; // if it ends in a word character, whatever those turn out to be
    bool declares_words = false; // the pattern of `word_characters`, which no production uses
    bool folds_case = false;     // it ignores case, and may have spellings past ASCII
    case_folder fold = nullptr;  // if so
};

/// A rule as the user wrote it.
struct rule_facts {
    std::string_view name;
    std::string_view label;
    int line = 0;
    int node = absent;        // its definition
    int nonterminal = absent; // the first of its nonterminals: it has one for each skip mode that it is used in
    bool has_fallback = false;
    bool has_table = false; // of operators
};

/// Markers match nothing. They are postfix operators on two stacks: one of values, and one of extents, where each
/// terminal and each finished part of a rule has one entry. Rewrites carry them along like terminals, which is what
/// keeps values, the order of actions and the shape of trees as the grammar was written.
enum class marker_kind : unsigned char {
    // These merge the top `width` extents into one.
    finish, // ends a production of rule `value`; `node` is the alternative
    join,   // ends an alternative of a nested choice; if it computes, it converts like `finish`
    some,   // `node` is the optional
    none,
    start, // an empty repetition; `node` is the repetition
    first, // a repetition of one item
    append,

    // These leave the extents alone.
    action,
    discard,
    skip,      // skips in mode `value`
    ceiling,   // the next operator may be of level `value` at most
    backtrack, // the next symbol may be tried before its production is chosen
    fence,     // the next symbol is nonterminal `value`, which no rewrite may replace by its productions
    tuck,      // swaps the top two extents: an empty one belongs before a left-recursive one
};

struct marker {
    marker_kind kind = marker_kind::join;
    bool computes = false; // does more to the values than forget them
    int node = absent;
    int value = 0;
    int pops = 0;
    int pushes = 0;
    int width = 0;
    int reach = 0; // the extents that an action's span covers

    /// Whether it ends an alternative. Its `node` is then that alternative, and not an operator above its values.
    [[nodiscard]] constexpr bool ends_alternative() const {
        return kind == marker_kind::finish || kind == marker_kind::join;
    }

    /// Whether it merges the top `width` extents into one.
    [[nodiscard]] constexpr bool merges() const {
        using enum marker_kind;
        return kind == finish || kind == join || kind == some || kind == none || kind == start || kind == first ||
               kind == append;
    }

    /// Whether it changes what the parser reads or accepts, so that even a recogniser has to heed it.
    [[nodiscard]] constexpr bool steers_parser() const {
        return kind == marker_kind::skip || kind == marker_kind::ceiling;
    }
};

enum class symbol_kind : unsigned char { terminal, nonterminal, marker };

struct symbol {
    symbol_kind kind = symbol_kind::marker;
    int index = 0;
    /// For a terminal, the mode in which to skip after it. For a nonterminal, the lowest operator level that it may
    /// take, or `same_floor`.
    int argument = 0;
};

struct production {
    int owner = 0; // `absent` once a rewrite has replaced the production
    int begin = 0;
    int end = 0;
    int origin = absent; // the node of the alternative as written, or `absent` for an empty one that was not written
    int level = 0;       // of an operator; it applies only between the floor and the ceiling
    int guard = absent;  // in an ordered nonterminal: one that must match here, without consuming
    bool greedy = false;
};

enum class nonterminal_kind : unsigned char {
    root, // skip, the start rule, the end of input
    rule,
    undefined,
    // Parts of a rule.
    group,
    option,
    loop,
    operators,
    predicate, // it has one empty production, and matches only if that one's guard does, or only if it does not
    // Made by rewrites.
    tail,      // what may follow a left corner
    remainder, // what follows a common prefix
    ordered,   // takes the first production whose guard matches
    probe,     // a guard that looks several tokens ahead
};

/// Whether it goes on with a rule after that rule's first symbols, so that what it ends began before it.
constexpr bool continues_rule(nonterminal_kind kind) {
    return kind == nonterminal_kind::operators || kind == nonterminal_kind::tail || kind == nonterminal_kind::remainder;
}

/// Whether `insert_guards` made it. Its productions may overlap.
constexpr bool serves_guards(nonterminal_kind kind) {
    return kind == nonterminal_kind::ordered || kind == nonterminal_kind::probe;
}

/// The bounds on the work that one decision may cause.
enum class rewrite_limit : unsigned char {
    none,
    nested_substitutions,
    nested_remainders,
    substituted_symbols,
    lookahead_steps,
    automaton_steps
};

struct nonterminal {
    nonterminal_kind kind = nonterminal_kind::group;
    int rule = absent; // the rule that it is, or is part of
    int node = absent;
    int mode = no_skipping;
    int values = 0;  // how many values it leaves on the stack, net
    int extents = 0; // likewise
    int lookahead = 1;
    int begin = 0; // its productions
    int end = 0;
    bool capped = false;         // operators: some level is non-associative
    bool delays_markers = false; // its lookahead comes from factoring, not from the user
    index_range rivals = {};     // probe: symbols of the terminals that it sees and fails on
    int item_size = 0;           // loop after a first item: how many symbols that item has
    int start_marker = absent;   // and a marker that starts it empty instead
    /// Two productions that factoring could not tell apart.
    struct rivalry {
        int one = absent;
        int other = absent;

        [[nodiscard]] constexpr bool is_between_two() const { return one != other; }
        /// The same production twice: the cause lies in a nonterminal that it uses.
        [[nodiscard]] constexpr bool is_echo() const { return one != absent && one == other; }
    };
    rivalry stuck = {};
    rewrite_limit limit_met = rewrite_limit::none; // what made a rewrite leave its conflict
    bool needs_context = false;                    // automatic lookahead failed, and might not for each use by itself
    bool rereads = false;    // its lookahead can pass later turns of the same decision, which takes quadratic time
    int tokens_seen = 1;     // how far its guards look at most, or `lookahead_reach::unbounded`
    bool is_gate = false;    // probe: it matches nothing, and only if its follower tests pass
    bool is_negated = false; // predicate: its guard must fail
    bool holds_size = false; // it starts with an integer that gives a size, which is forgotten when it ends
    bool is_sized = false;   // loop: that size decides, and not the next token
};

// A follower is a short string of terminals, of which the parser keeps track whether it can really come after the
// nonterminal in progress. One of a single terminal has that terminal's number, and longer ones come after those.

struct long_follower {
    int terminal = 0;
    int rest = 0; // a follower

    friend constexpr bool operator==(const long_follower&, const long_follower&) = default;
};

/// A decision sees `terminal` only if the follower of one of its tests can come. A gate's tests have no terminal.
struct follower_test {
    int owner = 0;
    int terminal = absent;
    int follower = 0;
};

struct grammar_options {
    int max_depth = 1024;
    int max_stack_kib = 4096;
    bool raw_bytes = false;
    bool strict = false;
    bool word_boundaries = true;
    bool warnings = true;
    bool auto_lookahead = false;
    bool characters = false;
    int max_chain = 0;            // zero for no limit
    bool depth_is_fitted = false; // `max_depth` has been lowered to the KiB of stack that the thread has left
};

/// Which features a grammar uses, so that the others cost nothing.
struct grammar_features {
    bool actions = false;
    bool spans = false;     // an action wants its span
    bool positions = false; // an action over more than one token needs to know where it began
    bool predicates = false;
    bool changes_state = false; // an action asks for the state, which predicates only read
    bool indentation = false;
    bool operators = false;
    bool custom_tokens = false;
    bool over_skip = false;
    bool preferred = false;
    bool touching = false;
    bool skip_actions = false;
    bool declares_words = false;
    bool folds_case = false;
    bool backtracks = false;
    bool looks_on = false;       // `followed_by` or `not_followed_by`
    bool sizes = false;          // an integer gives the size of a field or a repetition
    bool guards = false;         // some decision backtracks or looks further ahead
    int state_node = absent;     // an action or predicate that uses the caller's state
    int element_node = absent;   // an input_token
    int something_else = absent; // the terminal that errors name when `not_followed_by` fails
    int lowest_code = 0;         // of the input_tokens
};

struct flat_grammar {
    list<terminal> terminals;
    list<rule_facts> rules;
    list<nonterminal> nonterminals;
    list<production> productions;
    list<symbol> symbols;
    list<marker> markers;
    list<index_range> modes; // ranges of `skipped`
    list<int> skipped;       // terminals
    list<int> skip_actions;  // beside `skipped`: the node of the action on each match, or `absent`
    list<int> patterns;      // the terminals that have one

    list<long_follower> long_followers;
    list<follower_test> follower_tests; // of the probes
    int start_rule = absent;
    int default_mode = no_skipping;
    grammar_options options;
    grammar_features features;
    case_folding folding; // empty unless a terminal folds case
    fault mistake;        // the first that lowering or rewriting met
    /// A rewrite that has used up one round's allowance goes on at this nonterminal. It is zero between rewrites.
    int resume_at = 0;

    using lists = members<&flat_grammar::terminals, &flat_grammar::rules, &flat_grammar::nonterminals,
                          &flat_grammar::productions, &flat_grammar::symbols, &flat_grammar::markers,
                          &flat_grammar::modes, &flat_grammar::skipped, &flat_grammar::skip_actions,
                          &flat_grammar::patterns, &flat_grammar::long_followers, &flat_grammar::follower_tests>;

    /// How many values a symbol leaves on the stack, net.
    [[nodiscard]] constexpr int values_of(const symbol& item) const {
        if (item.kind == symbol_kind::marker) return markers.at[item.index].pushes - markers.at[item.index].pops;
        return item.kind == symbol_kind::terminal ? terminals.at[item.index].values
                                                  : nonterminals.at[item.index].values;
    }

    /// How many extents a symbol leaves on the stack, net.
    [[nodiscard]] constexpr int extents_of(const symbol& item) const {
        if (item.kind == symbol_kind::marker)
            return markers.at[item.index].merges() ? 1 - markers.at[item.index].width : 0;
        return item.kind == symbol_kind::terminal ? 1 : nonterminals.at[item.index].extents;
    }

    /// Takes a nonterminal's productions out of the grammar. Their symbols stay where they are.
    constexpr void retire_productions(int owner) {
        productions.own();
        nonterminals.own();
        nonterminal& emptied = nonterminals.at[owner];
        for (int index = emptied.begin; index != emptied.end; ++index) productions.at[index].owner = absent;
        emptied.end = emptied.begin;
    }

    /// Gives `owner` the productions from `first` to the last.
    constexpr void adopt_productions(int owner, int first) {
        nonterminals.at[owner].begin = first;
        nonterminals.at[owner].end = productions.size;
    }

    constexpr void give_productions(int owner, const list<production>& given) {
        const int first = productions.size;
        productions.append(given.at, given.size);
        for (int index = first; index < productions.size; ++index) productions.at[index].owner = owner;
        adopt_productions(owner, first);
    }

    /// Words in a set of terminals.
    [[nodiscard]] constexpr int set_words() const { return (terminals.size + 63) / 64; }

    [[nodiscard]] constexpr int first_long_follower() const { return 64 * set_words(); }
};

constexpr bool is_word_byte(char byte) { return word_bytes.contains(static_cast<unsigned char>(byte)); }

} // namespace augur::detail
