(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import GHC.Base Data.Ord Proofs.GHC.Base.

Local Set Maximal Implicit Insertion.

#[global] Instance EqLaws_Down {a} `{EqLaws a} : EqLaws (Down a).
Proof.
  split.
  - intros [x]. exact (Eq_refl x).
  - intros [x] [y]. exact (Eq_sym x y).
  - intros [y] [x] [z]. exact (Eq_trans y x z).
  - intros [x] [y]. exact (Eq_inv x y).
Qed.

#[global] Instance EqExact_Down {a} `{EqExact a} : EqExact (Down a).
Proof.
  split. intros [x] [y]. change (_ == _) with (x == y). destruct (Eq_eq x y); constructor; congruence.
Qed.

#[global] Instance OrdLaws_Down {a} `{OrdLaws a} : OrdLaws (Down a).
Proof.
  apply (OrdLaws_from_compare (fun x y => compare (getDown y) (getDown x))).
  - intros [x] [y]. repeat split.
  - intros [x] [y]. rewrite Eq_sym. exact (Ord_eq_compare y x).
  - intros x y. apply Ord_compare_flip.
  - intros [x] [y] [z]. cbn [getDown]. solve_order.
Qed.
