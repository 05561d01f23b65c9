// The state behind the newline, indent and dedent terminals.
#pragma once

#include <augur/detail/grammar/atom.hpp>
#include <augur/detail/support/list.hpp>
#include <augur/rejection.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>

namespace augur::detail {

inline constexpr int max_indentation_levels = 100;

/// Tabs count both as one and as up to eight, and the two measures must agree on every comparison.
struct indentation_width {
    std::size_t columns = 0;
    std::size_t characters = 0;
};

/// Room for the width of every level.
class fixed_widths {
public:
    [[nodiscard]] constexpr const indentation_width& at(int level) const { return widths_[level]; }
    constexpr void set(int level, indentation_width width) { widths_[level] = width; }

private:
    indentation_width widths_[max_indentation_levels + 1];
};

/// Room for the first few levels, and the heap for the others.
class spilling_widths {
public:
    [[nodiscard]] constexpr const indentation_width& at(int level) const {
        return level < inside ? inside_[level] : spilled_.at[level - inside];
    }
    constexpr void set(int level, indentation_width width) {
        if (level < inside) {
            inside_[level] = width;
            return;
        }
        spilled_.resize(level - inside + 1);
        spilled_.back() = width;
    }

private:
    static constexpr int inside = 9;

    indentation_width inside_[inside];
    list<indentation_width> spilled_;
};

/// While an indent or a dedent is due, the cursor stays on the line end before it. No ordinary token matches there,
/// so the rest of the lexer need not know about indentation.
///
/// `skip` is a function from a cursor to the cursor after blanks and comments. When a step fails, `why` says why and
/// the cursor is at the start of the offending line's text.
template <class Widths> class basic_indentation_state {
public:
    /// Passes the blank lines at the start of the input.
    template <class Skip>
    constexpr bool start(const char*& at, const char* end, const Skip& skip, std::optional<rejection>& why) {
        at = next_line(at, end, skip);
        if (next_.columns == 0) return true;
        why = reject("the first line must not be indented");
        return false;
    }

    [[nodiscard]] constexpr bool sees(terminal_kind kind, const char* at, const char* end) const {
        if (kind == terminal_kind::newline) return !due_ && (at == end ? !ended_ : is_line_end(*at));
        return due_ && (kind == terminal_kind::indent) == (next_.columns > levels_.at(depth_).columns);
    }

    /// Consumes a terminal that `sees` has confirmed.
    template <class Skip>
    constexpr bool consume(terminal_kind kind, const char*& at, const char* end, const Skip& skip,
                           std::optional<rejection>& why) {
        if (kind == terminal_kind::newline) gap_ = static_cast<std::size_t>(next_line(at, end, skip) - at);
        if (kind == terminal_kind::dedent) --depth_;
        if (kind == terminal_kind::indent && depth_ < max_indentation_levels) {
            ++depth_;
            levels_.set(depth_, next_);
        }
        const indentation_width& top = levels_.at(depth_);
        // An indent that found no room above has left the top level as it was.
        if (kind == terminal_kind::indent && next_.columns != top.columns)
            why = reject("indentation is nested deeper than the limit of 100 levels");
        else if (kind == terminal_kind::dedent && next_.columns > top.columns)
            why = reject("the indentation of this line matches no enclosing block");
        else if ((next_.columns < top.columns) != (next_.characters < top.characters) ||
                 (next_.columns > top.columns) != (next_.characters > top.characters))
            why = reject("tabs and spaces are mixed so that this line's indentation depends on the width of a tab");
        due_ = next_.columns != top.columns && !why;
        if (!due_) at += gap_;
        return !why;
    }

    /// How far the next line's text is from the cursor, while an indent or dedent is due.
    [[nodiscard]] constexpr std::size_t pending_gap() const { return due_ ? gap_ : 0; }

    /// Tells apart the states that one offset can have.
    [[nodiscard]] constexpr std::uint64_t variant() const {
        return static_cast<unsigned>(depth_) * 4 + (due_ ? 2 : 0) + (ended_ ? 1 : 0);
    }

private:
    static constexpr std::size_t tab_stop = 8;

    static constexpr bool is_line_end(char byte) { return byte == '\n' || byte == '\r'; }

    /// Finds the first text at or after `at` that is not on a blank line, and measures its indentation.
    template <class Skip> constexpr const char* next_line(const char* at, const char* end, const Skip& skip) {
        for (;; ++at) {
            next_ = {};
            for (; at != end && (*at == ' ' || *at == '\t'); ++at)
                next_ = {*at == ' ' ? next_.columns + 1 : next_.columns / tab_stop * tab_stop + tab_stop,
                         next_.characters + 1};
            at = skip(at);
            ended_ = at == end;
            if (ended_) next_ = {};
            if (ended_ || !is_line_end(*at)) return at;
        }
    }

    /// The indentation of each open block. The one at `depth_` is the innermost.
    Widths levels_;
    /// The indentation of the next line that is not blank, and the distance to its text.
    indentation_width next_;
    std::size_t gap_ = 0;
    int depth_ = 0;
    /// An indent or a dedent must come next.
    bool due_ = false;
    /// Only blank lines are left, so the end of the input owes no newline.
    bool ended_ = false;
};

/// The machine's, which copies it at every guard and has little stack to explain an error with.
using indentation_state = basic_indentation_state<spilling_widths>;
/// The generated functions'.
using heapless_indentation_state = basic_indentation_state<fixed_widths>;

} // namespace augur::detail
