"""The types, scopes and printed expressions of generated Haskell."""
from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace


@dataclass(frozen=True)
class Type:
    """`name` is "List", "Tuple", or as in Haskell. A type of kind `Type -> Type` has HOLE as its last argument."""

    name: str
    arguments: tuple[Type, ...] = ()

    def __str__(self) -> str:
        given = [str(argument) for argument in self.arguments if argument != HOLE]
        prefix = {"List": "[]", "Tuple": f"({',' * (len(self.arguments) - 1)})"}.get(self.name)
        if prefix and HOLE not in self.arguments:
            return prefix[0] + commas(given) + prefix[-1]
        return f"({prefix or self.name} {' '.join(given)})" if given else prefix or self.name

    @property
    def is_variable(self) -> bool:
        return self.name[0].islower()

    def variables(self) -> set[str]:
        return ({self.name} if self.is_variable else set()).union(*(a.variables() for a in self.arguments))

    def substitute(self, types: Mapping[str, Type]) -> Type:
        arguments = tuple(argument.substitute(types) for argument in self.arguments)
        head = types.get(self.name)
        if head is None:
            return Type(self.name, arguments)
        return Type(head.name, head.arguments[:-1] + arguments) if arguments else head


HOLE = Type("_")
INTEGER = Type("Integer")
INT = Type("Int")
WORD = Type("Word")
NATURAL = Type("Natural")
BOOL = Type("Bool")
CHAR = Type("Char")


def list_of(element: Type) -> Type:
    return Type("List", (element,))


def maybe_of(element: Type) -> Type:
    return Type("Maybe", (element,))


def tuple_of(*parts: Type) -> Type:
    return Type("Tuple", parts)


@dataclass(frozen=True)
class Constructor:
    name: str
    fields: tuple[Type, ...]
    labels: tuple[str, ...]  # Empty unless it is a record.


@dataclass(frozen=True)
class Fixity:
    keyword: str  # "infixl", "infixr" or "infix"
    level: int


DEFAULT_FIXITY = Fixity("infixl", 9)
APPLICATION = Fixity("infixl", 10)
ATOM = Fixity("infix", 11)
OPEN = Fixity("infix", -1)  # `if`, `let` and lambdas, which extend as far right as they can
SUM = Fixity("infixl", 6)
PRODUCT = Fixity("infixl", 7)
CONS = Fixity("infixr", 5)
COMPARISON = Fixity("infix", 4)


@dataclass(frozen=True)
class Code:
    """An expression or pattern, with the fixity of its outermost operator.

    Parentheses are written only where they are needed, so that the reader has to resolve fixities.
    """

    text: str
    fixity: Fixity = ATOM

    def __str__(self) -> str:
        return self.text

    def operand(self, outer: Fixity, side: str) -> str:
        bare = self.fixity.level > outer.level or (self.fixity == outer and outer.keyword == side)
        return self.text if bare else f"({self.text})"

    def atom(self) -> str:
        return self.operand(APPLICATION, "infixr")

    def closed(self) -> str:
        """Fit to stand before `::`, `->` or `..`."""
        return self.operand(OPEN, "")


def is_operator(name: str) -> bool:
    return not (name[0].isalpha() or name[0] == "_")


def as_prefix(name: str) -> str:
    return f"({name})" if is_operator(name) else name


def as_infix(name: str) -> str:
    return name if is_operator(name) else f"`{name}`"


def apply(function: str, *arguments: Code) -> Code:
    words = [as_prefix(function), *(argument.atom() for argument in arguments)]
    return Code(" ".join(words), APPLICATION if arguments else ATOM)


def infix(left: Code, name: str, fixity: Fixity, right: Code) -> Code:
    return Code(f"{left.operand(fixity, 'infixl')} {as_infix(name)} {right.operand(fixity, 'infixr')}", fixity)


def number(value: int) -> Code:
    return Code(str(value), SUM if value < 0 else ATOM)


def commas(items: Iterable[object]) -> str:
    return ", ".join(map(str, items))


def block(items: Iterable[str]) -> str:
    return "{ " + "; ".join(items) + " }"


@dataclass(frozen=True)
class Binding:
    """A variable if it has no parameters, else a function."""

    name: str
    result: Type
    parameters: tuple[Type, ...] = ()
    fixity: Fixity = DEFAULT_FIXITY
    cost: int = 0  # A rough count of the steps in a call.
    # For a structurally recursive call: the variable that must be its first argument.
    smaller: str | None = None


@dataclass(frozen=True)
class Scope:
    bindings: tuple[Binding, ...] = field(default=())
    repeats: int = 1  # How often code here may run, from the loops around it.

    def hide(self, names: Iterable[str]) -> Scope:
        hidden = set(names)
        return replace(self, bindings=tuple(b for b in self.bindings if not {b.name, b.smaller} & hidden))

    def bind(self, bindings: Iterable[Binding]) -> Scope:
        new = tuple(bindings)
        return replace(self, bindings=self.hide(b.name for b in new).bindings + new)

    def looped(self, times: int) -> Scope:
        return replace(self, repeats=self.repeats * times)
