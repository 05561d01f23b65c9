// Arithmetic evaluated by a hand-written precedence climber, with a depth limit and on unpadded input.
#include "arithmetic.hpp"
#include "entrant.hpp"

namespace bench {
namespace {

/// Returned in two registers. `at` is past any spaces, or null after an error.
struct step {
    const char* at = nullptr;
    integer value = 0;
};

enum precedence { sum, product };

[[gnu::always_inline]] inline const char* spaces(const char* at, const char* end) {
    while (at != end && static_cast<unsigned char>(*at) <= ' ' && (0x100002600ULL >> *at & 1) != 0) ++at;
    return at;
}

step nested(const char* at, const char* end, int room);

[[gnu::always_inline]] inline step operand(const char* at, const char* end, int room) {
    at = spaces(at, end);
    if (at == end) return {};
    if (*at < '0' || *at > '9') return nested(at, end, room - 1);
    integer value = 0;
    at = read_integer(at, end, value);
    return {at != nullptr ? spaces(at, end) : nullptr, value};
}

template <precedence Lowest> [[gnu::always_inline]] inline step climb(const char* at, const char* end, int room) {
    step left = operand(at, end, room);
    while (left.at != nullptr && left.at != end) {
        const char symbol = *left.at;
        if (symbol == '*' || symbol == '/') {
            const step right = operand(left.at + 1, end, room);
            left = {right.at, symbol == '*' ? multiply(left.value, right.value) : divide(left.value, right.value)};
            continue;
        }
        if constexpr (Lowest == sum) {
            if (symbol == '+' || symbol == '-') {
                const step right = climb<product>(left.at + 1, end, room);
                left = {right.at, symbol == '+' ? add(left.value, right.value) : subtract(left.value, right.value)};
                continue;
            }
        }
        break;
    }
    return left;
}

step nested(const char* at, const char* end, int room) {
    if (room < 0) return {};
    if (*at == '-') {
        const step inner = operand(at + 1, end, room);
        return {inner.at, negate(inner.value)};
    }
    if (*at != '(') return {};
    const step inner = climb<sum>(at + 1, end, room);
    if (inner.at == nullptr || inner.at == end || *inner.at != ')') return {};
    return {spaces(inner.at + 1, end), inner.value};
}

answer run(std::string_view text) {
    const char* const end = text.data() + text.size();
    const step whole = climb<sum>(text.data(), end, 1024);
    return {whole.at == end, whole.value};
}

const entrant entered("arithmetic", "hand-written", run);

} // namespace
} // namespace bench
