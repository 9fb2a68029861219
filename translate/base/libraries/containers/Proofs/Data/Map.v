(* Facts about Data.Map. Those of `lookup` and `member` hold of any map, valid or not, unless an entry
   is dropped because of its value. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

From Coq Require Import Lia Sorted.
Require Import GHC.Base Data.Maybe Proofs.GHC.List.
Require Export Proofs.Data.Set.
Require Import Data.Map.Internal.

Local Generalizable All Variables.
Local Set Maximal Implicit Insertion.

(* Short names, as after a qualified import. *)
Module Map.
  Notation Map := Map. Notation valid := valid. Notation size := size. Notation null := null.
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
End Map.

(** * Lists, keys and sizes, whatever the order *)

Section Lists.
  Context {K A : Type}.
  Implicit Types (k : K) (v : A) (m n : Map K A).

  Lemma toList_inj m n : toList m = toList n -> m = n.
  Proof. destruct m, n. cbn. congruence. Qed.

  Lemma toList_empty : toList (@empty K A) = nil.
  Proof. reflexivity. Qed.

  Lemma toList_singleton k v : toList (singleton k v) = (k, v) :: nil.
  Proof. reflexivity. Qed.

  Lemma toList_mapWithKey {B} (f : K -> A -> B) m :
    toList (mapWithKey f m) = Lists.List.map (fun e => (fst e, f (fst e) (snd e))) (toList m).
  Proof. apply map_ext. now intros []. Qed.

  Lemma toList_map {B} (f : A -> B) m : toList (map f m) = Lists.List.map (fun e => (fst e, f (snd e))) (toList m).
  Proof. apply (toList_mapWithKey (fun _ => f)). Qed.

  Lemma toList_filterWithKey p m :
    toList (filterWithKey p m) = Lists.List.filter (fun e => p (fst e) (snd e)) (toList m).
  Proof. etransitivity; [apply hs_coq_filter |]. apply filter_ext. now intros []. Qed.

  Lemma toList_filter p m : toList (filter p m) = Lists.List.filter (fun e => p (snd e)) (toList m).
  Proof. apply (toList_filterWithKey (fun _ => p)). Qed.

  Lemma keys_toList m : keys m = Lists.List.map fst (toList m).
  Proof. apply map_ext. now intros []. Qed.

  Lemma elems_toList m : elems m = Lists.List.map snd (toList m).
  Proof. apply map_ext. now intros []. Qed.

  Lemma toList_keysSet m : Set_.toList (keysSet m) = keys m.
  Proof. reflexivity. Qed.

  Lemma foldrWithKey_toList {B} (f : K -> A -> B -> B) z m :
    foldrWithKey f z m = fold_right (fun e => f (fst e) (snd e)) z (toList m).
  Proof. destruct m as [l]. induction l as [| [k v] l IH]; [reflexivity | exact (f_equal (f k v) IH)]. Qed.

  Lemma foldlWithKey_toList {B} (f : B -> K -> A -> B) z m :
    foldlWithKey f z m = fold_left (fun done e => f done (fst e) (snd e)) (toList m) z.
  Proof. destruct m as [l]. revert z. induction l as [| [k v] l IH]; intros z; [reflexivity | apply IH]. Qed.

  Lemma foldr_elems {B} (f : A -> B -> B) z m : foldr f z m = fold_right f z (elems m).
  Proof. destruct m as [l]. induction l as [| [k v] l IH]; [reflexivity | exact (f_equal (f v) IH)]. Qed.

  Lemma foldl_elems {B} (f : B -> A -> B) z m : foldl f z m = fold_left f (elems m) z.
  Proof. destruct m as [l]. revert z. induction l as [| [k v] l IH]; intros z; [reflexivity | apply IH]. Qed.

  Lemma keys_mapWithKey {B} (f : K -> A -> B) m : keys (mapWithKey f m) = keys m.
  Proof. destruct m as [l]. induction l as [| [k v] l IH]; [reflexivity | exact (f_equal (cons k) IH)]. Qed.

  Lemma keys_map {B} (f : A -> B) m : keys (map f m) = keys m.
  Proof. apply keys_mapWithKey. Qed.

  Lemma elems_map {B} (f : A -> B) m : elems (map f m) = Lists.List.map f (elems m).
  Proof. destruct m as [l]. induction l as [| [k v] l IH]; [reflexivity | exact (f_equal (cons (f v)) IH)]. Qed.

  Lemma keysSet_mapWithKey {B} (f : K -> A -> B) m : keysSet (mapWithKey f m) = keysSet m.
  Proof. unfold keysSet. now rewrite keys_mapWithKey. Qed.

  Lemma keysSet_filterKeys p m : keysSet (filterKeys p m) = Set_.filter p (keysSet m).
  Proof.
    apply Data.Set.toList_inj. destruct m as [l]. induction l as [| [k v] l IH]; [reflexivity |].
    cbv in *. destruct (p k); congruence.
  Qed.

  Lemma keysSet_fromSet (f : K -> A) s : keysSet (fromSet f s) = s.
  Proof.
    apply Data.Set.toList_inj. destruct s as [l].
    induction l as [| k l IH]; [reflexivity | exact (f_equal (cons k) IH)].
  Qed.

  Lemma filterWithKey_mapMaybeWithKey p m :
    filterWithKey p m = mapMaybeWithKey (fun k v => if p k v then Some v else None) m.
  Proof.
    destruct m as [l]. induction l as [| [k v] l IH]; [reflexivity |].
    change (mapMaybeWithKey ?f _) with (prepend k (f k v) (mapMaybeWithKey f (Mk_Map l))). rewrite <- IH.
    cbv. now destruct (p k v).
  Qed.

  Lemma size_toList m : size m = Z.of_nat (Datatypes.length (toList m)).
  Proof. unfold size. now rewrite hs_coq_list_length, Zlength_correct. Qed.

  Lemma size_keysSet m : Set_.size (keysSet m) = size m.
  Proof. now rewrite Data.Set.size_toList, toList_keysSet, keys_toList, length_of_map, size_toList. Qed.

  Lemma size_nonneg m : (0 <= size m)%Z.
  Proof. rewrite size_toList. lia. Qed.

  Lemma size_empty : size (@empty K A) = 0%Z.
  Proof. reflexivity. Qed.

  Lemma size_singleton k v : size (singleton k v) = 1%Z.
  Proof. reflexivity. Qed.

  Lemma size_filterWithKey p m : (size (filterWithKey p m) <= size m)%Z.
  Proof. exact (Data.Set.size_filter _ (Data.Set.Internal.Mk_Set_ (toList m))). Qed.

  Lemma size_filter p m : (size (filter p m) <= size m)%Z.
  Proof. apply size_filterWithKey. Qed.

  Lemma null_empty m : null m = true <-> m = empty.
  Proof. now destruct m as [[]]. Qed.

  Lemma null_size m : null m = true <-> size m = 0%Z.
  Proof. rewrite size_toList. now destruct m as [[]]. Qed.
End Lists.

Lemma size_mapWithKey {K A B} (f : K -> A -> B) m : size (mapWithKey f m) = size m.
Proof. now rewrite <- !size_keysSet, keysSet_mapWithKey. Qed.

Lemma size_map {K A B} (f : A -> B) (m : Map K A) : size (map f m) = size m.
Proof. apply size_mapWithKey. Qed.

Lemma fmap_map {K A B} (f : A -> B) (m : Map K A) : fmap f m = map f m.
Proof. reflexivity. Qed.

(** * What needs no laws of the order *)

Section Unfolding.
  Context {K : Type} `{Ord K}.
  Implicit Types k j : K.

  Lemma lookup_empty {A} k : lookup k (@empty K A) = None.
  Proof. reflexivity. Qed.

  Lemma member_empty {A} k : member k (@empty K A) = false.
  Proof. reflexivity. Qed.

  Lemma member_lookup {A} k (m : Map K A) : member k m = if lookup k m then true else false.
  Proof. unfold member. now destruct (lookup k m). Qed.

  Lemma member_true {A} k (m : Map K A) : member k m = true <-> exists v, lookup k m = Some v.
  Proof. rewrite member_lookup. destruct (lookup k m); split; eauto; now try intros [? ?]. Qed.

  Lemma member_false {A} k (m : Map K A) : member k m = false <-> lookup k m = None.
  Proof. rewrite member_lookup. now destruct (lookup k m). Qed.

  Lemma notMember_member {A} k (m : Map K A) : notMember k m = negb (member k m).
  Proof. reflexivity. Qed.

  Lemma findWithDefault_lookup {A} (d : A) k m :
    findWithDefault d k m = match lookup k m with Some v => v | None => d end.
  Proof. unfold findWithDefault. now destruct (lookup k m). Qed.

  (* The operators `!?` and `!`. *)
  Lemma find_lookup {A} (m : Map K A) k : op_znz3fU__ m k = lookup k m.
  Proof. reflexivity. Qed.

  Lemma index_lookup {A} `{HsToCoq.Err.Default A} (m : Map K A) k v : lookup k m = Some v -> op_zn__ m k = v.
  Proof. unfold op_zn__. now intros ->. Qed.

  Lemma mappend_union {A} (m n : Map K A) : (m <<>> n) = union m n.
  Proof. reflexivity. Qed.

  Lemma union_empty_l {A} (m : Map K A) : union empty m = m.
  Proof. reflexivity. Qed.

  Lemma fromList_nil {A} : fromList nil = @empty K A.
  Proof. reflexivity. Qed.

  Lemma fromList_snoc {A} l k (v : A) : fromList (l ++ (k, v) :: nil) = insert k v (fromList l).
  Proof. unfold fromList. now rewrite !hs_coq_foldl_base, fold_left_app. Qed.

  Lemma fromListWith_snoc {A} f l k (v : A) : fromListWith f (l ++ (k, v) :: nil) = insertWith f k v (fromListWith f l).
  Proof. unfold fromListWith, fromListWithKey. now rewrite !hs_coq_foldl_base, fold_left_app. Qed.

  Lemma insertWith_insert {A} f k (v : A) m :
    insertWith f k v m = insert k (match lookup k m with Some old => f v old | None => v end) m.
  Proof. unfold insertWith. now destruct (lookup k m). Qed.

  Lemma alter_cases {A} f k (m : Map K A) :
    alter f k m = match f (lookup k m) with
                  | Some v => if member k m then adjust (fun _ => v) k m else insert k v m
                  | None => delete k m
                  end.
  Proof. unfold alter. now destruct (f (lookup k m)). Qed.

  (** ** Keys *)

  Lemma member_keysSet {A} k (m : Map K A) : Set_.member k (keysSet m) = member k m.
  Proof.
    destruct m as [l]. induction l as [| [j v] l IH]; [reflexivity |].
    change (Set_.member k _) with (Data.Set.Internal.same k j || Set_.member k (keysSet (Mk_Map l))).
    rewrite IH. unfold member, lookup. cbn [toList search]. now destruct (Data.Set.Internal.same k j).
  Qed.

  Lemma valid_keysSet {A} (m : Map K A) : Set_.valid (keysSet m) = valid m.
  Proof. reflexivity. Qed.

  Lemma keysSet_insert {A} k (v : A) m : keysSet (insert k v m) = Set_.insert k (keysSet m).
  Proof.
    apply Data.Set.toList_inj. destruct m as [l]. induction l as [| [j w] l IH]; [reflexivity |].
    unfold insert, Set_.insert, keysSet, keys in *. cbn in *. destruct (compare k j); cbn; now f_equal.
  Qed.

  Lemma keysSet_insertWith {A} f k (v : A) m : keysSet (insertWith f k v m) = Set_.insert k (keysSet m).
  Proof. apply keysSet_insert. Qed.

  Lemma keysSet_delete {A} k (m : Map K A) : keysSet (delete k m) = Set_.delete k (keysSet m).
  Proof. apply keysSet_filterKeys. Qed.

  Lemma keys_adjust {A} (f : A -> A) k m : keys (adjust f k m) = keys m.
  Proof. apply keys_mapWithKey. Qed.

  Lemma keysSet_union {A} (m n : Map K A) : keysSet (union m n) = Set_.union (keysSet m) (keysSet n).
  Proof.
    destruct m as [l]. induction l as [| [k v] l IH]; [reflexivity |].
    change (union _ n) with (insert k v (union (Mk_Map l) n)). now rewrite keysSet_insert, IH.
  Qed.

  Lemma keysSet_unionWith {A} f (m n : Map K A) : keysSet (unionWith f m n) = Set_.union (keysSet m) (keysSet n).
  Proof. unfold unionWith, unionWithKey. now rewrite keysSet_union, keysSet_mapWithKey. Qed.

  Lemma keysSet_intersection {A B} (m : Map K A) (n : Map K B) :
    keysSet (intersection m n) = Set_.intersection (keysSet m) (keysSet n).
  Proof.
    unfold intersection. rewrite keysSet_filterKeys. apply Data.Set.toList_inj.
    rewrite Data.Set.toList_filter, Data.Set.toList_intersection. apply filter_ext. intros k.
    now rewrite member_keysSet.
  Qed.

  Lemma keysSet_difference {A B} (m : Map K A) (n : Map K B) :
    keysSet (difference m n) = Set_.difference (keysSet m) (keysSet n).
  Proof.
    unfold difference. rewrite keysSet_filterKeys. apply Data.Set.toList_inj.
    rewrite Data.Set.toList_filter, Data.Set.toList_difference. apply filter_ext. intros k.
    now rewrite member_keysSet.
  Qed.

  Lemma member_mapWithKey {A B} (f : K -> A -> B) k m : member k (mapWithKey f m) = member k m.
  Proof. now rewrite <- !member_keysSet, keysSet_mapWithKey. Qed.

  Lemma member_map {A B} (f : A -> B) k m : member k (map f m) = member k m.
  Proof. apply member_mapWithKey. Qed.

  Lemma member_adjust {A} (f : A -> A) k j m : member k (adjust f j m) = member k m.
  Proof. apply member_mapWithKey. Qed.

  Lemma size_adjust {A} (f : A -> A) k m : size (adjust f k m) = size m.
  Proof. apply size_mapWithKey. Qed.

  Lemma size_intersection {A B} (m : Map K A) (n : Map K B) :
    (size (intersection m n) + size (difference m n) = size m)%Z.
  Proof. rewrite <- !size_keysSet, keysSet_intersection, keysSet_difference. apply Data.Set.size_intersection. Qed.

  Lemma toList_intersection {A B} (m : Map K A) (n : Map K B) :
    toList (intersection m n) = Lists.List.filter (fun e => member (fst e) n) (toList m).
  Proof. apply (toList_filterWithKey (fun k _ => member k n)). Qed.

  Lemma toList_difference {A B} (m : Map K A) (n : Map K B) :
    toList (difference m n) = Lists.List.filter (fun e => negb (member (fst e) n)) (toList m).
  Proof. apply (toList_filterWithKey (fun k _ => notMember k n)). Qed.

  Lemma valid_empty {A} : valid (@empty K A) = true.
  Proof. reflexivity. Qed.

  Lemma valid_singleton {A} k (v : A) : valid (singleton k v) = true.
  Proof. reflexivity. Qed.

  Lemma valid_fromSet {A} (f : K -> A) s : Set_.valid s = true -> valid (fromSet f s) = true.
  Proof. unfold valid. now rewrite keysSet_fromSet. Qed.

  Lemma valid_mapWithKey {A B} (f : K -> A -> B) m : valid m = true -> valid (mapWithKey f m) = true.
  Proof. unfold valid. now rewrite keysSet_mapWithKey. Qed.

  Lemma valid_map {A B} (f : A -> B) (m : Map K A) : valid m = true -> valid (map f m) = true.
  Proof. apply valid_mapWithKey. Qed.

  Lemma valid_adjust {A} (f : A -> A) k m : valid m = true -> valid (adjust f k m) = true.
  Proof. apply valid_mapWithKey. Qed.
End Unfolding.

Section Ordered.
  Context {K : Type} `{OrdLaws K}.
  Implicit Types k j : K.

  (** * Looking up *)

  Lemma lookup_cons {A} k j (v : A) l :
    lookup k (Mk_Map ((j, v) :: l)) = if k == j then Some v else lookup k (Mk_Map l).
  Proof. now rewrite <- same_eq. Qed.

  Lemma lookup_toList {A} k (m : Map K A) : lookup k m = GHC.List.lookup k (toList m).
  Proof. destruct m as [l]. induction l as [| [j v] l IH]; [reflexivity |]. now rewrite lookup_cons, IH. Qed.

  Lemma lookup_congr {A} k j (m : Map K A) : (k == j) = true -> lookup k m = lookup j m.
  Proof.
    intros equal. destruct m as [l]. induction l as [| [i v] l IH]; [reflexivity |].
    now rewrite !lookup_cons, IH, (Eq_congr_l k j i equal).
  Qed.

  Lemma lookup_singleton {A} k j (v : A) : lookup k (singleton j v) = if k == j then Some v else None.
  Proof. exact (lookup_cons k j v nil). Qed.

  Lemma lookup_insert {A} k j (v : A) m : lookup k (insert j v m) = if k == j then Some v else lookup k m.
  Proof.
    destruct m as [l]. unfold insert. cbn [toList]. induction l as [| [i w] l IH]; [apply lookup_cons |].
    cbn [place]. destruct (compare j i) eqn:order; rewrite !lookup_cons, ?IH; clear IH.
    - apply Ord_compare_Eq in order. rewrite (Eq_congr_r j i k order). now destruct (k == i).
    - reflexivity.
    - destruct (k == i) eqn:old, (k == j) eqn:new; try reflexivity. exfalso. solve_order.
  Qed.

  Lemma lookup_insert_eq {A} k (v : A) m : lookup k (insert k v m) = Some v.
  Proof. now rewrite lookup_insert, Eq_refl. Qed.

  Lemma lookup_insertWith {A} f k j (v : A) m :
    lookup k (insertWith f j v m) =
    if k == j then Some (match lookup j m with Some old => f v old | None => v end) else lookup k m.
  Proof. now rewrite insertWith_insert, lookup_insert. Qed.

  (* The lemmas named `_congr` are for functions that do not tell equal keys apart. *)

  Lemma lookup_filterKeys_congr {A} p k (m : Map K A) :
    (forall j, (k == j) = true -> p j = p k) -> lookup k (filterKeys p m) = if p k then lookup k m else None.
  Proof.
    intros respects. destruct m as [l]. induction l as [| [j v] l IH]; [now destruct (p k) |].
    replace (filterKeys p _) with (prepend j (if p j then Some v else None) (filterKeys p (Mk_Map l)))
      by (cbv; now destruct (p j)).
    specialize (respects j). destruct (filterKeys p (Mk_Map l)), (p j); cbn [prepend toList]; rewrite !lookup_cons, IH.
    all: destruct (k == j); try reflexivity; now rewrite <- respects.
  Qed.

  Lemma lookup_mapWithKey_congr {A B} (f : K -> A -> B) k m :
    (forall j v, (k == j) = true -> f j v = f k v) -> lookup k (mapWithKey f m) = option_map (f k) (lookup k m).
  Proof.
    intros respects. destruct m as [l]. induction l as [| [j v] l IH]; [reflexivity |].
    change (mapWithKey f _) with (Mk_Map ((j, f j v) :: toList (mapWithKey f (Mk_Map l)))). rewrite !lookup_cons.
    destruct (k == j) eqn:equal; [now rewrite respects | exact IH].
  Qed.

  Lemma lookup_delete {A} k j (m : Map K A) : lookup k (delete j m) = if k == j then None else lookup k m.
  Proof.
    unfold delete. rewrite lookup_filterKeys_congr; [rewrite same_eq, Eq_sym; now destruct (k == j) |].
    intros i equal. now rewrite !same_eq, (Eq_congr_r k i j equal).
  Qed.

  Lemma lookup_delete_eq {A} k (m : Map K A) : lookup k (delete k m) = None.
  Proof. now rewrite lookup_delete, Eq_refl. Qed.

  Lemma lookup_map {A B} (f : A -> B) k m : lookup k (map f m) = option_map f (lookup k m).
  Proof. now apply (lookup_mapWithKey_congr (fun _ => f)). Qed.

  Lemma lookup_adjust {A} (f : A -> A) k j m :
    lookup k (adjust f j m) = if k == j then option_map f (lookup k m) else lookup k m.
  Proof.
    unfold adjust, adjustWithKey. rewrite lookup_mapWithKey_congr.
    - rewrite same_eq, Eq_sym. now destruct (k == j), (lookup k m).
    - intros i v equal. now rewrite !same_eq, (Eq_congr_r k i j equal).
  Qed.

  Lemma lookup_alter {A} f k j (m : Map K A) : lookup k (alter f j m) = if k == j then f (lookup j m) else lookup k m.
  Proof.
    rewrite alter_cases, member_lookup. destruct (f (lookup j m)); [| apply lookup_delete].
    destruct (lookup j m) eqn:old; [| apply lookup_insert].
    rewrite lookup_adjust. destruct (k == j) eqn:equal; [| reflexivity]. now rewrite (lookup_congr k j), old.
  Qed.

  Lemma lookup_update {A} f k j (m : Map K A) :
    lookup k (update f j m) = if k == j then match lookup j m with Some v => f v | None => None end else lookup k m.
  Proof. unfold update. rewrite lookup_alter. now destruct (lookup j m). Qed.

  Lemma lookup_union {A} k (m n : Map K A) :
    lookup k (union m n) = match lookup k m with Some v => Some v | None => lookup k n end.
  Proof.
    destruct m as [l]. induction l as [| [j v] l IH]; [reflexivity |].
    change (union _ n) with (insert j v (union (Mk_Map l) n)). rewrite lookup_insert, lookup_cons, IH.
    now destruct (k == j).
  Qed.

  Lemma lookup_unionWith {A} f k (m n : Map K A) :
    lookup k (unionWith f m n) = match lookup k m, lookup k n with
                                 | Some v, Some w => Some (f v w)
                                 | Some v, None => Some v
                                 | None, other => other
                                 end.
  Proof.
    unfold unionWith, unionWithKey. rewrite lookup_union, lookup_mapWithKey_congr.
    - now destruct (lookup k m), (lookup k n).
    - intros j v equal. now rewrite (lookup_congr k j).
  Qed.

  Lemma lookup_restrictKeys {A} k (m : Map K A) s :
    lookup k (restrictKeys m s) = if Set_.member k s then lookup k m else None.
  Proof.
    apply (lookup_filterKeys_congr (fun j => Set_.member j s)). intros j equal. now rewrite (member_congr k j).
  Qed.

  Lemma lookup_withoutKeys {A} k (m : Map K A) s :
    lookup k (withoutKeys m s) = if Set_.member k s then None else lookup k m.
  Proof.
    unfold withoutKeys, Set_.notMember. rewrite lookup_filterKeys_congr; [now destruct (Set_.member k s) |].
    intros j equal. now rewrite (member_congr k j).
  Qed.

  Lemma lookup_intersection {A B} k (m : Map K A) (n : Map K B) :
    lookup k (intersection m n) = if member k n then lookup k m else None.
  Proof.
    apply (lookup_filterKeys_congr (fun j => member j n)). intros j equal. unfold member.
    now rewrite (lookup_congr k j).
  Qed.

  Lemma lookup_difference {A B} k (m : Map K A) (n : Map K B) :
    lookup k (difference m n) = if member k n then None else lookup k m.
  Proof.
    unfold difference, notMember. rewrite lookup_filterKeys_congr; [now destruct (member k n) |].
    intros j equal. unfold member. now rewrite (lookup_congr k j).
  Qed.

  Lemma lookup_intersectionWith {A B C} (f : A -> B -> C) k m n :
    lookup k (intersectionWith f m n) =
    match lookup k m, lookup k n with Some v, Some w => Some (f v w) | _, _ => None end.
  Proof.
    destruct m as [l]. induction l as [| [j v] l IH]; [reflexivity |].
    change (intersectionWith f _ n) with (prepend j (fmap (f v) (lookup j n)) (intersectionWith f (Mk_Map l) n)).
    destruct (intersectionWith f (Mk_Map l) n), (lookup j n) eqn:other;
      [change (prepend j _ (Mk_Map ?r)) with (Mk_Map ((j, f v b) :: r)) | change (prepend j _ ?r) with r].
    all: rewrite !lookup_cons, IH; destruct (k == j) eqn:equal; try reflexivity.
    all: rewrite (lookup_congr k j n equal), other; now try destruct (lookup k (Mk_Map l)).
  Qed.

  (* The last entry with the key wins. *)
  Lemma lookup_fromList {A} k (l : list (K * A)) : lookup k (fromList l) = GHC.List.lookup k (rev l).
  Proof.
    induction l as [| [j v] l IH] using rev_ind; [reflexivity |].
    now rewrite fromList_snoc, lookup_insert, IH, rev_unit.
  Qed.

  Lemma lookup_fromListWith {A} f k (l : list (K * A)) :
    lookup k (fromListWith f l) =
    fold_left (fun done e => if k == fst e then
      Some (match done with Some old => f (snd e) old | None => snd e end) else done)
      l None.
  Proof.
    induction l as [| [j v] l IH] using rev_ind; [reflexivity |].
    rewrite fromListWith_snoc, lookup_insertWith, fold_left_app, <- IH. cbn [fold_left fst snd].
    destruct (k == j) eqn:equal; [now rewrite (lookup_congr k j) | reflexivity].
  Qed.

  Lemma findWithDefault_insert {A} (d : A) k j v m :
    findWithDefault d k (insert j v m) = if k == j then v else findWithDefault d k m.
  Proof. rewrite !findWithDefault_lookup, lookup_insert. now destruct (k == j). Qed.

  Lemma findWithDefault_delete {A} (d : A) k j m :
    findWithDefault d k (delete j m) = if k == j then d else findWithDefault d k m.
  Proof. rewrite !findWithDefault_lookup, lookup_delete. now destruct (k == j). Qed.

  (** * Members *)

  Lemma member_singleton {A} k j (v : A) : member k (singleton j v) = (k == j).
  Proof. rewrite member_lookup, lookup_singleton. now destruct (k == j). Qed.

  Lemma member_insert {A} k j (v : A) m : member k (insert j v m) = (k == j) || member k m.
  Proof. rewrite !member_lookup, lookup_insert. now destruct (k == j). Qed.

  Lemma member_insertWith {A} f k j (v : A) m : member k (insertWith f j v m) = (k == j) || member k m.
  Proof. apply member_insert. Qed.

  Lemma member_delete {A} k j (m : Map K A) : member k (delete j m) = negb (k == j) && member k m.
  Proof. rewrite !member_lookup, lookup_delete. now destruct (k == j). Qed.

  Lemma member_alter {A} f k j (m : Map K A) :
    member k (alter f j m) = if k == j then if f (lookup j m) then true else false else member k m.
  Proof. rewrite !member_lookup, lookup_alter. now destruct (k == j). Qed.

  Lemma member_union {A} k (m n : Map K A) : member k (union m n) = member k m || member k n.
  Proof. now rewrite <- !member_keysSet, keysSet_union, Data.Set.member_union. Qed.

  Lemma member_unionWith {A} f k (m n : Map K A) : member k (unionWith f m n) = member k m || member k n.
  Proof. now rewrite <- !member_keysSet, keysSet_unionWith, Data.Set.member_union. Qed.

  Lemma member_intersection {A B} k (m : Map K A) (n : Map K B) :
    member k (intersection m n) = member k m && member k n.
  Proof. now rewrite <- !member_keysSet, keysSet_intersection, Data.Set.member_intersection. Qed.

  Lemma member_intersectionWith {A B C} (f : A -> B -> C) k m n :
    member k (intersectionWith f m n) = member k m && member k n.
  Proof. rewrite !member_lookup, lookup_intersectionWith. now destruct (lookup k m), (lookup k n). Qed.

  Lemma member_difference {A B} k (m : Map K A) (n : Map K B) :
    member k (difference m n) = member k m && negb (member k n).
  Proof. now rewrite <- !member_keysSet, keysSet_difference, Data.Set.member_difference. Qed.

  Lemma member_fromList {A} k (l : list (K * A)) : member k (fromList l) = existsb (fun e => k == fst e) l.
  Proof.
    induction l as [| [j v] l IH] using rev_ind; [reflexivity |].
    rewrite fromList_snoc, member_insert, IH, existsb_app. cbn. now rewrite orb_false_r, orb_comm.
  Qed.

  (** * Validity *)

  Lemma valid_cons {A} k (v : A) l :
    valid (Mk_Map ((k, v) :: l)) = true <-> below k (keys (Mk_Map l)) /\ valid (Mk_Map l) = true.
  Proof. apply Data.Set.valid_cons. Qed.

  Lemma valid_sorted {A} (m : Map K A) : valid m = true <-> StronglySorted (fun k j => (k < j) = true) (keys m).
  Proof. apply Data.Set.valid_sorted. Qed.

  (* Induction over a valid map, from its greatest key down. *)
  Lemma valid_ind {A} (P : Map K A -> Prop) :
    P empty ->
    (forall k v l, below k (keys (Mk_Map l)) -> valid (Mk_Map l) = true -> P (Mk_Map l) -> P (Mk_Map ((k, v) :: l))) ->
    forall m, valid m = true -> P m.
  Proof. intros base step [l]. induction l as [| [k v] l IH]; [easy |]. rewrite valid_cons. intros []. auto. Qed.

  Lemma below_lookup {A} k (m : Map K A) : below k (keys m) -> lookup k m = None.
  Proof. intros less. apply member_false. rewrite <- member_keysSet. now apply below_not_member. Qed.

  Lemma valid_insert {A} k (v : A) m : valid m = true -> valid (insert k v m) = true.
  Proof. unfold valid. rewrite keysSet_insert. apply Data.Set.valid_insert. Qed.

  Lemma valid_insertWith {A} f k (v : A) m : valid m = true -> valid (insertWith f k v m) = true.
  Proof. apply valid_insert. Qed.

  Lemma valid_mapMaybeWithKey {A B} (f : K -> A -> option B) m : valid m = true -> valid (mapMaybeWithKey f m) = true.
  Proof.
    intros ok. enough (valid (mapMaybeWithKey f m) = true /\ incl (keys (mapMaybeWithKey f m)) (keys m)) by easy.
    revert m ok. apply valid_ind; [easy |]. intros k v l less _.
    change (mapMaybeWithKey f (Mk_Map (_ :: _))) with (prepend k (f k v) (mapMaybeWithKey f (Mk_Map l))).
    destruct (mapMaybeWithKey f (Mk_Map l)) as [r], (f k v); intros [ok part]; split.
    - apply valid_cons. split; [exact (incl_Forall part less) | exact ok].
    - apply incl_cons; [now left | now apply incl_tl].
    - exact ok.
    - now apply incl_tl.
  Qed.

  Lemma valid_mapMaybe {A B} (f : A -> option B) (m : Map K A) : valid m = true -> valid (mapMaybe f m) = true.
  Proof. apply valid_mapMaybeWithKey. Qed.

  Lemma valid_filterWithKey {A} p (m : Map K A) : valid m = true -> valid (filterWithKey p m) = true.
  Proof. rewrite filterWithKey_mapMaybeWithKey. apply valid_mapMaybeWithKey. Qed.

  Lemma valid_filter {A} p (m : Map K A) : valid m = true -> valid (filter p m) = true.
  Proof. apply valid_filterWithKey. Qed.

  Lemma valid_delete {A} k (m : Map K A) : valid m = true -> valid (delete k m) = true.
  Proof. apply valid_filterWithKey. Qed.

  Lemma valid_alter {A} f k (m : Map K A) : valid m = true -> valid (alter f k m) = true.
  Proof.
    rewrite alter_cases. destruct (f (lookup k m)); [destruct (member k m) |];
      [apply valid_adjust | apply valid_insert | apply valid_delete].
  Qed.

  Lemma valid_update {A} f k (m : Map K A) : valid m = true -> valid (update f k m) = true.
  Proof. apply valid_alter. Qed.

  Lemma valid_union {A} (m n : Map K A) : valid n = true -> valid (union m n) = true.
  Proof. unfold valid. rewrite keysSet_union. apply Data.Set.valid_union. Qed.

  Lemma valid_unionWith {A} f (m n : Map K A) : valid n = true -> valid (unionWith f m n) = true.
  Proof. apply valid_union. Qed.

  Lemma valid_intersection {A B} (m : Map K A) (n : Map K B) : valid m = true -> valid (intersection m n) = true.
  Proof. apply valid_filterWithKey. Qed.

  Lemma valid_intersectionWith {A B C} (f : A -> B -> C) (m : Map K A) n :
    valid m = true -> valid (intersectionWith f m n) = true.
  Proof. apply valid_mapMaybeWithKey. Qed.

  Lemma valid_difference {A B} (m : Map K A) (n : Map K B) : valid m = true -> valid (difference m n) = true.
  Proof. apply valid_filterWithKey. Qed.

  Lemma valid_restrictKeys {A} (m : Map K A) s : valid m = true -> valid (restrictKeys m s) = true.
  Proof. apply valid_filterWithKey. Qed.

  Lemma valid_withoutKeys {A} (m : Map K A) s : valid m = true -> valid (withoutKeys m s) = true.
  Proof. apply valid_filterWithKey. Qed.

  Lemma valid_fromList {A} (l : list (K * A)) : valid (fromList l) = true.
  Proof. induction l as [| [] l IH] using rev_ind; [reflexivity |]. rewrite fromList_snoc. now apply valid_insert. Qed.

  Lemma valid_fromListWith {A} f (l : list (K * A)) : valid (fromListWith f l) = true.
  Proof.
    induction l as [| [] l IH] using rev_ind; [reflexivity |]. rewrite fromListWith_snoc. now apply valid_insert.
  Qed.

  Lemma valid_mapKeys {J A} (f : J -> K) (m : Map J A) : valid (mapKeys f m) = true.
  Proof. apply valid_fromList. Qed.

  (** * What needs a valid map *)

  Lemma lookup_mapMaybeWithKey_congr {A B} (f : K -> A -> option B) k m :
    (forall j v, (k == j) = true -> f j v = f k v) -> valid m = true ->
    lookup k (mapMaybeWithKey f m) = match lookup k m with Some v => f k v | None => None end.
  Proof.
    intros respects. revert m. apply valid_ind; [reflexivity |]. intros j v l less _.
    change (mapMaybeWithKey f (Mk_Map (_ :: _))) with (prepend j (f j v) (mapMaybeWithKey f (Mk_Map l))).
    specialize (respects j v). destruct (mapMaybeWithKey f (Mk_Map l)), (f j v); cbn [prepend toList].
    all: rewrite !lookup_cons; intros ->; destruct (k == j) eqn:equal; auto.
    rewrite (lookup_congr k j), below_lookup; auto.
  Qed.

  Lemma lookup_mapMaybe {A B} (f : A -> option B) k m : valid m = true ->
    lookup k (mapMaybe f m) = match lookup k m with Some v => f v | None => None end.
  Proof. now apply (lookup_mapMaybeWithKey_congr (fun _ => f)). Qed.

  Lemma lookup_filter {A} p k (m : Map K A) : valid m = true ->
    lookup k (filter p m) = match lookup k m with Some v => if p v then Some v else None | None => None end.
  Proof. unfold filter. rewrite filterWithKey_mapMaybeWithKey. apply lookup_mapMaybe. Qed.

  Lemma member_filter {A} p k (m : Map K A) : valid m = true ->
    member k (filter p m) = match lookup k m with Some v => p v | None => false end.
  Proof.
    intros ok. rewrite member_lookup, lookup_filter by exact ok. destruct (lookup k m) as [v |]; now try destruct (p v).
  Qed.

  Lemma In_lookup {A} k (v : A) m : valid m = true -> In (k, v) (toList m) -> lookup k m = Some v.
  Proof.
    intros ok. pattern m. revert m ok. apply valid_ind; [easy |].
    intros j w l less _ IH [[= -> ->] | there]; rewrite lookup_cons.
    - now rewrite Eq_refl.
    - specialize (IH there). destruct (k == j) eqn:equal; [| exact IH].
    now rewrite (lookup_congr k j), below_lookup in IH.
  Qed.

  Lemma NoDup_keys {A} (m : Map K A) : valid m = true -> NoDup (keys m).
  Proof. apply NoDup_toList. Qed.

  Lemma size_insert {A} k (v : A) m :
    valid m = true -> size (insert k v m) = if member k m then size m else (size m + 1)%Z.
  Proof. rewrite <- !size_keysSet, <- member_keysSet, keysSet_insert. apply Data.Set.size_insert. Qed.

  Lemma size_insertWith {A} f k (v : A) m : valid m = true ->
    size (insertWith f k v m) = if member k m then size m else (size m + 1)%Z.
  Proof. apply size_insert. Qed.

  Lemma size_delete {A} k (m : Map K A) :
    valid m = true -> size (delete k m) = if member k m then (size m - 1)%Z else size m.
  Proof. rewrite <- !size_keysSet, <- member_keysSet, keysSet_delete. apply Data.Set.size_delete. Qed.

  Lemma size_alter {A} f k (m : Map K A) : valid m = true ->
    size (alter f k m) = (size m - (if member k m then 1 else 0) + (if f (lookup k m) then 1 else 0))%Z.
  Proof.
    intros ok. rewrite alter_cases. destruct (f (lookup k m)), (member k m) eqn:there;
      [rewrite size_adjust | rewrite size_insert, there | rewrite size_delete, there ..]; solve [lia | exact ok].
  Qed.

  Lemma size_union {A} (m n : Map K A) : valid m = true -> valid n = true ->
    size (union m n) = (size m + size n - size (intersection m n))%Z.
  Proof. rewrite <- !size_keysSet, keysSet_union, keysSet_intersection. apply Data.Set.size_union. Qed.

  Lemma size_unionWith {A} f (m n : Map K A) : size (unionWith f m n) = size (union m n).
  Proof. now rewrite <- !size_keysSet, keysSet_unionWith, keysSet_union. Qed.

  Lemma keysSet_fromList {A} (l : list (K * A)) : keysSet (fromList l) = Set_.fromList (Lists.List.map fst l).
  Proof.
    induction l as [| [k v] l IH] using rev_ind; [reflexivity |].
    rewrite fromList_snoc, keysSet_insert, IH, map_app. symmetry. apply Data.Set.fromList_snoc.
  Qed.

  Lemma size_fromList {A} (l : list (K * A)) : (size (fromList l) <= Z.of_nat (Datatypes.length l))%Z.
  Proof. rewrite <- size_keysSet, keysSet_fromList, <- (length_of_map fst). apply Data.Set.size_fromList. Qed.

  Lemma filter_below {A} p k (l : list (K * A)) (answer : bool) :
    (forall j, (k < j) = true -> p j = answer) -> below k (keys (Mk_Map l)) ->
    Lists.List.filter (fun e => p (fst e)) l = if answer then l else nil.
  Proof.
    intros constant. induction l as [| [j v] l IH]; [now destruct answer |]. inversion_clear 1.
    cbn. rewrite (constant j), IH by assumption. now destruct answer.
  Qed.

  Lemma toList_insert {A} k (v : A) m : valid m = true ->
    toList (insert k v m) =
    Lists.List.filter (fun e => fst e < k) (toList m) ++ (k, v) :: Lists.List.filter (fun e => k < fst e) (toList m).
  Proof.
    revert m. apply valid_ind; [reflexivity |]. unfold insert. cbn [toList place Lists.List.filter fst].
    intros j w l less _ IH.
    rewrite (Ord_lt_compare j k), (Ord_lt_compare k j), (Ord_compare_flip k j).
    destruct (compare k j) eqn:order; [| | now rewrite IH]; clear IH.
    all: rewrite (filter_below (fun i => i < k) j l false), (filter_below (fun i => k < i) j l true);
      solve [easy | solve_order].
  Qed.

  Lemma toList_delete {A} k (m : Map K A) :
    toList (delete k m) = Lists.List.filter (fun e => negb (k == fst e)) (toList m).
  Proof. etransitivity; [apply hs_coq_filter |]. apply filter_ext. intros []. now rewrite same_eq. Qed.

  Lemma toList_adjust {A} (f : A -> A) k m :
    toList (adjust f k m) = Lists.List.map (fun e => (fst e, if k == fst e then f (snd e) else snd e)) (toList m).
  Proof. apply map_ext. intros []. now rewrite same_eq. Qed.

  Lemma union_empty_r {A} (m : Map K A) : valid m = true -> union m empty = m.
  Proof.
    revert m. apply valid_ind; [reflexivity |]. intros k v l less _ IH.
    change (union _ empty) with (insert k v (union (Mk_Map l) empty)). rewrite IH. clear IH.
    destruct l as [| [j w] l]; [reflexivity |]. apply Forall_inv in less. cbn in less. unfold insert.
    cbn [toList place].
    now replace (compare k j) with Lt by solve_order.
  Qed.
End Ordered.

(** * Where equal keys are the same *)

Section Exact.
  Context {K : Type} `{OrdLaws K} `{!EqExact K}.
  Implicit Types k j : K.

  Lemma lookup_insert_neq {A} k j (v : A) m : k <> j -> lookup k (insert j v m) = lookup k m.
  Proof. rewrite lookup_insert. now destruct (Eq_eq k j). Qed.

  Lemma lookup_delete_neq {A} k j (m : Map K A) : k <> j -> lookup k (delete j m) = lookup k m.
  Proof. rewrite lookup_delete. now destruct (Eq_eq k j). Qed.

  Lemma lookup_mapWithKey {A B} (f : K -> A -> B) k m : lookup k (mapWithKey f m) = option_map (f k) (lookup k m).
  Proof. apply lookup_mapWithKey_congr. intros j v. now destruct (Eq_eq k j) as [-> |]. Qed.

  Lemma lookup_mapMaybeWithKey {A B} (f : K -> A -> option B) k m : valid m = true ->
    lookup k (mapMaybeWithKey f m) = match lookup k m with Some v => f k v | None => None end.
  Proof. apply lookup_mapMaybeWithKey_congr. intros j v. now destruct (Eq_eq k j) as [-> |]. Qed.

  Lemma lookup_filterWithKey {A} p k (m : Map K A) : valid m = true ->
    lookup k (filterWithKey p m) = match lookup k m with Some v => if p k v then Some v else None | None => None end.
  Proof. rewrite filterWithKey_mapMaybeWithKey. apply lookup_mapMaybeWithKey. Qed.

  Lemma lookup_fromSet {A} (f : K -> A) k s : lookup k (fromSet f s) = if Set_.member k s then Some (f k) else None.
  Proof.
    destruct s as [l]. induction l as [| j l IH]; [reflexivity |]. rewrite member_cons.
    etransitivity; [apply lookup_cons |]. destruct (Eq_eq k j) as [-> |]; [reflexivity | exact IH].
  Qed.

  Lemma lookup_In {A} k (v : A) m : lookup k m = Some v -> In (k, v) (toList m).
  Proof.
    destruct m as [l]. induction l as [| [j w] l IH]; [easy |]. rewrite lookup_cons.
    destruct (Eq_eq k j); [left; congruence | right; now apply IH].
  Qed.

  (* With the lemmas on `lookup`, this gives the entries after any operation. *)
  Lemma In_toList {A} k (v : A) m : valid m = true -> In (k, v) (toList m) <-> lookup k m = Some v.
  Proof. split; [now apply In_lookup | apply lookup_In]. Qed.

  Lemma In_keys {A} k (m : Map K A) : In k (keys m) <-> member k m = true.
  Proof. now rewrite <- member_keysSet, member_In. Qed.

  Lemma In_elems {A} (v : A) (m : Map K A) : valid m = true -> In v (elems m) <-> exists k, lookup k m = Some v.
  Proof.
    intros ok. rewrite elems_toList, in_map_iff. split.
    - intros ([k w] & <- & there). exists k. now apply In_lookup.
    - intros [k there]. exists (k, v). split; [reflexivity | now apply lookup_In].
  Qed.

  Theorem lookup_ext {A} (m n : Map K A) :
    valid m = true -> valid n = true -> (forall k, lookup k m = lookup k n) -> m = n.
  Proof.
    intros ok_m ok_n agree. assert (equal : keysSet m = keysSet n).
    { apply member_ext; try assumption. intros k. now rewrite !member_keysSet, !member_lookup, agree. }
    assert (values : forall k v w, In (k, v) (toList m) -> In (k, w) (toList n) -> v = w).
    { intros k v w. rewrite !In_toList, agree by assumption. congruence. }
    apply toList_inj. apply (f_equal Set_.toList) in equal. rewrite !toList_keysSet, !keys_toList in equal.
    revert equal values. generalize (toList n). induction (toList m) as [| [k v] l IH]; intros [| [j w] r]; try easy.
    intros [= <- rest] values. rewrite (values k v w), (IH r); cbn in *; eauto.
  Qed.

  Lemma insert_insert {A} k (v w : A) m : valid m = true -> insert k v (insert k w m) = insert k v m.
  Proof.
    intros ok. apply lookup_ext; try now repeat apply valid_insert. intros j. rewrite !lookup_insert.
    now destruct (j == k).
  Qed.

  Lemma insert_comm {A} k j (v w : A) m :
    k <> j -> valid m = true -> insert k v (insert j w m) = insert j w (insert k v m).
  Proof.
    intros differ ok. apply lookup_ext; try now repeat apply valid_insert. intros i. rewrite !lookup_insert.
    destruct (Eq_eq i k), (Eq_eq i j); congruence.
  Qed.

  Lemma insert_lookup {A} k (v : A) m : valid m = true -> lookup k m = Some v -> insert k v m = m.
  Proof.
    intros ok there. apply lookup_ext; try now repeat apply valid_insert. intros j. rewrite lookup_insert.
    destruct (Eq_eq j k); congruence.
  Qed.

  Lemma delete_insert {A} k (v : A) m : valid m = true -> delete k (insert k v m) = delete k m.
  Proof.
    intros ok. apply lookup_ext; try (apply valid_delete; now try apply valid_insert). intros j.
    rewrite !lookup_delete, lookup_insert. now destruct (j == k).
  Qed.

  Lemma union_assoc {A} (m n o : Map K A) : valid o = true -> union m (union n o) = union (union m n) o.
  Proof.
    intros ok. apply lookup_ext; try now repeat apply valid_union. intros k. rewrite !lookup_union.
    now destruct (lookup k m).
  Qed.

  Lemma fromList_toList {A} (m : Map K A) : valid m = true -> fromList (toList m) = m.
  Proof.
    intros ok. apply lookup_ext; [apply valid_fromList | exact ok |]. intros k.
    rewrite lookup_fromList. change (rev _) with (toList (Mk_Map (rev (toList m)))). rewrite <- lookup_toList.
    destruct (lookup k (Mk_Map _)) eqn:found; symmetry.
    - apply In_lookup, in_rev; [exact ok |]. exact (lookup_In _ _ _ found).
    - rewrite <- member_false, <- not_true_iff_false, <- In_keys, keys_toList in found |- *.
      cbn [toList] in found. now rewrite map_rev, <- in_rev in found.
  Qed.
End Exact.

(** * The laws of the instances *)

#[global] Instance EqLaws_Map {K A} `{EqLaws K} `{EqLaws A} : EqLaws (Map K A).
Proof. now apply (EqLaws_listed toList). Qed.

#[global] Instance EqExact_Map {K A} `{EqExact K} `{EqExact A} : EqExact (Map K A).
Proof. apply (EqExact_listed toList); [reflexivity | apply toList_inj]. Qed.

#[global] Instance OrdLaws_Map {K A} `{OrdLaws K} `{OrdLaws A} : OrdLaws (Map K A).
Proof. now apply (OrdLaws_listed toList). Qed.

#[global] Instance FunctorLaws_Map {K} : FunctorLaws (Map K).
Proof.
  split; intros; apply toList_inj; rewrite !fmap_map, !toList_map, ?Lists.List.map_map; [| reflexivity].
  rewrite <- Lists.List.map_id. apply Lists.List.map_ext. now intros [].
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
#[global] Hint Resolve valid_singleton valid_fromSet valid_adjust valid_map valid_mapWithKey size_nonneg : containers.
#[global] Hint Extern 1 (valid _ = true) =>
  first [simple apply valid_fromList | simple apply valid_fromListWith | simple apply valid_insert |
  simple apply valid_insertWith | simple apply valid_delete | simple apply valid_update | simple apply valid_alter |
  simple apply valid_union | simple apply valid_unionWith | simple apply valid_intersection |
  simple apply valid_intersectionWith | simple apply valid_difference | simple apply valid_restrictKeys |
  simple apply valid_withoutKeys | simple apply valid_filter | simple apply valid_filterWithKey |
  simple apply valid_mapMaybe | simple apply valid_mapMaybeWithKey | simple apply valid_mapKeys] : containers.

#[global] Hint Rewrite @toList_empty @toList_singleton @keys_map @keys_adjust @elems_map @size_empty @size_singleton
  @size_map @size_mapWithKey @size_adjust @find_lookup @findWithDefault_lookup @notMember_member @member_keysSet
  @lookup_empty @member_empty @member_adjust @member_map @member_mapWithKey : containers.
#[global] Hint Rewrite (with_order (@lookup_singleton)) (with_order (@lookup_insert))
  (with_order (@lookup_insertWith)) (with_order (@lookup_delete)) (with_order (@lookup_adjust))
  (with_order (@lookup_update)) (with_order (@lookup_alter)) (with_order (@lookup_union))
  (with_order (@lookup_unionWith)) (with_order (@lookup_intersection)) (with_order (@lookup_intersectionWith))
  (with_order (@lookup_difference)) (with_order (@lookup_restrictKeys)) (with_order (@lookup_withoutKeys))
  (with_order (@lookup_map)) (with_order (@member_singleton)) (with_order (@member_insert))
  (with_order (@member_insertWith)) (with_order (@member_delete)) (with_order (@member_alter))
  (with_order (@member_union)) (with_order (@member_unionWith)) (with_order (@member_intersection))
  (with_order (@member_intersectionWith)) (with_order (@member_difference)) (with_order (@member_fromList))
  (with_exact_order (@lookup_mapWithKey)) (with_exact_order (@lookup_fromSet)) using solve [exact _] : containers.
#[global] Hint Rewrite (with_order (@lookup_filter)) (with_order (@lookup_mapMaybe)) (with_order (@member_filter))
  (with_order (@size_insert)) (with_order (@size_insertWith)) (with_order (@size_delete))
  (with_exact_order (@lookup_filterWithKey)) using solve [exact _ | auto with containers] : containers.
