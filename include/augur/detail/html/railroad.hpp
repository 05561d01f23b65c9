// Draws the definitions of a grammar's text as railroad diagrams that link to each other.
#pragma once

#include <augur/detail/html/railroad_shapes.hpp>
#include <augur/detail/notation/ebnf/reader.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace augur::detail {

inline std::string definition_anchor(int definition) { return 'd' + std::to_string(definition); }

class railroad {
public:
    railroad(const ebnf_tree& tree, const ebnf_names& names) : tree_(tree), nodes_(tree.nodes.at), names_(names) {}

    std::string draw(int definition) {
        constexpr int page_width = 860;
        current_ = definition;
        const int head = names_.definitions.at[definition].node;
        return diagram(lay(nodes_[head].first, page_width), tree_.text_of(head));
    }

private:
    /// What a choice, a loop or a frame takes from the room of its parts.
    static int inside(int room) { return room > 400 ? room - 45 : room; }

    [[nodiscard]] track link_to(int definition) const {
        const ebnf_definition& target = names_.definitions.at[definition];
        return station(tree_.text_of(target.node), target.is_rule ? "rule" : "token", definition_anchor(definition));
    }

    [[nodiscard]] std::vector<track> lay_all(int first, int room) const {
        std::vector<track> parts;
        for (int child = first; child >= 0; child = nodes_[child].next) parts.push_back(lay(child, room));
        return parts;
    }

    [[nodiscard]] track lay(int index, int room) const {
        const ebnf_node& here = nodes_[index];
        const std::string_view text = tree_.text_of(index);
        const int less = inside(room);
        switch (here.kind) {
        case ebnf_kind::empty: return {};
        case ebnf_kind::name:
            return names_.meaning(index) < 0 ? station(text, "missing") : link_to(names_.meaning(index));
        case ebnf_kind::string: {
            const std::string_view inner = text.substr(1, text.size() - 2);
            return station(inner.empty() || inner.find(' ') != std::string_view::npos ? text : inner, "literal");
        }
        case ebnf_kind::sequence: return lay_sequence(here, room);
        case ebnf_kind::choice: return in_parallel(lay_all(here.first, less));
        case ebnf_kind::optional: return bypassed(lay(here.first, less));
        case ebnf_kind::zero_or_more: return bypassed(looped(lay(here.first, inside(less))));
        case ebnf_kind::one_or_more: return looped(lay(here.first, less));
        case ebnf_kind::counted: return lay_counted(here, less);
        case ebnf_kind::separated: return looped(lay(here.first, less), lay(nodes_[here.first].next, less));
        case ebnf_kind::difference:
            return framed(lay(here.first, less), "except " + std::string(tree_.text_of(nodes_[here.first].next)));
        case ebnf_kind::call: return lay_call(here, less);
        default: return station(text, "class");
        }
    }

    [[nodiscard]] track lay_sequence(const ebnf_node& sequence, int room) const {
        std::vector<track> parts;
        for (int child = sequence.first; child >= 0; child = nodes_[child].next) {
            parts.push_back(lay(child, room));
            if (!starts_separated_list(tree_, child)) continue;
            child = nodes_[child].next;
            parts.back() = looped(parts.back(), lay(nodes_[nodes_[child].first].first, room));
        }
        return in_series(parts, room);
    }

    [[nodiscard]] track lay_counted(const ebnf_node& counted, int room) const {
        std::string caption = '{' + std::to_string(counted.value);
        if (counted.most != counted.value) caption += ',';
        if (counted.most > counted.value) caption += std::to_string(counted.most);
        const track loop = looped(lay(counted.first, inside(inside(room))));
        return framed(counted.value == 0 ? bypassed(loop) : loop, caption + '}');
    }

    /// Postfix operators that share an infix level get a track of their own, without a right operand.
    [[nodiscard]] track lay_level(const ebnf_node& level, int room) const {
        std::vector<track> parts;
        std::vector<track> tracks;
        for (int child = level.first; child >= 0; child = nodes_[child].next)
            (nodes_[child].lists_postfix_operators() ? tracks : parts).push_back(lay(child, room));
        if (!parts.empty()) {
            if (parts.size() > 1) parts = {in_parallel(parts)};
            if (level.word != ebnf_word::prefix_operators) parts.insert(parts.begin(), link_to(current_));
            if (level.word != ebnf_word::postfix_operators) parts.push_back(link_to(current_));
            tracks.insert(tracks.begin(), in_series(parts, room));
        }
        return framed(tracks.size() == 1 ? tracks[0] : in_parallel(tracks), std::string(spelling_of(level.word)));
    }

    [[nodiscard]] track lay_call(const ebnf_node& call, int room) const {
        std::string caption(spelling_of(call.word));
        if (takes_number(call.word)) caption += '<' + std::to_string(call.value) + '>';
        if (call.word == ebnf_word::operator_table)
            return framed(in_parallel(lay_all(call.first, inside(room))), "operators, from loosest to tightest");
        if (is_level(call.word)) return lay_level(call, room);
        if (is_written_operand(call.word)) return framed(link_to(current_), caption);
        for (int skip = nodes_[call.first].next; skip >= 0; skip = nodes_[skip].next)
            caption.append(" ").append(tree_.text_of(skip));
        return framed(lay(call.first, room), caption);
    }

    const ebnf_tree& tree_;
    const ebnf_node* nodes_;
    const ebnf_names& names_;
    int current_ = 0;
};

} // namespace augur::detail
