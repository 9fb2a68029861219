(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import GHC.Base Data.Either Proofs.GHC.Base.

Local Set Maximal Implicit Insertion.

#[global] Instance EqLaws_Data_Either_Either {a b} `{EqLaws a} `{EqLaws b} : EqLaws (Either a b).
Proof.
  split.
  - intros [x | x]; exact (Eq_refl x).
  - intros [x | x] [y | y]; try reflexivity; exact (Eq_sym x y).
  - intros [y | y] [x | x] [z | z]; try easy; exact (Eq_trans y x z).
  - intros. symmetry. apply negb_involutive.
Qed.

#[global] Instance EqExact_Data_Either_Either {a b} `{EqExact a} `{EqExact b} : EqExact (Either a b).
Proof.
  split. intros [x | x] [y | y]; try now constructor.
  all: change (_ == _) with (x == y); destruct (Eq_eq x y); constructor; congruence.
Qed.

#[global] Instance OrdLaws_Data_Either_Either {a b} `{OrdLaws a} `{OrdLaws b} : OrdLaws (Either a b).
Proof.
  apply (OrdLaws_from_less compare_Either).
  - intros x y. repeat split.
  - intros [x | x] [y | y]; try reflexivity; exact (Ord_lt_compare x y).
  - intros [x | x] [y | y]; try reflexivity; exact (Ord_eq_compare x y).
  - intros [x | x] [y | y]; try reflexivity; apply Ord_compare_flip.
  - intros [x | x] [y | y] [z | z]; cbn; try apply Ord_compare_trans; now try destruct (compare _ _).
Qed.

#[global] Instance instance_FunctorLaws_Data_Either_Either {e} : FunctorLaws (Either e).
Proof. laws_by_cases (Either e). Qed.

#[global] Instance instance_ApplicativeLaws_Data_Either_Either {e} : ApplicativeLaws (Either e).
Proof. laws_by_cases (Either e). Qed.

#[global] Instance instance_MonadLaws_Data_Either_Either {e} : MonadLaws (Either e).
Proof. laws_by_cases (Either e). Qed.
