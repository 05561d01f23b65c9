"""Tests of the augur command and of augur-textbook, which are in the directory AUGUR_SAMPLES_DIR."""
import json
import os
import re
import subprocess
import tempfile
import unittest
from html.parser import HTMLParser
from pathlib import Path

PROGRAMS = Path(os.environ["AUGUR_SAMPLES_DIR"])
GRAMMARS = Path(__file__).resolve().parents[2] / "samples" / "grammars"
JSON = GRAMMARS / "json.ebnf"


class Program(unittest.TestCase):
    name = ""

    def setUp(self):
        directory = tempfile.TemporaryDirectory()
        self.addCleanup(directory.cleanup)
        self.directory = Path(directory.name)

    def call(self, status, *words, given=b""):
        done = subprocess.run([PROGRAMS / self.name, *words], input=given.encode() if isinstance(given, str) else given,
                              capture_output=True, cwd=self.directory, check=False)
        self.assertEqual(done.returncode, status, (words, done.stderr))
        return done.stdout.decode(errors="surrogateescape"), done.stderr.decode()


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.tags, self.attributes, self.texts = set(), set(), []
        self.feed(source)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.attributes.update(name for name, _ in attrs)

    def handle_data(self, data):
        self.texts.append(data)


class Command(Program):
    name = "augur"

    def test_help_and_version(self):
        text = self.call(0, "--help")[0]
        for command in "check sets table rewrite parse generate report".split():
            self.assertIn(f"\n  {command} ", text)
            self.assertIn("GRAMMAR", self.call(0, command, "--help")[0])
        self.assertRegex(self.call(0, "--version")[0], r"^augur \d+\.\d+\.\d+\n$")

    def test_wrong_calls(self):
        for words in ([], ["nonsense\x1b"], ["check"], ["check", "absent"], ["check", "."], ["parse", JSON],
                      ["parse", JSON, "absent"], ["parse", "-", "-"], ["check", JSON, "--encoding", "ebcdic"],
                      ["generate", JSON, "--seed", "-1"], ["generate", JSON, "--count", "9" * 30],
                      ["parse", JSON, "-", "--format", "xml"], ["report", JSON, "-o", "absent/page.html"]):
            output, errors = self.call(2, *words)
            self.assertEqual(output, "")
            self.assertRegex(errors, "^augur: error: [^\x1b]*$")

    def test_check_prints_every_conflict_and_warning(self):
        text = ("s ::= a ';' b\na ::= 'x'? 'x'\nb ::=\t'é' ('y'* 'y')\nlost ::= word\n"
                "@token word ::= [a-z]+\n@token idle ::= [0-9]")
        errors = self.call(1, "check", "-", given=text)[1]
        self.assertEqual(re.findall(r"^<stdin>:(\d+:\d+: \w+): ", errors, re.MULTILINE),
                         ["2:7: error", "3:12: error", "4:1: warning", "4:10: warning", "6:8: warning"])
        self.assertIn("token `idle` cannot be reached", errors)
        self.assertIn("warning", self.call(0, "check", "-", given="s ::= 'a' lost ::= 'a'")[1])
        self.assertIn("After `if ( 0 ) if ( 0 ) other`", self.call(1, "check", GRAMMARS / "dangling_else.ebnf")[1])

    def test_mistakes_have_their_place(self):
        for text, start in (("a ::= b\r\nb ::= 'x' c", "2:11: error: undefined rule `c`"),
                            ("a ::= t\r@token t ::= 'x'*", "2:8: error: token `t`"),
                            ("", "1:1: error: the grammar has no rules"),
                            ("a ::= " + "(" * 100000, "1:71: error: parentheses nest deeper than the limit of 64"),
                            (" " * 5000000, "1:1: error: the text is longer than the limit of 1048576 bytes")):
            for command in ("check", "table", "generate"):
                self.assertTrue(self.call(1, command, "-", given=text)[1].startswith("<stdin>:" + start), start)

    def test_encodings(self):
        text = "s ::= 'é€' word\r\n@token word ::= [à-ÿ]+"
        for codec, words in (("utf-8-sig", []), ("utf-16", []), ("cp1252", ["--encoding", "windows-1252"])):
            (self.directory / "grammar").write_bytes(text.encode(codec))
            self.assertIn('word "üö"', self.call(0, "parse", "grammar", "-", *words, given="é€üö".encode(codec))[0])
        for codec in ("cp1252", "utf-16-le"):
            self.assertIn("--encoding", self.call(1, "check", "-", given=text.encode(codec))[1])
        self.assertIn("truncated", self.call(1, "check", "-", given=text.encode("utf-16")[:-1])[1])

    def test_analysis(self):
        self.assertIn("member\n  nullable: no\n  FIRST: string\n", self.call(0, "sets", JSON)[0])
        self.assertIn("(conflict)", self.call(1, "table", GRAMMARS / "dangling_else.ebnf")[0])
        text = "e ::= e '+' 'n' | 'n'"
        self.assertEqual(self.call(0, "rewrite", "-", given=text)[0], "e ::= 'n' e'\ne' ::= '+' 'n' e' | ε\n")
        self.assertNotIn("conflict", self.call(0, "table", "--rewritten", "-", given=text)[0])

    def test_parse(self):
        self.assertIn('number "12" 1..3', self.call(0, "parse", JSON, "-", given="[12]")[0])
        self.assertEqual(json.loads(self.call(0, "parse", JSON, "-", "--format", "json", given="[12]")[0])["end"], 4)
        self.assertIn("expand value -> array", self.call(0, "parse", JSON, "-", "--trace", given="[]")[0])
        output, errors = self.call(1, "parse", JSON, "-", given='[[1 2, 3, 4, 5],\n{"a" 1}]')
        self.assertEqual((output, re.findall(r"^<stdin>:(\d+:\d+): error", errors, re.MULTILINE)), ("", ["1:5", "2:6"]))

    def test_generate(self):
        first = self.call(0, "generate", JSON, "--seed", "10", "--count", "50", "--format", "json")[0]
        self.assertEqual(len([json.loads(json.loads(line)) for line in first.split("\n")[:-1]]), 50)
        self.assertEqual(first, self.call(0, "generate", JSON, "--seed", "010", "--count", "50", "--format", "json")[0])
        self.assertNotEqual(first, self.call(0, "generate", JSON, "--count", "50", "--format", "json")[0])
        for name in ("blocks.ebnf", "lua.ebnf"):
            output, errors = self.call(0, "generate", GRAMMARS / name, "--format", "null")
            self.assertEqual(errors, "")
            for sentence in output.split("\0")[:5]:
                self.call(0, "parse", GRAMMARS / name, "-", given=sentence.encode(errors="surrogateescape"))
        self.assertIn("no sentence that uses s ::= n n",
                      self.call(0, "generate", "-", given="s ::= 'x' | n n @token n ::= [0-9]+")[1])

    def test_abnf(self):
        (self.directory / "g.ABNF").write_bytes(b'  List = item *("," item)\r\n  item = 1*2DIGIT / "k"\r\n')
        for command, part in (("sets", "List"), ("table", "List"), ("rewrite", "List ::="), ("report", "<svg")):
            self.assertIn(part, self.call(0, command, "g.ABNF")[0])
        self.assertEqual(self.call(0, "check", "g.ABNF"), ("", ""))
        for sentence in self.call(0, "generate", "g.ABNF")[0].split():
            self.assertRegex(sentence, r"^(\d\d?|[kK])(,(\d\d?|[kK]))*$")
        self.assertIn("item 3..4", self.call(0, "parse", "g.ABNF", "-", given="12,K")[0])
        self.call(1, "parse", "g.ABNF", "-", given="\N{KELVIN SIGN}")
        self.call(0, "parse", "g.ABNF", "-", "--start", "ITEM", given="1")
        self.call(1, "parse", "g.ABNF", "-", "--start", "ITEM", given="1,2")

    def test_abnf_reports_every_mistake(self):
        (self.directory / "g.abnf").write_text('a = b c\nb = <prose>\nd = "x" | "y"\n')
        self.assertEqual(re.findall(r"^g.abnf:(\d+:\d+): error", self.call(1, "check", "g.abnf")[1], re.MULTILINE),
                         ["1:7", "2:5", "3:9"])

    def test_raw_bytes(self):
        (self.directory / "g.abnf").write_text("a = %xFF.FE OCTET")
        self.call(0, "parse", "g.abnf", "-", "--raw-bytes", given=b"\xFF\xFE\x80")
        self.call(1, "parse", "g.abnf", "-", "--raw-bytes", given="ÿþa")
        self.call(0, "parse", "g.abnf", "-", given="ÿþa")
        self.assertIn("@raw_bytes", self.call(2, "check", JSON, "--raw-bytes")[1])

    def test_start(self):
        self.call(0, "parse", JSON, "-", "--start", "member", given='"a": 1')
        self.call(1, "parse", JSON, "-", given='"a": 1')
        self.assertIn("start rule", self.call(1, "check", JSON, "--start", "absent")[1])
        self.call(2, "check", JSON, "--start", "")

    def test_report_keeps_text_as_text(self):
        literals = ["</script>", "<script>alert(1)</script>", "</svg><img src=x>", '" onload="x', "&amp;", "<!--"]
        choice = " | ".join(f"'{each}'" for each in literals)
        padding = " ".join(f"'p{number}'" for number in range(20))
        for text in (f"s ::= ({choice})? ({choice})", f"s ::= ({choice})? ({choice}) {padding}"):
            self.call(1, "report", "-", "-o", "page.html", given=text)
            page = Page((self.directory / "page.html").read_text(encoding="utf-8"))
            self.assertFalse(page.tags & {"script", "img"} or page.attributes & {"onload", "src"})
            for each in literals:
                self.assertIn(f"'{each}'", page.texts)


class Textbook(Program):
    name = "augur-textbook"

    def test_every_exercise(self):
        text = self.call(0)[0]
        self.assertEqual([text.count(f"\n## {part}\n") for part in ("Sets", "Table", "Tree", "Why there is no parser")],
                         [11, 11, 9, 2])
        self.assertIn("T'\n  nullable: yes\n  FIRST: '*' '/'\n", text)

    def test_parentheses(self):
        text = self.call(0, "parentheses")[0]
        self.assertEqual(re.findall(r"\$  (expand.*|match.*|accept)$", text, re.MULTILINE),
                         ["expand S -> ( S ) S", "match (", "expand S -> ε", "match )", "expand S -> ε", "accept"])
        self.assertIn("   S\n=> ( S ) S\n=> ( ) S\n=> ( )\n", text)

    def test_failures(self):
        self.assertTrue(self.call(1, "prefix", "--sentence", "s s")[1].startswith("<sentence>:1:3: error: "))
        self.assertIn("no grammar named", self.call(2, "nonsense")[1])


if __name__ == "__main__":
    unittest.main()
