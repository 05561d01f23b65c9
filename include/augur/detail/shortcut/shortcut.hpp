// Lets generated functions take the table machine over a stretch of valid input.
#pragma once

#include <augur/detail/descent/stack_gauge.hpp>
#include <augur/detail/machine/source.hpp>
#include <augur/detail/shortcut/stretch.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// Generated functions know nothing of where a chunk ends or of what was expected, and cannot take back what they have
/// told. So they run twice. `scout` finds in silence how far they get. `take` runs them again, aloud, but stops some
/// tokens sooner and puts the machine there. Whatever happens next, the machine has then seen enough to deal with it.
template <class Observer> class shortcut {
public:
    /// Without `code.functions`, as for a run-time grammar, there never is one.
    explicit shortcut(const stretch_code<Observer>& code) : code_(code) {}

    [[nodiscard]] std::size_t overshoot() const { return code_.overshoot; }

    /// Whether the machine, at `offset`, is about to make a call that is worth scouting.
    template <class Machine> [[nodiscard]] bool is_open(const Machine& parser, std::size_t offset) const {
        if (code_.functions == nullptr || offset < closed_before_) return false;
        const int callee = parser.next_callee();
        return callee != absent && code_.functions[callee] != nullptr;
    }

    /// For a machine that has gone back.
    void reopen() { closed_before_ = first_offset; }

    /// Looks at `text`, which begins at `origin`, until a token ends at `edge`. Returns whether a stretch is left
    /// once the machine has been given its last `spared_tokens`.
    template <class Machine>
    bool scout(Machine& parser, const text_source& source, std::string_view text, std::size_t origin, std::size_t edge,
               std::size_t spared_tokens) {
        start_ = source.offset();
        starts_touching_ = source.touches_token();
        if (start_ == origin || start_ >= edge) return false;
        const int fitting = stack_gauge().start();
        const int allowed = source.tables().grammar.options.max_depth - parser.top().depth;
        job_.text = text;
        job_.origin = origin;
        job_.state = &source.state();
        parser.describe_next_call(job_.call);
        job_.levels = fitting < allowed ? fitting : allowed;
        job_.edge = edge;
        run(stretch<Observer>::any_number, nullptr, nullptr);
        // No text is scouted twice, which keeps the time linear.
        closed_before_ = (job_.offset > job_.scanned_to ? job_.offset : job_.scanned_to) + 1;
        // The choice of a token's production may depend on those after it, and an error speaks of the one before it.
        const std::size_t spared = spared_tokens + 2 * code_.reach + 1;
        if (job_.tokens <= spared) return false;
        job_.tokens -= spared;
        return true;
    }

    /// Follows a `scout` that returned true. Returns the number of tokens passed. The pointers may both be null.
    template <class Machine>
    std::size_t take(Machine& parser, text_source& source, Observer* observer, error_trail* trail,
                     std::size_t most_brackets = stretch<Observer>::any_number) {
        job_.most_brackets = most_brackets;
        run(job_.tokens, observer, trail);
        parser.go_on_from(job_.path.begin(), job_.path.size());
        if (job_.touches_token)
            source.pass_token(job_.offset);
        else
            source.seek(job_.offset);
        return job_.tokens;
    }

private:
    /// At the very start, the functions would look for a byte-order mark.
    static constexpr std::size_t first_offset = 1;

    void run(std::size_t most_tokens, Observer* observer, error_trail* trail) {
        job_.most_tokens = most_tokens;
        job_.observer = observer;
        job_.trail = trail;
        job_.offset = start_;
        job_.touches_token = starts_touching_;
        job_.scanned_to = 0;
        job_.path.resize(0);
        code_.functions[job_.call.nonterminal](job_);
    }

    stretch_code<Observer> code_;
    stretch<Observer> job_;
    std::size_t closed_before_ = first_offset;
    std::size_t start_ = 0;
    bool starts_touching_ = false;
};

} // namespace augur::detail
