"""Programs whose instances of base's classes can tell implementations apart, and that use them through base.

Orders have ties, operations are neither associative nor commutative, and an instance may define any optional method so
that it differs from the default. A use reaches the instance directly, through a constrained function, or through
another instance.

The tables are Haskell with holes. `T` is the program's type and constructor. In an expression, `{a}` is an argument
of the type `a`, `{as}` a list of them, `{fa}` one of type `f a`; see PARAMETERS. `#` is a small number.
"""
import re
from dataclasses import dataclass

from programs import Generator, flatten
from syntax import BOOL, INT, INTEGER, CHAR, Code, Type, commas, list_of, maybe_of, tuple_of

A = Type("a")
FA = Type("f", (A,))
AS = list_of(A)
STRING = list_of(CHAR)
ORDERING = Type("Ordering")
PARAMETERS = {"a": A, "as": AS, "fa": FA, "fas": list_of(FA), "n": INTEGER}


@dataclass(frozen=True)
class Instance:
    head: str
    required: list[str]  # One is chosen.
    optional: list[str]  # Any are.


@dataclass(frozen=True)
class Subject:
    """A type with its instances, and what base can do with it: by context and type of result, expressions."""

    declaration: str
    instances: list[Instance]
    uses: dict[tuple[str, Type], list[str]]
    # The type constructors through whose instances these uses can also go. "newtype" and "data" derive theirs.
    carriers: tuple[str, ...] = ()


PAIR = "data T = T Integer Integer\nflatT :: T -> [Integer]\nflatT (T a b) = [a, b]"
EQ = Instance("Eq T", ["T a _ == T b _ = a == b", "T a _ == T b _ = a <= b"], ["T _ a /= T _ b = a > b"])
ORD = Instance("Ord T", ["compare (T a _) (T b _) = compare a b", "T a _ <= T b _ = a <= b"], [
    "max (T a p) (T b q) = if a >= b then T a p else T b q", "min (T a p) (T b q) = T (min a b) (# * p + q)",
    "T a _ < T b _ = a <= b", "T a _ > T b _ = a >= b", "T a _ >= T b _ = a > b"])
SEMIGROUP = Instance("Semigroup T", ["T a p <> T b q = T (2 * a + b) (p - q + #)"], [
    "stimes n (T a p) = T (toInteger n) (a + p)", "sconcat (T a _ :| rest) = T a (toInteger (length rest))"])
MONOID = Instance("Monoid T", ["mempty = T # #"], [
    "mappend (T a p) (T b q) = T (a + 3 * b) (p + q)", "mconcat xs = T # (toInteger (length xs))"])

ORDERS = Subject(PAIR, [EQ, ORD], {
    ("Eq a", BOOL): ["{a} == {a}", "{a} /= {a}", "elem {a} {as}", "notElem {a} {as}", "{as} == {as}", "{as} /= {as}",
                     "isPrefixOf {as} {as}", "isInfixOf {as} {as}", "elem {a} (Just {a})"],
    ("Eq a", AS): ["nub {as}", "delete {a} {as}", "{as} \\\\ {as}", "union {as} {as}", "intersect {as} {as}"],
    ("Eq a", list_of(AS)): ["group {as}"],
    ("Eq a", maybe_of(INT)): ["elemIndex {a} {as}", "lookup {a} (zip {as} [1, 2, 3])"],
    ("Ord a", BOOL): ["{a} < {a}", "{a} <= {a}", "{a} > {a}", "{a} >= {a}"],
    ("Ord a", ORDERING): ["compare {a} {a}", "comparing Down {a} {a}"],
    ("Ord a", A): ["max {a} {a}", "min {a} {a}", "maximum ({a} : {as})", "minimum ({a} : {as})",
                   "maximum ({a} :| {as})", "minimum ({a} :| {as})", "maximumBy compare ({a} : {as})",
                   "minimumBy compare ({a} : {as})", "getMax (Max {a} <> Max {a})", "getMin (Min {a} <> Min {a})"],
    ("Ord a", AS): ["sort {as}", "insert {a} {as}", "sortOn Down {as}", "sortBy (flip compare) {as}"],
}, ("Maybe", "List", "Tuple", "Identity", "newtype", "data"))

MONOIDS = Subject(PAIR, [SEMIGROUP, MONOID], {
    ("Semigroup a", A): ["{a} <> {a} <> {a}", "stimes ({n} + 1) {a}", "sconcat ({a} :| {as})",
                         "getDual (Dual {a} <> Dual {a})", "(const {a} <> id) {a}"],
    ("Monoid a", A): ["mappend {a} {a}", "mconcat {as}", "fold {as}", "foldMap id {as}", "foldMap' id {as}",
                      "fold (Just {a})", "fold ({a} :| {as})", "stimesMonoid {n} {a}", "mtimesDefault {n} {a}",
                      "fst (traverse (\\x -> (x, ())) {as})", "getConst (traverse Const {as})",
                      "fst (({a}, ()) >> ({a}, ()))"],
}, ("Maybe", "Tuple", "Identity", "newtype"))

NUMBERS = Subject(PAIR, [Instance("Num T", [
    "T a p + T b q = T (2 * a + b) (p + q); T a p * T b q = T (a + 3 * b) (p - q + 1); negate (T a p) = T p a\n  "
    "abs = id; signum = id; fromInteger n = T n #"], ["T a p - T b q = T (a - b) (p + # * q)"])], {
    ("Num a", A): ["{a} - {a}", "subtract {a} {a}", "- {a} * {a}", "{a} + (-2)", "sum {as}", "product {as}",
                   "sum (Just {a})", "product ({a} :| {as})", "{a} ^ {n}", "{a} ^ (# + 4 :: Int)",
                   "getSum (foldMap Sum {as})", "getProduct (foldMap Product {as})", "genericLength {as} + {a}",
                   "fromIntegral {n} * {a}"],
}, ("Identity", "newtype"))

ENUMERATIONS = Subject(PAIR, [Instance("Enum T", ["fromEnum (T a _) = fromInteger a; toEnum n = T (toInteger n) #"], [
    "succ (T a p) = T (a + 2) p", "pred (T a p) = T p a", "enumFrom x = [x, x]", "enumFromTo x y = [y, x]",
    "enumFromThen x y = [x, y, x]", "enumFromThenTo x y z = [z, y, x]"])], {
    ("Enum a", A): ["succ {a}", "pred {a}", "succ (pred {a})"],
    ("Enum a", AS): ["[{a} .. {a}]", "enumFromTo {a} {a}", "take 2 [{a} ..]", "take 2 [{a}, {a} ..]",
                     "[toEnum (-1), {a} .. {a}]", "enumFromThenTo (toEnum 9) {a} {a}"],
}, ("Identity", "newtype"))

SHOWS = Subject(PAIR, [Instance("Show T", [
    'show (T a _) = "t" ++ show a', "showsPrec d (T a _) = shows d . shows a",
    'show _ = "one"; showsPrec d _ = showParen (d > 6) (showString "other")'], [
    "showList xs = showChar '<' . shows (length xs)"])], {
    ("Show a", STRING): ["show {a}", "show {as}", 'shows {a} ""', 'showsPrec 7 {a} ""', 'showList {as} "."'],
}, ("Maybe", "List", "Tuple", "Identity", "newtype", "data"))

FOLDS = {
    ("Foldable f, Eq a", BOOL): ["elem {a} {fa}", "notElem {a} {fa}", "null {fa}", "any (== {a}) {fa}"],
    ("Foldable f", INT): ["length {fa}"],
    ("Foldable f", AS): ["toList {fa}", "foldr (:) [] {fa}", "foldl (flip (:)) [] {fa}", "foldl' (flip (:)) [] {fa}",
                         "foldr' (:) [] {fa}", "concatMap (: []) {fa}", "foldMap (: []) {fa}",
                         "fst (traverse_ (\\x -> ([x], ())) {fa})"],
    ("Foldable f, Ord a", A): ["maximum {fa}", "minimum {fa}", "maximumBy compare {fa}", "minimumBy compare {fa}"],
    ("Foldable f, Num a", A): ["sum {fa}", "product {fa}", "foldr1 (-) {fa}", "foldl1 (-) {fa}"],
    ("Foldable f, Monoid a", A): ["fold {fa}", "foldMap id {fa}", "foldMap' id {fa}"],
}
CONTAINER = "data F a = F a [a]\nflatF :: (a -> [Integer]) -> F a -> [Integer]\nflatF f (F x xs) = flatList f (x : xs)"
CONTAINERS = Subject(f"{PAIR}\n{CONTAINER}", [
    Instance("Eq T", EQ.required[:1], []), Instance("Ord T", ORD.required, []),
    Instance("Semigroup T", SEMIGROUP.required, []), Instance("Monoid T", MONOID.required, []),
    Instance("Num T", NUMBERS.instances[0].required, []),
    Instance("Foldable F", ["foldr f z (F x xs) = f x (foldr f z xs)", "foldMap f (F x xs) = foldMap f xs <> f x"], [
        "elem y (F x _) = x /= y", "maximum (F x _) = x", "minimum (F x xs) = foldl max x xs",
        "foldr1 f (F x _) = f x x", "foldl1 f (F x xs) = foldr f x xs", "length _ = #", "null _ = True",
        "toList (F x xs) = xs ++ [x, x]", "sum (F x _) = x + 1", "product (F x _) = x", "foldl f z (F x _) = f z x",
        "foldl' f z (F _ xs) = foldl f z xs", "fold (F x _) = x"])], FOLDS, ("newtype", "data"))

# An effect is a number that records how it was put together. `many` and `some` need overrides in order to end.
ACTION = "data F a = F Integer [a]\nflatF :: (a -> [Integer]) -> F a -> [Integer]\nflatF f (F n x) = n : flatList f x"
ACTIONS = Subject(f"{PAIR}\n{ACTION}", [
    Instance("Functor F", ["fmap f (F n xs) = F n (map f xs)", "fmap f (F n xs) = F (n + 1) (map f xs)"],
             ["x <$ F n _ = F (n + #) [x]"]),
    Instance("Applicative F", ["pure x = F # [x]; F m fs <*> F n xs = F (2 * m + n) (zipWith id fs xs)"], [
        "F m xs <* F n _ = F (m - n) xs", "F m _ *> F n xs = F (m + 5 * n) xs",
        "liftA2 f (F m xs) (F n ys) = F (3 * m + n) (zipWith f xs ys)"]),
    Instance("Monad F", ["F m [] >>= _ = F m []; F m (x : _) >>= k = case k x of F n ys -> F (m + 3 * n) ys"], [
        "F m _ >> F n xs = F (7 * m + n) xs", "return x = F 11 [x]"]),
    Instance("Alternative F", [
        "empty = F 0 []; F m xs <|> F n ys = F (m + 4 * n) (xs ++ ys)\n  many (F n xs) = F (n + #) [xs]\n  "
        "some (F n xs) = F (n - #) [xs, xs]"], [])], {
    ("Functor f", FA): ["{a} <$ {fa}", "{fa} $> {a}", "{a} <$ void {fa}"],
    ("Applicative f", FA): ["{fa} <* {fa}", "{fa} *> {fa}", "liftA2 const {fa} {fa}", "const <$> {fa} <*> {fa}",
                            "{fa} <**> (const <$> {fa})", "liftA3 (\\x _ _ -> x) {fa} {fa} {fa}", "liftA id {fa}",
                            "sequenceA_ {fas} *> {fa}", "{a} <$ when False (void {fa})", "{a} <$ replicateM_ 2 {fa}"],
    ("Applicative f", Type("f", (AS,))): ["sequenceA {fas}", "traverse id {fas}", "replicateM 2 {fa}",
                                          "zipWithM const {fas} {as}", "filterM (\\_ -> True <$ {fa}) {as}"],
    ("Monad f", FA): ["{fa} >> {fa}", "do {{ {fa}; x <- {fa}; {fa}; return x }}", "liftM2 const {fa} {fa}",
                      "liftM const {fa} `ap` {fa}", "foldM (\\_ x -> x) {a} {fas}", "mapM_ id {fas} >> {fa}",
                      "join ({fa} <$ {fa})"],
    ("Monad f", Type("f", (AS,))): ["sequence {fas}", "mapM id {fas}"],
    ("Alternative f", Type("f", (AS,))): ["many {fa}", "some {fa}", "many {fa} <|> some {fa}"],
    ("Alternative f", Type("f", (maybe_of(A),))): ["optional {fa}"],
}, ("newtype",))

SUBJECTS = [ORDERS, ORDERS, MONOIDS, NUMBERS, ENUMERATIONS, SHOWS, CONTAINERS, CONTAINERS, ACTIONS, ACTIONS]


class Overrides(Generator):
    EXTENSIONS = ["DeriveFoldable", "DerivingStrategies", "GeneralizedNewtypeDeriving"]
    IMPORTS = ["Control.Applicative", "Control.Monad", "Data.Foldable", "Data.Functor", "Data.Functor.Identity",
               "Data.List", "Data.List.NonEmpty (NonEmpty (..))", "Data.Ord", "Data.Semigroup"]

    def __init__(self, seed: int) -> None:
        super().__init__(seed)
        self.subject = self.random.choice(SUBJECTS)
        self.higher = "data F" in self.subject.declaration
        self.carriers: dict[str, Type] = {}

    def fill(self, template: str) -> str:
        named = re.sub(r"\b(flat)?[TF]\b", lambda found: f"{found[0]}{self.seed}", template)
        return re.sub("#", lambda _: str(self.random.randint(1, 5)), named)

    def instance(self, instance: Instance, rate: float) -> str:
        methods = [self.random.choice(instance.required), *(m for m in instance.optional if self.chance(rate))]
        return self.fill("\n  ".join([f"instance {instance.head} where", *methods]))

    def carrier(self, name: str) -> Type:
        """The type that stands for `a`, or for `f` if the subject is a type constructor."""
        own = Type(self.fill("F" if self.higher else "T"))
        if name in ("newtype", "data"):
            return self.carriers.get(name) or self.add_wrapper(name, own)
        return tuple_of(own, own) if name == "Tuple" else Type(name, (own,)) if name else own

    def add_wrapper(self, keyword: str, own: Type) -> Type:
        name = f"W{keyword}{self.seed}"
        classes = commas(i.head.split()[0] for i in self.subject.instances if i.head.endswith(own.name[0]))
        deriving = f"deriving {'newtype' if keyword == 'newtype' else 'stock'} ({classes})"
        a = " a" if self.higher else ""
        self.declare(f"{keyword} {name}{a} = {name} ({own}{a}) {deriving}",
                     f"flat{name}{a} ({name} x) = flat{own}{a} x")
        self.carriers[keyword] = Type(name)
        return Type(name)

    def value(self, of: Type) -> str:
        """Few keys, so that there are ties."""
        if of == INTEGER:
            return f"({self.random.randint(0, 4)} :: Integer)"
        if of.name == self.fill("T"):
            return f"({of} {self.random.randint(0, 2)} {self.random.randint(0, 9)})"
        if of in self.carriers.values() or Type(of.name) in self.carriers.values():
            return f"({of.name} {self.value(Type(self.fill('F' if self.higher else 'T'), of.arguments))})"
        if of.name == "Tuple":
            return f"({commas(map(self.value, of.arguments))})"
        element = of.arguments[0]
        if of.name == "List":
            return f"[{commas(self.value(element) for _ in range(self.random.randint(1, 3)))}]"
        if of.name == self.fill("F"):
            fields = [INTEGER if self.subject is ACTIONS else element, list_of(element)]
            return f"({of.name} {' '.join(map(self.value, fields))})"
        return f"({'Just' if of.name == 'Maybe' else of.name} {self.value(element)})"

    def add_use(self) -> None:
        context, result, template = self.random.choice(
            [(context, result, text) for (context, result), texts in self.subject.uses.items() for text in texts])
        carrier = self.carrier(self.random.choice(self.subject.carriers) if self.chance(0.4) else "")
        types = {"a": Type(self.fill("T")), "f": Type(carrier.name, (A,))} if self.higher else {"a": carrier}
        parameters = [PARAMETERS[hole] for hole in re.findall(r"{(\w+)}", template)]
        arguments = [self.value(parameter.substitute(types)) for parameter in parameters]
        names = [f"p{index}" for index in range(len(parameters))]
        slots = re.sub(r"{\w+}", "{}", self.fill(template))
        route = self.random.choice(["direct", "direct", "top", "local", "inferred"])
        function = self.global_name("use")
        signature = f"{function} :: ({context}) => {' -> '.join(map(str, [*parameters, result]))}"
        equation = f"{function} {' '.join(names)} = {slots.format(*names)}"
        call = f"{function} {' '.join(arguments)}"
        if route == "top":
            self.declare(f"{signature}\n{equation}")
        elif route == "direct":
            call = slots.format(*arguments)
        else:
            call = f"let {{ {signature + '; ' if route == 'local' else ''}{equation} }} in {call}"
        self.results.append(flatten(result.substitute(types), Code(f"({call})")).text)

    def generate(self) -> None:
        rate = self.random.choice([0, 0.25, 0.6])
        self.declare(self.fill(self.subject.declaration), *(self.instance(i, rate) for i in self.subject.instances))
        for _ in range(4):
            self.add_use()
