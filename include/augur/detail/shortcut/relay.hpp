// The listener of a stretch: counts its tokens, and passes on what an observer and an error's trail need to hear.
#pragma once

#include <augur/detail/descent/listening.hpp>
#include <augur/detail/error/brackets.hpp>
#include <augur/detail/shortcut/stretch.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// Tells an observer as the machine would. One that gains from constants has a specialisation.
template <const auto& G, class Observer> struct observer_calls {
    static constexpr bool announces = false;

    template <int Terminal>
    AUGUR_INLINE_ALWAYS static void consumed(Observer& observer, std::size_t begin, std::string_view text) {
        observer.consumed(Terminal, begin, begin + text.size());
    }

    template <int Marker> AUGUR_INLINE_ALWAYS static void marked(Observer& observer, std::size_t cursor) {
        observer.cursor = cursor;
        observer.marked(Marker);
    }
};

constexpr bool may_close_pair(const terminal& each) {
    return is_spelled_word(each) || (is_spelled(each) && is_quotation_mark(each.name[0]));
}

/// The terminal that the production starts or ends with, markers aside, or `absent`.
constexpr int outer_terminal(const flat_grammar& grammar, const production& rule, bool last) {
    int found = absent;
    for (int at = rule.begin; at != rule.end; ++at) {
        const symbol& each = grammar.symbols.at[at];
        if (each.kind == symbol_kind::marker) continue;
        found = each.kind == symbol_kind::terminal ? each.index : absent;
        if (!last) break;
    }
    return found;
}

/// Whether `error_trail` takes the production for a pair of brackets.
constexpr bool forms_pair(const flat_grammar& grammar, const production& rule) {
    const int last = outer_terminal(grammar, rule, /*last=*/true);
    return last != absent && may_close_pair(grammar.terminals.at[last]);
}

/// The terminals that open or close something in a trail. It soon forgets all else, since the machine comes last.
template <const auto& G>
inline constexpr auto trailed_terminals = [] {
    constexpr const flat_grammar& grammar = parser_grammar<G>;
    struct {
        bool at[unsigned{grammar.terminals.size}];
    } is_trailed{};
    for (int index = 0; index < grammar.terminals.size; ++index) {
        const bracket_role role = bracket_role_of(grammar.terminals.at[index]);
        is_trailed.at[index] = role.opens != bracket_shape::none || role.closes != bracket_shape::none;
    }
    for (const production& rule : grammar.productions) {
        if (rule.owner == absent || !forms_pair(grammar, rule)) continue;
        is_trailed.at[outer_terminal(grammar, rule, /*last=*/true)] = true;
        const int first = outer_terminal(grammar, rule, /*last=*/false);
        if (first != absent) is_trailed.at[first] = true;
    }
    return is_trailed;
}();

/// A listener of descent/listening.hpp.
template <const auto& G, class Observer> class relay {
    using calls = observer_calls<G, Observer>;

public:
    static constexpr listener_needs needs{.listens = true, .announces = calls::announces, .resumes = true};

    explicit relay(stretch<Observer>& job)
        : job_(job), observer_(job.observer), text_(job.text.data()), origin_(job.origin),
          edge_(text_ + (job.edge - origin_)), tokens_left_(job.most_tokens) {}

    [[nodiscard]] std::size_t tokens() const { return job_.most_tokens - tokens_left_; }

    [[nodiscard]] AUGUR_INLINE std::size_t offset_of(const char* at) const {
        return origin_ + static_cast<std::size_t>(at - text_);
    }

    template <int Terminal> AUGUR_INLINE void consumed(const char* begin, const char* end) {
        if (observer_ == nullptr) return;
        constexpr bool is_trailed = trailed_terminals<G>.at[Terminal];
        constexpr bracket_role role = bracket_role_of(parser_grammar<G>.terminals.at[Terminal]);
        if constexpr (is_trailed) tell_trail(Terminal, role, begin, end);
        calls::template consumed<Terminal>(*observer_, offset_of(begin),
                                           {begin, static_cast<std::size_t>(end - begin)});
    }

    template <int Marker> AUGUR_INLINE_ALWAYS void marked(const char* at) {
        if (observer_ != nullptr) calls::template marked<Marker>(*observer_, offset_of(at));
    }

    template <int Rule, int Extents> AUGUR_INLINE void entered(const char* at) {
        if (observer_ != nullptr) calls::template entered<Rule, Extents>(*observer_, offset_of(at));
    }

    template <int Production> AUGUR_INLINE void expanded() {
        if constexpr (forms_pair(parser_grammar<G>, parser_grammar<G>.productions.at[Production]))
            if (observer_ != nullptr) tell_trail(Production);
    }

    /// After a long scan in vain, more input might have led to another choice.
    AUGUR_INLINE bool goes_on(const registers<G>& parser) {
        --tokens_left_;
        int long_scans = 0;
        if constexpr (context<G>::memories > 0)
            for (const scan_memory& each : parser.shared->memory) long_scans += each.count;
        return tokens_left_ != 0 && parser.at < edge_ && long_scans == 0;
    }

    AUGUR_COLD AUGUR_NOINLINE void left(int production, int symbol_index) {
        job_.path.push_back({production, symbol_index});
    }

private:
    AUGUR_NOINLINE void tell_trail(int terminal, bracket_role role, const char* begin, const char* end) {
        job_.trail->consumed(terminal, role, offset_of(begin), offset_of(end));
        limit_trail();
    }

    AUGUR_NOINLINE void tell_trail(int production) {
        job_.trail->expanded(production);
        limit_trail();
    }

    void limit_trail() {
        if (static_cast<std::size_t>(job_.trail->depth()) > job_.most_brackets) job_.trail->return_to(0);
    }

    stretch<Observer>& job_;
    Observer* observer_;
    const char* text_;
    std::size_t origin_;
    const char* edge_;
    std::size_t tokens_left_;
};

} // namespace augur::detail
