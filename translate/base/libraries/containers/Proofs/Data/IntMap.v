(* Facts about Data.IntMap. Each is that of Proofs.Data.Map, about `toMap m`. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

From Coq Require Import Sorted.
Require Import GHC.Base.
Require Export Proofs.Data.IntSet Proofs.Data.Map.
Require Import Data.IntMap.Internal.

Local Generalizable All Variables.
Local Set Maximal Implicit Insertion.

(* Short names, as after a qualified import. *)
Module IntMap.
  Notation IntMap := IntMap. Notation valid := valid. Notation size := size. Notation null := null.
  Notation toList := toList. Notation keys := keys. Notation elems := elems. Notation keysSet := keysSet.
  Notation lookup := lookup. Notation findWithDefault := findWithDefault.
  Notation member := member. Notation notMember := notMember.
  Notation empty := empty. Notation singleton := singleton. Notation fromSet := fromSet.
  Notation fromList := fromList. Notation fromListWith := fromListWith.
  Notation insert := insert. Notation insertWith := insertWith. Notation delete := delete.
  Notation adjust := adjust. Notation update := update. Notation alter := alter.
  Notation union := union. Notation unionWith := unionWith. Notation difference := difference.
  Notation intersection := intersection. Notation intersectionWith := intersectionWith.
  Notation restrictKeys := restrictKeys. Notation withoutKeys := withoutKeys.
  Notation filter := filter. Notation filterWithKey := filterWithKey. Notation mapMaybe := mapMaybe.
  Notation map := map. Notation mapWithKey := mapWithKey. Notation mapKeys := mapKeys.
  Notation foldr := foldr. Notation foldl := foldl.
  Notation foldrWithKey := foldrWithKey. Notation foldlWithKey := foldlWithKey.
End IntMap.

Local Notation toSet := Data.IntSet.Internal.toSet.

Section Facts.
  Context {A : Type}.
  Implicit Types (k j : Int) (v w d : A) (l : list (Int * A)) (m n o : IntMap A).

  Lemma toMap_inj m n : toMap m = toMap n -> m = n.
  Proof. destruct m, n. cbn. congruence. Qed.

  (** * Looking up *)

  Lemma find_lookup m k : op_znz3fU__ m k = lookup k m.
  Proof. reflexivity. Qed.

  Lemma index_lookup `{HsToCoq.Err.Default A} m k v : lookup k m = Some v -> op_zn__ m k = v.
  Proof. exact (index_lookup (toMap m) k v). Qed.

  Lemma findWithDefault_lookup d k m : findWithDefault d k m = match lookup k m with Some v => v | None => d end.
  Proof. exact (findWithDefault_lookup d k (toMap m)). Qed.

  Lemma findWithDefault_insert d k j v m :
    findWithDefault d k (insert j v m) = if k == j then v else findWithDefault d k m.
  Proof. exact (findWithDefault_insert d k j v (toMap m)). Qed.

  Lemma lookup_empty k : lookup k (@empty A) = None.
  Proof. reflexivity. Qed.

  Lemma lookup_singleton k j v : lookup k (singleton j v) = if k == j then Some v else None.
  Proof. exact (lookup_singleton k j v). Qed.

  Lemma lookup_insert k j v m : lookup k (insert j v m) = if k == j then Some v else lookup k m.
  Proof. exact (lookup_insert k j v (toMap m)). Qed.

  Lemma lookup_insert_eq k v m : lookup k (insert k v m) = Some v.
  Proof. exact (lookup_insert_eq k v (toMap m)). Qed.

  Lemma lookup_insert_neq k j v m : k <> j -> lookup k (insert j v m) = lookup k m.
  Proof. exact (lookup_insert_neq k j v (toMap m)). Qed.

  Lemma lookup_insertWith f k j v m :
    lookup k (insertWith f j v m) =
    if k == j then Some (match lookup j m with Some old => f v old | None => v end) else lookup k m.
  Proof. exact (lookup_insertWith f k j v (toMap m)). Qed.

  Lemma lookup_delete k j m : lookup k (delete j m) = if k == j then None else lookup k m.
  Proof. exact (lookup_delete k j (toMap m)). Qed.

  Lemma lookup_delete_eq k m : lookup k (delete k m) = None.
  Proof. exact (lookup_delete_eq k (toMap m)). Qed.

  Lemma lookup_delete_neq k j m : k <> j -> lookup k (delete j m) = lookup k m.
  Proof. exact (lookup_delete_neq k j (toMap m)). Qed.

  Lemma lookup_adjust f k j m : lookup k (adjust f j m) = if k == j then option_map f (lookup k m) else lookup k m.
  Proof. exact (lookup_adjust f k j (toMap m)). Qed.

  Lemma lookup_update f k j m :
    lookup k (update f j m) = if k == j then match lookup j m with Some v => f v | None => None end else lookup k m.
  Proof. exact (lookup_update f k j (toMap m)). Qed.

  Lemma lookup_alter f k j m : lookup k (alter f j m) = if k == j then f (lookup j m) else lookup k m.
  Proof. exact (lookup_alter f k j (toMap m)). Qed.

  Lemma lookup_union k m n : lookup k (union m n) = match lookup k m with Some v => Some v | None => lookup k n end.
  Proof. exact (lookup_union k (toMap m) (toMap n)). Qed.

  Lemma lookup_unionWith f k m n :
    lookup k (unionWith f m n) = match lookup k m, lookup k n with
                                 | Some v, Some w => Some (f v w)
                                 | Some v, None => Some v
                                 | None, other => other
                                 end.
  Proof. exact (lookup_unionWith f k (toMap m) (toMap n)). Qed.

  Lemma lookup_intersection {B} k m (n : IntMap B) :
    lookup k (intersection m n) = if member k n then lookup k m else None.
  Proof. exact (lookup_intersection k (toMap m) (toMap n)). Qed.

  Lemma lookup_intersectionWith {B C} (f : A -> B -> C) k m (n : IntMap B) :
    lookup k (intersectionWith f m n) =
    match lookup k m, lookup k n with Some v, Some x => Some (f v x) | _, _ => None end.
  Proof. exact (lookup_intersectionWith f k (toMap m) (toMap n)). Qed.

  Lemma lookup_difference {B} k m (n : IntMap B) : lookup k (difference m n) = if member k n then None else lookup k m.
  Proof. exact (lookup_difference k (toMap m) (toMap n)). Qed.

  Lemma lookup_restrictKeys k m s : lookup k (restrictKeys m s) = if IntSet.member k s then lookup k m else None.
  Proof. exact (lookup_restrictKeys k (toMap m) (toSet s)). Qed.

  Lemma lookup_withoutKeys k m s : lookup k (withoutKeys m s) = if IntSet.member k s then None else lookup k m.
  Proof. exact (lookup_withoutKeys k (toMap m) (toSet s)). Qed.

  Lemma lookup_map {B} (f : A -> B) k m : lookup k (map f m) = option_map f (lookup k m).
  Proof. exact (lookup_map f k (toMap m)). Qed.

  Lemma lookup_mapWithKey {B} (f : Int -> A -> B) k m : lookup k (mapWithKey f m) = option_map (f k) (lookup k m).
  Proof. exact (lookup_mapWithKey f k (toMap m)). Qed.

  Lemma lookup_mapMaybe {B} (f : A -> option B) k m : valid m = true ->
    lookup k (mapMaybe f m) = match lookup k m with Some v => f v | None => None end.
  Proof. exact (lookup_mapMaybe f k (toMap m)). Qed.

  Lemma lookup_filter p k m : valid m = true ->
    lookup k (filter p m) = match lookup k m with Some v => if p v then Some v else None | None => None end.
  Proof. exact (lookup_filter p k (toMap m)). Qed.

  Lemma lookup_filterWithKey p k m : valid m = true ->
    lookup k (filterWithKey p m) = match lookup k m with Some v => if p k v then Some v else None | None => None end.
  Proof. exact (lookup_filterWithKey p k (toMap m)). Qed.

  Lemma lookup_fromSet (f : Int -> A) k s : lookup k (fromSet f s) = if IntSet.member k s then Some (f k) else None.
  Proof. exact (lookup_fromSet f k (toSet s)). Qed.

  Lemma lookup_fromList k l : lookup k (fromList l) = GHC.List.lookup k (rev l).
  Proof. exact (lookup_fromList k l). Qed.

  Lemma fromList_snoc l k v : fromList (l ++ (k, v) :: nil) = insert k v (fromList l).
  Proof. apply toMap_inj. exact (fromList_snoc l k v). Qed.

  Lemma fromListWith_snoc f l k v : fromListWith f (l ++ (k, v) :: nil) = insertWith f k v (fromListWith f l).
  Proof. apply toMap_inj. exact (fromListWith_snoc f l k v). Qed.

  (** * Members *)

  Lemma member_lookup k m : member k m = if lookup k m then true else false.
  Proof. exact (member_lookup k (toMap m)). Qed.

  Lemma member_true k m : member k m = true <-> exists v, lookup k m = Some v.
  Proof. exact (member_true k (toMap m)). Qed.

  Lemma member_false k m : member k m = false <-> lookup k m = None.
  Proof. exact (member_false k (toMap m)). Qed.

  Lemma notMember_member k m : notMember k m = negb (member k m).
  Proof. reflexivity. Qed.

  Lemma member_keysSet k m : IntSet.member k (keysSet m) = member k m.
  Proof. exact (member_keysSet k (toMap m)). Qed.

  Lemma member_empty k : member k (@empty A) = false.
  Proof. reflexivity. Qed.

  Lemma member_singleton k j v : member k (singleton j v) = (k == j).
  Proof. exact (member_singleton k j v). Qed.

  Lemma member_insert k j v m : member k (insert j v m) = (k == j) || member k m.
  Proof. exact (member_insert k j v (toMap m)). Qed.

  Lemma member_insertWith f k j v m : member k (insertWith f j v m) = (k == j) || member k m.
  Proof. exact (member_insertWith f k j v (toMap m)). Qed.

  Lemma member_delete k j m : member k (delete j m) = negb (k == j) && member k m.
  Proof. exact (member_delete k j (toMap m)). Qed.

  Lemma member_adjust f k j m : member k (adjust f j m) = member k m.
  Proof. exact (member_adjust f k j (toMap m)). Qed.

  Lemma member_alter f k j m :
    member k (alter f j m) = if k == j then if f (lookup j m) then true else false else member k m.
  Proof. exact (member_alter f k j (toMap m)). Qed.

  Lemma member_union k m n : member k (union m n) = member k m || member k n.
  Proof. exact (member_union k (toMap m) (toMap n)). Qed.

  Lemma member_unionWith f k m n : member k (unionWith f m n) = member k m || member k n.
  Proof. exact (member_unionWith f k (toMap m) (toMap n)). Qed.

  Lemma member_intersection {B} k m (n : IntMap B) : member k (intersection m n) = member k m && member k n.
  Proof. exact (member_intersection k (toMap m) (toMap n)). Qed.

  Lemma member_difference {B} k m (n : IntMap B) : member k (difference m n) = member k m && negb (member k n).
  Proof. exact (member_difference k (toMap m) (toMap n)). Qed.

  Lemma member_map {B} (f : A -> B) k m : member k (map f m) = member k m.
  Proof. exact (member_map f k (toMap m)). Qed.

  Lemma member_filter p k m : valid m = true ->
    member k (filter p m) = match lookup k m with Some v => p v | None => false end.
  Proof. exact (member_filter p k (toMap m)). Qed.

  Lemma member_fromList k l : member k (fromList l) = existsb (fun e => k == fst e) l.
  Proof. exact (member_fromList k l). Qed.

  (** * Validity *)

  Lemma valid_empty : valid (@empty A) = true.
  Proof. reflexivity. Qed.

  Lemma valid_singleton k v : valid (singleton k v) = true.
  Proof. reflexivity. Qed.

  Lemma valid_fromSet (f : Int -> A) s : IntSet.valid s = true -> valid (fromSet f s) = true.
  Proof. exact (valid_fromSet f (toSet s)). Qed.

  Lemma valid_fromList l : valid (fromList l) = true.
  Proof. exact (valid_fromList l). Qed.

  Lemma valid_fromListWith f l : valid (fromListWith f l) = true.
  Proof. exact (valid_fromListWith f l). Qed.

  Lemma valid_insert k v m : valid m = true -> valid (insert k v m) = true.
  Proof. exact (valid_insert k v (toMap m)). Qed.

  Lemma valid_insertWith f k v m : valid m = true -> valid (insertWith f k v m) = true.
  Proof. exact (valid_insertWith f k v (toMap m)). Qed.

  Lemma valid_delete k m : valid m = true -> valid (delete k m) = true.
  Proof. exact (valid_delete k (toMap m)). Qed.

  Lemma valid_adjust f k m : valid m = true -> valid (adjust f k m) = true.
  Proof. exact (valid_adjust f k (toMap m)). Qed.

  Lemma valid_update f k m : valid m = true -> valid (update f k m) = true.
  Proof. exact (valid_update f k (toMap m)). Qed.

  Lemma valid_alter f k m : valid m = true -> valid (alter f k m) = true.
  Proof. exact (valid_alter f k (toMap m)). Qed.

  Lemma valid_union m n : valid n = true -> valid (union m n) = true.
  Proof. exact (valid_union (toMap m) (toMap n)). Qed.

  Lemma valid_unionWith f m n : valid n = true -> valid (unionWith f m n) = true.
  Proof. exact (valid_unionWith f (toMap m) (toMap n)). Qed.

  Lemma valid_intersection {B} m (n : IntMap B) : valid m = true -> valid (intersection m n) = true.
  Proof. exact (valid_intersection (toMap m) (toMap n)). Qed.

  Lemma valid_intersectionWith {B C} (f : A -> B -> C) m (n : IntMap B) :
    valid m = true -> valid (intersectionWith f m n) = true.
  Proof. exact (valid_intersectionWith f (toMap m) (toMap n)). Qed.

  Lemma valid_difference {B} m (n : IntMap B) : valid m = true -> valid (difference m n) = true.
  Proof. exact (valid_difference (toMap m) (toMap n)). Qed.

  Lemma valid_restrictKeys m s : valid m = true -> valid (restrictKeys m s) = true.
  Proof. exact (valid_restrictKeys (toMap m) (toSet s)). Qed.

  Lemma valid_withoutKeys m s : valid m = true -> valid (withoutKeys m s) = true.
  Proof. exact (valid_withoutKeys (toMap m) (toSet s)). Qed.

  Lemma valid_filterWithKey p m : valid m = true -> valid (filterWithKey p m) = true.
  Proof. exact (valid_filterWithKey p (toMap m)). Qed.

  Lemma valid_filter p m : valid m = true -> valid (filter p m) = true.
  Proof. apply valid_filterWithKey. Qed.

  Lemma valid_mapWithKey {B} (f : Int -> A -> B) m : valid m = true -> valid (mapWithKey f m) = true.
  Proof. exact (valid_mapWithKey f (toMap m)). Qed.

  Lemma valid_map {B} (f : A -> B) m : valid m = true -> valid (map f m) = true.
  Proof. apply valid_mapWithKey. Qed.

  Lemma valid_mapMaybe {B} (f : A -> option B) m : valid m = true -> valid (mapMaybe f m) = true.
  Proof. exact (valid_mapMaybe f (toMap m)). Qed.

  Lemma valid_mapKeys f m : valid (mapKeys f m) = true.
  Proof. exact (valid_mapKeys f (toMap m)). Qed.

  Lemma valid_sorted m : valid m = true <-> StronglySorted (fun k j => (k < j) = true) (keys m).
  Proof. exact (valid_sorted (toMap m)). Qed.

  (** * Sizes *)

  Lemma size_toList m : size m = Z.of_nat (Datatypes.length (toList m)).
  Proof. exact (size_toList (toMap m)). Qed.

  Lemma size_nonneg m : (0 <= size m)%Z.
  Proof. exact (size_nonneg (toMap m)). Qed.

  Lemma null_size m : null m = true <-> size m = 0%Z.
  Proof. exact (null_size (toMap m)). Qed.

  Lemma size_empty : size (@empty A) = 0%Z.
  Proof. reflexivity. Qed.

  Lemma size_singleton k v : size (singleton k v) = 1%Z.
  Proof. reflexivity. Qed.

  Lemma size_insert k v m : valid m = true -> size (insert k v m) = if member k m then size m else (size m + 1)%Z.
  Proof. exact (size_insert k v (toMap m)). Qed.

  Lemma size_insertWith f k v m : valid m = true ->
    size (insertWith f k v m) = if member k m then size m else (size m + 1)%Z.
  Proof. exact (size_insertWith f k v (toMap m)). Qed.

  Lemma size_delete k m : valid m = true -> size (delete k m) = if member k m then (size m - 1)%Z else size m.
  Proof. exact (size_delete k (toMap m)). Qed.

  Lemma size_adjust f k m : size (adjust f k m) = size m.
  Proof. exact (size_adjust f k (toMap m)). Qed.

  Lemma size_alter f k m : valid m = true ->
    size (alter f k m) = (size m - (if member k m then 1 else 0) + (if f (lookup k m) then 1 else 0))%Z.
  Proof. exact (size_alter f k (toMap m)). Qed.

  Lemma size_union m n : valid m = true -> valid n = true ->
    size (union m n) = (size m + size n - size (intersection m n))%Z.
  Proof. exact (size_union (toMap m) (toMap n)). Qed.

  Lemma size_unionWith f m n : size (unionWith f m n) = size (union m n).
  Proof. exact (size_unionWith f (toMap m) (toMap n)). Qed.

  Lemma size_intersection {B} m (n : IntMap B) : (size (intersection m n) + size (difference m n) = size m)%Z.
  Proof. exact (size_intersection (toMap m) (toMap n)). Qed.

  Lemma size_filter p m : (size (filter p m) <= size m)%Z.
  Proof. exact (size_filter p (toMap m)). Qed.

  Lemma size_map {B} (f : A -> B) m : size (map f m) = size m.
  Proof. exact (size_map f (toMap m)). Qed.

  Lemma size_fromList l : (size (fromList l) <= Z.of_nat (Datatypes.length l))%Z.
  Proof. exact (size_fromList l). Qed.

  (** * Lists and keys *)

  Lemma toList_empty : toList (@empty A) = nil.
  Proof. reflexivity. Qed.

  Lemma toList_singleton k v : toList (singleton k v) = (k, v) :: nil.
  Proof. reflexivity. Qed.

  Lemma toList_insert k v m : valid m = true ->
    toList (insert k v m) =
    Lists.List.filter (fun e => fst e < k) (toList m) ++ (k, v) :: Lists.List.filter (fun e => k < fst e) (toList m).
  Proof. exact (toList_insert k v (toMap m)). Qed.

  Lemma toList_delete k m : toList (delete k m) = Lists.List.filter (fun e => negb (k == fst e)) (toList m).
  Proof. exact (toList_delete k (toMap m)). Qed.

  Lemma toList_adjust f k m :
    toList (adjust f k m) = Lists.List.map (fun e => (fst e, if k == fst e then f (snd e) else snd e)) (toList m).
  Proof. exact (toList_adjust f k (toMap m)). Qed.

  Lemma toList_intersection {B} m (n : IntMap B) :
    toList (intersection m n) = Lists.List.filter (fun e => member (fst e) n) (toList m).
  Proof. exact (toList_intersection (toMap m) (toMap n)). Qed.

  Lemma toList_difference {B} m (n : IntMap B) :
    toList (difference m n) = Lists.List.filter (fun e => negb (member (fst e) n)) (toList m).
  Proof. exact (toList_difference (toMap m) (toMap n)). Qed.

  Lemma toList_filter p m : toList (filter p m) = Lists.List.filter (fun e => p (snd e)) (toList m).
  Proof. exact (toList_filter p (toMap m)). Qed.

  Lemma toList_map {B} (f : A -> B) m : toList (map f m) = Lists.List.map (fun e => (fst e, f (snd e))) (toList m).
  Proof. exact (toList_map f (toMap m)). Qed.

  (* With the lemmas on `lookup`, this gives the entries after any operation. *)
  Lemma In_toList k v m : valid m = true -> In (k, v) (toList m) <-> lookup k m = Some v.
  Proof. exact (In_toList k v (toMap m)). Qed.

  Lemma In_keys k m : In k (keys m) <-> member k m = true.
  Proof. exact (In_keys k (toMap m)). Qed.

  Lemma In_elems v m : valid m = true -> In v (elems m) <-> exists k, lookup k m = Some v.
  Proof. exact (In_elems v (toMap m)). Qed.

  Lemma NoDup_keys m : valid m = true -> NoDup (keys m).
  Proof. exact (NoDup_keys (toMap m)). Qed.

  Lemma keys_toList m : keys m = Lists.List.map fst (toList m).
  Proof. exact (keys_toList (toMap m)). Qed.

  Lemma elems_toList m : elems m = Lists.List.map snd (toList m).
  Proof. exact (elems_toList (toMap m)). Qed.

  Lemma keys_map {B} (f : A -> B) m : keys (map f m) = keys m.
  Proof. exact (keys_map f (toMap m)). Qed.

  Lemma keysSet_insert k v m : keysSet (insert k v m) = IntSet.insert k (keysSet m).
  Proof. apply toSet_inj. exact (keysSet_insert k v (toMap m)). Qed.

  Lemma keysSet_delete k m : keysSet (delete k m) = IntSet.delete k (keysSet m).
  Proof. apply toSet_inj. exact (keysSet_delete k (toMap m)). Qed.

  Lemma keysSet_union m n : keysSet (union m n) = IntSet.union (keysSet m) (keysSet n).
  Proof. apply toSet_inj. exact (keysSet_union (toMap m) (toMap n)). Qed.

  Lemma foldrWithKey_toList {B} (f : Int -> A -> B -> B) z m :
    foldrWithKey f z m = fold_right (fun e => f (fst e) (snd e)) z (toList m).
  Proof. exact (foldrWithKey_toList f z (toMap m)). Qed.

  Lemma foldr_elems {B} (f : A -> B -> B) z m : foldr f z m = fold_right f z (elems m).
  Proof. exact (foldr_elems f z (toMap m)). Qed.

  Lemma foldl_elems {B} (f : B -> A -> B) z m : foldl f z m = fold_left f (elems m) z.
  Proof. exact (foldl_elems f z (toMap m)). Qed.

  (** * Equal maps *)

  Theorem lookup_ext m n : valid m = true -> valid n = true -> (forall k, lookup k m = lookup k n) -> m = n.
  Proof. intros ok_m ok_n agree. exact (toMap_inj m n (lookup_ext _ _ ok_m ok_n agree)). Qed.

  Lemma insert_insert k v w m : valid m = true -> insert k v (insert k w m) = insert k v m.
  Proof. intros ok. apply toMap_inj. exact (insert_insert k v w _ ok). Qed.

  Lemma insert_comm k j v w m : k <> j -> valid m = true -> insert k v (insert j w m) = insert j w (insert k v m).
  Proof. intros differ ok. apply toMap_inj. exact (insert_comm k j v w _ differ ok). Qed.

  Lemma union_assoc m n o : valid o = true -> union m (union n o) = union (union m n) o.
  Proof. intros ok. apply toMap_inj. exact (union_assoc (toMap m) (toMap n) _ ok). Qed.

  Lemma fromList_toList m : valid m = true -> fromList (toList m) = m.
  Proof. intros ok. apply toMap_inj. exact (fromList_toList _ ok). Qed.
End Facts.

#[global] Instance EqLaws_IntMap {A} `{EqLaws A} : EqLaws (IntMap A).
Proof. now apply (EqLaws_listed toList). Qed.

#[global] Instance EqExact_IntMap {A} `{EqExact A} : EqExact (IntMap A).
Proof. apply (EqExact_listed toList); [reflexivity |]. intros m n equal. now apply toMap_inj, Data.Map.toList_inj. Qed.

#[global] Instance OrdLaws_IntMap {A} `{OrdLaws A} : OrdLaws (IntMap A).
Proof. now apply (OrdLaws_listed toList). Qed.

#[global] Instance FunctorLaws_IntMap : FunctorLaws IntMap.
Proof.
  split; intros; apply toMap_inj;
    [exact (functor_identity _ (toMap x)) | exact (functor_composition _ _ _ f g (toMap x))].
Qed.

(** * Automation *)

(* So that `cbn` leaves what the lemmas speak of. *)
Arguments valid : simpl never. Arguments size : simpl never. Arguments keysSet : simpl never.
Arguments lookup : simpl never. Arguments member : simpl never. Arguments findWithDefault : simpl never.
Arguments insert : simpl never. Arguments insertWith : simpl never. Arguments delete : simpl never.
Arguments adjust : simpl never. Arguments update : simpl never. Arguments alter : simpl never.
Arguments fromList : simpl never. Arguments fromListWith : simpl never.
Arguments union : simpl never. Arguments unionWith : simpl never. Arguments difference : simpl never.
Arguments intersection : simpl never. Arguments intersectionWith : simpl never.
Arguments filter : simpl never. Arguments mapMaybe : simpl never. Arguments map : simpl never.

#[global] Hint Extern 1 (valid empty = true) => reflexivity : containers.
#[global] Hint Resolve valid_singleton valid_fromSet valid_fromList valid_fromListWith valid_insert valid_insertWith
  valid_delete valid_adjust valid_update valid_alter valid_union valid_unionWith valid_intersection
  valid_intersectionWith valid_difference valid_restrictKeys valid_withoutKeys valid_filter valid_filterWithKey
  valid_map valid_mapWithKey valid_mapMaybe valid_mapKeys size_nonneg : containers.

#[global] Hint Rewrite @toList_empty @toList_singleton @keys_map @size_empty @size_singleton @size_map @size_adjust
  @find_lookup @findWithDefault_lookup @notMember_member @member_keysSet @lookup_empty @lookup_singleton
  @lookup_insert @lookup_insertWith @lookup_delete @lookup_adjust @lookup_update @lookup_alter @lookup_union
  @lookup_unionWith @lookup_intersection @lookup_intersectionWith @lookup_difference @lookup_restrictKeys
  @lookup_withoutKeys @lookup_map @lookup_mapWithKey @lookup_fromSet @member_empty @member_singleton @member_insert
  @member_insertWith @member_delete @member_adjust @member_alter @member_union @member_unionWith @member_intersection
  @member_difference @member_map @member_fromList : containers.
#[global] Hint Rewrite @lookup_filter @lookup_filterWithKey @lookup_mapMaybe @member_filter @size_insert
  @size_insertWith @size_delete using solve [auto with containers] : containers.
