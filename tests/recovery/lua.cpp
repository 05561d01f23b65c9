// Measures recovery on real Lua files with seeded edits. docs/recovery.md describes the method.
#include "helpers/driver.hpp"

#include "helpers/corpus.hpp"
#include "lua/grammar.hpp"

#include <random>

namespace {

namespace fs = std::filesystem;
using augur::test::offsets;

struct source_file {
    std::string text;
    std::vector<std::pair<std::size_t, std::size_t>> tokens;
};

struct edit {
    std::size_t begin;
    std::size_t end;
    std::string text;
    std::size_t shows_at = 0; // the offset of the error when this is the only edit

    [[nodiscard]] std::string applied_to(std::string source) const { return source.replace(begin, end - begin, text); }
};

constexpr std::string_view vocabulary[] = {"and",      "break",  "do",   "else", "elseif", "end",   "false", "for",
                                           "function", "goto",   "if",   "in",   "local",  "nil",   "not",   "or",
                                           "repeat",   "return", "then", "true", "until",  "while", "+",     "-",
                                           "*",        "/",      "%",    "^",    "#",      "&",     "~",     "|",
                                           "<<",       ">>",     "//",   "==",   "~=",     "<=",    ">=",    "<",
                                           ">",        "=",      "(",    ")",    "{",      "}",     "[",     "]",
                                           "::",       ";",      ":",    ",",    ".",      "..",    "...",   "name",
                                           "1",        "'text'"};

/// The files of at least 300 tokens.
std::vector<source_file> read_files() {
    std::vector<fs::path> paths;
    for (const char* const directory : {"/usr/share/lua/5.4/pl", "/usr/share/lua/5.4/luarocks"})
        if (fs::exists(directory))
            for (const auto& entry : fs::recursive_directory_iterator(directory))
                if (entry.path().extension() == ".lua") paths.push_back(entry.path());
    std::sort(paths.begin(), paths.end());
    std::vector<source_file> files;
    for (const fs::path& path : paths) {
        source_file file{augur::test::read_file(path), {}};
        const augur::tree_result parsed = augur::make_tree<lua::grammar>(file.text);
        REQUIRE(parsed);
        REQUIRE(to_source(parsed.tree()) == file.text);
        for (const augur::parse_node node : parsed.tree())
            if (node.kind() == augur::tree_kind::token && node.name() != "preamble")
                file.tokens.emplace_back(node.span().begin, node.span().end);
        if (file.tokens.size() >= 300) files.push_back(std::move(file));
    }
    return files;
}

/// An edit at one of the tokens from `first` to `last` that makes the file invalid.
edit invalid_edit(const source_file& file, std::size_t first, std::size_t last, std::mt19937& random) {
    for (;;) {
        const auto [begin, end] = file.tokens[first + random() % (last - first)];
        const std::string token = std::string(" ").append(vocabulary[random() % std::size(vocabulary)]) += ' ';
        const auto kind = random() % 3;
        edit made{begin, kind == 0 ? begin : end, kind == 1 ? " " : token};
        const augur::table_result parsed = augur::table_parse<lua::grammar>(made.applied_to(file.text));
        if (parsed) continue;
        made.shows_at = parsed.error().offset();
        return made;
    }
}

bool finds_three(const source_file& file, std::mt19937& random, int& exactly_three) {
    constexpr std::size_t margin = 25;
    const std::size_t third = file.tokens.size() / 3;
    std::vector<edit> edits;
    for (std::size_t part = 0; part < 3; ++part)
        edits.push_back(invalid_edit(file, part * third + margin, (part + 1) * third - margin, random));
    const std::string text = edits[0].applied_to(edits[1].applied_to(edits[2].applied_to(file.text)));
    std::vector<std::size_t> reported = offsets(augur::recover<lua::grammar>(text));
    exactly_three += reported.size() == 3 ? 1 : 0;
    for (const edit& each : edits) {
        const std::size_t original = each.shows_at + (each.end - each.begin) - each.text.size();
        std::size_t wanted = each.shows_at;
        for (const edit& other : edits)
            if (&other < &each || (&other > &each && other.end <= original))
                wanted += other.text.size() - (other.end - other.begin);
        if (std::erase(reported, wanted) == 0) return false;
    }
    return true;
}

} // namespace

TEST_CASE("recovery finds seeded edits in real Lua files") {
    const std::vector<source_file> files = read_files();
    if (files.empty()) AUGUR_SKIP("needs Debian's lua-penlight or luarocks");
    const char* const setting = std::getenv("AUGUR_RECOVERY_ROUNDS");
    const int rounds = setting != nullptr ? std::stoi(setting) : 150;
    std::mt19937 random(1);
    int exactly_one = 0;
    int all_three = 0;
    int exactly_three = 0;
    for (int round = 0; round < rounds; ++round) {
        const source_file& file = files[random() % files.size()];
        const std::string text = invalid_edit(file, 0, file.tokens.size(), random).applied_to(file.text);
        const augur::recovered_tree result = augur::recover<lua::grammar>(text);
        REQUIRE(to_source(result.tree()) == text);
        exactly_one += result.errors().size() == 1 ? 1 : 0;
        all_three += finds_three(file, random, exactly_three) ? 1 : 0;
    }
    WARN(files.size() << " files, " << rounds << " rounds: exactly one error " << exactly_one << ", all three found "
                      << all_three << ", exactly three errors " << exactly_three);
    CHECK(exactly_one * 10 >= rounds * 9);
    CHECK(all_three * 10 >= rounds * 9);
}

TEST_CASE("a stream of real Lua rebuilds its tree") {
    const fs::path path = "/usr/share/lua/5.4/pl/lexer.lua";
    if (!fs::exists(path)) AUGUR_SKIP("needs Debian's lua-penlight");
    const std::string text = augur::test::read_file(path);
    for (const std::size_t size : {1U, 1000U}) {
        augur::stream<lua::grammar> parser({.max_token_size = 2000});
        CHECK(augur::test::feed(parser, text, size).shape ==
              augur::test::shape(augur::make_tree<lua::grammar>(text).tree()));
    }
}
