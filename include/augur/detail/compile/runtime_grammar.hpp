// The same pipeline for a grammar that is known only at run time.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/analysis/well_formed.hpp>
#include <augur/detail/followers/planner.hpp>
#include <augur/detail/grammar/lower.hpp>
#include <augur/detail/lexer/keywords.hpp>
#include <augur/detail/lexer/lexicon.hpp>
#include <augur/detail/lexer/pattern/compile.hpp>
#include <augur/detail/lexer/ties.hpp>
#include <augur/detail/lookahead/unsettled.hpp>
#include <augur/detail/rewrite/all_lookahead.hpp>
#include <augur/detail/rewrite/left_factoring.hpp>
#include <augur/detail/rewrite/left_recursion.hpp>
#include <augur/detail/rewrite/overlap_isolation.hpp>

namespace augur::detail {

/// `tree`, and the text that it points to, must outlive this. The members after the check that failed are empty.
struct runtime_grammar {
    const syntax& tree;
    flat_grammar written;
    first_facts written_firsts;
    follow_facts written_follows;
    list<automaton> automata;
    list<const automaton*> automata_by_pattern;

    flat_grammar parser;
    first_facts firsts;
    follow_facts follows;
    lexicon lexemes;
    reserved_words keywords;
    follower_plan followers;
    character_alphabet alphabet;
    character_plan characters;

    /// Every conflict and tie, or else the one mistake that came before those checks.
    list<fault> faults;

    constexpr explicit runtime_grammar(const syntax& source, const property_table& properties = {})
        : tree(source), written(lower(source, folding_of(properties))), written_firsts(first_sets(written)),
          written_follows(follow_sets(written, written_firsts)) {
        if (failed(written.mistake)) return;
        for (const int each : written.patterns)
            automata.push(compile_pattern(written.terminals.at[each].text, written.options.raw_bytes, properties));
        for (const automaton& each : automata) automata_by_pattern.push(&each);
        if (failed(find_faulty_terminal(written, automata_by_pattern.at)) ||
            failed(find_nullable_loop(written, written_firsts)))
            return;

        parser = remove_left_recursion(written, written_firsts);
        if (failed(parser.mistake)) return;
        firsts = first_sets(parser);
        if (failed(find_idle_cycle(parser, firsts, written_firsts)) || failed(find_rule_deriving_nothing(written)))
            return;
        if (needs_isolation(parser)) {
            parser = isolate_overlaps(parser, firsts);
            firsts = first_sets(parser);
        }
        lexemes = make_lexicon(written, automata_by_pattern.at);
        const terminal_overlaps overlaps{written, lexemes, automata_by_pattern.at};
        if (written.options.characters) alphabet = make_alphabet(written, automata_by_pattern.at);
        adopt(add_lookahead(factor_left(tree, parser, firsts), overlaps, alphabet));
        faults = find_unsettled(analysed(), alphabet, characters);
        keywords = reserve_keywords(written);
        if (written.options.characters) return;
        const list<fault> ties = find_ties(analysed(), automata_by_pattern.at);
        faults.append(ties.at, ties.size);
        if (faults.size == 0) followers = plan_followers(analysed(), overlaps);
    }

    runtime_grammar(const runtime_grammar&) = delete;
    runtime_grammar& operator=(const runtime_grammar&) = delete;
    constexpr ~runtime_grammar() = default;

    [[nodiscard]] constexpr analysed_grammar analysed() const { return {parser, firsts, follows}; }

private:
    constexpr bool failed(const fault& found) {
        if (found) faults.push(found);
        return static_cast<bool>(found);
    }

    constexpr void adopt(guarded_parser made) {
        parser = static_cast<flat_grammar&&>(made.grammar);
        firsts = static_cast<first_facts&&>(made.firsts);
        follows = static_cast<follow_facts&&>(made.follows);
        characters = static_cast<character_plan&&>(made.characters);
    }
};

} // namespace augur::detail
