(* Equality of types, which is Coq's own. *)

Require GHC.Base.

Definition op_ZCz7eUZC__ {k : Type} (a b : k) : Prop := a = b.

Notation Refl := eq_refl (only parsing).

Class EqTy {k : Type} (a b : k) : Prop := { witness : a = b }.

Notation "'_:~:_'" := op_ZCz7eUZC__.
Notation "a :~: b" := (a = b) (at level 70, only parsing).
Notation "a ~~ b" := (EqTy a b) (at level 70).

Definition sym {k : Type} {a b : k} (same : a :~: b) : b :~: a := eq_sym same.

Definition trans {k : Type} {a b c : k} (first : a :~: b) (second : b :~: c) : a :~: c :=
  eq_trans first second.

Definition castWith {a b : Type} (same : a :~: b) (x : a) : b :=
  match same in _ = c return c with eq_refl => x end.

Definition gcastWith {k : Type} {a b : k} {r : Type} (same : a :~: b) (use : a ~~ b -> r) : r :=
  use {| witness := same |}.

Definition apply {j k : Type} {f g : j -> k} {a b : j} (functions : f :~: g)
    (arguments : a :~: b) : f a :~: g b :=
  match functions, arguments with eq_refl, eq_refl => eq_refl end.

Class TestEquality {k : Type} (f : k -> Type) := {
  testEquality : forall {a b : k}, f a -> f b -> option (a :~: b) }.

#[global] Instance Eq_EqTy {k : Type} {a b : k} : GHC.Base.Eq_ (a :~: b) :=
  GHC.Base.eq_default (fun _ _ => true).

#[global] Instance TestEquality_EqTy {k : Type} {a : k} : TestEquality (fun b => a :~: b) :=
  {| testEquality _ _ first second := Some (trans (sym first) second) |}.

Module Notations.
  Notation "'_Data.Type.Equality.:~:_'" := op_ZCz7eUZC__.
  Notation "a 'Data.Type.Equality.:~:' b" := (a = b) (at level 70, only parsing).
  Notation "a 'Data.Type.Equality.~~' b" := (EqTy a b) (at level 70).
End Notations.
