// Calls the private constructors of the public classes that only the library makes.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <utility>

namespace augur::detail {

/// Such a class names this as its friend.
struct constructor_access {
    template <class T, class... Arguments> static T make(Arguments&&... arguments) {
        return T(std::forward<Arguments>(arguments)...);
    }
};

} // namespace augur::detail
