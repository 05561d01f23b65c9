// What the untyped part of a stream of items asks of the typed part.
#pragma once

#include <augur/detail/items/bounds.hpp>
#include <augur/detail/items/shape.hpp>
#include <augur/detail/recovery/typed_code.hpp>
#include <augur/error.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// The part of the input that is at hand.
struct text_window {
    std::string_view text;
    std::size_t origin = 0; // the offset of its first byte

    [[nodiscard]] const char* at(std::size_t offset) const { return text.data() + (offset - origin); }
    [[nodiscard]] const char* end() const { return text.data() + text.size(); }
    [[nodiscard]] std::size_t offset_of(const char* place) const {
        return origin + static_cast<std::size_t>(place - text.data());
    }
};

/// A place between two items. A *turn* of the repetition's loop leads from one to the next.
struct item_boundary {
    std::size_t offset = 0;
    std::size_t token_end = 0; // of the token before it
};

/// Why the generated functions did not hand over the next item.
enum class turn_stop : unsigned char {
    incomplete, // its text has not all arrived
    unclear,    // it is wrong, or too near the end of the text, or there is none; no action has run
    failed,     // its actions have run as far as an error
};

/// How far the generated functions have come.
struct turn_progress {
    item_boundary next;
    item_boundary previous; // where the last item that they handed over began
    turn_stop stop = turn_stop::unclear;
    std::size_t stopped_at = 0; // an offset in the next item
    bool overshot = false;      // a scan read far and in vain, which they would repeat for each item
    run_status status = {};     // after `failed`
};

struct item_facts {
    item_shape shape;
    const item_bounds* bounds;
    const boxed_operation* markers;
    const skip_action_code* skip_actions;
    const bool* is_around_items; // by marker
    int values;                  // of one item
    bool has_turns;              // the generated functions can read this grammar's items
};

class item_code {
public:
    /// Calls the caller's handler.
    virtual void hand_over(boxed_value* values) = 0;
    /// Hands over the items from `progress.next` on, as far as the window settles them. Requires `has_turns`.
    virtual void run_turns(const text_window& window, turn_progress& progress) = 0;

protected:
    ~item_code() = default;
};

/// One of the caller's functions behind a common type.
template <class... Arguments> struct item_handler {
    void* object = nullptr;
    void (*call)(void*, Arguments&&...) = nullptr;

    /// `function` must outlive the calls.
    template <class Function> static item_handler of(Function& function) {
        return {&function, [](void* erased, Arguments&&... arguments) {
                    (*static_cast<Function*>(erased))(static_cast<Arguments&&>(arguments)...);
                }};
    }
};

using bad_item_handler = item_handler<const parse_error&>;

} // namespace augur::detail
