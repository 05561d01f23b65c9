"""The must-not-compile harness accepts a good error and refuses each kind of bad one."""
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "cmake"))
from check_compile_error import faults

SOURCE = '// expect: in rule a, the token "é"\n'
GOOD = rb'x.cpp:1:1: error: message<part<12>{"in rule a, "}, detail::part<9>{"the token \"\303\251\""}>' + b"\n"


class Harness(unittest.TestCase):
    def test_accepts_a_message_in_pieces(self):
        self.assertEqual(list(faults(SOURCE, 1, GOOD + b"note\n" * 24)), [])

    def test_refuses(self):
        for words, source, status, output in [
            ("no '// expect:'", "", 1, GOOD),
            ("status is 0", SOURCE, 0, GOOD),
            ("2 errors", SOURCE, 1, GOOD * 2),
            ("1 errors, not 2", SOURCE + "// errors: 2\n", 1, GOOD),
            ("51 lines", SOURCE + "// errors: 2\n", 1, GOOD * 2 + b"note\n" * 49),
            ("26 lines", SOURCE, 1, GOOD + b"note\n" * 25),
            ("4097 bytes", SOURCE, 1, GOOD.ljust(4097)),
            ("lacks", SOURCE, 1, GOOD.replace(b"rule a", b"rule b")),
            ("lacks", SOURCE, 1, b"error: another\n 1 | f(); " + SOURCE.encode()),
        ]:
            with self.subTest(words):
                (fault,) = faults(source, status, output)
                self.assertIn(words, fault)


unittest.main()
