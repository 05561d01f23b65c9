// A pointer to a member as an action.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <type_traits>

namespace augur::detail {

template <class Member> struct member_action;

// The parser has checked that each number fits its parameter.
AUGUR_BEGIN_IGNORING("-Wconversion")
AUGUR_BEGIN_IGNORING("-Wsign-conversion")

/// As for `std::invoke`, the first argument is the object or points to it. A member of a value is moved out of it.
template <class Member, class Class> struct member_action<Member Class::*> {
    Member Class::* member;

    template <class Object>
        requires std::is_base_of_v<Class, std::remove_cvref_t<Object>>
    static constexpr Object&& object_of(Object&& object) {
        return static_cast<Object&&>(object);
    }

    template <class Pointer>
        requires std::is_base_of_v<Class, typename std::remove_cvref_t<Pointer>::element_type> ||
                 std::is_convertible_v<Pointer, const Class*>
    static constexpr auto& object_of(Pointer&& pointer) {
        return *pointer;
    }

    template <class Object>
        requires std::is_object_v<Member> && requires(Object&& object) { object_of(static_cast<Object&&>(object)); }
    constexpr auto operator()(Object&& object) const {
        return object_of(static_cast<Object&&>(object)).*member;
    }

    template <class Object, class... Values>
        requires requires(Member Class::* method, Object&& object, Values&&... values) {
            requires std::is_function_v<Member>;
            (object_of(static_cast<Object&&>(object)).*method)(static_cast<Values&&>(values)...);
        }
    constexpr auto operator()(Object&& object, Values&&... values) const {
        return (object_of(static_cast<Object&&>(object)).*member)(static_cast<Values&&>(values)...);
    }
};

AUGUR_END_IGNORING
AUGUR_END_IGNORING

} // namespace augur::detail
