"""Programs with classes, instances, constrained functions, existentials and rank-2 arguments.

Nothing is recursive: an instance uses only earlier instances, its context and its own earlier methods, and a default
uses only earlier methods. So every program ends, and Coq can define it.
"""
from dataclasses import replace

from constraints import Class, Instance, Signature, may_unify, substitution
from overloaded import ATTEMPTS, Overloaded, Scope, instantiate, variables_of
from syntax import BOOL, CHAR, HOLE, INT, INTEGER, NATURAL, WORD, Type, list_of, maybe_of, tuple_of


class Classes(Overloaded):
    EXTENSIONS = ["ExistentialQuantification", "FlexibleContexts", "FlexibleInstances", "MultiParamTypeClasses",
                  "RankNTypes", "ScopedTypeVariables", "UndecidableInstances"]
    IMPORTS = ["Data.Ratio", "Numeric.Natural"]

    def __init__(self, seed: int) -> None:
        super().__init__(seed)
        self.scope = Scope()

    def add_base_class(self) -> None:
        """A class of base whose instances for twins differ."""
        a, b, c = (self.type_variable() for _ in range(3))
        types = [INT, WORD, CHAR, BOOL, tuple_of(a, b), tuple_of(a, b, c)]
        if self.chance(0.3):
            head = Type("Bounded", (a,))
            method = Signature("maxBound", (a,), (head,), (), a)
        else:
            head = Type("Show", (a,))
            method = Signature("show", (a,), (head,), (a,), list_of(CHAR))
            types += [INTEGER, NATURAL, list_of(a), maybe_of(a), Type("Ratio", (INT,)), Type("Ratio", (INTEGER,))]
        self.solver.classes[head.name] = Class(head, methods=[method])
        for of in types:
            context = tuple(Type(head.name, (part,)) for part in of.arguments)
            self.solver.instances.append(Instance(Type(head.name, (of,)), context))
        self.scope = self.scope.add(method)

    def constraints_on(self, variable: Type) -> list[Type]:
        """What the classes so far could ask of one variable: for each class, one constraint or a pair of twins."""
        found = []
        for class_ in self.random.sample(list(self.solver.classes.values()), min(1, len(self.solver.classes))):
            parameters = class_.head.arguments
            if bool(parameters[-1].arguments) == bool(variable.arguments):
                firsts = [[twin] for twin in self.twins[0][:2]] if len(parameters) == 2 else [[]]
                found += [Type(class_.head.name, (*first, variable)) for first in firsts]
        return found

    def method(self, head: Type, first: bool) -> Signature:
        """The first method of a class reads a value, so that every dictionary can be told from the others."""
        a, b, own = head.arguments[0], head.arguments[-1], self.type_variable()
        shapes: list[tuple[Type, ...]]
        if a.arguments:
            full = Type(a.name, (own,))
            shapes = [(full, INTEGER), (full, list_of(own)), (own, full), (full, full, full), (full, INTEGER)]
        elif a != b:
            shapes = [(b, a) if self.chance(0.6) else (a, b, INTEGER), (b, a), (a, b, INTEGER), (list_of(a), b, b)]
        else:
            shapes = [(a, INTEGER), (a,), (a, a, a), (list_of(a), INTEGER), (a, own, INTEGER), (a, self.ground_type())]
        *parameters, result = shapes[0] if first else self.random.choice(shapes)
        owns = (own,) if own.name in variables_of(parameters) else ()
        context = self.constraints_on(own) if owns and result == INTEGER and not first else []
        return Signature(self.global_name("m"), head.arguments + owns, (head, *context), tuple(parameters), result)

    def instance_heads(self, head: Type) -> list[Type]:
        """Heads that are distinct in Haskell, many of them equal in Coq. Some overlap."""
        a, b, c = (self.type_variable() for _ in range(3))
        ground = list(dict.fromkeys(self.twins[0] + self.twins[1]))
        choices: list[tuple[Type, ...]]
        if head.arguments[0].arguments:
            choices = [(of,) for of in self.constructor_twins]
            others = [list_of(HOLE), maybe_of(HOLE), tuple_of(a, HOLE), Type("Either", (a, HOLE))]
            choices += [(of,) for of in self.random.sample(others, 1)]
        elif len(head.arguments) == 2:
            second = self.random.choice([a, self.ground_type(), self.ground_type()])
            choices = [(twin, second) for twin in self.twins[0]]
            others = [list_of(a), self.ground_type(), self.ground_type()]
            choices += [(twin, of) for of in self.random.sample(others, 1) for twin in self.twins[0][:2]]
        else:
            extras = [[list_of(a)], [maybe_of(a)], [list_of(a), list_of(self.ground_type())], [a],
                      [tuple_of(a, b, c), tuple_of(tuple_of(a, b), c)], [tuple_of(a, b), tuple_of(a, b, c)],
                      [tuple_of(a, b, twin) for twin in self.twins[0][:2]]]
            choices = [(of,) for of in (ground if self.chance(0.5) else self.twins[0]) + self.random.choice(extras)]
        return [Type(head.name, choice) for choice in dict.fromkeys(choices)]

    def plan_instance(self, head: Type) -> Instance:
        """Its context asks the class itself, or an earlier one, of the head's variables."""
        *firsts, last = head.arguments
        context = []
        for variable in map(Type, sorted(last.variables())):
            if not last.is_variable and HOLE not in last.arguments and self.chance(0.85):
                context.append(Type(head.name, (*firsts, variable)))
            elif self.chance(0.5):
                context += [c for c in self.constraints_on(variable) if c.name != head.name]
        # Whatever superclass no instance provides is asked of the user.
        givens = self.solver.with_superclasses(context)
        for superclass in self.solver.superclasses(head):
            if not self.solver.solves(superclass, givens) and superclass.variables():
                context.append(superclass)
        return Instance(head, tuple(context))

    def equation(self, method: Signature, head: Type, uses: tuple[Type, ...], scope: Scope) -> str | None:
        types = substitution(method.context[0], head)
        signature = instantiate(replace(method, context=method.context[1:]), types)
        made = next(filter(None, (self.abstraction(signature, scope, 0, uses) for _ in range(ATTEMPTS))), None)
        return f"  {method.name} {made[0]} = {made[1]}" if made else None

    def instance(self, class_: Class, instance: Instance, later: list[Instance], defaults: list[str]) -> str | None:
        givens = tuple(self.solver.with_superclasses(instance.context))
        usable = self.solver.superclass_givens(instance)
        if not all(self.solver.solves(superclass, usable) for superclass in self.solver.superclasses(instance.head)):
            return None
        siblings = [i for i in self.solver.instances if i.head.name == instance.head.name]
        rivals = [i for i in siblings if i != instance and may_unify(i.head, instance.head)]
        pragma = "{-# OVERLAPS #-} " if rivals else ""
        lines = [f"instance {pragma}{self.spell_context(instance.context)}{self.spell(instance.head)[1:-1]} where"]
        for index, method in enumerate(class_.methods):
            if method.name in defaults and self.chance(0.6):
                continue
            scope = replace(self.scope.add(*class_.methods), givens=givens, barred=(instance, *later))
            uses = instance.context
            if index and not rivals and self.chance(0.3):
                scope = replace(scope, functions=self.scope.add(*class_.methods[:index]).functions,
                                givens=(*givens, instance.head), barred=tuple(siblings))
                uses = (instance.head,)
            equation = self.equation(method, instance.head, uses, scope)
            if not equation:
                return None
            lines.append(equation)
        return "\n".join(lines)

    def instances(self, class_: Class, defaults: list[str]) -> list[str]:
        """Without an instance, uses in the others may resolve differently. So if one is dropped, all are made anew."""
        earlier = self.solver.instances
        planned = [self.plan_instance(head) for head in self.instance_heads(class_.head)]
        while True:
            self.solver.instances = earlier + planned
            texts = [self.instance(class_, one, planned[i + 1:], defaults) for i, one in enumerate(planned)]
            if all(texts):
                return list(filter(None, texts))
            planned = [one for one, text in zip(planned, texts) if text]

    def add_class(self) -> None:
        kinds = self.random.choice([[INT], [INT], [INT], [INT, INT], [INT, INT], [list_of(HOLE)]])
        head = Type(self.global_name("C"), tuple(map(self.type_variable, kinds)))
        class_ = Class(head, tuple(self.constraints_on(head.arguments[-1]) if self.chance(0.6) else ()))
        class_.methods = [self.method(head, index == 0) for index in range(self.random.randint(1, 3))]
        self.solver.classes[head.name] = class_
        lines, defaults = [f"class {self.spell_context(class_.superclasses)}{self.spell(head)[1:-1]} where"], []
        givens = tuple(self.solver.with_superclasses([head]))
        for index, method in enumerate(class_.methods):
            declared = replace(method, context=method.context[1:])
            lines.append(f"  {method.name} :: {self.spell_signature(declared, False)}")
            scope = replace(self.scope.add(*class_.methods[:index]), givens=givens)
            if index and self.chance(0.6) and (default := self.equation(method, head, (head,), scope)):
                lines.append(default)
                defaults.append(method.name)
        self.declare("\n".join(lines))
        self.declare(*self.instances(class_, defaults))
        self.scope = self.scope.add(*class_.methods)

    def add_existential(self) -> None:
        name = self.global_name("Some")
        constructor = replace(self.signature(name, Scope()), result=Type(name))
        binders = " ".join(variable.name for variable in constructor.variables)
        fields = " ".join(map(self.spell, constructor.parameters))
        self.declare(f"data {name} = forall {binders}. {self.spell_context(constructor.context)}{name} {fields}")
        self.existentials.append(constructor)

    def add_function(self) -> None:
        for _ in range(ATTEMPTS):
            signature = self.signature(self.global_name("f"), Scope())
            if self.chance(0.25):
                signature = replace(signature, callback=self.signature(self.local_name("k"), Scope()))
            calls = self.calls(signature, self.scope, 0)
            if calls and (lines := self.definition(signature, self.scope, 1, signed=True)):
                self.declare("\n".join(lines))
                self.scope = self.scope.add(signature)
                self.results.append(f"[{', '.join(map(str, calls))}]")
                return

    def generate(self) -> None:
        synonym, meaning = self.global_name("Alias"), self.ground_type()
        self.declare(f"type {synonym} = {meaning}")
        self.synonyms[meaning] = synonym
        if self.chance(0.25):
            self.add_base_class()
        for _ in range(self.random.choice([1, 2, 2, 3])):
            self.add_class()
        if self.chance(0.35):
            self.add_existential()
        for _ in range(self.random.randint(1, 2)):
            self.add_function()
        ground = [i.head for i in self.solver.instances if not i.head.variables()]
        uses = [self.use(head, self.scope, 0) for head in self.shuffled(ground)[:3]] + [self.integer(self.scope, 1)]
        self.results.append(f"[{', '.join(map(str, filter(None, uses)))}]")
