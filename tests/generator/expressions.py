"""Random well-typed expressions and local definitions.

Everything is total: divisors are not zero, each match ends in a case that cannot fail, and recursion is
structural. Lists are cut short and calls have a budget, which keeps evaluation quick.
"""
from collections.abc import Callable, Sequence
from dataclasses import replace

from patterns import CHARACTERS, Patterns
from syntax import (
    BOOL, CHAR, COMPARISON, CONS, DEFAULT_FIXITY, INTEGER, OPEN, PRODUCT, SUM, Binding, Code, Fixity, Scope, Type,
    apply, as_infix, as_prefix, block, commas, infix, is_operator, list_of, number,
)

Form = Callable[[Type, Scope, int], Code]

LIST_LENGTH = 4
CALL_BUDGET = 600
RECURSION_COST = 200  # Too dear for a loop, where it would take exponential time.
LOCAL_OPERATORS = ["<+>", "%", "^^", "**", "!"]


class Expressions(Patterns):
    steps = 0  # Estimated for all that has been generated; a function's cost is its share.

    def expression(self, of: Type, scope: Scope, depth: int) -> Code:
        self.steps += scope.repeats
        if depth <= 0:
            return self.leaf(of, scope)
        general: Sequence[Form] = [self.call] * 4 + [self.conditional, self.case, self.let, self.redex, self.fold]
        special: dict[str, Sequence[Form]] = {
            "Integer": [self.arithmetic] * 4 + [self.division, self.measure],
            "Bool": [self.comparison] * 2 + [self.logic],
            "List": [self.construction, self.comprehension, self.list_function],
            "Maybe": [self.construction, self.do_block],
        }
        default = [self.construction, self.update] if of in self.data else [self.construction]
        forms = general if self.chance(0.45) else special.get(of.name, default)
        return self.random.choice(forms)(of, scope, depth - 1)

    def leaf(self, of: Type, scope: Scope) -> Code:
        if any(b.smaller and b.result == of for b in scope.bindings) and scope.repeats < 3 and self.chance(0.3):
            return self.call(of, scope, -1)
        variables = [b.name for b in scope.bindings if b.result == of and not b.parameters]
        if variables and self.chance(0.8):
            return Code(self.random.choice(variables))
        return self.construction(of, scope, -1)

    def construction(self, of: Type, scope: Scope, depth: int) -> Code:
        """A literal, or a constructor over parts of the given depth. Below depth 0, a recursive type ends."""
        if of == INTEGER:
            return number(self.random.randint(-3, 3) if self.chance(0.7) else self.random.randint(-40, 40))
        if of in (BOOL, CHAR):
            return Code(self.random.choice(CHARACTERS if of == CHAR else ["True", "False"]))
        if of.name == "Tuple":
            return Code(f"({commas(self.expression(part, scope, depth) for part in of.arguments)})")
        if of in self.data:
            constructor = self.random.choice([c for c in self.data[of] if depth >= 0 or of not in c.fields])
            if constructor.labels and self.chance(0.5):
                fields = self.some_fields(constructor, at_least=len(constructor.labels))
                return Code(f"{constructor.name} {{{self.assignments(fields, scope, depth)}}}")
            return apply(constructor.name, *(self.expression(part, scope, depth) for part in constructor.fields))
        if self.chance(0.2):
            # Without the annotation, GHC might find the type of the elements ambiguous.
            return Code(f"({'[]' if of.name == 'List' else 'Nothing'} :: {of})")
        if of.name == "Maybe":
            return apply("Just", self.expression(of.arguments[0], scope, depth))
        count = self.random.randint(1, LIST_LENGTH - 1)
        return Code(f"[{commas(self.expression(of.arguments[0], scope, depth - 1) for _ in range(count))}]")

    def assignments(self, fields: list[tuple[str, Type]], scope: Scope, depth: int) -> str:
        return commas(f"{label} = {self.expression(of, scope, depth)}" for label, of in fields)

    def update(self, of: Type, scope: Scope, depth: int) -> Code:
        fields = self.common_fields(of)
        if not fields:
            return self.construction(of, scope, depth)
        return Code(f"{self.expression(of, scope, depth).atom()} {{{self.assignments(fields, scope, depth)}}}")

    def common_fields(self, of: Type) -> list[tuple[str, Type]]:
        first = self.data[of][0]
        return [f for f in zip(first.labels, first.fields) if all(f[0] in c.labels for c in self.data[of])]

    def call(self, of: Type, scope: Scope, depth: int) -> Code:
        affordable = [b for b in scope.bindings if b.parameters and b.cost * scope.repeats <= CALL_BUDGET]
        fitting = [b for b in affordable if b.result == of and (depth >= 0 or b.smaller)]
        if not fitting:
            return self.leaf(of, scope)
        function = self.random.choice(fitting + [b for b in fitting if b.smaller] * 3)
        self.steps += function.cost * scope.repeats
        inner = scope.hide([function.name]) if function.smaller else scope
        arguments = [self.expression(parameter, inner, depth) for parameter in function.parameters]
        if function.smaller:
            return apply(function.name, Code(function.smaller), *arguments[1:])
        if len(arguments) == 2 and (is_operator(function.name) or self.chance(0.4)):
            return self.binary(arguments[0], function.name, function.fixity, arguments[1])
        if self.chance(0.15):
            return infix(apply(function.name, *arguments[:-1]), "$", Fixity("infixr", 0), arguments[-1])
        return apply(function.name, *arguments)

    def binary(self, left: Code, name: str, fixity: Fixity, right: Code) -> Code:
        """Mostly infix; sometimes prefix, or through a section."""
        if self.chance(0.8):
            return infix(left, name, fixity, right)
        if self.chance(0.3):
            return apply(name, left, right)
        if name == "-" or self.chance(0.5):
            section, argument = f"({left.operand(fixity, 'infixl')} {as_infix(name)})", right
        else:
            section, argument = f"({as_infix(name)} {right.operand(fixity, 'infixr')})", left
        return Code(f"{section} {argument.atom()}", apply(name, left).fixity)

    def arithmetic(self, of: Type, scope: Scope, depth: int) -> Code:
        left = self.expression(of, scope, depth)
        name = self.random.choice(["+", "+", "-", "-", "*", "^", "minus", "abs", "signum", "negate", "max", "gcd"])
        if name == "minus":
            return Code(f"- {left.operand(SUM, '')}", SUM)
        if name in ("abs", "signum", "negate"):
            return apply(name, left)
        if name == "^":
            base = infix(left, "rem", PRODUCT, number(9))
            return self.binary(base, name, Fixity("infixr", 8), number(self.random.randint(0, 3)))
        if name == "*":
            return self.binary(left, name, PRODUCT, number(self.random.randint(-5, 5)))
        return self.binary(left, name, SUM if is_operator(name) else DEFAULT_FIXITY, self.expression(of, scope, depth))

    def division(self, of: Type, scope: Scope, depth: int) -> Code:
        divisor = number(self.random.choice([-7, -3, -2, -1, 2, 3, 5]))
        if self.chance(0.3):
            divisor = infix(infix(number(2), "*", PRODUCT, self.expression(of, scope, depth)), "+", SUM, number(1))
        dividend = self.expression(of, scope, depth)
        if self.chance(0.2):
            both = apply(self.random.choice(["divMod", "quotRem"]), dividend, divisor)
            return apply(self.random.choice(["fst", "snd"]), both)
        return self.binary(dividend, self.random.choice(["div", "mod", "quot", "rem"]), PRODUCT, divisor)

    def measure(self, of: Type, scope: Scope, depth: int) -> Code:
        if self.chance(0.5):
            return apply("sum", self.expression(list_of(of), scope, depth))
        return apply("toInteger", apply("length", self.expression(list_of(self.type(1)), scope, depth)))

    def comparison(self, _: Type, scope: Scope, depth: int) -> Code:
        of = self.type_in(scope) if self.chance(0.4) else INTEGER
        name = self.random.choice(["==", "/=", "<", "<=", ">", ">="])
        return self.binary(self.expression(of, scope, depth), name, COMPARISON, self.expression(of, scope, depth))

    def logic(self, of: Type, scope: Scope, depth: int) -> Code:
        name = self.random.choice(["&&", "||", "not", "even", "odd"])
        if not is_operator(name):
            return apply(name, self.expression(of if name == "not" else INTEGER, scope, depth))
        fixity = Fixity("infixr", 3 if name == "&&" else 2)
        return self.binary(self.expression(of, scope, depth), name, fixity, self.expression(of, scope, depth))

    def type_in(self, scope: Scope) -> Type:
        """Usually the type of a variable, so that what was bound gets looked at."""
        types = [b.result for b in scope.bindings if not b.parameters]
        return self.random.choice(types) if types and self.chance(0.75) else self.type()

    def conditional(self, of: Type, scope: Scope, depth: int) -> Code:
        test, yes, no = (self.expression(part, scope, depth) for part in (BOOL, of, of))
        return Code(f"if {test} then {yes} else {no}", OPEN)

    def case(self, of: Type, scope: Scope, depth: int) -> Code:
        subject = self.type_in(scope)
        alternatives = []
        for final in [False] * self.random.randint(1, 2) + [True]:
            bound: list[Binding] = []
            pattern = self.irrefutable(subject, bound) if final else self.pattern(subject, bound)
            alternatives.append(f"{pattern} {self.right_side('->', of, scope.bind(bound), depth, final)}")
        return Code(f"case {self.expression(subject, scope, depth - 1)} of {block(alternatives)}", OPEN)

    def let(self, of: Type, scope: Scope, depth: int) -> Code:
        declarations, inner = self.declarations(scope, depth)
        return Code(f"let {declarations} in {self.expression(of, inner, depth)}", OPEN)

    def lambda_(self, parameters: list[Type], of: Type, scope: Scope, depth: int) -> Code:
        bound: list[Binding] = []
        patterns = " ".join(self.irrefutable(parameter, bound).atom() for parameter in parameters)
        return Code(f"\\{patterns} -> {self.expression(of, scope.bind(bound), depth)}", OPEN)

    def redex(self, of: Type, scope: Scope, depth: int) -> Code:
        argument = self.type_in(scope)
        function = self.lambda_([argument], of, scope, depth)
        return infix(function, "$", Fixity("infixr", 0), self.expression(argument, scope, depth))

    def fold(self, of: Type, scope: Scope, depth: int) -> Code:
        element = self.type(1)
        name, parameters = self.random.choice([("foldr", [element, of]), ("foldl", [of, element])])
        step = self.lambda_(parameters, of, scope.looped(LIST_LENGTH), min(depth, 1))
        return apply(name, step, self.leaf(of, scope), self.expression(list_of(element), scope, depth))

    def list_function(self, of: Type, scope: Scope, depth: int) -> Code:
        element, rest = of.arguments[0], self.expression(of, scope, depth)
        name = self.random.choice([":", ":", "++", "reverse", "map", "filter", "dropWhile", "zipWith"])
        if name == ":":
            return self.binary(self.expression(element, scope, depth), name, CONS, rest)
        if name == "++":
            return apply("take", number(LIST_LENGTH), self.binary(self.expression(of, scope, depth), name, CONS, rest))
        if name == "reverse":
            return apply(name, rest)
        loop = scope.looped(LIST_LENGTH)
        if name == "zipWith":
            first, second = self.random.randint(-4, 4), self.random.randint(-4, 4)
            counter = Code(self.random.choice([f"[{first} ..]", f"[{first}, {second} ..]", f"[{first} .. {second}]"]))
            return apply(name, self.lambda_([INTEGER, element], element, loop, depth), counter, rest)
        return apply(name, self.lambda_([element], element if name == "map" else BOOL, loop, depth), rest)

    def statements(self, container: str | None, tests: bool, scope: Scope, depth: int) -> tuple[list[str], Scope]:
        """The qualifiers of a guard (with no container), a comprehension or a `do` block."""
        statements = []
        for _ in range(self.random.choice([1, 1, 2, 3])):
            if tests and self.chance(0.25 if container else 0.55):
                statements.append(self.expression(BOOL, scope, max(depth, 1)).closed())
            elif self.chance(0.2):
                declarations, scope = self.declarations(scope, depth - 1)
                statements.append(f"let {declarations}")
            else:
                element = self.type(1) if container else self.type_in(scope)
                source = self.expression(Type(container, (element,)) if container else element, scope, depth)
                bound: list[Binding] = []
                statements.append(f"{self.pattern(element, bound)} <- {source.closed()}")
                scope = scope.bind(bound).looped(LIST_LENGTH if container == "List" else 1)
        return statements, scope

    def comprehension(self, of: Type, scope: Scope, depth: int) -> Code:
        if self.chance(0.2):
            return apply("take", number(LIST_LENGTH), self.do_block(of, scope, depth))
        qualifiers, inner = self.statements("List", True, scope, depth - 1)
        head = self.expression(of.arguments[0], inner, depth)
        return apply("take", number(LIST_LENGTH), Code(f"[{head} | {commas(qualifiers)}]"))

    def do_block(self, of: Type, scope: Scope, depth: int) -> Code:
        statements, inner = self.statements(of.name, False, scope, depth - 1)
        return Code(f"do {block([*statements, self.expression(of, inner, depth).text])}", OPEN)

    def right_side(self, sign: str, of: Type, scope: Scope, depth: int, final: bool) -> str:
        """Guarded or not, with or without `where`. Unless it is `final`, it may fall through."""
        where = ""
        if depth > 0 and self.chance(0.3):
            declarations, scope = self.declarations(scope, depth - 1)
            where = f" where {declarations}"
        if self.chance(0.75 if final else 0.45):
            return f"{sign} {self.expression(of, scope, depth)}{where}"
        branches = []
        for _ in range(self.random.randint(1, 2)):
            guards, inner = self.statements(None, True, scope, depth - 2)
            branches.append(f"| {commas(guards)} {sign} {self.expression(of, inner, depth - 1)}")
        if final:
            branches.append(f"| otherwise {sign} {self.expression(of, scope, depth - 1)}")
        return " ".join(branches) + where

    def declarations(self, scope: Scope, depth: int) -> tuple[str, Scope]:
        """A group in random order. All of its names hide outer ones throughout, but none depends on itself."""
        bound: list[Binding] = []
        plans: list[tuple[Code | None, Type, list[Binding]]] = []
        for _ in range(self.random.choice([1, 1, 2, 3])):
            of, start = self.type_in(scope), len(bound)
            if depth > 0 and self.chance(0.3):
                operator = self.random.choice(LOCAL_OPERATORS)
                free = self.chance(0.3) and all(b.name != operator for b in bound)
                bound.append(self.signature(operator if free else self.unused_name(bound)))
                plans.append((None, of, bound[start:]))
            else:
                plans.append((self.irrefutable(of, bound), of, bound[start:]))
        scope = scope.hide(b.name for b in bound)
        groups = []
        for pattern, of, names in plans:
            if pattern is None:
                lines, names[0] = self.function(names[0], scope, depth - 1, signed=self.chance(0.5))
            else:
                lines = [f"{pattern} {self.right_side('=', of, scope, depth - 1, True)}"]
            groups.append("; ".join(lines))
            scope = scope.bind(names)
        self.random.shuffle(groups)
        return block(groups), scope

    def signature(self, name: str) -> Binding:
        if is_operator(name):
            fixity = Fixity(self.random.choice(["infixl", "infixr", "infix"]), self.random.randint(4, 8))
            return Binding(name, INTEGER, (INTEGER, INTEGER), fixity if self.chance(0.85) else DEFAULT_FIXITY)
        parameters = [self.type() for _ in range(self.random.randint(1, 3))]
        if self.chance(0.4):
            parameters[0] = self.random.choice([list_of(self.type(1)), *self.data])
        return Binding(name, self.type(), tuple(parameters))

    def function(self, function: Binding, scope: Scope, depth: int, signed: bool) -> tuple[list[str], Binding]:
        """The function's declarations, and its binding with the cost filled in."""
        lines, before, scope = [], self.steps, replace(scope, repeats=1)
        if signed:
            arrows = " -> ".join(map(str, [*function.parameters, function.result]))
            lines.append(f"{as_prefix(function.name)} :: {arrows}")
        if function.fixity != DEFAULT_FIXITY:
            lines.append(f"{function.fixity.keyword} {function.fixity.level} {function.name}")
        for final in [False] * self.random.randint(0, 2) + [True]:
            lines.append(self.equation(function, scope, depth, final))
        return lines, replace(function, cost=self.steps - before)

    def equation(self, function: Binding, scope: Scope, depth: int, final: bool) -> str:
        bound: list[Binding] = []
        first, smaller = (None, []) if final else self.decomposition(function.parameters[0], bound)
        patterns = [first] if first else []
        for parameter in function.parameters[len(patterns):]:
            patterns.append(self.irrefutable(parameter, bound) if final else self.pattern(parameter, bound))
        inner = scope.bind(bound)
        if all(b.name != function.name for b in bound):
            inner = inner.bind(replace(function, smaller=name, cost=RECURSION_COST) for name in smaller)
        if is_operator(function.name):
            head = f"{patterns[0].atom()} {function.name} {patterns[1].atom()}"
        else:
            head = apply(function.name, *patterns).text
        return f"{head} {self.right_side('=', function.result, inner, depth, final)}"

    def decomposition(self, of: Type, bound: list[Binding]) -> tuple[Code | None, list[str]]:
        """For a recursive type, a pattern and those of its variables that stand for smaller values."""
        if of.name == "List" and self.chance(0.8):
            head, tail = self.pattern(of.arguments[0], bound, 1), self.variable(of, bound)
            return infix(head, ":", CONS, tail), [tail.text]
        recursive = [c for c in self.data.get(of, []) if of in c.fields]
        if not recursive:
            return None, []
        constructor = self.random.choice(recursive)
        parts = [self.variable(f, bound) if f == of else self.pattern(f, bound, 1) for f in constructor.fields]
        return apply(constructor.name, *parts), [p.text for p, f in zip(parts, constructor.fields) if f == of]
