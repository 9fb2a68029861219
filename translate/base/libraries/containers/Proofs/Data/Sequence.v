(* Sequences: toList, length and lookup after each main operation, and the laws of the instances.
   `autorewrite with sequence` applies the equations. *)

Local Set Warnings "-masking-absolute-name".

From Coq Require Import ZArith Lia ZifyBool Bool List.
Require GHC.Base Proofs.GHC.Base Proofs.GHC.List.
Require Import Proofs.Positions.
Require Export Data.Sequence.Internal.
Import ListNotations Proofs.GHC.Base.

Local Open Scope Z_scope.
Local Notation toList := (@Data.Foldable.toList Seq _ _).
Local Notation fmap := (@GHC.Base.fmap Seq _ _ _).
Local Notation "xs !!? i" := (GHC.List.op_znz3fU__ xs i) (at level 20).

Section Lemmas.
  Context {a : Type}.
  Implicit Types (s t : Seq a) (x : a) (i n : Z).

  (** * toList *)

  Lemma toList_empty : toList (empty : Seq a) = [].
  Proof. reflexivity. Qed.

  Lemma toList_singleton x : toList (singleton x) = [x].
  Proof. reflexivity. Qed.

  Lemma toList_Cons x s : toList (x :<| s) = x :: toList s.
  Proof. reflexivity. Qed.

  Lemma toList_cons x s : toList (x <| s) = x :: toList s.
  Proof. reflexivity. Qed.

  Lemma toList_fromList (xs : list a) : toList (fromList xs) = xs.
  Proof. induction xs as [| x xs IH]; [reflexivity | exact (f_equal (cons x) IH)]. Qed.

  Lemma fromList_toList s : fromList (toList s) = s.
  Proof. induction s as [| x s IH]; [reflexivity | exact (f_equal (_:<|_ x) IH)]. Qed.

  Lemma toList_inj s t : toList s = toList t -> s = t.
  Proof. intros same. now rewrite <- (fromList_toList s), same, fromList_toList. Qed.

  Lemma toList_append s t : toList (s >< t) = toList s ++ toList t.
  Proof. induction s as [| x s IH]; [reflexivity | exact (f_equal (cons x) IH)]. Qed.

  Lemma toList_snoc s x : toList (s |> x) = toList s ++ [x].
  Proof. apply toList_append. Qed.

  Lemma toList_reverse s : toList (reverse s) = rev (toList s).
  Proof. unfold reverse. rewrite toList_fromList. apply Proofs.GHC.List.hs_coq_reverse. Qed.

  Lemma toList_take n s : toList (take n s) = GHC.List.take n (toList s).
  Proof. apply toList_fromList. Qed.

  Lemma toList_drop n s : toList (drop n s) = GHC.List.drop n (toList s).
  Proof. apply toList_fromList. Qed.

  Lemma toList_insertAt i x s : toList (insertAt i x s) = GHC.List.take i (toList s) ++ x :: GHC.List.drop i (toList s).
  Proof. unfold insertAt. now rewrite toList_append, toList_Cons, toList_take, toList_drop. Qed.

  Lemma toList_deleteAt i s : toList (deleteAt i s) = GHC.List.take i (toList s) ++ GHC.List.drop (i + 1) (toList s).
  Proof. unfold deleteAt. now rewrite toList_append, toList_take, toList_drop. Qed.

  Lemma toList_adjust f i s : toList (adjust f i s) = HsToCoq.Positions.adjust f i (toList s).
  Proof. apply toList_fromList. Qed.

  Lemma toList_replicate n x : 0 <= n -> toList (replicate n x) = GHC.List.replicate n x.
  Proof. destruct n; try easy; intros _; apply toList_fromList. Qed.

  Lemma toList_fromFunction n (f : Z -> a) : 0 <= n -> toList (fromFunction n f) = HsToCoq.Positions.generate n f.
  Proof. destruct n; try easy; intros _; apply toList_fromList. Qed.

  Lemma toList_filter p s : toList (filter p s) = List.filter p (toList s).
  Proof.
    induction s as [| x s IH]; [reflexivity |]. rewrite toList_Cons. cbn [List.filter]. rewrite <- IH.
    change (filter p (x :<| s)) with (if p x then x :<| filter p s else filter p s). now destruct (p x).
  Qed.

  Lemma foldr_toList {b} (f : a -> b -> b) z s : Data.Foldable.foldr f z s = fold_right f z (toList s).
  Proof. induction s as [| x s IH]; [reflexivity | exact (f_equal (f x) IH)]. Qed.

  Lemma foldl_toList {b} (f : b -> a -> b) z s : Data.Foldable.foldl f z s = fold_left f (toList s) z.
  Proof. revert z. induction s as [| x s IH]; intros z; [reflexivity | apply IH]. Qed.

  (** * The ends *)

  Lemma append_Empty s : (s >< Empty) = s.
  Proof. apply toList_inj. rewrite toList_append. apply app_nil_r. Qed.

  Lemma append_assoc s t (u : Seq a) : (s >< (t >< u)) = ((s >< t) >< u).
  Proof. apply toList_inj. rewrite !toList_append. apply app_assoc. Qed.

  Lemma take_append_drop n s : (take n s >< drop n s) = s.
  Proof. apply toList_inj. rewrite toList_append, toList_take, toList_drop. apply take_app_drop. Qed.

  Lemma viewl_cons x s : viewl (x <| s) = (x :< s).
  Proof. reflexivity. Qed.

  Lemma viewr_snoc s x : viewr (s |> x) = op_ZCzg__ s x.
  Proof.
    induction s as [| y s IH]; [reflexivity |].
    change ((y :<| s) |> x) with (y :<| (s |> x)). cbn [viewr]. now rewrite IH.
  Qed.

  (* Induction from the right, for what matches on :|>. *)
  Lemma Seq_snoc_ind (P : Seq a -> Prop) : P Empty -> (forall s x, P s -> P (s |> x)) -> forall s, P s.
  Proof.
    intros base step s. rewrite <- fromList_toList. induction (toList s) as [| x xs IH] using rev_ind; [assumption |].
    replace (fromList (xs ++ [x])) with (fromList xs |> x); [now apply step |].
    apply toList_inj. now rewrite toList_snoc, !toList_fromList.
  Qed.

  (** * length *)

  Lemma length_toList s : length s = Zlength (toList s).
  Proof. induction s as [| x s IH]; [reflexivity |]. rewrite toList_Cons, Zlength_cons, <- IH. apply Z.add_1_l. Qed.

  Lemma length_nonneg s : 0 <= length s.
  Proof. rewrite length_toList. apply Zlength_nonneg. Qed.

  Lemma null_Empty s : null s = true <-> s = Empty.
  Proof. now destruct s. Qed.

  Lemma length_fromList (xs : list a) : length (fromList xs) = Zlength xs.
  Proof. now rewrite length_toList, toList_fromList. Qed.

  Lemma length_cons x s : length (x <| s) = 1 + length s.
  Proof. reflexivity. Qed.

  Lemma length_append s t : length (s >< t) = length s + length t.
  Proof. rewrite !length_toList, toList_append. apply Zlength_app. Qed.

  Lemma length_snoc s x : length (s |> x) = length s + 1.
  Proof. apply length_append. Qed.

  Lemma length_reverse s : length (reverse s) = length s.
  Proof. rewrite !length_toList, toList_reverse. apply Zlength_rev. Qed.

  Lemma length_take n s : length (take n s) = Z.min (Z.max 0 n) (length s).
  Proof. rewrite !length_toList, toList_take. apply Zlength_take. Qed.

  Lemma length_drop n s : length (drop n s) = Z.max 0 (length s - Z.max 0 n).
  Proof. rewrite !length_toList, toList_drop. apply Zlength_drop. Qed.

  Lemma length_adjust f i s : length (adjust f i s) = length s.
  Proof. rewrite !length_toList, toList_adjust. apply Zlength_adjust. Qed.

  Lemma length_update i x s : length (update i x s) = length s.
  Proof. apply length_adjust. Qed.

  Lemma length_insertAt i x s : length (insertAt i x s) = length s + 1.
  Proof.
    rewrite !length_toList, toList_insertAt, Zlength_app, Zlength_cons, Zlength_take, Zlength_drop.
    pose proof (Zlength_nonneg (toList s)). lia.
  Qed.

  Lemma length_deleteAt i s : length (deleteAt i s) = if (0 <=? i) && (i <? length s) then length s - 1 else length s.
  Proof.
    rewrite !length_toList, toList_deleteAt, Zlength_app, Zlength_take, Zlength_drop.
    pose proof (Zlength_nonneg (toList s)). by_positions.
  Qed.

  Lemma length_replicate n x : 0 <= n -> length (replicate n x) = n.
  Proof. intros. rewrite length_toList, toList_replicate, Zlength_replicate; lia. Qed.

  Lemma length_fromFunction n (f : Z -> a) : 0 <= n -> length (fromFunction n f) = n.
  Proof. intros. rewrite length_toList, toList_fromFunction, Zlength_generate; lia. Qed.

  (** * lookup *)

  Lemma lookup_toList i s : lookup i s = toList s !!? i.
  Proof. reflexivity. Qed.

  Lemma lookup_None i s : lookup i s = None <-> i < 0 \/ length s <= i.
  Proof. rewrite length_toList. apply at_None. Qed.

  Lemma lookup_index `{HsToCoq.Err.Default a} i s : 0 <= i < length s -> lookup i s = Some (index s i).
  Proof.
    rewrite length_toList, lookup_toList. intros [x found]%at_inside. rewrite found. f_equal. symmetry. now apply at_index.
  Qed.

  Lemma index_lookup `{HsToCoq.Err.Default a} i s x : lookup i s = Some x -> index s i = x.
  Proof. apply at_index. Qed.

  Theorem Seq_ext s t : (forall i, 0 <= i -> lookup i s = lookup i t) -> s = t.
  Proof. intros same. now apply toList_inj, at_ext. Qed.

  Lemma lookup_empty i : lookup i (empty : Seq a) = None.
  Proof. apply at_nil. Qed.

  Lemma lookup_cons i x s : lookup i (x <| s) = if i =? 0 then Some x else lookup (i - 1) s.
  Proof. exact (at_cons x (toList s) i). Qed.

  Lemma lookup_snoc i s x : lookup i (s |> x) = if i =? length s then Some x else lookup i s.
  Proof. rewrite !lookup_toList, toList_snoc, length_toList. apply at_snoc. Qed.

  Lemma lookup_append i s t : lookup i (s >< t) = if i <? length s then lookup i s else lookup (i - length s) t.
  Proof. rewrite !lookup_toList, toList_append, length_toList. apply at_app. Qed.

  Lemma lookup_reverse i s : lookup i (reverse s) = lookup (length s - 1 - i) s.
  Proof. rewrite !lookup_toList, toList_reverse, length_toList. apply at_rev. Qed.

  Lemma lookup_take i n s : lookup i (take n s) = if i <? n then lookup i s else None.
  Proof. rewrite !lookup_toList, toList_take. apply at_take. Qed.

  Lemma lookup_drop i n s : 0 <= n -> 0 <= i -> lookup i (drop n s) = lookup (n + i) s.
  Proof. rewrite !lookup_toList, toList_drop. apply at_drop. Qed.

  Lemma lookup_adjust j f i s : lookup j (adjust f i s) = if j =? i then option_map f (lookup j s) else lookup j s.
  Proof. rewrite !lookup_toList, toList_adjust. apply at_adjust. Qed.

  Lemma lookup_update_same i x s : 0 <= i < length s -> lookup i (update i x s) = Some x.
  Proof.
    rewrite length_toList. intros [old found]%at_inside. unfold update.
    now rewrite lookup_adjust, Z.eqb_refl, lookup_toList, found.
  Qed.

  Lemma lookup_update_other j i x s : j <> i -> lookup j (update i x s) = lookup j s.
  Proof. intros. unfold update. rewrite lookup_adjust. by_positions. Qed.

  Lemma lookup_replicate i n x : 0 <= i < n -> lookup i (replicate n x) = Some x.
  Proof. intros. rewrite lookup_toList, toList_replicate, at_replicate by lia. by_positions. Qed.

  Lemma lookup_fromFunction i n (f : Z -> a) : 0 <= i < n -> lookup i (fromFunction n f) = Some (f i).
  Proof. intros. rewrite lookup_toList, toList_fromFunction, at_generate by lia. by_positions. Qed.
End Lemmas.

(** * Maps and zips *)

Section Maps.
  Context {a b : Type}.
  Implicit Types s : Seq a.

  Lemma toList_fmap (f : a -> b) s : toList (fmap f s) = map f (toList s).
  Proof. induction s as [| x s IH]; [reflexivity | exact (f_equal (cons (f x)) IH)]. Qed.

  Lemma length_fmap (f : a -> b) s : length (fmap f s) = length s.
  Proof. rewrite !length_toList, toList_fmap. apply Zlength_map. Qed.

  Lemma lookup_fmap i (f : a -> b) s : lookup i (fmap f s) = option_map f (lookup i s).
  Proof. rewrite !lookup_toList, toList_fmap. apply at_map. Qed.

  Lemma toList_mapWithIndex (f : Z -> a -> b) s : toList (mapWithIndex f s) = HsToCoq.Positions.mapFrom f 0 (toList s).
  Proof.
    unfold mapWithIndex, foldrWithIndex. change (GHC.Num.fromInteger 0) with 0. generalize 0.
    induction s as [| x s IH]; intros n; [reflexivity | exact (f_equal (cons (f n x)) (IH (n + 1)))].
  Qed.

  Lemma length_mapWithIndex (f : Z -> a -> b) s : length (mapWithIndex f s) = length s.
  Proof. rewrite !length_toList, toList_mapWithIndex. apply Zlength_mapFrom. Qed.

  Lemma lookup_mapWithIndex i (f : Z -> a -> b) s : lookup i (mapWithIndex f s) = option_map (f i) (lookup i s).
  Proof. rewrite !lookup_toList, toList_mapWithIndex. apply at_mapFrom. Qed.

  Lemma toList_zipWith {c} (f : a -> b -> c) s t : toList (zipWith f s t) = GHC.List.zipWith f (toList s) (toList t).
  Proof. revert t. induction s as [| x s IH]; intros [| y t]; try reflexivity. exact (f_equal (cons (f x y)) (IH t)). Qed.

  Lemma length_zipWith {c} (f : a -> b -> c) s t : length (zipWith f s t) = Z.min (length s) (length t).
  Proof. rewrite !length_toList, toList_zipWith. apply Zlength_zipWith. Qed.

  Lemma toList_bind s (k : a -> Seq b) : toList (GHC.Base.op_zgzgze__ s k) = flat_map (fun x => toList (k x)) (toList s).
  Proof.
    induction s as [| x s IH]; [reflexivity |]. rewrite toList_Cons. cbn [flat_map]. rewrite <- IH.
    exact (toList_append (k x) _).
  Qed.
End Maps.

Lemma toList_ap {a b} (fs : Seq (a -> b)) s : toList (GHC.Base.op_zlztzg__ fs s) = flat_map (fun f => map f (toList s)) (toList fs).
Proof. refine (eq_trans (toList_bind fs (fun f => fmap f s)) _). apply flat_map_ext. intros f. apply toList_fmap. Qed.

#[global] Hint Rewrite @toList_empty @toList_singleton @toList_Cons @toList_cons @toList_snoc @toList_append
  @toList_fromList @fromList_toList @toList_reverse @toList_take @toList_drop @toList_insertAt @toList_deleteAt
  @toList_filter @toList_fmap @toList_zipWith @toList_bind @toList_ap @viewl_cons @viewr_snoc
  @length_fromList @length_cons @length_snoc @length_append @length_reverse @length_take @length_drop @length_update
  @length_adjust @length_insertAt @length_fmap @length_mapWithIndex @length_zipWith
  @lookup_empty @lookup_cons @lookup_snoc @lookup_append @lookup_reverse @lookup_take @lookup_adjust @lookup_fmap
  @lookup_mapWithIndex : sequence.

(** * Laws. Each is that of lists, seen through toList. *)

Lemma eq_toList {a} `{GHC.Base.Eq_ a} (s t : Seq a) : GHC.Base.op_zeze__ s t = GHC.Base.op_zeze__ (toList s) (toList t).
Proof. revert t. induction s as [| x s IH]; intros [| y t]; try reflexivity. exact (f_equal (andb _) (IH t)). Qed.

#[global] Instance EqLaws_Seq {a} `{EqLaws a} : EqLaws (Seq a).
Proof.
  split; intros *; [| | | symmetry; apply Bool.negb_involutive]; rewrite !eq_toList;
    [apply Eq_refl | apply Eq_sym | apply Eq_trans].
Qed.

#[global] Instance EqExact_Seq {a} `{EqExact a} : EqExact (Seq a).
Proof.
  split. intros s t. rewrite eq_toList.
  destruct (Eq_eq (toList s) (toList t)); constructor; [now apply toList_inj | congruence].
Qed.

#[global] Instance SemigroupLaws_Seq {a} `{EqLaws a} : SemigroupLaws (Seq a).
Proof. split. intros. apply Eq_reflI, append_assoc. Qed.

#[global] Instance MonoidLaws_Seq {a} `{EqLaws a} : MonoidLaws (Seq a).
Proof. split; intros; apply Eq_reflI; try reflexivity. apply append_Empty. Qed.

#[global] Instance FunctorLaws_Seq : FunctorLaws Seq.
Proof. split; intros; apply toList_inj; rewrite !toList_fmap; [apply List.map_id | apply List.map_map]. Qed.

#[global] Instance ApplicativeLaws_Seq : ApplicativeLaws Seq.
Proof.
  split; intros; try reflexivity; apply toList_inj; rewrite ?toList_ap, ?toList_fmap, <- ?list_ap.
  - exact (applicative_identity _ (toList v)).
  - exact (applicative_composition _ _ _ (toList u) (toList v) (toList w)).
  - exact (applicative_interchange _ _ (toList u) y).
  - exact (applicative_fmap _ _ f (toList x)).
Qed.

#[global] Instance MonadLaws_Seq : MonadLaws Seq.
Proof.
  split; intros; try reflexivity; apply toList_inj; unfold GHC.Base.ap; rewrite ?toList_ap, !toList_bind.
  - apply app_nil_r.
  - apply flat_map_cons_id.
  - rewrite flat_map_flat_map. apply flat_map_ext. intros x. apply toList_bind.
Qed.
