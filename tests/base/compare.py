#!/usr/bin/env python3
"""compare.py HS2COQ [MODULE...] [--seed N] [--compat NAME] [--keep DIR]: compare the base library with GHC's.

Each module of checks/ has a list of named texts. GHC and Coq, under both vm_compute and lazy, compute
a checksum of each. Every function that GHC exports from MODULES must be in a check or in LEFT_OUT.
"""
import argparse
import random
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

CHECKS = Path(__file__).parent / "checks"

MODULES = """Prelude Data.List Data.List.NonEmpty Data.Char Data.Maybe Data.Either Data.Foldable
  Data.Traversable Data.Monoid Data.Semigroup Data.Bits Data.Ratio Numeric.Natural Control.Applicative
  Control.Monad""".split()

LEFT_OUT = set("""
  appendFile getChar getContents getLine interact ioError print putChar putStr putStrLn readFile readIO
  readLn userError writeFile
  ** acos acosh asin asinh atan atan2 atanh cos cosh decodeFloat encodeFloat exp exponent floatDigits
  floatRadix floatRange isDenormalized isIEEE isInfinite isNaN isNegativeZero log logBase pi scaleFloat
  significand sin sinh sqrt tan tanh
  lex lexLitChar read readList readLitChar readParen reads readsPrec
  cycle cycle1 forever iterate iterate' repeat
  getOption option""".split())

HELPERS = {"Check", "Probes"}

# A strict machine would unroll all their fuel.
LAZY_ONLY = {"Repetition"}

Checksums = list[tuple[str, int]]


def inputs(seed: int) -> str:
    """The module of inputs: edge cases first, then random ones."""
    draw = random.Random(seed)
    lists = [[], [3], [2, 2]] + [[draw.randint(-4, 5) for _ in range(size)] for size in (3, 4, 7)]
    definitions = {
        "ints :: [Int]": [0, 1, -1, -7, 12] + [draw.randint(-300, 300) for _ in range(2)],
        "counts :: [Int]": [-1, 0, 1, draw.randint(2, 4), 9],
        "wide :: [Integer]": [0, -1, 127, 128, 2**31, 2**63, -(2**63)]
        + [draw.randint(-(2**bits), 2**bits) for bits in (9, 66)],
        "lists :: [[Int]]": lists,
        "codePoints :: [Int]": [0, 9, 14, 32, 34, 39, 55, 70, 92, 102, 122, 127, 133, 160, 223, 453, 768, 8232]
        + [draw.randrange(limit) for limit in (128, 256, 600, 1500, 9000, 70000, 0x110000) for _ in range(3)],
    }
    text = "".join(f"{signature}\n{signature.split()[0]} = {value}\n" for signature, value in definitions.items())
    return f"module Inputs where\n{text}"


def ghc(project: Path, *arguments: str) -> str:
    return subprocess.check_output(["ghc", "-w", "-ignore-dot-ghci", *arguments], cwd=project, text=True)


def unchecked(project: Path) -> list[str]:
    listing = ghc(project, *(flag for module in MODULES for flag in ("-e", f":browse! {module}")))
    qualifier = r"(?:base-[\d.]+:)?(?:[A-Z]\w*\.)*"
    exported = set(re.findall(rf"^\(?{qualifier}([a-z][\w']*|[^\w\s()]+)\)?\s+::", listing, re.M))
    source = "".join(path.read_text() for path in CHECKS.glob("*.hs"))
    code = re.sub(r'^import .*|-- .*|check "[^"]*"', "", source, flags=re.M)
    used = set(re.findall(rf"{qualifier}([a-z][\w']*|[-!$%&*+./<=>\\^|:]+)", code))
    assert len(exported) > 300, "GHC's listing was not understood"
    return sorted(exported - used - LEFT_OUT)


def ghc_checksums(project: Path, modules: list[str]) -> list[Checksums]:
    printer = 'mapM_ (\\(n, t) -> putStrLn (unwords ["{0}", show (Check.checksum t), n])) {0}.checks'
    flags = [flag for module in modules for flag in ("-e", printer.format(module))]
    rows = [line.split(" ", 2) for line in ghc(project, "-e", ":module Prelude", *flags, *modules).splitlines()]
    return [[(name, int(value)) for owner, value, name in rows if owner == module] for module in modules]


def coq_differences(project: Path, flags: list[str], module: str, expected: Checksums) -> list[str]:
    lines = [f"Require Import BinInt List. Require Check {module}."]
    lines.append(f"Definition sum n := Check.checksum (snd (nth n {module}.checks (nil, nil))).")
    lines.append("Goal True.")
    for index, (_, value) in enumerate(expected):
        for machine in ["lazy"] if module in LAZY_ONLY else ["vm_compute", "lazy"]:
            same = f"let v := eval {machine} in (Z.eqb (sum {index}) {value}) in constr_eq v true"
            lines.append(f'first [timeout 60 ({same}) | idtac "{index} {machine}"].')
    script = project / "_hs2coq" / f"Compare{module}.v"
    script.write_text("\n".join([*lines, "Abort.\n"]))
    output = subprocess.check_output(["coqc", *flags, script], cwd=script.parent, text=True)
    failures = [line.split() for line in output.splitlines()]
    return [f"{module}: `{expected[int(index)][0]}` differs under {machine}" for index, machine in failures]


def compare(hs2coq: Path, project: Path, seed: int, compat: str, chosen: list[str]) -> list[str]:
    shutil.copytree(CHECKS, project, dirs_exist_ok=True)
    (project / "Inputs.hs").write_text(inputs(seed))
    (project / "hs2coq.ini").write_text(f"[project]\nrecursion = reject\ncompat = {compat}\n")
    modules = chosen or sorted(path.stem for path in CHECKS.glob("*.hs") if path.stem not in HELPERS)
    subprocess.run([hs2coq, "build", *modules], cwd=project, stdout=subprocess.DEVNULL, check=True)
    flags = shlex.split(subprocess.check_output([hs2coq, "coqflags"], cwd=project, text=True))
    expected = ghc_checksums(project, modules)
    assert all(expected), "GHC printed no checksums for a module"
    with ThreadPoolExecutor(2) as pool:
        found = pool.map(lambda module, sums: coq_differences(project, flags, module, sums), modules, expected)
    print(f"{sum(map(len, expected))} checks")
    return [line for lines in found for line in lines] + [f"`{name}` is in no check" for name in unchecked(project)]


def main() -> int:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("hs2coq", type=Path)
    parser.add_argument("modules", nargs="*")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--compat", default="none")
    parser.add_argument("--keep", type=Path, help="build here, and leave the files")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        project = (arguments.keep or Path(scratch)).resolve()
        faults = compare(arguments.hs2coq.resolve(), project, arguments.seed, arguments.compat, arguments.modules)
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
