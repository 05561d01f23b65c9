// A recogniser that tries every derivation. It reads the expression tree, and knows only literals and no skipping.
#pragma once

#include <augur/detail/grammar/syntax.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace augur::test {

/// The grammar must not be left-recursive, and the text must be short.
class every_derivation {
public:
    every_derivation(const detail::syntax& tree, std::string_view text) : tree_(tree), text_(text) {}

    bool accepts() { return (ends(definition_named({}) + 1, 0) >> text_.size() & 1) != 0; }

private:
    using offsets = unsigned; // a bit for each

    [[nodiscard]] int definition_named(std::string_view name) const {
        int index = 0;
        while (tree_.nodes.at[index].kind != detail::node_kind::definition ||
               (!name.empty() && tree_.atom_of(index).name != name))
            ++index;
        return index;
    }

    offsets ends_from(int index, offsets starts) {
        offsets all = 0;
        for (std::size_t at = 0; at <= text_.size(); ++at)
            if ((starts >> at & 1) != 0) all |= ends(index, at);
        return all;
    }

    offsets repeated(int item, offsets reached) {
        for (offsets before = 0; before != reached;) {
            before = reached;
            reached |= ends_from(item, reached);
        }
        return reached;
    }

    offsets ends(int index, std::size_t at) {
        using enum detail::node_kind;
        const detail::node& here = tree_.nodes.at[index];
        const offsets stay = 1U << at;
        offsets found = here.kind == sequence ? stay : 0;
        switch (here.kind) {
        case terminal:
            return text_.substr(at).starts_with(tree_.atom_of(index).text) ? stay << tree_.atom_of(index).text.size()
                                                                           : 0;
        case reference: return ends(definition_named(tree_.atom_of(index).name) + 1, at);
        case sequence:
        case choice:
            for (int child = index + 1; child != here.end; child = tree_.nodes.at[child].end)
                found = here.kind == sequence ? ends_from(child, found) : found | ends(child, at);
            return found;
        case optional: return stay | ends(index + 1, at);
        case zero_or_more: return repeated(index + 1, stay);
        case one_or_more: return repeated(index + 1, ends(index + 1, at));
        case followed_by: return ends(index + 1, at) != 0 ? stay : 0;
        case not_followed_by: return ends(index + 1, at) == 0 ? stay : 0;
        case empty: return stay;
        default: return ends(index + 1, at);
        }
    }

    const detail::syntax& tree_;
    std::string_view text_;
};

/// All texts over `letters`, up to a length.
inline std::vector<std::string> all_texts(std::string_view letters, std::size_t longest) {
    std::vector<std::string> texts(1);
    for (std::size_t next = 0; texts[next].size() < longest; ++next)
        for (const char letter : letters) texts.push_back(texts[next] + letter);
    return texts;
}

} // namespace augur::test
