// Runs a run-time grammar in every mode of the table-driven parser.
#pragma once

#include "helpers/catch.hpp"

#include <augur/recover.hpp>
#include <augur/stream.hpp>

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace augur::test {

class bnf;

class driver {
public:
    explicit driver(std::string grammar);
    ~driver();

    static bool is_valid(std::string grammar);

    [[nodiscard]] const detail::parse_tables& tables() const { return *tables_; }
    [[nodiscard]] table_result parse(std::string_view text) const;
    [[nodiscard]] tree_result tree(std::string_view text) const;
    [[nodiscard]] parse_trace trace(std::string_view text) const;
    [[nodiscard]] recovered_tree recover(std::string_view text, std::size_t max_errors = 100) const;

private:
    std::unique_ptr<bnf> grammar_;
    std::unique_ptr<detail::runtime_tables> tables_;
};

/// A grammar with pieces to make inputs of. Together they use every rewrite.
struct exercise {
    const char* grammar;
    std::vector<std::string_view> pieces;
};
const std::vector<exercise>& exercises();

/// Calls `use` with sentences and near misses: viable prefixes, grown at random by `viable`.
void for_each_input(const std::vector<std::string_view>& pieces, int count,
                    const std::function<bool(const std::string&)>& viable,
                    const std::function<void(const std::string&)>& use);
void for_each_input(const driver& parser, const exercise& source, int count,
                    const std::function<void(const std::string&)>& use);

/// `E(E(1) + 2)`, with `<text>` for an error node and `?name` for a missing one. Skipped text is left out.
std::string shape(const parse_tree& tree);

/// Whether the leaves spell `text`, and each node's children fill its span exactly.
bool is_lossless(const parse_tree& tree, std::string_view text);

std::vector<std::size_t> offsets(const error_report& report);

/// Position, message and notes.
std::string summary(const parse_error& error);

struct streamed {
    std::string events;
    std::string shape; // of the tree that the events rebuild
    std::string error;
    std::size_t most_buffered = 0;
};

/// Feeds chunks of `chunk_size` bytes.
streamed feed(stream_parser& parser, std::string_view text, std::size_t chunk_size);
streamed feed(const detail::parse_tables& tables, std::string_view text, std::size_t chunk_size,
              const stream_options& options = {});

/// Checks that trees, recovery and streams agree with each other and with `error`, which is empty for a sentence.
void check_modes_agree(std::string_view text, const std::string& error, const tree_result& tree,
                       const recovered_tree& recovered, const std::function<streamed(std::size_t)>& stream);

std::string times(std::string_view piece, std::size_t count);

} // namespace augur::test
