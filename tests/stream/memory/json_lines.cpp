// Streams the given number of megabytes of JSON lines, and fails if the process ever held 16 MB.
#include <augur/dsl.hpp>
#include <augur/stream.hpp>

#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <string>
#include <string_view>

namespace {

using namespace augur::dsl;

constexpr auto number = token<"number", R"(-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+\-]?[0-9]+)?)">;
constexpr auto string = token<"string", R"re("([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9A-Fa-f]{4})*")re">;
constexpr rule<"lines"> lines;
constexpr rule<"line"> line;
constexpr rule<"value"> value;
constexpr rule<"member"> member;

constexpr auto json_lines = grammar(lines = *line, line = value >> "\n", member = string >> ":" >> value,
                                    value = "{" >> -(member % ",") >> "}" | "[" >> -(value % ",") >> "]" | string |
                                            number | "true" | "false" | "null",
                                    skip<"[ \t\r]+">);

/// Unlike getrusage, this leaves out what the parent held before exec.
long peak_kib() {
    std::ifstream status("/proc/self/status");
    for (std::string field; status >> field;)
        if (long kib = 0; field == "VmHWM:" && status >> kib) return kib;
    return -1;
}

} // namespace

int main(int count, char** arguments) {
    const std::size_t wanted = (count > 1 ? std::strtoul(arguments[1], nullptr, 10) : 1000) * 1'000'000;
    constexpr std::size_t chunk_size = 65'521; // a prime, so that chunks end anywhere in a line
    std::size_t bytes = 0;
    std::size_t written = 0;
    std::size_t heard = 0;
    const auto on_event = [&](const augur::stream_event& event) {
        if (event.kind == augur::event_kind::leave && event.name == "line") ++heard;
    };

    augur::stream<json_lines> parser;
    std::string pending;
    bool good = true;
    for (; good && bytes < wanted; bytes += chunk_size) {
        for (; pending.size() < chunk_size; ++written)
            pending.append(R"({"id": )")
                .append(std::to_string(written))
                .append(R"(, "name": "Zoë \"Z\" Müller", "tags": ["a", "bc", null], "at": {"x": -1.5e3, "ok": true}})")
                .append("\n");
        good = parser.feed(std::string_view(pending).substr(0, chunk_size), on_event);
        pending.erase(0, chunk_size);
    }
    good = good && parser.feed(pending, on_event) && parser.finish(on_event);

    const long peak = peak_kib();
    std::printf("%zu bytes, %zu of %zu lines, peak resident memory %ld KiB\n", bytes + pending.size(), heard, written,
                peak);
    return good && heard == written && peak > 0 && peak * 1024 < 16'000'000 ? 0 : 1;
}
