#!/usr/bin/env python3
"""Prints an SVG bar chart of the ratios in augur-benchmark's saved output: chart.py FILE...

Each build in the table "Speed against peers" is one series. docs/performance.md is such a file.
"""
import html
import math
import pathlib
import sys

sys.dont_write_bytecode = True
import figures

TITLE = "Speed against peers"
# Mid tones, which show on both a white and a black page.
COLOURS = ["#2f81d8", "#e07b18", "#2a9d74", "#b062c4", "#c9505a", "#a08c1e"]
INK = "#768390"
WIDTH, LEFT, RIGHT, BAR = 860, 350, 810, 10


def ratio_in(cell):
    """Never zero, which has no logarithm."""
    return max(float(cell.split()[0]), 0.01)


def draw(table):
    """Bars grow from 1 on a logarithmic axis, so twice as fast and twice as slow are equally long."""
    series, rows = table.builds(), table.rows()
    ratios = [ratio_in(cell) for column in table.columns.values() for cell in column.values()]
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
    text(10, 42, "Further right is faster. Where a peer does more work, the ratio flatters Augur.")
    for index, name in enumerate(series):
        bar(560, 13 + 17 * index, 18, index)
        text(584, 22 + 17 * index, name)
    top = max(74, 44 + 17 * len(series))
    height = max(BAR * len(series), 28)
    bottom = top + len(rows) * (height + 12)
    for power in range(low, high + 1):
        line(x_of(2**power), top, bottom, 'stroke-opacity="0.25"' if power else "")
        for y in (top - 6, bottom + 16):
            text(x_of(2**power), y, f"{2**power:g}×", ' text-anchor="middle"')
    for number, row in enumerate(rows):
        work, peer, peer_does = row
        y = top + 6 + number * (height + 12)
        baseline = y + height / 2 + (-3 if peer_does else 4)
        text(10, baseline, work.replace("`", ""))
        text(LEFT - 10, baseline, peer, ' text-anchor="end" font-weight="600"')
        if peer_does:
            text(LEFT - 10, baseline + 14, f"does {peer_does}", ' text-anchor="end" font-size="11" font-style="italic"')
        for index, build in enumerate(series):
            if row not in table.columns[build]:
                continue
            ratio = ratio_in(table.columns[build][row])
            start, end = sorted((x_of(1), x_of(ratio)))
            bar(start, y + BAR * index, max(end - start, 1), index)
            text(end + 4, y + BAR * index + 8, f"{ratio:.2f}", ' font-size="10"')
    return (f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {bottom + 26}" width="{WIDTH}" role="img" '
            f'font-family="Helvetica, Arial, sans-serif" font-size="12" fill="{INK}">\n'
            "<title>Augur's speed as a multiple of each peer's</title>\n" + "\n".join(parts) + "\n</svg>\n")


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1] in ("-h", "--help"):
        sys.exit(__doc__)
    tables = figures.read("\n".join(pathlib.Path(path).read_text() for path in sys.argv[1:]))
    if TITLE not in tables:
        sys.exit("chart.py: these files hold no table of ratios")
    sys.stdout.write(draw(tables[TITLE]))
