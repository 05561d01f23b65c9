// Has the parser read a candidate, and says whether it is lost and why.
#pragma once

#include <augur/detail/lost/spelled.hpp>
#include <augur/lost_input.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace augur::detail {

struct loss {
    list<char> input;
    bool is_found = false;
    bool is_accepted = false; // but without the holder
    loss_cause cause = loss_cause::longest_match;
    placed_token meant;
    placed_token taken = {absent}; // in its place, if a terminal was
    int owner = 0;                 // the suspect's, in the parser's grammar
    int production = absent;

    using lists = members<&loss::input>;

    /// One message is enough for both.
    [[nodiscard]] constexpr bool repeats(const loss& other) const {
        if (cause != other.cause || taken.terminal != other.taken.terminal) return false;
        const bool is_about_decision = taken.terminal == absent && cause != loss_cause::word_boundary;
        return is_about_decision ? owner == other.owner : meant.terminal == other.meant.terminal;
    }
};

enum class judgement : unsigned char { parsed, lost, unsure };

/// A sentence is lost only if it is lost with each kind of blank between its tokens, and with none.
class loss_judge {
public:
    trial_parser parser;
    loss found;

    constexpr loss_judge(const parse_tables& tables, const derivations& ways, const suspect& tested)
        : parser(tables), tables_(tables), grammar_(tables.grammar), ways_(ways), suspect_(tested) {}

    constexpr judgement judge(const candidate& sentence, int limit) {
        if (!is_spellable(sentence)) return judgement::unsure;
        spelled first = spell(sentence, parting_blank);
        if (!tokens_hold(first)) return judgement::unsure;
        const parser_reading reading = parser.read(text_in(first.text), limit);
        if (!reading.is_sure) return judgement::unsure;
        if (reading.accepted && !is_skipped(first, reading)) return judgement::parsed;
        found = {.input = {},
                 .is_found = true,
                 .is_accepted = reading.accepted,
                 .meant = {},
                 .owner = suspect_.owner,
                 .production = sentence.production};
        if (!find_cause(sentence, first, reading)) return judgement::unsure;
        for (int blank = 0; blank <= no_blank; ++blank) {
            const spelled other = spell(sentence, blank);
            if (text_in(other.text) == text_in(first.text)) continue;
            const parser_reading again = parser.read(text_in(other.text), limit);
            // Tokens that run together may happen to be another sentence.
            const bool is_same_sentence = again.tokens.size == other.tokens.size && !is_skipped(other, again);
            if (!again.is_sure || (again.accepted && is_same_sentence)) return judgement::unsure;
        }
        found.input = static_cast<list<char>&&>(first.text);
        return judgement::lost;
    }

    [[nodiscard]] constexpr list<char> text_of(const candidate& sentence) const { return spell(sentence, 0).text; }

private:
    /// Two operators of a table with a non-associative level may not be a sentence, whatever the productions say.
    [[nodiscard]] constexpr bool is_spellable(const candidate& sentence) const {
        int capped_operators = 0;
        for (const sentence_token& each : sentence.tokens) {
            const terminal& facts = grammar_.terminals.at[each.terminal];
            if (!is_layout(facts.kind) && (!has_known_texts(facts) || each.text.empty())) return false;
            for (int owner = 0; grammar_.features.operators && owner < grammar_.nonterminals.size; ++owner)
                if (grammar_.nonterminals.at[owner].capped && has_terminal(tables_.firsts.of(owner), each.terminal))
                    ++capped_operators;
        }
        return capped_operators < 2;
    }

    [[nodiscard]] constexpr spelled spell(const candidate& sentence, int blank) const {
        return write_out(tables_, ways_, sentence, blank, suspect_.kind == suspicion::boundary);
    }

    /// A keyword is no name and a whole word, and a token's trailing context must hold. Otherwise this is no sentence.
    constexpr bool tokens_hold(const spelled& sentence) {
        const std::string_view text = text_in(sentence.text);
        for (const placed_token& each : sentence.tokens) {
            const terminal& facts = grammar_.terminals.at[each.terminal];
            if (facts.kind == terminal_kind::literal && !facts.reserved && facts.boundary != boundary_rule::always)
                continue;
            const std::size_t size = parser.match(each.terminal, text, each.begin);
            if (size == no_match || size < each.end - each.begin) return false;
            if (facts.kind == terminal_kind::pattern && size > each.end - each.begin &&
                !matches_exactly(*tables_.automata[facts.pattern], text.substr(each.begin), each.end - each.begin))
                return false;
            if (tables_.lexemes.lexemes.at[each.terminal].meets_keywords &&
                tables_.keywords.contains(text.data() + each.begin, each.end - each.begin))
                return false;
        }
        return true;
    }

    /// Returns false if the suspect is not to blame, or the user asked for this.
    constexpr bool find_cause(const candidate& sentence, const spelled& written, const parser_reading& reading) {
        if (written.holder == written.tokens.size) return false;
        const int index = agreed(written, reading);
        found.meant = written.tokens.at[written.holder];
        if (suspect_.kind == suspicion::greedy || suspect_.kind == suspicion::guard)
            return index >= written.holder && blame_decision(sentence.production, reading);
        if (is_skipped(written, reading))
            return suspect_.kind == suspicion::skip && blame_skip(written.tokens.at[index], text_in(written.text));
        if (index < written.tokens.size && blame_boundary(written.tokens.at[index], text_in(written.text))) return true;
        if (suspect_.kind != suspicion::rival) return false;
        if (index < reading.tokens.size && index < written.tokens.size)
            return blame_terminal(written.tokens.at[index], reading.tokens.at[index]);
        // A probe reads tokens that the parser then never consumes.
        const std::size_t size = parser.match(suspect_.rival, text_in(written.text), found.meant.begin);
        return grammar_.features.guards && !has_marked_choices() && size != no_match &&
               blame_terminal(found.meant, {suspect_.rival, found.meant.begin, found.meant.begin + size});
    }

    [[nodiscard]] constexpr bool has_marked_choices() const {
        for (const production& rule : grammar_.productions)
            if (rule.greedy) return true;
        return grammar_.features.backtracks;
    }

    constexpr bool blame_skip(const placed_token& meant, std::string_view text) {
        if (starts_with_anything(tables_.lexemes.lexemes.at[meant.terminal])) return false;
        for (const int skip : grammar_.skipped) {
            if (parser.match(skip, text, meant.begin) == no_match) continue;
            found.cause = loss_cause::skip;
            found.meant = meant;
            found.taken.terminal = skip;
            return true;
        }
        return false;
    }

    constexpr bool blame_boundary(const placed_token& meant, std::string_view text) {
        if (!tables_.lexemes.lexemes.at[meant.terminal].bounded ||
            parser.match(meant.terminal, text, meant.begin) != no_match)
            return false;
        found.cause = loss_cause::word_boundary;
        found.meant = meant;
        return true;
    }

    constexpr bool blame_terminal(const placed_token& meant, const placed_token& taken) {
        const terminal& holder = grammar_.terminals.at[meant.terminal];
        const terminal& winner = grammar_.terminals.at[taken.terminal];
        found.meant = meant;
        found.taken = taken;
        if (taken.begin != meant.begin || taken.end < meant.end || taken == meant) return false;
        if (winner.preferred && taken.terminal != meant.terminal) return false;
        if (taken.end > meant.end) return true;
        const bool is_over_token = winner.kind == terminal_kind::literal && holder.kind != terminal_kind::literal;
        found.cause = is_over_token ? loss_cause::literal_over_token : loss_cause::rank;
        return is_over_token || winner.rank > holder.rank;
    }

    /// Whether the parser came to the suspect's decision, and chose a greedy or an earlier production.
    constexpr bool blame_decision(int meant, const parser_reading& reading) {
        for (const parser_reading::choice& each : reading.choices) {
            const production& rule = grammar_.productions.at[each.production];
            if (each.offset != found.meant.begin || rule.owner != suspect_.owner || each.production == meant) continue;
            if (suspect_.kind == suspicion::greedy ? !rule.greedy : rule.guard == absent) continue;
            found.production = each.production;
            if (suspect_.kind == suspicion::greedy)
                found.cause = loss_cause::greedy;
            else if (grammar_.nonterminals.at[rule.guard].kind == nonterminal_kind::probe)
                found.cause = loss_cause::lookahead;
            else
                found.cause = loss_cause::backtrack;
            return !reading.accepted;
        }
        return false;
    }

    const parse_tables& tables_;
    const flat_grammar& grammar_;
    const derivations& ways_;
    suspect suspect_;
};

/// The work that one suspect may cause. It fits in one constant evaluation.
inline constexpr int work_per_suspect = 4000;

/// The first lost sentence that tests a suspect.
constexpr loss find_loss(const parse_tables& tables, const derivations& ways, const suspect& tested) {
    candidate_search search(tables, ways, tested);
    loss_judge court(tables, ways, tested);
    list<std::uint64_t> tried;
    loss first;
    for (candidate sentence; search.next(sentence, work_per_suspect - court.parser.work);) {
        std::uint64_t key = hash_text({});
        for (const sentence_token& each : sentence.tokens)
            key = hash_text(each.text, key * 31 + static_cast<unsigned>(each.terminal));
        bool is_new = true;
        for (const std::uint64_t known : tried) is_new = is_new && known != key;
        if (!is_new) continue;
        tried.push(key);

        const judgement result = court.judge(sentence, work_per_suspect - search.work);
        // The parser accepts a sentence that was derived the other way, so `greedy` settles a true ambiguity.
        if (result == judgement::parsed && tested.kind == suspicion::greedy) return {};
        if (result != judgement::lost || first.is_found) continue;
        first = court.found;
        if (tested.kind != suspicion::greedy) break;
    }
    return first;
}

} // namespace augur::detail
