// A share in an input that the caller gave away.
#pragma once

#include <augur/detail/platform/config.hpp>
#include <augur/detail/platform/lifetime.hpp>
#include <augur/detail/support/views.hpp>

#include <type_traits>
#include <utility>

namespace augur::detail {

/// The input lies on the heap, so views into it stay valid when its owners are moved or copied. Unlike a
/// `std::shared_ptr`, an empty one can be part of a constant expression.
class kept_input {
public:
    constexpr kept_input() = default;
    constexpr kept_input(const kept_input& other) noexcept : box_(other.box_) {
        if (box_ != nullptr) box_->owners.add();
    }
    constexpr kept_input& operator=(const kept_input& other) noexcept { return *this = kept_input(other); }
    /// The old input goes to `other`, and so outlasts the assignment of the value that points into it.
    constexpr kept_input& operator=(kept_input&& other) noexcept {
        std::swap(box_, other.box_);
        return *this;
    }
    constexpr ~kept_input() {
        if (box_ != nullptr) release(box_);
    }

    /// Takes `input` over, and returns it in its new place. Requires that nothing is kept yet.
    template <class Input> const Input& keep(Input input) {
        auto* const made = new box<Input>(std::move(input));
        box_ = made;
        return made->input;
    }

private:
    struct any_box {
        owner_count owners;

        virtual ~any_box() = default;
    };
    template <class Input> struct box final : any_box {
        Input input;

        explicit box(Input&& given) : input(std::move(given)) {}
    };

    AUGUR_NOINLINE static void release(any_box* shared) {
        if (shared->owners.remove()) delete shared;
    }

    any_box* box_ = nullptr;
};

struct no_kept_input {};

/// What a result needs beside a value of type `T`.
template <class T> using kept_input_for = std::conditional_t<may_hold_view<T>, kept_input, no_kept_input>;

/// A class whose views may point into a kept input names this as its friend.
struct input_keeper;

} // namespace augur::detail
