// JSON recognised by the grammar that PEGTL ships, without line counting.
#include "entrant.hpp"

#include <tao/pegtl.hpp>
#include <tao/pegtl/contrib/json.hpp>

namespace bench {
namespace {

namespace peg = tao::pegtl;

answer run(std::string_view text) {
    peg::memory_input<peg::tracking_mode::lazy, peg::eol::lf_crlf, const char*> input(text.data(), text.size(), "");
    return {peg::parse<peg::seq<peg::json::text, peg::eof>>(input)};
}

const entrant entered("json", "PEGTL", run);

} // namespace
} // namespace bench
