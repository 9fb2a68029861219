#!/usr/bin/env python3
"""left_out.py BASE DIR: write a module into DIR for each one of the base library that has no Coq.

It states every signature of that module about GHC's function, so GHC accepts it only if ours are GHC's types.
"""
import re
import subprocess
import sys
from pathlib import Path

# Between them, these define every type and class that the signatures mention.
TYPES = """Control.Concurrent Control.Exception Control.Monad.ST Data.Data Data.Dynamic Data.IORef Data.STRef
  Data.Unique Foreign Foreign.C GHC.Conc GHC.Stack GHC.TypeLits System.Exit System.IO Text.Printf""".split()

# Newer than the GHC that the tests run.
RECENT = {"unsafeWithForeignPtr"}


def signatures(source: str) -> list[tuple[str, str]]:
    found = re.findall(r"^((?:[^\s,]+, )*[^\s,]+) :: (.*)", source, re.M)
    return [(name, type) for names, type in found for name in names.split(", ") if name not in RECENT]


def claims(module: str, stated: list[tuple[str, str]]) -> str:
    lazy = module == "Control.Monad.ST.Lazy"
    lines = ["{-# LANGUAGE DataKinds, PolyKinds, RankNTypes, TypeOperators #-}", f"module Claims.{module} () where"]
    lines += [f"import {other}" for other in TYPES if not (lazy and other == "Control.Monad.ST")]
    lines += [f"import {module}", f"import qualified {module} as Theirs", "import qualified GHC.ST as Strict"]
    for index, (name, type) in enumerate(stated):
        theirs = f"(Theirs.{name[1:]}" if name.startswith("(") else f"Theirs.{name}"
        lines += [f"claim{index} :: {type}", f"claim{index} = {theirs}"]
    return "\n".join(lines) + "\n"


def main(base: Path, folder: Path) -> None:
    listing = subprocess.check_output(["ghc-pkg", "field", "base", "exposed-modules", "--simple-output"], text=True)
    for module in re.findall(r"[\w.]+", listing):
        path = base / module.replace(".", "/")
        edits = path.with_suffix(".edits")
        if edits.exists() and f"skip module {module}\n" in edits.read_text():
            stated = signatures(path.with_suffix(".hs").read_text())
            if stated:
                (folder / f"Claims.{module}.hs").write_text(claims(module, stated))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
