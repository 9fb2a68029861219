#!/usr/bin/env python3
"""prelude_cost.py HS2COQ: what the Coq Prelude and the most used libraries cost to build.

The unit is a run of coqc on `Require Import ZArith.` Times are processor time, so that other work on the machine
matters little.
"""
import os
import resource
import shlex
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

RUNS = 21
BUILDS = 5
UNIT = "Require Import ZArith.\n"
COUNTER = """import Control.Monad.State
tick :: State Int Int
tick = do { n <- get; put (n + 1); modify (* 2); return n }
"""
TABLE = """record :: String -> State (Map.Map String Int) (Maybe Int)
record key = modify (Map.insertWith (+) key 1) >> gets (Map.lookup key)
"""
USERS = {"Control.Monad.State": COUNTER,
         "Control.Monad.State and Data.Map": f"import qualified Data.Map as Map\n{COUNTER}{TABLE}"}


def cost(command: list[str], folder: Path) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def units_after(hs2coq: str, body: str, built: Path, cache: Path) -> float:
    """The cost of adding a module to a copy of a project and its cache. The unit is measured before and after."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(shutil.copytree(built, Path(name, "project"), ignore=shutil.ignore_patterns("_hs2coq")))
        os.environ["HS2COQ_CACHE"] = str(shutil.copytree(cache, Path(name, "cache")))
        cost([hs2coq, "build"], folder)
        (folder / "User.hs").write_text(f"module User where\n{body}")
        Path(name, "Unit.v").write_text(UNIT)
        before = cost(["coqc", "Unit.v"], Path(name))
        seconds = cost([hs2coq, "build", "-j", "1"], folder)
        return seconds / statistics.mean([before, cost(["coqc", "Unit.v"], Path(name))])


def main(hs2coq: str) -> None:
    with tempfile.TemporaryDirectory() as name, tempfile.TemporaryDirectory() as cache:
        folder = Path(name)
        os.environ["HS2COQ_CACHE"] = cache
        (folder / "Use.v").write_text("Require Import Prelude.\n")
        cold = cost([hs2coq, "build", "-j", "1"], folder)
        files = len(list(folder.glob("_hs2coq/base/**/*.vo")))
        added = {imports: statistics.median(units_after(hs2coq, body, folder, Path(cache)) for _ in range(BUILDS))
                 for imports, body in USERS.items()}
        coqc = ["coqc", *shlex.split(subprocess.check_output([hs2coq, "coqflags"], cwd=folder, text=True))]
        (folder / "Unit.v").write_text(UNIT)
        (folder / "Load.v").write_text("Require Import Prelude.\n")
        runs = [(cost([*coqc, "Unit.v"], folder), cost([*coqc, "Load.v"], folder)) for _ in range(RUNS)]
    unit, load = (statistics.median(times) for times in zip(*runs))
    # The two runs of a pair meet the same conditions, so their ratio varies less than either.
    ratio = statistics.median(prelude / zarith for zarith, prelude in runs)
    print(f"unit: {unit:.2f} s")
    print(f"cold build of {files} files: {(cold - load) / unit:.1f} units")
    print(f"Require Import Prelude: {ratio:.2f} units")
    for imports, units in added.items():
        print(f"then a module with {imports}: {units:.1f} units")


if __name__ == "__main__":
    main(os.path.abspath(sys.argv[1]))
