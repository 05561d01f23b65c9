// Keeps track of what can really follow, in the grammars that need it. See followers/plan.hpp.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/descent/context.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>

namespace augur::detail {

/// Each mask is a constant, so a word that a step does not touch costs nothing.
template <const auto& G> struct follower_code {
    static constexpr const follower_plan& plan = followers_of<G>;
    using set = follower_set<plan.words>;

    template <int Condition> AUGUR_INLINE_ALWAYS static constexpr bool holds(const set& followers) {
        return meets<plan.conditions.at[Condition].mask>(followers, indices<plan.words>{});
    }

    /// Turns the followers of a caller into those of its callee.
    template <int Update> AUGUR_INLINE_ALWAYS static constexpr void update(set& followers) {
        constexpr index_range shifts = plan.updates.at[Update].shifts;
        const set outer = followers;
        update_words<Update>(followers, indices<plan.words>{});
        shift<shifts.begin>(outer, followers, indices<shifts.end - shifts.begin>{});
    }

    /// Copies a word at a time. A vector load would have to wait for the stores of single words to complete.
    AUGUR_INLINE static constexpr set copy(const set& followers) {
        return copy_words(followers, indices<plan.words>{});
    }

    /// A number for all that a trial's outcome can depend on.
    template <int Guard> static constexpr std::uint64_t fingerprint(const set& followers) {
        return mix<Guard>(followers, indices<plan.words>{});
    }

private:
    template <word Value> static constexpr word constant = Value;

    AUGUR_INLINE_ALWAYS static constexpr word hidden(word bits) {
        if (!AUGUR_IS_CONSTANT_EVALUATED()) AUGUR_HIDE_FROM_OPTIMISER(bits);
        return bits;
    }

    template <int... Word>
    AUGUR_INLINE_ALWAYS static constexpr set copy_words(const set& followers,
                                                        std::integer_sequence<int, Word...> /*words*/) {
        return {{hidden(followers.words[Word])...}};
    }

    template <int Mask, int... Word>
    AUGUR_INLINE_ALWAYS static constexpr bool meets(const set& followers,
                                                    std::integer_sequence<int, Word...> /*words*/) {
        return ((followers.words[Word] & constant<plan.masks.at[Mask + Word]>) | ...) != 0;
    }

    template <int Update, int... Word>
    AUGUR_INLINE_ALWAYS static constexpr void update_words(set& followers,
                                                           std::integer_sequence<int, Word...> /*words*/) {
        (update_word<Update, Word>(followers.words[Word]), ...);
    }

    /// Followers that the callee does not want may be left as they are.
    template <int Update, int Word> AUGUR_INLINE_ALWAYS static constexpr void update_word([[maybe_unused]] word& bits) {
        constexpr follower_plan::update change = plan.updates.at[Update];
        constexpr word certain = plan.masks.at[change.certain + Word];
        if constexpr (change.inherits)
            bits |= certain;
        else if constexpr (plan.wanted_by(change.callee)[Word] != 0)
            bits = certain;
    }

    template <int Begin, int... Index>
    AUGUR_INLINE_ALWAYS static constexpr void shift([[maybe_unused]] const set& outer, [[maybe_unused]] set& followers,
                                                    std::integer_sequence<int, Index...> /*shifts*/) {
        constexpr follower_plan::shift shifts[] = {plan.shifts.at[Begin + Index]..., {}};
        for (int index = 0; index < int{sizeof...(Index)}; ++index)
            if (has_terminal(outer.words, shifts[index].from)) add_terminal(followers.words, shifts[index].to);
    }

    template <int Guard, int... Word>
    static constexpr std::uint64_t mix(const set& followers, std::integer_sequence<int, Word...> /*words*/) {
        const word wanted[] = {(followers.words[Word] & constant<plan.wanted_by(Guard)[Word]>)...};
        std::uint64_t hash = 0;
        for (const word bits : wanted) {
            hash = (hash ^ bits) * 0x9E3779B97F4A7C15;
            hash ^= hash >> 32;
        }
        return hash;
    }
};

} // namespace augur::detail
