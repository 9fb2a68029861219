Definition pick {a} (x y : a) := y.
Definition same {a} (x : a) := x.
