#!/usr/bin/env python3
"""Changes a project at random, with and without a daemon, and compares every build with a clean one.

A stand-in for coqc, whose .vo files are checksums of all that they rest on, makes any stale output show. That,
and an empty base library, make the clean builds quick.
"""
import argparse
import contextlib
import fnmatch
import json
import os
import random
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Callable

HASKELL = [f"M{number}" for number in range(5)] + ["Deep.N", "Deep.Er.O"]
PROOFS = [f"P{number}" for number in range(4)]
FOLDERS = [".", "src", "src/inner", "lib"]
GIT = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org"]


class World:
    def __init__(self, hs2coq: Path, root: Path, seed: int) -> None:
        self.hs2coq, self.root, self.random = hs2coq, root, random.Random(seed)
        self.daemon: int | None = None
        self.green_builds = 0
        root.mkdir()
        self.run(*GIT, "init", "-q", "-b", "b0")
        self.write("hs2coq.ini", "")
        self.write_header()
        for name in HASKELL:
            self.write(f"{name.replace('.', '/')}.hs", self.haskell(name))
        for name in PROOFS:
            self.write(f"{name}.v", self.proof(name))

    def run(self, *command: str | Path) -> str:
        return subprocess.run(command, cwd=self.root, check=True, capture_output=True, text=True).stdout

    def write(self, name: str | Path, text: str) -> None:
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if self.random.random() < 0.5:
            path.write_text(text)
        else:
            path.with_name(".saving").write_text(text)
            path.with_name(".saving").replace(path)

    def files(self, pattern: str, outputs: bool = False) -> list[Path]:
        found = []
        for folder, subfolders, names in os.walk(self.root / "_hs2coq/coq" if outputs else self.root):
            subfolders[:] = [name for name in subfolders if name not in (".git", "_hs2coq")]
            found += [Path(folder, name) for name in fnmatch.filter(names, pattern)]
        return sorted(found)

    def some(self, pattern: str, outputs: bool = False) -> list[Path]:
        found = self.files(pattern, outputs)
        return [self.random.choice(found)] if found else []

    def earlier(self, names: list[str], name: str) -> list[str]:
        """Mostly those before `name`, and now and then one that may close a cycle."""
        pool = names if self.random.random() < 0.03 else names[: names.index(name)]
        return self.random.sample(pool, min(len(pool), self.random.randrange(3)))

    def haskell(self, name: str) -> str:
        imports = self.earlier(HASKELL, name)
        value = self.random.choice(["Up", "Dn", "CHOICE"])
        lines = ["{-# LANGUAGE CPP #-}", f"module {name} where", *(f"import qualified {other}" for other in imports)]
        lines += ['#include "choice.h"'] * (value == "CHOICE") + ["data Way = Up | Dn", f"v = {value}"]
        lines += [f"from{number} = {other}.v" for number, other in enumerate(imports)]
        lines += [f"data T = T{self.random.randrange(2)}"] * self.random.randrange(2)
        return "\n".join(lines) + "\n"

    def proof(self, name: str) -> str:
        required = self.earlier(PROOFS, name) + self.random.sample(HASKELL, self.random.randrange(3))
        return "".join(f"Require {other}.\n" for other in required) + f"(* {self.random.randrange(3)} *)\n"

    # The changes.

    def write_header(self) -> None:
        self.write("choice.h", f"#define CHOICE {self.random.choice(['Up', 'Dn'])}\n")

    def rewrite_module(self) -> None:
        name = self.random.choice(HASKELL)
        places = self.files(f"{name.split('.')[-1]}.hs") or [Path(f"{name.replace('.', '/')}.hs")]
        self.write(places[0], self.haskell(name))

    def rewrite_proof(self) -> None:
        name = self.random.choice(PROOFS)
        self.write(f"{name}.v", self.proof(name))

    def edit_unnoticeably(self) -> None:
        for path in self.some("*.hs"):
            before, text = path.stat(), path.read_text()
            old, new = ("v = Up", "v = Dn") if "v = Up" in text else ("v = Dn", "v = Up")
            path.write_text(text.replace(old, new))
            os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))

    def add_comment(self) -> None:
        for path in self.some("*.hs"):
            self.write(path, path.read_text() + "-- A comment.\n")

    def break_or_mend(self) -> None:
        broken = [path for path in self.files("*.hs") + self.files("*.v") if "Broken" in path.read_text()]
        for path in broken:
            self.write(path, path.read_text().replace("Broken (\n", ""))
        for path in [] if broken else self.some(self.random.choice(["*.hs", "*.v"])):
            self.write(path, path.read_text() + "Broken (\n")

    def toggle_edits(self) -> None:
        for source in self.some("M*.hs"):
            edits = source.with_suffix(".edits")
            if edits.exists():
                edits.unlink()
            else:
                name = source.stem
                choices = [f"rename value {name}.v = {name}.w\n", f"rename module {name} R{name}\n"]
                self.write(edits, self.random.choice(choices))

    def change_settings(self) -> None:
        choices = ["", "", "[project]\nrecursion = fuel\n", "[project]\nexclude = lib\n", "[coq]\nflags = -w all\n"]
        self.write("hs2coq.ini", self.random.choice(choices))

    def change_ignores(self) -> None:
        self.write(".gitignore", self.random.choice(["", "lib/\n", "P3.v\n"]))

    def move_file(self) -> None:
        for path in self.some("*.hs"):
            folder = self.root / self.random.choice(FOLDERS)
            folder.mkdir(parents=True, exist_ok=True)
            path.replace(folder / path.name)

    def move_folder(self) -> None:
        source, target = (self.root / name for name in self.random.sample(["src", "lib", "Deep"], 2))
        if source.exists() and not target.exists():
            source.rename(target)

    def delete(self) -> None:
        for path in self.some(self.random.choice(["*.hs", "*.v"])):
            path.unlink()

    def repair(self) -> None:
        """Without this the project would soon never build."""
        for path in self.files("*.edits"):
            path.unlink()
        self.write("hs2coq.ini", "")
        self.write(".gitignore", "")
        for name in HASKELL + PROOFS:
            file = f"{name.split('.')[-1]}.hs" if name in HASKELL else f"{name}.v"
            found = self.files(file)
            if not found or "Broken" in found[0].read_text():
                self.write(found[0] if found else file, self.haskell(name) if name in HASKELL else self.proof(name))

    def switch_branch(self) -> None:
        self.run(*GIT, "add", "-A")
        self.run(*GIT, "commit", "-q", "--allow-empty", "-m", "step")
        branch = f"b{self.random.randrange(3)}"
        self.run(*GIT, "checkout", "-q", "-f", *([] if self.run(*GIT, "branch", "--list", branch) else ["-b"]), branch)

    def spoil_outputs(self) -> None:
        if self.random.random() < 0.3:
            shutil.rmtree(self.root / "_hs2coq", ignore_errors=True)
        for path in self.some("*", outputs=True):
            with contextlib.suppress(FileNotFoundError):  # The daemon may have removed its folder.
                path.write_text("spoilt")

    def kill_in_mid_build(self) -> None:
        self.rewrite_module()
        build = subprocess.Popen([self.hs2coq, "build"], cwd=self.root, stdout=subprocess.DEVNULL,
                                 stderr=subprocess.DEVNULL)
        time.sleep(self.random.random() * 0.05)
        if self.daemon:
            os.kill(self.daemon, signal.SIGKILL)
            self.daemon = None
        build.kill()
        build.wait()

    def toggle_daemon(self) -> None:
        if self.daemon:
            self.run(self.hs2coq, "stop")
            self.daemon = None
        else:
            started = self.run(self.hs2coq.with_name("hs2coqd"), "watch", "--detach", ".")
            self.daemon = int(re.findall(r"process (\d+)", started)[0])

    def change(self) -> str:
        changes: list[Callable[[], None]] = [
            *[self.rewrite_module] * 5, *[self.rewrite_proof] * 3, self.write_header, self.edit_unnoticeably,
            self.add_comment, self.break_or_mend, self.toggle_edits, self.change_settings, self.change_ignores,
            self.move_file, self.move_folder, self.delete, self.switch_branch, self.spoil_outputs,
            self.kill_in_mid_build, *[self.repair] * 3, *[self.toggle_daemon] * (1 if self.daemon else 3),
        ]
        chosen = self.random.choice(changes)
        chosen()
        return chosen.__name__


def result_of(root: Path, *command: str | Path) -> dict[str, object]:
    build = subprocess.run([*command, "--json"], cwd=root, capture_output=True, text=True, timeout=120)
    outputs = root / "_hs2coq"
    files = {str(path.relative_to(outputs)): path.read_bytes()
             for folder in ("coq", "base") for path in (outputs / folder).rglob("*") if path.is_file()}
    return {"status": build.returncode, "messages": build.stderr, "failed": json.loads(build.stdout)["failed"], **files}


def differences(world: World, reference: str, copy: Path) -> list[str]:
    got = result_of(world.root, world.hs2coq, "build")
    shutil.rmtree(copy, ignore_errors=True)
    shutil.copytree(world.root, copy, ignore=shutil.ignore_patterns("_hs2coq", "objects", "hooks", "logs"))
    (copy / ".git/objects").mkdir()
    wanted = result_of(copy, reference, "build", "--no-cache")
    world.green_builds += wanted["status"] == 0
    if wanted["status"] == 0 and (stale := world.run(world.hs2coq, "stale")):
        got["stale"] = stale
    return [f"{key}: {got.get(key)!r}, but a clean build has {wanted.get(key)!r}"
            for key in sorted(got.keys() | wanted.keys()) if got.get(key) != wanted.get(key)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("hs2coq", type=Path)
    parser.add_argument("--reference", help="the hs2coq for the clean builds, if the other is a slow one")
    parser.add_argument("--steps", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        os.environ.update(HS2COQ_CACHE=f"{scratch}/cache", COQBIN=str(Path(__file__).resolve().parent / "fake"),
                          COQLIB=subprocess.check_output(["coqc", "-where"], text=True).strip(),
                          HS2COQ_BASE=f"{scratch}/base")
        Path(scratch, "base/HsToCoq").mkdir(parents=True)
        Path(scratch, "base/HsToCoq/Err.v").touch()
        Path(scratch, "base/Prelude.hs").write_text("{-# LANGUAGE NoImplicitPrelude #-}\nmodule Prelude where\n")
        world = World(options.hs2coq.resolve(), Path(scratch, "project"), options.seed)
        try:
            for step in range(options.steps):
                changes = [world.change() for _ in range(world.random.choice([1, 1, 2, 3]))]
                found = differences(world, options.reference or str(world.hs2coq), Path(scratch, "clean"))
                if found:
                    print(f"step {step}, with daemon {world.daemon}, after {changes}:", *found, sep="\n")
                    return 1
                if step % 50 == 49:
                    print(f"{step + 1} steps so far", flush=True)
        finally:
            if world.daemon:
                world.toggle_daemon()
    print(f"{options.steps} steps, each equal to a clean build; {world.green_builds} of those succeeded")
    return 0


if __name__ == "__main__":
    sys.exit(main())
