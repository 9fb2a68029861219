#!/usr/bin/env python3
"""Generate well-typed Haskell programs, and check Coq's values and the audit's standings against GHC.

Where GHC gives a value, Coq must compute it. The one exception is a result that is not total because an instance's own
method is lost, if hs2coq has warned of that. Where GHC throws or loops, the result must not be total.

A program depends on its kind and seed alone: `--kinds KIND --first SEED --count 1 --keep DIR` reproduces one.
"""
import argparse
import os
import re
import shutil
import sys
import tempfile
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import oracles
from classes import Classes
from failures import Careless, Failures
from overrides import Overrides
from plain import Plain
from programs import Batch, Item, Program

KINDS = {kind.__name__.lower(): kind for kind in (Plain, Classes, Overrides, Failures, Careless)}
DEFAULT_KINDS = "classes,overrides,failures,plain,classes,overrides,failures,classes,careless,classes"

# Starting ghc or coqc costs more than a program does, so programs share modules, and modules share runs.
PROGRAMS_PER_MODULE = 25
PROGRAMS_PER_PROJECT = 250

# A definition on which Coq loops must fail, and not stall the run.
SETTINGS = '[project]\nrecursion = reject\n[coq]\nflags = -set "Default Timeout=120"\n'
LOST_OVERRIDE = re.compile(r"\bown `[^`]+`")
COLUMNS = ["programs", "failed", "all total", "results", "total", "computed", "throw", "lost"]


@dataclass(frozen=True)
class Options:
    hs2coq: Path
    build: list[str]
    keep: Path | None


@dataclass
class Verdicts:
    counts: Counter[tuple[str, str]] = field(default_factory=Counter)  # By kind and column.
    faults: list[str] = field(default_factory=list)

    def count(self, program: Program, column: str, amount: int = 1) -> None:
        self.counts[program.kind.__name__.lower(), column] += amount

    def close(self, program: Program, faults: list[str]) -> None:
        self.count(program, "programs")
        if faults:
            self.count(program, "failed")
            heading = f"FAIL --kinds {program.kind.__name__.lower()} --first {program.seed}"
            self.faults.append("\n  ".join([heading, *faults]))


def chunks(items: Sequence[Item], size: int) -> list[Sequence[Item]]:
    return [items[start:start + size] for start in range(0, len(items), size)]


def write_project(project: Path, batches: list[Batch]) -> None:
    project.mkdir(parents=True)
    (project / "hs2coq.ini").write_text(SETTINGS)
    shutil.copy(Path(__file__).with_name("Flatten.hs"), project)
    for batch in batches:
        for file, lines in batch.files.items():
            (project / file).write_text("".join(f"{line}\n" for _, line in lines))


def judge(options: Options, project: Path, batches: list[Batch], warnings: list[oracles.Diagnostic],
          verdicts: Verdicts) -> None:
    """Judges the programs of batches that have been built."""
    programs = [(batch, program) for batch in batches for program in batch.programs]
    seeds = {f"{batch.name}.{result}": program.seed for batch, program in programs for result in program.results}
    values = oracles.ghc_values(project, list(seeds))
    standings = oracles.standings(options.hs2coq, project, [batch.name for batch in batches])
    warned = {b.seed_at(w.file, w.line) for w in warnings if LOST_OVERRIDE.search(w.message) for b in batches}
    lost = {name for name, seed in seeds.items()
            if seed in warned and standings[name].status != "total" and LOST_OVERRIDE.search(standings[name].reason)}
    expected = {name: value for name, value in values.items() if value is not None and name not in lost}
    differences = oracles.coq_differences(options.hs2coq, project, expected)
    for batch, program in programs:
        faults, total = [], 0
        for result, text in program.results.items():
            name = f"{batch.name}.{result}"
            standing = standings[name]
            total += standing.status == "total"
            if values[name] is None and standing.status == "total":
                faults += [f"{result} = {text[:300]}", "  GHC throws or loops, but the audit says total"]
            elif name in differences:
                faults += [f"{result} = {text[:300]}", f"  GHC: {values[name]}", f"  Coq: {differences[name]}",
                           f"  audit: {standing.status} {standing.reason}"]
            else:
                verdicts.count(program, "throw" if values[name] is None else "lost" if name in lost else "computed")
        verdicts.count(program, "results", len(program.results))
        verdicts.count(program, "total", total)
        verdicts.count(program, "all total", total == len(program.results))
        verdicts.close(program, faults)


def check(options: Options, project: Path, batches: list[Batch], verdicts: Verdicts) -> None:
    """A batch that does not build is halved until the programs at fault stand alone."""
    write_project(project, batches)
    succeeded, diagnostics = oracles.build(options.hs2coq, project, options.build)
    errors = [d for d in diagnostics if d.severity == "error"]
    blamed = [batch for batch in batches if any(error.file in batch.files for error in errors)]
    if not succeeded and not blamed:
        for program in (program for batch in batches for program in batch.programs):
            verdicts.close(program, ["the project does not build", *map(str, errors[:1])])
        return
    if built := [batch for batch in batches if batch not in blamed]:
        judge(options, project, built, diagnostics, verdicts)
    halves: list[Batch] = []
    for batch in blamed:
        if len(batch.programs) > 1:
            halves += map(Batch, chunks(batch.programs, (len(batch.programs) + 1) // 2))
        else:
            verdicts.close(batch.programs[0], [str(error) for error in errors if error.file in batch.files])
    if halves:
        check(options, project.with_name(f"{project.name}-again"), halves, verdicts)


def compare(options: Options, kinds: list[str], seeds: Sequence[int]) -> Verdicts:
    by_kind: dict[str, list[Program]] = {}
    for seed in seeds:
        kind = kinds[seed % len(kinds)]
        by_kind.setdefault(kind, []).append(KINDS[kind](seed).program())
    batches = [Batch(chunk) for programs in by_kind.values() for chunk in chunks(programs, PROGRAMS_PER_MODULE)]
    verdicts = Verdicts()
    with tempfile.TemporaryDirectory() as scratch:
        check(options, (options.keep or Path(scratch)).absolute() / str(seeds[0]), batches, verdicts)
    return verdicts


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("hs2coq", type=Path)
    parser.add_argument("--kinds", type=lambda text: text.split(","), default=DEFAULT_KINDS, metavar="KIND,...",
                        help=f"seeds take these in turn; any of {', '.join(KINDS)}")
    parser.add_argument("--first", type=int, default=0, metavar="SEED")
    parser.add_argument("--count", type=int, default=2000)
    parser.add_argument("--verify", action="store_true", help="build with --verify")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="how many processors to keep busy")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="a new folder in which to leave the projects")
    arguments = parser.parse_args()
    if arguments.first < 0 or arguments.count < 1 or arguments.jobs < 1:
        parser.error("--first must be at least 0, and --count and --jobs at least 1")
    if unknown := set(arguments.kinds) - set(KINDS):
        parser.error(f"no such kind: {', '.join(sorted(unknown))}")
    if arguments.keep and arguments.keep.exists():
        parser.error(f"{arguments.keep} exists already")
    return arguments


def main() -> int:
    arguments = parse_arguments()
    projects = chunks(range(arguments.first, arguments.first + arguments.count), PROGRAMS_PER_PROJECT)
    workers = min(arguments.jobs, len(projects))
    build = ["-j", str(arguments.jobs // workers)] + ["--verify"] * arguments.verify
    options = Options(arguments.hs2coq.absolute(), build, arguments.keep)
    counts: Counter[tuple[str, str]] = Counter()
    with ProcessPoolExecutor(workers) as pool:
        for verdicts in pool.map(partial(compare, options, arguments.kinds), projects):
            counts += verdicts.counts
            for fault in verdicts.faults:
                print(fault, flush=True)
    kinds = [kind for kind in KINDS if counts[kind, "programs"]]
    for row in [["", *COLUMNS], *([kind, *(str(counts[kind, column]) for column in COLUMNS)] for kind in kinds)]:
        print("".join(f"{cell:>11}" for cell in row))
    failed = sum(counts[kind, "failed"] for kind in kinds)
    print(f"{arguments.count - failed} agree, {failed} differ")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
