// The HTML page of a grammar.
#include "helpers/catch.hpp"
#include "helpers/reports.hpp"
#include "lua/grammar.hpp"

#include <augur/report.hpp>

#include <set>
#include <string>

using namespace reports;

TEST_CASE("report: the page keeps a grammar's text as text") {
    const std::string page = augur::to_html<invalid>("</title><script>");
    std::set<std::string> tags;
    for (std::size_t at = page.find('<'); at != std::string::npos; at = page.find('<', at + 1))
        tags.insert(page.substr(at + 1, page.find_first_of(" >", at) - at - 1));
    for (const char* const tag : {"script", "/script", "img", "link"}) CHECK(!tags.contains(tag));
    CHECK(page.find("</style>") == page.rfind("</style>"));
    CHECK(page.find("</title>") == page.rfind("</title>"));
    CHECK(has(page, "&lt;/script&gt;&lt;img src=x&gt;"));
    CHECK(page.find_first_of("\x1B\xFF") == std::string::npos);
    CHECK(has(page, "<td class=\"bad\">"));
    CHECK(has(page, "rule `never` cannot be reached"));
}

TEST_CASE("report: every link of Lua's page leads to a part of it") {
    const std::string page = augur::to_html<lua::grammar>();
    int links = 0;
    for (std::size_t at = page.find("href=\""); at != std::string::npos; at = page.find("href=\"", at + 1), ++links)
        if (page[at + 6] != '#' || !has(page, "id=\"" + page.substr(at + 7, page.find('"', at + 7) - at - 6)))
            FAIL(page.substr(at, 20));
    CHECK(links > 100);
    CHECK(!has(page, "<td class=\"bad\">"));
    CHECK(!has(page, "http:"));
}
