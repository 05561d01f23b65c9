// augur: tries a grammar without waiting for a compile.
#include "cli/workbench.hpp"
#include "common/command.hpp"

#include <augur/detail/notation/ebnf/tree.hpp>
#include <augur/version.hpp>

#include <CLI/CLI.hpp>

#include <cerrno>
#include <charconv>
#include <cstdio>
#include <cstring>
#include <exception>
#include <limits>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>

namespace {

constexpr std::size_t longest_grammar = augur::detail::run_time_limits.bytes.most;

struct arguments {
    std::string command;
    std::string grammar;
    std::string input;
    std::string output = "-";
    std::string encoding = "utf-8";
    std::string tree_format = "tree";
    std::string sentence_format = "lines";
    cli::sentence_request sentences;
    cli::reading reading;
    bool rewritten = false;
};

/// The error has been printed.
struct undecodable {};

using file = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

const std::map<std::string, cli::tree_format> tree_formats = {{"tree", cli::tree_format::tree},
                                                              {"json", cli::tree_format::json},
                                                              {"dot", cli::tree_format::dot},
                                                              {"trace", cli::tree_format::trace},
                                                              {"derivation", cli::tree_format::derivation},
                                                              {"none", cli::tree_format::none}};

const std::map<std::string, cli::sentence_format> sentence_formats = {
    {"lines", cli::sentence_format::lines}, {"json", cli::sentence_format::json}, {"null", cli::sentence_format::null}};

/// CLI11 alone would wrap -1 around, read 010 as octal, and clamp what is too large.
CLI::Validator decimal_up_to(std::uint64_t most) {
    const auto check = [most](std::string& text) -> std::string {
        std::uint64_t value = 0;
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
        if (error != std::errc() || end != text.data() + text.size() || value > most)
            return text + " is not a whole number from 0 to the limit of " + std::to_string(most);
        text = std::to_string(value);
        return {};
    };
    return {check, ""};
}

void describe(CLI::App& app, arguments& given) {
    app.set_version_flag("--version", "augur " AUGUR_VERSION_STRING);
    app.require_subcommand(0, 1);
    app.footer("A file named - is standard input.\nExit status: 0 for a valid grammar and input, 1 for an invalid one, "
               "2 for a wrong call or a failed read or write.");
    const auto add = [&](const std::string& name, const std::string& summary) {
        CLI::App* const command = app.add_subcommand(name, summary)->callback([&given, name] { given.command = name; });
        command->add_option("GRAMMAR", given.grammar, "A file of EBNF, or of ABNF if its name ends in .abnf")
            ->required()
            ->type_name("");
        command->add_option("--start", given.reading.start, "Start at this rule")
            ->type_name("RULE")
            ->check(CLI::Validator([](const std::string& rule) { return rule.empty() ? "a name is needed" : ""; }, ""));
        command->add_flag("--raw-bytes", given.reading.raw_bytes, "The values of ABNF are bytes, not code points");
        command
            ->add_option("--encoding", given.encoding,
                         "For files without a byte-order mark: utf-8, windows-1252, latin-1, utf-16le or utf-16be")
            ->capture_default_str();
        if (name != "check") command->add_option("-o,--output", given.output, "Write to a file")->type_name("FILE");
        return command;
    };
    add("check", "Print every conflict, and warn of unreachable rules and tokens");
    add("sets", "Print nullable, FIRST and FOLLOW of each rule");
    add("table", "Print the LL(1) table")->add_flag("--rewritten", given.rewritten, "The table after the rewrites");
    add("rewrite", "Print the grammar after left recursion is removed and prefixes are factored");

    CLI::App* const parse = add("parse", "Parse a file, and print its tree, a trace or every error");
    parse->add_option("INPUT", given.input, "The file to parse")->required()->type_name("");
    CLI::Option* const format = parse->add_option("--format", given.tree_format, "What to print");
    format->check(CLI::IsMember(tree_formats))->capture_default_str();
    parse->add_flag_callback(
             "--trace", [&given] { given.tree_format = "trace"; }, "Short for --format trace")
        ->excludes(format);

    CLI::App* const generate = add("generate", "Print random sentences that cover every production");
    generate->add_option("--seed", given.sentences.seed, "The same seed gives the same sentences")
        ->transform(decimal_up_to(std::numeric_limits<std::uint64_t>::max()))
        ->capture_default_str();
    generate->add_option("--count", given.sentences.count, "Print at least this many")
        ->transform(decimal_up_to(1'000'000));
    generate->add_option("--size", given.sentences.size, "About how many tokens and rules to add to the fewest")
        ->transform(decimal_up_to(100'000))
        ->capture_default_str();
    generate
        ->add_option("--format", given.sentence_format, "One to a line, as JSON strings, or each ended by a zero byte")
        ->check(CLI::IsMember(sentence_formats))
        ->capture_default_str();

    add("report", "Write one HTML page with diagrams, sets, the table and the rewrites");
}

[[noreturn]] void fail(const std::string& verb, const std::string& name) {
    throw std::runtime_error("cannot " + verb + " '" + name + "': " + std::strerror(errno));
}

file open(const std::string& path, const char* mode, std::FILE* standard) {
    if (path == "-") return {standard, [](std::FILE* stream) { return stream == stdin ? 0 : std::fflush(stream); }};
    file opened(sample::open_file(path, mode), [](std::FILE* stream) { return std::fclose(stream); });
    if (!opened) fail(standard == stdin ? "read" : "write", path);
    return opened;
}

/// Reads no more of a grammar than it takes to be over the reader's limit in any encoding.
std::string read_grammar_bytes(std::FILE* stream) {
    std::string bytes(4 * longest_grammar + 16, '\0');
    bytes.resize(std::fread(bytes.data(), 1, bytes.size(), stream));
    return bytes;
}

cli::named_text load(const std::string& path, augur::encoding assumed, bool is_grammar) {
    const file stream = open(path, "rb", stdin);
    augur::loaded_text loaded = is_grammar ? augur::load_bytes(read_grammar_bytes(stream.get()), assumed)
                                           : augur::load_stream(stream.get(), assumed);
    cli::named_text made{path == "-" ? "<stdin>" : path, std::move(loaded.text)};
    if (std::ferror(stream.get()) != 0) fail("read", made.name);
    if (!loaded.decoding_error || (is_grammar && made.text.size() > longest_grammar)) return made;
    augur::print_error(*loaded.decoding_error, {made.name, made.text});
    throw undecodable{};
}

/// Decodes nothing, since the first bytes of binary input may look like a byte-order mark.
cli::named_text load_raw(const std::string& path) {
    const file stream = open(path, "rb", stdin);
    cli::named_text made{path == "-" ? "<stdin>" : path, {}};
    char block[4096];
    while (std::feof(stream.get()) == 0) {
        made.text.append(block, std::fread(block, 1, sizeof block, stream.get()));
        if (std::ferror(stream.get()) != 0) fail("read", made.name);
    }
    return made;
}

void write(const std::string& path, const std::string& text) {
    file stream = open(path, "wb", stdout);
    if (std::fwrite(text.data(), 1, text.size(), stream.get()) != text.size() ||
        stream.get_deleter()(stream.release()) != 0)
        fail("write", path == "-" ? "<stdout>" : path);
}

cli::outcome perform(arguments& given) {
    const std::optional<augur::encoding> assumed = augur::encoding_named(given.encoding);
    if (!assumed) throw CLI::ValidationError("unknown encoding '" + given.encoding + "'");
    if (given.command.empty()) throw CLI::ValidationError("expected a command, such as check or parse");
    if (given.grammar == "-" && given.input == "-") throw CLI::ValidationError("only one file can be standard input");
    if (given.reading.raw_bytes && !cli::names_abnf(given.grammar))
        throw CLI::ValidationError("--raw-bytes is for a file ending in .abnf; in EBNF, write @raw_bytes");

    const cli::workbench bench(load(given.grammar, *assumed, true), augur::wants_color(stderr), given.reading);
    if (given.command == "check") return bench.check();
    if (given.command == "sets") return bench.sets();
    if (given.command == "table") return bench.table(given.rewritten);
    if (given.command == "rewrite") return bench.rewrite();
    if (given.command == "report") return bench.report();
    if (given.command == "parse")
        return bench.parse(given.reading.raw_bytes ? load_raw(given.input) : load(given.input, *assumed, false),
                           tree_formats.at(given.tree_format));
    given.sentences.format = sentence_formats.at(given.sentence_format);
    return bench.generate(given.sentences);
}

int run(int argc, char** argv) {
    CLI::App app("Tries a grammar in EBNF or ABNF without waiting for a compile.", "augur");
    arguments given;
    describe(app, given);
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& wish) {
        return app.exit(wish);
    }
    const cli::outcome result = perform(given);
    if (result.valid || !result.output.empty()) write(given.output, result.output);
    std::fputs(result.errors.c_str(), stderr);
    return result.valid ? sample::valid : sample::invalid;
}

} // namespace

int main(int argc, char** argv) {
    try {
        sample::prepare_process(argc, argv);
        return run(argc, argv);
    } catch (const undecodable&) {
        return sample::invalid;
    } catch (const CLI::ParseError& error) {
        std::fprintf(stderr, "augur: error: %s\nTry 'augur --help'.\n", augur::printable(error.what()).c_str());
    } catch (const std::bad_alloc&) {
        std::fputs("augur: error: out of memory\n", stderr);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "augur: error: %s\n", augur::printable(error.what()).c_str());
    }
    return sample::trouble;
}
