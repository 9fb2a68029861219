"""Random types and patterns over one program's data types."""
from programs import Generator
from syntax import BOOL, CHAR, CONS, INTEGER, Binding, Code, Constructor, Type, apply, commas, infix, list_of, number

# Few names, so that shadowing is the rule. Most clash with the Prelude, Coq or the translator's own.
NAMES = "x y x' go id last fun fun_ at end cons nil pair true arg_0__ j_1__".split()
CHARACTERS = ["'a'", "'b'", "'\"'", "'\\n'", "'\\233'"]


class Patterns(Generator):
    def __init__(self, seed: int) -> None:
        super().__init__(seed)
        self.data: dict[Type, list[Constructor]] = {}

    def type(self, depth: int = 2) -> Type:
        if depth == 0 or self.chance(0.6):
            return self.random.choice([INTEGER] * 6 + [BOOL, BOOL, CHAR] + 2 * list(self.data))
        name = self.random.choice(["List", "List", "Maybe", "Tuple"])
        count = self.random.choice([2, 2, 3]) if name == "Tuple" else 1
        return Type(name, tuple(self.type(depth - 1) for _ in range(count)))

    def unused_name(self, bound: list[Binding]) -> str:
        taken = {binding.name for binding in bound}
        return self.random.choice([name for name in NAMES if name not in taken] or [f"v{len(bound)}"])

    def variable(self, of: Type, bound: list[Binding]) -> Code:
        bound.append(Binding(self.unused_name(bound), of))
        return Code(bound[-1].name)

    def irrefutable(self, of: Type, bound: list[Binding]) -> Code:
        """A pattern that cannot fail. Like `pattern`, it adds its variables to `bound`."""
        if of.name == "Tuple" and self.chance(0.7):
            parts = commas(self.irrefutable(part, bound) for part in of.arguments)
            return Code(f"(~({parts}))" if self.chance(0.15) else f"({parts})")
        return Code("_") if self.chance(0.15) else self.variable(of, bound)

    def pattern(self, of: Type, bound: list[Binding], depth: int = 2) -> Code:
        if depth == 0 or self.chance(0.6 if of == INTEGER else 0.2):
            return self.irrefutable(of, bound)
        if self.chance(0.12):
            return Code(f"{self.variable(of, bound)}@({self.refutable(of, bound, depth - 1)})")
        return self.refutable(of, bound, depth - 1)

    def refutable(self, of: Type, bound: list[Binding], depth: int) -> Code:
        if of == INTEGER:
            return number(self.random.randint(-2, 2))
        if of == BOOL:
            return Code(self.random.choice(["True", "False"]))
        if of == CHAR:
            return Code(self.random.choice(CHARACTERS))
        if of == list_of(CHAR) and self.chance(0.4):
            return Code(self.random.choice(['""', '"a"', '"ab"']))
        if of in self.data:
            return self.constructed(self.random.choice(self.data[of]), bound, depth)
        if of.name == "Tuple":
            return Code(f"({commas(self.pattern(part, bound, depth) for part in of.arguments)})")
        element = of.arguments[0]
        if of.name == "Maybe":
            return Code("Nothing") if self.chance(0.3) else apply("Just", self.pattern(element, bound, depth))
        if self.chance(0.4):
            return Code(f"[{commas(self.pattern(element, bound, depth) for _ in range(self.random.randint(0, 2)))}]")
        return infix(self.pattern(element, bound, depth), ":", CONS, self.pattern(of, bound, depth))

    def constructed(self, constructor: Constructor, bound: list[Binding], depth: int) -> Code:
        if self.chance(0.6 if constructor.labels else 0.1):
            fields = self.some_fields(constructor, at_least=0)
            parts = commas(f"{label} = {self.pattern(of, bound, depth)}" for label, of in fields)
            return Code(f"{constructor.name} {{{parts}}}")
        return apply(constructor.name, *(self.pattern(of, bound, depth) for of in constructor.fields))

    def some_fields(self, constructor: Constructor, at_least: int) -> list[tuple[str, Type]]:
        fields = list(zip(constructor.labels, constructor.fields))
        return self.random.sample(fields, self.random.randint(at_least, len(fields)))
