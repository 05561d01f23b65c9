// The tree that is ordered within one array is the one that nested vectors give.
#include "helpers/driver.hpp"
#include "helpers/engines.hpp"
#include "helpers/random_count.hpp"
#include "helpers/reference.hpp"

#include <algorithm>

using namespace augur::test;
using augur::tree_kind;

namespace {

struct plain_node {
    tree_kind kind;
    std::size_t begin = 0;
    std::size_t end = 0;
    std::vector<plain_node> children = {};

    [[nodiscard]] bool has_text() const { return begin != end; }
};

using siblings = std::vector<plain_node>;

std::string line_for(tree_kind kind, std::size_t begin, std::size_t end, std::size_t depth) {
    return times(" ", depth) + std::to_string(static_cast<int>(kind)) + ' ' + std::to_string(begin) + ' ' +
           std::to_string(end) + '\n';
}

class plain_builder final : public augur::detail::parse_listener {
public:
    explicit plain_builder(const augur::detail::flat_grammar& grammar) : grammar_(grammar) {}

    void consumed(int terminal, std::size_t begin, std::size_t end) override {
        extents_.push_back(std::exchange(set_aside_, {}));
        if (terminal != augur::detail::end_terminal) extents_.back().push_back({tree_kind::token, begin, end});
    }

    void assumed(const augur::detail::symbol& /*item*/, std::size_t /*offset*/) override {
        extents_.push_back(std::exchange(set_aside_, {}));
        extents_.back().push_back({tree_kind::missing});
    }

    void discarded(std::size_t begin, std::size_t end) override {
        set_aside_.push_back({tree_kind::error, begin, end});
    }

    void marked(int index) override {
        const augur::detail::marker& mark = grammar_.markers.at[index];
        if (mark.kind == augur::detail::marker_kind::tuck) std::swap(extents_.back(), extents_[extents_.size() - 2]);
        if (!mark.merges()) return;
        siblings merged = take(static_cast<std::size_t>(mark.width));
        if (mark.kind == augur::detail::marker_kind::finish) merged = {rule_of(merged)};
        extents_.push_back(merged);
    }

    std::string finish(std::size_t size) {
        write({tree_kind::document, 0, size, take(extents_.size())}, 0);
        return out_;
    }

private:
    siblings take(std::size_t count) {
        siblings all;
        for (std::size_t index = extents_.size() - count; index < extents_.size(); ++index)
            all.insert(all.end(), extents_[index].begin(), extents_[index].end());
        extents_.resize(extents_.size() - count);
        return all;
    }

    static plain_node rule_of(const siblings& children) {
        plain_node rule{tree_kind::rule, 0, 0, children};
        for (const plain_node& child : children) {
            const bool has_begun = rule.has_text();
            if (!has_begun) rule.begin = child.begin;
            if (!has_begun || child.has_text()) rule.end = child.end;
        }
        return rule;
    }

    /// An empty node lies at the next sibling that has text, unless it is missing or knows an earlier place.
    [[nodiscard]] std::size_t place_of(siblings::const_iterator node, siblings::const_iterator last) const {
        const auto next = std::find_if(node, last, [](const plain_node& each) { return each.has_text(); });
        if (next == last || node->kind == tree_kind::missing) return reached_;
        return node->end > 0 ? std::clamp(node->begin, reached_, next->begin) : next->begin;
    }

    void skip_to(std::size_t offset, std::size_t depth) {
        if (offset > reached_) out_ += line_for(tree_kind::skipped, reached_, offset, depth);
        reached_ = offset;
    }

    void write(const plain_node& node, std::size_t depth) {
        const std::size_t end = reached_ + (node.end - node.begin);
        out_ += line_for(node.kind, reached_, end, depth);
        for (auto child = node.children.begin(); child != node.children.end(); ++child) {
            skip_to(place_of(child, node.children.end()), depth + 1);
            write(*child, depth + 1);
        }
        if (node.kind == tree_kind::document) skip_to(end, depth + 1);
        reached_ = end;
    }

    const augur::detail::flat_grammar& grammar_;
    std::vector<siblings> extents_;
    siblings set_aside_;
    std::size_t reached_ = 0;
    std::string out_;
};

void check_layout(const augur::detail::parse_tables& tables, std::string_view text,
                  augur::detail::state_handle& state) {
    INFO("input: " << text);
    plain_builder plain(tables.grammar);
    std::vector<augur::detail::noted_refusal> refusals;
    augur::detail::text_input input(tables, text, state);
    static_cast<void>(augur::detail::recovery(tables, input.source(), plain, refusals, {}).run());

    const auto made = augur::detail::recover_tree(tables, augur::detail::text_input(tables, text, state).source(), {});
    std::string lines;
    std::size_t depth = 0;
    made.tree().root().walk(
        [&](augur::parse_node node) {
            lines += line_for(node.kind(), node.span().begin, node.span().end, depth);
            ++depth;
        },
        [&](augur::parse_node) { --depth; });
    REQUIRE(lines == plain.finish(text.size()));
    REQUIRE(is_lossless(made.tree(), text));
}

} // namespace

TEST_CASE("trees with errors and empty rules are laid out as nested vectors are") {
    augur::detail::state_handle none;
    std::vector<exercise> sources = exercises();
    sources.push_back(
        {"A = W V A 'x' | B 'y' | 'a'; B = V A 'z'; W = V U; V = U U; U = ; skip /[ ]+/;", {"a ", " x", " z y"}});
    for (const exercise& source : sources) {
        INFO(source.grammar);
        const driver parser(source.grammar);
        for_each_input(parser, source, static_cast<int>(random_count(20)),
                       [&](const std::string& text) { check_layout(parser.tables(), text, none); });
    }
}

TEST_CASE("so are those of random grammars") {
    augur::detail::state_handle none;
    int tried = 0;
    for (unsigned seed = 0; seed < random_count(60); ++seed) {
        std::mt19937 random(seed);
        const std::string grammar = random_grammar(random).text + "skip /[ ]+/;";
        if (!driver::is_valid(grammar)) continue;
        INFO(grammar);
        ++tried;
        const driver parser(grammar);
        for_each_input(parser, {"", {"a ", " b", "c ", " d "}}, 12,
                       [&](const std::string& text) { check_layout(parser.tables(), text, none); });
    }
    CHECK(tried > 5);
}

TEST_CASE("so are those with indentation") {
    engines::outline::names names;
    auto state = augur::detail::hold_state<engines::outline::language, true>(names);
    for_each_input(
        {"a:\n k!\n", "a:\r\n ", "k!\n", "k!", ".", " ", "\n", "# c\n", "[a", "]"}, static_cast<int>(random_count(60)),
        [&](const std::string& text) {
            const auto parsed = augur::table_parse<engines::outline::language>(text, names);
            return parsed || parsed.error().offset() == text.size();
        },
        [&](const std::string& text) {
            check_layout(augur::detail::tables_of<engines::outline::language>(), text, state);
        });
}
