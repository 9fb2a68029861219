#!/usr/bin/env python3
"""service.py BIN [MODULES...]: the cost of `build --no-coq` on a generated project, beside ninja on the same graph."""
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from measure import Cost, medians, report, run

PER_FOLDER = 100
LAYERS = 20
ROUNDS = 31


def name_of(number: int) -> str:
    return f"G{number // PER_FOLDER}.M{number}"


def path_of(number: int, extension: str) -> str:
    return name_of(number).replace(".", "/") + extension


def source_of(number: int, imports: list[int], constant: int) -> str:
    calls = "".join(f" + f{other} x" for other in imports)
    return "\n".join([f"module {name_of(number)} where", *(f"import {name_of(other)}" for other in imports),
                      f"data T{number} = A{number} | B{number} Int deriving Eq",
                      f"f{number} :: Int -> Int", f"f{number} x = {constant}{calls}", ""])


def generate(root: Path, count: int) -> list[list[int]]:
    """Each module imports three from the layer below its own."""
    choose, width = random.Random(1), count // LAYERS
    graph = [choose.sample(range((number // width - 1) * width, number // width * width), 3) if number >= width else []
             for number in range(count)]
    rules = ["rule copy\n  command = cp $in $out"]
    for number, imports in enumerate(graph):
        path = root / path_of(number, ".hs")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(source_of(number, imports, 0))
        needs = " ".join(f".ninja/{path_of(other, '.v')}" for other in imports)
        rules.append(f"build .ninja/{path_of(number, '.v')}: copy {path_of(number, '.hs')} | {needs}")
    (root / "build.ninja").write_text("\n".join(rules) + "\n")
    (root / ".gitignore").write_text(".ninja*\n")
    subprocess.run(["git", "init", "-q"], cwd=root, check=True)
    return graph


def time_saves(root: Path, graph: list[list[int]], hs2coq: Path) -> list[float]:
    times = []
    for turn, number in enumerate(random.Random(2).sample(range(len(graph)), ROUNDS)):
        output = root / "_hs2coq/coq" / path_of(number, ".v")
        before, start = output.stat().st_ino, time.perf_counter()
        (root / path_of(number, ".hs")).write_text(source_of(number, graph[number], turn + 1))
        while output.stat().st_ino == before:
            time.sleep(0.0002)
        times.append(1000 * (time.perf_counter() - start))
        run([hs2coq, "status", "--wait"], root)
    return times


def first_after_change(root: Path, number: int, build: list[str]) -> Cost:
    source = root / path_of(number, ".hs")
    source.write_text(re.sub(r"x = (\d+)", lambda old: f"x = {int(old[1]) + 1}", source.read_text()))
    run(["ninja"], root)
    run(build, root)
    return run(build, root)


@dataclass
class Figures:
    cold: Cost
    idle: Cost
    daemon_megabytes: float


def bench(programs: Path, root: Path, count: int) -> Figures:
    print(f"\n{count} modules")
    graph = generate(root, count)
    hs2coq = programs / "hs2coq"
    build = [str(hs2coq), "build", "--no-coq"]
    cold = run(build, root)
    report("cold build", cold.milliseconds, "ms")
    report("cold build, peak memory", cold.megabytes, "MB")
    run(["ninja"], root)
    ninja, idle = medians([lambda: run(["ninja"], root), lambda: run(build, root)], ROUNDS)
    report("nothing to do: ninja", ninja.milliseconds, "ms")
    report("nothing to do: hs2coq alone", idle.milliseconds, "ms")
    report("  as a multiple of ninja's", idle.milliseconds / ninja.milliseconds, "x", at_most=2)
    last = count - 1  # Nothing imports it, so ninja has only one file to copy.
    ninja, first = medians([lambda: run(["ninja"], root), lambda: first_after_change(root, last, build)], ROUNDS // 3)
    report("nothing to do, first after a change", first.milliseconds, "ms")
    report("  as a multiple of ninja's", first.milliseconds / ninja.milliseconds, "x", at_most=2)
    started = subprocess.check_output([programs / "hs2coqd", "watch", "--no-coq", "--detach", root], text=True)
    try:
        run([hs2coq, "status", "--wait"], root)
        ninja, served = medians([lambda: run(["ninja"], root), lambda: run(build, root)], ROUNDS)
        report("nothing to do: through the daemon", served.milliseconds, "ms")
        report("  as a multiple of ninja's", served.milliseconds / ninja.milliseconds, "x", at_most=0.5)
        report("from a save to its .v", statistics.median(time_saves(root, graph, hs2coq)), "ms",
               at_most=20 if count <= 2000 else None)
        (root / "edits").write_text("# Every module is translated again.\n")
        run([hs2coq, "status", "--wait"], root)
        status = Path("/proc", re.findall(r"process (\d+)", started)[0], "status").read_text()
        megabytes = int(re.findall(r"VmHWM:\s*(\d+)", status)[0]) / 1024
        report("the daemon's peak memory, after translating everything", megabytes, "MB", at_most=300)
    finally:
        run([hs2coq, "stop"], root)
    return Figures(cold, idle, megabytes)


def main(programs: Path, counts: list[int]) -> None:
    figures = []
    for count in counts:
        with tempfile.TemporaryDirectory() as scratch:
            os.environ["HS2COQ_CACHE"] = f"{scratch}/cache"
            figures.append(bench(programs, Path(scratch, "project"), count))
    if len(counts) == 2:
        (small, large), limit = figures, 1.2 * counts[1] / counts[0]
        print(f"\n{counts[1]} modules against {counts[0]}")
        report("cold build", large.cold.milliseconds / small.cold.milliseconds, "x", at_most=limit)
        report("nothing to do", large.idle.milliseconds / small.idle.milliseconds, "x", at_most=limit)
        report("cold build, peak memory", large.cold.megabytes / small.cold.megabytes, "x", at_most=limit)
        report("the daemon's peak memory", large.daemon_megabytes / small.daemon_megabytes, "x", at_most=limit)


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve(), [int(count) for count in sys.argv[2:]] or [2000, 20000])
