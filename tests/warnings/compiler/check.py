#!/usr/bin/env python3
"""Checks that unreached.cpp compiles under -Werror, with one warning for each rule that a comment marks and no other."""
import os
import re
import subprocess
import sys
from pathlib import Path

SOURCE = Path(__file__).with_name("unreached.cpp")
WORDS = {"warns of": "no input reaches this part of the grammar", "has no value": "this action yields nothing"}
PART = r'lit(\"a\") >> \"b\" >> \"c\"'


def faults(status, output):
    marks = re.findall(rf"// ({'|'.join(WORDS)}): (\w+)", SOURCE.read_text(encoding="utf-8"))
    rules = [rule for _, rule in marks]
    warnings = [line for line in output.splitlines() if "warning:" in line]
    if status != 0:
        yield f"the compiler's exit status is {status}"
    if len(warnings) != len(rules):
        yield f"not exactly {len(rules)} warnings"
    for mark, words in WORDS.items():
        count = sum(kind == mark for kind, _ in marks)
        if sum(words in line for line in warnings) != count:
            yield f"not exactly {count} warnings with: {words}"
    yield from (f"the output lacks: {words}" for words in [PART, *(f'{{"{rule}"}}' for rule in rules)]
                if words not in output)


def main(compiler, *flags):
    command = [compiler, "-std=c++20", "-fsyntax-only", "-Wall", "-Wextra", "-Wpedantic", "-Werror", *flags, SOURCE]
    result = subprocess.run(command, check=False, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                            errors="replace", env={**os.environ, "LC_ALL": "C"})
    print(result.stdout)
    found = list(faults(result.returncode, result.stdout))
    for fault in found:
        print(f"FAILED: {fault}")
    return 1 if found else 0


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(f"usage: {sys.argv[0]} COMPILER [FLAG]...\n{__doc__}")
    sys.exit(main(*sys.argv[1:]))
