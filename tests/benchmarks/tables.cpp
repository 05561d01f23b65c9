// The ratios, and the targets that they are held to.
#include "tables.hpp"

#include "heap.hpp"
#include "modes.hpp"

#include <cmath>
#include <cstdio>

namespace bench {
namespace {

using measurements = std::vector<measurement>;

struct comparison {
    const char* group;
    const char* title;
    const char* peer;
    /// The least ratio of speeds, or zero for a row that is only reported.
    double target = 0;
    /// Whether the target is only an aim.
    bool aim = false;
    const char* subject = "Augur";
};

#ifdef __AVX2__
constexpr double simdjson_aim = 1;
#else
constexpr double simdjson_aim = 0;
#endif

constexpr comparison comparisons[] = {
    {"json", "JSON `matches`", "hand-written", 0.9},
    {"json", "JSON `matches`", "simdjson DOM", simdjson_aim, true},
    {"small", "JSON `matches`", "hand-written", 0.9},
    {"decode", "JSON decoded", "RapidJSON SAX", 1.2},
    {"arithmetic", "Arithmetic", "hand-written", 0.9},
    {"arithmetic", "Arithmetic", "flex with bison", 2},
    {"levels", "Arithmetic with 15 levels", "2 levels", 0, false, "15 levels"},
    {"lua", "Lua `matches`", "luaL_loadbuffer", 3},
    {"toml", "TOML to a document", "toml++", 2},
    {"http", "HTTP `matches`", "PEGTL"},
};
constexpr double library_target = 1.75;
constexpr double growth_target = 12;

measurements select(const measurements& all, std::string_view group, std::string_view parser_name) {
    measurements found;
    for (const measurement& each : all)
        if (each.entered->group == group && each.runner->name == parser_name) found.push_back(each);
    return found;
}

/// In MB/s.
double speed(const measurement& taken) { return taken.source->bytes() / taken.seconds / 1e6; }

double mean_speed(const measurements& several) {
    double logarithms = 0;
    for (const measurement& each : several) logarithms += std::log(speed(each));
    return std::exp(logarithms / static_cast<double>(several.size()));
}

/// Prints its heading before its first row.
struct table {
    const char* heading;

    void begin_row() {
        std::fputs(heading, stdout);
        heading = "";
    }
};

void print_ratio(table& out, const comparison& row, const std::string& input_name, double ours, double theirs) {
    out.begin_row();
    std::printf("| %s, %s | %s | %.0f | %.0f | %.2f | ", row.title, input_name.c_str(), row.peer, ours, theirs,
                ours / theirs);
    if (row.target == 0)
        std::puts("| |");
    else
        std::printf("%s%.2f | %s |\n", row.aim ? "aim " : "", row.target,
                    ours / theirs >= row.target ? "yes" : "**no**");
}

void print_ratios(const measurements& all) {
    table out{
        "\n| work | against | Augur, MB/s | other, MB/s | ratio | target | met |\n|---|---|--:|--:|--:|--:|---|\n"};
    // The target holds against the fastest library just when it holds against each.
    const measurements json = select(all, "json", "Augur");
    for (const char* library : {"PEGTL", "Spirit X3", "flex with bison"})
        if (const measurements theirs = select(all, "json", library); !json.empty() && theirs.size() == json.size())
            print_ratio(out, {"json", "JSON `matches`", library, library_target}, "geometric mean", mean_speed(json),
                        mean_speed(theirs));
    for (const comparison& row : comparisons)
        for (const measurement& ours : select(all, row.group, row.subject))
            for (const measurement& theirs : select(all, row.group, row.peer))
                if (ours.source == theirs.source) print_ratio(out, row, ours.source->name, speed(ours), speed(theirs));
}

std::ptrdiff_t peak_heap(const measurement& taken) {
    heap_use use;
    heap_counter = &use;
    taken.runner->run(taken.source->texts[0].view());
    heap_counter = nullptr;
    return use.peak;
}

void print_scaling(const measurements& all) {
    table out{"\n| mode | MB/s | time for ten times the input | at most | met | peak heap, bytes | for ten times the "
              "input |\n"
              "|---|--:|--:|--:|---|--:|--:|\n"};
    for (const std::string mode : {"match", "parse", "tree", "recover", "stream"}) {
        const measurements sizes = select(all, "scaling-" + mode, "Augur");
        if (sizes.size() != 2) continue;
        const double growth = 10 * speed(sizes[0]) / speed(sizes[1]);
        out.begin_row();
        std::printf("| %s | %.0f | %.1f | %.0f | %s | %td | %td |\n", mode.c_str(), speed(sizes[0]), growth,
                    growth_target, growth <= growth_target ? "yes" : "**no**", peak_heap(sizes[0]),
                    peak_heap(sizes[1]));
    }
}

void print_trees(const measurements& all) {
    table out{
        "\n| tree of | MB/s | nodes | million nodes/s | bytes per node | at the peak |\n|---|--:|--:|--:|--:|--:|\n"};
    for (const measurement& each : select(all, "tree", "Augur")) {
        const tree_size size = measure_tree(each.source->texts[0].view());
        out.begin_row();
        std::printf("| %s | %.0f | %.0f | %.1f | %.1f | %.1f |\n", each.source->name.c_str(), speed(each), size.nodes,
                    size.nodes / each.seconds / 1e6, size.bytes_kept / size.nodes, size.bytes_at_peak / size.nodes);
    }
}

} // namespace

void print_tables(const std::vector<measurement>& all) {
    print_ratios(all);
    print_scaling(all);
    print_trees(all);
}

} // namespace bench
