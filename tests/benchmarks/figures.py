"""Reads, merges and writes the tables of figures, as the benchmarks print them and docs/performance.md holds them.

A table has a "###" title and a caption. Its left-aligned columns name a row, and each right-aligned one is a build.
"""
import dataclasses
import re

SECTION = re.compile(r"^### ([^\n]+)\n\n((?:[^|#\n][^\n]*\n)+)\n((?:\|[^\n]*\n)+)", re.M)


@dataclasses.dataclass
class Table:
    caption: str
    labels: list  # the headings of the columns that name a row
    columns: dict  # by build: from a row's labels to its cell

    def builds(self):
        """Those without extra flags first, and g++ before other compilers."""
        return sorted(self.columns, key=lambda build: (" -" in build, not build.startswith("g++"), build))

    def rows(self):
        return list(dict.fromkeys(row for build in self.builds() for row in self.columns[build]))


def cells(line):
    return [cell.strip() for cell in line.split("|")[1:-1]]


def read(text):
    """Returns the tables by title. A later column replaces an earlier one for the same title and build."""
    tables = {}
    for title, caption, body in SECTION.findall(text):
        headings, alignments, *rows = map(cells, body.splitlines())
        if "--:" not in alignments:
            continue
        first_build = alignments.index("--:")
        columns = tables[title].columns if title in tables else {}
        for index in range(first_build, len(headings)):
            columns[headings[index]] = {tuple(row[:first_build]): row[index] for row in rows if row[index]}
        tables[title] = Table(caption.strip(), headings[:first_build], columns)
    return tables


def write(title, table):
    builds = table.builds()
    lines = ["| " + " | ".join([*table.labels, *builds]) + " |", "|---" * len(table.labels) + "|--:" * len(builds) + "|"]
    for row in table.rows():
        lines.append("| " + " | ".join([*row, *(table.columns[build].get(row, "") for build in builds)]) + " |")
    return f"### {title}\n\n{table.caption}\n\n" + "\n".join(lines) + "\n"
