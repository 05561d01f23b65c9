// Random SQL from templates that owe nothing to the sample's grammar, and mutations of it.
#pragma once

#include <sqlite3.h>

#include <cstddef>
#include <cstdlib>
#include <map>
#include <random>
#include <sstream>
#include <string>
#include <vector>

namespace augur::test {

/// `usual`, times the environment variable AUGUR_SQL_SCALE.
inline std::size_t sql_rounds(std::size_t usual) {
    const char* const scale = std::getenv("AUGUR_SQL_SCALE");
    return scale == nullptr ? usual : usual * std::strtoul(scale, nullptr, 10);
}

using sql_tokens = std::vector<std::string>;

inline sql_tokens split_at_blanks(const std::string& text) {
    std::istringstream in(text);
    sql_tokens words;
    for (std::string word; in >> word;) words.push_back(word);
    return words;
}

/// `&x` is one of the templates called x, and `&x?` may be left out. The first of each kind leads to an end.
inline const std::map<std::string, std::vector<std::string>> sql_templates = {
    {"name", {"a", "b", "c", R"("q""r")", "[x-y]", "`z`", "'s'", "é$1", "&keyword"}},
    {"names", {"&name", "&name , &names"}},
    {"columns", {"( &names )"}},
    {"table", {"t", "main . t", "t", "&name"}},
    {"value",
     {"1", "a", "2.5e-3", ".5", "7.", "0x1F", "'it''s'", "X'0aFF'", "NULL", "?", "?2", ":p", "@p", "$p::q(r)",
      "current_date", "&name", "t . &name", "main . t . a"}},
    {"not", {"NOT"}},
    {"infix",
     {"+",          "-",         "*", "/",  "%", "||", "->", "->>", "<<",  ">>", "&",        "|",
      "<",          "<=",        ">", ">=", "=", "==", "!=", "<>",  "AND", "OR", "IS &not?", "IS &not? DISTINCT FROM",
      "&not? LIKE", "&not? GLOB"}},
    {"prefix", {"-", "+", "~", "NOT"}},
    {"postfix", {"ISNULL", "NOTNULL", "NOT NULL", "COLLATE nocase", "&not? IN ( c , d )"}},
    {"flat",
     {"a", "b", "c", "d", "&flat &infix &flat", "&flat &infix &flat", "&flat &infix &flat", "&prefix &flat",
      "&flat &postfix", "&flat &not? BETWEEN &flat AND &flat", "&flat &not? LIKE &flat ESCAPE &flat"}},
    {"e",
     {"&value", "&value", "&value", "&value", "&value", "&value", "&flat", "&e &infix &e", "&prefix &e", "( &es )",
      "&e &not? IN &set", "&e BETWEEN &e AND &e", "CAST ( &e AS &type? )", "CASE &e? WHEN &e THEN &e &else? END",
      "EXISTS ( &select )", "( &select )", "&call &filter? &over?", "&raise"}},
    {"es", {"&e", "&e", "&e , &es"}},
    {"set", {"t", "( &es? )", "( &select )", "&table ( &es? )"}},
    {"else", {"ELSE &e"}},
    {"raise", {"RAISE ( IGNORE )", "RAISE ( ABORT , &name )"}},
    {"call", {"count ( * )", "max ( &distinct? &es? )", "&name ( &e )"}},
    {"distinct", {"DISTINCT", "ALL"}},
    {"filter", {"FILTER ( WHERE &e )"}},
    {"over", {"OVER &name", "OVER &window"}},
    {"window", {"( &name? &partition? &order? &frame? )"}},
    {"partition", {"PARTITION BY &es"}},
    {"frame", {"ROWS &bound &exclude?", "RANGE BETWEEN &bound AND &bound", "GROUPS &bound"}},
    {"bound", {"CURRENT ROW", "UNBOUNDED PRECEDING", "UNBOUNDED FOLLOWING", "&e PRECEDING", "&e FOLLOWING"}},
    {"exclude", {"EXCLUDE NO OTHERS", "EXCLUDE CURRENT ROW", "EXCLUDE GROUP", "EXCLUDE TIES"}},
    {"order", {"ORDER BY &sorts"}},
    {"sorts", {"&e", "&e DESC", "&e ASC NULLS LAST", "&e NULLS FIRST , &sorts"}},
    {"type", {"int", "&name", "double &name", "char ( 3 )", "decimal ( + 3 , - 2 )"}},
    {"select", {"SELECT &results", "&with? &core", "&core", "VALUES ( &es ) &compound &core"}},
    {"compound", {"UNION", "UNION ALL", "EXCEPT", "INTERSECT"}},
    {"core",
     {"VALUES ( &es ) , ( &es )", "SELECT &results &from? &where?",
      "SELECT &distinct? &results &from? &group? &windows? &order? &limit?"}},
    {"with", {"WITH &cte", "WITH RECURSIVE &cte", "WITH u AS ( SELECT 1 ) , &cte"}},
    {"cte", {"&name &columns? AS ( &select )", "&name AS &not? MATERIALIZED ( &select )"}},
    {"results", {"*", "&e &alias?", "&e &alias?", "&name . *", "&e &alias? , &results"}},
    {"alias", {"&name", "AS &name"}},
    {"from", {"FROM &source", "FROM &joins"}},
    {"joins", {"&source", "&joins &join &source &on?"}},
    {"join", {",", "JOIN", "LEFT JOIN", "CROSS JOIN", "FULL OUTER JOIN", "NATURAL LEFT OUTER JOIN"}},
    {"on", {"ON &e", "USING &columns"}},
    {"source",
     {"&table &alias? &hint?", "&table &alias?", "f ( &es? ) &alias?", "( &select ) &alias?", "( &joins ) &alias?"}},
    {"hint", {"NOT INDEXED", "INDEXED BY &name"}},
    {"where", {"WHERE &e"}},
    {"group", {"GROUP BY &es", "GROUP BY &e HAVING &e", "HAVING &e"}},
    {"windows", {"WINDOW &name AS &window", "WINDOW v AS ( ) , w AS &window"}},
    {"limit", {"LIMIT &e", "LIMIT &e OFFSET &e", "LIMIT &e , &e"}},
    {"or", {"OR IGNORE", "OR REPLACE", "OR ROLLBACK", "OR FAIL"}},
    {"target", {"t", "&table", "&table AS &name"}},
    {"sets", {"&name = &e", "&columns = &e", "a == &e , &sets"}},
    {"upsert",
     {"ON CONFLICT DO NOTHING", "ON CONFLICT DO UPDATE SET &sets &where?",
      "ON CONFLICT ( &sorts ) &where? DO NOTHING &upsert?"}},
    {"returning", {"RETURNING &results"}},
    {"change",
     {"&select", "INSERT &or? INTO &target &columns? &select &upsert?", "REPLACE INTO t &select",
      "UPDATE &or? &target &hint? SET &sets &from? &where?", "DELETE FROM &target &hint? &where?"}},
    {"conflict", {"ON CONFLICT ABORT", "ON CONFLICT REPLACE"}},
    {"references", {"REFERENCES &name &columns? &action? &action? &defer?"}},
    {"action",
     {"MATCH &name", "ON DELETE SET NULL", "ON UPDATE NO ACTION", "ON DELETE CASCADE", "ON INSERT RESTRICT",
      "ON UPDATE SET DEFAULT"}},
    {"defer", {"&not? DEFERRABLE", "DEFERRABLE INITIALLY DEFERRED", "NOT DEFERRABLE INITIALLY IMMEDIATE"}},
    {"rule",
     {"&not? NULL &conflict?", "CONSTRAINT &name", "PRIMARY KEY DESC &conflict? AUTOINCREMENT", "PRIMARY KEY",
      "UNIQUE &conflict?", "CHECK ( &e )", "DEFAULT &value", "DEFAULT - &value", "DEFAULT ( &e )", "COLLATE &name",
      "&references", "GENERATED ALWAYS AS ( &e ) STORED", "AS ( &e ) &name?"}},
    {"column", {"&name &type? &rule? &rule?"}},
    {"more", {", &column &more?"}},
    {"keys", {", &key", ", &key &key", ", &key &keys"}},
    {"key",
     {"CONSTRAINT &name", "PRIMARY KEY ( &sorts ) &conflict?", "UNIQUE ( &sorts ) &conflict?",
      "CHECK ( &e ) &conflict?", "FOREIGN KEY &columns &references"}},
    {"options", {"STRICT", "WITHOUT ROWID", "WITHOUT ROWID , STRICT"}},
    {"temp", {"TEMP", "TEMPORARY"}},
    {"new", {"n", "IF NOT EXISTS n", "main . n", "&name"}},
    {"time", {"BEFORE", "AFTER", "INSTEAD OF"}},
    {"event", {"INSERT", "DELETE", "UPDATE", "UPDATE OF &names"}},
    {"when", {"WHEN &e", "FOR EACH ROW", "FOR EACH ROW WHEN &e"}},
    {"steps", {"&change ;", "&change ; &steps"}},
    {"kind", {"TABLE", "INDEX", "VIEW", "TRIGGER"}},
    {"alteration",
     {"RENAME TO &name", "RENAME &name TO &name", "RENAME COLUMN &name TO &name", "ADD &column", "ADD COLUMN &column",
      "DROP &name", "DROP COLUMN &name"}},
    {"other",
     {"BEGIN", "BEGIN IMMEDIATE TRANSACTION &name?", "END", "COMMIT TRANSACTION", "ROLLBACK TO &name",
      "SAVEPOINT &name", "RELEASE SAVEPOINT &name", "PRAGMA &table = &value", "PRAGMA p ( - 1 )",
      "VACUUM &name? INTO &e", "ATTACH &e AS &e", "DETACH DATABASE &e", "ANALYZE &table?", "REINDEX &table?",
      "EXPLAIN &change", "EXPLAIN QUERY PLAN &change"}},
    {"statement",
     {"&select", "&select", "&with? &change &returning?", "&change &order? &limit?",
      "INSERT INTO &target DEFAULT VALUES &returning?", "CREATE &temp? TABLE &new ( &column &more? &keys? ) &options?",
      "CREATE TABLE n ( &column &more? )", "CREATE TABLE &new AS &select",
      "CREATE UNIQUE INDEX &new ON t ( &sorts ) &where?", "CREATE &temp? VIEW &new &columns? AS &select",
      "CREATE &temp? TRIGGER &new &time? &event ON t &when? BEGIN &steps END",
      "CREATE VIRTUAL TABLE &new USING m ( &column , &e )", "ALTER TABLE t &alteration", "DROP &kind &table",
      "DROP &kind IF EXISTS &table", "&other"}},
};

class random_sql {
public:
    sql_tokens make(const std::string& kind, int depth = 7) {
        sql_tokens tokens;
        expand(kind, depth, tokens);
        return tokens;
    }

    /// Inserts, deletes, replaces or swaps one token.
    sql_tokens mutated(sql_tokens tokens) {
        if (tokens.empty()) return {any_token()};
        const auto place = tokens.begin() + static_cast<std::ptrdiff_t>(below(tokens.size()));
        switch (below(4)) {
        case 0: tokens.insert(place + static_cast<std::ptrdiff_t>(below(2)), any_token()); break;
        case 1: tokens.erase(place); break;
        case 2: *place = any_token(); break;
        default: place->swap(place + 1 == tokens.end() ? tokens.front() : place[1]);
        }
        return tokens;
    }

    /// Now and then tokens touch, or have a comment between them.
    std::string spelled(const sql_tokens& tokens) {
        static const sql_tokens odd_gaps = {"", "", "/* ; **/", " -- '\n", "\t\f\r\n"};
        std::string text;
        for (const std::string& token : tokens) text += token + (below(25) == 0 ? pick(odd_gaps) : " ");
        return text;
    }

private:
    std::size_t below(std::size_t count) { return random_() % count; }
    const std::string& pick(const sql_tokens& items) { return items[below(items.size())]; }

    std::string any_keyword() {
        const char* text = nullptr;
        int size = 0;
        sqlite3_keyword_name(static_cast<int>(below(static_cast<std::size_t>(sqlite3_keyword_count()))), &text, &size);
        return {text, static_cast<std::size_t>(size)};
    }

    std::string any_token() {
        static const sql_tokens others =
            split_at_blanks("( ) ( ) , , . ; * = - + a t 1 's' x'1' x'11' 1a 1e 0x 0x1g ! ^ # #1 #a $ : ? [ ]");
        return below(2) == 0 ? any_keyword() : pick(others);
    }

    void expand(const std::string& kind, int depth, sql_tokens& tokens) {
        if (kind == "keyword") return tokens.push_back(any_keyword());
        const std::vector<std::string>& choices = sql_templates.at(kind);
        for (const std::string& word : split_at_blanks(depth > 0 ? pick(choices) : choices.front())) {
            const bool is_optional = word.back() == '?';
            if (word.size() == 1 || word.front() != '&')
                tokens.push_back(word);
            else if (!is_optional || (depth > 0 && below(2) == 0))
                expand(word.substr(1, word.size() - (is_optional ? 2 : 1)), depth - 1, tokens);
        }
    }

    std::mt19937 random_{12};
};

} // namespace augur::test
