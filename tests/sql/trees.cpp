// The sample's trees, its recovery and its limits.
#include "helpers/catch.hpp"
#include "sql/json.hpp"
#include "sql/parser.hpp"

#include <string>
#include <string_view>
#include <variant>

namespace {

template <class Command> Command only(std::string_view text) {
    const sql::script script = sql::parse(text);
    REQUIRE(script.errors.empty());
    REQUIRE(script.statements.size() == 1);
    return std::get<Command>(script.statements[0].body);
}

sql::select_core only_select(std::string_view text) {
    return std::get<sql::select_core>(std::get<sql::compound>(only<sql::data_statement>(text).operation).first);
}

std::string_view text_of(const sql::expression& value) { return std::get<sql::literal>(value->form).text; }

std::string repeated(std::string_view piece, int count) {
    std::string text;
    for (int made = 0; made < count; ++made) text += piece;
    return text;
}

} // namespace

TEST_CASE("a query's clauses reach their members") {
    const sql::select_core core = only_select(
        R"(select distinct t.*, 1 "k" from t left outer join u using (a) where 2 group by 3 having 4 order by 5 desc nulls last limit 6, 7)");
    CHECK(core.which == sql::quantifier::distinct);
    CHECK(std::get<sql::all_columns>(core.columns.at(0)).table.value().spelling == "t");
    CHECK(std::get<sql::computed_column>(core.columns.at(1)).alias.value().spelling == R"("k")");
    CHECK(core.from.at(1).join_words.value().size() == 2);
    CHECK(std::get<sql::names>(core.from.at(1).constraint.value()).at(0).spelling == "a");
    CHECK(text_of(core.where.value()) == "2");
    CHECK(text_of(core.group_by.at(0)) == "3");
    CHECK(text_of(core.having.value()) == "4");
    CHECK(core.order_by.at(0).order == sql::direction::descending);
    CHECK(core.order_by.at(0).nulls == sql::null_order::last);
    CHECK(text_of(core.limit.value().offset.value()) == "6");
    CHECK(text_of(core.limit.value().count) == "7");
}

TEST_CASE("GENERATED ALWAYS is no part of a column's type") {
    const auto table = only<sql::create_table>(
        "create table t(a big int generated always as (1), b generated always as (2), c generated)");
    const auto& columns = std::get<sql::table_definition>(table.contents).columns;
    CHECK(columns.at(0).declared.value().words.size() == 2);
    CHECK(text_of(std::get<sql::generated_as>(columns.at(0).constraints.at(0)).value) == "1");
    CHECK_FALSE(columns.at(1).declared);
    CHECK(columns.at(2).declared.value().words.at(0).spelling == "generated");
}

TEST_CASE("a trigger keeps its steps") {
    const auto trigger = only<sql::create_trigger>(
        "create temp trigger g instead of update of a, b on v begin delete from t; insert into t values (1) on "
        "conflict (a) do update set b = 2 on conflict do nothing; end;;");
    CHECK(trigger.temporary);
    CHECK(trigger.time == sql::trigger_time::instead_of);
    CHECK(trigger.event.columns.size() == 2);
    REQUIRE(trigger.steps.size() == 2);
    const auto upserts = std::get<sql::insert_into>(trigger.steps[1].operation).rows.value().upserts;
    REQUIRE(upserts.size() == 2);
    CHECK((upserts[0].target && upserts[0].update));
    CHECK_FALSE((upserts[1].target || upserts[1].update));
}

TEST_CASE("JSON names types, members and values, and escapes text") {
    CHECK(sql::to_json(sql::parse("explain query plan drop view if exists main.\"\x1B\"").statements.at(0)) ==
          R"({"is":"statement","explain":"query_plan","body":{"is":"drop","kind":"view","if_exists":true,)"
          R"("title":["main","\"\u001b\""]}})");
}

TEST_CASE("each bad statement is an error, and the others are kept") {
    const sql::script script =
        sql::parse("drop table a;\nselect from where (;\ndrop index b;\nselect 1a;\ndrop view c");
    REQUIRE(script.errors.size() == 2);
    CHECK(script.errors[0].line() == 2);
    CHECK(script.errors[1].line() == 4);
    REQUIRE(script.statements.size() == 5);
    CHECK(std::get<sql::drop>(script.statements[0].body).kind == sql::object_kind::table);
    CHECK(std::holds_alternative<sql::damaged>(script.statements[1].body));
    CHECK(std::get<sql::drop>(script.statements[2].body).kind == sql::object_kind::index);
    CHECK(std::holds_alternative<sql::damaged>(script.statements[3].body));
    CHECK(std::get<sql::drop>(script.statements[4].body).kind == sql::object_kind::view);
}

TEST_CASE("long chains and deep nesting are errors") {
    const std::string allowed = "select 1" + repeated("+1", 1000);
    const sql::script longest = sql::parse(allowed);
    REQUIRE(longest.errors.empty());
    CHECK(sql::to_json(longest.statements.at(0)).size() > allowed.size());
    for (const std::string& text :
         {allowed + "+1", "select " + repeated("(", 5000), "select " + repeated("not ", 5000) + "1"})
        CHECK(sql::parse(text).errors.at(0).kind() == augur::error_kind::depth);
}
