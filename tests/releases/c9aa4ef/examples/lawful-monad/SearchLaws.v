(* Search is a lawful Functor, Applicative and Monad. *)

Local Set Warnings "-masking-absolute-name". (* Proofs.GHC.Base ends in GHC.Base. *)
Require Import Prelude Proofs.GHC.Base Search.

(* One step of each method, so that the proofs need not open dictionaries. *)

Lemma fmap_Choice {a b} (f : a -> b) l r : fmap f (Choice l r) = Choice (fmap f l) (fmap f r).
Proof. reflexivity. Qed.

Lemma bind_Choice {a b} (k : a -> Search b) l r : (Choice l r >>= k) = Choice (l >>= k) (r >>= k).
Proof. reflexivity. Qed.

Lemma bind_Found {a b} (k : a -> Search b) x : (Found x >>= k) = k x.
Proof. reflexivity. Qed.

Lemma ap_bind {a b} (u : Search (a -> b)) v :
  (u <*> v) = (u >>= fun f => v >>= fun x => Found (f x)).
Proof. reflexivity. Qed.

Ltac by_induction m :=
  induction m; rewrite ?fmap_Choice, ?bind_Choice; try reflexivity; try congruence.

Lemma bind_ext {a b} (m : Search a) (k h : a -> Search b) :
  (forall x, k x = h x) -> (m >>= k) = (m >>= h).
Proof. intros same. by_induction m. apply same. Qed.

Lemma bind_assoc {a b c} (m : Search a) (k : a -> Search b) (h : b -> Search c) :
  ((m >>= k) >>= h) = (m >>= fun x => k x >>= h).
Proof. by_induction m. Qed.

Lemma bind_right_id {a} (m : Search a) : (m >>= Found) = m.
Proof. by_induction m. Qed.

#[global] Instance FunctorLaws_Search : FunctorLaws Search.
Proof. split; intros; by_induction x. Qed.

#[global] Instance ApplicativeLaws_Search : ApplicativeLaws Search.
Proof.
  split; intros; try reflexivity.
  - apply bind_right_id.
  - rewrite !ap_bind. change (@pure Search _ _ _) with (@Found ((b -> c) -> (a -> b) -> a -> c)).
    rewrite bind_Found.
    repeat (rewrite ?bind_assoc; apply bind_ext; intro; rewrite ?bind_Found).
    reflexivity.
Qed.

#[global] Instance MonadLaws_Search : MonadLaws Search.
Proof.
  split; intros; try reflexivity.
  - apply bind_right_id.
  - symmetry. apply bind_assoc.
Qed.

(* Searching depth first is the list monad. *)
Theorem depthFirst_bind {a b} (m : Search a) (k : a -> Search b) :
  depthFirst (m >>= k) = flat_map (fun x => depthFirst (k x)) (depthFirst m).
Proof.
  induction m as [| x | l IHl r IHr].
  - reflexivity.
  - symmetry. apply app_nil_r.
  - rewrite bind_Choice. cbn [depthFirst]. now rewrite flat_map_app, IHl, IHr.
Qed.
