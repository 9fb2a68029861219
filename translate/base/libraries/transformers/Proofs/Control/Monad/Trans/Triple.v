(* What the lemmas about the variants of RWST share. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import HsToCoq.Transformers.Triple Proofs.Control.Monad.Trans.Class.

Notation uncurry3 := uncurry3.
Arguments uncurry3 {a b c d} _ !_ /.

Lemma uncurry3_triple {a b c d} (f : a -> b -> c -> d) x y z : uncurry3 f (x, y, z) = f x y z.
Proof. reflexivity. Qed.

#[global] Hint Rewrite @uncurry3_triple : monads.

Lemma triple_of_parts {a b c} (t : a * b * c) : t = (first t, second t, third t).
Proof. now destruct t as [[]]. Qed.

(* As by_parts, for triples. *)
Ltac by_thirds :=
  repeat match goal with |- context [let '(_, _) := ?t in _] => rewrite (triple_of_parts t); cbv beta iota end;
  by_parts.
