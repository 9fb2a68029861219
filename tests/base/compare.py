#!/usr/bin/env python3
"""compare.py HS2COQ [MODULE...] [--seed N] [--compat NAME] [--keep DIR]: compare the base library with GHC's.

Each module of checks/ has a list of named texts. GHC and Coq, under both vm_compute and lazy, compute
a checksum of each. Every function that GHC exports from MODULES must be in a check or in LEFT_OUT.
"""
import argparse
import re
import shutil
import sys
import tempfile
from pathlib import Path

from checksums import differences, ghc, inputs

CHECKS = Path(__file__).parent / "checks"

MODULES = """Prelude Data.List Data.List.NonEmpty Data.Char Data.Maybe Data.Either Data.Foldable
  Data.Traversable Data.Monoid Data.Semigroup Data.Bits Data.Ratio Numeric.Natural Control.Applicative
  Control.Monad Text.Read Text.ParserCombinators.ReadP""".split()

LEFT_OUT = set("""
  appendFile getChar getContents getLine interact ioError print putChar putStr putStrLn readFile readIO
  readLn userError writeFile
  ** acos acosh asin asinh atan atan2 atanh cos cosh decodeFloat encodeFloat exp exponent floatDigits
  floatRadix floatRange isDenormalized isIEEE isInfinite isNaN isNegativeZero log logBase pi scaleFloat
  significand sin sinh sqrt tan tanh
  cycle cycle1 forever iterate iterate' repeat
  getOption option""".split())

HELPERS = {"Check", "Mutants", "Probes"}

# They need the class Read, which hs-to-coq's library lacks.
NOT_UNDER_COMPAT = {"Reading"}

# A strict machine would unroll all their fuel.
LAZY_ONLY = {"Repetition"}


def unchecked(project: Path) -> list[str]:
    listing = ghc(project, *(flag for module in MODULES for flag in ("-e", f":browse! {module}")))
    qualifier = r"(?:base-[\d.]+:)?(?:[A-Z]\w*\.)*"
    exported = set(re.findall(rf"^\(?{qualifier}([a-z][\w']*|[^\w\s()]+)\)?\s+::", listing, re.M))
    source = "".join(path.read_text() for path in CHECKS.glob("*.hs"))
    code = re.sub(r'^import .*|-- .*|check "[^"]*"', "", source, flags=re.M)
    used = set(re.findall(rf"{qualifier}([a-z][\w']*|[-!$%&*+./<=>\\^|:]+)", code))
    assert len(exported) > 300, "GHC's listing was not understood"
    return sorted(exported - used - LEFT_OUT)


def compare(hs2coq: Path, project: Path, seed: int, compat: str, chosen: list[str]) -> list[str]:
    shutil.copytree(CHECKS, project, dirs_exist_ok=True)
    (project / "Inputs.hs").write_text(inputs(seed))
    (project / "hs2coq.ini").write_text(f"[project]\nrecursion = reject\ncompat = {compat}\n")
    excluded = HELPERS | (set() if compat == "none" else NOT_UNDER_COMPAT)
    modules = chosen or sorted(path.stem for path in CHECKS.glob("*.hs") if path.stem not in excluded)
    found = differences(hs2coq, project, modules, lambda name: ["lazy"] + ["vm_compute"] * (name not in LAZY_ONLY))
    return found + [f"`{name}` is in no check" for name in unchecked(project)]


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
