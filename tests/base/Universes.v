(* The library leaves room among its universes for a list of values that hold their instances, and
   for one of folds that are themselves Foldable. *)

Require Import Prelude.

Inductive Boxed := Box (a : Type) `{Integral a} `{Semigroup a} (x : a).
Goal reverse (Box Int 1%Z (H5 := fun _ k => k {| op_zlzlzgzg____ := Z.add |}) :: nil) <> nil.
Proof. discriminate. Qed.

Inductive Fold (a : Type) := Mk_Fold (run : forall r, (a -> r -> r) -> r -> r).
Definition foldOf {a} (xs : list a) := Mk_Fold a (fun _ f z => Foldable.foldr f z xs).
#[local] Instance foldable : Foldable Fold := fun _ k =>
  k (default_foldable_foldr (fun _ _ f z '(Mk_Fold _ run) => run _ f z)).
Goal fmap (f := list) (Foldable.length (t := Fold) ∘ id) (foldOf (tt :: nil) :: nil) = 1%Z :: nil.
Proof. reflexivity. Qed.
