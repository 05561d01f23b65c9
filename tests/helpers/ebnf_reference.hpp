// A second reader of the W3C's EBNF, with a general recogniser and a generator. It shares nothing with the library.
#pragma once

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <map>
#include <random>
#include <set>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace augur::test {

inline std::string to_utf8(const std::u32string& text) {
    std::string bytes;
    for (const char32_t code : text) {
        const unsigned more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
        bytes += static_cast<char>(more == 0 ? code : 0xFF80U >> more | code >> 6 * more);
        for (unsigned left = more; left > 0; --left) bytes += static_cast<char>(0x80 | (code >> 6 * (left - 1) & 0x3F));
    }
    return bytes;
}

/// The text must be ASCII but for no-break spaces, and its marks are ignored to the end of their line.
class reference_ebnf {
public:
    /// A rule that is named here is written as this text, and a blank comes after each string and each of these.
    std::map<std::string, std::u32string> tokens;

    explicit reference_ebnf(std::string source) : source_(std::move(source)) {
        std::replace_if(source_.begin(), source_.end(), [](char byte) { return (byte & 0x80) != 0; }, ' ');
        for (skip(); at_ < source_.size();) {
            const std::string name = read_name();
            take("::=");
            rules_[name] = read_choice();
        }
    }

    /// The grammar must be free of left recursion.
    bool accepts(const std::string& rule, const std::u32string& text) {
        text_ = text;
        known_.clear();
        return ends(rules_.at(rule), 0).contains(text.size());
    }

    /// It ignores what is subtracted, so the text is a sentence only in a grammar without subtraction.
    std::u32string derive(const std::string& rule, std::mt19937& random, int budget) {
        measure();
        std::u32string text;
        write(rules_.at(rule), random, budget, text);
        return text;
    }

private:
    enum class kind : unsigned char { name, set, sequence, choice, repetition, difference };
    static constexpr int endless = 1'000'000;

    struct expression {
        kind what = kind::sequence;
        std::vector<std::size_t> parts = {};
        std::string name = {};
        std::vector<std::pair<char32_t, char32_t>> ranges = {};
        bool negated = false;
        bool is_string = false;
        int least = 0;
        int most = endless;
        int cost = endless; // of its shortest derivation

        [[nodiscard]] bool has(char32_t code) const {
            for (const auto& [low, high] : ranges)
                if (low <= code && code <= high) return !negated;
            return negated;
        }
    };

    [[nodiscard]] bool sees(std::string_view text) const {
        return std::string_view(source_).substr(at_).starts_with(text);
    }

    [[nodiscard]] bool sees_head() const {
        const std::size_t sign = source_.find_first_not_of(" \t", source_.find_first_of(" \t\n", at_));
        return std::isalpha(source_[at_]) != 0 && sign != std::string::npos && source_.compare(sign, 3, "::=") == 0;
    }

    void pass(std::string_view end) {
        at_ = std::min(source_.find(end, at_), source_.size() - end.size()) + end.size();
    }

    void skip() {
        while (at_ < source_.size()) {
            const bool starts_line = at_ == 0 || source_[at_ - 1] == '\n';
            if (sees("/*"))
                pass("*/");
            else if (sees("@") || sees("//"))
                pass("\n");
            else if (sees("[VC:") || sees("[WFC:") || (starts_line && sees("[")))
                pass("]");
            else if (std::isspace(source_[at_]) != 0)
                ++at_;
            else
                return;
        }
    }

    bool take(std::string_view text) {
        if (!sees(text)) return false;
        at_ += text.size();
        skip();
        return true;
    }

    std::string read_name() {
        std::string name;
        for (; std::isalnum(source_[at_]) != 0 || sees("_"); ++at_) name += source_[at_];
        if (name.empty()) throw std::runtime_error("the reference cannot read " + source_.substr(at_, 20));
        skip();
        return name;
    }

    int read_number(int base) {
        std::size_t size = 0;
        const int number = std::stoi(source_.substr(at_, 8), &size, base);
        at_ += size;
        return number;
    }

    char32_t read_character() {
        if (!sees("#x")) return static_cast<char32_t>(source_[at_++]);
        at_ += 2;
        return static_cast<char32_t>(read_number(16));
    }

    std::size_t add(expression made) {
        all_.push_back(std::move(made));
        return all_.size() - 1;
    }

    std::size_t read_choice() {
        expression choice{kind::choice};
        do {
            expression sequence;
            while (at_ < source_.size() && !sees("|") && !sees(")") && !sees_head()) {
                std::size_t item = read_repetition();
                while (take("-")) item = add({kind::difference, {item, read_repetition()}});
                sequence.parts.push_back(item);
            }
            choice.parts.push_back(add(sequence));
        } while (take("|"));
        return add(choice);
    }

    std::size_t read_repetition() {
        std::size_t item = read_primary();
        for (expression loop{kind::repetition};; loop = {kind::repetition}) {
            if (take("?")) {
                loop.most = 1;
            } else if (take("+")) {
                loop.least = 1;
            } else if (take("{")) {
                loop.least = read_number(10);
                loop.most = !take(",") ? loop.least : sees("}") ? endless : read_number(10);
                take("}");
            } else if (!take("*")) {
                return item;
            }
            loop.parts = {item};
            item = add(loop);
        }
    }

    std::size_t read_primary() {
        if (take("(")) {
            const std::size_t inner = read_choice();
            take(")");
            return inner;
        }
        if (sees("[")) return read_class();
        expression string{.is_string = true};
        const auto append = [&](char32_t code) {
            string.parts.push_back(add({.what = kind::set, .ranges = {{code, code}}}));
        };
        if (sees("#x")) {
            append(read_character());
        } else if (sees("'") || sees("\"")) {
            const char quote = source_[at_];
            for (++at_; source_[at_] != quote; ++at_) append(static_cast<char32_t>(source_[at_]));
            ++at_;
        } else {
            return add({.what = kind::name, .name = read_name()});
        }
        skip();
        return add(string);
    }

    std::size_t read_class() {
        expression set{.what = kind::set, .negated = sees("[^")};
        for (at_ += set.negated ? 2U : 1U; !sees("]");) {
            const char32_t low = read_character();
            const bool is_range = sees("-") && !sees("-]");
            at_ += is_range ? 1U : 0U;
            set.ranges.emplace_back(low, is_range ? read_character() : low);
        }
        take("]");
        return add(set);
    }

    using places = std::set<std::size_t>;

    places ends_from(std::size_t index, const places& starts) {
        places found;
        for (const std::size_t start : starts) found.merge(ends(index, start));
        return found;
    }

    /// Every place where a match from `start` can end.
    places ends(std::size_t index, std::size_t start) {
        const expression& here = all_[index];
        places found;
        switch (here.what) {
        case kind::set: return start < text_.size() && here.has(text_[start]) ? places{start + 1} : places{};
        case kind::name: {
            const std::pair key{rules_.at(here.name), start};
            if (!known_.contains(key)) known_.emplace(key, ends(key.first, start));
            return known_[key];
        }
        case kind::choice:
            for (const std::size_t part : here.parts) found.merge(ends(part, start));
            return found;
        case kind::sequence:
            found = {start};
            for (std::size_t each = 0; each < here.parts.size() && !found.empty(); ++each)
                found = ends_from(here.parts[each], found);
            return found;
        case kind::difference:
            found = ends(here.parts[0], start);
            for (const std::size_t end : ends(here.parts[1], start)) found.erase(end);
            return found;
        default:
            places reached{start};
            for (int turns = 0; turns <= here.most && !reached.empty(); ++turns) {
                if (turns >= here.least)
                    std::erase_if(reached, [&](std::size_t end) { return !found.insert(end).second; });
                if (turns < here.most) reached = ends_from(here.parts[0], reached);
            }
            return found;
        }
    }

    [[nodiscard]] int cost_of(const expression& here) const {
        if (here.what == kind::set || tokens.contains(here.name)) return 1;
        if (here.what == kind::name) return std::min(endless, 1 + all_[rules_.at(here.name)].cost);
        if (here.what == kind::repetition && here.least == 0) return 0;
        if (here.what == kind::repetition || here.what == kind::difference) return all_[here.parts[0]].cost;
        int cost = here.what == kind::choice ? endless : 0;
        for (const std::size_t part : here.parts)
            cost =
                here.what == kind::choice ? std::min(cost, all_[part].cost) : std::min(endless, cost + all_[part].cost);
        return cost;
    }

    void measure() {
        while (!is_measured_) {
            is_measured_ = true;
            for (expression& each : all_) {
                const int cost = cost_of(each);
                if (cost != each.cost) is_measured_ = false;
                each.cost = cost;
            }
        }
    }

    /// The ends of ranges are where mistakes are. A negated class draws from a few characters.
    static char32_t member_of(const expression& set, std::mt19937& random) {
        constexpr std::u32string_view usual = U"abx]>-? &<'\"\n\u00E9\U0001F600";
        for (;;) {
            const auto [low, high] = set.ranges[random() % set.ranges.size()];
            const char32_t code = random() % 2 == 0 ? usual[random() % usual.size()] : random() % 2 == 0 ? low : high;
            if (set.has(code)) return code;
        }
    }

    /// Without a budget it takes the shortest way.
    void write(std::size_t index, std::mt19937& random, int budget, std::u32string& text) const {
        const expression& here = all_[index];
        const auto below = [&random](int count) { return static_cast<int>(random() % static_cast<unsigned>(count)); };
        if (here.what == kind::set) {
            text += member_of(here, random);
        } else if (here.what == kind::name && tokens.contains(here.name)) {
            text += tokens.at(here.name) + U' ';
        } else if (here.what == kind::name) {
            write(rules_.at(here.name), random, budget, text);
        } else if (here.what == kind::difference) {
            write(here.parts[0], random, budget, text);
        } else if (here.what == kind::choice) {
            const auto is_cheaper = [this](std::size_t a, std::size_t b) { return all_[a].cost < all_[b].cost; };
            const std::size_t cheapest = *std::min_element(here.parts.begin(), here.parts.end(), is_cheaper);
            const std::size_t chosen = budget > 0 && below(3) > 0 ? here.parts[random() % here.parts.size()] : cheapest;
            write(chosen, random, chosen == cheapest ? budget : budget * 3 / 4, text);
        } else if (here.what == kind::repetition) {
            const int turns = std::min(here.most, here.least + (budget > 0 ? below(4) : 0));
            for (int turn = 0; turn < turns; ++turn) write(here.parts[0], random, budget * 2 / 3, text);
        } else {
            for (const std::size_t part : here.parts)
                write(part, random, here.parts.size() == 1 || below(2) == 0 ? budget : budget / 4, text);
            if (here.is_string && !tokens.empty()) text += U' ';
        }
    }

    std::string source_;
    std::size_t at_ = 0;
    std::vector<expression> all_;
    std::map<std::string, std::size_t> rules_;
    bool is_measured_ = false;
    std::u32string text_;
    std::map<std::pair<std::size_t, std::size_t>, places> known_; // by expression and start
};

/// Changes, adds or drops one character. A new one comes from `others` or from the text itself.
inline std::u32string mutated(std::u32string text, std::u32string_view others, std::mt19937& random) {
    const char32_t added =
        text.empty() || random() % 2 == 0 ? others[random() % others.size()] : text[random() % text.size()];
    const std::size_t place = random() % (text.size() + 1);
    if (random() % 2 == 0) text.erase(place, 1);
    if (random() % 3 != 0) text.insert(place, 1, added);
    return text;
}

} // namespace augur::test
