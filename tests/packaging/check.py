"""The packaging tests: check.py CHECK COMPILER [FLAG]... CMakeLists.txt beside this file gives the environment."""
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
INCLUDE = ROOT / "include"
CMAKE = Path(os.environ["AUGUR_CMAKE"])
VERSION = os.environ["AUGUR_VERSION"]
WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow", "-Werror"]
SOURCES = ["consumer/main.cpp", "consumer/evaluate.cpp"]


def require(condition, complaint):
    if not condition:
        sys.exit(f"FAILED: {complaint}")


def run(*command, succeed=True, **environment):
    command = [str(word) for word in command]
    print("+", shlex.join(command), flush=True)
    result = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False,
                            env={**os.environ, **environment})
    require((result.returncode == 0) == succeed, f"exit status {result.returncode}\n{result.stdout}")
    return result.stdout


def run_consumer(program):
    output = run(program)
    require(output == f"{VERSION} 13 5\n", f"the consumer printed {output!r}")


def configure_library(compiler):
    run(CMAKE, "-S", ROOT, "-B", "library", f"-DCMAKE_CXX_COMPILER={compiler}", "-DAUGUR_BUILD_SAMPLES=OFF",
        "-DAUGUR_BUILD_TESTS=OFF")


def install(compiler):
    """Installs, then moves the result, which must not remember where it was."""
    configure_library(compiler)
    run(CMAKE, "--install", "library", "--prefix", "first")
    shutil.rmtree("library")
    return Path("first").rename("moved").resolve()


def copy_work_tree():
    shutil.copytree(ROOT, "augur", ignore=lambda directory, names: [
        name for name in names
        if name in (".git", ".cache") or (Path(directory) == ROOT and name.startswith("build"))
        or Path(directory, name, "CMakeCache.txt").exists()])
    return Path("augur").resolve()


def build_consumer(compiler, *options):
    output = run(CMAKE, "-S", "consumer", "-B", "build", f"-DCMAKE_CXX_COMPILER={compiler}",
                 "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", *options, CXXFLAGS="", CMAKE_BUILD_TYPE="")
    output += run(CMAKE, "--build", "build", "--parallel", "1")
    require("warning" not in output.lower(), f"the consumer saw a warning\n{output}")
    run_consumer("build/consumer")

    commands = json.loads(Path("build/compile_commands.json").read_text(encoding="utf-8"))
    require(len(commands) == len(SOURCES), "the consumer builds more than its own files")
    for command in commands:
        flags = [word for word in shlex.split(command["command"]) if word.startswith(("-W", "-f", "-O", "-D"))]
        require(flags == WARNINGS, f"the consumer inherited flags: {flags}")
    require("Catch2" not in Path("build/CMakeCache.txt").read_text(encoding="utf-8"), "the consumer looks for Catch2")
    require("Total Tests: 0" in run(CMAKE.with_name("ctest"), "--test-dir", "build", "-N"), "the consumer has tests")
    run(CMAKE, "--install", "build", "--prefix", "consumer_prefix")
    require(not Path("consumer_prefix").exists(), "the consumer installs Augur's files")


def find_package(compiler):
    prefix = f"-DCMAKE_PREFIX_PATH={install(compiler)}"
    build_consumer(compiler, prefix, f"-DAUGUR_WANTED={VERSION}")
    refusal = run(CMAKE, "-S", "consumer", "-B", "build", prefix, "-DAUGUR_WANTED=999", succeed=False)
    require(f"version: {VERSION}" in refusal, f"a request for another version gave\n{refusal}")

    Path("asking").mkdir()
    Path("asking/CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.25)\nproject(asking NONE)\nfind_package(augur REQUIRED ${KIND} nonsense)\n",
        encoding="utf-8")
    run(CMAKE, "-S", "asking", "-B", "asked", prefix, "-DKIND=OPTIONAL_COMPONENTS")
    refusal = run(CMAKE, "-S", "asking", "-B", "asked", prefix, "-DKIND=COMPONENTS", succeed=False)
    require("no component 'nonsense'" in refusal, f"a request for an unknown component gave\n{refusal}")


def single_header(compiler, *flags):
    configure_library(compiler)
    run(CMAKE, "--build", "library", "--target", "augur-single-header")
    text = Path("library/augur.hpp").rename("consumer/augur.hpp").read_text(encoding="utf-8")
    libstdcxx_header = "bits/stl_construct.h"  # included only where it exists
    outside = [name for name in re.findall(r'^#include [<"](.*?)[>"]', text, re.MULTILINE)
               if "." in name and not name.startswith("boost/hana/") and name != libstdcxx_header]
    require(not outside, f"the single header needs {outside}")
    for source in Path("consumer").glob("*pp"):
        if source.name != "augur.hpp":
            code = re.sub(r"#include <augur/.*?>", '#include "augur.hpp"', source.read_text(encoding="utf-8"))
            source.write_text(code, encoding="utf-8")
    run(compiler, "-std=c++20", *WARNINGS, *flags, *SOURCES, "-o", "program")
    run_consumer("./program")


def add_subdirectory(compiler):
    build_consumer(compiler, f"-DAUGUR_SOURCE={copy_work_tree()}")


def fetch_content(compiler):
    repository = copy_work_tree()
    git = ["git", "-C", repository, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    run(*git, "init", "--initial-branch=main")
    run(*git, "add", ".")
    run(*git, "commit", "--no-gpg-sign", "--no-verify", "--message=Copy")
    build_consumer(compiler, f"-DAUGUR_URL=file://{repository}")


def cpack_archive(compiler):
    configure_library(compiler)
    run(CMAKE.with_name("cpack"), "--config", "library/CPackConfig.cmake", "-B", "packed")
    run(CMAKE, "-E", "tar", "xf", f"packed/augur-{VERSION}.tar.gz")
    shutil.rmtree("library")
    shutil.rmtree("packed")
    build_consumer(compiler, f"-DCMAKE_PREFIX_PATH={Path(f'augur-{VERSION}').resolve()}")


def pkg_config(compiler, *flags):
    path = str(install(compiler) / "share/pkgconfig")
    found = shlex.split(run("pkg-config", "--cflags", "--libs", f"augur = {VERSION}", PKG_CONFIG_PATH=path))
    require(all(flag.startswith("-I") for flag in found), f"pkg-config gives more than include paths: {found}")
    run(compiler, "-std=c++20", *WARNINGS, *found, *flags, *SOURCES, "-o", "program")
    run_consumer("./program")


def compile_directly(compiler, *flags):
    run(compiler, *WARNINGS, f"-I{INCLUDE}", *SOURCES, *flags, "-o", "program")
    run_consumer("./program")


def cortex_m(compiler):
    # Of the host's headers, only Boost's may be visible.
    Path("host").mkdir()
    Path("host/boost").symlink_to(Path(os.environ["Boost_ROOT"], "boost"))
    for processor in ("cortex-m0", "cortex-m4"):
        # No system calls are supplied, so a use of the heap would also fail to link.
        run(compiler, "-std=c++20", f"-mcpu={processor}", "-mthumb", "-Os", "-fno-exceptions", "-fno-rtti", *WARNINGS,
            f"-I{INCLUDE}", "-isystem", "host", "-nostartfiles", "-Wl,--entry=recognise", "consumer/firmware.cpp",
            "-o", "firmware")
        symbols = run(compiler.replace("g++", "nm"), "--demangle", "firmware")
        require(" T recognise\n" in symbols, "the firmware has no recogniser")
        unwanted = re.findall(r" \w (_*(?:[mc]alloc|realloc|free|sbrk|operator new|operator delete|cxa_|Unwind_"
                              r"|gxx_personality|std::__throw).*)", symbols)
        require(not unwanted, f"the firmware uses the heap or exceptions: {unwanted}")
        print(run(compiler.replace("g++", "size"), "firmware"))


def headers():
    found = sorted(path.relative_to(INCLUDE) for path in INCLUDE.rglob("*.hpp"))
    require(found, "there are no headers")
    return found


def compile_alone(chosen, compiler, *flags):
    units = []
    for header in chosen:
        units.append(Path("-".join(header.with_suffix(".cpp").parts)))
        units[-1].write_text(f"#include <{header}>\n" * 2, encoding="utf-8")
    run(compiler, "-std=c++20", "-fsyntax-only", *WARNINGS, f"-I{INCLUDE}", *flags, *units)


def public_headers_alone(compiler, *flags):
    compile_alone([header for header in headers() if "detail" not in header.parts], compiler, *flags)


def detail_headers_alone(compiler, *flags):
    """The standard headers are precompiled, as reading them hundreds of times would take minutes."""
    texts = [(INCLUDE / header).read_text(encoding="utf-8") for header in headers()]
    standard = sorted(set(re.findall(r"^#include <[a-z_]+>\n", "".join(texts), re.MULTILINE)))
    # What another header includes first is compiled alone with it.
    firsts = [re.search(r"^#include <(.*)>", text, re.MULTILINE) for text in texts]
    covered = {Path(first[1]) for first in firsts if first}
    chosen = [header for header in headers() if "detail" in header.parts and header not in covered]
    Path("standard.hpp").write_text("".join(standard), encoding="utf-8")
    run(compiler, "-std=c++20", "-x", "c++-header", "standard.hpp", "-o", "standard.hpp.gch")
    compile_alone(chosen, compiler, "-include", "standard.hpp", *flags)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(prefix="augur-") as work:
        os.chdir(work)
        shutil.copytree(ROOT / "tests/packaging/consumer", "consumer")
        globals()[sys.argv[1]](*sys.argv[2:])
