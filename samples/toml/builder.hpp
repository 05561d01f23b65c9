// Builds a document from the parser's actions, and enforces TOML's rules on defining keys and tables.
#pragma once

#include "toml/document.hpp"
#include "toml/scalars.hpp"

#include <augur/dsl/action.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace toml_sample {

/// Tables and arrays around a value, whether they come from brackets or from the parts of keys. The bound lets the
/// document's readers recurse.
inline constexpr int max_nesting = 512;

class builder {
public:
    using outcome = augur::checked<>;

    /// Views of tokens are kept, so the text must belong to `target`.
    explicit builder(document& target) : document_(target), open_{{&target.root(), nullptr, 0}} {}

    // The parts of a key are collected, and then used by a pair or a header.

    void unquoted_key(std::string_view token) { key_.push_back(token); }
    outcome quoted_key(std::string_view token) { return read_string(token, key_.emplace_back()); }

    outcome begin_pair() {
        table* parent = open_.back().pairs;
        depth_ = open_.back().depth + key_.size() - 1;
        if (depth_ > max_nesting) return too_deep();
        for (std::size_t part = 0; part + 1 < key_.size(); ++part) {
            const entry& found = find_or_add<table>(*parent, part, origin::dotted);
            parent = as<table>(found);
            if (parent == nullptr || parent->made_by == origin::header || parent->made_by == origin::literal)
                return conflict("a dotted key cannot add to ", part, found);
            parent->made_by = origin::dotted;
        }
        if (const entry* found = parent->find(key_.back())) return conflict("duplicate key ", key_.size() - 1, *found);
        pending_ = &document_.insert(*parent, key_.back());
        key_.clear();
        return {};
    }

    outcome standard_table() {
        if (outcome entered = enter_parents(); !entered) return entered;
        const entry& found = find_or_add<table>(*open_.back().pairs, key_.size() - 1, origin::implied);
        table* const defined = as<table>(found);
        if (defined == nullptr || defined->made_by != origin::implied)
            return conflict("cannot define the table ", key_.size() - 1, found);
        defined->made_by = origin::header;
        return begin_section(defined, 1);
    }

    outcome array_table() {
        if (outcome entered = enter_parents(); !entered) return entered;
        const entry& found = find_or_add<array>(*open_.back().pairs, key_.size() - 1, origin::header);
        array* const tables = as<array>(found);
        if (tables == nullptr || tables->made_by != origin::header)
            return conflict("cannot append a table to ", key_.size() - 1, found);
        auto* const added = document_.make<table>(origin::header);
        document_.append(*tables).content = added;
        return begin_section(added, 2);
    }

    // A value goes to the array that is open, or else to the key before it.

    template <bool Truth> void boolean() { next_value() = Truth; }
    outcome string(std::string_view token) { return read_string(token, next_value().emplace<std::string_view>()); }
    outcome integer(std::string_view token) { return store(read_integer(without_underscores(token, scratch_))); }
    outcome floating(std::string_view token) {
        return store(augur::dsl::as<double>(without_underscores(token, scratch_)));
    }
    outcome moment(std::string_view token) { return store(read_date_time(token)); }

    outcome open_array() { return open(nullptr, document_.make<array>(origin::literal)); }
    outcome open_inline_table() { return open(document_.make<table>(origin::literal), nullptr); }
    void close() { open_.pop_back(); }

private:
    /// The current section, or an inline table or array inside it.
    struct container {
        table* pairs;
        array* items;
        std::size_t depth;
    };

    template <class Container> static Container* as(const entry& item) {
        Container* const* found = std::get_if<Container*>(&item.content);
        return found == nullptr ? nullptr : *found;
    }

    template <class Container> entry& find_or_add(table& parent, std::size_t part, origin made_by) {
        if (entry* found = parent.find(key_[part])) return *found;
        entry& added = document_.insert(parent, key_[part]);
        added.content = document_.make<Container>(made_by);
        return added;
    }

    /// Walks from the root through all but the last part of a header. An array of tables stands for its latest.
    outcome enter_parents() {
        if (key_.size() > max_nesting) return too_deep();
        container& here = open_.back() = {&document_.root(), nullptr, 0};
        for (std::size_t part = 0; part + 1 < key_.size(); ++part) {
            const entry& found = find_or_add<table>(*here.pairs, part, origin::implied);
            const array* const tables = as<array>(found);
            const bool is_repeated = tables != nullptr && tables->made_by == origin::header;
            here.pairs = as<table>(is_repeated ? *tables->last : found);
            here.depth += is_repeated ? 2 : 1;
            if (here.pairs == nullptr || here.pairs->made_by == origin::literal)
                return conflict("a header cannot add to ", part, found);
        }
        return {};
    }

    outcome begin_section(table* section, std::size_t levels) {
        key_.clear();
        open_.back().pairs = section;
        return (open_.back().depth += levels) > max_nesting ? too_deep() : outcome();
    }

    value& next_value() {
        return (open_.back().items != nullptr ? document_.append(*open_.back().items) : *pending_).content;
    }

    template <class T> outcome store(const augur::checked<T>& read) {
        if (!read) return read.error();
        next_value() = *read;
        return {};
    }

    outcome open(table* pairs, array* items) {
        const std::size_t depth = (open_.back().items != nullptr ? open_.back().depth : depth_) + 1;
        if (depth > max_nesting) return too_deep();
        next_value() = pairs != nullptr ? value(pairs) : value(items);
        open_.push_back({pairs, items, depth});
        return {};
    }

    outcome read_string(std::string_view token, std::string_view& text) {
        const bool is_basic = token[0] == '"';
        text = string_body(token);
        const bool is_multiline = text.size() + 2 != token.size();
        if (!(is_basic && text.find('\\') != text.npos) && !(is_multiline && text.find('\r') != text.npos)) return {};
        if (outcome decoded = decode_string(text, is_basic, scratch_); !decoded) return decoded;
        text = document_.keep(scratch_);
        return {};
    }

    static augur::rejection too_deep() {
        return augur::reject("tables, arrays and the parts of keys are nested deeper than the limit of ",
                             std::to_string(max_nesting), " levels");
    }

    static std::string_view describe(const entry& existing) {
        if (const array* items = as<array>(existing))
            return items->made_by == origin::header ? "an array of tables" : "an array, which is complete as written";
        const table* const pairs = as<table>(existing);
        if (pairs == nullptr) return "a value";
        if (pairs->made_by == origin::literal) return "an inline table, which is complete as written";
        if (pairs->made_by == origin::dotted) return "a table, by a dotted key";
        return "a table, by a header";
    }

    /// Names the key up to part `last`.
    [[nodiscard]] augur::rejection conflict(std::string_view what, std::size_t last, const entry& existing) const {
        augur::rejection name;
        for (std::size_t part = 0; part <= last; ++part) {
            name.append(part == 0 ? "" : ".");
            name.append(key_[part]);
        }
        // A long name must leave room for the reason.
        std::size_t size = name.message().size() > 80 ? 77 : name.message().size();
        while (size < name.message().size() && (name.message()[size] & 0xC0) == 0x80) --size;
        return augur::reject(what, "'", name.message().substr(0, size), size < name.message().size() ? "...'" : "'",
                             ": it is already defined as ", describe(existing));
    }

    document& document_;
    std::vector<container> open_;
    std::vector<std::string_view> key_;
    entry* pending_ = nullptr; // the pair that waits for its value
    std::size_t depth_ = 0;    // of the table that holds it
    std::string scratch_;
};

} // namespace toml_sample
