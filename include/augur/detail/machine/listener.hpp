// What builds something from a parse that may have been repaired.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>

#include <cstddef>

namespace augur::detail {

/// Hears each symbol of the final parse once, in order. It is also an observer for the machine.
class parse_listener {
public:
    static constexpr bool wants_markers = true;

    /// During recovery, where the parser stood when it passed the marker that is being heard.
    std::size_t cursor = 0;

    void expanded(int /*production*/) {}
    virtual void consumed(int terminal, std::size_t begin, std::size_t end) = 0;
    virtual void marked(int marker) = 0;
    /// A terminal, or the nonterminal of a rule, that is assumed at `offset`.
    virtual void assumed(const symbol& item, std::size_t offset) = 0;
    /// Input that belongs to no symbol.
    virtual void discarded(std::size_t begin, std::size_t end) = 0;
    /// A match of entry `entry` of the grammar's `skipped`, if that has an action. Only recovery tells of these.
    virtual void skipped(int /*entry*/, std::size_t /*begin*/, std::size_t /*end*/) {}
    /// Whether predicates may depend on what a marker does, so that it cannot wait.
    [[nodiscard]] virtual bool is_urgent(int /*marker*/) const { return false; }

protected:
    ~parse_listener() = default;
};

} // namespace augur::detail
