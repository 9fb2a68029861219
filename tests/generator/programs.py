"""What all kinds of program share, and the modules that hold several programs.

A program is decided by its kind and its seed. Its top-level names carry the seed, so that programs can share a module.
It has several results, each a definition of type [Integer] that is judged by itself.
"""
from collections.abc import Sequence
from dataclasses import dataclass
from random import Random
from typing import TypeVar

from syntax import Code, Type, apply, commas

Item = TypeVar("Item")


@dataclass(frozen=True)
class Program:
    kind: type["Generator"]
    seed: int
    library: list[str]  # Declarations that stand in a module of their own, which the rest imports.
    main: list[str]
    results: dict[str, str]  # Their expressions, by name.


class Generator:
    """A kind of program. An object makes one program."""

    EXTENSIONS: Sequence[str] = ()
    IMPORTS: Sequence[str] = ()

    def __init__(self, seed: int) -> None:
        self.seed = seed
        self.random = Random(seed)
        self.groups: list[Sequence[str]] = []
        self.results: list[str] = []
        self.names = 0

    def generate(self) -> None:
        """Declares things, and adds to `results`."""
        raise NotImplementedError

    def declare(self, *declarations: str) -> None:
        """These stay in one module. They may use each other, and whatever was declared before."""
        self.groups.append(declarations)

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def shuffled(self, items: Sequence[Item]) -> list[Item]:
        return self.random.sample(items, len(items))

    def local_name(self, stem: str) -> str:
        self.names += 1
        return f"{stem}{self.names}"

    def global_name(self, stem: str) -> str:
        return f"{self.local_name(stem)}_{self.seed}"

    def program(self) -> Program:
        self.generate()
        split = self.random.randint(0, len(self.groups)) if self.chance(0.5) else 0
        library = [text for group in self.groups[:split] for text in group]
        main = [text for group in self.groups[split:] for text in group]
        results = {f"result{self.seed}_{index}": text for index, text in enumerate(self.results)}
        main += [f"{name} :: [Integer]\n{name} = {text}" for name, text in results.items()]
        return Program(type(self), self.seed, self.shuffled(library), self.shuffled(main), results)


def flatten(of: Type, *value: Code) -> Code:
    """The function of Flatten.hs, or of the program, that turns this type into [Integer]; applied to `value`."""
    name = f"Tuple{len(of.arguments)}" if of.name == "Tuple" else of.name
    return apply(f"flat{name}", *map(flatten, of.arguments), *value)


class Batch:
    """Programs of one kind, in a module and the library that it imports."""

    def __init__(self, programs: Sequence[Program]) -> None:
        self.programs = programs
        self.name = f"{programs[0].kind.__name__}{programs[0].seed}"
        self.files: dict[str, list[tuple[int | None, str]]] = {}  # Each line, with the seed that it is from.
        imports = ["Flatten", *programs[0].kind.IMPORTS]
        if any(program.library for program in programs):
            self.add_module(f"{self.name}Library", imports, {program.seed: program.library for program in programs})
            imports.append(f"{self.name}Library")
        self.add_module(self.name, imports, {program.seed: program.main for program in programs})

    def add_module(self, name: str, imports: list[str], declarations: dict[int, list[str]]) -> None:
        extensions = self.programs[0].kind.EXTENSIONS
        header = [f"{{-# LANGUAGE {commas(extensions)} #-}}"] if extensions else []
        header += [f"module {name} where", *(f"import {module}" for module in imports)]
        lines: list[tuple[int | None, str]] = [(None, line) for line in header]
        for seed, texts in declarations.items():
            lines += [(seed, line) for text in texts for line in ["", *text.split("\n")]]
        self.files[f"{name}.hs"] = lines

    def seed_at(self, file: str, line: int) -> int | None:
        lines = self.files.get(file, [])
        return lines[line - 1][0] if 0 < line <= len(lines) else None
