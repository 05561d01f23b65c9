#!/usr/bin/env python3
"""Checks that slips.cpp, compiled with -DBROKEN, gives one short error for each `// error:` comment and no other."""
import os
import re
import subprocess
import sys
from pathlib import Path

SOURCE = "tests/slips/compiler/slips.cpp"
MOST_BYTES = 8192
# Every grammar there has a definition, so its whole type would show this.
GRAMMAR_TYPE = re.compile(r"node_kind::rule_set.*string_view")
# Clang itself refuses a capture by reference, before Augur can say what to do.
CLANGS_OWN = "constexpr variable 'counting' must be initialized by a constant expression"
ECHO = re.compile(r"^.*// error:.*$", re.MULTILINE)


def reports(output, context_follows):
    """The output, cut so that each error has the lines that say where it arose."""
    found = [""]
    for line in output.splitlines(keepends=True):
        is_error = " error: " in line
        if is_error and context_follows and " error: " in found[-1]:
            found.append("")
        found[-1] += line
        if is_error and not context_follows:
            found.append("")
    return [report for report in found if " error: " in report]


def faults(expected, output, is_clang):
    found = reports(ECHO.sub("", output).replace('\\"', '"').replace("\\'", "'"), context_follows=is_clang)
    found = [report for report in found if CLANGS_OWN not in report]
    if len(found) != len(expected):
        yield f"{len(found)} errors, not {len(expected)}"
    yield from (f"no error says: {words}" for words in expected if not any(words in report for report in found))
    for report in found:
        if len(report) > MOST_BYTES:
            yield f"{len(report)} bytes, over the limit of {MOST_BYTES}: {report[:200]}"
        if GRAMMAR_TYPE.search(report):
            yield f"the type of a grammar is shown: {report[:200]}"


def main(compiler, *flags):
    def run(*arguments):
        return subprocess.run([compiler, *arguments], check=False, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                              text=True, errors="replace", env={**os.environ, "LC_ALL": "C"}).stdout

    is_clang = "clang" in run("--version")
    output = run("-std=c++20", "-fsyntax-only", "-DBROKEN", *(["-ferror-limit=0"] if is_clang else []), *flags, SOURCE)
    print(output[:16 * MOST_BYTES])
    expected = re.findall(r"[^`]// error: (.*)", Path(SOURCE).read_text(encoding="utf-8"))
    found = list(faults(expected, output, is_clang))
    for fault in found:
        print(f"FAILED: {fault}")
    return 1 if found else 0


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(f"usage: {sys.argv[0]} COMPILER [FLAG]...\n{__doc__}")
    sys.exit(main(*sys.argv[1:]))
