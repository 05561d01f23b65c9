// Guards the parts of a result that may be absent.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <cstdlib>

namespace augur::detail {

[[noreturn]] inline void asked_a_result_for_what_it_lacks() { std::abort(); }

template <class Optional> auto& present(Optional& part) {
    if (!part) asked_a_result_for_what_it_lacks();
    return *part;
}

} // namespace augur::detail
