#!/usr/bin/env python3
"""Writes the headers that hold Unicode data, from the Unicode Character Database (Debian: unicode-data)."""

import argparse
import re
import sys
from pathlib import Path

HEADERS = Path(__file__).resolve().parent.parent / "include" / "augur"
CODE_POINTS = 0x110000
CATEGORIES = "extracted/DerivedGeneralCategory.txt"
CORE = "DerivedCoreProperties.txt"

# The name in a pattern, the name in C++, the database's file, and the values in it that make up the class.
PROPERTIES = [
    ("L", "letter", CATEGORIES, {"Lu", "Ll", "Lt", "Lm", "Lo"}),
    ("Lu", "uppercase_letter", CATEGORIES, {"Lu"}),
    ("Ll", "lowercase_letter", CATEGORIES, {"Ll"}),
    ("N", "number", CATEGORIES, {"Nd", "Nl", "No"}),
    ("Nd", "decimal_number", CATEGORIES, {"Nd"}),
    ("XID_Start", "identifier_start", CORE, {"XID_Start"}),
    ("XID_Continue", "identifier_continue", CORE, {"XID_Continue"}),
    ("White_Space", "white_space", "PropList.txt", {"White_Space"}),
]


def members(path, values):
    found = set()
    for line in path.read_text(encoding="utf-8").splitlines():
        fields = [field.strip() for field in line.partition("#")[0].split(";")]
        if len(fields) > 1 and fields[1] in values:
            low, _, high = fields[0].partition("..")
            found.update(range(int(low, 16), int(high or low, 16) + 1))
    return found


def wide_bounds(points):
    """The code points past ASCII at which membership flips."""
    wide = {point for point in points if point >= 0x80}
    return sorted(wide.symmetric_difference(point + 1 for point in wide) - {CODE_POINTS})


def array(name, numbers):
    return table("char32_t", name, (f"0x{number:X}" for number in numbers))


def table(element, name, values):
    lines = ["   "]
    for value in values:
        item = f" {value},"
        if len(lines[-1]) + len(item) > 120:
            lines.append("   ")
        lines[-1] += item
    body = "\n".join(lines)
    return f"// clang-format off\ninline constexpr {element} {name}[] = {{\n{body}\n}};\n// clang-format on\n"


def header(job, version, includes, body):
    return (
        f"// {job}\n"
        f"// Written by cmake/generate_unicode.py from the Unicode Character Database {version}; do not edit.\n"
        "// The data is copyright Unicode, Inc., under the terms at https://www.unicode.org/terms_of_use.html.\n"
        f"#pragma once\n\n{includes}namespace augur::detail {{\n\n{body}\n}} // namespace augur::detail\n"
    )


def property_header(data, version, name, identifier, file, values):
    points = members(data / file, values)
    bounds = wide_bounds(points)
    low, high = (sum(1 << bit for bit in range(64) if base + bit in points) for base in (0, 64))
    body = (
        f"{array(identifier + '_bounds', bounds)}\n"
        f"inline constexpr unicode_property {identifier}_property{{\n"
        f'    .name = "{name}",\n'
        f"    .ascii = {{{{0x{low:016X}, 0x{high:016X}, 0, 0}}}},\n"
        f"    .bounds = {identifier}_bounds,\n"
        f"    .size = {len(bounds)},\n"
        "};\n"
    )
    return header(f"The class `\\p{{{name}}}`.", version, "#include <augur/detail/lexer/pattern/properties.hpp>\n\n", body)


def width_header(data, version):
    # The soft hyphen is a format character that terminals show. Hangul vowels and finals join the syllable before.
    zero = members(data / CATEGORIES, {"Mn", "Me", "Cf"}) - {0xAD}
    zero |= members(data / "HangulSyllableType.txt", {"V", "T"})
    double = members(data / "EastAsianWidth.txt", {"W", "F"}) - zero

    def width(point):
        return 0 if point in zero else 2 if point in double else 1

    starts = sorted({0, *wide_bounds(zero), *wide_bounds(double)})
    body = (
        "/// Stretches that each last until the next: the first code point times 16, plus the width.\n"
        f"{array('width_stretches', [start << 4 | width(start) for start in starts])}\n"
        "/// 0 for combining marks and format characters, 2 for East Asian wide and fullwidth ones, and otherwise 1.\n"
        "constexpr int display_width(char32_t code_point) {\n"
        "    const char32_t* stretch = width_stretches;\n"
        f"    for (int size = {len(starts)}; size > 1; size -= size / 2)\n"
        "        if (stretch[size / 2] >> 4 <= code_point) stretch += size / 2;\n"
        "    return int(*stretch & 0xF);\n"
        "}\n"
    )
    includes = "#include <augur/detail/platform/config.hpp>\n\n"
    return header("The number of terminal columns that a code point takes.", version, includes, body)


def folding_header(data, version):
    lines = (data / "CaseFolding.txt").read_text(encoding="utf-8").splitlines()
    rows = [[field.strip() for field in line.partition("#")[0].split(";")] for line in lines]
    # The common and the simple mappings are those from one code point to one.
    pairs = sorted((int(row[0], 16), int(row[2], 16)) for row in rows if len(row) > 2 and row[1] in {"C", "S"})
    body = (
        table("case_pair", "case_pairs", (f"{{0x{source:X}, 0x{target:X}}}" for source, target in pairs)) + "\n"
        "/// Two code points differ only in case if they fold to the same one.\n"
        "constexpr char32_t fold_case(char32_t code_point) {\n"
        "    const case_pair* pair = case_pairs;\n"
        f"    for (int size = {len(pairs)}; size > 1; size -= size / 2)\n"
        "        if (pair[size / 2].from <= code_point) pair += size / 2;\n"
        "    return pair->from == code_point ? pair->to : code_point;\n"
        "}\n"
    )
    return header("Simple case folding.", version, "#include <augur/detail/lexer/pattern/properties.hpp>\n\n", body)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=Path("/usr/share/unicode"), help="the database's directory")
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if a header is out of date")
    arguments = parser.parse_args()
    try:
        named = re.match(r"# DerivedCoreProperties-([\d.]+)\.txt", (arguments.data / CORE).read_text(encoding="utf-8"))
        if not named:
            raise ValueError(f"{CORE} does not begin with its version")
        version = named[1]
        texts = {f"unicode/{row[1]}.hpp": property_header(arguments.data, version, *row) for row in PROPERTIES}
        texts["unicode/case_folding.hpp"] = folding_header(arguments.data, version)
        texts["detail/text/display_width.hpp"] = width_header(arguments.data, version)
    except (OSError, ValueError) as error:
        parser.exit(2, f"cannot read the Unicode Character Database (Debian: unicode-data): {error}\n")

    stale = 0
    for name, text in texts.items():
        path = HEADERS / name
        if path.exists() and path.read_text(encoding="utf-8") == text:
            continue
        if arguments.check:
            print(f"{path} differs from what Unicode {version} gives; run cmake/generate_unicode.py", file=sys.stderr)
            stale += 1
        else:
            path.write_text(text, encoding="utf-8")
    return 1 if stale else 0


if __name__ == "__main__":
    sys.exit(main())
