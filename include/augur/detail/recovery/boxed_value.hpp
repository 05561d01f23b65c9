// A value of any type on the heap, or none.
#pragma once

#include <augur/detail/support/slot.hpp>

#include <utility>

namespace augur::detail {

/// Owns a value of a type that only its users know. Empty for a value that an error has taken away.
class boxed_value {
public:
    boxed_value() = default;
    boxed_value(boxed_value&& other) noexcept : box_(std::exchange(other.box_, nullptr)) {}
    boxed_value& operator=(boxed_value&& other) noexcept {
        std::swap(box_, other.box_);
        return *this;
    }
    ~boxed_value() { delete box_; }

    explicit operator bool() const { return box_ != nullptr; }

    /// As `max_chain` counts it. Only a value that is there has one.
    [[nodiscard]] int height() const { return box_->height; }
    void set_height(int height) { box_->height = height; }

    /// Makes the slot if there is none.
    template <class T> slot<T>& as() {
        if (box_ == nullptr) box_ = new box<T>;
        return static_cast<box<T>*>(box_)->content;
    }

private:
    struct any_box {
        int height = 0;

        virtual ~any_box() = default;
    };
    template <class T> struct box final : any_box {
        slot<T> content;
    };

    any_box* box_ = nullptr;
};

} // namespace augur::detail
