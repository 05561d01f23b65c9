// The benchmark's inputs. Generated ones are the same on every machine.
#pragma once

#include "entrant.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace bench {

class padded_text {
public:
    explicit padded_text(std::string_view text) : bytes_(std::string(text).append(padding, '\0')) {}
    [[nodiscard]] std::string_view view() const { return {bytes_.data(), bytes_.size() - padding}; }

private:
    std::string bytes_;
};

struct input {
    std::string name;
    /// One run parses them all.
    std::vector<padded_text> texts;
    /// How many errors were planted, for recovery to find.
    std::size_t errors = 0;
    /// In each timed repetition.
    int least_runs = 1;

    [[nodiscard]] double bytes() const;
};

/// Every entrant for `work` reads each of `inputs`, and must reject each of `damaged`.
struct contest {
    /// The start of its measurements' names.
    std::string group;
    std::string work;
    std::vector<input> inputs;
    std::vector<std::string> damaged;
    /// Whether to leave the peers out.
    bool augur_only = false;
};

/// `scale` is the size in bytes of most generated inputs.
std::vector<contest> make_contests(const std::string& corpus, std::size_t scale);

} // namespace bench
