#include "helpers/mode_check.hpp"

#include <algorithm>
#include <random>

namespace augur::test {
namespace {

std::string all_about(const tree_result& made) {
    return made ? test::all_about(made.tree()) : test::all_about(made.error());
}

std::string all_about(const recovered_tree& made) {
    std::string out = test::all_about(made.tree()) + (made.truncated() ? "truncated\n" : "");
    for (const parse_error& error : made.errors()) out += test::all_about(error);
    return out;
}

/// The events, with a line wherever a chunk ends.
std::string events_of(stream_parser& parser, std::string_view text, std::size_t chunk_size) {
    std::string out;
    const auto note = [&out](const stream_event& event) {
        out.append(1, "+-=~"[static_cast<int>(event.kind)]).append(event.name);
        for (const std::size_t number : {event.begin, event.end, event.adopts})
            out.append(" ") += std::to_string(number);
        out.append(" ").append(event.text) += '\n';
    };
    for (std::size_t at = 0; at < text.size(); at += chunk_size) {
        const std::string_view piece = text.substr(at, chunk_size);
        const std::vector<char> chunk(piece.begin(), piece.end());
        out += parser.feed({chunk.data(), chunk.size()}, note) ? "more\n" : "failed\n";
    }
    if (!parser.finish(note)) out += test::all_about(parser.error());
    return out;
}

void check_stream(const generated_modes& modes, std::string_view text, std::size_t chunk_size,
                  const stream_options& options) {
    INFO("chunks of " << chunk_size << ", tokens up to " << options.max_token_size);
    auto by_machine = detail::constructor_access::make<stream_parser>(modes.tables, options, modes.state);
    const std::string expected = events_of(by_machine, text, chunk_size);
    modes.with_stream(options,
                      [&](stream_parser& parser) { REQUIRE(events_of(parser, text, chunk_size) == expected); });
}

/// How much of the text begins a sentence, or `npos` for a whole sentence.
std::size_t viable_length(const generated_modes& modes, std::string_view text) {
    detail::text_input input(modes.tables, text, modes.state);
    detail::no_observer nobody;
    detail::machine parser(modes.tables, input.source(), nobody);
    const detail::machine_status status = parser.run();
    if (status == detail::machine_status::accepted) return std::string_view::npos;
    return status == detail::machine_status::mismatch ? parser.farthest : 0;
}

} // namespace

std::string all_about(const parse_tree& tree) {
    std::string out = to_text(tree);
    for (const parse_node node : tree) out.append(std::to_string(node.parent().index())) += node.is_leaf() ? '.' : ' ';
    return out;
}

std::string all_about(const parse_error& error) {
    std::string out = summary(error).append(" in ").append(error.rule()).append(", found ").append(error.found());
    for (const std::string_view name : error.expected()) out.append(" ").append(name);
    return out += '\n';
}

bool check_against_machine(const generated_modes& modes, std::string_view text) {
    INFO("input: " << text);
    const auto input = [&] { return detail::text_input(modes.tables, text, modes.state); };
    const tree_result tree = modes.tree(text);
    REQUIRE(all_about(tree) == all_about(detail::build_tree(modes.tables, input().source())));
    REQUIRE(all_about(modes.recover(text)) == all_about(detail::recover_tree(modes.tables, input().source(), {})));
    check_stream(modes, text, text.size() + 1, {});
    check_stream(modes, text, 150 + text.size() % 100, {});
    check_stream(modes, text, text.size() + 1, {.max_token_size = 160});
    return static_cast<bool>(tree);
}

input_counts check_long_inputs(const generated_modes& modes, const std::vector<std::string_view>& pieces,
                               unsigned count) {
    std::mt19937 random(count);
    const auto piece = [&] { return pieces[random() % pieces.size()]; };
    input_counts counts;
    for (unsigned round = 0; round < count; ++round) {
        std::string text;
        std::string sentence;
        for (auto tries = 100 + random() % 500; tries > 0; --tries) {
            std::string longer = text;
            longer += piece();
            const std::size_t viable = viable_length(modes, longer);
            if (viable == std::string_view::npos) sentence = longer;
            if (viable >= longer.size()) text = std::move(longer);
        }
        std::string damaged = sentence.size() > text.size() / 2 ? sentence : text;
        for (unsigned edits = 1 + round % 3; edits > 0; --edits)
            damaged.replace(random() % (damaged.size() + 1), random() % 3, piece());
        for (const std::string& each : {sentence, text, damaged})
            ++(check_against_machine(modes, each) ? counts.valid : counts.invalid);
        counts.longest = std::max(counts.longest, text.size());
    }
    return counts;
}

} // namespace augur::test
