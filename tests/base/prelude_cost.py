#!/usr/bin/env python3
"""prelude_cost.py HS2COQ: what the Coq Prelude costs, in runs of coqc on `Require Import ZArith.`

Times are processor time, so that other work on the machine matters little.
"""
import os
import resource
import shlex
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

RUNS = 21


def cost(command: list[str], folder: Path) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main(hs2coq: str) -> None:
    with tempfile.TemporaryDirectory() as name, tempfile.TemporaryDirectory() as cache:
        folder = Path(name)
        os.environ["HS2COQ_CACHE"] = cache
        (folder / "Use.v").write_text("Require Import Prelude.\n")
        cold = cost([hs2coq, "build", "-j", "1"], folder)
        files = len(list(folder.glob("_hs2coq/base/**/*.vo")))
        coqc = ["coqc", *shlex.split(subprocess.check_output([hs2coq, "coqflags"], cwd=folder, text=True))]
        (folder / "Unit.v").write_text("Require Import ZArith.\n")
        (folder / "Load.v").write_text("Require Import Prelude.\n")
        runs = [(cost([*coqc, "Unit.v"], folder), cost([*coqc, "Load.v"], folder)) for _ in range(RUNS)]
    unit, load = (statistics.median(times) for times in zip(*runs))
    # The two runs of a pair meet the same conditions, so their ratio varies less than either.
    ratio = statistics.median(prelude / zarith for zarith, prelude in runs)
    print(f"unit: {unit:.2f} s")
    print(f"cold build of {files} files: {(cold - load) / unit:.1f} units")
    print(f"Require Import Prelude: {ratio:.2f} units")


if __name__ == "__main__":
    main(os.path.abspath(sys.argv[1]))
