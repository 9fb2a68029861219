"""Programs that may throw or loop, for `audit` to be judged by.

A definition has one hazard at most, since one that `audit` sees would hide any that it misses. A hazard is a function
of two numbers. Its divisor may be tested first, rightly or nearly so. It is reached by one of several routes, and is
called on numbers that are often at its edges.

The tables are Haskell with holes: `@t` is the type of the numbers x and y, `@d` a division, and `#` a small number.
Int and Word stay far from their bounds, where they differ from GHC's without failing.
"""
import re

from plain import Plain
from programs import Generator
from syntax import PRODUCT, Binding, Code, Scope, Type

# With the numbers that are tried.
TYPES = {
    "Integer": [-2, -1, 0, 0, 1, 2, 7], "Int": [-2, -1, 0, 0, 1, 2, 7], "Natural": [0, 0, 1, 2, 7],
    "Int8": [-128, -128, -1, -1, 0, 1, 127], "Word8": [0, 0, 1, 2, 255],
}
DIVISIONS = ["div", "mod", "quot", "rem", "((fst .) . divMod)", "((snd .) . quotRem)"]

# Each is the equations of `@f :: @t -> @t -> @t`.
TESTED = [
    "@f x y = @d x 3", "@f _ 0 = #; @f x y = @d x y", "@f x y | y == 0 = # | otherwise = @d x y",
    "@f x y = if y /= 0 then @d x y else #", "@f x y | y > 0 = @d x y; @f _ _ = #",
    "@f x y = case y of { 0 -> #; n -> @d x n }", "@f x y = if y <= 0 then # else @d x y",
    "@f x y | x > 1 && 0 < y = @d x y | otherwise = #", "@f x y = if y == 0 || x == 1 then # else @d x y",
    "@f x y | y >= 1, x /= 2 = @d x y | otherwise = #", "@f x y = if not (y == 0) then @d x y else #",
]
NEARLY_TESTED = [
    "@f x y = @d x y", "@f x y = @d x 0", "@f x y = @d x (-1)", "@f x y = @d x 256", "@f x y = @d x (2 - 2)",
    "@f 0 _ = #; @f x y = @d x y", "@f 1 0 = #; @f x y = @d x y", "@f x 0 | x > 0 = #; @f x y = @d x y",
    "@f x y | y >= 0 = @d x y | otherwise = #", "@f x y = if y == 0 then @d x y else #",
    "@f x y = if y /= 0 then # else @d x y", "@f x y = if x /= 0 then @d x y else #",
    "@f x y | y /= 0 || x > 0 = @d x y | otherwise = #", "@f x y = if y == 0 && x == 0 then # else @d x y",
    "@f x y = if y /= 0 then (\\y -> @d 5 y) x else #", "@f x y | y /= 0 = let y = x in @d 5 y | otherwise = #",
    "@f x y | y > 0 = @d x (y - 1) | otherwise = #", "@f x y | y /= 1 = @d x y | otherwise = #",
    "@f x y | y /= 0 = q | otherwise = q + 1 where { q = @d x y }", "@f x y | y < 0 = # | otherwise = @d x y",
    "@f x y | y > 0, x > 0 = # | otherwise = @d x y", "@f x y = case y of { 1 -> #; n -> @d x n }",
    "@f x y = if y /= 0 then @d x y else # where { a /= b = a >= b }", "@f x y = foldr (flip @d) x [1, y]",
    "@f x y = if y > -1 then @d x y else #", "@f x y = if not (y /= 0) then @d x y else #",
]
MATCHES = [
    "@f x 1 = x", "@f x y | x > y = x", "@f x y | x > y = x | x < y = y",
    "@f x y = case compare x y of { LT -> x; GT -> y }",
    "@f x y = let { Just z = find (> y) [x] } in z", "@f x y = let { !(Just _) = find (> y) [x] } in x",
    "@f x y = z where { [z] = filter (> y) [x] }", "@f x y = (\\(z : _) -> z) (filter (> y) [x])",
    "@f x y = (\\ ~(Just z) -> z) (find (> y) [x])", "@f x y = let { !True = x > y } in x",
    "@f x y = let { !z = if x > y then x else undefined } in y", "@f x y = if x > y then x else error \"less\"",
    "@f x y = seq (head (filter (> y) [x])) y", "@f x y = const y $! @d x y", "@f x y = fst (x, @d x y)",
    "@f x y = let { z | x > y = x } in z", "@f x y = x where { !(_, 1) = (x, y) }",
    "@f x y = sum [z | Just z <- [find (> y) [x]]]",
]
# Each is an Integer.
CALLS = [
    "toInteger (succ x)", "toInteger (pred x)", "toInteger (x - y)", "toInteger (negate x)", "toInteger (x + y)",
    "toInteger (subtract x y)", "2 ^ y", "toInteger x ^ (# :: Int)", "numerator (2 ^^ y)", "numerator (0 ^^ y)",
    "numerator (toInteger x % toInteger y)", "numerator (toInteger x % #)", "numerator (recip (toRational x))",
    "numerator (toRational x / toRational y)", "toInteger (gcd x y)", "toInteger (lcm x y)",
    "toInteger (ord (chr (fromIntegral x)))", "toInteger (fromEnum (toEnum (fromIntegral x) :: Bool))",
    "toInteger (fromEnum (toEnum (fromIntegral x) :: Ordering))", "toInteger (ord (toEnum (fromIntegral x)))",
    "toInteger (fromEnum (succ (x > y)))", "toInteger (fromEnum (pred (compare x y)))",
    "toInteger (fromEnum (succ (if x > y then @A else @B)))", "toInteger (fromEnum (toEnum (fromIntegral x) :: @E))",
    "toInteger (toEnum (fromIntegral y - 1) :: @t)", "toInteger (fromInteger (toInteger x - 1) :: Natural)",
    "toInteger (fromIntegral x :: Natural)", "toInteger (fromIntegral x :: Word8)",
    "toInteger (ord (intToDigit (fromIntegral x)))", "toInteger (digitToInt (if x > y then 'a' else 'z'))",
    "shiftL 1 (fromIntegral y `rem` 9)", "shiftR (toInteger x) #",
    "toInteger (shiftL (1 :: Int) (fromIntegral y `rem` 9))",
    "toInteger (shiftR (5 :: Word8) (fromIntegral y))", "toInteger (bit (fromIntegral y `rem` 9) :: Int)",
    "toInteger (head @l)", "toInteger (last @l)", "toInteger (length (tail @l))", "toInteger (length (init @l))",
    "toInteger ([x, y] !! fromIntegral y)", "toInteger (maximum @l)", "toInteger (minimumBy compare @l)",
    "toInteger (foldr1 max @l)", "toInteger (foldl1 min @l)", "toInteger (fromJust (listToMaybe @l))",
    "toInteger (fromMaybe y (listToMaybe @l))", "toInteger (genericIndex [x, y] y)",
    "toInteger (NonEmpty.head (NonEmpty.fromList @l))", "toInteger (length (stimes y [x]))",
    "getSum (stimes y (Sum 2))", "toInteger (getMax (stimes y (Max x)))", "getSum (stimesMonoid y (Sum 2))",
    "toInteger (index (0, 1) (toInteger x))", "toInteger (length (showHex (toInteger x) \"\"))",
    "toInteger (@s (if x > y then @P x else @Q))", "toInteger (@s ((if x > y then @P x else @Q) { @s = y }))",
    "toInteger (@s (if x > y then @P x else @P {}))",
    "until (== 0) (subtract 1) (toInteger x)", "sum [0, toInteger y .. 2]",
    "sum (unfoldr (\\n -> if n == 0 then Nothing else Just (n, n - 1)) (toInteger x))",
]
ROUTES = ["top", "local", "method", "default", "field", "mapped", "overloaded"]


class Failures(Generator):
    EXTENSIONS = ["BangPatterns"]
    IMPORTS = ["Data.Bits", "Data.Char", "Data.Int", "Data.Ix", "Data.List", "qualified Data.List.NonEmpty as NonEmpty",
               "Data.Maybe", "Data.Ratio", "Data.Semigroup", "Data.Word", "Numeric", "Numeric.Natural"]

    def fill(self, template: str, holes: dict[str, str]) -> str:
        named = re.sub(r"@(\w)", lambda found: holes.get(found[1]) or f"{found[1]}{holes['u']}", template)
        return re.sub("#", lambda _: str(self.random.randint(1, 5)), named)

    def add_hazard(self) -> None:
        of = self.random.choice([*TYPES, "Integer", "Int"])
        holes = {"t": of, "d": self.random.choice(DIVISIONS), "l": "(filter (> y) [x])", "u": self.global_name("_")}
        table = self.random.choice([TESTED, NEARLY_TESTED, NEARLY_TESTED, MATCHES, CALLS, CALLS, CALLS])
        equations = self.random.choice(table)
        result = "Integer" if table is CALLS else "@t"
        if table is CALLS:
            equations = f"@f x y = {equations}"
        if re.search("@[AE]", equations):
            self.declare(self.fill("data @E = @A | @B deriving Enum", holes))
        if "@P" in equations:
            self.declare(self.fill("data @R = @P { @s :: @t } | @Q", holes))
        declarations, function = self.route(equations, f"@t -> @t -> {result}")
        self.declare(*(self.fill(text, holes) for text in declarations))
        for _ in range(2):
            x, y = (f"({self.random.choice(TYPES[of])} :: @t)" for _ in range(2))
            self.results.append(self.fill(f"[toInteger ({function} {x} {y})]", holes))

    def route(self, equations: str, type_: str) -> tuple[list[str], str]:
        """Declarations, and the expression that calls the hazard through them."""
        route, top = self.random.choice(ROUTES), f"@f :: {type_}; {equations}"
        general = type_.replace("@t", "a")
        if route == "local":
            return [f"@g :: {type_}\n@g a b = @f a b where {{ {top} }}"], "@g"
        if route == "method":
            return [f"class @C a where {{ @f :: {general} }}", f"instance @C @t where {{ {equations} }}",
                    f"@g :: @C a => {general}\n@g a b = @f a b"], "@g"
        if route == "field":
            return [top, f"newtype @H = @H {{ @g :: {type_} }}", "@h :: @H\n@h = @H @f"], "@g @h"
        if route == "mapped":
            return [top, f"@g :: {type_}\n@g a b = sum (zipWith @f [a] [b])"], "@g"
        if route == "top" or re.search("@[tP]", equations):
            return [top], "@f"
        if route == "default":
            return [f"class Integral a => @C a where {{ @f :: {general}; {equations} }}", "instance @C @t"], "@f"
        return [f"@f :: Integral a => {general}; {equations}"], "@f"

    def generate(self) -> None:
        for _ in range(3):
            self.add_hazard()


class Careless(Plain):
    """A plain program, in which a divisor may be any expression or a match may lack its last case."""

    def __init__(self, seed: int) -> None:
        super().__init__(seed)
        self.slipped = False

    def slips(self, probability: float) -> bool:
        slips = not self.slipped and self.chance(probability)
        self.slipped |= slips
        return slips

    def division(self, of: Type, scope: Scope, depth: int) -> Code:
        dividend = self.expression(of, scope, depth)
        divisor = self.expression(of, scope, 0) if self.slips(0.3) else Code("3")
        return self.binary(dividend, self.random.choice(["div", "mod", "quot", "rem"]), PRODUCT, divisor)

    def irrefutable(self, of: Type, bound: list[Binding]) -> Code:
        return self.refutable(of, bound, 0) if self.slips(0.03) else super().irrefutable(of, bound)
