#!/usr/bin/env python3
"""Checks that each C++ block of the manual is a run of lines from a compiled file, indentation aside."""
import re
import sys
from pathlib import Path

BLOCK = re.compile(r"^[ \t]*```(?:cpp|c\+\+)[ \t]*\n(.*?)^[ \t]*```", re.MULTILINE | re.DOTALL)
COMPILED = ["docs/examples", "samples", "tests/compile_errors"]


def without_indentation(text):
    return "\n" + "".join(line.strip() + "\n" for line in text.strip().splitlines())


def main(root):
    sources = [without_indentation(path.read_text(encoding="utf-8"))
               for directory in COMPILED for path in (root / directory).rglob("*.[ch]pp")]
    found = missing = 0
    for page in [*root.glob("README.md"), *sorted(root.glob("docs/*.md"))]:
        text = page.read_text(encoding="utf-8")
        for block in BLOCK.finditer(text):
            code = without_indentation(block[1])
            if any(code in source for source in sources):
                found += 1
            else:
                missing += 1
                line = text.count("\n", 0, block.start()) + 1
                print(f"{page}:{line}: error: this block is in no file under {', '.join(COMPILED)}")
    print(f"{found} of {found + missing} blocks found")
    return 0 if found and not missing else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
