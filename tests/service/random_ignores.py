#!/usr/bin/env python3
"""Makes random trees, ignore rules and indexes, and checks that hs2coq finds the files that `git ls-files` lists.

Each tree is changed several times with one cache, so a verdict that is kept too long shows as well.
"""
import argparse
import json
import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

FOLDERS = ["a", "b", "ab", "B", "gen", "a b", "[a]", "é"]
STEMS = ["P", "Q", "p", "Gen", "Pa", "a"]
PARTS = [*FOLDERS, "*", "*", "**", "**", "?", "a*", "*b", "[ab]", "[!a]", "[^a-f]*", "[[:upper:]]*", "\\[a]", "[a",
         "[]a]", "[a-]", "*.v", "*.v", "P*", "p*", "Gen*.v", "[P-Q]*", "*[0-9].v",
         "*[[:digit:]][1-5].?", "\\P*", "*a*1*"]


def git(folder: Path, *arguments: str) -> str:
    return subprocess.run(["git", *arguments], cwd=folder, check=True, capture_output=True, text=True).stdout


class Tree:
    def __init__(self, seed: int, scratch: Path) -> None:
        self.random = random.Random(seed)
        self.top = scratch / "top"
        self.excludes = scratch / "excludes"
        self.folders = [self.top]
        self.repositories: list[Path] = []
        self.files: list[Path] = []
        self.make_repository(self.top)
        for _ in range(8):
            folder = self.random.choice(self.folders) / self.random.choice(FOLDERS)
            # With `core.ignoreCase`, git takes two folders that differ only in case for one.
            if str(folder).lower() not in (str(other).lower() for other in self.folders):
                folder.mkdir()
                self.folders.append(folder)
                if self.random.random() < 0.08:
                    self.make_repository(folder)
        for change in [self.add_file] * 30 + [self.write_rules] * 4:
            change()

    def make_repository(self, folder: Path) -> None:
        folder.mkdir(exist_ok=True)
        git(folder, "init", "-q", "--template=", f"--object-format={self.random.choice(['sha1', 'sha1', 'sha256'])}")
        if self.repositories and self.random.random() < 0.5:
            outer = self.repository_of(folder)
            size = 64 if "sha256" in (outer / ".git/config").read_text() else 40
            git(outer, "update-index", "--add", "--cacheinfo", f"160000,{'1' * size},{folder.relative_to(outer)}")
        self.repositories.append(folder)

    def repository_of(self, path: Path) -> Path:
        return next(folder for folder in path.parents if folder in self.repositories)

    def add_file(self) -> None:
        # Coq drops the folders that it cannot name, so the number keeps the libraries' names apart.
        file = self.random.choice(self.folders) / f"{self.random.choice(STEMS)}{len(self.files)}.v"
        file.touch()
        self.files.append(file)

    def rule(self) -> str:
        pick = self.random.choice
        pattern = "/".join(pick([*PARTS, pick(self.files).name]) for _ in range(pick([1, 1, 1, 2, 2, 3])))
        return pick(["", "", "", "!", "!", "/", "!/", "#"]) + pattern + pick(["", "", "", "", "/", "  ", "\\ "])

    def write_rules(self) -> None:
        places = [folder / ".gitignore" for folder in [self.top, self.top, *self.folders]]
        file = self.random.choice([*places, self.excludes, self.random.choice(self.repositories) / ".git/info/exclude"])
        rules = self.random.choice(["\n", "\r\n"]).join(self.rule() for _ in range(self.random.randint(1, 6)))
        file.parent.mkdir(exist_ok=True)
        file.write_bytes((self.random.choice(["", "", "\ufeff"]) + rules).encode())

    def track(self) -> None:
        file = self.random.choice(self.files)
        action = self.random.choice(["--add", "--add", "--force-remove"])
        git(self.repository_of(file), "update-index", action, str(file))

    def configure(self) -> None:
        git(self.random.choice(self.repositories), *self.random.choice([
            ["config", "core.excludesFile", str(self.excludes)],
            ["config", "core.ignoreCase", "true"],
            ["update-index", "--split-index"],
            ["update-index", "--index-version", "4"],
        ]))

    def change(self) -> None:
        changes = [self.add_file, self.write_rules, self.track, self.configure]
        for change in self.random.choices(changes, [1, 3, 3, 2], k=3):
            change()


def listed_by_git(repository: Path) -> set[Path]:
    files = set()
    for name in git(repository, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0")[:-1]:
        path = repository / name
        files |= listed_by_git(path) if path.is_dir() else {path}
    return {file for file in files if file.suffix == ".v"}


def found_by(hs2coq: str, root: Path) -> set[Path]:
    subprocess.run([hs2coq, "build", "--no-coq"], cwd=root, check=True, capture_output=True)  # It saves the verdicts.
    graph = subprocess.run([hs2coq, "graph", "--json"], cwd=root, check=True, capture_output=True).stdout
    return {root / module["file"] for module in json.loads(graph)["modules"]}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("hs2coq")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--trees", type=int, default=20)
    options = parser.parse_args()
    kept = total = 0
    for seed in range(options.seed, options.seed + options.trees):
        with tempfile.TemporaryDirectory() as scratch:
            os.environ.update(HOME=scratch, XDG_CONFIG_HOME=scratch, HS2COQ_CACHE=f"{scratch}/cache")
            tree = Tree(seed, Path(scratch).resolve())
            for step in range(4):
                tree.change()
                listed, found = listed_by_git(tree.top), found_by(options.hs2coq, tree.top)
                if listed != found:
                    print(f"seed {seed}, step {step}: left out {listed - found}, and not ignored {found - listed}")
                    return 1
                kept += len(listed)
                total += len(tree.files)
    print(f"agreed on {total} files, of which git ignores {total - kept}")
    return int(not 0 < kept < total)


if __name__ == "__main__":
    sys.exit(main())
