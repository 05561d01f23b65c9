// The subset construction over pairs of a production and a place, which gives a decision its lookahead automaton.
#pragma once

#include <augur/detail/lookahead/places.hpp>

namespace augur::detail {

/// Why a decision has no automaton.
enum class doubt_cause : unsigned char {
    none,
    inseparable, // two productions reach the same place: an ambiguity, or a recursion that hides the difference
    context,     // they do so in different uses of the decision
    too_large,
};

/// What a step leads to: a state, or once only one production is left, that candidate.
struct lookahead_target {
    int state = absent;
    int candidate = absent;

    friend constexpr bool operator==(const lookahead_target&, const lookahead_target&) = default;
};

/// The part of the construction that does not depend on what a symbol is. A state is gathered place by place, in the
/// order of the candidates, and then closed.
class lookahead_subsets {
public:
    struct member {
        int place = 0;
        int candidate = 0;
    };

    struct subset {
        index_range members;
        int parent = absent; // the state from which it was first reached
        int symbol = 0;      // and by what
        bool decides_again = false;
    };

    place_graph graph;
    list<subset> states; // the start comes first, and no step leads back to it
    list<member> members;

    doubt_cause cause = doubt_cause::none;
    int rivals[2] = {0, 1};    // candidates
    int stuck_in = 0;          // a state
    bool is_ambiguous = false; // with `prefer_first`, some place was taken from a later candidate

    /// With `prefer_first`, a place that several candidates reach goes to the first. That loses no sentence, since
    /// whatever comes after is open to that one as well.
    constexpr lookahead_subsets(call_facts& facts, int decision, const list<int>& candidates, bool prefer_first)
        : graph(facts, decision), prefer_first_(prefer_first) {
        begin_state();
        for (int candidate = 0; candidate < candidates.size; ++candidate)
            add(graph.start(candidates.at[candidate]), candidate);
        states.push({{0, members.size}});
    }

    [[nodiscard]] constexpr int effort() const { return effort_ + graph.effort; }

    /// Whether to go on with `state`. The start has been checked like any other by then.
    constexpr bool can_expand(int state) {
        if (cause == doubt_cause::none) check(state);
        check_effort(state);
        return cause == doubt_cause::none;
    }

    constexpr void begin_state() {
        ++round_;
        begin_ = members.size;
        hash_ = 0;
        decides_again_ = false;
    }

    constexpr void add(const place_graph::closure& reached, int candidate) {
        if (claims_.size < graph.places.size) claims_.resize(graph.places.size);
        decides_again_ = decides_again_ || reached.decides_again;
        effort_ += 1 + reached.readers.end - reached.readers.begin;
        if (const int most = members.size + reached.readers.end - reached.readers.begin; most > members.capacity)
            members.reserve(4 * most);
        for (const int *at = graph.readers.at + reached.readers.begin, *end = graph.readers.at + reached.readers.end;
             at != end; ++at) {
            if (prefer_first_ && graph.places.at[*at].context != place_graph::own_context &&
                is_overtaken(*at, candidate))
                continue;
            claim& held = claims_.at[*at];
            if (held.round == round_) {
                if (held.candidate != candidate) meet(*at, held.candidate, candidate);
                continue;
            }
            held.round = round_;
            held.candidate = candidate;
            if (held.hash == 0) held.hash = mixed(0, static_cast<unsigned>(*at));
            members.at[members.size++] = {*at, candidate};
            hash_ += held.hash * static_cast<unsigned>(2 * candidate + 1);
        }
    }

    constexpr lookahead_target end_state(int parent, int symbol) {
        check_effort(parent);
        if (effort() > automaton_step_limit) return {.candidate = 0};
        const int first = members.at[begin_].candidate;
        const bool is_decided = first == members.at[members.size - 1].candidate;
        const int found = is_decided ? absent : known_.find_or_store(hash_, states.size);
        effort_ += 4;
        if (cause != doubt_cause::none) stuck_in = states.push({{begin_, members.size}, parent, symbol});
        if (found == states.size)
            states.push({{begin_, members.size}, parent, symbol});
        else if (cause == doubt_cause::none)
            members.size = begin_;
        if (is_decided) return {.candidate = first};
        states.at[found].decides_again = states.at[found].decides_again || decides_again_;
        return {.state = found};
    }

    constexpr void give_up(doubt_cause why, int one, int other) {
        if (cause != doubt_cause::none) return;
        cause = why;
        rivals[0] = one;
        rivals[1] = other;
    }

    /// Two members of different candidates have the same future.
    constexpr void give_up_on(const member& one, const member& other, int state) {
        const bool by_context =
            graph.exclude_each_other(graph.places.at[one.place].context, graph.places.at[other.place].context);
        stuck_in = state;
        give_up(by_context ? doubt_cause::context : doubt_cause::inseparable, one.candidate, other.candidate);
    }

private:
    struct claim {
        int round = 0;
        int candidate = 0;
        std::uint64_t hash = 0;
        int in_own_context = absent; // found on demand
    };

    constexpr void check_effort(int state) {
        if (cause != doubt_cause::none || effort() <= automaton_step_limit) return;
        const index_range all = states.at[state].members;
        const bool has_two =
            all.begin != all.end && members.at[all.begin].candidate != members.at[all.end - 1].candidate;
        stuck_in = state;
        give_up(saw_context_ ? doubt_cause::context : doubt_cause::too_large,
                has_two ? members.at[all.begin].candidate : 0, has_two ? members.at[all.end - 1].candidate : 1);
    }

    /// The dangling else: an earlier candidate is at the same position without having ended anything, and all that
    /// this one has ended could have been empty. So that one can still go wherever this one can.
    constexpr bool is_overtaken(int place, int candidate) {
        if (!graph.contexts.at[graph.places.at[place].context].is_nullable || members.size == begin_ ||
            members.at[begin_].candidate == candidate)
            return false;
        if (claims_.at[place].in_own_context == absent) {
            const int found = graph.in_own_context(place);
            claims_.resize(graph.places.size);
            claims_.at[place].in_own_context = found;
        }
        const claim& other = claims_.at[claims_.at[place].in_own_context];
        if (other.round != round_ || other.candidate == candidate) return false;
        is_ambiguous = true;
        return true;
    }

    constexpr void meet(int place, int earlier, int later) {
        if (prefer_first_ && !graph.contexts.at[graph.places.at[place].context].is_forgotten)
            is_ambiguous = true;
        else
            give_up(doubt_cause::inseparable, earlier, later);
    }

    /// No lookahead parts two places of the same shape. With `prefer_first` the later one may still be overtaken by
    /// another place of the earlier candidate, unless that has nothing else left.
    constexpr void check(int state) {
        if (graph.contexts.size == 1) return; // each shape has one place
        ++round_;
        const index_range all = states.at[state].members;
        int shapes = 0;
        int shared = 0;
        int example[2] = {};
        for (int index = all.begin; index != all.end; ++index) {
            const int shape = shapes_.find_or_store(graph.places.at[members.at[index].place].shape, holders_.size);
            if (shape == holders_.size) holders_.push({});
            holder& held = holders_.at[shape];
            if (held.round != round_) {
                held = {round_, index, false};
                ++shapes;
            } else if (!held.is_shared && members.at[held.member].candidate != members.at[index].candidate) {
                held.is_shared = true;
                ++shared;
                example[0] = held.member;
                example[1] = index;
            }
        }
        effort_ += 3 * (all.end - all.begin);
        if (shared == 0) return;
        const member& one = members.at[example[0]];
        const member& other = members.at[example[1]];
        saw_context_ = saw_context_ || graph.exclude_each_other(graph.places.at[one.place].context,
                                                                graph.places.at[other.place].context);
        if (!prefer_first_ || shared == shapes) give_up_on(one, other, state);
    }

    struct holder {
        int round = 0;
        int member = 0;
        bool is_shared = false;
    };

    bool prefer_first_;
    bool saw_context_ = false;
    int effort_ = 0;
    growing_index known_; // states, by a hash of their members
    growing_index shapes_;
    list<claim> claims_;   // by place
    list<holder> holders_; // by shape

    // The state being gathered.
    int round_ = 0;
    int begin_ = 0;
    std::uint64_t hash_ = 0;
    bool decides_again_ = false;
};

} // namespace augur::detail
