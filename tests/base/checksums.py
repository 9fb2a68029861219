"""Runs check modules under GHC and under Coq. Each has a list of named texts, and both compute a checksum of each."""
import random
import shlex
import subprocess
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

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


def ghc_checksums(project: Path, modules: list[str]) -> list[Checksums]:
    printer = 'mapM_ (\\(n, t) -> putStrLn (unwords ["{0}", show (Check.checksum t), n])) {0}.checks'
    flags = [flag for module in modules for flag in ("-e", printer.format(module))]
    rows = [line.split(" ", 2) for line in ghc(project, "-e", ":module Prelude", *flags, *modules).splitlines()]
    return [[(name, int(value)) for owner, value, name in rows if owner == module] for module in modules]


def coq_differences(project: Path, flags: list[str], module: str, expected: Checksums,
                    machines: list[str]) -> list[str]:
    lines = [f"Require Import BinInt List. Require Check {module}."]
    lines.append(f"Definition sum n := Check.checksum (snd (nth n {module}.checks (nil, nil))).")
    lines.append("Goal True.")
    for index, (_, value) in enumerate(expected):
        for machine in machines:
            same = f"let v := eval {machine} in (Z.eqb (sum {index}) {value}) in constr_eq v true"
            lines.append(f'first [timeout 60 ({same}) | idtac "{index} {machine}"].')
    script = project / "_hs2coq" / f"Compare{module}.v"
    script.write_text("\n".join([*lines, "Abort.\n"]))
    output = subprocess.check_output(["coqc", *flags, script], cwd=script.parent, text=True)
    failures = [line.split() for line in output.splitlines()]
    return [f"{module}: `{expected[int(index)][0]}` differs under {machine}" for index, machine in failures]


def differences(hs2coq: Path, project: Path, modules: list[str], machines: Callable[[str], list[str]]) -> list[str]:
    """`machines` gives the reduction strategies for a module."""
    subprocess.run([hs2coq, "build", *modules], cwd=project, stdout=subprocess.DEVNULL, check=True)
    flags = shlex.split(subprocess.check_output([hs2coq, "coqflags"], cwd=project, text=True))
    expected = ghc_checksums(project, modules)
    assert all(expected), "GHC printed no checksums for a module"
    with ThreadPoolExecutor(2) as pool:
        found = pool.map(lambda module, sums: coq_differences(project, flags, module, sums, machines(module)),
                         modules, expected)
    print(f"{sum(map(len, expected))} checks")
    return [line for lines in found for line in lines]
