// What went wrong in a parse, as data.
#pragma once

#include <augur/detail/text/message_text.hpp>
#include <augur/name_set.hpp>
#include <augur/rejection.hpp>

#include <cstddef>
#include <optional>
#include <string_view>

namespace augur {

enum class error_kind : unsigned char {
    syntax,   // the input does not continue with any of the expected terminals
    encoding, // the input is not UTF-8
    depth,    // the input nests deeper than a limit allows
    range,    // a number does not fit its type
    rejected, // an action, a custom token or the indentation refused it
};

/// A place in the input. The members mean what `parse_error`'s functions of the same names do.
struct source_position {
    std::size_t offset = 0;
    std::size_t line = 1;
    std::size_t column = 1;

    friend constexpr bool operator==(const source_position&, const source_position&) = default;
};

/// A bracket, quotation mark or keyword that still waits for its partner.
struct unclosed_bracket {
    source_position position;
    std::string_view opener;
    std::string_view closer;
};

/// A token that began well and could not be finished.
struct broken_token {
    std::string_view name; // "comment" for skipped text
    source_position begin;
    source_position stop;  // the first character that does not fit
    bool unclosed = false; // a string or comment that met the end of its line or of the input
};

/// The input that an error is about, for printing it with <augur/message.hpp>.
struct message_source {
    /// Printed before the position.
    std::string_view name = "<input>";
    /// What was parsed. Without it, as for a token sequence, no source line is shown.
    std::string_view text = {};
    /// The offset of `text` in the whole input, for a stream that has kept only a part.
    std::size_t offset = 0;
};

namespace detail {
struct error_access;
} // namespace detail

/// An error owns its text, so it may outlive the input. Names point into the grammar.
class parse_error {
public:
    /// An error of your own, such as one from a later pass, to be printed like Augur's.
    AUGUR_PER_TARGET constexpr parse_error(error_kind kind, const source_position& position, const rejection& why)
        : kind_(kind), position_(position), facts_{.reason = why} {
        facts_.message.append(why.message());
    }

    [[nodiscard]] constexpr error_kind kind() const { return kind_; }
    /// Zero-based, in bytes, or in items of a token sequence.
    [[nodiscard]] constexpr std::size_t offset() const { return position_.offset; }
    /// One-based. LF, CRLF and CR each end a line.
    [[nodiscard]] constexpr std::size_t line() const { return position_.line; }
    /// One-based, in code points.
    [[nodiscard]] constexpr std::size_t column() const { return position_.column; }
    [[nodiscard]] constexpr source_position position() const { return position_; }

    /// One line without the position, such as "expected ',' or ']', found 'x'". Control characters are escaped.
    /// A zero byte follows it.
    [[nodiscard]] constexpr std::string_view message() const { return facts_.message.view(); }

    /// For a syntax error, exactly the terminals that could continue the input here.
    [[nodiscard]] constexpr name_set expected() const { return facts_.expected; }
    /// The token or character that is there instead, unescaped. Empty at the end of the input.
    [[nodiscard]] constexpr std::string_view found() const { return facts_.found.message(); }
    /// For the other kinds, what is wrong, unescaped.
    [[nodiscard]] constexpr std::string_view reason() const { return facts_.reason.message(); }
    /// The innermost rule in progress at a syntax error. Empty outside every rule and inside a guard.
    [[nodiscard]] constexpr std::string_view rule() const { return facts_.rule; }
    /// The keyword that the word here, or the one before it, nearly spells. Usually empty.
    [[nodiscard]] constexpr std::string_view suggestion() const { return facts_.suggestion; }
    /// The innermost open bracket, if it could be closed here or the input has ended.
    [[nodiscard]] constexpr const std::optional<unclosed_bracket>& unclosed() const { return facts_.unclosed; }
    /// The token inside which scanning broke off, if there is one.
    [[nodiscard]] constexpr const std::optional<broken_token>& broken() const { return facts_.broken; }

private:
    friend detail::error_access;

    /// The explanation. It lies apart from the kind and the position, so that an optimiser can tell that it is unread.
    struct facts {
        name_set expected = {};
        rejection found = rejection();
        rejection reason = rejection();
        std::string_view rule = {};
        std::string_view suggestion = {};
        std::optional<unclosed_bracket> unclosed = std::nullopt;
        std::optional<broken_token> broken = std::nullopt;
        detail::message_text message = {};
    };

    AUGUR_PER_TARGET AUGUR_INLINE constexpr parse_error(const facts& known, error_kind kind,
                                                        const source_position& position)
        : kind_(kind), position_{position.offset, position.line, position.column}, facts_(known) {}

    error_kind kind_;
    source_position position_;
    facts facts_;
};

} // namespace augur
