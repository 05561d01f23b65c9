// Trees in DOT stay within what Graphviz can lay out.
#include "helpers/catch.hpp"

#include <augur/augur.hpp>
#include <augur/tree.hpp>

#include <string>

namespace {

using namespace augur::dsl;

constexpr rule<"words"> words;
constexpr auto language = grammar(words = +token<"word", "[^ ]+">, skip<" +">);

std::string dot_of(const std::string& input) { return to_dot(augur::make_tree<language>(input).tree()); }

} // namespace

TEST_CASE("a long label is cut between characters, and says so") {
    std::string word = "a";
    for (int i = 0; i < 10000; ++i) word += "é";
    const std::string dot = dot_of(word + " b");
    CHECK(dot.size() < 1300);
    CHECK(dot.find("éé... (cut at 1000 bytes)\", shape=box]") != dot.npos);

    const std::string longest(993, 'W');
    CHECK(dot_of(longest).find("word \\\"" + longest + "\\\"\"") != dot.npos);
}
