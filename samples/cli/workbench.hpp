// What the augur command does with a grammar, apart from arguments and files.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace cli {

struct named_text {
    std::string name;
    std::string text;
};

/// What to print.
struct outcome {
    std::string output = {};
    std::string errors = {};
    bool valid = true;
};

enum class tree_format : unsigned char { tree, json, dot, trace, derivation, none };
enum class sentence_format : unsigned char { lines, json, null };

struct sentence_request {
    std::uint64_t seed = 0;
    std::size_t count = 0;
    int size = 40;
    sentence_format format = sentence_format::lines;
};

/// How to read a grammar. It is ABNF if its name ends in .abnf, and otherwise EBNF.
struct reading {
    std::string start = {}; // empty for the grammar's own start rule
    bool raw_bytes = false; // for ABNF, which cannot say so itself
};

[[nodiscard]] bool names_abnf(std::string_view file_name);

/// Every outcome carries the grammar's own errors. Those that need a valid grammar then have no output.
class workbench {
public:
    explicit workbench(const named_text& grammar, bool color = false, const reading& how = {});
    workbench(const workbench&) = delete;
    workbench& operator=(const workbench&) = delete;
    ~workbench();

    [[nodiscard]] outcome check() const;
    [[nodiscard]] outcome sets() const;
    [[nodiscard]] outcome table(bool rewritten) const;
    [[nodiscard]] outcome rewrite() const;
    [[nodiscard]] outcome report() const;
    [[nodiscard]] outcome parse(const named_text& input, tree_format format) const;
    [[nodiscard]] outcome generate(const sentence_request& request) const;

private:
    struct state;
    std::unique_ptr<const state> state_;
};

} // namespace cli
