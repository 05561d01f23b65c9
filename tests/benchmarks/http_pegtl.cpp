// The heads of HTTP/1 requests recognised by PEGTL, without line counting.
#include "entrant.hpp"

#include <tao/pegtl.hpp>
#include <tao/pegtl/contrib/uint8.hpp>

namespace bench {
namespace {

using namespace tao::pegtl;

struct line_end : string<'\r', '\n'> {};
struct name : plus<ranges<'^', 'z', 'A', 'Z', '-', '.', '0', '9', '#', '\'', '*', '+', '!', '!', '|', '|', '~'>> {};
struct target : plus<range<'!', '~'>> {};
struct version : seq<string<'H', 'T', 'T', 'P', '/'>, digit, one<'.'>, digit> {};
struct content : star<uint8::ranges<' ', '~', 0x80, 0xFF, '\t'>> {};
struct field : seq<name, one<':'>, content, line_end> {};
struct request : seq<name, one<' '>, target, one<' '>, version, line_end, star<field>, line_end> {};
struct requests : seq<plus<request>, eof> {};

answer run(std::string_view text) {
    memory_input<tracking_mode::lazy, eol::crlf, const char*> input(text.data(), text.size(), "");
    return {parse<requests>(input)};
}

const entrant entered("http", "PEGTL", run);

} // namespace
} // namespace bench
