#!/usr/bin/env python3
"""binders.py BASE DIR: write a project that restates every hand-written function of the base library.

The translator assumes that such a function takes the arguments that it would have given it. For each,
a module here has the same signature and `copy = original`, and Binders.v asks for the same Coq type.
"""
import re
import sys
from pathlib import Path

HANDWRITTEN = ["GHC.Num", "GHC.Char", "GHC.Err", "GHC.Enum", "GHC.Real", "Data.Bits"]

# Methods that are plain functions in Coq. Their class comes first, as for any method.
PLAIN_METHODS = {
    "enumFromThen": ("GHC.Enum", "Enum a => a -> a -> [a]"),
    "enumFromThenTo": ("GHC.Enum", "Enum a => a -> a -> a -> [a]"),
    "bitSize": ("Data.Bits", "Bits a => a -> Int"),
}

OPERATORS = {"(%)": "op_zv__", "(^)": "op_zc__", "(^^)": "op_zczc__"}


def exported_signatures(base: Path, module: str) -> dict[str, tuple[str, str]]:
    source = base.joinpath(*module.split(".")).with_suffix(".hs").read_text()
    header, body = source.split(" where\n", 1)
    exports = re.findall(r"\([^\w\s.]+\)|\w+", header)
    signatures = re.findall(r"^(?!{-#)(\S.*?) :: (.*)", body, re.M)
    return {name: (module, text) for names, text in signatures for name in names.split(", ") if name in exports}


def main(base: Path, project: Path) -> None:
    signatures = dict(PLAIN_METHODS)
    for module in HANDWRITTEN:
        signatures |= exported_signatures(base, module)
    haskell = ["module Copies where", "import Prelude (Bool, Char, Int, Maybe)"]
    haskell += [f"import {module}" for module in HANDWRITTEN]
    coq = ["Require Copies."]
    for index, (name, (module, text)) in enumerate(signatures.items()):
        haskell += [f"copy{index} :: {text}", f"copy{index} = {name}"]
        original = f"{module}.{OPERATORS.get(name, name)}"
        coq.append(f"Definition same{index} : ltac:(let t := type of @Copies.copy{index} in exact t) := @{original}.")
    project.mkdir(parents=True, exist_ok=True)
    (project / "Copies.hs").write_text("\n".join(haskell) + "\n")
    (project / "Binders.v").write_text("\n".join(coq) + "\n")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
