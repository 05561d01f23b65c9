// The public headers compile among Qt's macros, and before or after <windows.h>, which they do not include.
#if defined(_WIN32) && defined(WINDOWS_H_FIRST)
#include <io.h>
#include <windows.h>
#endif

// NOLINTBEGIN(readability-identifier-naming,bugprone-macro-parentheses)
#define slots
#define signals public
#define emit
#define foreach(variable, container) for (variable : container)
#define forever for (;;)
// NOLINTEND(readability-identifier-naming,bugprone-macro-parentheses)

#include <augur/analysis.hpp>
#include <augur/augur.hpp>
#include <augur/check.hpp>
#include <augur/dsl.hpp>
#include <augur/ebnf.hpp>
#include <augur/encoding.hpp>
#include <augur/error.hpp>
#include <augur/fixed_string.hpp>
#include <augur/generate.hpp>
#include <augur/generation.hpp>
#include <augur/load.hpp>
#include <augur/message.hpp>
#include <augur/name_set.hpp>
#include <augur/parse.hpp>
#include <augur/parse_tree.hpp>
#include <augur/recover.hpp>
#include <augur/recovered.hpp>
#include <augur/rejection.hpp>
#include <augur/report.hpp>
#include <augur/result.hpp>
#include <augur/source_span.hpp>
#include <augur/stream.hpp>
#include <augur/stream_event.hpp>
#include <augur/table.hpp>
#include <augur/table_result.hpp>
#include <augur/tree.hpp>
#include <augur/unicode.hpp>
#include <augur/version.hpp>

#if defined(_WIN32) && !defined(WINDOWS_H_FIRST)
#if defined(WINAPI) || defined(_O_BINARY)
#error "a system header has reached users' code"
#endif
#include <io.h>
#include <windows.h>
#endif
