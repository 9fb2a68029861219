Set Warnings "-masking-absolute-name".
From Coq Require Import ssreflect ssrfun ssrbool.
Require Import Data.Queue.
Require Import GHC.Base Proofs.Prelude.

Theorem contents_empty a : contents (empty : Queue a) = nil.
Proof. by []. Qed.

Theorem contents_push a (x : a) q : contents (push x q) = contents q ++ x :: nil.
Proof. case: q => front back /=. by rewrite -app_assoc -(reverse_append a nil back x) app_nil_r. Qed.

#[global] Instance FunctorLaws_Queue : FunctorLaws Queue.
Proof.
  split=> [a [front back] | a b c f g [front back]]; rewrite /fmap /Functor__Queue /=; first by hs_simpl.
  congr MkQueue; rewrite map_map; apply map_cong; intro; exact: (erefl (g (f x))).
Qed.

Theorem swap_pair a b (p : a * b) : Pair.swap p = let 'pair x y := p in pair y x.
Proof. by rewrite /Pair.swap. Qed.
