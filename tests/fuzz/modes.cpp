// Trees, recovery, streams and messages, compiled once for every grammar.
#include "fuzz/modes.hpp"

#include "fuzz/printable.hpp"

#include <augur/message.hpp>
#include <augur/stream.hpp>

#include <vector>

namespace augur::fuzz {
namespace {

/// What a stream can know of an error. It guesses the cause of bad UTF-8 from only a part of the input.
std::string brief(const parse_error& error) {
    std::string out = std::to_string(error.offset()) + ':' + std::to_string(error.line()) + ':' +
                      std::to_string(error.column()) + ' ';
    return out.append(error.kind() == error_kind::encoding ? "encoding" : error.message());
}

void check_lossless(const parse_tree& tree, std::string_view text) {
    for (const parse_node node : tree) {
        std::size_t reached = node.span().begin;
        for (const parse_node child : node.children()) {
            require(child.span().begin == reached && child.parent() == node, "children lie end to end");
            reached = child.span().end;
        }
        require(node.is_leaf() || reached == node.span().end, "children fill their parent");
    }
    require_same(to_source(tree), text, "the tree prints back to the input");
}

/// Equal for equal trees.
std::vector<std::size_t> outline(const parse_tree& tree) {
    std::vector<std::size_t> out;
    for (const parse_node node : tree) {
        out.push_back(node.parent().index());
        out.push_back(node.span().end);
        out.push_back(static_cast<std::size_t>(node.kind()));
    }
    return out;
}

struct streamed {
    std::vector<std::size_t> events;
    std::vector<std::size_t> token_ends; // zero for an empty token, which a tree keeps inside the span of its rule
    std::string error;
};

/// Chunks have between one and `largest` bytes.
streamed stream_of(const detail::parse_tables& tables, std::string_view text, detail::state_handle& state,
                   const stream_options& options, std::size_t largest) {
    streamed out;
    const auto on_event = [&](const stream_event& event) {
        for (const std::size_t number : {static_cast<std::size_t>(event.kind), event.begin, event.end, event.adopts})
            out.events.push_back(number);
        if (event.kind != event_kind::token) return;
        require_same(event.text, text.substr(event.begin, event.end - event.begin), "an event has its token's text");
        out.token_ends.push_back(event.text.empty() ? 0 : event.end);
    };
    auto parser = detail::constructor_access::make<stream_parser>(tables, options, state);
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view piece = rest.substr(0, largest - rest.size() * rest.size() % 11 % largest);
        const std::vector<char> chunk(piece.begin(), piece.end());
        if (!parser.feed({chunk.data(), chunk.size()}, on_event)) break;
        rest.remove_prefix(piece.size());
    }
    if (!parser.finish(on_event)) out.error = brief(parser.error());
    return out;
}

streamed check_splits(const detail::parse_tables& tables, std::string_view text, detail::state_handle& state,
                      const stream_options& options) {
    streamed whole = stream_of(tables, text, state, options, text.size() + 11);
    const streamed split = stream_of(tables, text, state, options, text.size() % 2 == 0 ? 1 : 7);
    require_same(split.error, whole.error, "the error is the same wherever the chunks split");
    require(split.events == whole.events, "the events are the same wherever the chunks split");
    return whole;
}

} // namespace

std::string error_text(const parse_error& error, std::string_view text) {
    require(error.offset() <= text.size(), "an error lies in the input");
    require(!error.message().empty() && error.message().find('\n') == std::string_view::npos, "a message is one line");
    std::string shown = format_error(error, {text.substr(0, 3), text});
    require_same(is_printable(shown) ? shown : "", shown, "a message is printable");
    return shown;
}

void check_report(const error_report& report, std::string_view text, std::size_t max_errors) {
    require(report.errors().size() <= max_errors, "max_errors holds");
    require(!report.truncated() || !report, "recovery stops early only after an error");
    std::size_t reached = 0;
    for (const parse_error& error : report.errors()) {
        require(error.offset() >= reached, "errors are in order");
        reached = error.offset();
        error_text(error, text);
    }
}

std::string mended(const detail::parse_tables& tables, std::string_view text, detail::state_handle& state) {
    const recovered_tree recovered = detail::recover_tree(tables, detail::text_input(tables, text, state).source(), {});
    std::string out;
    for (const parse_node node : recovered.tree()) {
        if (node.kind() == tree_kind::token || node.kind() == tree_kind::skipped) out += node.text();
        if (node.kind() == tree_kind::missing) out += node.name() == "newline" ? "\n" : node.name();
    }
    return out;
}

std::string check_modes(const detail::parse_tables& tables, std::string_view text, detail::state_handle& state) {
    const tree_result tree = detail::build_tree(tables, detail::text_input(tables, text, state).source());
    std::string error = tree ? "" : error_text(tree.error(), text);

    const std::size_t max_errors = 1 + text.size() % 5;
    const recovered_tree recovered =
        detail::recover_tree(tables, detail::text_input(tables, text, state).source(), {max_errors});
    check_report(recovered, text, max_errors);
    check_lossless(recovered.tree(), text);
    require_same(recovered ? "" : error_text(recovered.errors()[0], text), error, "recovery has the same first error");

    const streamed whole = check_splits(tables, text, state, {});
    require_same(whole.error, tree ? "" : brief(tree.error()), "a stream has the same error");
    if (text.size() % 3 == 0) check_splits(tables, text, state, {.max_token_size = 8, .max_open_rules = 20});
    if (!tree) return error;

    check_lossless(tree.tree(), text);
    require(outline(recovered.tree()) == outline(tree.tree()), "recovery builds the same tree of a sentence");
    std::vector<std::size_t> token_ends;
    for (const parse_node node : tree.tree())
        if (node.kind() == tree_kind::token) token_ends.push_back(node.text().empty() ? 0 : node.span().end);
    require(token_ends == whole.token_ends, "a stream has the tree's tokens");
    return error;
}

} // namespace augur::fuzz
