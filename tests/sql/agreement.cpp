// The sample and libsqlite3 agree on what is a syntax error, and on how expressions group.
#include "helpers/catch.hpp"
#include "sql/json.hpp"
#include "sql/parser.hpp"
#include "sql/random_sql.hpp"
#include "sql/sqlite.hpp"

#include <cstddef>
#include <cstdio>
#include <string>
#include <variant>

using namespace augur::test;

namespace {

/// Later releases accept more.
bool is_sqlite_3_40() { return sqlite3_libversion_number() / 1000 == 3040; }

class comparison {
public:
    void compare(const std::string& text) {
        const sql_verdict verdict = oracle_.judge(text);
        if (verdict == sql_verdict::unknown) {
            ++unknown_;
            return;
        }
        const bool is_valid = verdict == sql_verdict::valid;
        ++(is_valid ? valid_ : invalid_);
        const sql::script script = sql::parse(text + "\n;");
        if (script.errors.empty() == is_valid) return;
        FAIL_CHECK(text << "\nSQLite: " << oracle_.message()
                        << "\nsample: " << (is_valid ? script.errors[0].message() : "valid"));
    }

    void compare_with_mutations(const sql_tokens& tokens, random_sql& random) {
        compare(random.spelled(tokens));
        for (int round = 0; round < 3; ++round) compare(random.spelled(random.mutated(tokens)));
    }

    void require_both_verdicts() const {
        std::printf("%zu valid, %zu invalid, %zu that SQLite left unread\n", valid_, invalid_, unknown_);
        const std::size_t all = valid_ + invalid_ + unknown_;
        REQUIRE(valid_ > all / 10);
        REQUIRE(invalid_ > all / 10);
        REQUIRE(unknown_ < all / 3);
    }

private:
    sqlite oracle_;
    std::size_t valid_ = 0;
    std::size_t invalid_ = 0;
    std::size_t unknown_ = 0;
};

/// Writes the forms that the template "flat" makes, each operator in parentheses.
struct parenthesiser {
    static std::string of(const sql::expression& node) { return '(' + std::visit(parenthesiser{}, node->form) + ')'; }
    static std::string negation(bool negated) { return negated ? " NOT" : ""; }

    std::string operator()(const sql::column& form) const { return std::string(form.parts[0].spelling); }
    std::string operator()(const sql::unary& form) const {
        constexpr const char* before[] = {"NOT", "-", "+", "~", "", ""};
        constexpr const char* after[] = {"", "", "", "", "ISNULL", "NOTNULL"};
        return before[static_cast<int>(form.op)] + of(form.operand) + after[static_cast<int>(form.op)];
    }
    std::string operator()(const sql::binary& form) const {
        constexpr const char* spellings[] = {"OR", "AND", "=",  "<>", "IS", "IS NOT", "<", "<=", ">",  ">=", "&",
                                             "|",  "<<",  ">>", "+",  "-",  "*",      "/", "%",  "||", "->", "->>"};
        return of(form.left) + spellings[static_cast<int>(form.op)] + of(form.right);
    }
    std::string operator()(const sql::collation& form) const {
        return of(form.operand) + "COLLATE " + std::string(form.sequence.spelling);
    }
    std::string operator()(const sql::pattern_match& form) const {
        return of(form.operand) + negation(form.negated) + (form.op == sql::match_operator::like ? " LIKE" : " GLOB") +
               of(form.pattern) + (form.escape ? "ESCAPE" + of(*form.escape) : "");
    }
    std::string operator()(const sql::between& form) const {
        return of(form.operand) + negation(form.negated) + " BETWEEN" + of(form.low) + "AND" + of(form.high);
    }
    std::string operator()(const sql::membership& form) const {
        const auto& items = std::get<sql::expressions>(form.among);
        return of(form.operand) + negation(form.negated) + " IN (" + of(items[0]) + ',' + of(items[1]) + ')';
    }
    template <class Other> std::string operator()(const Other& /*form*/) const { return "unexpected form"; }
};

sql::expression first_column(const sql::statement& statement) {
    const auto& body = std::get<sql::compound>(std::get<sql::data_statement>(statement.body).operation);
    return std::get<sql::computed_column>(std::get<sql::select_core>(body.first).columns[0]).value;
}

} // namespace

TEST_CASE("SQLite agrees on statements from templates, and on their mutations") {
    if (!is_sqlite_3_40()) AUGUR_SKIP("libsqlite3 is not 3.40");
    comparison both;
    random_sql random;
    for (std::size_t round = sql_rounds(300); round > 0; --round)
        both.compare_with_mutations(random.make("statement"), random);
    both.require_both_verdicts();
}

TEST_CASE("SQLite agrees on scripts from the grammar, and on their mutations") {
    if (!is_sqlite_3_40()) AUGUR_SKIP("libsqlite3 is not 3.40");
    const augur::generated_sentences made = sql::random_scripts({.count = sql_rounds(200),
                                                                 .examples = {{"name", "t"},
                                                                              {"name", "a"},
                                                                              {"string", "'t'"},
                                                                              {"blob", "x'00'"},
                                                                              {"parameter", "?"},
                                                                              {"operator", ","}}});
    comparison both;
    random_sql random;
    for (const std::string& text : made.sentences) {
        both.compare(text);
        both.compare(random.spelled(random.mutated(split_at_blanks(text))));
    }
    both.require_both_verdicts();
}

TEST_CASE("SQLite agrees on where each of its keywords is a name") {
    if (!is_sqlite_3_40()) AUGUR_SKIP("libsqlite3 is not 3.40");
    comparison both;
    for (int index = 0; index < sqlite3_keyword_count(); ++index) {
        const char* word = nullptr;
        int size = 0;
        sqlite3_keyword_name(index, &word, &size);
        for (std::string text : {"select @", "select a @", "select @(1)", "select 1 from @", "create table n(a @)"})
            both.compare(text.replace(text.find('@'), 1, word, static_cast<std::size_t>(size)));
    }
    both.require_both_verdicts();
}

// Parentheses leave no trace in SQLite's tree, so the same grouping gives the very same program.
TEST_CASE("SQLite groups expressions as the sample does") {
    sqlite oracle;
    REQUIRE(oracle.program_of("a = b < c") == oracle.program_of("a = (b < c)"));
    REQUIRE(oracle.program_of("a = b < c") != oracle.program_of("(a = b) < c"));
    if (!is_sqlite_3_40()) AUGUR_SKIP("libsqlite3 is not 3.40");
    random_sql random;
    const std::size_t rounds = sql_rounds(500);
    std::size_t compared = 0;
    for (std::size_t round = 0; round < rounds; ++round) {
        std::string flat;
        for (const std::string& token : random.make("flat", 4)) flat += token + ' ';
        const std::string text = "select " + flat;
        INFO(text);
        const sql::script script = sql::parse(text);
        CHECK(script.errors.empty() == (oracle.judge(text) == sql_verdict::valid));
        const std::string program = oracle.program_of(flat);
        if (!script.errors.empty() || program.empty()) continue;
        const std::string grouped = parenthesiser::of(first_column(script.statements.at(0)));
        INFO(grouped);
        const bool is_same = oracle.program_of(grouped) == program;
        CHECK(is_same);
        ++compared;
    }
    std::printf("%zu programs compared\n", compared);
    REQUIRE(compared > rounds / 2);
}

// A repair that balances the wrong parenthesis, or a trigger that has lost its end, can take the next one along.
TEST_CASE("a mutated statement seldom harms its neighbours") {
    const std::string before = "drop table a";
    const std::string after = "select b from c";
    const std::string first = sql::to_json(sql::parse(before).statements.at(0));
    const std::string last = sql::to_json(sql::parse(after).statements.at(0));
    random_sql random;
    std::size_t tried = 0;
    std::size_t harmed = 0;
    for (std::size_t round = sql_rounds(600); round > 0; --round) {
        std::string text = before + "; ";
        for (const std::string& token : random.mutated(random.make("statement")))
            if (token != "[") text += token + ' ';                     // it would quote all that follows
        if (text.find("VIRTUAL TABLE") != std::string::npos) continue; // its arguments may hold semicolons
        text += "; " + after + ';';
        const sql::script script = sql::parse(text);
        const bool kept = script.statements.size() >= 2 && sql::to_json(script.statements.front()) == first &&
                          sql::to_json(script.statements.back()) == last;
        ++tried;
        if (!kept) ++harmed;
    }
    std::printf("%zu of %zu harmed a neighbour\n", harmed, tried);
    CHECK(harmed < tried / 100);
}
