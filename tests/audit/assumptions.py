#!/usr/bin/env python3
"""Check `hs2coq audit` against Coq's `Print Assumptions`, for the built project in the current folder.

What audit calls total, partial or fuelled must rest on no axiom. With --both-ways, what it calls
deferred or an axiom must rest on one.
"""
import argparse
import json
import re
import shlex
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

WITHOUT_AXIOMS = {"total", "partial", "fuelled"}
CLOSED = "Closed under the global context"


def assumptions(flags: list[str], modules: set[str], groups: list[list[str]]) -> list[str]:
    """What Coq prints for each group of names. One query for a whole group is much quicker than one a name."""
    text = f"Require {' '.join(sorted(modules))}.\n"
    for index, names in enumerate(groups):
        uses = "".join(f"  let _ := @{name} in\n" for name in names)
        text += f'Definition group{index} :=\n{uses}  tt.\nGoal True. idtac "GROUP". Abort.\n'
        text += f"Print Assumptions group{index}.\n"
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "Assumptions.v").write_text(text)
        output = subprocess.check_output(["coqc", *flags, "Assumptions.v"], cwd=scratch, text=True)
    return [" ".join(answer.split()) for answer in re.split(r"^GROUP$", output, flags=re.M)[1:]]


@cache
def has_large_types(source: str) -> bool:
    return re.search("RankNTypes|ExistentialQuantification|GADTs", Path(source).read_text()) is not None


def count_faults(flags: list[str], rows: list[dict[str, str]], both_ways: bool) -> int:
    modules = {row["module"] for row in rows}
    status = {row["name"]: row["status"] for row in rows}
    trusted = [name for name in status if status[name] in WITHOUT_AXIOMS]
    singles = [name for name in status if both_ways and status[name] not in WITHOUT_AXIOMS]
    together, *answers = assumptions(flags, modules, [trusted, *([name] for name in singles)])
    if together != CLOSED:
        singles += trusted
        answers += assumptions(flags, modules, [[name] for name in trusted])
    faults = 0
    for name, answer in zip(singles, answers, strict=True):
        if (answer == CLOSED) != (status[name] in WITHOUT_AXIOMS):
            print(f"{name}: audit says {status[name]}, and Coq says: {answer[:300]}")
            faults += 1
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("hs2coq")
    parser.add_argument("--both-ways", action="store_true")
    arguments = parser.parse_args()
    flags = shlex.split(subprocess.check_output([arguments.hs2coq, "coqflags"], text=True))
    audit = subprocess.check_output([arguments.hs2coq, "audit", "--json"], text=True, stderr=subprocess.DEVNULL)
    rows = [row for row in json.loads(audit)["definitions"] if row["status"] != "skipped"]
    trusted = sum(row["status"] in WITHOUT_AXIOMS for row in rows)
    if not trusted:
        sys.exit("audit trusts no definition, so there is nothing to check")
    # Unrelated modules with large types can constrain the library's universes in ways that exclude each other.
    parts: dict[str, list[dict[str, str]]] = {}
    for row in rows:
        parts.setdefault(row["module"] if has_large_types(row["file"]) else "", []).append(row)
    faults = sum(count_faults(flags, part, arguments.both_ways) for part in parts.values())
    print(f"{trusted} definitions without axioms, {faults} disagreements")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
