(* Facts about Data.IntSet. Each is that of Proofs.Data.Set, about `toSet s`. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

From Coq Require Import Sorted.
Require Import GHC.Base.
Require Export Proofs.Data.Set.
Require Import Data.IntSet.Internal.

(* Short names, as after a qualified import. *)
Module IntSet.
  Notation IntSet := IntSet.
  Notation valid := valid. Notation toList := toList. Notation size := size. Notation null := null.
  Notation member := member. Notation notMember := notMember. Notation isSubsetOf := isSubsetOf.
  Notation empty := empty. Notation singleton := singleton. Notation fromList := fromList.
  Notation insert := insert. Notation delete := delete. Notation filter := filter. Notation map := map.
  Notation union := union. Notation intersection := intersection. Notation difference := difference.
  Notation foldr := foldr. Notation foldl := foldl.
End IntSet.

Section Facts.
  Implicit Types (x y : Int) (l : list Int) (s t u : IntSet).

  Lemma toSet_inj s t : toSet s = toSet t -> s = t.
  Proof. destruct s, t. cbn. congruence. Qed.

  (** * Members *)

  Lemma notMember_member x s : notMember x s = negb (member x s).
  Proof. reflexivity. Qed.

  Lemma member_empty x : member x empty = false.
  Proof. reflexivity. Qed.

  Lemma member_singleton x y : member x (singleton y) = (x == y).
  Proof. exact (member_singleton x y). Qed.

  Lemma member_insert x y s : member x (insert y s) = (x == y) || member x s.
  Proof. exact (member_insert x y (toSet s)). Qed.

  Lemma member_delete x y s : member x (delete y s) = negb (x == y) && member x s.
  Proof. exact (member_delete x y (toSet s)). Qed.

  Lemma member_union x s t : member x (union s t) = member x s || member x t.
  Proof. exact (member_union x (toSet s) (toSet t)). Qed.

  Lemma member_intersection x s t : member x (intersection s t) = member x s && member x t.
  Proof. exact (member_intersection x (toSet s) (toSet t)). Qed.

  Lemma member_difference x s t : member x (difference s t) = member x s && negb (member x t).
  Proof. exact (member_difference x (toSet s) (toSet t)). Qed.

  Lemma member_filter p x s : member x (filter p s) = member x s && p x.
  Proof. exact (member_filter p x (toSet s)). Qed.

  Lemma member_fromList x l : member x (fromList l) = existsb (fun y => x == y) l.
  Proof. exact (member_fromList x l). Qed.

  Lemma member_map f x s : member x (map f s) = true <-> exists y, f y = x /\ In y (toList s).
  Proof. exact (member_map f x (toSet s)). Qed.

  Lemma member_In x s : member x s = true <-> In x (toList s).
  Proof. exact (member_In x (toSet s)). Qed.

  Lemma isSubsetOf_member s t : isSubsetOf s t = true <-> forall x, member x s = true -> member x t = true.
  Proof. exact (isSubsetOf_member (toSet s) (toSet t)). Qed.

  (** * Validity *)

  Lemma valid_empty : valid empty = true.
  Proof. reflexivity. Qed.

  Lemma valid_singleton x : valid (singleton x) = true.
  Proof. reflexivity. Qed.

  Lemma valid_insert x s : valid s = true -> valid (insert x s) = true.
  Proof. exact (valid_insert x (toSet s)). Qed.

  Lemma valid_delete x s : valid s = true -> valid (delete x s) = true.
  Proof. exact (valid_delete x (toSet s)). Qed.

  Lemma valid_union s t : valid t = true -> valid (union s t) = true.
  Proof. exact (valid_union (toSet s) (toSet t)). Qed.

  Lemma valid_intersection s t : valid s = true -> valid (intersection s t) = true.
  Proof. exact (valid_intersection (toSet s) (toSet t)). Qed.

  Lemma valid_difference s t : valid s = true -> valid (difference s t) = true.
  Proof. exact (valid_difference (toSet s) (toSet t)). Qed.

  Lemma valid_filter p s : valid s = true -> valid (filter p s) = true.
  Proof. exact (valid_filter p (toSet s)). Qed.

  Lemma valid_fromList l : valid (fromList l) = true.
  Proof. exact (valid_fromList l). Qed.

  Lemma valid_map f s : valid (map f s) = true.
  Proof. exact (valid_map f (toSet s)). Qed.

  Lemma valid_sorted s : valid s = true <-> StronglySorted (fun x y => (x < y) = true) (toList s).
  Proof. exact (valid_sorted (toSet s)). Qed.

  (** * Sizes *)

  Lemma size_toList s : size s = Z.of_nat (Datatypes.length (toList s)).
  Proof. exact (size_toList (toSet s)). Qed.

  Lemma size_nonneg s : (0 <= size s)%Z.
  Proof. exact (size_nonneg (toSet s)). Qed.

  Lemma null_size s : null s = true <-> size s = 0%Z.
  Proof. exact (null_size (toSet s)). Qed.

  Lemma size_empty : size empty = 0%Z.
  Proof. reflexivity. Qed.

  Lemma size_singleton x : size (singleton x) = 1%Z.
  Proof. reflexivity. Qed.

  Lemma size_insert x s : valid s = true -> size (insert x s) = if member x s then size s else (size s + 1)%Z.
  Proof. exact (size_insert x (toSet s)). Qed.

  Lemma size_delete x s : valid s = true -> size (delete x s) = if member x s then (size s - 1)%Z else size s.
  Proof. exact (size_delete x (toSet s)). Qed.

  Lemma size_union s t : valid s = true -> valid t = true ->
    size (union s t) = (size s + size t - size (intersection s t))%Z.
  Proof. exact (size_union (toSet s) (toSet t)). Qed.

  Lemma size_intersection s t : (size (intersection s t) + size (difference s t) = size s)%Z.
  Proof. exact (size_intersection (toSet s) (toSet t)). Qed.

  Lemma size_filter p s : (size (filter p s) <= size s)%Z.
  Proof. exact (size_filter p (toSet s)). Qed.

  Lemma size_map f s : (size (map f s) <= size s)%Z.
  Proof. exact (size_map f (toSet s)). Qed.

  Lemma size_fromList l : (size (fromList l) <= Z.of_nat (Datatypes.length l))%Z.
  Proof. exact (size_fromList l). Qed.

  (** * Lists *)

  Lemma toList_empty : toList empty = nil.
  Proof. reflexivity. Qed.

  Lemma toList_singleton x : toList (singleton x) = x :: nil.
  Proof. reflexivity. Qed.

  Lemma toList_insert x s : valid s = true ->
    toList (insert x s) =
    Lists.List.filter (fun y => y < x) (toList s) ++ x :: Lists.List.filter (fun y => x < y) (toList s).
  Proof. exact (toList_insert x (toSet s)). Qed.

  Lemma toList_delete x s : toList (delete x s) = Lists.List.filter (fun y => negb (x == y)) (toList s).
  Proof. exact (toList_delete x (toSet s)). Qed.

  Lemma toList_filter p s : toList (filter p s) = Lists.List.filter p (toList s).
  Proof. exact (toList_filter p (toSet s)). Qed.

  Lemma toList_intersection s t : toList (intersection s t) = Lists.List.filter (fun x => member x t) (toList s).
  Proof. apply toList_filter. Qed.

  Lemma toList_difference s t : toList (difference s t) = Lists.List.filter (fun x => negb (member x t)) (toList s).
  Proof. apply toList_filter. Qed.

  Lemma In_union x s t : In x (toList (union s t)) <-> In x (toList s) \/ In x (toList t).
  Proof. exact (In_union x (toSet s) (toSet t)). Qed.

  Lemma In_fromList x l : In x (toList (fromList l)) <-> In x l.
  Proof. exact (In_fromList x l). Qed.

  Lemma NoDup_toList s : valid s = true -> NoDup (toList s).
  Proof. exact (NoDup_toList (toSet s)). Qed.

  Lemma foldr_toList {b} (f : Int -> b -> b) z s : foldr f z s = fold_right f z (toList s).
  Proof. reflexivity. Qed.

  Lemma foldl_toList {b} (f : b -> Int -> b) z s : foldl f z s = fold_left f (toList s) z.
  Proof. exact (foldl_toList f z (toSet s)). Qed.

  (** * Equal sets *)

  Theorem member_ext s t : valid s = true -> valid t = true -> (forall x, member x s = member x t) -> s = t.
  Proof. intros ok_s ok_t agree. exact (toSet_inj s t (member_ext _ _ ok_s ok_t agree)). Qed.

  Lemma fromList_toList s : valid s = true -> fromList (toList s) = s.
  Proof. intros ok. apply toSet_inj. exact (fromList_toList _ ok). Qed.

  Lemma union_comm s t : valid s = true -> valid t = true -> union s t = union t s.
  Proof. intros ok_s ok_t. apply toSet_inj. exact (union_comm _ _ ok_s ok_t). Qed.

  Lemma union_assoc s t u : valid u = true -> union s (union t u) = union (union s t) u.
  Proof. intros ok. apply toSet_inj. exact (union_assoc (toSet s) (toSet t) _ ok). Qed.
End Facts.

#[global] Instance EqLaws_IntSet : EqLaws IntSet.
Proof. now apply (EqLaws_listed toList). Qed.

#[global] Instance EqExact_IntSet : EqExact IntSet.
Proof. apply (EqExact_listed toList); [reflexivity |]. intros s t equal. now apply toSet_inj, toList_inj. Qed.

#[global] Instance OrdLaws_IntSet : OrdLaws IntSet.
Proof. now apply (OrdLaws_listed toList). Qed.

(** * Automation *)

(* So that `cbn` leaves what the lemmas speak of. *)
Arguments valid : simpl never. Arguments size : simpl never. Arguments member : simpl never.
Arguments insert : simpl never. Arguments delete : simpl never. Arguments fromList : simpl never.
Arguments union : simpl never. Arguments intersection : simpl never. Arguments difference : simpl never.
Arguments filter : simpl never. Arguments map : simpl never.

#[global] Hint Resolve valid_empty valid_singleton valid_insert valid_delete valid_filter valid_union
  valid_intersection valid_difference valid_fromList valid_map size_nonneg : containers.

#[global] Hint Rewrite toList_empty toList_singleton size_empty size_singleton notMember_member member_empty
  member_singleton member_insert member_delete member_union member_intersection member_difference
  member_filter member_fromList : containers.
#[global] Hint Rewrite size_insert size_delete using solve [auto with containers] : containers.
