// What the generated functions carry: a few registers, and a context that only slow paths touch.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/descent/sighted_word.hpp>
#include <augur/detail/descent/stack_gauge.hpp>
#include <augur/detail/lexer/indentation.hpp>
#include <augur/detail/lexer/scan/interpret.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/detail/support/trial_memo.hpp>
#include <augur/rejection.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

namespace augur::detail {

/// Why a parse stopped for good. After a plain mismatch, a guard may still try something else.
enum class halt_reason : unsigned char {
    none,
    too_deep,         // max_depth
    over_stack_limit, // max_stack_kib
    out_of_stack,     // the thread's own
    chain_too_long,   // max_chain
    rejected,
};

struct run_status {
    halt_reason halt = halt_reason::none;
    int unchecked_levels = 0; // of nesting
    stack_gauge stack = {};
    std::optional<rejection> why = std::nullopt;
};

/// Decides how many levels of nesting need no check.
AUGUR_INLINE constexpr void start_nesting(run_status& status, int max_depth) {
    int fitting = most_unchecked_levels;
    if (!std::is_constant_evaluated()) fitting = status.stack.start();
    status.unchecked_levels = fitting < max_depth ? fitting : max_depth;
}

/// The check at each level after those. `unchecked_left` has gone on counting down below zero.
AUGUR_NOINLINE constexpr bool can_go_deeper(run_status& status, int unchecked_left, int max_depth, int max_stack_kib) {
    const int level = status.unchecked_levels - unchecked_left;
    if (level > max_depth) {
        status.halt = halt_reason::too_deep;
    } else if (!std::is_constant_evaluated()) {
        const std::uintptr_t here = stack_position();
        if (!status.stack.thread_has_room(here))
            status.halt = halt_reason::out_of_stack;
        else if (level > most_unchecked_levels && !status.stack.is_within(here, max_stack_kib))
            status.halt = halt_reason::over_stack_limit;
    }
    return status.halt == halt_reason::none;
}

template <class List> struct only_type;
template <class T> struct only_type<type_list<T>> {
    using type = T;
};
template <> struct only_type<type_list<>> {
    using type = void;
};

/// The type that a node of one value or none yields.
template <const auto& G, int Node> using value_at = typename only_type<values_at<G, Node>>::type;

/// What the input is a sequence of: characters, or the type of the grammar's `input_token`s.
template <const auto& G, int Node = written_grammar<G>.features.element_node> struct input_of {
    using unit = value_at<G, Node>;
};
template <const auto& G> struct input_of<G, absent> {
    using unit = char;
};

template <const auto& G> using cursor = const typename input_of<G>::unit*;

/// Clang folds at most 256 operands, so longer ranges are split first.
inline constexpr int widest_fold = 128;

template <int Count> using indices = std::make_integer_sequence<int, Count>;

/// Stands in for a member that a grammar does not need.
struct unused {};
template <class T, int Size> using array_of = T[static_cast<unsigned>(Size > 0 ? Size : 1)];
template <bool Needed, class T> using needed_if = std::conditional_t<Needed, T, unused>;

/// The farthest offset at which a terminal was looked for, and all that were looked for there.
template <int Words> struct expectations {
    std::size_t offset = 0;
    word terminals[unsigned{Words}]{};

    /// Returns whether `at` is the farthest.
    constexpr bool reach(std::size_t at) {
        if (at > offset) *this = {at};
        return at == offset;
    }
};

template <int Words> struct follower_set {
    array_of<word, Words> words{};
};

/// What the integer of the innermost field or repetition said.
struct given_size {
    std::uint64_t left = 0; // bytes or items
    bool in_guard = false;  // where a field that is too long is a plain mismatch
};

/// One for each parse, shared by all of its functions.
template <const auto& G> struct context : run_status {
    static constexpr grammar_features features = parser_grammar<G>.features;
    static constexpr int memories = lexicon_of<G>.memories;
    static constexpr int follower_words = followers_of<G>.words;
    static constexpr bool limits_chains = written_grammar<G>.options.max_chain > 0;

    cursor<G> begin;
    cursor<G> stop;      // where the parse halted, or the farthest that a guard came
    cursor<G> token_end; // kept only for spans
    state_handle* state;
    needed_if<(memories > 0), array_of<scan_memory, memories>> memory;
    needed_if<features.indentation, heapless_indentation_state> layout;
    needed_if<features.backtracks, roomy_trial_memo> trials;
    needed_if<(follower_words > 0), follower_set<follower_words>> followers;
    // An error is explained by replaying the input, but a predicate may answer differently the second time.
    needed_if<features.predicates, expectations<written_grammar<G>.set_words()>> expected;
    needed_if<limits_chains, int> returned_height; // of the value of the rule that ended last; see chain.hpp
    needed_if<features.sizes, given_size> size;
    needed_if<word_index_of<G>.is_used(), sighted_words_of<G>> sighted;
    // For a stream, which holds a part of its input.
    needed_if<features.spans || features.skip_actions, std::size_t> origin{}; // the offset of `begin`
    needed_if<features.guards, std::size_t> guard_reach{}; // the farthest that any guard came, counted from `begin`

    // NOLINTNEXTLINE(*-member-init): the optional members set themselves up as cheaply as they can
    constexpr context(cursor<G> input, state_handle& caller)
        : begin(input), stop(input), token_end(input), state(&caller) {
        if (std::is_constant_evaluated()) clear_unused();
    }

private:
    constexpr void clear_unused() {
        if constexpr (memories == 0) memory = {};
        if constexpr (!features.indentation) layout = {};
        if constexpr (!features.backtracks) trials = {};
        if constexpr (follower_words == 0) followers = {};
        if constexpr (!features.predicates) expected = {};
        returned_height = {};
        if constexpr (!features.sizes) size = {};
        if constexpr (!word_index_of<G>.is_used()) sighted = {};
    }
};

/// Operators of these levels may be taken.
struct level_range {
    short floor = 0;
    short ceiling = no_ceiling;
};

/// Each function that is not inlined has a copy of its own, whose address never escapes. A cursor in the context
/// would be reloaded after every store, since a `char` may alias it.
template <const auto& G> struct registers {
    cursor<G> at;
    cursor<G> end;
    context<G>* shared;
    int unchecked_left; // levels of nesting before `can_go_deeper` must be asked
    level_range levels;
};

/// What a function that is not inlined returns. It fits two registers.
template <class Cursor> struct progress {
    Cursor at;
    bool matched;
};

} // namespace augur::detail
