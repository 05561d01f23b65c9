// Writes a tree as indented text, JSON and DOT. The output is linear in the nodes and the input.
#pragma once

#include <augur/detail/text/escape.hpp>
#include <augur/parse_tree.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace augur::detail {

/// Deeper lines of text give their depth as a number.
inline constexpr std::size_t deepest_indentation = 40;

constexpr std::string_view name_of(tree_kind kind) {
    constexpr std::string_view names[] = {"document", "rule", "token", "skipped", "error", "missing"};
    return names[static_cast<int>(kind)];
}

inline bool holds_text(parse_node node) {
    return node.kind() == tree_kind::token || node.kind() == tree_kind::skipped || node.kind() == tree_kind::error;
}

/// `expr`, `number "12"`, `"+"` or `missing ")"`.
inline void append_node_label(std::string& out, parse_node node) {
    if (node.kind() == tree_kind::missing) {
        out += "missing ";
        append_quoted(out, node.name());
        return;
    }
    const bool is_literal = node.kind() == tree_kind::token && node.name() == node.text();
    if (!is_literal) append_visible(out, node.name());
    if (!holds_text(node) || node.text().empty()) return;
    if (!is_literal) out += ' ';
    append_quoted(out, node.text());
}

} // namespace augur::detail

namespace augur {

/// One line for each node below and including `top`, indented by its depth, with its span.
inline std::string to_text(parse_node top) {
    std::string out;
    std::size_t depth = 0;
    top.walk(
        [&](parse_node node) {
            out.append(2 * (depth < detail::deepest_indentation ? depth : detail::deepest_indentation), ' ');
            if (depth > detail::deepest_indentation) out.append("[").append(std::to_string(depth)).append("] ");
            detail::append_node_label(out, node);
            out.append(" ").append(std::to_string(node.span().begin));
            out.append("..").append(std::to_string(node.span().end)).append("\n");
            ++depth;
        },
        [&](parse_node) { --depth; });
    return out;
}

/// Nested objects with "kind", "name", "begin" and "end", and "children" or "text".
inline std::string to_json(parse_node top) {
    std::string out;
    const auto has_children = [](parse_node node) { return node.kind() <= tree_kind::rule; };
    top.walk(
        [&](parse_node node) {
            if (!out.empty() && out.back() == '}') out += ',';
            out.append(R"({"kind":")").append(detail::name_of(node.kind())).append(R"(","name":)");
            detail::append_json_string(out, node.name());
            out.append(R"(,"begin":)").append(std::to_string(node.span().begin));
            out.append(R"(,"end":)").append(std::to_string(node.span().end));
            out.append(has_children(node) ? R"(,"children":[)" : R"(,"text":)");
            if (!has_children(node)) detail::append_json_string(out, node.text());
        },
        [&](parse_node node) { out += has_children(node) ? "]}" : "}"; });
    return out += '\n';
}

/// A graph for Graphviz.
inline std::string to_dot(parse_node top) {
    constexpr std::string_view styles[] = {"",
                                           "",
                                           ", shape=box",
                                           ", shape=box, color=gray",
                                           ", shape=box, color=red",
                                           ", shape=box, color=red, style=dashed"};
    std::string out = "digraph tree {\n  ordering=out;\n";
    std::string label;
    for (const parse_node node : top.subtree()) {
        const std::string name = std::to_string(node.index());
        label.clear();
        detail::append_node_label(label, node);
        out.append("  n").append(name).append(" [label=");
        detail::append_dot_string(out, label);
        out.append(styles[static_cast<int>(node.kind())]).append("];\n");
        if (node != top)
            out.append("  n").append(std::to_string(node.parent().index())).append(" -> n").append(name).append(";\n");
    }
    return out += "}\n";
}

inline std::string to_text(const parse_tree& tree) { return to_text(tree.root()); }
inline std::string to_json(const parse_tree& tree) { return to_json(tree.root()); }
inline std::string to_dot(const parse_tree& tree) { return to_dot(tree.root()); }

/// The text of the leaves, in order. For a tree that has not been filtered, this is the input.
inline std::string to_source(const parse_tree& tree) {
    std::string out;
    for (const parse_node node : tree)
        if (detail::holds_text(node)) out += node.text();
    return out;
}

} // namespace augur
