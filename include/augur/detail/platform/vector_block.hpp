// Tests 16 or 32 bytes at once with SSE2, AVX2 or NEON. lexer/scan/run_block.hpp has the contract and the fallback.
#pragma once

#include <augur/detail/platform/bits.hpp>
#include <augur/detail/platform/config.hpp>

#include <cstdint>
#include <utility>

// The compilers' own vector types are used because the intrinsics headers take most of a second to include.
#if AUGUR_GNU_EXTENSIONS && !defined(AUGUR_NO_SIMD) &&                                                                 \
    (defined(__SSE2__) || (defined(__aarch64__) && defined(__ARM_NEON))) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define AUGUR_VECTOR_RUNS 1
#else
#define AUGUR_VECTOR_RUNS 0
#endif

#if AUGUR_VECTOR_RUNS

namespace augur::detail {

template <class Signed, class Unsigned> struct vector_block {
    using flags = Signed;
    static constexpr int size = sizeof(Signed);

    Unsigned bytes;

    AUGUR_INLINE explicit vector_block(const char* at) { __builtin_memcpy(&bytes, at, size); }

    /// The block that would start `Count` bytes sooner, if those were zeros.
    template <int Count> [[nodiscard]] AUGUR_INLINE vector_block after_zeros() const {
        return shifted<Count>(std::make_integer_sequence<int, size>{});
    }

    template <int Count, int... Place>
    [[nodiscard]] AUGUR_INLINE vector_block shifted(std::integer_sequence<int, Place...> /*places*/) const {
        vector_block moved = *this;
        moved.bytes = __builtin_shufflevector(Unsigned{}, bytes, (size - Count + Place)...);
        return moved;
    }

    /// The `Count` values from `Low` on, wrapping around from 255 to 0.
    template <unsigned Low, unsigned Count> [[nodiscard]] AUGUR_INLINE flags within() const {
        // SSE2 compares only signed bytes, so a range is moved to one end of their scale unless it is there already.
        if constexpr (Count == 1)
            return opaque(Signed(Signed(bytes) == repeated<Low>()));
        else if constexpr (Low == 128)
            return opaque(Signed(opaque(repeated<Low + Count>()) > Signed(bytes)));
        else
            return opaque(
                Signed(Signed(bytes + Unsigned(repeated<128 - Low - Count>())) > opaque(repeated<127 - Count>())));
    }

    template <unsigned Value> static constexpr Signed in_memory = Signed{} + static_cast<signed char>(Value);

    /// The low byte of `Value`, in every place.
    template <unsigned Value> AUGUR_INLINE static Signed repeated() {
#if defined(__AVX2__) && !defined(__clang__)
        // One load. Left to itself, g++ builds the constant with three instructions each time.
        Signed value;
        __asm__("vmovdqu {%1, %0|%0, %1}" : "=x"(value) : "m"(in_memory<Value % 256>));
        return value;
#else
        return Signed{} + static_cast<signed char>(Value);
#endif
    }

    /// Hides a value from g++, which otherwise rewrites comparisons into forms that x86 has no instruction for.
    AUGUR_INLINE static Signed opaque(Signed value) {
#if defined(__SSE2__) && !defined(__clang__)
        __asm__("" : "+x"(value));
#endif
        return value;
    }

#if defined(__SSE2__)
    AUGUR_INLINE static unsigned gather(flags set) {
        using narrow [[gnu::vector_size(16)]] = char;
#if defined(__AVX2__)
        using broad [[gnu::vector_size(32)]] = char;
        if constexpr (size == 32)
            return unsigned(__builtin_ia32_pmovmskb256(broad(set)));
        else
#endif
            return unsigned(__builtin_ia32_pmovmskb128(narrow(set)));
    }
    AUGUR_INLINE static std::uint64_t first(unsigned gathered) {
#if defined(__clang__) || !defined(__x86_64__)
        return unsigned(__builtin_ctz(gathered));
#else
        // g++ follows the builtin with a sign extension, which delays every token.
        std::uint64_t index = gathered;
        __asm__("rep bsf %k0, %k0" : "+r"(index) : : "cc");
        return index;
#endif
    }
#else
    AUGUR_INLINE static std::uint64_t gather(flags set) {
        // One narrowing shift keeps four bits of every byte.
        using pairs [[gnu::vector_size(16)]] = unsigned short;
        using halves [[gnu::vector_size(8)]] = unsigned char;
        return __builtin_bit_cast(std::uint64_t, __builtin_convertvector(pairs(set) >> 4, halves));
    }
    AUGUR_INLINE static unsigned first(std::uint64_t gathered) { return unsigned(AUGUR_LOWEST_BIT(gathered)) / 4; }
#endif
};

using signed_bytes_16 [[gnu::vector_size(16)]] = signed char;
using unsigned_bytes_16 [[gnu::vector_size(16)]] = unsigned char;
using narrow_block = vector_block<signed_bytes_16, unsigned_bytes_16>;

#if defined(__AVX2__)
using signed_bytes_32 [[gnu::vector_size(32)]] = signed char;
using unsigned_bytes_32 [[gnu::vector_size(32)]] = unsigned char;
using broad_block = vector_block<signed_bytes_32, unsigned_bytes_32>;
#else
using broad_block = narrow_block;
#endif

} // namespace augur::detail

#endif
