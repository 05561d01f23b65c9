#!/usr/bin/env python3
"""Runs augur-calc, augur-json, augur-csv, augur-toml and augur-outline as their users do.

usage: programs.py SAMPLES_DIR corpus=[DIR] [GROUP]...
"""
import csv
import io
import json
import os
import pty
import random
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SAMPLES = Path(sys.argv[1])
CORPUS = os.environ.get("AUGUR_CORPUS_DIR", sys.argv[2].partition("=")[2])
SOURCE = Path(__file__).resolve().parents[2]
SKIPPED = 77


def run(name, *arguments, text=b"", **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    data = text.encode() if isinstance(text, str) else text
    return subprocess.run([SAMPLES / f"augur-{name}", *arguments], input=data, check=False, **options)


class Case(unittest.TestCase):
    name = ""

    def output(self, text, *arguments):
        done = run(self.name, *arguments, "-", text=text)
        self.assertEqual((done.returncode, done.stderr), (0, b""), text[:200])
        return done.stdout.decode()

    def document(self, text, *arguments):
        return json.loads(self.output(text, *arguments))

    def refuses(self, text, position, words, *arguments):
        done = run(self.name, *arguments, "-", text=text)
        self.assertEqual((done.returncode, done.stdout), (1, b""), text[:200])
        self.assertRegex(done.stderr.decode(), f"^<stdin>:{position}: error: ")
        self.assertIn(words, done.stderr.decode())
        self.assertLess(len(done.stderr), 1500)

    def corpus(self, part, pattern):
        files = sorted(Path(CORPUS, part).rglob(pattern)) if CORPUS else []
        if not files:
            self.skipTest("AUGUR_CORPUS_DIR has no " + part)
        return files

    def refuses_file(self, path):
        done = run(self.name, path)
        self.assertEqual(done.returncode, 1, path)
        self.assertRegex(done.stderr.decode(), re.escape(str(path)) + r":\d+:\d+: error: ")


class Outline(Case):
    name = "outline"

    def test_nesting(self):
        leaf = {"title": "c", "children": []}
        self.assertEqual(self.document("a\r\n  b # note\r\n\r\n    c\r\nc"),
                         [{"title": "a", "children": [{"title": "b", "children": [leaf]}]}, leaf])
        self.assertEqual(self.document(""), [])

    def test_bad_indentation(self):
        self.refuses("a\n    b\n  c\n", "3:3", "matches no enclosing block")


class Commands(Case):
    name = "json"

    def trouble(self, words, name, *arguments, **options):
        done = run(name, *arguments, **options)
        self.assertEqual(done.returncode, 2, arguments)
        self.assertIn(words, done.stderr.decode())

    def test_help_and_wrong_calls(self):
        for name in "calc", "json", "csv", "toml":
            done = run(name, "--help")
            self.assertEqual(done.returncode, 0)
            self.assertTrue(done.stdout.startswith(f"usage: augur-{name} ".encode()))
            self.trouble("found 0", name)
            self.trouble("found 2", name, "1", "2")
            self.trouble("unknown option '--nonsense'", name, "--nonsense", "-")
        self.trouble("needs a value", "csv", "-", "--separator")
        self.trouble("takes no value", "toml", "--tagged=yes", "-")
        self.trouble("unknown encoding 'ebcdic'", "json", "--encoding=ebcdic", "-")

    def test_files(self):
        with tempfile.TemporaryDirectory() as folder:
            self.trouble("Is a directory", "json", folder)
            self.trouble("'-\\x1B': No such file", "json", "--", "-\x1b", cwd=folder)
            Path(folder, "a\nb é").write_bytes(b"?")
            self.assertTrue(run("json", "a\nb é", cwd=folder).stderr.startswith("a\\nb é:1:1: error: ".encode()))

    def test_failed_write(self):
        with open(SOURCE / "LICENSE", "rb") as unwritable:
            self.trouble("cannot write", "calc", "1", stdout=unwritable)

    def test_encodings(self):
        text = '["é€🦉"]'
        for encoding in "utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be":
            self.assertEqual(self.document(("\ufeff" + text).encode(encoding)), ["é€🦉"])
        self.assertEqual(self.document(text.encode("utf-16-be"), "--encoding", "UTF-16BE"), ["é€🦉"])
        self.assertEqual(self.document('"é€"'.encode("cp1252"), "--encoding", "windows-1252"), "é€")
        self.refuses('"é€"'.encode("cp1252"), "1:2", "--encoding Windows-1252")
        self.refuses(text.encode("utf-16-le"), "1:2", "--encoding UTF-16LE")
        self.refuses("[\n1]".encode("utf-16")[:-1], "2:2", "truncated")

    def test_colour_is_for_terminals(self):
        def coloured(**variables):
            reader, writer = pty.openpty()
            kept = {key: value for key, value in os.environ.items() if key != "NO_COLOR"}
            run("calc", "1+", stderr=writer, env={**kept, "TERM": "xterm", **variables})
            shown = os.read(reader, 4096)
            os.close(reader)
            os.close(writer)
            return b"\x1b" in shown

        self.assertTrue(coloured())
        self.assertTrue(coloured(NO_COLOR=""))
        self.assertFalse(coloured(NO_COLOR="1"))
        self.assertFalse(coloured(TERM="dumb"))
        self.assertNotIn(b"\x1b", run("calc", "1+").stderr)


class Calc(Case):
    name = "calc"

    def test_values(self):
        lowest = "(-9223372036854775807 - 1)"
        for text, value in {"2 * (3 + 4) - 1": 13, "10 - 3 - 2": 5, "100 / 7 / 2": 7, "-7 / 2": -3, "-7 % 4": -3,
                            "--3": 3, "2 - -3 * 4": 14, "1 + 7 % 4 * 2": 7, lowest: -2**63, lowest + " % -1": 0}.items():
            self.assertEqual(run("calc", text).stdout.decode(), f"{value}\n")
        self.assertEqual(self.output("1 +\r\n2\n"), "3\n")
        self.assertEqual(self.output("1" + "+1" * 100_000), "100001\n")

    def test_errors(self):
        lowest = "(-9223372036854775807 - 1)"
        for text in "9223372036854775807 + 1", lowest + " - 1", lowest + " / -1", "-" + lowest, "4294967296 * 4294967296":
            self.refuses(text, "1:1", "overflow")
        self.refuses("1 + 2 / 0", "1:5", "division by zero")
        self.refuses("1 % 0", "1:1", "division by zero")
        self.refuses("1 + 9223372036854775808", "1:5", "out of range")
        self.refuses("", "1:1", "expected expression, found end of input")
        for opener in "(-":
            self.refuses(opener * 100_000, r"1:\d+", "limit of")


class Json(Case):
    name = "json"

    def test_example(self):
        text = (SOURCE / "samples/json/example.json").read_bytes()
        self.assertEqual(self.document(text), json.loads(text))

    def test_output_is_compact_and_exact(self):
        self.assertEqual(self.output(' { "b" : [ 1E400, -0, 0.10, 123456789012345678901234567890 ], "b" : { } } '),
                         '{"b":[1E400,-0,0.10,123456789012345678901234567890],"b":{}}\n')
        self.assertEqual(self.output(r'"\u00e9\ud83e\udd89\/\b\f\n\r\t\"\\\u0000\u007f\u009b\u202e\u20ac"'),
                         r'"é🦉/\b\f\n\r\t\"\\\u0000\u007f\u009b\u202e€"' + "\n")

    def test_errors(self):
        for text in r'"\ud83e"', r'"\udd89\ud83e"', r'"\ud83e\n"', r'"\ud83e\u0041"':
            self.refuses(text, "1:2", "lone surrogate")
        self.refuses('{"a": [1,\r\n 2}', "2:3", "<stdin>:1:7: note: this '[' is still open at the error")
        self.refuses('["a\\qb"]', "1:2", "<stdin>:1:5: note: the string breaks off here")
        self.refuses("[ture]", "1:2", "did you mean 'true'?")
        self.refuses('["' + "x" * 10_000_000 + '",]', "1:10000005", "expected value, found ']'")

    def test_depth(self):
        self.assertEqual(self.output("[" * 500 + "]" * 500), "[" * 500 + "]" * 500 + "\n")
        self.refuses("[" * 100_000, r"1:\d+", "limit of")
        self.refuses('{"":' * 100_000, r"1:\d+", "limit of")


class JsonCorpus(Case):
    name = "json"

    def test_every_file(self):
        for path in self.corpus("json", "[yn]_*.json"):
            if path.name.startswith("n_"):
                self.refuses_file(path)
            else:
                self.assertEqual(self.document(path.read_bytes()), json.loads(path.read_bytes()), path)


class Csv(Case):
    name = "csv"

    def test_records(self):
        for text, rows in {"": [], "\ufeff": [], "a": [["a"]], "\ufeffa\n": [["a"]], '""': [[""]], ",": [["", ""]],
                           "a\n\nb": [["a"], [""], ["b"]], "a\rb\r\nc\n": [["a"], ["b"], ["c"]],
                           ' a ,"b,""\r\n"\n1': [[" a ", 'b,"\r\n'], ["1"]], "\n": [[""]]}.items():
            self.assertEqual(self.document(text), rows, text)

    def test_reads_what_python_writes(self):
        chance = random.Random(4180)
        for separator in ",;\t| x§¨🦉":
            rows = [["".join(chance.choices(',;\t| x§¨🦉"\r\na', k=chance.randrange(5))) for _ in range(3)]
                    for _ in range(200)]
            written = io.StringIO()
            csv.writer(written, delimiter=separator).writerows(rows)
            self.assertEqual(self.document(written.getvalue(), "--separator", separator), rows)

    def test_choosing_the_separator(self):
        for name in "tab", "\\t":
            self.assertEqual(self.document("a\tb", "--separator", name), [["a", "b"]])
        for wrong in "", "ab", '"', "\n", b"\xa7":
            self.assertEqual(run("csv", "--separator", wrong, "-").returncode, 2)
        self.assertEqual(self.document("sep=;\r\na;1,5"), [["a", "1,5"]])
        self.assertEqual(self.document("sep=;\na", "--separator", ","), [["sep=;"], ["a"]])
        done = run("csv", "-", text="a;b\n")
        self.assertEqual((done.returncode, json.loads(done.stdout)), (0, [["a;b"]]))
        self.assertIn(b"--separator ';'", done.stderr)

    def test_errors(self):
        self.refuses('a\r"b\nc', "2:1", "unclosed quoted field")
        self.refuses('a,b"c', "1:4", "must be in double quotes")
        self.refuses('"a"b', "1:4", "found 'b'")
        self.refuses(b"a,K\xf6ln", "1:4", "Windows-1252")

    def test_long_input(self):
        self.assertEqual(self.document("a" * 100_000 + "\n" * 20_000), [["a" * 100_000]] + [[""]] * 19_999)


class Toml(Case):
    name = "toml"

    def test_scalars(self):
        for text, value in {
            "+1_000": "1000", "0xdead_BEEF": "3735928559", "0o17": "15", "0b101": "5", "-0": "0",
            "-9223372036854775808": "-9223372036854775808", "1e2": "100.0", "-0.0": "-0.0", "0.1": "0.1",
            "-inf": '"-inf"', "-nan": '"nan"', "2000-02-29": '"2000-02-29"', "23:59:60.5": '"23:59:60.500"',
            "1979-05-27 07:32:00.1234567899z": '"1979-05-27T07:32:00.123456789Z"',
            "0001-01-01t00:00:00-00:30": '"0001-01-01T00:00:00-00:30"', "1979-05-27 # date": '"1979-05-27"',
            r'"\U0001F989\u00e9\t"': r'"🦉é\t"', r"'\n'": r'"\\n"', '""': '""', '""""""': '""',
            '"""\r\na\r\n\\  \r\n\r\n b"""""': r'"a\nb\"\""', "''''a\\\r\n'''": r'''"'a\\\n"''',
        }.items():
            self.assertEqual(self.output("a = " + text), '{"a":' + value + "}\n")
        self.assertEqual(self.document("a = [07:32:00]", "--tagged"),
                         {"a": [{"type": "time-local", "value": "07:32:00"}]})

    def test_scalars_that_do_not_exist(self):
        for text in "1900-02-29", "2001-04-31", "2001-13-01", "24:00:00", "00:00:61", "2001-01-01T00:00:00+24:00":
            self.refuses("a = " + text, "1:5", "does not exist")
        for text in "9223372036854775808", "0x8000000000000000", "1e999":
            self.refuses("a = " + text, "1:5", "out of range")
        self.refuses(r'a = "\uD800"', "1:6", "scalar value")

    def test_tables(self):
        self.assertEqual(self.output("[a.b.c]\n[a]\ntrue.1.2 = [[1], {x.y = 2},\n#\n]\n[a.true.t]\n[[l]]\n[l.m]\n[[l]]"),
                         '{"a":{"b":{"c":{}},"true":{"1":{"2":[[1],{"x":{"y":2}}]},"t":{}}},"l":[{"m":{}},{}]}\n')
        for first, second in [("a = 1", '"\\u0061" = 2'), ("[a]", "[a]"), ("a.b = 1", "[a]"), ("a = {}", "a.b = 1"),
                              ("a = {}", "[a.b]"), ("a = []", "[[a]]"), ("a = [{}]", "[a.b]"), ("[[a]]", "[a]"),
                              ("[a.b]", "[[a]]"), ("a = 1", "a.b = 1")]:
            self.refuses(first + "\n" + second, "2:1", "already defined")
        self.refuses("[a.b]\n[a]\nb.c = 1", "3:1", "already defined")

    def test_forms_that_toml_forbids(self):
        self.refuses("a = 1".encode("utf-16"), "1:1", "TOML must be UTF-8")
        self.refuses("a = 1\rb = 2", "1:6", "a CR without an LF")
        self.refuses('a = """x\ny', "1:7", "<stdin>:1:5: note: an unclosed string begins here")

    def test_size(self):
        keys = "".join(f"k{number} = {number}\n" for number in range(60_000))
        self.assertEqual(len(self.document(keys)), 60_000)
        self.refuses(keys + "k7 = 0", "60001:1", "duplicate key 'k7'")
        self.assertEqual(len(self.document("a = [" + "1,\n" * 50_000 + "]")["a"]), 50_000)

    def test_depth(self):
        self.assertEqual(self.output("a = " + "[" * 500 + "]" * 500), '{"a":' + "[" * 500 + "]" * 500 + "}\n")
        for text in ("a = " + "[" * 100_000, "a = {" * 100_000, "a." * 100_000 + "a = 1", "[" + "a." * 100_000 + "a]",
                     ("a." * 100 + "a = {") * 100):
            self.refuses(text, r"1:\d+", "limit of")


def comparable(item):
    """toml-test's tagged form, without the freedom that it leaves in spelling floats and times."""
    if isinstance(item, list):
        return [comparable(each) for each in item]
    if not isinstance(item.get("type"), str):
        return {key: comparable(each) for key, each in item.items()}
    kind, text = item["type"], item["value"]
    if kind == "float":
        text = repr(float(text))
    elif "time" in kind:
        text = re.sub(r"\.\d+", lambda fraction: fraction[0].rstrip("0").rstrip("."), text)
        text = re.sub(r"[+-]00:00$", "Z", text)
    return kind, text


class TomlCorpus(Case):
    name = "toml"

    def test_valid(self):
        for path in self.corpus("toml/valid", "*.toml"):
            self.assertEqual(comparable(self.document(path.read_bytes(), "--tagged")),
                             comparable(json.loads(path.with_suffix(".json").read_bytes())), path)

    def test_invalid(self):
        for path in self.corpus("toml/invalid", "*.toml"):
            self.refuses_file(path)


if __name__ == "__main__":
    result = unittest.main(argv=[sys.argv[0], *sys.argv[3:]], exit=False).result
    sys.exit(1 if not result.wasSuccessful() else SKIPPED if result.skipped else 0)
