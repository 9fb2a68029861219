"""Classes, instances and signatures, and the part of GHC's solver that says whether a use type-checks.

The solver may refuse what GHC accepts, but never the reverse. Which dictionary a use gets is for GHC to say.
"""
from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from syntax import HOLE, Type

Substitution = dict[str, Type]


@dataclass(frozen=True)
class Signature:
    """Of a method, a function, a constructor or a rank-2 argument. A constraint is a Type, named after its class."""

    name: str
    variables: tuple[Type, ...]
    context: tuple[Type, ...]
    parameters: tuple[Type, ...]
    result: Type
    callback: Signature | None = None  # A polymorphic function, which comes before the parameters.


@dataclass
class Class:
    head: Type
    superclasses: tuple[Type, ...] = ()
    # Each has the class's variables and constraint before its own.
    methods: list[Signature] = field(default_factory=list)


@dataclass(frozen=True)
class Instance:
    head: Type
    context: tuple[Type, ...] = ()


def match(pattern: Type, target: Type) -> Substitution | None:
    """What makes `pattern` into `target`, whose own variables are rigid."""
    types: Substitution = {}
    return types if extend_match(pattern, target, types) else None


def substitution(pattern: Type, target: Type) -> Substitution:
    types = match(pattern, target)
    assert types is not None
    return types


def extend_match(pattern: Type, target: Type, known: Substitution) -> bool:
    if not pattern.is_variable:
        same = pattern.name == target.name and len(pattern.arguments) == len(target.arguments)
        return same and all(extend_match(p, t, known) for p, t in zip(pattern.arguments, target.arguments))
    if not pattern.arguments:
        return known.setdefault(pattern.name, target) == target
    head = Type(target.name, (*target.arguments[:-1], HOLE))
    applied = bool(target.arguments) and known.setdefault(pattern.name, head) == head
    return applied and extend_match(pattern.arguments[0], target.arguments[-1], known)


def may_unify(left: Type, right: Type) -> bool:
    if left.is_variable or right.is_variable:
        return True
    same = left.name == right.name and len(left.arguments) == len(right.arguments)
    return same and all(map(may_unify, left.arguments, right.arguments))


def size(of: Type, constant: int) -> int:
    """A type without arguments counts as `constant`, since it may stand for one such as `Ratio Int`."""
    return 1 + sum(size(part, constant) for part in of.arguments) if of.arguments or of.is_variable else constant


class Solver:
    def __init__(self) -> None:
        self.classes: dict[str, Class] = {}
        self.instances: list[Instance] = []

    def superclasses(self, constraint: Type) -> list[Type]:
        class_ = self.classes[constraint.name]
        return [superclass.substitute(substitution(class_.head, constraint)) for superclass in class_.superclasses]

    def with_superclasses(self, constraints: Iterable[Type]) -> list[Type]:
        found = []
        for constraint in constraints:
            found += [constraint, *self.with_superclasses(self.superclasses(constraint))]
        return list(dict.fromkeys(found))

    def superclass_givens(self, instance: Instance) -> list[Type]:
        """For the instance's own superclasses, GHC takes those of a given only if that is smaller than the head."""
        smaller = [given for given in instance.context if size(given, constant=2) < size(instance.head, constant=1)]
        return [*instance.context, *self.with_superclasses(smaller)]

    def instance_for(self, wanted: Type) -> Instance | None:
        """The most specific, if no other could apply once the variables of `wanted` are known."""
        rivals = [i for i in self.instances if i.head.name == wanted.name and may_unify(i.head, wanted)]
        if any(match(rival.head, wanted) is None for rival in rivals):
            return None
        return next((i for i in rivals if all(match(rival.head, i.head) is not None for rival in rivals)), None)

    def solves(self, wanted: Type, givens: Sequence[Type], barred: Sequence[Instance] = ()) -> bool:
        """`givens` has its superclasses in it. The evidence must not need an instance of `barred`."""
        if wanted in givens:
            return True
        instance = self.instance_for(wanted)
        if instance is None or instance in barred:
            return False
        types = substitution(instance.head, wanted)
        return all(self.solves(part.substitute(types), givens, barred) for part in instance.context)
