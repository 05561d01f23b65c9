"""Builds optimised programs and looks at what they link of the error path: check.py COMPILER [FLAG]..."""
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
COMPILE = [*sys.argv[1:], "-std=c++20", "-O2", f"-I{HERE.parents[1] / 'include'}",
           "-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow", "-Werror"]
MOST_BYTES = 6000
# The replay and the wording.
EXPLAINER = ["find_mismatch<", "make_syntax_error("]


def require(condition, complaint):
    if not condition:
        sys.exit(f"FAILED: {complaint}")


def run(*command):
    done = subprocess.run([str(word) for word in command], stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          text=True, errors="replace", check=False, timeout=600)
    require(done.returncode == 0, f"{command[0]} ended with {done.returncode}\n{done.stdout}")
    return done.stdout


def size_of(program):
    """Its code and its constant and initialised data."""
    text, data = run("size", program).splitlines()[1].split()[:2]
    return int(text) + int(data)


def copies_of(function, program):
    return sum(function in line and "cold" not in line for line in run("nm", "--demangle", program).splitlines())


def check_unread_explanation(work):
    (work / "empty.cpp").write_text("int main() {}\n")
    run(*COMPILE, work / "empty.cpp", "-o", work / "empty")
    run(*COMPILE, HERE / "sum.cpp", "-o", work / "sum")
    for text, answer in [("1 + 20 + 300", "321"), ("1 + + 2", "error at 4"), ("1 + 99999999999", "error at 4")]:
        require(run(work / "sum", text) == answer + "\n", f"{text} does not give {answer}")
    added = size_of(work / "sum") - size_of(work / "empty")
    print(f"a sum that reads only the offset of its error adds {added} bytes to an empty program")
    require(added < MOST_BYTES, f"that is not under {MOST_BYTES}")


def check_caller_with_its_own_target(work):
    for level in ["-O2", "-Os"]:
        run(*COMPILE, level, "-c", HERE / "own_target.cpp", "-o", work / "own_target.o")


def check_read_explanation(work):
    library = work / "libparsers.so"
    run(*COMPILE, "-shared", "-fPIC", "-fvisibility=hidden", HERE / "parsers.cpp", "-o", library)
    run(*COMPILE, "-O0", "-pthread", HERE / "reader.cpp", library, "-o", work / "reader")
    run(work / "reader")
    for function in EXPLAINER:
        require(copies_of(function, library) == 1, f"several grammars do not share one {function}...")
        require(copies_of(function, work / "reader") == 0, f"a program that only reads errors has {function}...")


with tempfile.TemporaryDirectory() as directory:
    check_unread_explanation(Path(directory))
    check_caller_with_its_own_target(Path(directory))
    check_read_explanation(Path(directory))
