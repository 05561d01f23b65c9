"""Reads the library's source for what would tie it to one compiler, or collide with a well-known macro."""
import functools
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
INCLUDE = ROOT / "include"
COMMENT_OR_LITERAL = re.compile(
    r'''//[^\n]*|/\*.*?\*/|R"(\w*)\(.*?\)\1"|"(?:\\.|[^"\\\n])*"|(?<!\w)'(?:\\.|[^'\\\n])+\'''', re.S)
EXTENSION = re.compile(
    r"\b__(?!cpp_|cplusplus|has_include|has_cpp_attribute|VA_ARGS__|VA_OPT__|FILE__|LINE__)\w+"
    r"|\b_[A-Z]\w*|\basm\b|\[\[\s*(?:using\b|\w+::)|#\s*pragma(?! once)|#\s*include\s*<[^>]*\.h>")
# Those of Qt, then those of <windows.h>.
MACRO = re.compile(
    r"\b(?:slots|signals|emit|foreach|forever"
    r"|small|far|near|hyper|pascal|cdecl|interface|IN|OUT|OPTIONAL|CONST|ERROR|DELETE|TRUE|FALSE)\b|\b(?:min|max)\s*\(")


def code_of(text):
    return COMMENT_OR_LITERAL.sub(lambda found: "\n" * found[0].count("\n"), text)


@functools.cache
def reaches_target(path):
    names = re.findall(r"#include <(augur/.*?)>", path.read_text(encoding="utf-8"))
    return path.name == "target.hpp" or any(reaches_target(INCLUDE / name) for name in names)


def faults_of(path):
    code = code_of(path.read_text(encoding="utf-8"))
    rules = [(MACRO, "is a macro of Qt or Windows")]
    if path.parent != INCLUDE / "augur/detail/platform":
        rules.append((EXTENSION, "belongs in detail/platform/"))
    for pattern, complaint in rules:
        for found in pattern.finditer(code):
            line = code.count("\n", 0, found.start()) + 1
            yield f"{path.relative_to(ROOT)}:{line}: `{found[0]}` {complaint}"
    if re.search(r"namespace (augur::)?detail", code) and not reaches_target(path):
        yield f"{path.relative_to(ROOT)}: include detail/platform/config.hpp before opening `detail`; see target.hpp"


def main():
    for spelling in ("__builtin_expect(a, 1)", "[[gnu::cold]]", "#pragma GCC x", "asm(a)", "#include <unistd.h>"):
        assert EXTENSION.search(code_of(f"f('\"', 1'000); {spelling} // \"")), spelling
        assert not EXTENSION.search(code_of(f'"{spelling}" // {spelling}')), spelling
    headers = sorted(INCLUDE.rglob("*.hpp"))
    assert headers
    faults = [fault for path in headers for fault in faults_of(path)]
    print("\n".join(faults) or f"{len(headers)} headers are clean")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
