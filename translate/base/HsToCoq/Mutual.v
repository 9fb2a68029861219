(** Mutually recursive functions that are not structural, as one function. Its argument says which of them
    is called; its result has a place for each, and the places of the others hold a failure. *)

Require HsToCoq.DeferredFix HsToCoq.Err HsToCoq.Fuel.

Definition tupled {a b r : Type} (f : a -> b -> r) (arguments : a * b) : r :=
  let '(x, y) := arguments in f x y.

(** Not Coq's pair: a result may be a polymorphic function, which is too large for the universe of ordinary pairs. *)
Inductive Results (r s : Type) : Type := both : r -> s -> Results r s.
Arguments both {r s} _ _.

Definition join {a b r s : Type} (failures : Results r s) (f : a -> r) (g : b -> s) (call : a + b) : Results r s :=
  let (no_r, no_s) := failures in
  match call with
  | inl x => both (f x) no_s
  | inr y => both no_r (g y)
  end.

Definition first {a b r s : Type} (all : a + b -> Results r s) (x : a) : r :=
  let (result, _) := all (inl x) in result.

Definition second {a b r s : Type} (all : a + b -> Results r s) (y : b) : s :=
  let (_, result) := all (inr y) in result.

Definition deferred {a r : Type} (failures : r) (step : (a -> r) -> a -> r) : a -> r :=
  @HsToCoq.DeferredFix.deferredFix a r (HsToCoq.Err.Build_Default r failures) step.

Definition fuelled {a r : Type} (failures : r) (step : (a -> r) -> a -> r) : a -> r :=
  HsToCoq.Fuel.run (fun _ => failures) step.
