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
    switch (kind) {
    case tree_kind::document: return "document";
    case tree_kind::rule: return "rule";
    case tree_kind::token: return "token";
    case tree_kind::skipped: return "skipped";
    case tree_kind::error: return "error";
    case tree_kind::missing: return "missing";
    }
    return {};
}

constexpr std::string_view dot_style_of(tree_kind kind) {
    switch (kind) {
    case tree_kind::document:
    case tree_kind::rule: return "";
    case tree_kind::token: return ", shape=box";
    case tree_kind::skipped: return ", shape=box, color=gray";
    case tree_kind::error: return ", shape=box, color=red";
    case tree_kind::missing: return ", shape=box, color=red, style=dashed";
    }
    return {};
}

inline bool may_have_children(parse_node node) {
    return node.kind() == tree_kind::document || node.kind() == tree_kind::rule;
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

inline std::string tree_as_text(parse_node top) {
    std::string out;
    std::size_t depth = 0;
    top.walk(
        [&](parse_node node) {
            out.append(2 * (depth < deepest_indentation ? depth : deepest_indentation), ' ');
            if (depth > deepest_indentation) out.append("[").append(std::to_string(depth)).append("] ");
            append_node_label(out, node);
            out.append(" ").append(std::to_string(node.span().begin));
            out.append("..").append(std::to_string(node.span().end)).append("\n");
            ++depth;
        },
        [&](parse_node) { --depth; });
    return out;
}

inline std::string tree_as_json(parse_node top) {
    std::string out;
    top.walk(
        [&](parse_node node) {
            if (!out.empty() && out.back() == '}') out += ',';
            out.append(R"({"kind":")").append(name_of(node.kind())).append(R"(","name":)");
            append_json_string(out, node.name());
            out.append(R"(,"begin":)").append(std::to_string(node.span().begin));
            out.append(R"(,"end":)").append(std::to_string(node.span().end));
            out.append(may_have_children(node) ? R"(,"children":[)" : R"(,"text":)");
            if (!may_have_children(node)) append_json_string(out, node.text());
        },
        [&](parse_node node) { out += may_have_children(node) ? "]}" : "}"; });
    out += '\n';
    return out;
}

/// Graphviz refuses a graph whose nodes lie more than 65,535 points apart, as those beside a very wide one do.
inline constexpr std::size_t longest_dot_label = 1000;

inline void shorten_dot_label(std::string& label) {
    if (label.size() <= longest_dot_label) return;
    std::size_t size = longest_dot_label;
    while (is_utf8_continuation(label[size])) --size;
    label.resize(size);
    label.append("... (cut at ").append(std::to_string(longest_dot_label)).append(" bytes)");
}

inline std::string tree_as_dot(parse_node top) {
    std::string out = "digraph tree {\n  ordering=out;\n";
    std::string label;
    for (const parse_node node : top.subtree()) {
        const std::string name = std::to_string(node.index());
        label.clear();
        append_node_label(label, node);
        shorten_dot_label(label);
        out.append("  n").append(name).append(" [label=");
        append_dot_string(out, label);
        out.append(dot_style_of(node.kind())).append("];\n");
        if (node != top)
            out.append("  n").append(std::to_string(node.parent().index())).append(" -> n").append(name).append(";\n");
    }
    out += "}\n";
    return out;
}

inline std::string text_of_leaves(const parse_tree& tree) {
    std::string out;
    for (const parse_node node : tree)
        if (holds_text(node)) out += node.text();
    return out;
}

} // namespace augur::detail
