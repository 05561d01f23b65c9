#!/usr/bin/env python3
"""Puts saved benchmark output into docs/performance.md, and redraws the chart: update_docs.py FILE...

A section replaces the one for the same compiler, major version and flags. The others stay.
"""
import pathlib
import re
import sys

sys.dont_write_bytecode = True
import chart

DOCS = pathlib.Path(__file__).resolve().parents[2] / "docs"
MARKED = re.compile(r"(?<=<!-- figures: begin -->\n).*(?=<!-- figures: end -->)", re.S)


def sections(text):
    return {re.sub(r"(\d+)(\.\d+)+", r"\1", section.splitlines()[0]): section.strip()
            for section in re.findall(r"^### .*?(?=^### |\Z)", text, re.M | re.S)}


def main(paths):
    page = (DOCS / "performance.md").read_text()
    fresh = sections("\n".join(pathlib.Path(path).read_text() for path in paths))
    if not fresh:
        sys.exit("update_docs.py: these files hold no figures")
    merged = sections(MARKED.search(page)[0]) | fresh
    order = sorted(merged, key=lambda key: ("Run time" not in key, "native" in key, "GNU" not in key, key))
    figures = "".join(f"\n{merged[key]}\n" for key in order) + "\n"
    (DOCS / "performance.md").write_text(MARKED.sub(lambda _: figures, page))
    series, rows = chart.read(figures)
    if rows:
        (DOCS / "performance.svg").write_text(chart.draw(series, rows))


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1] in ("-h", "--help"):
        sys.exit(__doc__)
    main(sys.argv[1:])
