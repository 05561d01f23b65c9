// A source as it would read after some tokens were inserted, deleted or replaced.
#pragma once

#include <augur/detail/machine/source.hpp>
#include <augur/detail/recovery/repaired_lookahead.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>
#include <vector>

namespace augur::detail {

/// `terminal` stands in for the input from `begin` to `end`.
struct repair {
    static constexpr int deletion = -1;
    /// Nothing matches it, so the machine stops there and tells what it expects.
    static constexpr int obstacle = -2;

    std::size_t begin = 0;
    std::size_t end = 0;
    int terminal = deletion;
};

/// An error that parsing goes on from as if nothing had happened.
struct noted_refusal {
    std::size_t offset;
    rejection why;
    bool is_long_chain = false; // `max_chain` refused, and `why` is empty
};

/// The `over_skip` terminals before which a skip stopped.
struct skip_stops {
    bool any = false;
    word terminals[max_set_words]{};

    [[nodiscard]] const word* or_null() const { return any ? terminals : nullptr; }
};

/// Repairs live here, not in the machine, so that guards see them too.
template <class Source> class repaired_source {
public:
    struct place {
        typename Source::place inner;
        std::size_t next_repair = 0;
        int mode = no_skipping;
        skip_stops stops;
    };

    /// In order of their offsets.
    std::vector<repair> repairs;
    /// Where bad indentation is noted. Null during a trial.
    std::vector<noted_refusal>* refusals = nullptr;
    /// Bad indentation before this offset is covered by an earlier error.
    std::size_t reported_before = 0;
    /// Counts the tokens of the real input from `frontier` on, which it moves along.
    std::size_t progress = 0;
    std::size_t frontier = 0;

    /// The skipped matches that have actions. It stays empty until `log_skips`.
    skip_log skips;

    explicit repaired_source(Source& inner) : inner_(inner) {}
    repaired_source(const repaired_source&) = delete;
    repaired_source& operator=(const repaired_source&) = delete;
    ~repaired_source() {
        if constexpr (reads_text) inner_.skips = nullptr;
    }

    void log_skips() {
        if constexpr (reads_text) inner_.skips = &skips;
    }

    /// How far the input has been skipped. While an indent or a dedent is due, that is beyond the cursor.
    [[nodiscard]] std::size_t skipped_to() const {
        if constexpr (reads_text) return offset() + inner_.layout().pending_gap();
        return offset();
    }

    [[nodiscard]] Source& inner() const { return inner_; }
    /// Whether all that lies ahead is as it was written, and has not been counted.
    [[nodiscard]] bool is_on_new_ground() const { return next_ == repairs.size() && offset() >= frontier; }
    [[nodiscard]] int mode() const { return mode_; }
    [[nodiscard]] std::size_t offset() const { return inner_.offset(); }
    [[nodiscard]] bool halted() const { return inner_.halted(); }
    [[nodiscard]] int next_unit() const { return at_repair() ? absent : inner_.next_unit(); }
    [[nodiscard]] std::uint64_t variant() const { return inner_.variant() | (next_ & 0xFFFF) << 16; }
    [[nodiscard]] place save() const { return {inner_.save(), next_, mode_, stops_}; }

    void restore(const place& saved) {
        inner_.restore(saved.inner);
        inner_.why.reset();
        next_ = saved.next_repair;
        mode_ = saved.mode;
        stops_ = saved.stops;
        settle();
    }

    bool start() {
        if (!inner_.start()) forgive();
        return true;
    }

    std::size_t match(int index) {
        if (at_repair()) return repairs[next_].terminal == index ? 0 : no_match;
        return inner_.match(index);
    }

    [[nodiscard]] std::string_view ahead(std::size_t size) const
        requires std::is_base_of_v<text_source, Source>
    {
        return inner_.ahead(size);
    }

    std::size_t match_field(int index, std::uint64_t length) {
        return at_repair() ? match(index) : inner_.match_field(index, length);
    }

    /// At a repair, the field is a plain mismatch.
    void refuse_field(std::uint64_t length) {
        if (!at_repair()) inner_.refuse_field(length);
    }

    lookahead_outcome look_ahead(int state)
        requires requires(Source& text) { text.look_ahead(0); }
    {
        return look_past_repairs(inner_, state, repairs.data() + next_, repairs.data() + repairs.size());
    }

    bool consume(int index, std::size_t size) {
        mode_ = no_skipping;
        if (at_repair()) {
            inner_.pass_token(repairs[next_].end);
            ++next_;
        } else {
            if (offset() >= frontier) {
                ++progress;
                frontier = offset() + size;
            }
            if (!inner_.consume(index, size)) forgive();
        }
        settle();
        return true;
    }

    bool skip(int mode, const word* stops = nullptr) {
        mode_ = mode;
        stops_.any = stops != nullptr;
        for (int i = 0; stops_.any && i < max_set_words; ++i) stops_.terminals[i] = stops[i];
        if (!at_repair()) skip_to_repair();
        settle();
        return !halted();
    }

private:
    static constexpr bool reads_text = std::is_base_of_v<text_source, Source>;

    [[nodiscard]] bool at_repair() const { return next_ < repairs.size() && repairs[next_].begin == offset(); }

    /// Notes the refusal of the indentation, and goes on.
    void forgive() {
        const std::size_t at = inner_.refusal_offset();
        if (refusals != nullptr && at >= reported_before && (refusals->empty() || refusals->back().offset != at))
            refusals->push_back({at, *inner_.why});
        inner_.why.reset();
    }

    void skip_to_repair() {
        if (inner_.skip(mode_, stops_.or_null())) return;
        inner_.seek(inner_.refused_at);
        if (at_repair()) inner_.why.reset();
    }

    /// Passes deletions at the cursor.
    void settle() {
        while (next_ < repairs.size() && repairs[next_].begin <= offset() && !halted()) {
            const repair& next = repairs[next_];
            const bool is_here = next.begin == offset();
            if (is_here && next.terminal != repair::deletion) return;
            ++next_;
            if (!is_here) continue;
            skips.take_back_from(next.begin);
            inner_.seek(next.end);
            if (mode_ != no_skipping) skip_to_repair();
        }
    }

    Source& inner_;
    std::size_t next_ = 0; // the first repair that has not been passed
    int mode_ = no_skipping;
    skip_stops stops_;
};

} // namespace augur::detail
