#!/usr/bin/env python3
"""Checks that a file, compiled with -DBROKEN, gives one short error that has the words of its `// expect:` lines.

With a line `// errors: N`, it must give N errors, and the limits are N times as high."""
import os
import re
import subprocess
import sys
from pathlib import Path

MOST_LINES = 25
MOST_BYTES = 4096
EXPECTATION = re.compile(r"// expect:[ \t]*(\S.*?)[ \t]*$", re.MULTILINE)
ERROR_COUNT = re.compile(r"^// errors: (\d+)$", re.MULTILINE)
# What Clang prints between the pieces of a message: "}, part<9>{"
SEAM = re.compile(rb'"\}+, [\w:]*(?:<\w+>)?\{+"')
ESCAPE = re.compile(rb"\\([0-3][0-7]{2}|[\\'\"?nt])")


def unescape(match):
    code = match[1]
    return bytes([int(code, 8)]) if len(code) == 3 else {b"n": b"\n", b"t": b"\t"}.get(code, code)


def normalise(output):
    """The compiler's output with messages as they were written, and without any echo of the expectations."""
    text = ESCAPE.sub(unescape, SEAM.sub(b"", output)).decode(errors="replace")
    return EXPECTATION.sub("", text)


def faults(source, status, output):
    expectations = EXPECTATION.findall(source)
    if not expectations:
        yield "the file has no '// expect:' line"
    if status != 1:
        yield f"the compiler's exit status is {status}, not 1"
    wanted = int(stated[1]) if (stated := ERROR_COUNT.search(source)) else 1
    if (count := output.count(b"error:")) != wanted:
        yield f"{count} errors, not {wanted}"
    if (count := len(output.splitlines())) > wanted * MOST_LINES:
        yield f"{count} lines, over the limit of {wanted * MOST_LINES}"
    if len(output) > wanted * MOST_BYTES:
        yield f"{len(output)} bytes, over the limit of {wanted * MOST_BYTES}"
    text = normalise(output)
    yield from (f"the output lacks: {words}" for words in expectations if words not in text)


def main(file, compiler, *flags):
    result = subprocess.run([compiler, "-std=c++20", "-fsyntax-only", "-DBROKEN", *flags, file], check=False,
                            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, env={**os.environ, "LC_ALL": "C"})
    print(result.stdout[:4 * MOST_BYTES].decode(errors="replace"))
    found = list(faults(Path(file).read_text(encoding="utf-8"), result.returncode, result.stdout))
    for fault in found:
        print(f"{file}: FAILED: {fault}")
    return 1 if found else 0


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(f"usage: {sys.argv[0]} FILE COMPILER [FLAG]...\n{__doc__}")
    sys.exit(main(*sys.argv[1:]))
