// Keeps the result of a constexpr function that allocates, by moving its lists into static arrays.
#pragma once

#include <augur/detail/support/list.hpp>

namespace augur::detail {

/// A freezable struct names its lists: `using lists = members<&grammar::symbols, &grammar::productions>;`
template <auto... Members> struct members {};

template <class Owner, class T> T element_of(list<T> Owner::*);

template <auto Member, int Capacity> struct frozen_list {
    using element = decltype(element_of(Member));

    element items[unsigned(Capacity > 0 ? Capacity : 1)]{};
    int size = 0;

    /// Returns the capacity that the list needs. A list that borrows from an earlier phase may go on doing so.
    constexpr int take(list<element>& source, bool even_if_borrowed) {
        if (source.capacity == 0 && !even_if_borrowed) return 0;
        size = source.size;
        if (size <= Capacity)
            for (int i = 0; i < size; ++i) items[i] = source.at[i];
        list<element> released(static_cast<list<element>&&>(source));
        return size;
    }
    constexpr void lend(list<element>& target) const {
        if (size > 0) target = list<element>::borrow(items, size);
    }
};

template <class T, class... Lists> struct frozen_storage;

template <class T, auto... Members, int... Capacities>
struct frozen_storage<T, frozen_list<Members, Capacities>...> : frozen_list<Members, Capacities>... {
    T scalars;
    int needed = 0;

    constexpr explicit frozen_storage(T value, bool even_if_borrowed = false) : scalars(static_cast<T&&>(value)) {
        const int sizes[] = {frozen_list<Members, Capacities>::take(scalars.*Members, even_if_borrowed)...};
        for (const int each : sizes) needed = each > needed ? each : needed;
    }
    [[nodiscard]] constexpr T view() const {
        T value = scalars;
        (frozen_list<Members, Capacities>::lend(value.*Members), ...);
        return value;
    }
};

template <class T, int Capacity, auto... Members>
frozen_storage<T, frozen_list<Members, Capacity>...> roomy_storage(members<Members...>);

template <class Phase> using phase_result = decltype(Phase::run());

template <class Phase, int Capacity>
inline constexpr decltype(roomy_storage<phase_result<Phase>, Capacity>(
    typename phase_result<Phase>::lists{})) phase_storage{Phase::run()};

template <class Phase>
inline constexpr int phase_capacity =
    phase_storage<Phase, Phase::guess>.needed > Phase::guess ? phase_storage<Phase, Phase::guess>.needed : Phase::guess;

/// The value of `Phase::run()`, computed with a fresh step budget. `Phase::guess` estimates its longest list:
/// compilers fill arrays lazily, so a generous guess is nearly free, and a short one only costs a second run.
template <class Phase> inline constexpr phase_result<Phase> frozen = phase_storage<Phase, phase_capacity<Phase>>.view();

template <const auto& Value, class T, auto... Members>
frozen_storage<T, frozen_list<Members, (Value.*Members).size>...> exact_storage(const T&, members<Members...>);

template <const auto& Value, class T>
inline constexpr decltype(exact_storage<Value>(Value, typename T::lists{})) compact_storage{Value, true};

template <class T> T plain_type(const T&);

/// A copy of a frozen value without spare capacity. Only these should be read at run time, or the slack is linked in.
template <const auto& Value>
inline constexpr decltype(plain_type(Value)) compact = compact_storage<Value, decltype(plain_type(Value))>.view();

} // namespace augur::detail
