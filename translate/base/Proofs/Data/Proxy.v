(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import GHC.Base Data.Proxy Proofs.GHC.Base.

Local Set Maximal Implicit Insertion.

#[global] Instance EqLaws_Proxy {a} : EqLaws (Proxy a).
Proof. now split. Qed.

#[global] Instance EqExact_Proxy {a} : EqExact (Proxy a).
Proof. split. intros [] []. now constructor. Qed.
