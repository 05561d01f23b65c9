// Works out which expressions of a grammar's text match one character of a set, and what the set is.
#pragma once

#include <augur/detail/notation/ebnf/characters.hpp>
#include <augur/detail/notation/ebnf/class_reader.hpp>
#include <augur/detail/notation/ebnf/expansion.hpp>

namespace augur::detail {

/// What an expression comes to.
enum class set_form : unsigned char {
    none,    // no set, or none that one class can express
    listed,  // a union of characters and of classes without ^
    derived, // it takes a complement, which means something else once case is ignored
};

struct found_set {
    set_form form = set_form::none;
    character_set members;
};

class set_finder {
public:
    constexpr explicit set_finder(token_expansion& expansion)
        : expansion_(expansion), nodes_(expansion.tree.nodes.at) {}

    constexpr found_set find(int index, int depth) {
        const ebnf_node& here = nodes_[index];
        if (expansion_.caseless.size > 0 && expansion_.caseless.at[index]) return {};
        switch (expansion_.spend(1, depth) ? here.kind : ebnf_kind::empty) {
        case ebnf_kind::set: return of_class(here);
        case ebnf_kind::range: return of_range(here);
        case ebnf_kind::string: return of_string(here);
        case ebnf_kind::name: return of_name(index, depth);
        case ebnf_kind::choice:
        case ebnf_kind::difference: return of_operands(here, depth);
        case ebnf_kind::character:
            if (!check_character(here.value, expansion_.raw_bytes, here.text, expansion_.mistake)) return {};
            return of_character(here.value);
        default: return {};
        }
    }

    /// Adds what `other` lists to what `total` lists.
    constexpr void add(character_set& total, const character_set& other) {
        const int merged = other.bounds.size == 0 || total.ends_before(other.bounds.at[0]) ? 0 : total.bounds.size;
        if (expansion_.spend(1 + (merged + other.bounds.size + other.properties.size) / 4, 0)) total.add_listed(other);
    }

private:
    struct known_set {
        bool is_known = false;
        found_set found;
    };

    static constexpr found_set of_character(int code) {
        found_set found{set_form::listed, {}};
        found.members.add_range(code, code);
        return found;
    }

    constexpr found_set of_range(const ebnf_node& here) {
        if (expansion_.raw_bytes || !is_surrogate(static_cast<char32_t>(here.most)))
            check_character(here.most, expansion_.raw_bytes, here.text, expansion_.mistake);
        found_set found{set_form::listed, {}};
        found.members.add_range(here.value, here.most);
        return found;
    }

    constexpr found_set of_class(const ebnf_node& here) {
        found_set found{set_form::listed, {}};
        class_reader reader(expansion_.tree.source.data(), here.text, expansion_.raw_bytes, expansion_.mistake);
        found.members = reader.read();
        if (found.members.negated) found.form = set_form::derived;
        const int size = here.text.end - here.text.begin;
        expansion_.spend(size + reader.bounds_merged / 4, 0);
        return found;
    }

    [[nodiscard]] constexpr found_set of_string(const ebnf_node& here) const {
        const char* const text = expansion_.tree.text_at(here.text.begin);
        const decoded letter = decode_utf8(text + 1, text + (here.text.end - here.text.begin));
        const bool is_one_letter = letter.size > 0 && letter.size + 2 == here.text.end - here.text.begin;
        if (!is_one_letter || (expansion_.raw_bytes && letter.size > 1)) return {};
        return of_character(static_cast<int>(letter.code_point));
    }

    constexpr found_set of_name(int index, int depth) {
        const int used = expansion_.enter(index);
        if (used == absent) return {};
        ebnf_definition& definition = expansion_.names.definitions.at[used];
        if (known_.size == 0) known_ = list<known_set>(expansion_.names.definitions.size);
        known_set& known = known_.at[used];
        if (!known.is_known && !definition.ignore_case) known = {true, find(nodes_[definition.node].first, depth + 1)};
        expansion_.leave(definition);
        const character_set& members = known.found.members;
        if (!expansion_.spend(1 + (members.bounds.size + members.properties.size) / 16, 0)) return {};
        return known.found;
    }

    /// `a - b` is everything but what `a` lacks or `b` has.
    constexpr found_set of_operands(const ebnf_node& here, int depth) {
        const bool subtracts = here.kind == ebnf_kind::difference;
        found_set total = find(here.first, depth + 1);
        for (int child = nodes_[here.first].next; child != absent && total.form != set_form::none;
             child = nodes_[child].next) {
            found_set other = find(child, depth + 1);
            if (other.form == set_form::none || !total.members.restate(subtracts, expansion_.raw_bytes) ||
                !other.members.restate(false, expansion_.raw_bytes))
                return {};
            if (subtracts || other.form == set_form::derived) total.form = set_form::derived;
            add(total.members, other.members);
        }
        return total;
    }

    token_expansion& expansion_;
    const ebnf_node* nodes_;
    list<known_set> known_; // by definition, once a name has been met
};

} // namespace augur::detail
