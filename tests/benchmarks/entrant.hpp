// How a parser joins the benchmark. Each has a translation unit of its own, so none is inlined into the timing loop.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace bench {

struct answer {
    bool accepted = false;
    /// Of the values computed, if the work computes any.
    std::uint64_t checksum = 0;
};

/// Every text lies in writable memory and is followed by this many zero bytes, for the peers that need it.
inline constexpr std::size_t padding = 64;

/// What streams are fed at a time, where they are compared with a peer.
inline constexpr std::size_t chunk_size = std::size_t{64} * 1024;

using parser = answer (*)(std::string_view text);

/// Enters a parser for one kind of work. `run` is timed. `inspect` takes its place when answers are compared, where a
/// full checksum would cost too much to be timed with the parse.
struct entrant {
    entrant(const char* work_name, const char* parser_name, parser timed, parser thorough = nullptr)
        : work(work_name), name(parser_name), run(timed), inspect(thorough != nullptr ? thorough : timed), next(first) {
        first = this;
    }

    const char* work;
    const char* name;
    parser run;
    parser inspect;
    const entrant* next;

    static inline const entrant* first = nullptr;
};

} // namespace bench
