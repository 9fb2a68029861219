(* The laws of a type whose instances are those of what it wraps. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import GHC.Base Proofs.GHC.Base.

Lemma reflect_wrapped {t a} (unwrap : t -> a) x y b :
  (unwrap x = unwrap y -> x = y) -> reflect (unwrap x = unwrap y) b -> reflect (x = y) b.
Proof. intros injective []; constructor; [auto | congruence]. Qed.

(* For an instance that defines compare and leaves the rest to the defaults. *)
Lemma OrdLaws_wrapped {t a} `{Ord t} `{!EqLaws t} `{OrdLaws a} (unwrap : t -> a) :
  (forall x y : t, (x == y) = (unwrap x == unwrap y) /\ compare x y = compare (unwrap x) (unwrap y)) ->
  (forall x y : t, (x < y) = (compare x y == Lt) /\ (x <= y) = (compare x y /= Gt) /\
                   (x > y) = (compare x y == Gt) /\ (x >= y) = (compare x y /= Lt) /\
                   max x y = (if x <= y then y else x) /\ min x y = (if x <= y then x else y)) ->
  OrdLaws t.
Proof.
  intros wrapped defaults. apply (OrdLaws_from_compare compare); [now split | ..]; intros.
  all: rewrite ?(proj1 (wrapped _ _)), !(proj2 (wrapped _ _)).
  - apply Ord_eq_compare.
  - apply Ord_compare_flip.
  - apply Ord_compare_trans.
Qed.

(* Each proves the laws at a type with one constructor and one field, which `unwrap` gives. *)

Ltac wrapped_reflect unwrap :=
  let x := fresh in
  let y := fresh in
  intros x y; apply (reflect_wrapped unwrap); [destruct x, y; cbn; congruence |];
  generalize (Eq_eq (unwrap x) (unwrap y)); now destruct x, y.

Ltac wrapped_OrdLaws unwrap := apply (OrdLaws_wrapped unwrap); [now intros [] [] | now intros].

(* The field is a list, and <<>> appends. *)

Ltac wrapped_SemigroupLaws := split; intros [] [] []; apply Eq_reflI; cbn; now rewrite app_assoc.

Ltac wrapped_MonoidLaws :=
  split; [intros [] | intros [] | intros | intros]; apply Eq_reflI; cbn; now rewrite ?app_nil_r.
