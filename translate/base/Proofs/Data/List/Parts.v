(* The parts of a list, and their lengths as Haskell counts them. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

From Coq Require Import Lia.
Require Import GHC.Base GHC.List Data.OldList Proofs.GHC.Base Proofs.GHC.List.

Local Set Maximal Implicit Insertion.
Local Open Scope Z_scope.

Section Parts.
  Context {a : Type}.
  Implicit Types (x : a) (xs ys : list a) (p : a -> bool).

  Lemma length_nonneg xs : 0 <= length xs.
  Proof. rewrite hs_coq_list_length, Zlength_correct. lia. Qed.

  Lemma length_map {b} (f : a -> b) xs : length (map f xs) = length xs.
  Proof.
    induction xs as [| x xs IH]; [reflexivity |]. cbn [map Coq.Lists.List.map]. now rewrite !length_cons, <- IH.
  Qed.

  Lemma reverse_app xs ys : reverse (xs ++ ys) = reverse ys ++ reverse xs.
  Proof. symmetry. apply reverse_append. Qed.

  Lemma length_reverse xs : length (reverse xs) = length xs.
  Proof.
    induction xs as [| x xs IH] using rev_ind; [reflexivity |].
    rewrite reverse_unit, length_app, !length_cons, length_nil. lia.
  Qed.

  Lemma take_cons n x xs : take n (x :: xs) = if n <=? 0 then nil else x :: take (n - 1) xs.
  Proof. reflexivity. Qed.

  Lemma drop_cons n x xs : drop n (x :: xs) = if n <=? 0 then x :: xs else drop (n - 1) xs.
  Proof. reflexivity. Qed.

  Lemma take_nil n : take n (@nil a) = nil.
  Proof. now destruct n. Qed.

  Lemma length_take n xs : length (take n xs) = Z.max 0 (Z.min n (length xs)).
  Proof.
    revert n. induction xs as [| x xs IH]; intros n; [rewrite take_nil, length_nil; lia |].
    rewrite take_cons. pose proof (length_nonneg xs).
    destruct (Z.leb_spec n 0); rewrite !length_cons, ?length_nil, ?IH; lia.
  Qed.

  Lemma length_drop n xs : length (drop n xs) = Z.max 0 (length xs - Z.max 0 n).
  Proof.
    pose proof (f_equal length (take_drop xs n)) as whole. rewrite length_app, length_take in whole.
    pose proof (length_nonneg xs). lia.
  Qed.

  Lemma take_length_app xs ys : take (length xs) (xs ++ ys) = xs.
  Proof.
    induction xs as [| x xs IH]; [now destruct ys |].
    rewrite <- app_comm_cons, take_cons, length_cons. pose proof (length_nonneg xs).
    destruct (Z.leb_spec (1 + length xs) 0); [lia |]. now rewrite Z.add_simpl_l, IH.
  Qed.

  Lemma drop_length_app xs ys : drop (length xs) (xs ++ ys) = ys.
  Proof. apply (app_inv_head xs). rewrite <- (take_length_app xs ys) at 1. symmetry. apply take_drop. Qed.

  Lemma takeWhile_dropWhile p xs : takeWhile p xs ++ dropWhile p xs = xs.
  Proof.
    induction xs as [| x xs IH]; [reflexivity |]. cbn. destruct (p x); [now apply (f_equal (cons x)) | reflexivity].
  Qed.

  Lemma length_filter p xs : length (filter p xs) <= length xs.
  Proof.
    rewrite hs_coq_filter. induction xs as [| x xs IH]; [reflexivity |].
    cbn [Coq.Lists.List.filter]. destruct (p x); rewrite !length_cons; lia.
  Qed.

  Lemma replicate_repeat n x : replicate n x = repeat x (Z.to_nat n).
  Proof. unfold replicate, applyTimes. induction (Z.to_nat n); cbn; [reflexivity | now f_equal]. Qed.

  Lemma length_replicate n x : length (replicate n x) = Z.max 0 n.
  Proof. rewrite replicate_repeat, hs_coq_list_length, Zlength_correct, repeat_length. lia. Qed.

  Lemma intercalate_cons separator xs ys pieces :
    intercalate separator (xs :: ys :: pieces) = xs ++ separator ++ intercalate separator (ys :: pieces).
  Proof. reflexivity. Qed.

  Lemma intercalate_single separator xs : intercalate separator (xs :: nil) = xs.
  Proof. apply app_nil_r. Qed.

  (** * What holds of every element *)

  Context (P : a -> Prop).

  Lemma Forall_take_drop n xs : Forall P xs -> Forall P (take n xs) /\ Forall P (drop n xs).
  Proof. now rewrite <- Forall_app, <- take_drop. Qed.

  Lemma Forall_takeWhile_dropWhile p xs : Forall P xs -> Forall P (takeWhile p xs) /\ Forall P (dropWhile p xs).
  Proof. now rewrite <- Forall_app, takeWhile_dropWhile. Qed.

  Lemma Forall_filter p xs : Forall P xs -> Forall P (filter p xs).
  Proof. apply incl_Forall, incl_filter. Qed.

  Lemma Forall_reverse xs : Forall P xs -> Forall P (reverse xs).
  Proof. rewrite hs_coq_reverse. apply Forall_rev. Qed.

  Lemma Forall_replicate n x : P x -> Forall P (replicate n x).
  Proof. intros holds. rewrite replicate_repeat. induction (Z.to_nat n); now constructor. Qed.

  Lemma Forall_intercalate separator pieces :
    Forall P separator -> Forall (Forall P) pieces -> Forall P (intercalate separator pieces).
  Proof.
    intros between. induction 1 as [| xs [| ys pieces]]; [constructor | now rewrite intercalate_single |].
    now rewrite intercalate_cons, !Forall_app.
  Qed.

  Lemma Forall_pieces separator pieces : Forall P (intercalate separator pieces) -> Forall (Forall P) pieces.
  Proof.
    induction pieces as [| xs [| ys pieces] IH]; [constructor | rewrite intercalate_single; auto |].
    rewrite intercalate_cons, !Forall_app. intuition.
  Qed.
End Parts.

(** * Prefixes *)

Section Prefixes.
  Context {a : Type} `{EqExact a}.
  Implicit Types xs ys zs : list a.

  Lemma stripPrefix_spec xs ys zs : stripPrefix xs ys = Some zs <-> ys = xs ++ zs.
  Proof.
    revert ys. induction xs as [| x xs IH]; intros ys; [cbn; split; congruence |].
    destruct ys as [| y ys]; [easy |]. cbn [stripPrefix app].
    destruct (Eq_eq x y); rewrite ?IH; split; congruence.
  Qed.

  Lemma isPrefixOf_stripPrefix xs ys : isPrefixOf xs ys = if stripPrefix xs ys then true else false.
  Proof.
    revert ys. induction xs as [| x xs IH]; intros [| y ys]; try reflexivity.
    cbn [isPrefixOf stripPrefix]. now destruct (x == y); [apply IH |].
  Qed.

  Lemma isPrefixOf_spec xs ys : isPrefixOf xs ys = true <-> exists zs, ys = xs ++ zs.
  Proof.
    rewrite isPrefixOf_stripPrefix. split; [| now intros [zs ->%stripPrefix_spec]].
    destruct (stripPrefix xs ys) as [zs |] eqn:found; [| easy]. exists zs. now apply stripPrefix_spec.
  Qed.
End Prefixes.
