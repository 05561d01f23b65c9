// A sequence of the caller's tokens as the input of the table-driven parser.
#pragma once

#include <augur/detail/machine/source_protocol.hpp>
#include <augur/detail/machine/tables.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>

namespace augur::detail {

template <class Token> class element_source {
public:
    struct place {
        std::size_t offset = 0;
    };

    std::optional<rejection> why;
    std::size_t refused_at = 0;

    constexpr element_source(const parse_tables& tables, const Token* tokens, std::size_t size)
        : tables_(tables), tokens_(tokens), size_(size) {}

    [[nodiscard]] constexpr std::size_t offset() const { return at_; }
    [[nodiscard]] static constexpr std::uint64_t variant() { return 0; }
    [[nodiscard]] constexpr place save() const { return {at_}; }
    constexpr void restore(const place& saved) { at_ = saved.offset; }
    constexpr void seek(std::size_t target) { at_ = target; }
    constexpr void pass_token(std::size_t end) { at_ = end; }
    [[nodiscard]] constexpr std::size_t size() const { return size_; }
    [[nodiscard]] constexpr const Token* tokens() const { return tokens_; }
    [[nodiscard]] constexpr std::size_t refusal_offset() const { return refused_at; }
    [[nodiscard]] static constexpr bool halted() { return false; }
    [[nodiscard]] constexpr int next_unit() const {
        if (at_ == size_) return end_of_input_unit;
        return static_cast<int>(
            element_unit(static_cast<int>(tokens_[at_].kind), tables_.grammar.features.lowest_code));
    }

    static constexpr bool start() { return true; }
    static constexpr bool skip(int /*mode*/, const word* /*stops*/ = nullptr) { return true; }

    [[nodiscard]] constexpr std::size_t match(int index) const {
        if (at_ == size_) return index == end_terminal ? 0 : no_match;
        if (index == end_terminal) return no_match;
        return static_cast<int>(tokens_[at_].kind) == tables_.grammar.terminals.at[index].code ? 1 : no_match;
    }

    constexpr bool consume(int /*index*/, std::size_t size) {
        at_ += size;
        return true;
    }

private:
    const parse_tables& tables_;
    const Token* tokens_;
    std::size_t size_;
    std::size_t at_ = 0;
};

} // namespace augur::detail
