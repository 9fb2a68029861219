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
                                   lambda: run(check, root)], 5)
    report("ghc -fno-code", ghc.milliseconds, "ms")
    report("cold build --no-coq", ours.milliseconds, "ms")
    report("  times quicker", ghc.milliseconds / ours.milliseconds, "x", at_least=20)
    report("  times less processor time", ghc.processor_milliseconds / ours.processor_milliseconds, "x")
    report("  peak memory", ours.megabytes, "MB", at_most=200)
    report("the same, translating base too", uncached.milliseconds, "ms")
    report("  times quicker", ghc.milliseconds / uncached.milliseconds, "x")


def write_module(root: Path, count: int) -> Path:
    root.mkdir()
    parts = [f"data T{n} a = L{n} | N{n} (T{n} a) a deriving (Eq, Ord)\n"
             f"size{n} :: T{n} Int -> Int\nsize{n} L{n} = {f'size{n - 1} L{n - 1}' if n else '0'}\n"
             f"size{n} (N{n} rest x)\n  | x > 0 = x + size{n} rest\n  | otherwise = sum [y * y | y <- [1 .. x]]\n"
             for n in range(count)]
    (root / "Large.hs").write_text("module Large where\n" + "".join(parts))
    return root


def bench_growth(hs2coq: Path, scratch: Path) -> None:
    empty, small, large = (write_module(scratch / str(count), count) for count in (0, 500, 5000))
    costs = medians([lambda: cold_build(hs2coq, empty), lambda: cold_build(hs2coq, small),
                     lambda: cold_build(hs2coq, large)], 3)
    base, one, ten = (cost.milliseconds for cost in costs)
    print("\none module, less the time of the base modules")
    report("3,000 lines", one - base, "ms")
    report("30,000 lines", ten - base, "ms")
    report("  ratio", (ten - base) / (one - base), "x", at_most=12)


def main(programs: Path, corpus: Path) -> None:
    if not corpus.exists():
        subprocess.run([Path(__file__).parent.parent / "tools/corpus", corpus], check=True)
    with tempfile.TemporaryDirectory() as scratch:
        bench_containers(programs / "hs2coq", corpus, Path(scratch, "containers"))
        bench_growth(programs / "hs2coq", Path(scratch))


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    folder = Path(sys.argv[1]).resolve()
    main(folder, Path(sys.argv[2]) if len(sys.argv) > 2 else folder.parent / "corpus")
