(* Facts about Data.Set. What is said of `member` holds of any set, valid or not. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

From Coq Require Import Lia Sorted.
Require Import GHC.Base Proofs.GHC.List.
Require Export Proofs.GHC.Base.
Require Import Data.Set.Internal.

Local Generalizable All Variables.
Local Set Maximal Implicit Insertion.

(* Short names, as after a qualified import. *)
Module Set_.
  Notation valid := valid. Notation toList := toList. Notation size := size. Notation null := null.
  Notation member := member. Notation notMember := notMember. Notation isSubsetOf := isSubsetOf.
  Notation empty := empty. Notation singleton := singleton. Notation fromList := fromList.
  Notation insert := insert. Notation delete := delete. Notation filter := filter. Notation map := map.
  Notation union := union. Notation intersection := intersection. Notation difference := difference.
  Notation foldr := foldr. Notation foldl := foldl. Notation minView := minView.
End Set_.

Create HintDb containers.

(** * Lists and sizes, whatever the order *)

(* Coq's own has another name in each version. *)
Lemma length_of_map {a b} (f : a -> b) l : Datatypes.length (Lists.List.map f l) = Datatypes.length l.
Proof. induction l; cbn; congruence. Qed.

Section Lists.
  Context {a : Type}.
  Implicit Types (x : a) (s t : Set_ a).

  Lemma toList_inj s t : toList s = toList t -> s = t.
  Proof. destruct s, t. cbn. congruence. Qed.

  Lemma toList_empty : toList (@empty a) = nil.
  Proof. reflexivity. Qed.

  Lemma toList_singleton x : toList (singleton x) = x :: nil.
  Proof. reflexivity. Qed.

  Lemma toList_filter p s : toList (filter p s) = Lists.List.filter p (toList s).
  Proof. apply hs_coq_filter. Qed.

  Lemma foldr_toList {b} (f : a -> b -> b) z s : foldr f z s = fold_right f z (toList s).
  Proof. reflexivity. Qed.

  Lemma foldl_toList {b} (f : b -> a -> b) z s : foldl f z s = fold_left f (toList s) z.
  Proof. apply hs_coq_foldl_base. Qed.

  Lemma size_toList s : size s = Z.of_nat (Datatypes.length (toList s)).
  Proof. unfold size. now rewrite hs_coq_list_length, Zlength_correct. Qed.

  Lemma size_nonneg s : (0 <= size s)%Z.
  Proof. rewrite size_toList. lia. Qed.

  Lemma size_empty : size (@empty a) = 0%Z.
  Proof. reflexivity. Qed.

  Lemma size_singleton x : size (singleton x) = 1%Z.
  Proof. reflexivity. Qed.

  Lemma size_partition p s : (size (filter p s) + size (filter (fun x => negb (p x)) s) = size s)%Z.
  Proof.
    rewrite !size_toList, !toList_filter. induction (toList s) as [| x l IH]; [reflexivity |].
    cbn [Lists.List.filter]. destruct (p x); cbn [negb Datatypes.length]; lia.
  Qed.

  Lemma size_filter p s : (size (filter p s) <= size s)%Z.
  Proof. pose proof (size_partition p s). pose proof (size_nonneg (filter (fun x => negb (p x)) s)). lia. Qed.

  Lemma null_empty s : null s = true <-> s = empty.
  Proof. now destruct s as [[]]. Qed.

  Lemma null_size s : null s = true <-> size s = 0%Z.
  Proof. rewrite size_toList. now destruct s as [[]]. Qed.

  Lemma minView_toList s x t : minView s = Some (x, t) <-> toList s = x :: toList t.
  Proof. destruct s as [[]], t; cbn; split; congruence. Qed.

  Context `{Ord a}.

  Lemma toList_intersection s t : toList (intersection s t) = Lists.List.filter (fun x => member x t) (toList s).
  Proof. apply toList_filter. Qed.

  Lemma toList_difference s t : toList (difference s t) = Lists.List.filter (fun x => negb (member x t)) (toList s).
  Proof. apply toList_filter. Qed.

  Lemma size_intersection s t : (size (intersection s t) + size (difference s t) = size s)%Z.
  Proof. apply (size_partition (fun x => member x t)). Qed.

  Lemma size_difference s t : size (difference s t) = (size s - size (intersection s t))%Z.
  Proof. pose proof (size_intersection s t). lia. Qed.

  Lemma fromList_nil : fromList (@nil a) = empty.
  Proof. reflexivity. Qed.

  Lemma fromList_snoc xs x : fromList (xs ++ x :: nil) = insert x (fromList xs).
  Proof. unfold fromList. now rewrite !hs_coq_foldl_base, fold_left_app. Qed.

  Lemma member_empty x : member x empty = false.
  Proof. reflexivity. Qed.

  Lemma notMember_member x s : notMember x s = negb (member x s).
  Proof. reflexivity. Qed.

  Lemma valid_empty : valid (@empty a) = true.
  Proof. reflexivity. Qed.

  Lemma valid_singleton x : valid (singleton x) = true.
  Proof. reflexivity. Qed.

  Lemma union_empty_l s : union empty s = s.
  Proof. reflexivity. Qed.
End Lists.

Section Ordered.
  Context {a : Type} `{OrdLaws a}.
  Implicit Types (x y : a) (l : list a) (s t : Set_ a).

  (** * Members *)

  Lemma same_eq x y : same x y = (x == y).
  Proof. unfold same. rewrite Ord_eq_compare. now destruct (compare x y). Qed.

  Lemma Eq_congr_l x y z : (x == y) = true -> (x == z) = (y == z).
  Proof. intros equal. apply Eq_m; [exact equal | apply Eq_refl]. Qed.

  Lemma Eq_congr_r x y z : (x == y) = true -> (z == x) = (z == y).
  Proof. intros equal. apply Eq_m; [apply Eq_refl | exact equal]. Qed.

  Lemma member_cons x y l : member x (Mk_Set_ (y :: l)) = (x == y) || member x (Mk_Set_ l).
  Proof. now rewrite <- same_eq. Qed.

  Lemma member_toList x s : member x s = existsb (fun y => x == y) (toList s).
  Proof. destruct s as [l]. induction l as [| y l IH]; [reflexivity |]. now rewrite member_cons, IH. Qed.

  Lemma member_congr x y s : (x == y) = true -> member x s = member y s.
  Proof.
    intros equal. destruct s as [l]. induction l as [| z l IH]; [reflexivity |].
    now rewrite !member_cons, IH, (Eq_congr_l x y z equal).
  Qed.

  Lemma member_singleton x y : member x (singleton y) = (x == y).
  Proof. unfold singleton. rewrite member_cons. apply orb_false_r. Qed.

  Lemma member_insert x y s : member x (insert y s) = (x == y) || member x s.
  Proof.
    destruct s as [l]. unfold insert. cbn [toList]. induction l as [| z l IH]; [apply member_cons |].
    cbn [place]. destruct (compare y z) eqn:order; rewrite !member_cons, ?IH.
    - apply Ord_compare_Eq in order. rewrite (Eq_congr_r y z x order). now destruct (x == z).
    - reflexivity.
    - now destruct (x == y), (x == z).
  Qed.

  (* For a test that does not tell equal elements apart. *)
  Lemma member_filter_congr p x s :
    (forall y, (x == y) = true -> p y = p x) -> member x (filter p s) = member x s && p x.
  Proof.
    intros respects. rewrite !member_toList, toList_filter. induction (toList s) as [| y l IH]; [reflexivity |].
    cbn. specialize (respects y). destruct (p y); cbn; rewrite IH; destruct (x == y); try reflexivity.
    - now rewrite <- respects.
    - now rewrite <- respects, !andb_false_r.
  Qed.

  Lemma member_delete x y s : member x (delete y s) = negb (x == y) && member x s.
  Proof.
    unfold delete. rewrite member_filter_congr; [now rewrite same_eq, Eq_sym, andb_comm |].
    intros z equal. now rewrite !same_eq, (Eq_congr_r x z y equal).
  Qed.

  Lemma member_union x s t : member x (union s t) = member x s || member x t.
  Proof.
    destruct s as [l]. induction l as [| y l IH]; [reflexivity |].
    change (union _ t) with (insert y (union (Mk_Set_ l) t)). now rewrite member_insert, member_cons, IH, orb_assoc.
  Qed.

  Lemma member_intersection x s t : member x (intersection s t) = member x s && member x t.
  Proof. apply member_filter_congr. intros y equal. now rewrite (member_congr x y). Qed.

  Lemma member_difference x s t : member x (difference s t) = member x s && negb (member x t).
  Proof. apply (member_filter_congr (fun y => negb (member y t))). intros y equal. now rewrite (member_congr x y). Qed.

  Lemma member_fromList x l : member x (fromList l) = existsb (fun y => x == y) l.
  Proof.
    induction l as [| y l IH] using rev_ind; [reflexivity |].
    rewrite fromList_snoc, member_insert, IH, existsb_app. cbn. now rewrite orb_false_r, orb_comm.
  Qed.

  Lemma In_member x s : In x (toList s) -> member x s = true.
  Proof. intros there. rewrite member_toList. apply existsb_exists. exists x. split; [easy | apply Eq_refl]. Qed.

  Lemma isSubsetOf_member s t : isSubsetOf s t = true <-> forall x, member x s = true -> member x t = true.
  Proof.
    replace (isSubsetOf s t) with (forallb (fun x => member x t) (toList s))
      by (unfold isSubsetOf; induction (toList s); cbn; congruence).
    rewrite forallb_forall. split.
    - intros all x. rewrite (member_toList x s), existsb_exists. intros (y & there & equal).
      rewrite (member_congr x y t equal). now apply all.
    - intros all x there. now apply all, In_member.
  Qed.

  (** * Validity *)

  Definition below x l : Prop := Forall (fun y => (x < y) = true) l.

  Lemma below_trans x y l : (x <= y) = true -> below y l -> below x l.
  Proof. intros less. apply Forall_impl. solve_order. Qed.

  Lemma valid_cons x l : valid (Mk_Set_ (x :: l)) = true <-> below x l /\ valid (Mk_Set_ l) = true.
  Proof.
    revert x. induction l as [| y l IH]; intros x; [now repeat constructor |].
    change (valid (Mk_Set_ (x :: y :: l))) with ((x < y) && valid (Mk_Set_ (y :: l))).
    rewrite andb_true_iff. split; intros [first rest]; (split; [| exact rest]).
    - constructor; [exact first |]. apply IH in rest. apply (below_trans x y); [clear IH rest; solve_order | easy].
    - now inversion first.
  Qed.

  Lemma valid_sorted s : valid s = true <-> StronglySorted (fun x y => (x < y) = true) (toList s).
  Proof.
    destruct s as [l]. induction l as [| x l IH]; [now repeat constructor |]. rewrite valid_cons, IH.
    split; [now constructor | now inversion 1].
  Qed.

  (* Induction over a valid set, from its greatest element down. *)
  Lemma valid_ind (P : Set_ a -> Prop) :
    P empty ->
    (forall x l, below x l -> valid (Mk_Set_ l) = true -> P (Mk_Set_ l) -> P (Mk_Set_ (x :: l))) ->
    forall s, valid s = true -> P s.
  Proof. intros base step [l]. induction l as [| x l IH]; [easy |]. rewrite valid_cons. intros []. auto. Qed.

  Lemma below_not_member x l : below x l -> member x (Mk_Set_ l) = false.
  Proof. induction 1 as [| y l less _ IH]; [reflexivity |]. rewrite member_cons, IH. clear IH. solve_order. Qed.

  Lemma head_least x y l : below x l -> member y (Mk_Set_ (x :: l)) = true -> (x <= y) = true.
  Proof.
    intros less there. destruct (x <= y) eqn:order; [reflexivity |]. rewrite below_not_member in there; [easy |].
    constructor; [| apply (below_trans y x); [| exact less]]; clear there; solve_order.
  Qed.

  Lemma valid_insert x s : valid s = true -> valid (insert x s) = true.
  Proof.
    revert s. apply valid_ind; [reflexivity |]. unfold insert. cbn [toList place]. intros y l less ok IH.
    destruct (compare x y) eqn:order; rewrite !valid_cons; repeat split; try assumption.
    - apply (below_trans x y); [solve_order | exact less].
    - constructor; [solve_order |]. apply (below_trans x y); [solve_order | exact less].
    - assert (first : (y < x) = true) by solve_order. clear ok IH order.
      induction less as [| z l]; cbn [place]; [| destruct (compare x z)]; now repeat constructor.
  Qed.

  Lemma valid_filter p s : valid s = true -> valid (filter p s) = true.
  Proof.
    unfold filter. rewrite hs_coq_filter. revert s. apply valid_ind; [reflexivity |].
    cbn [toList Lists.List.filter]. intros x l less _. destruct (p x); [| easy].
    rewrite valid_cons. split; [| assumption]. exact (incl_Forall (incl_filter p l) less).
  Qed.

  Lemma valid_delete x s : valid s = true -> valid (delete x s) = true.
  Proof. apply valid_filter. Qed.

  Lemma valid_union s t : valid t = true -> valid (union s t) = true.
  Proof. intros ok. destruct s as [l]. induction l as [| x l IH]; [exact ok | exact (valid_insert x _ IH)]. Qed.

  Lemma valid_intersection s t : valid s = true -> valid (intersection s t) = true.
  Proof. apply valid_filter. Qed.

  Lemma valid_difference s t : valid s = true -> valid (difference s t) = true.
  Proof. apply valid_filter. Qed.

  Lemma valid_fromList l : valid (fromList l) = true.
  Proof. induction l as [| x l IH] using rev_ind; [reflexivity |]. rewrite fromList_snoc. now apply valid_insert. Qed.

  Lemma valid_map {b} (f : b -> a) (s : Set_ b) : valid (map f s) = true.
  Proof. apply valid_fromList. Qed.

  Lemma valid_minView s x t : minView s = Some (x, t) -> valid s = true -> valid t = true /\ below x (toList t).
  Proof. rewrite minView_toList. destruct s, t. cbn [toList]. intros ->. now rewrite valid_cons. Qed.

  (** * The list and the size of a valid set *)

  Lemma NoDup_toList s : valid s = true -> NoDup (toList s).
  Proof.
    revert s. apply valid_ind; constructor; [| assumption]. intros there.
    apply (In_member x (Mk_Set_ l)) in there. now rewrite below_not_member in there.
  Qed.

  Lemma filter_below p x l (answer : bool) :
    (forall y, (x < y) = true -> p y = answer) -> below x l -> Lists.List.filter p l = if answer then l else nil.
  Proof.
    intros constant. induction 1 as [| y l less _ IH]; [now destruct answer |].
    cbn. rewrite (constant y less), IH. now destruct answer.
  Qed.

  Lemma toList_insert x s : valid s = true ->
    toList (insert x s) =
    Lists.List.filter (fun y => y < x) (toList s) ++ x :: Lists.List.filter (fun y => x < y) (toList s).
  Proof.
    revert s. apply valid_ind; [reflexivity |]. unfold insert. cbn [toList place Lists.List.filter].
    intros y l less _ IH.
    rewrite (Ord_lt_compare y x), (Ord_lt_compare x y), (Ord_compare_flip x y).
    destruct (compare x y) eqn:order; [| | now rewrite IH]; clear IH.
    all: rewrite (filter_below _ y l false), (filter_below _ y l true); solve [easy | solve_order].
  Qed.

  Lemma toList_delete x s : toList (delete x s) = Lists.List.filter (fun y => negb (x == y)) (toList s).
  Proof. unfold delete. rewrite toList_filter. apply filter_ext. intros y. now rewrite same_eq. Qed.

  Lemma size_insert x s : valid s = true -> size (insert x s) = if member x s then size s else (size s + 1)%Z.
  Proof.
    revert s. apply valid_ind; [reflexivity |]. unfold insert, size. cbn [toList place]. intros y l less _ IH.
    rewrite member_cons, <- same_eq. unfold same. destruct (compare x y) eqn:order; cbn [orb]; rewrite !length_cons.
    - reflexivity.
    - rewrite below_not_member; [lia |]. apply (below_trans x y); [solve_order | exact less].
    - rewrite IH. destruct (member x (Mk_Set_ l)); lia.
  Qed.

  Lemma size_delete x s : valid s = true -> size (delete x s) = if member x s then (size s - 1)%Z else size s.
  Proof.
    revert s. apply valid_ind; [reflexivity |]. intros y l less _.
    rewrite !size_toList, !toList_delete, member_cons. cbn [toList Lists.List.filter].
    destruct (x == y) eqn:equal; cbn [negb orb Datatypes.length].
    - rewrite (member_congr x y _ equal), below_not_member by exact less. lia.
    - destruct (member x (Mk_Set_ l)); lia.
  Qed.

  Lemma size_union s t : valid s = true -> valid t = true ->
    size (union s t) = (size s + size t - size (intersection s t))%Z.
  Proof.
    intros ok_s ok_t. revert s ok_s. apply valid_ind; [change (size t = 0 + size t - 0)%Z; lia |]. intros x l less _ IH.
    change (union _ t) with (insert x (union (Mk_Set_ l) t)).
    rewrite size_insert, member_union, below_not_member, IH by (assumption || now apply valid_union).
    rewrite !size_toList, !toList_intersection. cbn [toList Lists.List.filter orb].
    destruct (member x t); cbn [Datatypes.length]; lia.
  Qed.

  Lemma size_fromList l : (size (fromList l) <= Z.of_nat (Datatypes.length l))%Z.
  Proof.
    induction l as [| x l IH] using rev_ind; [reflexivity |].
    rewrite fromList_snoc, size_insert, last_length by apply valid_fromList.
    destruct (member x (fromList l)); lia.
  Qed.

  Lemma size_map {b} (f : b -> a) (s : Set_ b) : (size (map f s) <= size s)%Z.
  Proof. rewrite (size_toList s), <- (length_of_map f). apply size_fromList. Qed.

  Lemma union_empty_r s : valid s = true -> union s empty = s.
  Proof.
    revert s. apply valid_ind; [reflexivity |]. intros x l less _ IH.
    change (union _ empty) with (insert x (union (Mk_Set_ l) empty)). rewrite IH.
    destruct less as [| y l first _]; [reflexivity |]. unfold insert. cbn [toList place].
    now replace (compare x y) with Lt by (clear IH; solve_order).
  Qed.
End Ordered.

(** * Where equal elements are the same *)

Section Exact.
  Context {a : Type} `{OrdLaws a} `{!EqExact a}.
  Implicit Types (x y : a) (l : list a) (s t u : Set_ a).

  Lemma existsb_In x l : existsb (fun y => x == y) l = true <-> In x l.
  Proof.
    induction l as [| y l IH]; [easy |]. cbn. rewrite orb_true_iff, IH. destruct (Eq_eq x y); intuition congruence.
  Qed.

  Lemma member_In x s : member x s = true <-> In x (toList s).
  Proof. rewrite member_toList. apply existsb_In. Qed.

  Lemma member_filter p x s : member x (filter p s) = member x s && p x.
  Proof. apply member_filter_congr. intros y. now destruct (Eq_eq x y) as [-> |]. Qed.

  Lemma In_insert x y s : In x (toList (insert y s)) <-> x = y \/ In x (toList s).
  Proof. rewrite <- !member_In, member_insert, orb_true_iff. now rewrite (reflect_iff _ _ (Eq_eq x y)). Qed.

  Lemma In_union x s t : In x (toList (union s t)) <-> In x (toList s) \/ In x (toList t).
  Proof. now rewrite <- !member_In, member_union, orb_true_iff. Qed.

  Lemma In_fromList x l : In x (toList (fromList l)) <-> In x l.
  Proof. now rewrite <- member_In, member_fromList, existsb_In. Qed.

  Lemma member_map {b} (f : b -> a) x (s : Set_ b) :
    member x (map f s) = true <-> exists z, f z = x /\ In z (toList s).
  Proof. unfold map. rewrite member_In, In_fromList. apply in_map_iff. Qed.

  Theorem member_ext s t : valid s = true -> valid t = true -> (forall x, member x s = member x t) -> s = t.
  Proof.
    destruct s as [l], t as [r]. revert r. induction l as [| x l IH]; intros [| y r] ok_l ok_r agree.
    - reflexivity.
    - specialize (agree y). now rewrite member_cons, Eq_refl in agree.
    - specialize (agree x). now rewrite member_cons, Eq_refl in agree.
    - apply valid_cons in ok_l as [least_l ok_l], ok_r as [least_r ok_r].
      assert (x = y) as <-.
      { apply (reflect_iff _ _ (Eq_eq x y)), Ord_antisym; [apply (head_least _ _ l) | apply (head_least _ _ r)];
        try easy.
        - now rewrite agree, member_cons, Eq_refl.
        - now rewrite <- agree, member_cons, Eq_refl. }
      enough (Mk_Set_ l = Mk_Set_ r) by congruence. apply (IH r ok_l ok_r).
      intros z. specialize (agree z). rewrite !member_cons in agree.
      destruct (z == x) eqn:equal; [now rewrite !(member_congr z x _ equal), !below_not_member | exact agree].
  Qed.

  Lemma fromList_toList s : valid s = true -> fromList (toList s) = s.
  Proof.
    intros ok. apply member_ext; [apply valid_fromList | exact ok |]. intros x.
    now rewrite member_fromList, member_toList.
  Qed.

  Lemma insert_comm x y s : valid s = true -> insert x (insert y s) = insert y (insert x s).
  Proof.
    intros ok. apply member_ext; try now repeat apply valid_insert. intros z. rewrite !member_insert.
    now destruct (z == x), (z == y).
  Qed.

  Lemma union_comm s t : valid s = true -> valid t = true -> union s t = union t s.
  Proof. intros. apply member_ext; try now repeat apply valid_union. intros x. now rewrite !member_union, orb_comm. Qed.

  Lemma union_assoc s t u : valid u = true -> union s (union t u) = union (union s t) u.
  Proof.
    intros. apply member_ext; try now repeat apply valid_union. intros x. now rewrite !member_union, orb_assoc.
  Qed.
End Exact.

(** * Sets as elements and keys *)

(* The laws of a type whose equality and order are those of its list. *)
Section Listed.
  Context {t e : Type} (contents : t -> list e).

  Lemma EqLaws_listed `{Eq_ t} `{EqLaws e} :
    (forall x y : t, (x == y) = (contents x == contents y) /\ (x /= y) = negb (x == y)) -> EqLaws t.
  Proof.
    intros methods. pose proof (fun x y => proj1 (methods x y)) as equal.
    split; [intros x | intros x y | intros y x z | intros x y]; unfold is_true; rewrite ?equal.
    - apply Eq_refl.
    - apply Eq_sym.
    - apply Eq_trans.
    - now rewrite (proj2 (methods x y)), negb_involutive, equal.
  Qed.

  Lemma EqExact_listed `{EqLaws t} `{EqExact e} :
    (forall x y : t, (x == y) = (contents x == contents y)) -> (forall x y, contents x = contents y -> x = y) ->
    EqExact t.
  Proof.
    intros equal injective. split. intros x y. rewrite equal.
    destruct (Eq_eq (contents x) (contents y)); constructor; [auto | congruence].
  Qed.

  Lemma OrdLaws_listed `{Ord t} `{!EqLaws t} `{OrdLaws e} :
    (forall x y : t, let order := compare (contents x) (contents y) in
       (x == y) = (contents x == contents y) /\ compare x y = order /\
       (x < y) = (order == Lt) /\ (x <= y) = (order /= Gt) /\ (x > y) = (order == Gt) /\ (x >= y) = (order /= Lt) /\
       max x y = (if x <= y then y else x) /\ min x y = (if x <= y then x else y)) ->
    OrdLaws t.
  Proof.
    intros methods. apply (OrdLaws_from_compare (fun x y => compare (contents x) (contents y))); intros x y.
    - apply methods.
    - rewrite (proj1 (methods x y)). apply Ord_eq_compare.
    - apply Ord_compare_flip.
    - intros z. apply Ord_compare_trans.
  Qed.
End Listed.

#[global] Instance EqLaws_Set {a} `{EqLaws a} : EqLaws (Set_ a).
Proof. now apply (EqLaws_listed toList). Qed.

#[global] Instance EqExact_Set {a} `{EqExact a} : EqExact (Set_ a).
Proof. apply (EqExact_listed toList); [reflexivity | apply toList_inj]. Qed.

#[global] Instance OrdLaws_Set {a} `{OrdLaws a} : OrdLaws (Set_ a).
Proof. now apply (OrdLaws_listed toList). Qed.

(** * Automation *)

(* So that `cbn` leaves what the lemmas speak of. *)
Arguments valid : simpl never. Arguments size : simpl never. Arguments member : simpl never.
Arguments insert : simpl never. Arguments delete : simpl never. Arguments fromList : simpl never.
Arguments union : simpl never. Arguments intersection : simpl never. Arguments difference : simpl never.
Arguments filter : simpl never. Arguments map : simpl never.

(* Splits the goal on each `x == y` in it, into `x = y` and `x <> y`. Unlike `destruct (Eq_eq x y)`, it is not misled
   by synonyms such as Int, Key and Z. *)
Ltac split_keys :=
  repeat match goal with
         | |- context [@op_zeze__ ?t ?eq ?x ?y] => destruct (@Eq_eq t eq _ _ x y); try contradiction
         end;
  subst; cbn [andb orb negb].

(* `autorewrite` can leave a side condition, but not an instance on which another depends. So the hints ask for
   the laws in one piece. *)
Class LawfulOrder (t : Type) `{Ord t} := { lawful_eq : EqLaws t; lawful_order : @OrdLaws t _ _ lawful_eq }.
Class ExactOrder (t : Type) `{Ord t} := {
  exact_laws : LawfulOrder t; exact_eq : @EqExact t _ (@lawful_eq t _ _ exact_laws) }.

#[global] Instance LawfulOrder_laws {t} `{laws : OrdLaws t} : LawfulOrder t := { lawful_order := laws }.
#[global] Instance ExactOrder_laws {t} `{OrdLaws t} `{equality : !EqExact t} : ExactOrder t :=
  { exact_laws := LawfulOrder_laws; exact_eq := equality }.

Lemma Eq_self {t} `{EqLaws t} (x : t) : (x == x) = true.
Proof. apply Eq_refl. Qed.

Lemma with_order {P : forall t `{Ord t}, Prop} :
  (forall t `{OrdLaws t}, P t) -> forall t `{Ord t}, LawfulOrder t -> P t.
Proof. intros lemma t ? ? []. eapply lemma. eassumption. Qed.

Lemma with_exact_order {P : forall t `{Ord t}, Prop} :
  (forall t `{OrdLaws t} `{!EqExact t}, P t) -> forall t `{Ord t}, ExactOrder t -> P t.
Proof. intros lemma t ? ? [[]]. eapply lemma; eassumption. Qed.

#[global] Hint Extern 1 (valid empty = true) => reflexivity : containers.
#[global] Hint Resolve valid_singleton size_nonneg : containers.
#[global] Hint Extern 1 (valid _ = true) =>
  first [simple apply valid_insert | simple apply valid_delete | simple apply valid_filter | simple apply valid_union |
  simple apply valid_intersection | simple apply valid_difference | simple apply valid_fromList |
  simple apply valid_map] : containers.

#[global] Hint Rewrite @toList_empty @toList_singleton @size_empty @size_singleton @notMember_member
  @member_empty : containers.
#[global] Hint Rewrite @Eq_self (with_order (@member_singleton)) (with_order (@member_insert))
  (with_order (@member_delete)) (with_order (@member_union)) (with_order (@member_intersection))
  (with_order (@member_difference)) (with_order (@member_fromList)) (with_exact_order (@member_filter)) using solve
  [exact _] : containers.
#[global] Hint Rewrite (with_order (@size_insert)) (with_order (@size_delete)) using solve [exact _ | auto with
  containers] : containers.
