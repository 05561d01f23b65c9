// Prints a token's pattern in EBNF.
#pragma once

#include <augur/detail/lexer/pattern/syntax.hpp>
#include <augur/detail/print/ebnf_spelling.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace augur::detail {

/// Follows the text of a well-formed pattern, not its tree, which has lost the names of Unicode classes.
class pattern_printer {
public:
    explicit pattern_printer(const character_reader& reader) : reader_(reader) {}

    std::string alternatives() {
        std::vector<std::string> printed;
        do printed.push_back(sequence());
        while (reader_.take('|'));
        return joined(printed, " | ");
    }

private:
    [[nodiscard]] std::string_view rest() const {
        return {reader_.text + reader_.at, static_cast<std::size_t>(reader_.size - reader_.at)};
    }

    bool take(std::string_view wanted) {
        if (!rest().starts_with(wanted)) return false;
        reader_.at += static_cast<int>(wanted.size());
        return true;
    }

    std::string take_through(char last) {
        std::string text(rest().substr(0, rest().find(last) + 1));
        take(text);
        return text;
    }

    std::string count() {
        if (rest().empty() || std::string_view("?*+{").find(rest()[0]) == std::string_view::npos) return {};
        const std::string sign = take_through(rest()[0] == '{' ? '}' : rest()[0]);
        return take("?") ? sign + '?' : sign;
    }

    std::string sequence() {
        std::vector<std::string> items;
        std::string run; // of literal characters
        const auto end_run = [&] {
            if (!run.empty()) items.push_back(joined(spell_pieces(run, reader_.raw_bytes), " "));
            run.clear();
        };
        while (!rest().empty() && rest()[0] != '|' && rest()[0] != ')') {
            if (take("(?except:")) {
                end_run();
                items = {difference(joined(items, " "))};
                continue;
            }
            list<char> literal;
            std::string item = group_or_set(literal);
            const std::string_view text = literal.size > 0 ? std::string_view(literal.begin(), literal.end()) : "";
            const std::string repeats = count();
            if (item.empty() && repeats.empty()) {
                run += text;
                continue;
            }
            end_run();
            if (item.empty()) item = joined(spell_pieces(text, reader_.raw_bytes), " ");
            items.push_back((reader_.raw_bytes && text.size() > 1 ? '(' + item + ')' : item) + repeats);
        }
        end_run();
        return items.empty() ? "()" : joined(items, " ");
    }

    /// Reads to after the closing parenthesis.
    std::string group() {
        const std::string inner = alternatives();
        reader_.take(')');
        return '(' + (inner == "()" ? "" : inner) + ')';
    }

    /// The reader subtracts one set of characters from another before it ignores case, and a pattern does so
    /// afterwards. An empty group keeps the operand from being read as a set.
    std::string difference(const std::string& kept) {
        const std::string removed = group();
        return "((" + kept + ") - " + (ignores_case_ ? '(' + removed + " ())" : removed) + ')';
    }

    std::string group_ignoring_case() {
        const bool outer = ignores_case_;
        ignores_case_ = true;
        const std::string inner = group();
        ignores_case_ = outer;
        return "ignore_case" + inner;
    }

    /// Returns nothing for a single character, which goes to `literal`.
    std::string group_or_set(list<char>& literal) {
        if (take("(?i:")) return group_ignoring_case();
        if (take("(?=")) return '&' + group();
        if (take("(?!")) return '!' + group();
        if (take("(?up_to:")) return "@up_to" + group();
        if (take("(?:") || take("(")) return group();
        if (reader_.take('.')) return "[^#xA]";
        character_set set;
        if (reader_.take('[')) {
            set.negated = reader_.take('^');
            while (!reader_.take(']')) read_class_item(set);
        } else if (const character_kind kind = read_character(set); kind != character_kind::set) {
            append_character(literal, static_cast<int>(reader_.value),
                             reader_.raw_bytes && kind == character_kind::unit);
            return {};
        }
        return spell_class(set);
    }

    void read_class_item(character_set& set) {
        if (reader_.read_posix_class()) return take_gathered(set);
        if (read_character(set) == character_kind::set) return;
        const auto low = static_cast<int>(reader_.value);
        if (!rest().starts_with("-]") && reader_.take('-')) reader_.read_character();
        set.add_range(low, static_cast<int>(reader_.value));
    }

    /// An escape for a whole class is added to `set`.
    character_kind read_character(character_set& set) {
        if (rest().starts_with("\\p") || rest().starts_with("\\P")) {
            const std::string property = take_through('}');
            set.properties.append(property.data(), static_cast<int>(property.size()));
            ++set.property_count;
            return character_kind::set;
        }
        const character_kind kind = reader_.read_character();
        if (kind == character_kind::set) take_gathered(set);
        return kind;
    }

    /// Moves the class that the reader has gathered to `set`.
    void take_gathered(character_set& set) {
        for (int code = 0; code < 256; ++code)
            if (reader_.narrow.contains(static_cast<unsigned>(code))) set.add_range(code, code);
        if (reader_.wide.size > 0) set.add_range(int{first_wide}, int{last_code_point});
        reader_.narrow = {};
        reader_.wide.size = 0;
    }

    character_reader reader_;
    bool ignores_case_ = false;
};

/// A malformed pattern prints as the empty expression, which is no token either, and a comment.
inline std::string spell_pattern(std::string_view pattern, bool raw_bytes, const property_table& properties) {
    pattern_progress progress;
    parse_pattern(pattern, raw_bytes, properties, progress);
    if (progress.fault.found) return "() " + spell_comment("a malformed pattern: " + std::string(pattern));
    progress = {};
    return pattern_printer({pattern.data(), static_cast<int>(pattern.size()), raw_bytes, properties, progress})
        .alternatives();
}

} // namespace augur::detail
