// Parses a pattern into a tree.
#pragma once

#include <augur/detail/lexer/pattern/characters.hpp>
#include <augur/detail/lexer/pattern/tree.hpp>
#include <augur/detail/support/list.hpp>

#include <string_view>

namespace augur::detail {

/// Functions that return a node return `no_pattern_node` after a fault.
class pattern_parser {
public:
    constexpr pattern_parser(const character_reader& start, pattern_tree& result)
        : reader(start), progress(start.progress), tree(result) {}

    constexpr void parse() {
        tree.nodes.reserve(reader.size + 2);
        tree.root = read_alternatives(0, false);
        if (reader.at < reader.size) refuse(reader.at, "this ) closes no group", "write \\) for a parenthesis");
        if (tree.operators.size == 0 || progress.fault.found) return;
        reader.finish_set(false, true);
        tree.any_character = add_set();
    }

private:
    /// A costly set that was read before, so that `\p{L}` is worked on once however often it is written.
    struct known_set {
        std::string_view spelling;
        bool ignore_case = false;
        int set = 0;
    };

    struct literal_set {
        bool is_made;
        int set;
    };

    static constexpr unsigned shared_literals = 256;
    /// A set with more bounds than this is worth remembering.
    static constexpr int costly_bounds = 16;

    character_reader reader;
    pattern_progress& progress;
    pattern_tree& tree;
    list<known_set> known_sets;
    /// Every use of one character shares a set.
    literal_set literal_sets[shared_literals]{};
    /// Where the alternative that was entered last begins.
    int alternative_begin = 0;

    constexpr int refuse(int position, std::string_view what, std::string_view fix) {
        progress.fail(position, what, fix);
        return no_pattern_node;
    }

    constexpr int add_leaf(int set) { return tree.nodes.push({set, no_pattern_node, no_pattern_node, 1, 1}); }
    constexpr int add_parent(int last_child, int previous) {
        return tree.nodes.push({no_pattern_set, last_child, previous, 1, 1});
    }

    /// Moves the set that the reader has gathered into the tree.
    constexpr int add_set() {
        const int set = tree.sets.push({reader.narrow, tree.bounds.size, reader.wide.size});
        if (progress.spend(50 + 4 * reader.wide.size)) tree.bounds.append(reader.wide.at, reader.wide.size);
        reader.narrow = {};
        reader.wide.size = 0;
        return set;
    }

    constexpr int add_unit(char32_t unit, bool ignore_case) {
        const bool shared = unit < shared_literals && !ignore_case;
        if (shared && literal_sets[unit].is_made) return add_leaf(literal_sets[unit].set);
        reader.add_range(unit, unit);
        if (ignore_case) reader.add_other_case();
        const int set = add_set();
        if (shared) literal_sets[unit] = {true, set};
        return add_leaf(set);
    }

    /// A group of the code point's bytes, so that a count repeats them all.
    constexpr int add_encoded(char32_t code_point) {
        char bytes[4]{};
        int last = no_pattern_node;
        for (int i = 0, size = encode_utf8(code_point, bytes); i < size && progress.spend(30); ++i) {
            const int byte = add_unit(static_cast<unsigned char>(bytes[i]), false);
            tree.nodes.at[byte].previous = last;
            last = byte;
        }
        return add_parent(add_parent(last, no_pattern_node), no_pattern_node);
    }

    constexpr int read_alternatives(int depth, bool ignore_case) {
        int alternative = no_pattern_node;
        do {
            int last = no_pattern_node;
            alternative_begin = reader.at;
            while (reader.at < reader.size && reader.text[reader.at] != '|' && reader.text[reader.at] != ')') {
                const int item = read_item(depth, ignore_case);
                if (item == no_pattern_node || !progress.spend(70) || !read_count(item)) return no_pattern_node;
                tree.nodes.at[item].previous = last;
                last = item;
            }
            alternative = add_parent(last, alternative);
        } while (progress.spend(25) && reader.take('|'));
        return add_parent(alternative, no_pattern_node);
    }

    constexpr int read_item(int depth, bool ignore_case) {
        switch (reader.text[reader.at]) {
        case '(': return read_group(depth, ignore_case);
        case '^':
        case '$':
            return refuse(reader.at, "anchors are not supported, since a token is the longest match where it starts",
                          "remove it, or write \\^ or \\$ for the character");
        case '*':
        case '+':
        case '?':
        case '{':
            return refuse(reader.at, "there is nothing here to repeat",
                          R"(write \*, \+, \? or \{ for the character, or put what it repeats in parentheses)");
        default: return read_character(ignore_case);
        }
    }

    constexpr int read_character(bool ignore_case) {
        const int start = reader.at;
        for (int i = 0; i < known_sets.size && progress.spend(20); ++i)
            if (known_sets.at[i].ignore_case == ignore_case && take_text(known_sets.at[i].spelling))
                return add_leaf(known_sets.at[i].set);
        if (reader.take('[')) {
            if (!reader.read_class(ignore_case)) return no_pattern_node;
        } else if (reader.take('.')) {
            // The same as [^\n].
            reader.narrow.insert('\n');
            reader.finish_set(false, true);
        } else {
            const character_kind kind = reader.read_character();
            if (kind == character_kind::unit) return add_unit(reader.value, ignore_case);
            if (kind == character_kind::encoded) return add_encoded(reader.value);
            if (kind == character_kind::fault) return no_pattern_node;
            reader.finish_set(ignore_case, false);
        }
        if (reader.wide.size == 0 && reader.narrow.empty())
            return refuse(start, "this class matches no character", "remove it, or remove its ^");
        if (reader.wide.size > costly_bounds)
            known_sets.push({{reader.text + start, unsigned(reader.at - start)}, ignore_case, tree.sets.size});
        return add_leaf(add_set());
    }

    constexpr bool take_text(std::string_view wanted) {
        const char* const text = wanted.data();
        const int size = int(wanted.size());
        int same = 0;
        while (same < size && reader.at + same < reader.size && reader.text[reader.at + same] == text[same]) ++same;
        progress.work += same;
        if (same == size) reader.at += size;
        return same == size;
    }

    constexpr int read_group(int depth, bool ignore_case) {
        const int open = reader.at++;
        if (depth == max_pattern_nesting)
            return refuse(open, "groups nest deeper than the limit of 64", "remove parentheses that are not needed");
        pattern_operator kind = pattern_operator::none;
        if (reader.take('?') && !reader.take(':')) {
            if (take_text("i:"))
                ignore_case = true;
            else
                kind = read_operator(open);
        }
        const int group = progress.spend(80) ? read_alternatives(depth + 1, ignore_case) : no_pattern_node;
        if (group == no_pattern_node || !reader.take(')'))
            return refuse(open, "this ( is never closed", "add ), or write \\( for a parenthesis");
        return kind == pattern_operator::none ? group : note_operator({kind, group, open});
    }

    /// Reads from after `(?`.
    constexpr pattern_operator read_operator(int open) {
        if (take_text("=")) return pattern_operator::followed_by;
        if (take_text("!")) return pattern_operator::not_followed_by;
        if (take_text("up_to:")) return pattern_operator::up_to;
        const bool starts_alternative = open == alternative_begin;
        if (take_text("except:")) {
            if (starts_alternative)
                refuse(open, "there is nothing here to subtract from", "put (?except:...) after what it narrows");
            return pattern_operator::except;
        }
        if (take_text("<=") || take_text("<!"))
            refuse(open, "lookbehind is not supported",
                   "use a rule for what comes before, or write \\( for a parenthesis");
        refuse(open, "this kind of group is unknown",
               "write (...), (?:...), (?i:...), (?=...), (?!...), (?up_to:...) or (?except:...), or \\( for a "
               "parenthesis");
        return pattern_operator::none;
    }

    constexpr int note_operator(const operator_use& use) {
        tree.operators.push(use);
        if (reader.at == reader.size || std::string_view("*+?{").find(reader.text[reader.at]) == std::string_view::npos)
            return use.node;
        return refuse(reader.at, "this kind of group takes no count",
                      "remove the count, or put a (...) around the group");
    }

    constexpr bool read_count(int node) {
        const char sign = reader.at < reader.size ? reader.text[reader.at] : '\0';
        if (sign != '*' && sign != '+' && sign != '?' && sign != '{') return true;
        ++reader.at;
        pattern_node& item = tree.nodes.at[node];
        item.least = int{sign == '+'};
        item.most = sign == '?' ? 1 : unbounded_count;
        if (sign == '{' && !read_braces(item)) return false;
        if (reader.take('?')) {
            if (sign != '*' && sign != '+')
                return progress.fail(reader.at - 1, "only * and + can be lazy",
                                     "write *? or +?, or put what is optional in parentheses, or write \\? for a ?");
            tree.operators.push({pattern_operator::shortest, node, reader.at - 1});
        }
        return progress.spend(20);
    }

    /// Returns `unbounded_count` where there is no digit. A number past the limit stops growing.
    constexpr int read_number() {
        int number = unbounded_count;
        for (; reader.at < reader.size && reader.text[reader.at] >= '0' && reader.text[reader.at] <= '9'; ++reader.at)
            if (number <= max_pattern_count)
                number = (number == unbounded_count ? 0 : number * 10) + (reader.text[reader.at] - '0');
        return number;
    }

    constexpr bool read_braces(pattern_node& item) {
        const int open = reader.at - 1;
        item.least = read_number();
        item.most = reader.take(',') ? read_number() : item.least;
        if (item.least == unbounded_count || !reader.take('}'))
            return progress.fail(open, "this { starts no count", "write {n}, {n,} or {n,m}, or \\{ for a brace");
        if (item.least > max_pattern_count || item.most > max_pattern_count)
            return progress.fail(open, "the count is above the limit of 1000",
                                 "use + and check the length in an action");
        if (item.most != unbounded_count && item.most < item.least)
            return progress.fail(open, "the count runs backwards", "write the smaller number first");
        return progress.spend(40);
    }
};

constexpr pattern_tree parse_pattern(std::string_view pattern, bool raw_bytes, const property_table& properties,
                                     pattern_progress& progress) {
    pattern_tree tree;
    if (pattern.size() > unsigned{max_pattern_bytes})
        progress.too_large("the pattern is longer than the limit of 8192 bytes");
    else
        pattern_parser({pattern.data(), int(pattern.size()), raw_bytes, properties, progress}, tree).parse();
    return tree;
}

} // namespace augur::detail
