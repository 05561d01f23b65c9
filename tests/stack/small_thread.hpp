// Runs a function on a thread with a stack of a given size.
#pragma once

#include "helpers/catch.hpp"

#include <cstddef>
#include <functional>

#include <pthread.h>

namespace augur::test {

inline constexpr std::size_t kibibyte = 1024;

/// Catch's assertions are not for other threads, so `work` must hand its results out.
inline void on_thread(std::size_t kib, std::function<void()> work) {
    pthread_attr_t attributes;
    REQUIRE(pthread_attr_init(&attributes) == 0);
    REQUIRE(pthread_attr_setstacksize(&attributes, kib * kibibyte) == 0);
    const auto run = [](void* function) -> void* {
        (*static_cast<std::function<void()>*>(function))();
        return nullptr;
    };
    pthread_t thread{};
    REQUIRE(pthread_create(&thread, &attributes, run, &work) == 0);
    REQUIRE(pthread_join(thread, nullptr) == 0);
    pthread_attr_destroy(&attributes);
}

} // namespace augur::test
