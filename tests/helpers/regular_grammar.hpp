// Small random character grammars of one rule, full of loops that overlap, and what they match.
#pragma once

#include <cstddef>
#include <random>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace augur::test {

class regular_part {
public:
    /// Only an item of a sequence is an option or a loop, so no loop can match nothing.
    regular_part(std::mt19937& random, int depth) {
        if (depth == 0) {
            characters_ = classes[random() % std::size(classes)];
            return;
        }
        kind_ = random() % 3 == 0 ? kind::choice : kind::sequence;
        for (int each = 0; each < 2; ++each) parts_.emplace_back(random, random() % 4 == 0 ? 0 : depth - 1);
        if (kind_ == kind::choice) return;
        regular_part& repeated = parts_[random() % 2];
        repeated.repeats_ = random() % 3 != 0;
        repeated.is_optional_ = repeated.repeats_ || random() % 2 == 0;
    }

    /// In the notation of `bnf`, with `mark` around each option and loop.
    [[nodiscard]] std::string text(const std::string& mark = "") const {
        const std::string once =
            kind_ == kind::character
                ? "/[" + std::string(characters_) + "]/"
                : '(' + parts_[0].text(mark) + (kind_ == kind::choice ? " | " : " ") + parts_[1].text(mark) + ')';
        return is_optional_ ? mark + '(' + once + (repeats_ ? "*)" : "?)") : once;
    }

    [[nodiscard]] bool matches(std::string_view input) const { return ends(input, {0}).contains(input.size()); }

private:
    using offsets = std::set<std::size_t>;
    enum class kind : unsigned char { character, sequence, choice };
    static constexpr std::string_view classes[] = {"a", "b", "c", "ab", "ba", "bc"};

    [[nodiscard]] offsets ends(std::string_view input, const offsets& starts) const {
        offsets all = ends_of_one(input, starts);
        if (is_optional_) all.insert(starts.begin(), starts.end());
        for (std::size_t known = 0; repeats_ && known != all.size();) {
            known = all.size();
            all.merge(ends_of_one(input, all));
        }
        return all;
    }

    [[nodiscard]] offsets ends_of_one(std::string_view input, const offsets& starts) const {
        if (kind_ == kind::sequence) return parts_[1].ends(input, parts_[0].ends(input, starts));
        offsets all;
        for (const regular_part& each : parts_) all.merge(each.ends(input, starts));
        for (const std::size_t at : starts)
            if (at < input.size() && characters_.find(input[at]) != std::string_view::npos) all.insert(at + 1);
        return all;
    }

    kind kind_ = kind::character;
    std::string_view characters_;
    std::vector<regular_part> parts_;
    bool is_optional_ = false;
    bool repeats_ = false;
};

inline regular_part random_regular_part(unsigned seed, int depth) {
    std::mt19937 random(seed);
    return {random, depth};
}

} // namespace augur::test
