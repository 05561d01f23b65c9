#include "helpers/driver.hpp"

#include "helpers/bnf.hpp"

#include <algorithm>
#include <numeric>
#include <random>

namespace augur::test {

driver::driver(std::string grammar) : grammar_(std::make_unique<bnf>(std::move(grammar))) {
    REQUIRE((*grammar_)->faults.size == 0);
    tables_ = std::make_unique<detail::runtime_tables>(**grammar_);
}

driver::~driver() = default;

bool driver::is_valid(std::string grammar) { return bnf(std::move(grammar))->faults.size == 0; }

table_result driver::parse(std::string_view text) const { return detail::table_parse(tables(), text); }
tree_result driver::tree(std::string_view text) const { return detail::make_tree(tables(), text); }
parse_trace driver::trace(std::string_view text) const { return detail::trace(tables(), text); }
recovered_tree driver::recover(std::string_view text, std::size_t max_errors) const {
    return detail::recover(tables(), text, {max_errors});
}

const std::vector<exercise>& exercises() {
    static const std::vector<exercise> all{
        {"S = '(' S ')' S | ; skip /[ ]+/;", {"(", ")", " "}},
        {"E = E '+' T | T; T = T '*' F | F; F = /[0-9]+/ | '(' E ')'; skip /[ \\r\\n]+/;",
         {"1", "23", "+", "*", "(", ")", " ", "\r\n"}},
        {"A = B 'c' | 'a'; B = A 'd' | 'b';", {"a", "b", "c", "d"}},
        {"A = W V A 'x' | 'a'; W = ; V = ; skip /[ ]+/; ", {"a ", "x "}},
        {"S = T % ';'; T = Set | Call | \"other\"; Set = Id ':=' Id; Call = Id '(' Id? ')'; Id = /[a-zé]+/; skip /[ "
         "]+/;",
         {"a", "é", ":=", "(", ")", ";", "other", " "}},
        {"E = A '+' A | A; A = 'i' | '(' E ')';", {"i", "+", "(", ")"}},
        {"S = X 'b' 'c' | Y 'b' 'd'; X = 'a'; Y = 'a';", {"a", "b", "c", "d"}},
        {"S = (backtrack(L '=' L) | L '!')*; L = '[' L* ']' | 'n';", {"[", "]", "n", "=", "!"}},
        {"S = I*; I = lookahead3(P 'a' 'b' | Q 'a' 'c' | 'x' 'd'); P = 'x' | 'y'; Q = 'x' | 'z'; skip /[ ]+/;",
         {"x ", "y ", "z ", "a ", "b ", "c ", "d "}},
        {"S = \"if\" S greedy((\"else\" S)?) | 'x' | '{' S* '}'; skip /[ ]+/;", {"if ", "else ", "x ", "{", "}"}},
        {"S = (Q | '/' | '*' | '>>' | '>')*; Q = no_skip('\"' /[^\"]+/? '\"'); skip /[ \\n]+/; "
         "skip /\\/\\*([^*]|\\*+[^*\\/])*\\*+\\//;",
         {"\"", "/", "*", ">", " ", "\n", "\xE2\x82\xAC", "\xEF\xBB\xBF"}},
        {"V = '[' (V % ',')? ']' | /[0-9]+(\\.[0-9]+)?/; max_depth 3;", {"[", "]", ",", "1", ".5"}},
    };
    return all;
}

void for_each_input(const std::vector<std::string_view>& pieces, int count,
                    const std::function<bool(const std::string&)>& viable,
                    const std::function<void(const std::string&)>& use) {
    std::mt19937 random(1);
    const auto piece = [&] { return std::string(random() % 40 == 0 ? "\xFF" : pieces[random() % pieces.size()]); };
    for (int round = 0; round < count; ++round) {
        std::string text;
        for (auto tries = random() % 40; tries > 0; --tries)
            if (std::string longer = text + piece(); viable(longer)) text = std::move(longer);
        for (int edits = round % 4 - 1; edits > 0; --edits) {
            const std::size_t place = random() % (text.size() + 1);
            text.insert(place, piece());
        }
        INFO("input: " << text);
        use(text);
    }
}

void for_each_input(const driver& parser, const exercise& source, int count,
                    const std::function<void(const std::string&)>& use) {
    const auto viable = [&](const std::string& text) {
        const table_result parsed = parser.parse(text);
        return parsed || parsed.error().offset() == text.size();
    };
    for_each_input(source.pieces, count, viable, use);
}

std::string shape(const parse_tree& tree) {
    std::string out;
    tree.root().walk(
        [&](parse_node node) {
            if (node.kind() == tree_kind::document || node.kind() == tree_kind::skipped) return;
            if (!out.empty() && !(node.parent().kind() == tree_kind::rule && node.index() == node.parent().index() + 1))
                out += ' ';
            if (node.kind() == tree_kind::rule) out.append(node.name()) += '(';
            if (node.kind() == tree_kind::token) out += node.text().empty() ? node.name() : node.text();
            if (node.kind() == tree_kind::error) out.append("<").append(node.text()) += '>';
            if (node.kind() == tree_kind::missing) out.append("?") += node.name();
        },
        [&](parse_node node) { out += node.kind() == tree_kind::rule ? ")" : ""; });
    return out;
}

bool is_lossless(const parse_tree& tree, std::string_view text) {
    for (const parse_node node : tree) {
        std::size_t reached = node.span().begin;
        for (const parse_node child : node.children()) {
            if (child.span().begin != reached || child.parent() != node) return false;
            reached = child.span().end;
        }
        if (!node.is_leaf() && reached != node.span().end) return false;
    }
    return to_source(tree) == text;
}

std::vector<std::size_t> offsets(const error_report& report) {
    std::vector<std::size_t> found;
    for (const parse_error& error : report.errors()) found.push_back(error.offset());
    return found;
}

std::string summary(const parse_error& error) {
    const auto place = [](const source_position& at) {
        return std::to_string(at.offset) + ':' + std::to_string(at.line) + ':' + std::to_string(at.column) + ' ';
    };
    std::string out = place(error.position()).append(error.message());
    // The likely cause is guessed from the rest of the input, of which a stream has only a part.
    if (error.kind() == error_kind::encoding) return place(error.position()) + "encoding";
    if (error.unclosed()) out.append(" / ").append(place(error.unclosed()->position)).append(error.unclosed()->opener);
    return out;
}

streamed feed(stream_parser& parser, std::string_view text, std::size_t chunk_size) {
    streamed out;
    std::vector<std::vector<std::string>> open(1); // the children of each open rule
    const auto on_event = [&](const stream_event& event) {
        out.events.append(1, "+-=~"[static_cast<int>(event.kind)]).append(event.name);
        for (const std::size_t number : {event.begin, event.end, event.adopts})
            out.events += ' ' + std::to_string(number);
        out.events += '\n';
        std::vector<std::string>& siblings = open.back();
        if (event.adopts > siblings.size()) FAIL("an event adopts more children than there are");
        const auto adopted = siblings.end() - static_cast<std::ptrdiff_t>(event.adopts);
        if (event.kind == event_kind::token) {
            if (event.text != text.substr(event.begin, event.end - event.begin)) FAIL("a token has the wrong text");
            siblings.emplace_back(event.text.empty() ? event.name : event.text);
        } else if (event.kind == event_kind::reorder) {
            std::rotate(adopted - 1, siblings.end() - 1, siblings.end());
        } else if (event.kind == event_kind::enter) {
            std::vector<std::string> children(adopted, siblings.end());
            siblings.erase(adopted, siblings.end());
            siblings.emplace_back(event.name);
            open.push_back(std::move(children));
        } else {
            const std::vector<std::string> children = std::move(siblings);
            open.pop_back();
            std::string& node = open.back().back();
            if (node != event.name) FAIL("a rule is left that is not open");
            node += '(';
            for (const std::string& child : children) node.append(&child == children.data() ? "" : " ") += child;
            node += ')';
        }
    };
    bool good = true;
    for (std::size_t at = 0; good && at < text.size(); at += chunk_size) {
        // A copy, so that a sanitizer sees any use of a chunk after its call.
        const std::string_view piece = text.substr(at, chunk_size);
        const std::vector<char> chunk(piece.begin(), piece.end());
        good = parser.feed({chunk.data(), chunk.size()}, on_event);
        out.most_buffered = std::max(out.most_buffered, parser.buffered());
    }
    if (parser.finish(on_event))
        out.shape = open.at(0).at(0);
    else
        out.error = summary(parser.error());
    return out;
}

streamed feed(const detail::parse_tables& tables, std::string_view text, std::size_t chunk_size,
              const stream_options& options) {
    detail::state_handle none;
    auto parser = detail::constructor_access::make<stream_parser>(tables, options, none);
    return feed(parser, text, chunk_size);
}

void check_modes_agree(std::string_view text, const std::string& error, const tree_result& tree,
                       const recovered_tree& recovered, const std::function<streamed(std::size_t)>& stream) {
    REQUIRE((tree ? "" : summary(tree.error())) == error);
    REQUIRE((recovered ? "" : summary(recovered.errors()[0])) == error);
    REQUIRE(is_lossless(recovered.tree(), text));
    const streamed whole = stream(text.size() + 1);
    REQUIRE(whole.error == error);
    for (const std::size_t size : {1U, 2U, 5U}) {
        const streamed split = stream(size);
        REQUIRE(split.events == whole.events);
        REQUIRE(split.error == error);
    }
    if (!tree) return;
    REQUIRE(to_text(recovered.tree()) == to_text(tree.tree()));
    REQUIRE(whole.shape == shape(tree.tree()));
    for (const parse_node node : tree.tree())
        if (node.kind() == tree_kind::rule && !node.text().empty())
            REQUIRE(whole.events.find(std::string("-").append(node.name()) + ' ' + std::to_string(node.span().begin) +
                                      ' ' + std::to_string(node.span().end) + " 0\n") != std::string::npos);
}

std::string times(std::string_view piece, std::size_t count) {
    std::string text;
    for (std::size_t i = 0; i < count; ++i) text += piece;
    return text;
}

} // namespace augur::test
