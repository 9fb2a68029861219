(* Lifting the elements' equality or order gives that of the container. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import GHC.Base Data.Functor.Classes.
Require Proofs.Masking.

Local Set Maximal Implicit Insertion.

Class Eq1Laws (t : Type -> Type) `{Eq1 t} (lifted : forall a, Eq_ a -> Eq_ (t a)) := {
  Eq1_same : forall a (equality : Eq_ a) (x y : t a), liftEq _==_ x y = @op_zeze__ _ (lifted a equality) x y }.

Class Ord1Laws (t : Type -> Type) `{Ord1 t} {equality : forall a, Eq_ a -> Eq_ (t a)}
    (lifted : forall a (e : Eq_ a), @Ord a e -> @Ord (t a) (equality a e)) := {
  Ord1_same : forall a (e : Eq_ a) (order : Ord a) (x y : t a),
    liftCompare compare x y = @compare _ _ (lifted a e order) x y }.

#[global] Instance Eq1Laws_list : Eq1Laws list (@Eq_list).
Proof. now split. Qed.

#[global] Instance Eq1Laws_option : Eq1Laws option (@Eq___option).
Proof. split. now intros a equality [] []. Qed.

#[global] Instance Ord1Laws_list : Ord1Laws list (@Ord_list).
Proof. now split. Qed.

#[global] Instance Ord1Laws_option : Ord1Laws option (@Ord__option).
Proof. split. now intros a e order [] []. Qed.
