// Turns offsets into lines and columns, reading each byte once.
#pragma once

#include <augur/detail/lexer/literal_match.hpp>
#include <augur/detail/text/utf8.hpp>
#include <augur/error.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

constexpr bool is_cr_or_lf(char byte) { return byte == '\n' || byte == '\r'; }

/// A sequence of tokens counts as one line, with a column for each token.
constexpr source_position element_position(std::size_t offset) { return {offset, 1, offset + 1}; }

/// Offsets count from the start of the whole input, of which the cursor may see only a window.
class line_cursor {
public:
    /// Bytes that have been scanned to explain errors. The builder keeps this in proportion to the input.
    std::size_t effort = 0;

    /// `base` is the position of the window's first byte.
    constexpr explicit line_cursor(std::string_view window, bool raw_bytes = false, const source_position& base = {})
        : window_(window), base_(base.offset), here_(base), raw_bytes_(raw_bytes) {}

    /// Replaces the window by one that starts at offset `base`, which the cursor must have reached.
    constexpr void slide(std::string_view window, std::size_t base) {
        window_ = window;
        base_ = base;
    }

    [[nodiscard]] constexpr std::size_t base() const { return base_; }
    [[nodiscard]] constexpr std::size_t end() const { return base_ + window_.size(); }
    [[nodiscard]] constexpr const source_position& here() const { return here_; }
    /// The window from `offset` on.
    [[nodiscard]] constexpr std::string_view from(std::size_t offset) const {
        return {window_.data() + (offset - base_), end() - offset};
    }

    /// Moves to an offset in the window. Moving back costs the distance and the length of the line arrived at.
    AUGUR_NOINLINE constexpr source_position move_to(std::size_t offset) {
        if (offset < here_.offset) {
            move_back(offset);
            awaited_ = awaited_before(here_.offset - base_);
        }
        const std::size_t mark = base_ == 0 ? byte_order_mark_size(window_) : 0;
        if (offset - here_.offset > block_size && !AUGUR_IS_CONSTANT_EVALUATED()) pass_blocks(mark, offset);
        pass_bytes(mark, offset);
        return here_;
    }

private:
    /// Loops over this many bytes become vector code, and their counts fit a byte.
    static constexpr std::size_t block_size = 128;

    /// `mark` is the size of the byte-order mark.
    constexpr void pass_bytes(std::size_t mark, std::size_t offset) {
        const char* const bytes = window_.data();
        for (; here_.offset < offset; ++here_.offset) {
            const char byte = bytes[here_.offset - base_];
            if (ends_line(here_.offset - base_)) {
                ++here_.line;
                here_.column = 1;
            } else if (here_.offset >= mark && byte != '\n' && starts_character(byte, awaited_)) {
                ++here_.column;
            }
            awaited_ = awaited_after(byte, awaited_);
            after_return_ = byte == '\r' && here_.offset + 1 == end();
        }
    }

    /// Goes most of the way to `offset`, a block at a time: to the last line end, and then along that line.
    void pass_blocks(std::size_t mark, std::size_t offset) {
        pass_bytes(mark, here_.offset + mark + 1); // which need more care
        const char* const bytes = window_.data();
        const std::size_t last = offset - base_;
        std::size_t line_start = here_.offset - base_;
        std::size_t lines = 0;
        for (std::size_t index = line_start; index + block_size < last; index += block_size) {
            const std::size_t line_ends = count_line_ends(bytes + index);
            lines += line_ends;
            if (line_ends > 0) line_start = index + block_size;
        }
        if (lines > 0) {
            while (!ends_line(line_start - 1)) --line_start;
            here_ = {base_ + line_start, here_.line + lines, 1};
            awaited_ = 0;
        }
        for (std::size_t index = line_start; !raw_bytes_ && index + block_size < last; index += block_size) {
            if (count_line_ends(bytes + index) > 0) break;
            here_.column += count_characters(bytes + index);
            here_.offset += block_size;
        }
    }

    /// It reads one byte past the block.
    static std::size_t count_line_ends(const char* block) {
        unsigned char count = 0;
        for (std::size_t index = 0; index < block_size; ++index) {
            const int is_line_feed = block[index] == '\n';
            const int is_lone_return = int{block[index] == '\r'} & int{block[index + 1] != '\n'};
            count = static_cast<unsigned char>(count + (is_line_feed | is_lone_return));
        }
        return count;
    }

    static std::size_t count_characters(const char* block) {
        unsigned char count = 0;
        for (std::size_t index = 0; index < block_size; ++index)
            count = static_cast<unsigned char>(count + (is_utf8_continuation(block[index]) ? 0 : 1));
        return count;
    }

    /// A CR at the end of the window counts at once, so the LF that may begin the next window must not.
    [[nodiscard]] constexpr bool ends_line(std::size_t index) const {
        const char* const at = window_.data() + index;
        if (*at == '\n') return !after_return_;
        return *at == '\r' && (index + 1 == window_.size() || at[1] != '\n');
    }

    /// Raw bytes are often UTF-8 all the same, so there only a continuation byte without a lead is a column.
    [[nodiscard]] constexpr bool starts_character(char byte, int awaited) const {
        return !is_utf8_continuation(byte) || (raw_bytes_ && awaited <= 0);
    }

    /// How many continuation bytes are due after `byte`, if `awaited` were due before it.
    static constexpr int awaited_after(char byte, int awaited) {
        if (is_utf8_continuation(byte)) return awaited > 0 ? awaited - 1 : 0;
        return utf8_size(static_cast<unsigned char>(byte)) - 1;
    }

    [[nodiscard]] constexpr int awaited_before(std::size_t index) const {
        int awaited = 0;
        for (std::size_t each = index < 3 ? 0 : index - 3; each < index; ++each)
            awaited = awaited_after(window_[each], awaited);
        return awaited;
    }

    /// Within a line, it counts columns back. On an earlier line it goes on to the start, where the column is known.
    constexpr void move_back(std::size_t offset) {
        after_return_ = false;
        bool left_line = false;
        for (; here_.offset > base_; --here_.offset) {
            const std::size_t index = here_.offset - 1 - base_;
            if (here_.offset <= offset && !left_line) return;
            if (here_.offset <= offset && ends_line(index)) break;
            if (ends_line(index)) {
                --here_.line;
                left_line = true;
            } else if (starts_character(window_[index], awaited_before(index))) {
                --here_.column;
            }
        }
        if (left_line || here_.offset == 0) here_.column = 1;
    }

    std::string_view window_;
    std::size_t base_;
    source_position here_;
    bool raw_bytes_;
    int awaited_ = 0; // continuation bytes that the last lead byte has announced
    bool after_return_ = false;
};

} // namespace augur::detail
