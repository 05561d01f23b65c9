#!/usr/bin/env python3
"""Puts saved benchmark output into docs/performance.md, and redraws the chart: update_docs.py FILE...

In each table, a column replaces the one for the same compiler, major version and flags. The others stay.
"""
import pathlib
import re
import sys

sys.dont_write_bytecode = True
import chart
import figures

DOCS = pathlib.Path(__file__).resolve().parents[2] / "docs"
MARKED = re.compile(r"(?<=<!-- figures: begin -->\n).*(?=<!-- figures: end -->)", re.S)


def main(paths):
    page = (DOCS / "performance.md").read_text()
    fresh = "\n".join(pathlib.Path(path).read_text() for path in paths)
    if not figures.read(fresh):
        sys.exit("update_docs.py: these files hold no figures")
    tables = figures.read(MARKED.search(page)[0] + "\n" + fresh)
    written = "".join("\n" + figures.write(title, table) for title, table in tables.items()) + "\n"
    (DOCS / "performance.md").write_text(MARKED.sub(lambda _: written, page))
    if chart.TITLE in tables:
        (DOCS / "performance.svg").write_text(chart.draw(tables[chart.TITLE]))


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1] in ("-h", "--help"):
        sys.exit(__doc__)
    main(sys.argv[1:])
