// How a token's text reaches a member that takes it only explicitly.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <string_view>
#include <type_traits>

namespace augur::detail {

/// A token's text, for a member of an aggregate or a variant whose constructor from a view is explicit, as that of
/// `std::string` is. It cannot be copied, so that a type which takes anything does not keep it.
class member_text {
public:
    constexpr explicit member_text(std::string_view text) : text_(text) {}
    member_text(const member_text&) = delete;

    template <class Member>
        requires std::is_class_v<Member> && std::is_constructible_v<Member, std::string_view>
    constexpr operator Member() const {
        return Member(text_);
    }

private:
    std::string_view text_;
};

/// How a value is passed to a member.
template <class Value>
using as_member = std::conditional_t<std::is_same_v<Value, std::string_view>, member_text, Value&&>;

} // namespace augur::detail
