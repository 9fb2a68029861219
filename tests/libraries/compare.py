#!/usr/bin/env python3
"""compare.py HS2COQ PACKAGE [CHECK...] [--seed N] [--lazy] [--keep DIR]: compare a library that we ship with GHC's.

Each module of the folder PACKAGE that defines `checks` runs under GHC with the real library, and under Coq's
vm_compute with ours; with --lazy, under lazy too. Unless checks are named, the package's public modules are then
gone through. We must export each name that the real one does, and each function must be used in a check. The
exceptions are in PACKAGE/left-out.txt, in lines `Module: name name`, where `*` stands for every name.
"""
import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from checksums import differences, ghc, inputs

HERE = Path(__file__).resolve().parent
QUALIFIED = r"((?:[A-Z]\w*\.)*[A-Z]\w*)\.([^\s{}]+?)"


class Export(NamedTuple):
    home: str
    name: str
    item: str  # As an import list has it.

    def is_function(self) -> bool:
        return not self.name[0].isupper() and self.name[0] != ":"


def package_field(package: str, field: str) -> list[str]:
    return re.findall(r"[^\s,]+", subprocess.check_output(["ghc-pkg", "field", package, field, "--simple-output"],
                                                          text=True))


def interface_of(folder: Path, module: str) -> Path:
    return folder / (module.replace(".", "/") + ".hi")


def exports_of(folder: Path, module: str) -> list[Export]:
    """An entry of the interface is `name`, `Parent{child child}`, or `Parent|{child}` if the parent is hidden."""
    listing = ghc(folder, "--show-iface", str(interface_of(folder, module)))
    exports = []
    for entry in re.findall(r"^  (.*)", re.split(r"^exports:\n|^module dependencies", listing, flags=re.M)[1], re.M):
        head, _, children = entry.rstrip("}").partition("{")
        hidden = bool(children) and head.endswith("|")
        parent = re.fullmatch(QUALIFIED, head)  # A field is listed without its module, which is its parent's.
        for word in ([] if hidden else [head]) + children.split():
            match = re.fullmatch(QUALIFIED, word)
            home, name = (match[1], match[2]) if match else (parent[1] if parent else module, word)
            item = name if name[0].isalpha() or name[0] == "_" else f"({name})"
            export = Export(home, name, item)
            if not export.is_function() and word is not head:
                export = export._replace(item=f"pattern {item}")
            exports.append(export)
    return exports


def read_left_out(path: Path) -> dict[str, set[str]]:
    left_out: dict[str, set[str]] = {}
    for line in path.read_text().splitlines() if path.exists() else []:
        if line.strip() and not line.startswith("#"):
            module, _, names = line.partition(": ")
            left_out.setdefault(module, set()).update(names.split())
    return left_out


def used_names(project: Path, checks: list[str]) -> set[tuple[str, str]]:
    dump = ghc(project, "-fno-code", "-ddump-rn", "-dppr-debug", *checks)
    fields = {("", name) for name in re.findall(r"([\w']+)\{v\}", dump)}  # They come without their modules.
    return fields | set(re.findall(QUALIFIED + r"\{v ", dump))


def lacking_exports(hs2coq: Path, project: Path, wanted: dict[str, list[Export]]) -> list[str]:
    lines = ["{-# LANGUAGE MagicHash, PatternSynonyms #-}", "module Exports () where"]
    lines += [f"import qualified {module} ({each.item})" for module, exports in wanted.items() for each in exports]
    (project / "Exports.hs").write_text("\n".join(lines) + "\n")
    run = subprocess.run([hs2coq, "translate", "--permissive", "Exports.hs"], cwd=project, text=True,
                         capture_output=True)
    return re.findall(r"^Exports.hs:[\d:]+ (.*)", run.stderr, re.M) or [run.stderr] * (run.returncode != 0)


def gaps(hs2coq: Path, project: Path, package: str, checks: list[str]) -> list[str]:
    folder = Path(package_field(package, "import-dirs")[0])
    left_out = read_left_out(HERE / package / "left-out.txt")
    used = used_names(project, checks)
    wanted: dict[str, list[Export]] = {}
    faults = []
    for module in package_field(package, "exposed-modules"):
        if ".Internal" in module or "*" in left_out.get(module, ()):
            continue
        exports = exports_of(folder, module)
        omitted = left_out.get(module, set())
        faults += [f"{module} has no `{name}` to leave out" for name in omitted - {each.name for each in exports}]
        wanted[module] = [each for each in exports if each.name not in omitted]
        unused = [each.name for each in wanted[module] if each.is_function()
                  and not used & {(each.home, each.name), ("", each.name)}
                  and interface_of(folder, each.home).exists() and each.name not in left_out.get(each.home, ())]
        faults += [f"{module}: in no check: {' '.join(unused)}"] * bool(unused)
    assert any(wanted.values()), "GHC's listing was not understood"
    return faults + sorted(set(lacking_exports(hs2coq, project, wanted)))


def compare(arguments: argparse.Namespace, project: Path) -> list[str]:
    hs2coq, folder = arguments.hs2coq.resolve(), HERE / arguments.package
    shutil.copytree(folder, project, dirs_exist_ok=True, ignore=shutil.ignore_patterns("project"))
    for helper in "Check.hs", "Probes.hs":
        shutil.copy(HERE.parent / "base/checks" / helper, project)
    (project / "Inputs.hs").write_text(inputs(arguments.seed))
    (project / "hs2coq.ini").write_text("[project]\nrecursion = reject\n")
    defines_checks = re.compile(r"^checks ::|^module \w+ \(checks\)", re.M)
    checks = arguments.checks or sorted(
        path.stem for path in folder.glob("*.hs") if defines_checks.search(path.read_text()))
    faults = differences(hs2coq, project, checks, lambda _: ["vm_compute"] + ["lazy"] * arguments.lazy)
    return faults + ([] if arguments.checks else gaps(hs2coq, project, arguments.package, checks))


def main() -> int:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("hs2coq", type=Path)
    parser.add_argument("package")
    parser.add_argument("checks", nargs="*")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--lazy", action="store_true")
    parser.add_argument("--keep", type=Path, help="build here, and leave the files")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        faults = compare(arguments, (arguments.keep or Path(scratch)).resolve())
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
