"""Whole programs, each decided by its seed, and modules that hold several."""
from random import Random

from expressions import Expressions
from syntax import INTEGER, Binding, Code, Constructor, Scope, Type, apply, commas

# A program's `result` lists the values of its functions, flattened to integers by these.
FLATTENERS = """
flatInteger :: Integer -> [Integer]
flatInteger n = [n]

flatBool :: Bool -> [Integer]
flatBool b = [if b then 1 else 0]

flatChar :: Char -> [Integer]
flatChar c = [toInteger (fromEnum c)]

flatList :: (a -> [Integer]) -> [a] -> [Integer]
flatList _ [] = [0]
flatList f (x : xs) = 1 : f x ++ flatList f xs

flatMaybe :: (a -> [Integer]) -> Maybe a -> [Integer]
flatMaybe f = maybe [0] (\\x -> 1 : f x)

flatTuple2 :: (a -> [Integer]) -> (b -> [Integer]) -> (a, b) -> [Integer]
flatTuple2 f g (a, b) = f a ++ g b

flatTuple3 :: (a -> [Integer]) -> (b -> [Integer]) -> (c -> [Integer]) -> (a, b, c) -> [Integer]
flatTuple3 f g h (a, b, c) = f a ++ g b ++ h c
"""
OPERATOR_DIGITS = "+-*/<>&|^%"


def flatten(of: Type, *value: Code) -> Code:
    name = f"Tuple{len(of.arguments)}" if of.name == "Tuple" else of.name
    return apply(f"flat{name}", *map(flatten, of.arguments), *value)


class Program(Expressions):
    """Top-level names carry the seed, so that any programs can share a module."""

    def __init__(self, seed: int) -> None:
        super().__init__(Random(seed))
        self.seed = seed
        self.scope = Scope()
        self.paragraphs: list[str] = []

    def constructor(self, name: str, of: Type, recursive: bool, shared: list[tuple[str, Type]] | None) -> Constructor:
        """`shared` has the fields that all constructors of a record type have, each at a place of its own."""
        types = [self.type(1) for _ in range(self.random.randint(0, 2))]
        types += [of] * (self.random.randint(1, 2) if recursive else 0)
        fields = [(f"{name.lower()}_{i}", field) for i, field in enumerate(types)] + (shared or [])
        self.random.shuffle(fields)
        return Constructor(name, tuple(field for _, field in fields), tuple(label for label, _ in fields if shared))

    def add_data(self, name: str) -> None:
        of = Type(name)
        shared = [(f"key{name}", INTEGER if self.chance(0.7) else self.type(1))] if self.chance(0.5) else None
        names = [name, f"{name}b", f"{name}c"][: self.random.randint(1, 3)]
        self.data[of] = [self.constructor(c, of, c != name and self.chance(0.5), shared) for c in names]
        alternatives, flattener = [], [f"flat{name} :: {name} -> [Integer]"]
        for index, constructor in enumerate(self.data[of]):
            labelled = commas(f"{label} :: {field}" for label, field in zip(constructor.labels, constructor.fields))
            fields = f"{{ {labelled} }}" if labelled else " ".join(map(str, constructor.fields))
            alternatives.append(f"{constructor.name} {fields}".strip())
            parts = [Code(f"p{i}") for i in range(len(constructor.fields))]
            body = " ++ ".join([f"[{index}]", *(flatten(f, part).text for f, part in zip(constructor.fields, parts))])
            flattener.append(f"flat{name} {apply(constructor.name, *parts).atom()} = {body}")
        self.paragraphs += [f"data {name} = {' | '.join(alternatives)} deriving (Eq, Ord)", "\n".join(flattener)]
        self.scope = self.scope.bind(Binding(label, field, (of,)) for label, field in self.common_fields(of))

    def add_function(self, name: str, depth: int) -> list[str]:
        """Returns the expressions that observe the function."""
        lines, function = self.function(self.signature(name), self.scope, depth, signed=self.chance(0.8))
        self.paragraphs.append("\n".join(lines))
        self.scope = self.scope.bind([function])
        calls = [apply(name, *(self.construction(p, Scope(), 0) for p in function.parameters)) for _ in range(3)]
        return [flatten(function.result, call).text for call in calls]

    def source(self) -> str:
        for letter in "TU"[: self.random.randint(0, 2)]:
            self.add_data(f"{letter}{self.seed}")
        symbols = "".join(OPERATOR_DIGITS[int(digit)] for digit in str(self.seed))
        observations = []
        for mark in "?@"[: self.random.randint(0, 2)]:
            observations += self.add_function(f"{mark}{symbols}{mark}", 1)
        for letter in "fg":
            observations += self.add_function(f"{letter}{self.seed}", self.random.choice([2, 2, 3]))
        observations.append(flatten(INTEGER, self.expression(INTEGER, self.scope, 4)).text)
        result = f"result{self.seed}"
        self.paragraphs.append(f"{result} :: [Integer]\n{result} = concat\n  [ " + "\n  , ".join(observations) + " ]")
        self.random.shuffle(self.paragraphs)
        return "\n\n".join(self.paragraphs)


def module(name: str, seeds: range) -> str:
    """A module that defines `resultN :: [Integer]` for each seed N."""
    return "\n\n".join([f"module {name} where\n{FLATTENERS}", *(Program(seed).source() for seed in seeds)]) + "\n"
