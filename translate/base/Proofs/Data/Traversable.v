(* The Traversable functions on lists. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import GHC.Base Data.Traversable.
Require Proofs.Masking.
Require Data.Functor.Utils.

Local Set Maximal Implicit Insertion.

Lemma mapAccumL_nil {s a b} (f : s -> a -> s * b) start : mapAccumL f start nil = (start, nil).
Proof. reflexivity. Qed.

Lemma mapAccumL_cons {s a b} (f : s -> a -> s * b) start x xs :
  mapAccumL f start (x :: xs) =
  let '(next, y) := f start x in let '(final, ys) := mapAccumL f next xs in (final, y :: ys).
Proof.
  unfold mapAccumL. set (step := fun x => Utils.Mk_StateL (fun s => f s x)).
  change (traverse step (x :: xs)) with (liftA2 cons (step x) (traverse step xs)).
  now destruct (traverse step xs).
Qed.

Lemma forM_map {m a b c} `{Monad m} (f : a -> b) (action : b -> m c) (xs : list a) :
  forM (map f xs) action = forM xs (fun x => action (f x)).
Proof. induction xs as [| x xs IH]; [reflexivity | now apply (f_equal (liftA2 cons (action (f x))))]. Qed.

Lemma forM_cong {m a b} `{Monad m} (f g : a -> m b) (xs : list a) :
  (forall x, In x xs -> f x = g x) -> forM xs f = forM xs g.
Proof.
  induction xs as [| x xs IH]; intros same; [reflexivity |].
  apply (f_equal2 (liftA2 cons) (same x (or_introl eq_refl))), IH. auto with datatypes.
Qed.

#[global] Hint Rewrite @mapAccumL_nil @mapAccumL_cons : hs_simpl.
