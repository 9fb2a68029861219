#!/usr/bin/env python3
"""Generate well-typed Haskell programs and check that Coq computes the same values as GHC.

A program depends on its seed alone: `--first SEED --count 1 --keep DIR` reproduces one that differs.
"""
import argparse
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from programs import module

# Starting ghc or coqc costs more than a program does, so programs share modules, and modules share runs.
PROGRAMS_PER_MODULE = 20
PROGRAMS_PER_PROJECT = 200

# A definition on which Coq loops must fail, and not stall the run.
SETTINGS = '[project]\nrecursion = reject\n[coq]\nflags = -set "Default Timeout=120"\n'
CHECK = """Goal True.
  tryif assert ({name} = [{values}]%Z) by (timeout 20 lazy; reflexivity)
  then idtac "agrees {seed}"
  else (try timeout 20 (let value := eval lazy in {name} in idtac "computes {seed}" value)).
Abort.
"""


def chunks(seeds: range, size: int) -> list[range]:
    return [seeds[start:start + size] for start in range(0, len(seeds), size)]


def ghc_values(project: Path, modules: dict[str, range]) -> dict[int, list[str]]:
    names = ", ".join(f"{name}.result{seed}" for name, seeds in modules.items() for seed in seeds)
    printer = f"mapM_ (putStrLn . unwords . map show) [{names}]"
    command = ["ghc", "-w", "-ignore-dot-ghci", "-e", printer, *(f"{name}.hs" for name in modules)]
    lines = subprocess.check_output(command, cwd=project, text=True).splitlines()
    return dict(zip((seed for seeds in modules.values() for seed in seeds), map(str.split, lines), strict=True))


def coq_output(project: Path, flags: list[str], modules: dict[str, range], expected: dict[int, list[str]]) -> str:
    text = f"From Coq Require Import ZArith List. Import ListNotations.\nRequire {' '.join(modules)}.\n"
    for name, seeds in modules.items():
        for seed in seeds:
            values = "; ".join(f"({value})" for value in expected[seed])
            text += CHECK.format(name=f"{name}.result{seed}", seed=seed, values=values)
    check = project / ".check" / "Check.v"  # In a dot folder, it is no part of the project.
    check.parent.mkdir(exist_ok=True)
    check.write_text(text)
    return subprocess.run(["coqc", *flags, check], cwd=check.parent, stdout=subprocess.PIPE, text=True).stdout


def compare(hs2coq: Path, project: Path, seeds: range) -> int:
    """Reports each program that differs or does not build, and returns how many agree."""
    modules = {f"Generated{batch.start}": batch for batch in chunks(seeds, PROGRAMS_PER_MODULE)}
    project.mkdir(parents=True)
    (project / "hs2coq.ini").write_text(SETTINGS)
    for name, batch in modules.items():
        (project / f"{name}.hs").write_text(module(name, batch))
    with ThreadPoolExecutor(1) as pool:
        oracle = pool.submit(ghc_values, project, modules)
        build = subprocess.run([hs2coq, "build"], cwd=project, capture_output=True, text=True)
        expected = oracle.result()
    flags = shlex.split(subprocess.check_output([hs2coq, "coqflags"], cwd=project, text=True))
    built = {name: batch for name, batch in modules.items() if (project / "_hs2coq/coq" / f"{name}.vo").exists()}
    output = coq_output(project, flags, built, expected) if built else ""
    agreeing = {int(seed) for seed in re.findall(r"^agrees (\d+)$", output, re.M)}
    if build.returncode:
        print(build.stderr, file=sys.stderr)
    for seed in seeds:
        if seed not in agreeing:
            found = re.search(rf"^computes {seed}\b(.*?)(?=^agrees|^computes|\Z)", output, re.M | re.S)
            value = " ".join(found[1].split())[:400] if found else "no value"
            print(f"FAIL seed {seed}\n  GHC: {' '.join(expected[seed])}\n  Coq: {value}", flush=True)
    return len(agreeing)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("hs2coq", type=Path)
    parser.add_argument("--first", type=int, default=0, metavar="SEED")
    parser.add_argument("--count", type=int, default=2000)
    parser.add_argument("--keep", type=Path, metavar="DIR", help="a new folder in which to leave the projects")
    arguments = parser.parse_args()
    if arguments.first < 0 or arguments.count < 1:
        parser.error("--first must be at least 0 and --count at least 1")
    if arguments.keep and arguments.keep.exists():
        parser.error(f"{arguments.keep} exists already")
    agreeing = 0
    for seeds in chunks(range(arguments.first, arguments.first + arguments.count), PROGRAMS_PER_PROJECT):
        with tempfile.TemporaryDirectory() as scratch:
            project = (arguments.keep or Path(scratch)).absolute() / str(seeds.start)
            agreeing += compare(arguments.hs2coq.absolute(), project, seeds)
    print(f"{agreeing} agree, {arguments.count - agreeing} differ")
    return 0 if agreeing == arguments.count else 1


if __name__ == "__main__":
    sys.exit(main())
