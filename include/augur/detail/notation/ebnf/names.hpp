// Finds what each name in a grammar's text stands for: a rule, a token, or only a part of tokens.
#pragma once

#include <augur/detail/grammar/atom.hpp>
#include <augur/detail/grammar/case_folding.hpp>
#include <augur/detail/notation/ebnf/tree.hpp>
#include <augur/detail/support/key_index.hpp>

namespace augur::detail {

struct ebnf_definition {
    int node = absent;
    int label = absent; // a node
    int rank = 0;
    int atom = absent; // once it is made
    bool is_token = false;
    bool is_skipped = false; // throughout the grammar
    bool is_blank = false;   // skipped somewhere
    bool ignore_case = false;
    bool over_skip = false;
    bool preferred = false;
    bool is_broken = false; // a mistake in its pattern has been reported
    bool in_token = false;  // some token's pattern uses it
    bool is_rule = false;
    bool expanding = false; // its pattern is being written, so a use of it now is recursion
};

class ebnf_names {
public:
    list<ebnf_definition> definitions;

    list<ebnf_mistake> mistakes;

    /// `first` receives the first of the `mistakes`.
    constexpr ebnf_names(const ebnf_tree& tree, ebnf_mistake& first)
        : definitions(tree.definitions.size), tree_(tree), nodes_(tree.nodes.at), meanings_(tree.nodes.size),
          doubtful_(tree.doubtful_names.size) {
        resolve();
        for (const int mark : tree.marks)
            for (int each = nodes_[mark].first; each != absent; each = nodes_[each].next) apply(nodes_[mark], each);
        if (!tree.is_character_grammar()) mark_terminals();
        classify();
        if (mistakes.size > 0) first = mistakes.at[0];
    }

    /// The definition that a node names, or `absent`.
    [[nodiscard]] constexpr int meaning(int index) const { return meanings_.at[index]; }

    /// Whether a name without a definition may have one in text that could not be read.
    [[nodiscard]] constexpr bool is_doubtful(int index) const { return doubtful_.find(key_of(index)) != absent; }

    [[nodiscard]] constexpr std::uint64_t key_of(int name) const { return hash_text(tree_.text_of(name)); }

private:
    constexpr void refuse(index_range where, std::string_view what, std::string_view fix) {
        mistakes.push({what, fix, where, true});
    }

    /// Every definition after `@terminals` is a token.
    constexpr void mark_terminals() {
        int first = absent;
        for (const int mark : tree_.marks)
            if (nodes_[mark].word == ebnf_word::terminals && first == absent) first = nodes_[mark].text.begin;
        if (first == absent) return;
        for (ebnf_definition& each : definitions)
            if (nodes_[each.node].text.begin > first) each.is_token = true;
    }

    constexpr void resolve() {
        key_index known(definitions.size);
        for (const index_range name : tree_.doubtful_names)
            doubtful_.store(hash_text({tree_.text_at(name.begin), static_cast<unsigned>(name.end - name.begin)}), 0);
        for (int index = 0; index < definitions.size; ++index) {
            const int node = tree_.definitions.at[index];
            definitions.at[index].node = node;
            const std::uint64_t key = key_of(node);
            if (known.find(key) == absent)
                known.store(key, index);
            else
                refuse(nodes_[node].text, "` is defined twice", "join the definitions with |");
        }
        for (int index = 0; index < tree_.nodes.size; ++index)
            meanings_.at[index] = nodes_[index].kind == ebnf_kind::name ? known.find(key_of(index)) : absent;
        for (const ebnf_node& each : tree_.nodes)
            if (each.kind == ebnf_kind::call && each.word == ebnf_word::with_skip)
                for (int skip = nodes_[each.first].next; skip != absent; skip = nodes_[skip].next) make_blank(skip);
    }

    /// What is skipped is a token, whether it is a name or an expression.
    constexpr void make_blank(int index) {
        if (meaning(index) == absent) {
            pending_.push(index);
            return;
        }
        ebnf_definition& blank = definitions.at[meaning(index)];
        blank.is_token = true;
        blank.is_blank = true;
    }

    constexpr void apply(const ebnf_node& mark, int target) {
        using enum ebnf_word;
        const index_range where = nodes_[target].text;
        if (mark.word == skip) make_blank(target);
        if (mark.word == word_characters) return pending_.append(&target, 1);
        if (nodes_[target].kind != ebnf_kind::name) {
            if (mark.word == token || mark.word == label || mark.word == start)
                refuse(where, "this mark applies to names, and ` is none", "define it, and mark its name");
            return;
        }
        if (meaning(target) == absent) {
            if (!is_doubtful(target)) refuse(where, "` is marked but not defined", "define it with ::=");
            return;
        }
        ebnf_definition& marked = definitions.at[meaning(target)];
        if (mark.word == keyword || mark.word == soft_keyword || mark.word == no_word_boundary)
            refuse(where, "this mark applies to strings, and ` is a name", "put the word in quotes");
        if (mark.word == token || mark.word == rank || mark.word == ignore_case || steers_lexer(mark.word))
            marked.is_token = true;
        if (mark.word == over_skip) marked.over_skip = true;
        if (mark.word == preferred) marked.preferred = true;
        if (mark.word == skip) marked.is_skipped = true;
        if (mark.word == rank) marked.rank = mark.value;
        if (mark.word == ignore_case) marked.ignore_case = true;
        if (mark.word == label) marked.label = mark.value;
        if (mark.word == start) marked.is_rule = true;
    }

    enum class use : unsigned char { by_token, by_rule };

    /// Notes the use of every definition that the pending expressions reach. A token ends the walk.
    constexpr void spread(use kind) {
        while (pending_.size > 0) {
            const int index = pending_.at[--pending_.size];
            const ebnf_node& here = nodes_[index];
            if (kind == use::by_rule && here.kind == ebnf_kind::difference) continue;
            if (kind == use::by_rule && here.kind == ebnf_kind::counted && here.most == 0) continue;
            for (int child = here.first; child != absent; child = nodes_[child].next) pending_.push(child);
            if (meanings_.at[index] == absent) continue;
            ebnf_definition& used = definitions.at[meanings_.at[index]];
            bool& reached = kind == use::by_token ? used.in_token : used.is_rule;
            if (!reached && !used.is_token) pending_.push(used.node);
            reached = kind == use::by_token || !used.is_token;
        }
    }

    /// A definition that is no token is a rule, unless only tokens use it. A difference is a token without a name.
    constexpr void classify() {
        for (const ebnf_definition& each : definitions)
            if (each.is_token) pending_.push(each.node);
        for (int index = 0; index < tree_.nodes.size; ++index)
            if (nodes_[index].kind == ebnf_kind::difference) pending_.push(index);
        spread(use::by_token);
        for (ebnf_definition& each : definitions) {
            if (each.is_token && (each.is_rule || each.label != absent))
                refuse(nodes_[each.node].text, "the token ` has a mark that only a rule can have",
                       "remove @start or @label, or define a rule that uses the token");
            each.is_rule = !each.is_token && (each.is_rule || !each.in_token);
            if (each.is_rule) pending_.push(each.node);
        }
        spread(use::by_rule);
    }

    const ebnf_tree& tree_;
    const ebnf_node* nodes_;
    list<int> meanings_; // by node: its definition, or `absent`
    key_index doubtful_;
    list<int> pending_; // expressions that `spread` has yet to visit
};

} // namespace augur::detail
