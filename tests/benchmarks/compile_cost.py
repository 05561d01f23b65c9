#!/usr/bin/env python3
"""Prints what Augur's translation units cost to compile at -O2, as a Markdown table for each compiler.

Times are user plus system CPU time, the best of several interleaved rounds. Memory is the peak resident size.
"""
import argparse
import os
import pathlib
import re
import shlex
import shutil
import subprocess
import sys
import tempfile

sys.dont_write_bytecode = True
import figures
import large_grammar

HERE = pathlib.Path(__file__).resolve().parent
ROOT = HERE.parents[1]
# The units that each row needs.
ROWS = {"json": ["json", "pegtl"], "lua": ["lua", "pegtl"], "one": ["one"], "typed": ["typed"], "sql": ["sql"],
        "100": ["100"], "300": ["300"], "1000": ["1000", "100"], "conflict": ["conflict", "100"], "size": ["json"]}
FILES = {"json": "json_augur.cpp", "pegtl": "json_pegtl.cpp"}
# These are compiled once, since they take long enough to be steady.
LONG = {"1000", "sql"}
# Units that no file of the benchmark holds alone.
TEXTS = {
    "lua": """#include "lua/grammar.hpp"
#include <augur/augur.hpp>
bool is_lua(std::string_view text) { return augur::matches<lua::grammar>(text); }
""",
    "one": """#include <augur/augur.hpp>
using namespace augur::dsl;
constexpr rule<"number", int> number;
constexpr auto g = grammar(number = token<"digits", "[0-9]+">.map(as<int>));
int value_of(std::string_view text) {
    const auto read = augur::parse<g>(text);
    return read ? read.value() : -1;
}
""",
    "typed": """#include "json/grammar.hpp"
auto document_of(std::string_view text) { return json::parse(text); }
""",
    "sql": """#include "sql/grammar.hpp"
#include <augur/augur.hpp>
auto statements_of(std::string_view text) { return augur::parse<sql::syntax::language>(text); }
""",
}


def source_of(unit, directory):
    if unit in FILES:
        return HERE / FILES[unit]
    path = directory / f"{unit}.cpp"
    if unit in TEXTS:
        path.write_text(TEXTS[unit])
    elif unit == "conflict":
        path.write_text(large_grammar.program(100, conflict=True))
    else:
        path.write_text(large_grammar.program(int(unit)))
    return path


def compile_once(command, unit, directory):
    """Returns seconds and megabytes. Raises RuntimeError unless the unit compiles, or fails, as it should."""
    with tempfile.TemporaryFile("w+", errors="replace") as log:
        process = subprocess.Popen([*command, "-c", source_of(unit, directory), "-o", directory / f"{unit}.o"], stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        log.seek(0)
        messages = log.read()
    if unit == "conflict":
        if process.returncode == 0 or "conflict" not in messages.replace("conflict.cpp", ""):
            raise RuntimeError(f"the conflict was not reported\n{messages[:2000]}")
    elif process.returncode != 0:
        raise RuntimeError(f"the unit '{unit}' did not compile\n{messages[:2000]}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6


def code_and_tables(path):
    """Bytes of code, constants and data in an object file. Unwinding information is not counted."""
    listing = subprocess.run(["size", "-A", path], capture_output=True, text=True, check=True).stdout
    return sum(int(size) for size in re.findall(r"^\.(?:text|rodata|data|bss)\S*\s+(\d+)", listing, re.M))


def version_of(compiler):
    """Returns its family and its version, such as ("g++", "12.2.0")."""
    macros = subprocess.run([compiler, "-dM", "-E", "-x", "c++", os.devnull], capture_output=True, text=True, check=True)
    value = dict(line.split(" ", 2)[1:] for line in macros.stdout.splitlines() if line.count(" ") >= 2)
    if "__clang__" in value:
        return "Clang", "{__clang_major__}.{__clang_minor__}.{__clang_patchlevel__}".format(**value)
    return "g++", "{__GNUC__}.{__GNUC_MINOR__}.{__GNUC_PATCHLEVEL__}".format(**value)


def print_table(family, version, flags, rows, costs, size):
    """`size` is that of the JSON recogniser's code and tables, or None."""
    column = {("compiler version", ""): version}

    def row(title, unit, against=None, against_title=""):
        cell = "failed"
        if unit in costs:
            seconds, memory = costs[unit]
            cell = f"{seconds:.2f} s, {memory:.0f} MB"
            if against in costs:
                cell += f" ({seconds / costs[against][0]:.2f})"
        column[title, against_title] = cell

    if "pegtl" in costs:
        row("PEGTL's JSON grammar", "pegtl")
    if "json" in rows or "size" in rows:
        row("JSON recogniser", "json", "pegtl", "PEGTL's JSON")
    if "lua" in rows:
        row("Lua recogniser", "lua", "pegtl", "PEGTL's JSON")
    if "one" in rows:
        row("`parse` of one rule", "one")
    if "typed" in rows:
        row("`parse` of the JSON sample, to a document", "typed")
    if "sql" in rows:
        row("`parse` of the SQL sample, to typed statements", "sql")
    if "100" in rows or "100" in costs:
        row("100 productions", "100")
    if "300" in rows:
        row("300 productions", "300", "100", "100 productions")
    if "1000" in rows:
        row("1,000 productions", "1000", "100", "100 productions")
    if "conflict" in rows:
        row("100 productions and a conflict", "conflict", "100", "its valid twin")
    if size is not None:
        column["code and tables of the JSON recogniser", ""] = f"{size:,} bytes"
    build = " ".join([family, version.split(".")[0], *flags])
    caption = "Time and peak memory for one translation unit at `-O2`. In brackets: the time as a multiple of another's."
    print(figures.write("Compile cost", figures.Table(caption, ["what", "compared with"], {build: column})), flush=True)


def measure(compiler, options, directory):
    """Prints one compiler's table, and returns whether every unit behaved."""
    command = [compiler, "-std=c++20", "-O2", f"-I{ROOT / 'include'}", f"-I{ROOT / 'samples'}", *shlex.split(options.flags)]
    units = list(dict.fromkeys(unit for row in options.rows for unit in ROWS[row]))
    probe = "#if !__has_include(<tao/pegtl.hpp>)\n#error\n#endif\n"
    if "pegtl" in units and subprocess.run([*command, "-E", "-x", "c++", "-"], input=probe, text=True, capture_output=True).returncode:
        print("Missing PEGTL (Debian: tao-pegtl-dev): leaving out the ratios to it", file=sys.stderr)
        units.remove("pegtl")
    costs, failed = {}, set()
    for round_number in range(options.repetitions):
        for unit in units:
            if unit in failed or (unit in LONG and round_number > 0):
                continue
            try:
                cost = compile_once(command, unit, directory)
                costs[unit] = min(costs.get(unit, cost), cost)
            except RuntimeError as error:
                print(f"{compiler}: {error}", file=sys.stderr)
                failed.add(unit)
    size = code_and_tables(directory / "json.o") if "size" in options.rows and "json" in costs else None
    print_table(*version_of(compiler), shlex.split(options.flags), options.rows, costs, size)
    return not failed


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("compilers", nargs="*", default=["g++"], metavar="COMPILER")
    parser.add_argument("--rows", default=",".join(ROWS), type=lambda text: text.split(","),
                        help="some of %(default)s")
    parser.add_argument("--repetitions", type=int, default=3, metavar="N", help="take the best of N (default 3)")
    parser.add_argument("--flags", default="", help="more compiler options, as in --flags=-I/opt/boost")
    options = parser.parse_args()
    if not set(options.rows) <= set(ROWS):
        parser.error(f"the rows are {', '.join(ROWS)}")
    if options.repetitions < 1:
        parser.error("--repetitions must be at least 1")
    for compiler in options.compilers:
        if not shutil.which(compiler):
            parser.error(f"there is no compiler '{compiler}'")
    with tempfile.TemporaryDirectory() as directory:
        behaved = [measure(compiler, options, pathlib.Path(directory)) for compiler in options.compilers]
    return 0 if all(behaved) else 1


if __name__ == "__main__":
    sys.exit(main())
