"""Runs the Windows builds of the samples and the command: windows.py SAMPLES_DIR EMULATOR..."""
import json
import os
import pty
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SAMPLES = Path(sys.argv[1]).resolve()
EMULATOR = sys.argv[2:]
WIDE = "設定 🦉"
RED = re.compile(rb"\x1b\[[0-9;]*[39]1m")


def run(program, *arguments, text=b"", status=0):
    done = subprocess.run([*EMULATOR, SAMPLES / f"{program}.exe", *arguments], input=text, capture_output=True,
                          check=False, timeout=120)
    assert done.returncode == status, done
    return done.stderr if status else done.stdout


def on_console(program, *arguments, **environment):
    """What a terminal is sent for the program's console."""
    ours, theirs = pty.openpty()
    inherited = {name: value for name, value in os.environ.items() if name != "NO_COLOR"}
    with subprocess.Popen([*EMULATOR, SAMPLES / f"{program}.exe", *arguments], stdin=theirs, stdout=theirs,
                          stderr=theirs, env={**inherited, "TERM": "xterm", **environment}):
        os.close(theirs)
        shown = b""
        try:
            while block := os.read(ours, 4096):
                shown += block
        except OSError:  # how Linux says that the other end has closed
            pass
    os.close(ours)
    # Wine hides the cursor while it writes each byte.
    return re.sub(rb"\x1b\[\?25[hl]", b"", shown)


def saved(extension, data):
    Path(WIDE + extension).write_bytes(data)
    return WIDE + extension


class Windows(unittest.TestCase):
    def test_each_sample_reads_a_wide_path_with_crlf(self):
        self.assertEqual(run("augur-json", saved(".json", b'{"a":\r\n[1]}\r\n')), b'{"a":[1]}\n')
        self.assertEqual(run("augur-csv", saved(".csv", b'a,"b\r\nc"\r\n')), b'[["a","b\\r\\nc"]]\n')
        self.assertEqual(json.loads(run("augur-toml", saved(".toml", b"[t]\r\nx = 1.5\r\n"))), {"t": {"x": 1.5}})
        self.assertEqual(json.loads(run("augur-outline", saved(".txt", b"a\r\n  b\r\n"))),
                         [{"title": "a", "children": [{"title": "b", "children": []}]}])
        self.assertEqual(run("augur-lua", saved(".lua", b"local x = 1\r\nreturn x\r\n")), b"")

    def test_errors_name_a_wide_path(self):
        error = run("augur-json", saved(".json", b"[1,\r\n ?]"), status=1)
        self.assertTrue(error.decode().startswith(f"{WIDE}.json:2:2: error: "), error)
        self.assertNotIn(b"\x1b", error)
        self.assertIn("cannot read '不在'", run("augur-json", "不在", status=2).decode())

    def test_standard_input_is_binary(self):
        self.assertEqual(run("augur-csv", "-", text=b'"a\r\nb"\r\n'), b'[["a\\r\\nb"]]\n')
        self.assertIn(b"<stdin>:1:2: error: ", run("augur-json", "-", text=b"1\x1a2", status=1))
        # In UTF-16 these characters hold the bytes 1A, and 0D 0A.
        text = '["\u011a\u0a0d"]'
        self.assertEqual(run("augur-json", "-", text=text.encode("utf-16")).decode(), text + "\n")

    def test_arguments_arrive_whole(self):
        self.assertEqual(run("augur-calc", "2 * (3 + 4)"), b"14\n")
        self.assertEqual(run("augur-csv", "--separator", "、", "-", text="a、b".encode()), b'[["a","b"]]\n')
        self.assertIn(b"## Leftmost derivation", run("augur-textbook"))

    def test_the_command_reads_and_writes_wide_paths(self):
        grammar = saved(".ebnf", b"s ::= 'a' #xD #xA\r\n      #x1A 'b'\r\n")
        sentence = b"a\r\n\x1ab"
        tree = run("augur", "parse", grammar, "-", "--format", "json", text=sentence)
        self.assertEqual(json.loads(tree)["end"], len(sentence))
        run("augur", "parse", grammar, saved(".in", sentence), "--format", "json", "-o", WIDE + ".out")
        self.assertEqual(Path(WIDE + ".out").read_bytes(), tree)

    def test_a_console_gets_colour_unless_it_is_refused(self):
        self.assertRegex(on_console("augur-calc", "1 +"), RED)
        plain = on_console("augur-calc", "1 +", NO_COLOR="1")
        self.assertIn(b"error", plain)
        self.assertNotRegex(plain, RED)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(prefix="augur-") as work:
        os.chdir(work)
        unittest.main(argv=sys.argv[:1])
