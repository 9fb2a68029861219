(* Unboxed vectors: the lemmas of Proofs.Data.Vector, for the other type. Coq cannot include a text twice, so a
   lemma that is added there must be added here. *)

Local Set Warnings "-masking-absolute-name".

From Coq Require Import ZArith Bool List.
Require Proofs.GHC.Base Proofs.GHC.List.
Require Import Proofs.Positions Proofs.Data.Vector.Lists.
Import ListNotations Proofs.GHC.Base.
Require Export Data.Vector.Unboxed.

Local Open Scope Z_scope.

Notation lookup := op_znz3fU__ (only parsing).
Notation index := op_zn__ (only parsing).
Notation append := op_zpzp__ (only parsing).
Notation updated := op_zszs__ (only parsing).

(** * toList *)

Lemma toList_fromList {a} (xs : list a) : toList (fromList xs) = xs.
Proof. reflexivity. Qed.

Lemma fromList_toList {a} (v : Vector a) : fromList (toList v) = v.
Proof. now destruct v. Qed.

Lemma toList_inj {a} (v w : Vector a) : toList v = toList w -> v = w.
Proof. destruct v, w. now intros [= ->]. Qed.

Lemma toList_empty {a} : toList (empty : Vector a) = [].
Proof. reflexivity. Qed.

Lemma toList_cons {a} (x : a) (v : Vector a) : toList (cons_ x v) = x :: toList v.
Proof. reflexivity. Qed.

Lemma toList_snoc {a} (v : Vector a) (x : a) : toList (snoc v x) = toList v ++ [x].
Proof. reflexivity. Qed.

Lemma toList_append {a} (v w : Vector a) : toList (append v w) = toList v ++ toList w.
Proof. reflexivity. Qed.

Lemma toList_reverse {a} (v : Vector a) : toList (reverse v) = rev (toList v).
Proof. apply Proofs.GHC.List.hs_coq_reverse. Qed.

Lemma toList_take {a} n (v : Vector a) : toList (take n v) = GHC.List.take n (toList v).
Proof. reflexivity. Qed.

Lemma toList_drop {a} n (v : Vector a) : toList (drop n v) = GHC.List.drop n (toList v).
Proof. reflexivity. Qed.

Lemma toList_replicate {a} n (x : a) : toList (replicate n x) = repeat x (Z.to_nat n).
Proof. apply replicate_repeat. Qed.

Lemma toList_filter {a} p (v : Vector a) : toList (filter p v) = List.filter p (toList v).
Proof. reflexivity. Qed.

Lemma toList_map {a b} (f : a -> b) (v : Vector a) : toList (map f v) = List.map f (toList v).
Proof. reflexivity. Qed.

Lemma toList_zipWith {a b c} (f : a -> b -> c) (v : Vector a) (u : Vector b) :
  toList (zipWith f v u) = GHC.List.zipWith f (toList v) (toList u).
Proof. reflexivity. Qed.

Lemma foldr_toList {a b} (f : a -> b -> b) z (v : Vector a) : foldr f z v = fold_right f z (toList v).
Proof. reflexivity. Qed.

Lemma foldl_toList {a b} (f : b -> a -> b) z (v : Vector a) : foldl f z v = fold_left f (toList v) z.
Proof. apply hs_coq_foldl_base. Qed.

(** * length *)

Lemma length_toList {a} (v : Vector a) : length v = Zlength (toList v).
Proof. apply length_Zlength. Qed.

Lemma length_nonneg {a} (v : Vector a) : 0 <= length v.
Proof. rewrite length_toList. apply Zlength_nonneg. Qed.

Lemma length_fromList {a} (xs : list a) : length (fromList xs) = Zlength xs.
Proof. apply length_Zlength. Qed.

Lemma length_cons {a} (x : a) (v : Vector a) : length (cons_ x v) = Z.succ (length v).
Proof. rewrite !length_toList. apply Zlength_cons. Qed.

Lemma length_snoc {a} (v : Vector a) (x : a) : length (snoc v x) = length v + 1.
Proof. rewrite !length_toList. apply (Zlength_app _ [x]). Qed.

Lemma length_append {a} (v w : Vector a) : length (append v w) = length v + length w.
Proof. rewrite !length_toList. apply Zlength_app. Qed.

Lemma length_take {a} n (v : Vector a) : length (take n v) = Z.min (Z.max 0 n) (length v).
Proof. rewrite !length_toList. apply Zlength_take. Qed.

Lemma length_drop {a} n (v : Vector a) : length (drop n v) = Z.max 0 (length v - Z.max 0 n).
Proof. rewrite !length_toList. apply Zlength_drop. Qed.

Lemma length_replicate {a} n (x : a) : length (replicate n x) = Z.max 0 n.
Proof. rewrite !length_toList. apply Zlength_replicate. Qed.

Lemma length_generate {a} n (f : Z -> a) : length (generate n f) = Z.max 0 n.
Proof. rewrite !length_toList. apply Zlength_generate. Qed.

Lemma length_map {a b} (f : a -> b) (v : Vector a) : length (map f v) = length v.
Proof. rewrite !length_toList. apply Zlength_map. Qed.

Lemma length_imap {a b} (f : Z -> a -> b) (v : Vector a) : length (imap f v) = length v.
Proof. rewrite !length_toList. apply Zlength_mapFrom. Qed.

Lemma length_zipWith {a b c} (f : a -> b -> c) (v : Vector a) (u : Vector b) :
  length (zipWith f v u) = Z.min (length v) (length u).
Proof. rewrite !length_toList. apply Zlength_zipWith. Qed.

Lemma length_reverse {a} (v : Vector a) : length (reverse v) = length v.
Proof. rewrite !length_toList, toList_reverse. apply Zlength_rev. Qed.

(** * The element at a position: lookup v i is v !? i *)

Lemma lookup_None {a} (v : Vector a) i : lookup v i = None <-> i < 0 \/ length v <= i.
Proof. rewrite length_toList. apply at_None. Qed.

Lemma index_lookup {a} `{HsToCoq.Err.Default a} (v : Vector a) i (x : a) : lookup v i = Some x -> index v i = x.
Proof. apply at_index. Qed.

Lemma lookup_index {a} `{HsToCoq.Err.Default a} (v : Vector a) i :
  0 <= i < length v -> lookup v i = Some (index v i).
Proof. rewrite length_toList. intros [x found]%at_inside. now rewrite (index_lookup v i x found). Qed.

Lemma Vector_ext {a} (v w : Vector a) : (forall i, 0 <= i -> lookup v i = lookup w i) -> v = w.
Proof. intros same. now apply toList_inj, at_ext. Qed.

Lemma lookup_empty {a} i : lookup (empty : Vector a) i = None.
Proof. apply at_nil. Qed.

Lemma lookup_cons {a} (x : a) (v : Vector a) i : lookup (cons_ x v) i = if i =? 0 then Some x else lookup v (i - 1).
Proof. exact (at_cons x (toList v) i). Qed.

Lemma lookup_snoc {a} (v : Vector a) (x : a) i : lookup (snoc v x) i = if i =? length v then Some x else lookup v i.
Proof. rewrite length_toList. apply at_snoc. Qed.

Lemma lookup_append {a} (v w : Vector a) i :
  lookup (append v w) i = if i <? length v then lookup v i else lookup w (i - length v).
Proof. rewrite length_toList. apply at_app. Qed.

Lemma lookup_reverse {a} (v : Vector a) i : lookup (reverse v) i = lookup v (length v - 1 - i).
Proof. unfold op_znz3fU__. rewrite length_toList, toList_reverse. apply at_rev. Qed.

Lemma lookup_take {a} n (v : Vector a) i : lookup (take n v) i = if i <? n then lookup v i else None.
Proof. apply at_take. Qed.

Lemma lookup_drop {a} n (v : Vector a) i : 0 <= n -> 0 <= i -> lookup (drop n v) i = lookup v (n + i).
Proof. apply at_drop. Qed.

Lemma lookup_replicate {a} n (x : a) i : lookup (replicate n x) i = if (0 <=? i) && (i <? n) then Some x else None.
Proof. apply at_replicate. Qed.

Lemma lookup_generate {a} n (f : Z -> a) i :
  lookup (generate n f) i = if (0 <=? i) && (i <? n) then Some (f i) else None.
Proof. apply at_generate. Qed.

Lemma lookup_map {a b} (f : a -> b) (v : Vector a) i : lookup (map f v) i = option_map f (lookup v i).
Proof. apply at_map. Qed.

Lemma lookup_imap {a b} (f : Z -> a -> b) (v : Vector a) i : lookup (imap f v) i = option_map (f i) (lookup v i).
Proof. apply (at_mapFrom f 0). Qed.

Lemma lookup_zipWith {a b c} (f : a -> b -> c) (v : Vector a) (u : Vector b) i :
  lookup (zipWith f v u) i = match lookup v i, lookup u i with Some x, Some y => Some (f x y) | _, _ => None end.
Proof. apply at_zipWith. Qed.

(** * Slices and updates: updated v changes is v // changes *)

Lemma slice_take_drop {a} i n (v : Vector a) :
  0 <= i -> 0 <= n -> i + n <= length v -> slice i n v = take n (drop i v).
Proof. intros. apply (f_equal fromList), slice_inside; assumption. Qed.

Lemma updated_nil {a} (v : Vector a) : updated v [] = v.
Proof. now destruct v. Qed.

Lemma updated_cons {a} (v : Vector a) i (x : a) changes :
  0 <= i < length v -> updated v ((i, x) :: changes) = updated (updated v [(i, x)]) changes.
Proof. intros. apply (f_equal fromList). cbn -[Data.Vector.Internal.Lists.accum]. now rewrite !accum_inside. Qed.

Lemma length_updated {a} (v : Vector a) i (x : a) : 0 <= i < length v -> length (updated v [(i, x)]) = length v.
Proof. intros. now apply length_accum_one. Qed.

Lemma lookup_updated {a} (v : Vector a) i (x : a) j :
  0 <= i < length v -> lookup (updated v [(i, x)]) j = if j =? i then Some x else lookup v j.
Proof. apply at_replaced. Qed.

#[global] Hint Rewrite @toList_fromList @fromList_toList @toList_empty @toList_cons @toList_snoc @toList_append
  @toList_reverse @toList_take @toList_drop @toList_replicate @toList_filter @toList_map @toList_zipWith
  @length_fromList @length_cons @length_snoc @length_append @length_take @length_drop @length_replicate
  @length_generate @length_map @length_imap @length_zipWith @length_reverse @lookup_empty @lookup_cons @lookup_snoc
  @lookup_append @lookup_reverse @lookup_take @lookup_replicate @lookup_generate @lookup_map @lookup_imap
  @lookup_zipWith @updated_nil : vector.

(** * Laws *)

#[global] Instance EqLaws_Vector {a} `{EqLaws a} : EqLaws (Vector a).
Proof.
  split; intros *; [exact (Eq_refl (toList x)) | exact (Eq_sym (toList x) (toList y)) | |].
  - exact (Eq_trans (toList y) (toList x) (toList z)).
  - symmetry. apply negb_involutive.
Qed.

#[global] Instance EqExact_Vector {a} `{EqExact a} : EqExact (Vector a).
Proof.
  split. intros [xs] [ys]. change (reflect (fromList xs = fromList ys) (GHC.Base.op_zeze__ xs ys)).
  destruct (Eq_eq xs ys); constructor; [congruence | now intros [=]].
Qed.

#[global] Instance SemigroupLaws_Vector {a} `{EqLaws a} : SemigroupLaws (Vector a).
Proof. split. intros. apply Eq_reflI, toList_inj, app_assoc. Qed.
