"""Judges grammars in ABNF by an independent recogniser, on generated sentences and their mutations.

usage: abnf.py ABNF_VERDICTS corpus=[DIR] [GROUP]...
The variable AUGUR_ABNF_SCALE multiplies the number of cases.
"""
import os
import random
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from abnf_reference import Grammar, mutation

VERDICTS = sys.argv[1]
CORPUS = os.environ.get("AUGUR_CORPUS_DIR", sys.argv[2].partition("=")[2])
SCALE = int(os.environ.get("AUGUR_ABNF_SCALE", "1"))
BYTE_ORDER_MARK = b"\xEF\xBB\xBF"
SKIPPED = 77


def run(path, texts, start=None):
    return subprocess.run([VERDICTS, path, *([start] if start else [])], capture_output=True, text=True, check=False,
                          input="".join(text.hex() + "\n" for text in texts), timeout=600)


def sentences_and_mutations(grammar, chance, count):
    sentences = [text for text in (grammar.sentence(chance) for _ in range(count)) if text is not None]
    mutations = [mutation(chance, text, chance.choice(sentences)) for text in sentences * 2]
    return sorted({*sentences, *mutations})


class Case(unittest.TestCase):
    def assert_verdicts(self, done, texts, expected):
        self.assertEqual(done.returncode, 0, done.stderr)
        verdicts = done.stdout.split()
        self.assertEqual(len(verdicts), len(texts))
        for text, verdict, wanted in zip(texts, verdicts, expected):
            self.assertEqual(set(verdict), {str(int(wanted))}, text[:300])


class Specification(Case):
    name = ""

    def setUp(self):
        self.path = Path(CORPUS, "grammars", self.name)
        if not CORPUS or not self.path.exists():
            self.skipTest("there is no corpus")

    def judge(self, count, start=None):
        grammar = Grammar(self.path.read_text(encoding="utf-8"), start)
        texts = sentences_and_mutations(grammar, random.Random(1), count * SCALE)
        # Augur passes over a byte-order mark before any grammar.
        expected = [grammar.accepts(text.removeprefix(BYTE_ORDER_MARK)) for text in texts]
        self.assertGreater(min(expected.count(True), expected.count(False)), len(texts) // 10)
        self.assert_verdicts(run(self.path, texts, start), texts, expected)

    def judge_files(self, part, pattern, wanted):
        texts = [path.read_bytes() for path in sorted(Path(CORPUS, part).rglob(pattern))]
        self.assertTrue(texts)
        self.assert_verdicts(run(self.path, texts), texts, [wanted] * len(texts))


class Json(Specification):
    name = "json.abnf"

    def test_sentences(self):
        self.judge(200)

    def test_files(self):
        self.judge_files("json", "y_*.json", True)
        self.judge_files("json", "n_*.json", False)


class Uri(Specification):
    name = "uri.abnf"

    def test_sentences(self):
        self.judge(200)

    def test_other_starts(self):
        self.judge(50, "uri-reference")
        self.judge(50, "IPv6address")


class Toml(Specification):
    name = "toml.abnf"

    def test_sentences(self):
        self.judge(150)

    def test_values(self):
        self.judge(100, "val")

    def test_files(self):
        self.judge_files("toml/valid", "*.toml", True)


def random_expression(chance, depth):
    if depth == 0 or chance.random() < 0.25:
        return chance.choice(['"a"', '"k"', '"ab"', '%s"aB"', '%i"B"', '""', "%x61", "%d98.99", "%b1100011", "%x61-63",
                              "%xE9-EA", '"-"', "BIT", "hexdig", "R1", "r2", "r0", "0<prose>"])
    parts = [random_expression(chance, depth - 1) for _ in range(chance.randint(1, 3))]
    inner = chance.choice([" ", " ", " / ", "\r\n  / "]).join(parts)
    count = chance.choice(["", "", "", "", "*", "1*", "2", "2*", "*2", "1*3", "0"])
    return f"[{inner}]" if chance.random() < 0.15 else f"{count}({inner})"


class RandomGrammars(Case):
    def test_a_grammar_that_is_taken_has_its_language(self):
        chance = random.Random(1)
        taken = 0
        with tempfile.TemporaryDirectory() as directory:
            path = Path(directory, "random.abnf")
            for _ in range(30 * SCALE):
                heads = ["r0 =", "r1 =", "R2 =", "R0 =/"]
                text = "".join(f"{head} {random_expression(chance, 2)} ; note\n" for head in heads)
                path.write_bytes(text.encode())
                grammar = Grammar(text)
                texts = [each for each in sentences_and_mutations(grammar, chance, 15) if len(each) < 30]
                done = run(path, texts)
                if done.returncode == 1 and "random.abnf:" in done.stderr:
                    continue
                taken += 1
                with self.subTest(text):
                    self.assert_verdicts(done, texts, map(grammar.accepts, texts))
        self.assertGreater(taken, 3 * SCALE)


if __name__ == "__main__":
    result = unittest.main(argv=[sys.argv[0], *sys.argv[3:]], exit=False).result
    sys.exit(1 if not result.wasSuccessful() else SKIPPED if result.skipped else 0)
