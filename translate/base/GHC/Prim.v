(* What the translation of Haskell's syntax needs. *)

Require GHC.Types.
Require Import HsToCoq.Unpeel.

Definition arrow (a b : Type) : Type := a -> b.

(* Every Coq term has a value, so forcing one has no effect. *)
Definition seq {a b : Type} (_ : a) (y : b) : b := y.

Definition TYPE (_ : GHC.Types.RuntimeRep) := Type.

Definition rightSection {a b c : Type} (op : a -> b -> c) (y : b) : a -> c :=
  fun x => op x y.

Class Coercible (a b : Type) := { coerce : a -> b }.

#[global] Instance Coercible_Unpeel (a b c : Type)
    {from : Unpeel a c} {to : Unpeel b c} : Coercible a b :=
  {| coerce x := @repeel b c to (@unpeel a c from x) |}.

Class HasCallStack : Set := {}.
#[global] Instance hasCallStack : HasCallStack := {}.

Module Notations.
End Notations.
