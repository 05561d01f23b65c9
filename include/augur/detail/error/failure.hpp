// Words the error at which a machine stopped.
#pragma once

#include <augur/detail/error/builder.hpp>
#include <augur/detail/error/replay.hpp>
#include <augur/detail/machine/machine.hpp>

#include <cstddef>
#include <optional>

namespace augur::detail {

/// Makes the errors of one input. Those that come in order of their offsets take linear time in all.
class failure_reporter {
public:
    failure_reporter(const parse_tables& tables, const text_source& source)
        : tables_(tables), cursor_(source.text(), tables.grammar.options.raw_bytes), has_lines_(true) {}
    template <class Token>
    failure_reporter(const parse_tables& tables, const element_source<Token>& /*source*/)
        : tables_(tables), cursor_({}), has_lines_(false) {}

    [[nodiscard]] line_cursor& cursor() { return cursor_; }

    source_position position_of(std::size_t offset) {
        return has_lines_ ? cursor_.move_to(offset) : element_position(offset);
    }

    void locate(error_trail& trail) {
        if (has_lines_) trail.locate(cursor_);
    }

    parse_error long_chain_at(std::size_t offset) {
        return make_chain_error(position_of(offset), tables_.grammar.options.max_chain);
    }

    /// `status` is what the last step of `stopped` returned.
    template <class Source, class Machine>
    parse_error explain(const Source& source, const Machine& stopped, machine_status status, error_trail& trail) {
        if (status == machine_status::rejected)
            return make_rejection_error(position_of(source.refusal_offset()), *source.why);
        if (status == machine_status::too_deep && tables_.grammar.options.depth_is_fitted)
            return make_thread_stack_error(position_of(source.offset()), tables_.grammar.options.max_depth);
        if (status == machine_status::too_deep)
            return make_depth_error(position_of(source.offset()), tables_.grammar.options.max_depth);
        return syntax_error_in(source, mismatch_of(stopped, source.offset(), trail));
    }

private:
    parse_error syntax_error_in(const text_source& source, mismatch stop) {
        if (stop.offset == source.offset()) pass_pending_gap(source.layout(), stop);
        return make_syntax_error(tables_, cursor_, stop);
    }

    template <class Token> parse_error syntax_error_in(const element_source<Token>& source, const mismatch& stop) {
        const bool at_end = stop.offset == source.size();
        return make_element_error(tables_, stop, at_end,
                                  at_end ? 0 : static_cast<int>(source.tokens()[stop.offset].kind));
    }

    const parse_tables& tables_;
    line_cursor cursor_;
    bool has_lines_;
};

/// Tells an observer and a trail alike.
template <class Observer> struct trailed {
    static constexpr bool wants_markers = Observer::wants_markers;

    Observer& observer;
    error_trail trail;

    void expanded(int production) {
        trail.expanded(production);
        observer.expanded(production);
    }
    void consumed(int terminal, std::size_t begin, std::size_t end) {
        trail.consumed(terminal, begin, end);
        observer.consumed(terminal, begin, end);
    }
    void marked(int marker) { observer.marked(marker); }
};

/// Runs the machine over all of `source`, and returns its error if it has one.
template <class Source, class Observer>
std::optional<parse_error> run_machine(const parse_tables& tables, Source& source, Observer& observer) {
    trailed<Observer> both{observer, error_trail(tables)};
    machine parser(tables, source, both);
    const machine_status status = parser.run();
    if (status == machine_status::accepted) return std::nullopt;
    return failure_reporter(tables, source).explain(source, parser, status, both.trail);
}

} // namespace augur::detail
