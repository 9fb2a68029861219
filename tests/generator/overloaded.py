"""Random well-typed expressions that use classes, and whose values tell which dictionaries they were given.

Every definition mixes a tag of its own into its value, and uses each constraint that it has. Types come in families
that are one type in Coq, so that Coq can mistake a dictionary for another. Arithmetic is on Integer alone, so nothing
overflows. A function that returns None could not make what was asked for, and its caller tries something else.
"""
from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from constraints import Instance, Signature, Solver, Substitution, match, substitution
from programs import Generator
from syntax import (
    BOOL, CHAR, HOLE, INT, INTEGER, NATURAL, OPEN, PRODUCT, SUM, WORD, Code, Type, apply, block, commas, infix,
    list_of, maybe_of, number, tuple_of,
)

RATIONAL = Type("Ratio", (INTEGER,))
TWINS = [
    [INT, INTEGER],
    [INT, INTEGER],
    [WORD, CHAR, NATURAL],
    [tuple_of(INT, BOOL, CHAR), tuple_of(tuple_of(INT, BOOL), CHAR)],
    [Type("Ratio", (INT,)), RATIONAL],
    [list_of(CHAR), list_of(WORD)],
    [maybe_of(INT), maybe_of(INTEGER)],
]
CONSTRUCTOR_TWINS = [
    [tuple_of(INT, HOLE), tuple_of(INTEGER, HOLE)],
    [Type("Either", (CHAR, HOLE)), Type("Either", (WORD, HOLE))],
    [tuple_of(BOOL, INT, HOLE), tuple_of(tuple_of(BOOL, INT), HOLE)],
]
ATTEMPTS = 8


@dataclass(frozen=True)
class Scope:
    values: tuple[tuple[str, Type], ...] = ()
    functions: tuple[Signature, ...] = ()  # Methods too.
    givens: tuple[Type, ...] = ()
    barred: tuple[Instance, ...] = ()  # Instances whose use here could be recursive.

    def bind(self, names: Iterable[str], types: Iterable[Type]) -> Scope:
        return replace(self, values=self.values + tuple(zip(names, types)))

    def add(self, *functions: Signature) -> Scope:
        return replace(self, functions=self.functions + functions)


def variables_of(types: Iterable[Type]) -> set[str]:
    return set().union(*(part.variables() for part in types))


def mentions(text: str, variables: Iterable[Type]) -> bool:
    return any(re.search(rf"\b{variable.name}\b", text) for variable in variables)


class Overloaded(Generator):
    def __init__(self, seed: int) -> None:
        super().__init__(seed)
        self.solver = Solver()
        self.twins = self.random.sample(TWINS, 2)
        self.constructor_twins = self.random.choice(CONSTRUCTOR_TWINS)
        self.synonyms = {list_of(CHAR): "String", RATIONAL: "Rational"}
        self.existentials: list[Signature] = []

    # Types

    def spell(self, of: Type) -> str:
        def folded(part: Type) -> Type:
            if part in self.synonyms and self.chance(0.4):
                return Type(self.synonyms[part])
            return Type(part.name, tuple(map(folded, part.arguments)))
        return str(folded(of))

    def spell_context(self, context: Sequence[Type]) -> str:
        return f"({commas(self.spell(constraint)[1:-1] for constraint in context)}) => " if context else ""

    def spell_signature(self, signature: Signature, quantified: bool) -> str:
        parts = [f"({self.spell_signature(signature.callback, True)})"] if signature.callback else []
        parts += map(self.spell, [*signature.parameters, signature.result])
        binders = " ".join(variable.name for variable in signature.variables)
        quantifier = f"forall {binders}. " if quantified and binders else ""
        return quantifier + self.spell_context(signature.context) + " -> ".join(parts)

    def type_variable(self, like: Type = INT) -> Type:
        return Type(self.local_name("t"), (HOLE,) if HOLE in like.arguments else ())

    def ground_type(self) -> Type:
        return self.random.choice(self.random.choice(self.twins))

    def type_argument(self, variable: Type, scope: Scope) -> Type:
        if variable.arguments:
            rigid = [a for given in scope.givens for a in given.arguments if HOLE in a.arguments]
            return self.random.choice([*self.constructor_twins, list_of(HOLE), maybe_of(HOLE), *rigid, *rigid])
        rigid = [of for _, of in scope.values if of.is_variable]
        first, second, third = (
            self.random.choice(rigid) if rigid and self.chance(0.5) else self.ground_type() for _ in range(3))
        shapes = [list_of(first), maybe_of(first), tuple_of(first, second, third),
                  tuple_of(tuple_of(first, second), third)]
        return first if self.chance(0.65) else self.random.choice(shapes)

    def signature(self, name: str, scope: Scope) -> Signature:
        """Constraints of one class often come in pairs that differ in twins, or in a variable."""
        variables = [self.type_variable() for _ in range(self.random.choice([1, 1, 2]))]
        constructor = self.type_variable(list_of(HOLE))
        context = []
        for class_ in self.random.choices(list(self.solver.classes.values()), k=self.random.randint(1, 2)):
            parameters, variable = class_.head.arguments, self.random.choice(variables)
            twins = self.random.sample(self.random.choice(self.twins), 2)
            if parameters[0].arguments:
                choices = [(constructor,)]
            elif len(parameters) == 2 and self.chance(0.8):
                context += [Type(class_.head.name, (twin, variable)) for twin in twins]
                continue
            elif len(parameters) == 2:
                context.append(Type(class_.head.name, (variables[-1], variables[0])))
                continue
            elif self.chance(0.2):
                choices = [(tuple_of(variable, variable, twin),) for twin in twins]
            else:
                choices = [(each,) for each in variables]
            context += [Type(class_.head.name, choice) for choice in choices]
        types = variables + ([self.type_argument(variables[0], scope)] if self.chance(0.3) else [])
        if constructor.name in variables_of(context):
            types.append(Type(constructor.name, (variables[0],)))
            variables.append(constructor)
        return Signature(name, tuple(variables), tuple(self.shuffled(list(dict.fromkeys(context)))),
                         tuple(self.shuffled(types)), INTEGER)

    # Calls

    def solves(self, constraints: Iterable[Type], scope: Scope) -> bool:
        return all(self.solver.solves(constraint, scope.givens, scope.barred) for constraint in constraints)

    def call(self, function: Signature, fixed: Substitution, scope: Scope, depth: int) -> tuple[Code, Type] | None:
        """At random types for the variables that are not `fixed`. The call leaves no type ambiguous."""
        free = [variable for variable in function.variables if variable.name not in fixed]
        for _ in range(4 * ATTEMPTS if free else 1):
            types = fixed | {variable.name: self.type_argument(variable, scope) for variable in free}
            if self.solves((constraint.substitute(types) for constraint in function.context), scope):
                break
        else:
            return None
        arguments = [self.value(p.substitute(types), scope, depth - 1) for p in function.parameters]
        if function.callback:
            arguments.insert(0, self.callback(function.callback, scope, depth - 1))
        if None in arguments:
            return None
        code = apply(function.name, *filter(None, arguments))
        result = function.result.substitute(types)
        if set(types) - variables_of(function.parameters):
            code = self.annotate(code, result)
        return code, result

    def callback(self, signature: Signature, scope: Scope, depth: int) -> Code | None:
        abstraction = self.abstraction(self.renamed(signature), scope, depth)
        return Code(f"\\{abstraction[0]} -> {abstraction[1]}", OPEN) if abstraction else None

    def renamed(self, signature: Signature) -> Signature:
        types = {variable.name: self.type_variable(variable) for variable in signature.variables}
        return replace(instantiate(signature, types), variables=tuple(types.values()))

    def observed_call(self, function: Signature, fixed: Substitution, scope: Scope, depth: int) -> Code | None:
        made = self.call(function, fixed, scope, depth)
        return self.observe(*made, scope) if made else None

    def use(self, constraint: Type, scope: Scope, depth: int) -> Code | None:
        """An Integer that depends on the dictionary for `constraint`, or on that of a superclass."""
        for wanted in self.shuffled(self.solver.with_superclasses([constraint])):
            for method in self.shuffled(self.solver.classes[wanted.name].methods):
                types = substitution(method.context[0], wanted)
                if method in scope.functions and (code := self.observed_call(method, types, scope, depth)):
                    return code
        return None

    # Values

    def annotate(self, code: Code, of: Type) -> Code:
        return Code(f"({code.closed()} :: {self.spell(of)})")

    def value(self, of: Type, scope: Scope, depth: int) -> Code | None:
        """An expression whose type can be inferred with no help from its context."""
        names = [name for name, type_ in scope.values if type_ == of]
        if names and self.chance(0.8):
            return Code(self.random.choice(names))
        if depth >= 0 and (self.chance(0.25) or of.is_variable and not names):
            for function in self.shuffled(scope.functions):
                types = match(function.result, of) if function.result.is_variable else None
                if types and (made := self.call(function, types, scope, 0)):
                    return made[0]
        return self.construction(of, scope, depth) or (Code(self.random.choice(names)) if names else None)

    def construction(self, of: Type, scope: Scope, depth: int) -> Code | None:
        if of.is_variable:
            return None
        if of == BOOL:
            return Code(self.random.choice(["True", "False"]))
        if of == CHAR:
            return Code(f"'{self.random.choice('abcdefghijklmnopqrstuvwxyz')}'")
        if not of.arguments or of.name == "Ratio":
            return self.annotate(number(self.random.randint(0, 99)), of)
        if of.name == "Either":
            side = self.random.randrange(2)
            part = self.value(of.arguments[side], scope, depth)
            return self.annotate(apply(["Left", "Right"][side], part), of) if part else None
        types = of.arguments * (self.random.randint(1, 2) if of.name == "List" else 1)
        parts = [part for each in types if (part := self.value(each, scope, depth))]
        if of.name == "Tuple":
            return Code(f"({commas(parts)})") if len(parts) == len(types) else None
        if not parts:
            return self.annotate(Code("[]" if of.name == "List" else "Nothing"), of)
        return Code(f"[{commas(parts)}]") if of.name == "List" else apply("Just", *parts)

    # Integers

    def tag(self) -> Code:
        return number(self.random.randint(1, 999))

    def mix(self, parts: Iterable[Code | None]) -> Code:
        """A sum with different weights, so that parts that change places change it."""
        total = self.tag()
        for weight, part in enumerate(filter(None, parts), 1):
            total = infix(total, "+", SUM, infix(number(weight), "*", PRODUCT, part) if weight > 1 else part)
        return total

    def observe(self, code: Code, of: Type, scope: Scope) -> Code:
        """An Integer that depends on `code`, as far as the dictionaries in scope can look into it."""
        if of == INTEGER:
            return code
        if of in (INT, WORD, NATURAL):
            return apply("toInteger", code)
        if of == CHAR:
            return apply("toInteger", apply("fromEnum", code))
        if of == BOOL:
            return Code(f"if {code} then 1 else 2", OPEN)
        if of.name == "Ratio":
            return apply("toInteger", apply("numerator", code))
        if of.is_variable:
            for function in self.shuffled(scope.functions):
                reads = len(function.parameters) == 1 and not function.result.variables() and not function.callback
                types = match(function.parameters[0], of) if reads else None
                if types and self.solves((c.substitute(types) for c in function.context), scope):
                    return self.observe(apply(function.name, code), function.result, scope)
            return apply("const", self.tag(), code)
        names = [self.local_name("x") for _ in of.arguments]
        parts = [self.observe(Code(name), part, scope) for name, part in zip(names, of.arguments)]
        if of.name == "List":
            return apply("foldr", Code(f"\\{names[0]} rest -> 2 * rest + {parts[0].atom()}", OPEN), self.tag(), code)
        alternatives = [f"{pattern} -> {self.mix(parts[i] for i in held)}" for pattern, held in patterns(of, names)]
        return Code(f"case {code} of {block(alternatives)}", OPEN)

    def integer(self, scope: Scope, depth: int) -> Code | None:
        form = self.random.choice([self.any_call] * 3 + [self.local_function, self.unpacking] * (depth > 0))
        return next(filter(None, (form(scope, depth) for _ in range(ATTEMPTS))), None)

    def any_call(self, scope: Scope, depth: int) -> Code | None:
        """The functions that came last are the likeliest."""
        weights = range(1, len(scope.functions) + 1)
        return self.observed_call(self.random.choices(scope.functions, weights)[0], {}, scope, depth)

    def calls(self, function: Signature, scope: Scope, depth: int) -> list[Code]:
        """Up to two, most likely at different types."""
        return [code for _ in range(2) if (code := self.observed_call(function, {}, scope, depth))]

    def local_function(self, scope: Scope, depth: int) -> Code | None:
        signature = self.signature(self.local_name("go"), scope)
        calls = self.calls(signature, scope, 0)
        # GHC infers a context that instances have simplified, which a given such as `C (a, b)` no longer meets.
        compound = any(part.variables() and not part.is_variable for given in scope.givens for part in given.arguments)
        lines = self.definition(signature, scope, depth - 1, signed=self.chance(0.6) or compound) if calls else None
        return Code(f"let {block(lines)} in {self.mix(calls)}", OPEN) if lines else None

    def unpacking(self, scope: Scope, depth: int) -> Code | None:
        if not self.existentials:
            return self.local_function(scope, depth)
        constructor = self.random.choice(self.existentials)
        packed = self.call(constructor, {}, scope, 0)
        opened = packed and self.abstraction(replace(self.renamed(constructor), result=INTEGER), scope, depth - 1)
        if not packed or not opened:
            return None
        return Code(f"case {packed[0]} of {{ {constructor.name} {opened[0]} -> {opened[1]} }}", OPEN)

    # Definitions

    def body(self, result: Type, uses: Sequence[Type], scope: Scope, depth: int, unopened: int) -> Code | None:
        """Takes the last `unopened` values in scope apart, and then uses the constraints `uses`."""
        for index in range(len(scope.values) - unopened, len(scope.values)):
            name, of = scope.values[index]
            names = [self.local_name("x") for _ in of.arguments]
            if of.variables() and not of.is_variable:
                branches = []
                for pattern, held in patterns(of, names):
                    inner = scope.bind((names[i] for i in held), (of.arguments[i] for i in held))
                    left = len(inner.values) - index - 1
                    branch = self.body(result, uses, inner, depth, left) if held else self.value(result, inner, -1)
                    if not branch:
                        return None
                    branches.append(f"{pattern} -> {branch}")
                return Code(f"case {name} of {block(branches)}", OPEN)
        if result != INTEGER:
            return self.construction(result, scope, 0) or self.value(result, scope, 0)
        parts = [self.use(constraint, scope, 0) for constraint in uses]
        ground = [value for value in scope.values if not value[1].variables()]
        if ground and self.chance(0.4):
            name, of = self.random.choice(ground)
            parts.append(self.observe(Code(name), of, scope))
        if self.chance(0.8 if depth > 0 else 0.25):
            parts.append(self.integer(scope, depth))
        return self.annotate(self.tag(), INTEGER) if not any(parts) else self.mix(parts)

    def abstraction(self, signature: Signature, scope: Scope, depth: int, uses: Sequence[Type] = (),
                    scoped: bool = False) -> tuple[str, Code] | None:
        """Patterns and a body. Unless a signature has `scoped` the type variables, the patterns bind those in use."""
        names = [self.local_name("x") for _ in signature.parameters]
        scope = scope.bind(names, signature.parameters)
        scope = replace(scope, givens=(*scope.givens, *self.solver.with_superclasses(signature.context)))
        body = self.body(signature.result, [*uses, *signature.context], scope, depth, len(names))
        if body and signature.callback:
            calls = self.calls(signature.callback, scope, 0)
            body = self.mix([body, *calls]) if calls else None
        if not body:
            return None
        if not scoped and mentions(body.text, signature.variables):
            names = [self.annotate(Code(name), of).text for name, of in zip(names, signature.parameters)]
        return " ".join([signature.callback.name, *names] if signature.callback else names), body

    def definition(self, signature: Signature, scope: Scope, depth: int, signed: bool) -> list[str] | None:
        abstraction = self.abstraction(signature, scope, depth, scoped=signed)
        if not abstraction:
            return None
        equation = f"{signature.name} {abstraction[0]} = {abstraction[1]}"
        quantified = mentions(equation, signature.variables)
        return [f"{signature.name} :: {self.spell_signature(signature, quantified)}"] * signed + [equation]


def instantiate(signature: Signature, types: Substitution) -> Signature:
    return Signature(
        signature.name,
        tuple(variable for variable in signature.variables if variable.name not in types),
        tuple(constraint.substitute(types) for constraint in signature.context),
        tuple(parameter.substitute(types) for parameter in signature.parameters),
        signature.result.substitute(types))


def patterns(of: Type, names: list[str]) -> list[tuple[str, list[int]]]:
    """A complete match. Each pattern comes with the indices of the `names` that it binds, one per argument of `of`."""
    if of.name == "Tuple":
        return [(f"({commas(names)})", list(range(len(names))))]
    if of.name == "Either":
        return [(f"Left {names[0]}", [0]), (f"Right {names[1]}", [1])]
    return [(f"{names[0]} : _", [0]), ("[]", [])] if of.name == "List" else [(f"Just {names[0]}", [0]), ("Nothing", [])]
