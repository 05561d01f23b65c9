"""Compares augur-lua with Lua's own compiler: lua.py SAMPLES_DIR [MUTATIONS]"""
import pathlib
import random
import re
import shutil
import subprocess
import sys
import unittest

PROGRAM = str(pathlib.Path(sys.argv[1]) / "augur-lua")
MUTATIONS = int(sys.argv[2]) if len(sys.argv) > 2 else 1200
LUAC = shutil.which("luac5.4")
FILES = sorted({path.resolve() for folder in ("pl", "luarocks") for path in pathlib.Path("/usr/share/lua").glob(f"*/{folder}/**/*.lua")})

TOKEN = re.compile(rb"""--\[(=*)\[.*?\]\1\]|--[^\n]*|\[(=*)\[.*?\]\2\]|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'"""
                   rb"|\d[\w.]*|\w+|\.\.\.?|::|//|<<|>>|[=~<>]=|\S", re.S)
VOCABULARY = ("and break do else elseif end false for function goto if in local nil not or repeat return then true until while "
              "+ - * / // % ^ # & ~ | << >> == ~= <= >= < > = ( ) { } [ ] :: ; : , . .. ... x 1 .5 0x1p 'a' [[b]] <const>").encode().split()
# What luac checks beyond the grammar.
NOT_SYNTAX = re.compile(rb"no visible label|break outside|already defined|jumps into the scope|outside a vararg function"
                        rb"|attempt to assign to const|multiple to-be-closed")


def run(source, *options):
    return subprocess.run([PROGRAM, *options, "-"], input=source, capture_output=True, check=False)


def luac_accepts(source):
    """None where luac refuses for a reason that is not syntax."""
    result = subprocess.run([LUAC, "-p", "-"], input=source, capture_output=True, check=False)
    return None if NOT_SYNTAX.search(result.stderr) else result.returncode == 0


class Program(unittest.TestCase):
    VALID = [b"", b"#!/usr/bin/lua\nreturn", b"\xef\xbb\xbfx = 1", b"x = '\xe9\\z\n  \\255\\1a\\u{7FFFFFFF}'", b"x = [=[a]]=] --[==[ ]] ]==] y = 2",
             b"--[= not long\nx = 0x.8p-1 + 1e+5 + 3.", b"local a <const>, b <close> = f{1, x = 2; [3] = 4,}:g'h'", b"a = b\n(f)()", b"x = a..b .. 1 .. .5",
             b"for a, b in c do end for a = 1, 2, 3 do ::l:: goto l end", b"function a.b:c(d, ...) return ...; end", b"x = -2 ^ - - 3 // ~ 4 >> # 5"]
    INVALID = [b" #!/usr/bin/lua\n", b"x = '\\256'", b"x = '\\u{80000000}'", b"x = '\\q'", b"x = 'a\nb'", b"x = [=[a]]", b"--[[ open", b"if x == 1then end",
               b"x = 1..2", b"x = 0x", b"x = 1e+", b"f() = 1", b"(a) = 1", b"a.b", b"a:b", b"return 1 x = 2", b"local end", b"x = {,}",
               b"function f(..., a) end", b"local a <other> = 1", b"local a <const>= 1", b"x = a...5"]

    def test_corners(self):
        for sources, valid in ((self.VALID, True), (self.INVALID, False)):
            for source in sources:
                result = run(source)
                self.assertEqual((result.returncode, result.stdout), (0 if valid else 1, b""), source)
                self.assertRegex(result.stderr, rb"\A\Z" if valid else rb"\A<stdin>:\d+:\d+: error: ")
                if LUAC:
                    self.assertEqual(luac_accepts(source), valid, source)

    def test_every_error_is_reported(self):
        result = run(b"local a = = 1\nprint(a)\nif a then\n  b = (1 + 2\n  c = 3\nend\nfor i = 1 10 do end\n")
        self.assertEqual(re.findall(rb"(?m)^<stdin>:(\d+):(\d+): error", result.stderr), [(b"1", b"11"), (b"5", b"3"), (b"7", b"11")])

    def test_tree_follows_the_manual(self):
        rules = [line.split()[0] for line in run(b"a.b(c)", "--tree").stdout.decode().splitlines()]
        self.assertEqual(rules[1:9], ["chunk", "block", "stat", "functioncall", "prefixexp", "var", "prefixexp", "var"])

    def test_deep_nesting_names_the_limit(self):
        result = run(b"x = " + b"(" * 100000)
        self.assertEqual(result.returncode, 1)
        self.assertIn(b"1024", result.stderr)


class RealFiles(unittest.TestCase):
    def test_files(self):
        for path in FILES:
            source = path.read_bytes()
            self.assertEqual(run(source).returncode, 0 if luac_accepts(source) else 1, path)

    def test_mutations(self):
        generator = random.Random(54)
        sources = [source for source in (path.read_bytes() for path in FILES) if 200 < len(source) < 6000 and luac_accepts(source)]
        verdicts = []
        for _ in range(MUTATIONS):
            source = generator.choice(sources)
            begin, end = generator.choice([token.span() for token in TOKEN.finditer(source) if not token[0].startswith(b"--")])
            other = generator.choice(VOCABULARY)
            change = generator.choice([b"", other, b" " + other + b" ", other + source[begin:end], other + b" " + source[begin:end]])
            mutated = source[:begin] + change + source[end:]
            verdicts.append(luac_accepts(mutated))
            if verdicts[-1] is not None:
                self.assertEqual(run(mutated).returncode, 0 if verdicts[-1] else 1, mutated[max(0, begin - 40):begin + 40])
        self.assertGreater(min(verdicts.count(True), verdicts.count(False)), MUTATIONS // 20)


if __name__ == "__main__":
    have_files = bool(LUAC and FILES)
    if not unittest.main(argv=["lua.py", "Program"] + ["RealFiles"] * have_files, exit=False).result.wasSuccessful():
        sys.exit(1)
    if not have_files:
        print("skipped: the comparison on real files needs lua5.4, lua-penlight and luarocks")
        sys.exit(77)
