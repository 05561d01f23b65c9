// The mark that makes Clang warn of dangling views, and a count of owners that threads may share.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <cstddef>

/// After a member function: what it returns ends with the object.
#if AUGUR_GNU_EXTENSIONS && AUGUR_COMPILER_IS_CLANG
#define AUGUR_LIFETIMEBOUND [[clang::lifetimebound]]
#else
#define AUGUR_LIFETIMEBOUND
#endif

#if !AUGUR_GNU_EXTENSIONS
#include <atomic>
#endif

namespace augur::detail {

/// Starts at one. It avoids <atomic> where it can, which would put the names of <unistd.h> into users' programs.
class owner_count {
public:
#if !AUGUR_GNU_EXTENSIONS
    void add() { ++count_; }
    /// Returns whether that was the last owner.
    bool remove() { return --count_ == 0; }

private:
    std::atomic<std::size_t> count_ = 1;
#else
    void add() { __atomic_add_fetch(&count_, 1, __ATOMIC_RELAXED); }
    /// Returns whether that was the last owner.
    bool remove() { return __atomic_sub_fetch(&count_, 1, __ATOMIC_ACQ_REL) == 0; }

private:
    std::size_t count_ = 1;
#endif
};

} // namespace augur::detail
