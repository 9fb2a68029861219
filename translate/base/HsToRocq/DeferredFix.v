(* Recursion whose termination is left to the proofs about it. These are the
   library's only axioms; HsToRocq.DeferredFixImpl gives a model of them. *)

Require Export HsToRocq.Err.

Axiom deferredFix : forall {a r : Type} `{Default r}, ((a -> r) -> a -> r) -> a -> r.

Definition curry {a b r : Type} (f : a * b -> r) (x : a) (y : b) : r := f (x, y).

Definition uncurry {a b r : Type} (f : a -> b -> r) (p : a * b) : r :=
  let '(x, y) := p in f x y.

Definition deferredFix1 {a r : Type} `{Default r} : ((a -> r) -> a -> r) -> a -> r :=
  deferredFix.

Definition deferredFix2 {a b r : Type} `{Default r} :
    ((a -> b -> r) -> a -> b -> r) -> a -> b -> r :=
  fun f => curry (deferredFix1 (fun g => uncurry (f (curry g)))).

Definition deferredFix3 {a b c r : Type} `{Default r} :
    ((a -> b -> c -> r) -> a -> b -> c -> r) -> a -> b -> c -> r :=
  fun f => curry (deferredFix2 (fun g => uncurry (f (curry g)))).

Definition deferredFix4 {a b c d r : Type} `{Default r} :
    ((a -> b -> c -> d -> r) -> a -> b -> c -> d -> r) -> a -> b -> c -> d -> r :=
  fun f => curry (deferredFix3 (fun g => uncurry (f (curry g)))).

(* On arguments in P, f calls itself only on smaller arguments in P. *)
Definition recurses_on {a b : Type} (P : a -> Prop) (R : a -> a -> Prop)
    (f : (a -> b) -> a -> b) : Prop :=
  forall g h x, P x -> (forall y, P y -> R y x -> g y = h y) -> f g x = f h x.

Axiom deferredFix_eq_on :
  forall {a b : Type} `{Default b} (f : (a -> b) -> a -> b) (P : a -> Prop)
    (R : a -> a -> Prop),
  well_founded R -> recurses_on P R f ->
  forall x, P x -> deferredFix f x = f (deferredFix f) x.
