(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import GHC.Base Proofs.GHC.Base.
Require Data.Tuple.

Local Set Maximal Implicit Insertion.

Lemma hs_coq_tuple_fst {a b} (p : a * b) : Data.Tuple.fst p = fst p.
Proof. reflexivity. Qed.

Lemma hs_coq_tuple_snd {a b} (p : a * b) : Data.Tuple.snd p = snd p.
Proof. reflexivity. Qed.

Lemma fst_pair {a b} (x : a) (y : b) : Data.Tuple.fst (x, y) = x.
Proof. reflexivity. Qed.

Lemma snd_pair {a b} (x : a) (y : b) : Data.Tuple.snd (x, y) = y.
Proof. reflexivity. Qed.

#[global] Hint Rewrite @fst_pair @snd_pair : hs_simpl.
