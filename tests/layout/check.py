"""Checks the layout of the headers: check.py CHECK ROOT."""
import re
import sys
from pathlib import Path

INCLUDE = Path(sys.argv[2]) / "include/augur"

# A header includes only its own layer and earlier ones. A layer is a folder or a single public header.
UNTYPED = """
    version.hpp detail/platform detail/support
    fixed_string.hpp rejection.hpp source_span.hpp encoding.hpp generation.hpp
    detail/text detail/number
    detail/grammar detail/analysis name_set.hpp detail/lexer detail/lookahead detail/rewrite detail/followers
    detail/notation detail/diagnostics
""".split()
LAYERS = UNTYPED + """
    unicode detail/lexer/pattern/unicode_table.hpp unicode.hpp
    runtime_words.hpp detail/expression dsl dsl.hpp detail/values dsl/typing.hpp
    detail/compile detail/descent detail/machine
    lost_input.hpp detail/lost check.hpp analysis.hpp
    error.hpp detail/error result.hpp table_result.hpp detail/entry parse.hpp
    parse_tree.hpp detail/shortcut detail/tree recovered.hpp detail/recovery stream_event.hpp detail/stream
    detail/items detail/print detail/html detail/generate
    load.hpp message.hpp table.hpp tree.hpp with_actions.hpp recover.hpp stream.hpp item_stream.hpp
    report.hpp generate.hpp augur.hpp ebnf.hpp
    abnf.hpp separate.hpp
""".split()

# Beyond the order: what a header must not reach, however indirectly.
FORBIDDEN = {"result.hpp": "detail/descent/", "detail/compile/runtime_grammar.hpp": "dsl/"}


def headers():
    found = {path.relative_to(INCLUDE).as_posix(): path.read_text(encoding="utf-8") for path in INCLUDE.rglob("*.hpp")}
    if not found:
        sys.exit(f"FAILED: there are no headers in {INCLUDE}")
    return found


def included(text):
    return re.findall(r"^\s*#\s*include\s*<augur/(.*?)>", text, re.MULTILINE)


def layer_of(header):
    fitting = [layer for layer in LAYERS if header == layer or header.startswith(layer + "/")]
    if not fitting:
        sys.exit(f"FAILED: {header} is in no layer")
    return LAYERS.index(max(fitting, key=len))


def includes():
    texts = headers()
    for header, text in texts.items():
        if re.search(r'^\s*#\s*include\s*"', text, re.MULTILINE):
            yield f"{header} includes by a relative path"
        for name in included(text):
            if layer_of(name) > layer_of(header):
                yield f"{header} includes {name}, from a later layer"
    for start, forbidden in FORBIDDEN.items():
        reached = [start]
        for header in reached:
            reached += [name for name in included(texts[header]) if name not in reached]
        yield from (f"{start} reaches {name}" for name in reached if name.startswith(forbidden))


def public_names():
    for header, text in headers().items():
        opened = re.search(r"^namespace augur(::dsl)? \{(?!\s*inline namespace)", text, re.MULTILINE)
        if opened and header.startswith("detail/"):
            yield f"{header} opens a public namespace"


if __name__ == "__main__":
    faults = list(globals()[sys.argv[1]]())
    sys.exit("FAILED:\n" + "\n".join(faults) if faults else 0)
