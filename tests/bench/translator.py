#!/usr/bin/env python3
"""translator.py BIN [CORPUS]: a cold translation of containers beside `ghc -fno-code`, and how cost grows with size.

CORPUS is a folder that tests/tools/corpus has filled; without it, the corpus is fetched into BIN/../corpus.
"""
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Callable

from measure import Cost, medians, report, run


def cold_build(hs2coq: Path, root: Path, *flags: str) -> Cost:
    """From an empty cache. The base modules come translated, unless `--no-cache` is among the flags."""
    with tempfile.TemporaryDirectory() as cache:
        os.environ["HS2COQ_CACHE"] = cache
        shutil.rmtree(root / "_hs2coq", ignore_errors=True)
        return run([hs2coq, "build", "--no-coq", *flags], root)


def bench_containers(hs2coq: Path, corpus: Path, root: Path) -> None:
    shutil.copytree(corpus / "containers", root, ignore=shutil.ignore_patterns("_hs2coq"))
    sources = sorted(str(path.relative_to(root)) for path in root.rglob("*.hs"))
    lines = sum((root / path).read_bytes().count(b"\n") for path in sources)
    print(f"\ncontainers: {len(sources)} modules, {lines} lines")
    check = ["ghc", "-fno-code", "-I.", "-XHaskell2010", "-w", *sources]
    ours, uncached, ghc = medians([lambda: cold_build(hs2coq, root), lambda: cold_build(hs2coq, root, "--no-cache"),
                                   lambda: run(check, root)], 9)
    report("ghc -fno-code", ghc.milliseconds, "ms")
    report("cold build --no-coq", ours.milliseconds, "ms")
    report("  times quicker", ghc.milliseconds / ours.milliseconds, "x", at_least=20)
    report("  times less processor time", ghc.processor_milliseconds / ours.processor_milliseconds, "x")
    report("  peak memory", ours.megabytes, "MB", at_most=200)
    report("the same, translating base too", uncached.milliseconds, "ms")
    report("  times quicker", ghc.milliseconds / uncached.milliseconds, "x")


def types_and_recursion(n: int) -> str:
    return (f"data T{n} a = L{n} | N{n} (T{n} a) a deriving (Eq, Ord)\n"
            f"size{n} :: T{n} Int -> Int\nsize{n} L{n} = {f'size{n - 1} L{n - 1}' if n else '0'}\n"
            f"size{n} (N{n} rest x)\n  | x > 0 = x + size{n} rest\n  | otherwise = sum [y * y | y <- [1 .. x]]\n")


def plain_functions(n: int) -> str:
    return f"step{n} :: Int -> Int\nstep{n} x = if x > {n} then {f'step{n - 1} (x - 1)' if n else '0'} else x * 2\n"


def write_module(root: Path, part: Callable[[int], str], count: int) -> Path:
    root.mkdir(parents=True)
    (root / "Large.hs").write_text("module Large where\n" + "".join(map(part, range(count))))
    return root


def bench_growth(hs2coq: Path, scratch: Path, part: Callable[[int], str], count: int,
                 megabytes: float | None = None) -> None:
    empty, small, large = (write_module(scratch / part.__name__ / str(n), part, n) for n in (0, count, 10 * count))
    costs = medians([lambda: cold_build(hs2coq, empty), lambda: cold_build(hs2coq, small),
                     lambda: cold_build(hs2coq, large)], 5)
    base, one, ten = (cost.milliseconds for cost in costs)
    lines = count * part(0).count("\n")
    print(f"\none module of {part.__name__.replace('_', ' ')}, less the time of an empty one")
    report(f"{lines:,} lines", one - base, "ms")
    report(f"{10 * lines:,} lines", ten - base, "ms")
    report("  ratio", (ten - base) / (one - base), "x", at_most=12)
    report("  ratio of whole builds", ten / one, "x", at_most=12)
    report("  peak memory", costs[2].megabytes, "MB", at_most=megabytes)


def list_of(kind: str, item: Callable[[int], str]) -> Callable[[int], str]:
    return lambda count: f"table :: [{kind}]\ntable = [{', '.join(map(item, range(count)))}]\n"


def equations(count: int) -> str:
    return "table :: Int -> Int\n" + "".join(f"table {n} = {7 * n}\n" for n in range(count)) + "table _ = 0\n"


TABLES = {"numbers": list_of("Int", lambda n: str(n * (-1) ** n)),
          "strings": list_of("String", lambda n: f'"item{n}"'),
          "tuples": list_of("(Char, Maybe Int, [Integer])", lambda n: f"('{chr(97 + n % 26)}', Just {n}, [1, {n}])"),
          "equations": equations}


def bench_tables(hs2coq: Path, scratch: Path) -> None:
    os.environ["HS2COQ_CACHE"] = str(scratch / "cache")
    print("\na table checked by Coq, less the time of one with two entries")
    for name, table in TABLES.items():
        costs = []
        for count in 1, 2, 2000, 10000:  # The first builds the base library.
            root = write_module(scratch / name / str(count), lambda _: table(count), 1)
            costs.append(run([hs2coq, "build"], root).processor_milliseconds)
        small, large = costs[2] - costs[1], costs[3] - costs[1]
        report(f"10,000 {name}", large, "ms")
        report("  ratio to 2,000", large / small, "x", at_most=7.5)


def main(programs: Path, corpus: Path) -> None:
    if not corpus.exists():
        subprocess.run([Path(__file__).parent.parent / "tools/corpus", corpus], check=True)
    with tempfile.TemporaryDirectory() as scratch:
        bench_containers(programs / "hs2coq", corpus, Path(scratch, "containers"))
        bench_growth(programs / "hs2coq", Path(scratch), types_and_recursion, 500, megabytes=400)
        bench_growth(programs / "hs2coq", Path(scratch), plain_functions, 5000)
        bench_tables(programs / "hs2coq", Path(scratch, "tables"))


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    folder = Path(sys.argv[1]).resolve()
    main(folder, Path(sys.argv[2]) if len(sys.argv) > 2 else folder.parent / "corpus")
