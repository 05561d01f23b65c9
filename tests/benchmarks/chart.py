#!/usr/bin/env python3
"""Prints an SVG bar chart of the ratios in augur-benchmark's saved output: chart.py FILE...

Each "Run time" section of the files is one series. docs/performance.md is such a file.
"""
import html
import math
import pathlib
import re
import sys

# Mid tones, which show on both a white and a black page.
COLOURS = ["#2f81d8", "#e07b18", "#2a9d74", "#b062c4", "#c9505a", "#a08c1e"]
INK = "#768390"
WIDTH, LEFT, RIGHT, BAR = 860, 350, 810, 10


def read(text):
    """Returns the series' names, and for each (work, peer) its target and its ratio in each series."""
    series, rows = [], {}
    for name, body in re.findall(r"^### Run time: ([^\n]*)\n(.*?)(?=^#|\Z)", text, re.M | re.S):
        table = re.search(r"^\| work \|.*\n.*\n((?:\|.*\n?)+)", body, re.M)
        if not table:
            continue
        series.append(name.replace(" -DNDEBUG", ""))
        for line in table[1].splitlines():
            work, peer, _, _, ratio, target, _ = (cell.strip() for cell in line.split("|")[1:-1])
            row = rows.setdefault((work.replace("`", ""), peer), {"target": None, "ratios": {}})
            row["ratios"][len(series) - 1] = max(float(ratio), 0.01)
            if target and not target.startswith("aim"):
                row["target"] = float(target)
    return series, rows


def draw(series, rows):
    """Bars grow from 1 on a logarithmic axis, so twice as fast and twice as slow are equally long."""
    ratios = [ratio for row in rows.values() for ratio in row["ratios"].values()]
    low, high = min(-1, math.floor(math.log2(min(ratios) / 1.15))), max(2, math.ceil(math.log2(max(ratios))))
    parts = []

    def x_of(ratio):
        return round(LEFT + (math.log2(ratio) - low) / (high - low) * (RIGHT - LEFT), 1)

    def text(x, y, words, attributes=""):
        parts.append(f'<text x="{x:g}" y="{y:g}"{attributes}>{html.escape(words)}</text>')

    def line(x, top, bottom, attributes):
        parts.append(f'<path d="M{x:g} {top:g}V{bottom:g}" stroke="{INK}" {attributes}/>')

    def bar(x, y, width, index):
        parts.append(f'<rect x="{x:g}" y="{y:g}" width="{width:.1f}" height="{BAR - 1}" fill="{COLOURS[index % len(COLOURS)]}"/>')

    text(10, 22, "Augur's speed as a multiple of each peer's", ' font-size="16" font-weight="600"')
    text(10, 42, "Further right is faster. Dashes mark the targets.")
    for index, name in enumerate(series):
        bar(560, 13 + 17 * index, 18, index)
        text(584, 22 + 17 * index, name)
    top = max(74, 44 + 17 * len(series))
    height = max(BAR * len(series), 14)
    bottom = top + len(rows) * (height + 12)
    for power in range(low, high + 1):
        line(x_of(2**power), top, bottom, 'stroke-opacity="0.25"' if power else "")
        for y in (top - 6, bottom + 16):
            text(x_of(2**power), y, f"{2**power:g}×", ' text-anchor="middle"')
    for number, ((work, peer), row) in enumerate(rows.items()):
        y = top + 6 + number * (height + 12)
        text(10, y + height / 2 + 4, work)
        text(LEFT - 10, y + height / 2 + 4, peer, ' text-anchor="end" font-weight="600"')
        for index, ratio in row["ratios"].items():
            start, end = sorted((x_of(1), x_of(ratio)))
            bar(start, y + BAR * index, max(end - start, 1), index)
            text(end + 4, y + BAR * index + 8, f"{ratio:.2f}", ' font-size="10"')
        if row["target"]:
            line(x_of(row["target"]), y - 4, y + height + 3, 'stroke-width="2" stroke-dasharray="3 2"')
    return (f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {bottom + 26}" width="{WIDTH}" role="img" '
            f'font-family="Helvetica, Arial, sans-serif" font-size="12" fill="{INK}">\n'
            "<title>Augur's speed as a multiple of each peer's</title>\n" + "\n".join(parts) + "\n</svg>\n")


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1] in ("-h", "--help"):
        sys.exit(__doc__)
    names, found = read("\n".join(pathlib.Path(path).read_text() for path in sys.argv[1:]))
    if not found:
        sys.exit("chart.py: these files hold no table of ratios")
    sys.stdout.write(draw(names, found))
