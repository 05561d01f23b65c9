// Spells a set of characters from ABNF as the name of its terminal.
#pragma once

#include <augur/detail/grammar/case_folding.hpp>
#include <augur/detail/notation/abnf/tree.hpp>
#include <augur/detail/notation/ebnf/characters.hpp>
#include <augur/detail/notation/ebnf/lexemes.hpp>

#include <string_view>

namespace augur::detail {

/// Adds the characters that a `range` node matches.
constexpr void add_characters(character_set& members, const abnf_node& range) {
    members.add_range(range.least, range.most);
    if (!range.any_case) return;
    const int other_case = range.least ^ ('a' - 'A');
    members.add_range(other_case, other_case);
}

/// Writes a class as EBNF would, such as `[#x9A-Z_]`: errors show it to people who have never seen the grammar.
class class_name_writer {
public:
    constexpr class_name_writer(const character_set& members, list<char>& out) : out_(out) {
        out.push('[');
        for (int index = 0; index < members.bounds.size; index += 2) {
            const int low = members.bounds.at[index];
            const int high = members.bounds.at[index + 1] - 1;
            write(low);
            if (low + 1 < high) write('-', /*is_sign=*/true);
            if (low < high) write(high);
        }
        out.push(']');
    }

private:
    constexpr void write(int code, bool is_sign = false) {
        const auto byte = static_cast<char>(code);
        const bool is_special = std::string_view("#-[\\]^").find(byte) != std::string_view::npos;
        const bool extends_code = follows_code_ && hexadecimal_value(byte) != absent;
        follows_code_ = !is_sign && (code <= ' ' || code > '~' || is_special || extends_code);
        if (!follows_code_) {
            out_.push(byte);
            return;
        }
        out_.append("#x", 2);
        int shift = 0;
        while ((code >> shift) > 0xF) shift += 4;
        for (; shift >= 0; shift -= 4) out_.push("0123456789ABCDEF"[(code >> shift) & 0xF]);
    }

    list<char>& out_;
    bool follows_code_ = false;
};

} // namespace augur::detail
