// What the tests of printed grammars, HTML pages and generated sentences share.
#pragma once

#include <augur/dsl.hpp>
#include <augur/table.hpp>
#include <augur/unicode.hpp>

#include <string>
#include <string_view>

namespace reports {

namespace detail = augur::detail;

inline constexpr detail::property_table unicode = detail::unicode_properties<void>::table;

inline bool has(const std::string& text, std::string_view part) { return text.find(part) != std::string::npos; }

inline bool accepts(const detail::runtime_tables& tables, std::string_view text) {
    return static_cast<bool>(detail::table_parse(tables, text));
}

using namespace augur::dsl;

inline constexpr rule<"</script>"> hostile;
inline constexpr rule<"never"> never;
/// It has a conflict, and names and literals that would be markup if they were not escaped.
inline constexpr auto invalid =
    grammar(hostile = -lit("</script><img src=x>") >> -lit("</script><img src=x>") >> "\x1B[2J\xFF" >>
                      token<"</script>", "\"&\\p{L}">.map([](std::string_view) {}) >> token<"skip", "x">,
            never = "]]>--></style>", skip<" +">, skip<"#.*">);

} // namespace reports
