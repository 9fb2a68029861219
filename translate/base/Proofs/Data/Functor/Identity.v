(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import GHC.Base Data.Functor.Identity Proofs.GHC.Base.

#[global] Instance instance_FunctorLaws_identity : FunctorLaws Identity.
Proof. laws_by_cases Identity. Qed.

#[global] Instance instance_ApplicativeLaws_identity : ApplicativeLaws Identity.
Proof. laws_by_cases Identity. Qed.

#[global] Instance instance_MonadLaws_identity : MonadLaws Identity.
Proof. laws_by_cases Identity. Qed.
