// The checks on a conversion that the library makes: of views when it is compiled, and of numbers when it runs.
#pragma once

#include <augur/detail/expression/conversion_risk.hpp>
#include <augur/detail/expression/number_fit.hpp>
#include <augur/detail/platform/config.hpp>

#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

namespace augur::detail {

/// The conversion of `From` to `To`, as far as it concerns the `Part` of `From` at `Path`.
template <class To, class From, class Part = From, class Path = std::index_sequence<>,
          class Positions = std::make_index_sequence<part_count<Part>>>
struct conversion;

template <class To, class From, class Part, std::size_t... Path, std::size_t... Position>
struct conversion<To, From, Part, std::index_sequence<Path...>, std::index_sequence<Position...>> {
    template <std::size_t Next>
    using of_part = conversion<To, From, part_at<Part, Next>, std::index_sequence<Path..., Next>>;

    /// Whether it makes a view of a value that owns its contents.
    static constexpr bool dangles = (of_part<Position>::dangles || ...);
    /// Whether some number may not fit.
    static constexpr bool narrows = (of_part<Position>::narrows || ...);

    /// Whether all numbers fit. The first that does not is passed to `site.refuse<Target>`.
    template <class Site, class... Parts>
    AUGUR_INLINE static constexpr bool parts_fit(Site& site, const Parts&... parts) {
        return (of_part<Position>::fits(site, parts) && ...);
    }

    template <class Site> AUGUR_INLINE static constexpr bool fits(Site& site, const Part& whole) {
        if constexpr (!narrows)
            return true;
        else if constexpr (is_optional<Part>)
            return !whole.has_value() || parts_fit(site, *whole);
        else
            return parts_fit(site, std::get<Position>(whole)...);
    }
};

/// Only numbers and owners are at risk, so no other leaf is followed.
template <class To, class From, class Leaf, std::size_t... Path> constexpr auto find_risk_of_leaf() {
    if constexpr (numeric<Leaf> || owning_type<Leaf>)
        return find_risk<To, From, Path...>();
    else
        return std::type_identity<no_risk>{};
}

template <class To, class From, class Leaf, std::size_t... Path>
struct conversion<To, From, Leaf, std::index_sequence<Path...>, std::index_sequence<>> {
    using risk = typename decltype(find_risk_of_leaf<To, From, Leaf, Path...>())::type;

    static constexpr bool dangles = std::is_same_v<risk, dangling_view>;
    static constexpr bool narrows = std::is_arithmetic_v<risk>;

    template <class Site>
    AUGUR_INLINE static constexpr bool fits([[maybe_unused]] Site& site, [[maybe_unused]] const Leaf& value) {
        if constexpr (!narrows)
            return true;
        else if (number_fits<risk>(value)) [[likely]]
            return true;
        else if constexpr (requires { site.template refuse<risk>(value); })
            return site.template refuse<risk>(value);
        else
            return site.reject(misfit_rejection<risk>(value));
    }
};

/// A conversion that has nothing to check. Most are, and this spares the compiler the search.
struct safe_conversion {
    static constexpr bool dangles = false;
    static constexpr bool narrows = false;
};

/// The conversion of a `type_list` of values to `To`, which is void if they go nowhere.
template <class To, class Values>
using conversion_of =
    std::conditional_t<std::is_void_v<To> || std::is_same_v<Values, type_list<To>> || std::is_same_v<Values, To>,
                       safe_conversion, conversion<To, Values>>;

template <class To, class... Values>
concept makes_dangling_view = conversion_of<To, type_list<Values...>>::dangles;

} // namespace augur::detail
