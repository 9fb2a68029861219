#!/usr/bin/env python3
"""Changes a project at random, with and without a daemon, and compares every build with a clean one.

A stand-in for coqc, whose .vo files are checksums of all that they rest on, makes any stale output show. That,
and an empty base library, make the clean builds quick. With --real, coqc is Coq, and the project is smaller.

Some steps start from a commit. If `stale --since` then finds nothing, the clean build must be as it was.
"""
import argparse
import collections
import contextlib
import fnmatch
import json
import os
import random
import re
import select
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Callable

Result = dict[str, object]

FOLDERS = [".", "src", "src/inner", "lib"]
GIT = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "gc.autoDetach=false"]
# The scripts that proofs may `Load`. The first is hidden, so that it is no module.
SCRIPTS = ["./.scripts/Inner.v", "../outside/Outer.v"]


def compile_libraries(folder: Path, real: bool) -> list[dict[str, bytes]]:
    """Versions of the outside libraries L.A, and L.B which requires it.

    The last differs from the first only in an opaque proof, and the stand-in could not tell that this is harmless.
    """
    versions = []
    (folder / "L").mkdir(parents=True)
    for value, witness in [(1, 1), (2, 1), (1, 2)][: 3 if real else 2]:
        (folder / "L/A.v").write_text(f"Definition n := {value}. Lemma w : nat. exact {witness}. Qed.\n")
        (folder / "L/B.v").write_text("Require Export L.A.\n")
        for name in "AB":
            subprocess.run(["coqc", "-noglob", "-Q", ".", "", f"L/{name}.v"], cwd=folder, check=True)
        versions.append({name: (folder / f"L/{name}.vo").read_bytes() for name in "AB"})
    shutil.rmtree(folder / "L")
    (folder / "L").mkdir()
    (folder / "L/B.needs").write_text("L.A")
    return versions


class World:
    def __init__(self, hs2coq: Path, root: Path, seed: int, real: bool) -> None:
        self.hs2coq, self.root, self.random, self.real = hs2coq, root, random.Random(seed), real
        self.modules = ["M0", "M1", "Deep.N"] if real else [f"M{n}" for n in range(5)] + ["Deep.N", "Deep.Er.O"]
        self.proofs = [f"P{number}" for number in range(2 if real else 4)]
        self.libraries = compile_libraries(root.parent / "outside", real)
        self.outside_changes = 0
        self.daemon: int | None = None
        root.mkdir()
        self.run(*GIT, "init", "-q", "-b", "b0")
        # It ignores itself too, but git is not to look there while the daemon makes it again.
        (root / ".git/info").mkdir(exist_ok=True)
        (root / ".git/info/exclude").write_text("_hs2coq\n")
        self.write("hs2coq.ini", "")
        self.write("_CoqProject", '-Q ../outside ""\n')
        self.write_header()
        self.install_libraries("AB")
        for script in SCRIPTS:
            self.write(script, "")
        for name in self.modules:
            self.write(f"{name.replace('.', '/')}.hs", self.haskell(name))
        for name in self.proofs:
            self.write(f"{name}.v", self.proof(name))
        self.commit()

    def run(self, *command: str | Path) -> str:
        done = subprocess.run(command, cwd=self.root, capture_output=True, text=True)
        if done.returncode:
            sys.exit(f"{command} exited with {done.returncode}: {done.stderr}")
        return done.stdout

    def commit(self) -> None:
        self.run(*GIT, "add", "-A")
        self.run(*GIT, "commit", "-q", "--allow-empty", "-m", "step")

    def try_git(self, *arguments: str) -> bool:
        done = subprocess.run([*GIT, *arguments], cwd=self.root, capture_output=True, text=True)
        if done.returncode < 0:  # A git that crashes leaves its lock.
            print(f"git {arguments} crashed: {done.stderr}", flush=True)
            (self.root / ".git/index.lock").unlink(missing_ok=True)
        return not done.returncode

    def write(self, name: str | Path, text: str | bytes) -> None:
        data = text.encode() if isinstance(text, str) else text
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if self.random.random() < 0.5:
            path.write_bytes(data)
        else:
            path.with_name(".saving").write_bytes(data)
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
        imports = self.earlier(self.modules, name)
        value = self.random.choice(["Up", "Dn", "CHOICE"])
        lines = ["{-# LANGUAGE CPP #-}", f"module {name} where", *(f"import qualified {other}" for other in imports)]
        lines += ['#include "choice.h"'] * (value == "CHOICE") + ["data Way = Up | Dn", f"v = {value}"]
        lines += [f"from{number} = {other}.v" for number, other in enumerate(imports)]
        lines += [f"data T = T{self.random.randrange(2)}"] * self.random.randrange(2)
        return "\n".join(lines) + "\n"

    def proof(self, name: str) -> str:
        required = self.earlier(self.proofs, name) + self.random.sample(self.modules, self.random.randrange(3))
        lines = [f"Require {other}." for other in required]
        lines += self.random.choice([[], [], ["Require L.A."], ["Require L.B."], ["Require L.B.", "Print L.A.w."]])
        lines += [f'Load "{script}".' for script in SCRIPTS if self.random.random() < 0.2]
        return "\n".join([*lines, f"Lemma l : nat. exact {self.random.randrange(3)}. Qed.\n"])

    # The changes.

    def write_header(self) -> None:
        self.write("choice.h", f"#define CHOICE {self.random.choice(['Up', 'Dn'])}\n")

    def install_libraries(self, names: str) -> None:
        version = self.random.choice(self.libraries)
        self.outside_changes += 1
        for name in names:
            self.write(f"../outside/L/{name}.vo", version[name])

    def change_libraries(self) -> None:
        self.install_libraries(self.random.choice(["AB", "AB", "A", "B"]))
        if self.random.random() < 0.15:
            (self.root / f"../outside/L/{self.random.choice('AB')}.vo").unlink(missing_ok=True)

    def change_script(self) -> None:
        number = self.random.randrange(len(SCRIPTS))
        self.outside_changes += SCRIPTS[number].startswith("..")
        self.write(SCRIPTS[number], f"Definition s{number} := {self.random.randrange(3)}.\n")

    def write_notes(self) -> None:
        self.write("README", f"{self.random.random()}\n")

    def toggle_program(self) -> None:
        for path in self.some("M*.hs"):
            names = (f"module {path.stem} ", "module Main ")
            self.write(path, path.read_text().replace(*(names if names[0] in path.read_text() else names[::-1])))

    def rewrite_module(self) -> None:
        name = self.random.choice(self.modules)
        places = self.files(f"{name.split('.')[-1]}.hs") or [Path(f"{name.replace('.', '/')}.hs")]
        self.write(places[0], self.haskell(name))

    def rewrite_proof(self) -> None:
        name = self.random.choice(self.proofs)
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
        self.write(".gitignore", self.random.choice(["", "lib/\n", "P1.v\n"]))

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
        self.install_libraries("AB")
        for name in self.modules + self.proofs:
            file = f"{name.split('.')[-1]}.hs" if name in self.modules else f"{name}.v"
            found = self.files(file)
            for extra in found[1:]:
                extra.unlink()
            if not found or re.search("Broken|module Main", found[0].read_text()):
                text = self.haskell(name) if name in self.modules else self.proof(name)
                self.write(found[0] if found else file, text)

    def switch_branch(self) -> None:
        self.commit()
        branch = f"b{self.random.randrange(3)}"
        self.run(*GIT, "checkout", "-q", "-f", *([] if self.run(*GIT, "branch", "--list", branch) else ["-b"]), branch)

    def combine_branches(self) -> None:
        self.commit()
        verb = self.random.choice(["merge", "rebase", "cherry-pick"])
        if not self.try_git(verb, "-X", "theirs", f"b{self.random.randrange(3)}"):
            self.try_git(verb, "--abort")

    def go_back(self) -> None:
        self.try_git(*self.random.choice([["reset", "--hard", "HEAD~"], ["reset", "HEAD~"], ["clean", "-fd"]]))

    def stash(self) -> None:
        if not self.try_git(*self.random.choice([["stash", "-u"], ["stash", "pop"]])):
            self.run(*GIT, "reset", "-q", "--hard")
            self.try_git("stash", "clear")

    def change_index(self) -> None:
        self.try_git(*self.random.choice([["rm", "-r", "--cached", "lib"], ["rm", "--cached", "P1.v"],
                                          ["add", "-f", "P1.v"], ["update-index", "--split-index"],
                                          ["update-index", "--no-split-index"]]))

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
        time.sleep(self.random.random() * (0.6 if self.real else 0.05))
        if self.daemon:
            daemon = os.pidfd_open(self.daemon)
            signal.pidfd_send_signal(daemon, signal.SIGKILL)
            select.select([daemon], [], [])  # Until it has ended, it holds the lock that the next one needs.
            os.close(daemon)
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
            *[self.change_libraries] * 2, self.change_script, self.write_notes, self.toggle_program,
            self.combine_branches, self.go_back, self.stash, self.change_index, *[self.kill_in_mid_build] * 2,
            *[self.repair] * 5, *[self.toggle_daemon] * (1 if self.daemon else 3),
        ]
        chosen = self.random.choice(changes)
        chosen()
        return chosen.__name__


def result_of(root: Path, *command: str | Path) -> Result:
    build = subprocess.run([*command, "--json"], cwd=root, capture_output=True, text=True, timeout=3600)
    outputs = root / "_hs2coq"
    files = {str(path.relative_to(outputs)): path.read_bytes()
             for folder in ("coq", "base") for path in (outputs / folder).rglob("*") if path.is_file()}
    return {"status": build.returncode, "messages": build.stderr, "failed": json.loads(build.stdout)["failed"], **files}


def clean_result(world: World, reference: str) -> Result:
    copy = world.root.with_name("clean")
    shutil.rmtree(copy, ignore_errors=True)
    shutil.copytree(world.root, copy, ignore=shutil.ignore_patterns("_hs2coq", "objects", "hooks", "logs"))
    (copy / ".git/objects").mkdir()
    return result_of(copy, reference, "build", "--no-cache")


def differences(got: Result, wanted: Result) -> list[str]:
    return [f"{key}: {got.get(key)!r:.2000}, but a clean build has {wanted.get(key)!r:.2000}"
            for key in sorted(got.keys() | wanted.keys()) if got.get(key) != wanted.get(key)]


def step(world: World, reference: str, before: Result, counts: collections.Counter[str]) -> Result:
    """Returns the clean build's result, or exits. `before` is the last step's."""
    commit = ""
    if before and world.random.random() < 0.2:
        world.commit()
        # Nothing could tell that a file which git ignores has gone.
        if not world.run(*GIT, "ls-files", "--others", "--exclude=_hs2coq"):
            commit = world.run(*GIT, "rev-parse", "HEAD").strip()
    outside_changes = world.outside_changes
    changes = [world.change() for _ in range(world.random.choice([1, 1, 2, 3]))]
    got = result_of(world.root, world.hs2coq, "build")
    wanted = clean_result(world, reference)
    if wanted["status"] == 0 and (stale := world.run(world.hs2coq, "stale")):
        got["stale"] = stale
    found = differences(got, wanted)
    if commit and outside_changes == world.outside_changes and not subprocess.run(
            [world.hs2coq, "stale", "--since", commit, "--check"], cwd=world.root, capture_output=True).returncode:
        counts["were skipped by --since"] += 1
        found += [f"--since finds nothing, though the commit had {each}" for each in differences(before, wanted)]
    if found:
        sys.exit("\n".join([f"step {counts['steps']}, with daemon {world.daemon}, after {changes}:", *found]))
    counts.update({"steps": 1, "succeeded": wanted["status"] == 0, "had a daemon": bool(world.daemon),
                   "had a kill": "kill_in_mid_build" in changes})
    return wanted


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("hs2coq", type=Path)
    parser.add_argument("--reference", help="the hs2coq for the clean builds, if the other is a slow one")
    parser.add_argument("--steps", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--real", action="store_true", help="use the real coqc")
    options = parser.parse_args()
    counts: collections.Counter[str] = collections.Counter()
    with tempfile.TemporaryDirectory() as scratch:
        os.environ.update(HS2COQ_CACHE=f"{scratch}/cache", HS2COQ_BASE=f"{scratch}/base")
        if not options.real:
            os.environ.update(COQBIN=scratch, COQLIB=subprocess.check_output(["coqc", "-where"], text=True).strip())
            subprocess.run(["cc", "-O1", "-o", f"{scratch}/coqc", Path(__file__).with_name("checksum_coqc.c")],
                           check=True)
        Path(scratch, "base/HsToCoq").mkdir(parents=True)
        Path(scratch, "base/HsToCoq/Err.v").write_text("Class Default (a : Type) := {default : a}.\n")
        Path(scratch, "base/Prelude.hs").write_text("{-# LANGUAGE NoImplicitPrelude #-}\nmodule Prelude where\n")
        world = World(options.hs2coq.resolve(), Path(scratch, "project"), options.seed, options.real)
        try:
            result: Result = {}
            for done in range(1, options.steps + 1):
                result = step(world, options.reference or str(world.hs2coq), result, counts)
                if done % 50 == 0 or done == options.steps:
                    print(f"seed {options.seed}:", ", ".join(f"{n} {what}" for what, n in counts.items()), flush=True)
        finally:
            if world.daemon:
                world.toggle_daemon()


if __name__ == "__main__":
    main()
