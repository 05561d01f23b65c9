// The heads of HTTP/1 requests recognised by Augur: lines of raw bytes, with no nesting and nothing skipped.
#include "entrant.hpp"

#include <augur/augur.hpp>

namespace bench {
namespace {

using namespace augur::dsl;

constexpr auto name = token<"name", R"([!#$%&'*+\-.^_`|~0-9A-Za-z]+)">;
constexpr auto target = token<"target", "[!-~]+">;
constexpr auto version = token<"version", R"(HTTP/[0-9]\.[0-9])">;
constexpr auto content = token<"content", R"([\t -~\x80-\xFF]+)">;

constexpr rule<"requests"> requests;
constexpr rule<"request"> request;
constexpr rule<"field"> field;

// clang-format off
constexpr auto language = grammar(
    requests = +request,
    request  = name >> " " >> target >> " " >> version >> "\r\n" >> *field >> "\r\n",
    field    = name >> ":" >> -content >> "\r\n",
    raw_bytes);
// clang-format on

answer run(std::string_view text) { return {augur::matches<language>(text)}; }

const entrant entered("http", "Augur", run);

} // namespace
} // namespace bench
