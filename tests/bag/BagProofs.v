(* GHC's Bag against lists: what each function does to the elements, and that it
   keeps the invariant which the source states in comments. *)

From Coq Require Import Lia.
Require Import Prelude Proofs.GHC.Base Proofs.GHC.List Proofs.Data.Foldable Proofs.Data.OldList.
Require Import GHC.Data.Bag.
Import ListNotations.

Fixpoint elements {a} (bag : Bag a) : list a :=
  match bag with
  | EmptyBag => []
  | UnitBag x => [x]
  | TwoBags l r => elements l ++ elements r
  | ListBag xs => xs
  end.

Fixpoint inhabited {a} (bag : Bag a) : Prop :=
  match bag with
  | EmptyBag => False
  | UnitBag _ => True
  | TwoBags l r => inhabited l /\ inhabited r
  | ListBag xs => xs <> []
  end.

Definition valid {a} (bag : Bag a) : Prop := bag = EmptyBag \/ inhabited bag.

(* Folds *)

Theorem foldr_spec {a b} (f : a -> b -> b) bag : forall z,
  Foldable.foldr f z bag = fold_right f z (elements bag).
Proof.
  induction bag as [| x | l IHl r IHr | xs]; intros z; try reflexivity.
  cbn [elements]. now rewrite fold_right_app, <- IHl, <- IHr.
Qed.

Theorem foldl_spec {a b} (f : b -> a -> b) bag : forall z,
  Foldable.foldl f z bag = fold_left f (elements bag) z.
Proof.
  induction bag as [| x | l IHl r IHr | xs]; intros z; try reflexivity.
  - cbn [elements]. now rewrite fold_left_app, <- IHl, <- IHr.
  - apply hs_coq_foldl_list.
Qed.

Theorem bagToList_spec {a} (bag : Bag a) : bagToList bag = elements bag.
Proof. unfold bagToList. rewrite foldr_spec. induction (elements bag); cbn; congruence. Qed.

Theorem foldBag_spec {a r} (join : r -> r -> r) (unit : a -> r) bag : forall z,
  foldBag join unit z bag = fold_right (fun x => join (unit x)) z (elements bag).
Proof.
  induction bag as [| x | l IHl r' IHr | xs]; intros z; try reflexivity.
  cbn [elements]. now rewrite fold_right_app, <- IHl, <- IHr.
Qed.

(* Construction *)

Theorem emptyBag_spec {a} : elements (@emptyBag a) = [].
Proof. reflexivity. Qed.

Theorem unitBag_spec {a} (x : a) : elements (unitBag x) = [x].
Proof. reflexivity. Qed.

Theorem listToBag_spec {a} (xs : list a) : elements (listToBag xs) = xs.
Proof. now destruct xs as [| ? [| ? ?]]. Qed.

Theorem unionBags_spec {a} (l r : Bag a) : elements (unionBags l r) = elements l ++ elements r.
Proof. destruct l, r; cbn; now rewrite ?app_nil_r. Qed.

Theorem consBag_spec {a} (x : a) bag : elements (consBag x bag) = x :: elements bag.
Proof. unfold consBag. now rewrite unionBags_spec. Qed.

Theorem snocBag_spec {a} (x : a) bag : elements (snocBag bag x) = elements bag ++ [x].
Proof. unfold snocBag. now rewrite unionBags_spec. Qed.

Lemma unions_spec {a b} (f : a -> Bag b) xs :
  elements (fold_right (fun x => unionBags (f x)) EmptyBag xs) = flat_map (fun x => elements (f x)) xs.
Proof. induction xs as [| x xs IH]; cbn [fold_right]; now rewrite ?unionBags_spec, ?IH. Qed.

Theorem unionManyBags_spec {a} (bags : list (Bag a)) :
  elements (unionManyBags bags) = flat_map elements bags.
Proof. apply (unions_spec (fun bag => bag)). Qed.

Theorem concatBag_spec {a} (bags : Bag (Bag a)) :
  elements (concatBag bags) = flat_map elements (elements bags).
Proof. unfold concatBag. rewrite foldr_spec. apply (unions_spec (fun bag => bag)). Qed.

(* Queries *)

Theorem lengthBag_spec {a} (bag : Bag a) : lengthBag bag = Z.of_nat (length (elements bag)).
Proof.
  induction bag as [| x | l IHl r IHr | xs]; try reflexivity.
  - cbn [elements]. now rewrite app_length, Nat2Z.inj_add, <- IHl, <- IHr.
  - rewrite <- Zlength_correct. apply hs_coq_length_list.
Qed.

Theorem anyBag_spec {a} (p : a -> bool) bag : anyBag p bag = existsb p (elements bag).
Proof.
  induction bag; cbn [anyBag elements existsb];
    rewrite ?orb_false_r, ?existsb_app, ?hs_coq_any_list; congruence.
Qed.

Theorem allBag_spec {a} (p : a -> bool) bag : allBag p bag = forallb p (elements bag).
Proof.
  induction bag; cbn [allBag elements forallb];
    rewrite ?andb_true_r, ?forallb_app, ?hs_coq_all_list; congruence.
Qed.

Theorem elemBag_spec {a} `{Eq_ a} (x : a) bag : elemBag x bag = existsb (_==_ x) (elements bag).
Proof. rewrite <- anyBag_spec. induction bag; cbn [elemBag anyBag]; congruence. Qed.

Lemma inhabited_elements {a} (bag : Bag a) : inhabited bag -> elements bag <> [].
Proof. induction bag; cbn; try easy. intros [? ?] [? ?]%app_eq_nil. tauto. Qed.

Theorem isEmptyBag_spec {a} (bag : Bag a) : valid bag -> isEmptyBag bag = true <-> elements bag = [].
Proof. intros [-> | some]; [easy |]. pose proof (inhabited_elements bag some). now destruct bag. Qed.

(* Maps and filters *)

Theorem mapBag_spec {a b} (f : a -> b) bag : elements (mapBag f bag) = List.map f (elements bag).
Proof.
  induction bag as [| x | l IHl r IHr | xs]; try reflexivity.
  cbn [elements]. now rewrite map_app, <- IHl, <- IHr.
Qed.

Theorem filterBag_spec {a} (p : a -> bool) bag : elements (filterBag p bag) = filter p (elements bag).
Proof.
  induction bag as [| x | l IHl r IHr | xs]; cbn [filterBag elements filter].
  - reflexivity.
  - now destruct (p x).
  - now rewrite unionBags_spec, filter_app, IHl, IHr.
  - now rewrite listToBag_spec, hs_coq_filter.
Qed.

Lemma partition_filters {a} (p : a -> bool) xs :
  List.partition p xs = (filter p xs, filter (fun x => negb (p x)) xs).
Proof. induction xs as [| x xs IH]; cbn; [| rewrite IH; destruct (p x)]; reflexivity. Qed.

Theorem partitionBag_spec {a} (p : a -> bool) bag :
  partitionBag p bag = (filterBag p bag, filterBag (fun x => negb (p x)) bag).
Proof.
  induction bag as [| x | l IHl r IHr | xs]; cbn [partitionBag filterBag].
  - reflexivity.
  - now destruct (p x).
  - now rewrite IHl, IHr.
  - now rewrite hs_coq_partition, partition_filters.
Qed.

Theorem concatMapBag_spec {a b} (f : a -> Bag b) bag :
  elements (concatMapBag f bag) = flat_map (fun x => elements (f x)) (elements bag).
Proof.
  induction bag as [| x | l IHl r IHr | xs]; cbn [concatMapBag elements].
  - reflexivity.
  - symmetry. apply app_nil_r.
  - now rewrite unionBags_spec, flat_map_app, IHl, IHr.
  - apply unions_spec.
Qed.

Theorem concatMapBagPair_spec {a b c} (f : a -> Bag b * Bag c) bag :
  concatMapBagPair f bag = (concatMapBag (fun x => fst (f x)) bag, concatMapBag (fun x => snd (f x)) bag).
Proof.
  induction bag as [| x | l IHl r IHr | xs]; cbn [concatMapBagPair concatMapBag].
  - reflexivity.
  - now destruct (f x).
  - now rewrite IHl, IHr.
  - induction xs as [| x xs IH]; [reflexivity |].
    rewrite !Foldable_foldr_cons, IH. unfold "∘". now destruct (f x).
Qed.

Definition present {a} (x : option a) : list a := match x with Some y => [y] | None => [] end.

Theorem catBagMaybes_spec {a} (bag : Bag (option a)) :
  elements (catBagMaybes bag) = flat_map present (elements bag).
Proof.
  unfold catBagMaybes. rewrite foldr_spec.
  induction (elements bag) as [| [x |] xs IH]; cbn [fold_right]; now rewrite ?consBag_spec, ?IH.
Qed.

Theorem mapMaybeBag_spec {a b} (f : a -> option b) bag :
  elements (mapMaybeBag f bag) = flat_map (fun x => present (f x)) (elements bag).
Proof.
  induction bag as [| x | l IHl r IHr | xs]; cbn [mapMaybeBag elements].
  - reflexivity.
  - cbn. now destruct (f x).
  - now rewrite unionBags_spec, flat_map_app, IHl, IHr.
  - induction xs as [| x xs IH]; cbn; [reflexivity |]. rewrite <- IH. now destruct (f x).
Qed.

(* The invariant *)

Theorem listToBag_valid {a} (xs : list a) : valid (listToBag xs).
Proof. destruct xs as [| ? [| ? ?]]; [now left | now right | now right]. Qed.

Theorem unionBags_valid {a} (l r : Bag a) : valid l -> valid r -> valid (unionBags l r).
Proof. unfold valid. destruct l, r; cbn; intuition discriminate. Qed.

Theorem consBag_valid {a} (x : a) bag : valid bag -> valid (consBag x bag).
Proof. apply unionBags_valid. now right. Qed.

Theorem snocBag_valid {a} (x : a) bag : valid bag -> valid (snocBag bag x).
Proof. intros. apply unionBags_valid; [assumption | now right]. Qed.

Theorem filterBag_valid {a} (p : a -> bool) bag : valid (filterBag p bag).
Proof.
  induction bag as [| x | l IHl r IHr | xs]; cbn [filterBag].
  - now left.
  - destruct (p x); [now right | now left].
  - now apply unionBags_valid.
  - apply listToBag_valid.
Qed.

(* mapMaybeBag does not keep it, and isEmptyBag is then wrong. *)
Theorem mapMaybeBag_breaks_invariant :
  let bag := mapMaybeBag (fun _ => @None unit) (listToBag [tt; tt]) in
  elements bag = [] /\ isEmptyBag bag = false.
Proof. split; reflexivity. Qed.
