Require Import Prelude Stream.
Import ListNotations.

(* Coq's equality is too fine for streams. Two are alike if no element tells them apart. *)
CoInductive alike {a} : Stream a -> Stream a -> Prop :=
  alike_Next x s t : alike s t -> alike (Next x s) (Next x t).

(* A corecursive call runs only under a match, which this lemma supplies. *)
Lemma force {a} (s : Stream a) : s = match s with Next x rest => Next x rest end.
Proof. now destruct s. Qed.

Theorem map_orbit {a} (f : a -> a) : forall x, alike (mapStream f (orbit f x)) (orbit f (f x)).
Proof.
  cofix again. intros x.
  rewrite (force (mapStream f (orbit f x))), (force (orbit f (f x))).
  constructor. apply again.
Qed.

Theorem label_alike {a b} (xs : list a) (s t : Stream b) : alike s t -> label xs s = label xs t.
Proof.
  revert s t. induction xs as [| x xs IH]; intros s t [y s' t' rest]; cbn; [reflexivity |].
  now rewrite (IH s' t' rest).
Qed.

Fixpoint element {a} (n : nat) (s : Stream a) : a :=
  match s, n with
  | Next x _, O => x
  | Next _ rest, S earlier => element earlier rest
  end.

Theorem fibonacci_recurrence n :
  element (S (S n)) fibonacci = (element n fibonacci + element (S n) fibonacci)%Z.
Proof.
  unfold fibonacci. generalize (#0 : Integer, #1 : Integer).
  induction n as [| n IH]; intros [a b]; [reflexivity | apply IH].
Qed.

Example fibonacci_computes : map snd (label (repeat tt 8) fibonacci) = [0; 1; 1; 2; 3; 5; 8; 13]%Z.
Proof. reflexivity. Qed.
