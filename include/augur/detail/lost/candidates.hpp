// Derives sentences that put a suspect to the test, the short ones first.
#pragma once

#include <augur/detail/lost/suspects.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

struct sentence_token {
    int terminal = 0;
    std::string_view text;
    int mode = no_skipping; // in which to skip after it
};

struct candidate {
    list<sentence_token> tokens; // without the end of the input
    int holder = 0;              // the token at the suspect's place
    int production = absent;     // that the sentence takes there
};

/// A breadth-first search that starts at the suspect's place, with no context. It derives the holder, then tokens
/// whose texts let the rival read on until it has won, then a few free ones. Whenever a production ends, it chooses a
/// use of its nonterminal to go on in. Shortest derivations supply all the rest.
class candidate_search {
public:
    /// Steps taken, each about as costly as one character of `shared_text_search`.
    int work = 0;

    constexpr candidate_search(const parse_tables& tables, const derivations& ways, const suspect& tested)
        : tables_(tables), grammar_(tables.grammar), ways_(ways), suspect_(tested), rival_(tables, tested.rival),
          words_(tables.firsts.words), wanted_(2 * words_), climbed_(grammar_.nonterminals.size, never) {
        for (int i = 0; i < words_; ++i) wanted_.at[any_terminal + i] = ~word{0};
        if (tested.holder != absent) add_terminal(wanted_.at + words_, tested.holder);
        const bool rival_only_follows = tested.kind == suspicion::rival && tested.at == absent &&
                                        !has_terminal(tables.firsts.of(tested.owner), tested.rival);
        if (rival_only_follows) plan_climb();
        const nonterminal& self = grammar_.nonterminals.at[tested.owner];
        for (int index = self.begin; index != self.end; ++index)
            if (tested.production == absent || tested.production == index) start_in(index);
    }

    /// Returns false if there are no more, or `work` has reached `limit`.
    constexpr bool next(candidate& made, int limit) {
        while (taken_ < queue_.size && work < limit) {
            state now = queue_.at[taken_];
            ++taken_;
            ++work;
            const bool is_due = now.is_due;
            now.is_due = false;
            if (now.free_tokens <= most_free_tokens) advance(now);
            if (is_due && complete(now, made)) return true;
        }
        return false;
    }

private:
    static constexpr int most_free_tokens = 5;
    static constexpr int any_terminal = 0; // a row in `wanted_`
    static constexpr int never = -2;       // in `climbed_`

    /// Symbols, in a chain that states share.
    struct link {
        int begin = 0;
        int end = 0;
        int next = absent;
    };

    struct chosen_token {
        sentence_token token;
        int previous = absent;
        int mode_before = no_skipping;
    };

    struct state {
        link rest;           // what is still to be derived
        int before = absent; // a link: what comes before the suspect's place
        int top = 0;         // the nonterminal that all this is part of
        int production = 0;  // at the suspect's place
        int planned = 0;     // how many of `plan_` are left
        int last = absent;   // in `tokens_`
        int mode = no_skipping;
        int rival_state = 0;
        int wanted = any_terminal;
        int free_tokens = 0; // since the rival won, with the token in which it did
        bool is_due = false; // it is to be completed to a candidate
    };

    constexpr void start_in(int index) {
        const production& rule = grammar_.productions.at[index];
        const int at = suspect_.at == absent ? rule.begin : suspect_.at;
        state first{.rest = {at, rule.end}, .top = rule.owner, .production = index, .planned = plan_.size};
        first.before = links_.push({rule.begin, at});
        if (suspect_.holder != absent) first.wanted = words_;
        queue_.push(first);
        if (plan_.size == 0) return;
        // The planned context may have another reading that hides the loss.
        first.planned = 0;
        queue_.push(first);
    }

    /// Finds the fewest uses that give the decision a context in which the rival can follow it.
    constexpr void plan_climb() {
        list<int> reached_by(grammar_.nonterminals.size, absent);
        list<int> open(1, suspect_.owner);
        list<word> first(words_);
        for (int next = 0; next < open.size; ++next) {
            for (int use = ways_.first_use.at[open.at[next]]; use != absent; use = ways_.uses.at[use].next) {
                const production& rule = grammar_.productions.at[ways_.uses.at[use].production];
                if (!ways_.is_used(rule.owner)) continue;
                ++work;
                const bool can_end = tables_.firsts.add_first(grammar_.symbols.at + ways_.uses.at[use].at + 1,
                                                              grammar_.symbols.at + rule.end, first.at);
                if (has_terminal(first.at, suspect_.rival)) {
                    for (; use != absent; use = reached_by.at[grammar_.symbols.at[ways_.uses.at[use].at].index])
                        plan_.push(use);
                    return;
                }
                if (!can_end || rule.owner == suspect_.owner || reached_by.at[rule.owner] != absent) continue;
                reached_by.at[rule.owner] = use;
                open.push(rule.owner);
            }
        }
    }

    /// Passing into or out of a region may allow a blank where the token before did not.
    [[nodiscard]] constexpr int mode_after(int mode, const marker& mark) const {
        return mark.kind == marker_kind::skip && ways_.skipped_blanks.at[mode] == 0 ? mark.value : mode;
    }

    /// Goes on to the next choice, and queues a state for each way to make it.
    constexpr void advance(state now) {
        for (;;) {
            if (now.rest.begin == now.rest.end) {
                if (now.rest.next == absent) return climb(now);
                now.rest = links_.at[now.rest.next];
                continue;
            }
            const symbol& item = grammar_.symbols.at[now.rest.begin];
            ++now.rest.begin;
            if (item.kind == symbol_kind::terminal) return take(now, item);
            if (item.kind == symbol_kind::nonterminal) return descend(now, item.index);
            now.mode = mode_after(now.mode, grammar_.markers.at[item.index]);
        }
    }

    constexpr void descend(state now, int owner) {
        if (is_conditional(grammar_.nonterminals.at[owner])) return;
        const int after = links_.push(now.rest);
        for (int index = grammar_.nonterminals.at[owner].begin; index != grammar_.nonterminals.at[owner].end; ++index) {
            if (!tables_.firsts.production_nullable.at[index] &&
                first_common(tables_.firsts.of_production(index), wanted_.at + now.wanted, words_) == absent)
                continue;
            now.rest = {grammar_.productions.at[index].begin, grammar_.productions.at[index].end, after};
            queue_.push(now);
        }
    }

    constexpr void climb(const state& now) {
        if (now.planned > 0) return go_up(now, plan_.at[now.planned - 1]);
        if (climbed_.at[now.top] == now.last) return;
        climbed_.at[now.top] = now.last;
        for (int use = ways_.first_use.at[now.top]; use != absent; use = ways_.uses.at[use].next)
            if (ways_.is_used(grammar_.productions.at[ways_.uses.at[use].production].owner)) go_up(now, use);
    }

    constexpr void go_up(state now, int use) {
        const int at = ways_.uses.at[use].at;
        const production& rule = grammar_.productions.at[ways_.uses.at[use].production];
        now.rest = {at + 1, rule.end};
        now.before = links_.push({rule.begin, at, now.before});
        now.top = rule.owner;
        if (now.planned > 0) --now.planned;
        queue_.push(now);
    }

    [[nodiscard]] constexpr std::string_view sample_of(int index) const {
        const terminal& facts = grammar_.terminals.at[index];
        if (facts.kind == terminal_kind::literal) return facts.text;
        const index_range sample = ways_.samples.at[index];
        return {ways_.characters.at + sample.begin, static_cast<std::size_t>(sample.end - sample.begin)};
    }

    constexpr std::string_view suspected_character() {
        char bytes[4] = {static_cast<char>(suspect_.character)};
        const int size = grammar_.options.raw_bytes ? 1 : encode_utf8(static_cast<char32_t>(suspect_.character), bytes);
        texts_.push({});
        texts_.back().append(bytes, size);
        return text_in(texts_.back());
    }

    constexpr void take(state now, const symbol& item) {
        if (item.index == end_terminal || !has_terminal(wanted_.at + now.wanted, item.index)) return;
        const bool is_holder = now.last == absent;
        const terminal& facts = grammar_.terminals.at[item.index];
        if (is_holder && suspect_.kind == suspicion::boundary) return add_token(now, item, sample_of(item.index), 0);
        if (is_holder && suspect_.character != absent && facts.kind == terminal_kind::pattern)
            return add_token(now, item, suspected_character(), rival_has_won);
        if (!is_holder && now.rival_state != rival_has_won && suspect_.kind != suspicion::boundary && !facts.touching)
            now.rival_state = after_blank(now.rival_state, now.mode);
        if (suspect_.rival == absent || now.rival_state == rival_has_won)
            return add_token(now, item, sample_of(item.index), rival_has_won);
        if (now.rival_state == no_state || !has_known_texts(facts)) return;

        const terminal_reader own(tables_, item.index);
        shared_text_search search(own, rival_, now.rival_state, !is_holder || suspect_.kind == suspicion::skip);
        work += search.work;
        for (shared_text& each : search.found) {
            const int kept = texts_.push(static_cast<list<char>&&>(each.text));
            const std::string_view text = text_in(texts_.at[kept]);
            const bool is_draw =
                each.rival_state != rival_has_won && suspect_.rival != item.index && rival_.accepts(each.rival_state);
            if (is_draw) add_token(now, item, text, rival_has_won);
            add_token(now, item, text, each.rival_state);
        }
    }

    [[nodiscard]] constexpr int after_blank(int rival_state, int mode) const {
        const std::string_view blank = ways_.separator(mode);
        if (blank.empty()) return rival_state;
        const int next = rival_.step(rival_state, blank);
        return next != no_state && rival_.accepts(next) ? rival_has_won : next;
    }

    constexpr void add_token(state now, const symbol& item, std::string_view text, int rival_state) {
        now.last = tokens_.push({{item.index, text, item.argument}, now.last, now.mode});
        now.mode = item.argument;
        now.rival_state = rival_state;
        now.is_due = rival_state == rival_has_won;
        now.wanted = now.is_due ? any_terminal : terminals_that_feed(rival_state, now.mode);
        if (now.is_due) ++now.free_tokens;
        if (now.wanted != absent) queue_.push(now);
    }

    /// A row in `wanted_` for the terminals with which the rival can read on, or `absent` if it cannot.
    constexpr int terminals_that_feed(int rival_state, int mode) {
        byte_set next;
        for (const byte_set& each : rival_.edges_from(rival_state)) next = next | each;
        if (next.empty()) return absent;
        for (const char blank : blanks)
            if (next.contains(static_cast<unsigned char>(blank))) return any_terminal;
        // Where a blank could part them, only a number is meant to touch the literal before it.
        const bool wants_digits = suspect_.kind == suspicion::boundary && ways_.skipped_blanks.at[mode] != 0;
        const int row = wanted_.size;
        wanted_.resize(row + words_);
        work += grammar_.terminals.size / 8;
        for (int index = 0; index < grammar_.terminals.size; ++index) {
            const byte_set& first = tables_.lexemes.lexemes.at[index].first;
            const bool fits =
                !wants_digits || grammar_.terminals.at[index].touching || (first.contains('1') && !first.contains('z'));
            if (fits && !(first & next).empty()) add_terminal(wanted_.at + row, index);
        }
        return row;
    }

    /// Appends the shortest sentence of some symbols. Returns false if the candidate grows too long or is conditional.
    constexpr bool derive(int begin, int end, candidate& made) {
        list<index_range> open(1, {begin, end});
        for (int steps = 0; open.size > 0; ++steps) {
            index_range& top = open.at[open.size - 1];
            if (top.begin == top.end) {
                --open.size;
                continue;
            }
            if (made.tokens.size > longest_sentence || steps > longest_sentence * longest_sentence) return false;
            const symbol& item = grammar_.symbols.at[top.begin];
            ++top.begin;
            if (item.kind == symbol_kind::nonterminal) {
                if (is_conditional(grammar_.nonterminals.at[item.index])) return false;
                const production& rule = grammar_.productions.at[ways_.shortest.at[item.index]];
                open.push({rule.begin, rule.end});
                ++work;
            } else if (item.kind == symbol_kind::terminal) {
                if (item.index != end_terminal) made.tokens.push({item.index, sample_of(item.index), item.argument});
            } else if (made.tokens.size > 0) {
                made.tokens.back().mode = mode_after(made.tokens.back().mode, grammar_.markers.at[item.index]);
            }
        }
        return true;
    }

    constexpr bool complete(const state& now, candidate& made) {
        list<derivations::use> above;
        for (int top = now.top, planned = now.planned; top != root_nonterminal; --planned) {
            above.push(ways_.uses.at[planned > 0 ? plan_.at[planned - 1] : ways_.way_up.at[top]]);
            top = grammar_.productions.at[above.back().production].owner;
        }
        made.tokens.size = 0;
        made.production = now.production;
        bool fits = true;
        for (int index = above.size - 1; index >= 0; --index)
            fits = fits && derive(grammar_.productions.at[above.at[index].production].begin, above.at[index].at, made);
        for (int each = now.before; each != absent; each = links_.at[each].next)
            fits = fits && derive(links_.at[each].begin, links_.at[each].end, made);

        made.holder = made.tokens.size;
        list<int> chosen;
        for (int each = now.last; each != absent; each = tokens_.at[each].previous) chosen.push(each);
        while (chosen.size > 0) {
            const chosen_token& each = tokens_.at[chosen.pop()];
            if (each.previous != absent) made.tokens.back().mode = each.mode_before;
            made.tokens.push(each.token);
        }

        fits = fits && derive(now.rest.begin, now.rest.end, made);
        for (int each = now.rest.next; each != absent; each = links_.at[each].next)
            fits = fits && derive(links_.at[each].begin, links_.at[each].end, made);
        for (const derivations::use& each : above)
            fits = fits && derive(each.at + 1, grammar_.productions.at[each.production].end, made);
        for (int index = 1; fits && index < made.tokens.size; ++index)
            keep_apart(made.tokens.at[index - 1], made.tokens.at[index]);
        return fits;
    }

    /// A keyword is a whole word, so where no blank can follow it, the next token must not start with a word character.
    constexpr void keep_apart(const sentence_token& before, sentence_token& token) {
        const terminal& facts = grammar_.terminals.at[before.terminal];
        if ((!facts.reserved && facts.boundary != boundary_rule::always) || ways_.skipped_blanks.at[before.mode] != 0)
            return;
        if (grammar_.terminals.at[token.terminal].kind != terminal_kind::pattern || token.text.empty() ||
            !tables_.lexemes.narrow_words.contains(static_cast<unsigned char>(token.text[0])))
            return;
        const terminal_reader own(tables_, token.terminal);
        const terminal_reader word_end(tables_, word_end_rival);
        shared_text_search search(own, word_end, 0, /*any_match_wins=*/true);
        work += search.work;
        if (search.found.size == 0) return;
        texts_.push(static_cast<list<char>&&>(search.found.at[0].text));
        token.text = text_in(texts_.back());
    }

    const parse_tables& tables_;
    const flat_grammar& grammar_;
    const derivations& ways_;
    suspect suspect_;
    terminal_reader rival_;
    int words_;
    list<word> wanted_; // rows of terminals that may come next
    list<int> climbed_; // by nonterminal: the last token after which its uses were tried
    list<int> plan_;    // uses that must be climbed, the first one last
    list<state> queue_;
    int taken_ = 0;
    list<link> links_;
    list<chosen_token> tokens_;
    list<list<char>> texts_;
};

} // namespace augur::detail
