// URIs recognised by PEGTL's own grammar, without line counting.
#include "entrant.hpp"

#include <tao/pegtl.hpp>
#include <tao/pegtl/contrib/uri.hpp>

namespace bench {
namespace {

using namespace tao::pegtl;

answer run(std::string_view text) {
    memory_input<tracking_mode::lazy, eol::crlf, const char*> input(text.data(), text.size(), "");
    try {
        return {parse<seq<uri::URI, eof>>(input)};
    } catch (const parse_error&) {
        return {false};
    }
}

const entrant entered("uri", "PEGTL", run);

} // namespace
} // namespace bench
