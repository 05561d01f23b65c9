// augur-benchmark: checks that Augur and its peers agree, times them interleaved, and prints the ratios.
#include "entrant.hpp"
#include "inputs.hpp"
#include "tables.hpp"

#include <benchmark/benchmark.h>

#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <string>
#include <vector>

namespace bench {
namespace {

constexpr const char* usage =
    "usage: augur-benchmark [--check] [--each] [--filter REGEX] [--repetitions N] [--corpus DIRECTORY]\n"
    "  --check        only check that the parsers agree, on smaller generated inputs\n"
    "  --each         also list every measurement, on standard error\n"
    "  --filter       time only what matches; names are GROUP/INPUT/PARSER, such as json/twitter/PEGTL\n"
    "  --repetitions  take the best of this many times (default 40)\n"
    "  --corpus       a directory with bench/*.json; without one the JSON is generated\n"
    "Google Benchmark's own options work too.\n";

std::vector<const entrant*> entrants_of(const contest& held) {
    std::vector<const entrant*> found;
    for (const entrant* each = entrant::first; each != nullptr; each = each->next)
        if (each->work == held.work && (!held.augur_only || each->name == std::string_view("Augur")))
            found.push_back(each);
    return found;
}

/// Reports every wrong answer on standard error.
bool all_agree(const contest& held) {
    bool agreed = true;
    const std::vector<const entrant*> entrants = entrants_of(held);
    std::vector<std::uint64_t> first_checksums;
    for (const entrant* each : entrants) {
        const auto expect = [&](bool right, const char* otherwise, const std::string& what) {
            if (!right) std::fprintf(stderr, "%s: %s %s %s\n", held.group.c_str(), each->name, otherwise, what.c_str());
            agreed = agreed && right;
        };
        std::size_t place = 0;
        for (const input& source : held.inputs) {
            for (const padded_text& text : source.texts) {
                const answer given = each->inspect(text.view());
                expect(given.accepted == (source.errors == 0), "gives the wrong verdict on", source.name);
                if (source.errors != 0) expect(given.checksum == source.errors, "miscounts the errors of", source.name);
                if (each == entrants[0]) first_checksums.push_back(given.checksum);
                expect(given.checksum == first_checksums[place], "disagrees on the values of", source.name);
                ++place;
            }
        }
        for (std::size_t index = 0; index < held.damaged.size(); ++index)
            expect(!each->run(padded_text(held.damaged[index]).view()).accepted, "accepts damaged input",
                   std::to_string(index));
    }
    return agreed;
}

void run_once(const measurement& taken) {
    for (const padded_text& text : taken.source->texts) benchmark::DoNotOptimize(taken.runner->run(text.view()));
}

/// Enough runs for two milliseconds. Short repetitions are the likeliest to be undisturbed.
int runs_to_time(const measurement& taken) {
    for (int runs = taken.source->least_runs;; runs *= 2) {
        const std::clock_t start = std::clock();
        for (int left = runs; left > 0; --left) run_once(taken);
        if (std::clock() - start >= CLOCKS_PER_SEC / 500) return runs;
    }
}

/// Keeps the best time of each measurement, and prints nothing.
class best_times : public benchmark::BenchmarkReporter {
public:
    explicit best_times(std::vector<measurement>& all) : all_(all) {}

    bool ReportContext(const Context&) override { return true; }
    void ReportRuns(const std::vector<Run>& runs) override {
        for (measurement& each : all_) {
            for (const Run& run : runs) {
                if (run.run_type != Run::RT_Iteration || run.run_name.function_name != each.name()) continue;
                const double seconds = run.cpu_accumulated_time / each.runs;
                if (each.seconds == 0 || seconds < each.seconds) each.seconds = seconds;
            }
        }
    }

private:
    std::vector<measurement>& all_;
};

std::vector<measurement> measure(const std::vector<contest>& contests, const std::string& filter, int repetitions) {
    std::vector<measurement> all;
    for (const contest& held : contests)
        for (const input& source : held.inputs)
            for (const entrant* each : entrants_of(held)) all.push_back({&held, &source, each});
    for (measurement& each : all) {
        const auto timed = [&each](benchmark::State& state) {
            if (each.runs == 0) each.runs = runs_to_time(each);
            run_once(each); // refills the caches after whatever ran before
            for ([[maybe_unused]] const auto iteration : state)
                for (int left = each.runs; left > 0; --left) run_once(each);
        };
        benchmark::RegisterBenchmark(each.name().c_str(), timed)->Iterations(1)->Repetitions(repetitions);
    }
    best_times reporter(all);
    benchmark::RunSpecifiedBenchmarks(&reporter, filter);
    std::erase_if(all, [](const measurement& each) { return each.seconds == 0; });
    return all;
}

std::string processor() {
    std::string name = "unknown processor";
    if (std::FILE* const file = std::fopen("/proc/cpuinfo", "r")) {
        for (char line[256], model[256]; std::fgets(line, sizeof line, file) != nullptr;)
            if (std::sscanf(line, "model name : %255[^\n]", model) == 1) name = model;
        std::fclose(file);
    }
    return name;
}

} // namespace
} // namespace bench

int main(int argc, char** argv) {
    using namespace bench;
    char interleave[] = "--benchmark_enable_random_interleaving=true";
    std::vector<char*> arguments(argv, argv + argc);
    arguments.insert(arguments.begin() + 1, interleave);
    int count = argc + 1;
    benchmark::Initialize(&count, arguments.data(), [] { std::fputs(usage, stdout); });

    bool check_only = false;
    bool list_each = false;
    int repetitions = 40;
    std::string filter = benchmark::GetBenchmarkFilter();
    std::string corpus = AUGUR_CORPUS_DIR;
    for (char **at = arguments.data() + 1, **end = arguments.data() + count; at != end; ++at) {
        const std::string_view option = *at;
        const bool has_value = at + 1 != end;
        if (option == "--check")
            check_only = true;
        else if (option == "--each")
            list_each = true;
        else if (option == "--filter" && has_value)
            filter = *++at;
        else if (option == "--corpus" && has_value)
            corpus = *++at;
        else if (option == "--repetitions" && has_value && std::atoi(at[1]) > 0)
            repetitions = std::atoi(*++at);
        else {
            std::fputs(usage, stderr);
            return 2;
        }
    }

    const std::vector<contest> contests = make_contests(corpus, check_only ? 10'000 : 400'000);
    bool agreed = true;
    for (const contest& held : contests) agreed = all_agree(held) && agreed;
    if (!agreed) return 1;
    if (check_only) return std::puts("All parsers agree.") < 0 ? 1 : 0;

    const std::vector<measurement> all = measure(contests, filter, repetitions);
    if (all.empty()) return 2;
    if (list_each)
        for (const measurement& each : all)
            std::fprintf(stderr, "%-44s %12.3f us %8.0f MB/s\n", each.name().c_str(), each.seconds * 1e6,
                         each.source->bytes() / each.seconds / 1e6);
    const benchmark::CPUInfo& machine = benchmark::CPUInfo::Get();
    const build measured{AUGUR_BUILD,      AUGUR_COMPILER_VERSION,          AUGUR_FLAGS, processor(),
                         machine.num_cpus, machine.cycles_per_second / 1e9, repetitions};
    print_tables(measured, all);
}
