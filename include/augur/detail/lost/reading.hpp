// Runs the table machine on a text, without calling any of the user's code, and notes what it read.
#pragma once

#include <augur/detail/machine/machine.hpp>

#include <cstddef>
#include <optional>
#include <string_view>

namespace augur::detail {

struct placed_token {
    int terminal = 0;
    std::size_t begin = 0;
    std::size_t end = 0;

    friend constexpr bool operator==(const placed_token&, const placed_token&) = default;
};

struct parser_reading {
    struct choice {
        int production = 0;
        std::size_t offset = 0;
    };

    bool is_sure = false; // no limit was met, and nothing depended on a custom token or a predicate
    bool accepted = false;
    list<placed_token> tokens; // those that have text
    list<choice> choices;
    std::size_t stop = 0; // where the parser stood at the end
};

class trial_parser {
public:
    /// Steps taken, weighted by the terminals that each may have to try.
    int work = 0;

    constexpr explicit trial_parser(const parse_tables& tables)
        : grammar_(without_user_code(tables.grammar)), tables_{{grammar_, tables.firsts, tables.follows},
                                                               tables.lexemes,
                                                               tables.keywords,
                                                               tables.automata,
                                                               unlimited_nesting,
                                                               tables.followers,
                                                               tables.alphabet,
                                                               tables.characters} {}
    trial_parser(const trial_parser&) = delete;
    trial_parser& operator=(const trial_parser&) = delete;
    constexpr ~trial_parser() = default;

    /// Gives up when `work` reaches `limit`.
    constexpr parser_reading read(std::string_view text, int limit) {
        user_code_watch watch;
        list<scan_memory> memories(tables_.lexemes.memories);
        text_source source(tables_, text, memories.at, watch);
        recorder notes{source, {}};
        machine<text_source, recorder, spill_stack<machine_frame, 8>> parser(tables_, source, notes);
        const int weight = 1 + grammar_.terminals.size / 24;
        machine_status status = source.start() ? machine_status::running : machine_status::rejected;
        for (; status == machine_status::running && work < limit; work += weight) status = parser.step();
        notes.made.accepted = status == machine_status::accepted;
        notes.made.is_sure = !watch.was_asked && (notes.made.accepted || status == machine_status::mismatch);
        notes.made.stop = source.offset();
        return static_cast<parser_reading&&>(notes.made);
    }

    /// The length of a terminal's match at an offset where a token has just ended, or `no_match`.
    constexpr std::size_t match(int terminal, std::string_view text, std::size_t offset) {
        user_code_watch watch;
        list<scan_memory> memories(tables_.lexemes.memories);
        text_source source(tables_, text, memories.at, watch);
        source.pass_token(offset);
        work += 2;
        return source.match(terminal);
    }

private:
    struct user_code_watch : state_handle {
        bool was_asked = false;
    };

    struct recorder {
        static constexpr bool wants_markers = false;

        const text_source& source;
        parser_reading made;

        constexpr void expanded(int production) { made.choices.push({production, source.offset()}); }
        constexpr void consumed(int terminal, std::size_t begin, std::size_t end) {
            if (begin != end) made.tokens.push({terminal, begin, end});
        }
        constexpr void marked(int /*marker*/) {}
    };

    static constexpr std::size_t refuse_to_scan(std::string_view /*rest*/, std::optional<rejection>& why) {
        why.emplace(reject("not known"));
        return 0;
    }

    static constexpr bool note_question(state_handle& state, std::string_view /*text*/) {
        static_cast<user_code_watch&>(state).was_asked = true;
        return false;
    }

    /// The user's functions need not be constexpr, and there is no state to give them.
    static constexpr flat_grammar without_user_code(flat_grammar grammar) {
        grammar.terminals.own();
        for (terminal& each : grammar.terminals) {
            if (each.kind == terminal_kind::custom) each.scanner = refuse_to_scan;
            if (each.has_predicate || each.role == terminal_role::word_set) each.predicate = note_question;
        }
        return grammar;
    }

    flat_grammar grammar_;
    parse_tables tables_;
};

} // namespace augur::detail
