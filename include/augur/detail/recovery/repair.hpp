// Looks for the one inserted, deleted or replaced token after which parsing gets farthest.
#pragma once

#include <augur/detail/recovery/machine.hpp>
#include <augur/detail/recovery/tokens.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace augur::detail {

template <class Source> class repair_search {
public:
    repair_search(const parse_tables& tables, rewindable_machine<Source>& machine, const stray_tokens& strays)
        : grammar_(tables.grammar), machine_(machine), strays_(strays) {}

    /// For a machine that has just failed at `offset`. Leaves it at a checkpoint before all that was tried.
    /// Among equals, the repair nearest the error wins, and then an insertion, a deletion and a replacement in turn.
    std::optional<repair> run(std::size_t offset) {
        offset_ = offset;
        machine_.begin_contest();
        for (const repair& site : sites()) {
            machine_.back_up_before(site.begin);
            try_site(site);
        }
        machine_.rewind();
        return chosen_;
    }

private:
    /// The token at the error and those before it, back to the last repair.
    std::vector<repair> sites() {
        std::vector<repair> found;
        Source& input = machine_.source.inner();
        const std::vector<repair>& earlier = machine_.source.repairs;
        const auto add = [&](std::size_t begin, std::size_t end) {
            if (earlier.empty() || (begin > earlier.back().begin && begin >= earlier.back().end))
                found.push_back({begin, end});
        };
        input.why.reset();
        input.seek(offset_);
        const bool at_layout = layout_terminal(grammar_, input) != absent;
        add(offset_, at_layout ? offset_ : offset_ + strays_.length(input, machine_.source.mode()));
        const auto& passed = machine_.checkpoints;
        for (std::size_t index = passed.size() - 1; index > 0 && passed.size() - index <= repair_reach; --index)
            if (passed[index].token_end > passed[index].token_begin && passed[index].token_begin < offset_)
                add(passed[index].token_begin, passed[index].token_end);
        return found;
    }

    [[nodiscard]] bool is_over() const { return best_.accepted || machine_.contest_is_spent(); }

    /// An assumed indent or dedent would be at odds with the rest of the layout.
    static bool may_be_assumed(terminal_kind kind) {
        return kind != terminal_kind::indent && kind != terminal_kind::dedent;
    }

    void try_site(const repair& site) {
        if (is_over()) return;
        const int words = grammar_.set_words();
        word expected[max_terminals / 64]{};
        attempt({site.begin, site.begin, repair::obstacle});
        unite(expected, machine_.parser.expected, words);
        const auto try_terminals = [&](std::size_t end) {
            for (int each = next_terminal(expected, words, end_terminal + 1); each != absent;
                 each = next_terminal(expected, words, each + 1))
                if (may_be_assumed(grammar_.terminals.at[each].kind)) attempt({site.begin, end, each});
        };
        try_terminals(site.begin); // insertions
        if (site.end == site.begin) return;
        attempt(site);           // the deletion
        try_terminals(site.end); // replacements
    }

    void attempt(const repair& candidate) {
        if (is_over()) return;
        machine_.source.repairs.push_back(candidate);
        machine_.rewind();
        const trial_score score = machine_.run_trial(offset_);
        machine_.source.repairs.pop_back();
        const bool convinces = score.accepted || (score.tokens >= convincing_tokens && score.offset > offset_);
        if (candidate.terminal == repair::obstacle || !convinces || !score.beats(best_)) return;
        best_ = score;
        chosen_ = candidate;
    }

    const flat_grammar& grammar_;
    rewindable_machine<Source>& machine_;
    const stray_tokens& strays_;
    std::size_t offset_ = 0;
    trial_score best_;
    std::optional<repair> chosen_;
};

} // namespace augur::detail
