#!/usr/bin/env python3
"""every_name.py HS2COQ BASE: writes EveryName.hs, which uses each value that the base library exports."""
import re
import subprocess
import sys
from pathlib import Path

WORD = r"[A-Za-z_][\w']*|\([^\w\s(),]+\)"


def candidates(base: Path) -> list[tuple[str, str]]:
    """Each name that has a signature, and each word of a data declaration."""
    found = []
    for path in sorted(path for path in base.rglob("*.hs") if "_hs2coq" not in path.relative_to(base).parts):
        module = ".".join(path.relative_to(base).with_suffix("").parts)
        text = path.read_text()
        lists = re.findall(rf"^ *((?:{WORD})(?:\s*,\s*(?:{WORD}))*)\s*::", text, re.M)
        lists += re.findall(r"^(?:data|newtype) [^=\n]*=(.*(?:\n .*)*)", text, re.M)
        found += sorted({(module, name) for names in lists for name in re.findall(WORD, names)})
    return found


def main(hs2coq: str, base: str) -> None:
    names = candidates(Path(base))
    header = ["{-# LANGUAGE NoMonomorphismRestriction, MagicHash, RankNTypes #-}", "module EveryName where"]
    header += sorted({f"import qualified {module}" for module, _ in names})
    uses = [f"use{i} = " + (f"({module}.{name[1:]}" if name[0] == "(" else f"{module}.{name}")
            for i, (module, name) in enumerate(names)]
    while True:
        Path("EveryName.hs").write_text("\n".join(header + uses) + "\n")
        run = subprocess.run([hs2coq, "build", "--no-coq"], capture_output=True, text=True)
        private = set(map(int, re.findall(r"EveryName.hs:(\d+):\d+: error: .*(?:in scope|export)", run.stderr)))
        if not private:
            sys.exit(run.stderr if run.returncode else 0)
        uses = [use for line, use in enumerate(uses, len(header) + 1) if line not in private]


main(*sys.argv[1:])
