// Asks libsqlite3 what it makes of a text.
#pragma once

#include <sqlite3.h>

#include <memory>
#include <string>
#include <string_view>

namespace augur::test {

enum class sql_verdict { valid, syntax_error, unknown };

/// A database in memory with the table `t(a, b, c, d)`.
class sqlite {
public:
    sqlite() {
        sqlite3* opened = nullptr;
        sqlite3_open(":memory:", &opened);
        database_.reset(opened);
        sqlite3_exec(opened, "create table t(a, b, c, d)", nullptr, nullptr, nullptr);
    }

    /// SQLite stops at some other errors, such as an unknown table. If that leaves text unread, nothing is known.
    sql_verdict judge(const std::string& script) {
        // Being told to ignore everything spares SQLite most such errors, and keeps it from running a PRAGMA.
        const auto ignore = [](void*, int, const char*, const char*, const char*, const char*) {
            return SQLITE_IGNORE;
        };
        sqlite3_set_authorizer(database_.get(), ignore, nullptr);
        const std::string closed = script + "\n;";
        for (const char* rest = closed.c_str(); *rest != '\0';) {
            if (prepare(rest, &rest).status == SQLITE_OK) continue;
            for (const char* const words : {"syntax error", "unrecognized token", "incomplete input"})
                if (message().find(words) != std::string::npos) return sql_verdict::syntax_error;
            return *rest == '\0' ? sql_verdict::valid : sql_verdict::unknown;
        }
        return sql_verdict::valid;
    }

    /// The instructions that compute an expression over `t`, or nothing after an error.
    std::string program_of(const std::string& expression) {
        sqlite3_set_authorizer(database_.get(), nullptr, nullptr);
        const prepared listing = prepare(("explain select " + expression + " from t").c_str(), nullptr);
        std::string program;
        while (listing.status == SQLITE_OK && sqlite3_step(listing.statement.get()) == SQLITE_ROW) {
            constexpr int columns_before_comment = 7;
            for (int column = 0; column < columns_before_comment; ++column) {
                const unsigned char* const text = sqlite3_column_text(listing.statement.get(), column);
                if (text != nullptr) program += reinterpret_cast<const char*>(text);
                program += ' ';
            }
        }
        return program;
    }

    [[nodiscard]] std::string message() const { return sqlite3_errmsg(database_.get()); }

private:
    struct prepared {
        int status;
        std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> statement;
    };

    prepared prepare(const char* text, const char** rest) {
        sqlite3_stmt* statement = nullptr;
        const int status = sqlite3_prepare_v2(database_.get(), text, -1, &statement, rest);
        return {status, {statement, sqlite3_finalize}};
    }

    std::unique_ptr<sqlite3, int (*)(sqlite3*)> database_{nullptr, sqlite3_close};
};

} // namespace augur::test
