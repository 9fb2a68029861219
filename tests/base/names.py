#!/usr/bin/env python3
"""names.py: print a Coq file that checks that every name in names.txt resolves."""
import re
from itertools import product
from pathlib import Path

METHODS = {
    "Eq_": "op_zeze__ op_zsze__",
    "Ord": "op_zl__ op_zlze__ op_zg__ op_zgze__ compare max min",
    "Semigroup": "op_zlzlzgzg__",
    "Monoid": "mappend mconcat mempty",
    "Functor": "fmap op_zlzd__",
    "Applicative": "liftA2 op_zlztzg__ op_ztzg__ pure",
    "Monad": "op_zgzg__ op_zgzgze__ return_",
    "Foldable": "fold foldMap foldMap' foldl foldl' foldr foldr' length null product sum toList",
    "Traversable": "mapM sequence sequenceA traverse",
}


def expand(word: str) -> list[str]:
    if group := re.search(r"\{([^{}]*)\}", word):
        choices = (word.replace(group[0], choice, 1) for choice in group[1].split(","))
        return list(dict.fromkeys(name for choice in choices for name in expand(choice)))
    if "@" not in word:
        return [word]
    instance = word.replace("@", "__")
    return [instance] + [f"{instance}_{method}" for method in METHODS[word.partition("@")[0]].split()]


def main() -> None:
    modules: list[str] = []
    for line in Path(__file__).with_suffix(".txt").read_text().splitlines():
        if line.startswith(" "):
            names = [name for word in line.split() for name in expand(word)]
            for module, name in product(modules, names):
                print(f"Goal True. let _ := constr:(@{module}.{name}) in idtac. Abort.")
        elif not line.startswith("#"):
            modules = expand(line)
            print(f"Require {' '.join(modules)}.")


if __name__ == "__main__":
    main()
