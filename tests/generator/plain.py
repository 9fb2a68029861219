"""Programs without classes: data types, records, operators, patterns, guards and local definitions."""
from expressions import Expressions
from programs import flatten
from syntax import INTEGER, Binding, Code, Constructor, Scope, Type, apply, commas

OPERATOR_DIGITS = "+-*/<>&|^%"


class Plain(Expressions):
    def __init__(self, seed: int) -> None:
        super().__init__(seed)
        self.scope = Scope()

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
        self.declare(f"data {name} = {' | '.join(alternatives)} deriving (Eq, Ord)", "\n".join(flattener))
        self.scope = self.scope.bind(Binding(label, field, (of,)) for label, field in self.common_fields(of))

    def add_function(self, name: str, depth: int) -> None:
        lines, function = self.function(self.signature(name), self.scope, depth, signed=self.chance(0.8))
        self.declare("\n".join(lines))
        self.scope = self.scope.bind([function])
        calls = [apply(name, *(self.construction(p, Scope(), 0) for p in function.parameters)) for _ in range(3)]
        self.results.append(" ++ ".join(flatten(function.result, call).text for call in calls))

    def generate(self) -> None:
        for letter in "TU"[: self.random.randint(0, 2)]:
            self.add_data(f"{letter}{self.seed}")
        symbols = "".join(OPERATOR_DIGITS[int(digit)] for digit in str(self.seed))
        for mark in "?@"[: self.random.randint(0, 2)]:
            self.add_function(f"{mark}{symbols}{mark}", 1)
        for letter in "fg":
            self.add_function(f"{letter}{self.seed}", self.random.choice([2, 2, 3]))
        self.results.append(flatten(INTEGER, self.expression(INTEGER, self.scope, 4)).text)
