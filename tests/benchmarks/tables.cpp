// The tables of run times. update_docs.py sets the columns of several builds side by side.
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
    /// How the peer's work differs from Augur's, if it does. The chart repeats this.
    const char* peer_does = "";
    const char* subject = "Augur";
    /// Where the peer is measured, on an input of the same name, if not in `group`.
    const char* peer_group = group;
    /// The peer's name in the table.
    const char* peer_title = peer;
};

/// Each of these is one row, for the geometric mean over its inputs.
constexpr comparison means[] = {
    {"json", "JSON `matches`", "PEGTL", "less: no depth limit"},
    {"json", "JSON `matches`", "Spirit X3", "less: no depth limit"},
    {"json", "JSON `matches`", "flex with bison"},
};

/// Each of these has a row for each input.
constexpr comparison comparisons[] = {
    {"json", "JSON `matches`", "hand-written"},
    {"json", "JSON `matches`", "simdjson DOM", "more: builds a document"},
    {"small", "JSON `matches`", "hand-written"},
    {"decode", "JSON decoded", "RapidJSON SAX"},
    {"arithmetic", "Arithmetic", "hand-written"},
    {"arithmetic", "Arithmetic", "flex with bison"},
    {"levels", "Arithmetic with 15 levels", "2 levels", "", "15 levels"},
    {"lua", "Lua `matches`", "luaL_loadbuffer", "more: generates code"},
    {"toml", "TOML to a document", "toml++", "more: an editable document"},
    {"http", "HTTP `matches`", "PEGTL"},
    {"abnf", "JSON `matches` from ABNF", "Augur with tokens"},
    {"uri", "URI `matches` from ABNF", "PEGTL"},
    {"xml", "XML `matches`", "expat", "more: compares names"},
    {"csv", "CSV with a chosen separator", "a fixed comma"},
    {"xml-tree", "XML `make_tree`", "pugixml", "less: no UTF-8 check, no blanks"},
    {"tree", "JSON `make_tree`", "RapidJSON DOM", "other: decodes, keeps no punctuation"},
    {"lua", "Lua `make_tree`", "Augur", "less: no tree", "make_tree", "lua", "matches"},
    {"tree", "JSON `recover`", "Augur", "", "recover", "tree", "make_tree"},
    {"errors", "`recover` with errors", "Augur", "less: valid input", "Augur", "tree", "make_tree"},
    {"xml-stream", "XML stream", "expat", "more: compares names"},
    {"lines", "JSON lines stream", "RapidJSON SAX", "more: decodes"},
    {"items-json", "`item_stream` of JSON lines", "parse"},
    {"items-csv", "`item_stream` of CSV rows", "parse"},
    {"items-integers", "`item_stream` of integers", "parse"},
};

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

struct subject {
    const char* title;
    const char* caption;
    /// The headings of the columns that name a row.
    std::vector<const char*> labels;
};

const subject builds{"Builds", "What each column of run times was measured with.", {"setting"}};
const subject peers{
    "Speed against peers",
    "Augur's speed as a multiple of the peer's, so above 1 Augur is faster. In brackets: both in MB/s, Augur first.",
    {"work", "peer", "the peer does"}};
const subject unrivalled{"Speed without a peer", "In MB/s.", {"work"}};
const subject mode_speeds{
    "Speed of each mode", "MB/s on 200 KB of JSON. In brackets: how many times as long 2 MB take.", {"mode"}};
const subject mode_heaps{"Heap of each mode", "Peak bytes for 200 KB of JSON. In brackets: for 2 MB.", {"mode"}};
const subject trees{"Trees", "The lossless parse tree of each JSON file.", {"tree of", "figure"}};

/// Prints its heading before its first row. Only the column of figures is aligned right.
class table {
public:
    table(const subject& about, const build& measured) : about_(about), measured_(measured) {}

    void begin_row() {
        if (begun_) return;
        begun_ = true;
        std::printf("\n### %s\n\n%s\n\n", about_.title, about_.caption);
        std::string rule;
        for (const char* label : about_.labels) {
            std::printf("| %s ", label);
            rule += "|---";
        }
        std::printf("| %s |\n%s|--:|\n", measured_.name.c_str(), rule.c_str());
    }

private:
    const subject& about_;
    const build& measured_;
    bool begun_ = false;
};

void print_build(const build& measured) {
    table(builds, measured).begin_row();
    std::printf("| compiler version | %s |\n", measured.compiler_version.c_str());
    std::printf("| flags | %s |\n", measured.flags.c_str());
    std::printf("| processor | %s, %d cores at %.2f GHz |\n", measured.processor.c_str(), measured.cores,
                measured.gigahertz);
    std::printf("| best of | %d |\n", measured.repetitions);
}

void print_ratio(table& out, const comparison& row, const std::string& input_name, double ours, double theirs) {
    out.begin_row();
    std::printf("| %s, %s | %s | %s | %.2f (%.0f, %.0f) |\n", row.title, input_name.c_str(), row.peer_title,
                row.peer_does, ours / theirs, ours, theirs);
}

void print_ratios(const build& measured, const measurements& all) {
    table out(peers, measured);
    for (const comparison& row : means) {
        const measurements ours = select(all, row.group, row.subject);
        const measurements theirs = select(all, row.group, row.peer);
        if (!ours.empty() && theirs.size() == ours.size())
            print_ratio(out, row, "geometric mean", mean_speed(ours), mean_speed(theirs));
    }
    for (const comparison& row : comparisons)
        for (const measurement& ours : select(all, row.group, row.subject))
            for (const measurement& theirs : select(all, row.peer_group, row.peer))
                if (ours.source->name == theirs.source->name)
                    print_ratio(out, row, ours.source->name, speed(ours), speed(theirs));
}

void print_unrivalled(const build& measured, const measurements& all) {
    table out(unrivalled, measured);
    for (const measurement& each : select(all, "sql", "Augur")) {
        out.begin_row();
        std::printf("| SQL `matches`, %s | %.0f |\n", each.source->name.c_str(), speed(each));
    }
}

std::ptrdiff_t peak_heap(const measurement& taken) {
    heap_use use;
    heap_counter = &use;
    taken.runner->run(taken.source->texts[0].view());
    heap_counter = nullptr;
    return use.peak;
}

/// Of one mode, on an input and on one ten times as long.
struct scaling {
    std::string mode;
    double speed = 0;
    double growth = 0; // of the time
    std::ptrdiff_t heap = 0;
    std::ptrdiff_t heap_for_longer = 0;
};

std::vector<scaling> scaling_of_modes(const measurements& all) {
    std::vector<scaling> found;
    for (const std::string mode : {"match", "parse", "tree", "recover", "stream"}) {
        const measurements sizes = select(all, "scaling-" + mode, "Augur");
        if (sizes.size() != 2) continue;
        const double growth = 10 * speed(sizes[0]) / speed(sizes[1]);
        found.push_back({mode, speed(sizes[0]), growth, peak_heap(sizes[0]), peak_heap(sizes[1])});
    }
    return found;
}

void print_modes(const build& measured, const std::vector<scaling>& modes) {
    table speeds(mode_speeds, measured);
    for (const scaling& each : modes) {
        speeds.begin_row();
        std::printf("| %s | %.0f (%.1f) |\n", each.mode.c_str(), each.speed, each.growth);
    }
    table heaps(mode_heaps, measured);
    for (const scaling& each : modes) {
        heaps.begin_row();
        std::printf("| %s | %td (%td) |\n", each.mode.c_str(), each.heap, each.heap_for_longer);
    }
}

void print_tree(table& out, const char* name, double megabytes_a_second, double seconds, const tree_size& size) {
    out.begin_row();
    std::printf("| %s | MB/s (million nodes/s) | %.0f (%.1f) |\n", name, megabytes_a_second,
                size.nodes / seconds / 1e6);
    std::printf("| %s | nodes | %.0f |\n", name, size.nodes);
    std::printf("| %s | bytes per node (at the peak) | %.1f (%.1f) |\n", name, size.bytes_kept / size.nodes,
                size.bytes_at_peak / size.nodes);
}

void print_trees(const build& measured, const measurements& all) {
    table out(trees, measured);
    for (const measurement& each : select(all, "tree", "Augur"))
        print_tree(out, each.source->name.c_str(), speed(each), each.seconds,
                   measure_tree(each.source->texts[0].view()));
}

} // namespace

void print_tables(const build& measured, const std::vector<measurement>& all) {
    print_build(measured);
    print_ratios(measured, all);
    print_unrivalled(measured, all);
    print_modes(measured, scaling_of_modes(all));
    print_trees(measured, all);
}

} // namespace bench
