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

    /// Returns whether the list fits. A list that borrows from an earlier phase may go on doing so.
    constexpr bool take(list<element>& source, bool even_if_borrowed) {
        if (source.capacity == 0 && !even_if_borrowed) return true;
        size = source.size;
        if (size <= Capacity)
            for (int i = 0; i < size; ++i) items[i] = source.at[i];
        list<element> released(static_cast<list<element>&&>(source));
        return size <= Capacity;
    }
    constexpr void lend(list<element>& target) const {
        if (size > 0) target = list<element>::borrow(items, size);
    }
};

template <class T, class... Lists> struct frozen_storage;

template <class T, auto... Members, int... Capacities>
struct frozen_storage<T, frozen_list<Members, Capacities>...> : frozen_list<Members, Capacities>... {
    T scalars;
    bool is_complete = true;

    constexpr explicit frozen_storage(T value, bool even_if_borrowed = false) : scalars(static_cast<T&&>(value)) {
        const bool fits[] = {frozen_list<Members, Capacities>::take(scalars.*Members, even_if_borrowed)...};
        for (const bool each : fits) is_complete = is_complete && each;
    }
    [[nodiscard]] constexpr T view() const {
        T value = scalars;
        (frozen_list<Members, Capacities>::lend(value.*Members), ...);
        return value;
    }
};

template <class Phase> using phase_result = decltype(Phase::run());

template <class Phase, class Element> inline constexpr int guess_for = Phase::guess;
template <class Phase, class Element>
    requires requires(const Element* element) { Phase::guess_for(element); }
inline constexpr int guess_for<Phase, Element> = Phase::guess_for(static_cast<const Element*>(nullptr));

template <class Phase, auto... Members>
frozen_storage<phase_result<Phase>, frozen_list<Members, guess_for<Phase, decltype(element_of(Members))>>...>
    guessed_storage(members<Members...>);

template <class Phase>
inline constexpr decltype(guessed_storage<Phase>(typename phase_result<Phase>::lists{})) first_run{Phase::run()};

template <class Phase, class T, auto... Members, int... Guesses>
frozen_storage<T, frozen_list<Members, static_cast<const frozen_list<Members, Guesses>&>(first_run<Phase>).size>...>
measured_storage(const frozen_storage<T, frozen_list<Members, Guesses>...>&);

template <class Phase> inline constexpr decltype(measured_storage<Phase>(first_run<Phase>)) second_run{Phase::run()};

template <class Phase> constexpr phase_result<Phase> view_of_run() {
    if constexpr (first_run<Phase>.is_complete)
        return first_run<Phase>.view();
    else
        return second_run<Phase>.view();
}

/// The value of `Phase::run()`, computed with a fresh step budget. `Phase::guess` estimates its longest list, and
/// overloads of `Phase::guess_for(const Element*)` may estimate shorter ones. A short guess costs a second run. A
/// generous one costs little: compilers fill arrays lazily, but an unoptimised build writes them into its object.
template <class Phase> inline constexpr phase_result<Phase> frozen = view_of_run<Phase>();

template <const auto& Value, class T, auto... Members>
frozen_storage<T, frozen_list<Members, (Value.*Members).size>...> exact_storage(const T&, members<Members...>);

template <const auto& Value, class T>
inline constexpr decltype(exact_storage<Value>(Value, typename T::lists{})) compact_storage{Value, true};

template <class T> T plain_type(const T&);

/// A copy of a frozen value without spare capacity. Only these should be read at run time, or the slack is linked in.
template <const auto& Value>
inline constexpr decltype(plain_type(Value)) compact = compact_storage<Value, decltype(plain_type(Value))>.view();

} // namespace augur::detail
