// JSON recognised by Spirit X3. Spaces are explicit, since a skipper would run again for each alternative.
#include "entrant.hpp"

#include <boost/spirit/home/x3/char.hpp>
#include <boost/spirit/home/x3/core.hpp>
#include <boost/spirit/home/x3/nonterminal.hpp>
#include <boost/spirit/home/x3/operator.hpp>
#include <boost/spirit/home/x3/string.hpp>

namespace bench::x3_json {

namespace x3 = boost::spirit::x3;

/// X3's own character classes go through the C locale, and its sets are built at run time.
template <class Test> struct byte_class : x3::char_parser<byte_class<Test>> {
    using attribute_type = x3::unused_type;
    static constexpr bool has_attribute = false;
    template <class Context> bool test(char byte, const Context&) const {
        return Test{}(static_cast<unsigned char>(byte));
    }
};
template <class Test> constexpr byte_class<Test> where(Test) { return {}; }

template <int Low, int High> struct in_range {
    bool operator()(int byte) const { return byte >= Low && byte <= High; }
};
template <int Low, int High = Low> constexpr byte_class<in_range<Low, High>> range{};

const auto spaces = *where([](int c) { return c == ' ' || c == '\n' || c == '\t' || c == '\r'; });
const auto digit = range<'0', '9'>;
const auto hex = digit | range<'a', 'f'> | range<'A', 'F'>;
const auto tail = range<0x80, 0xBF>;
const auto plain = where([](int c) { return c >= ' ' && c < 0x80 && c != '"' && c != '\\'; });
const auto escaped = where([](int c) { return std::string_view("\"\\/bfnrt").find(static_cast<char>(c)) < 8; });

// clang-format off
const auto multibyte = (range<0xC2, 0xDF> >> tail)
    | (((range<0xE0> >> range<0xA0, 0xBF>) | (range<0xED> >> range<0x80, 0x9F>)
        | ((range<0xE1, 0xEC> | range<0xEE, 0xEF>) >> tail)) >> tail)
    | (((range<0xF0> >> range<0x90, 0xBF>) | (range<0xF4> >> range<0x80, 0x8F>)
        | (range<0xF1, 0xF3> >> tail)) >> tail >> tail);
const auto string = '"' >> *(+plain | ('\\' >> (escaped | ('u' >> hex >> hex >> hex >> hex))) | multibyte) >> '"';
const auto number = -range<'-'> >> ('0' | +digit) >> -('.' >> +digit)
    >> -((range<'e'> | 'E') >> -(range<'+'> | '-') >> +digit);

const x3::rule<class value_tag> value = "value";
const auto object = '{' >> spaces >> -((string >> spaces >> ':' >> spaces >> value) % (',' >> spaces)) >> '}';
const auto array = '[' >> spaces >> -(value % (',' >> spaces)) >> ']';
const auto value_def = (string | number | object | array | "true" | "false" | "null") >> spaces;
// clang-format on

BOOST_SPIRIT_DEFINE(value)

answer run(std::string_view text) {
    const char* at = text.data();
    const char* const end = at + text.size();
    return {x3::parse(at, end, spaces >> value) && at == end};
}

const entrant entered("json", "Spirit X3", run);

} // namespace bench::x3_json
