(** Mutually recursive functions that are not structural, as one function. Its argument says which of them
    is called; its result has a place for each, and the places of the others hold a failure. *)

Require HsToCoq.DeferredFix HsToCoq.Err HsToCoq.Fuel.

Definition tupled {a b r : Type} (f : a -> b -> r) (arguments : a * b) : r :=
  let '(x, y) := arguments in f x y.

Definition join {a b r s : Type} (failures : r * s) (f : a -> r) (g : b -> s) (call : a + b) : r * s :=
  match call with
  | inl x => (f x, snd failures)
  | inr y => (fst failures, g y)
  end.

Definition first {a b r s : Type} (all : a + b -> r * s) (x : a) : r := fst (all (inl x)).

Definition others {a b r s : Type} (all : a + b -> r * s) (y : b) : s := snd (all (inr y)).

Definition deferred {a r : Type} (failures : r) (step : (a -> r) -> a -> r) : a -> r :=
  @HsToCoq.DeferredFix.deferredFix a r (HsToCoq.Err.Build_Default r failures) step.

Definition fuelled {a r : Type} (failures : r) (step : (a -> r) -> a -> r) : a -> r :=
  HsToCoq.Fuel.run (fun _ => failures) step.
