Inductive box (a : Type) := Box : a -> box a.
Arguments Box {a} _.
Definition pick {a} (x y : a) := x.
