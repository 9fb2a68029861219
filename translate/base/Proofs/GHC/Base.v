(* The laws of the basic classes, their instances, and facts about GHC.Base.
   Proofs split a law class and solve its goals by position, so the order of fields
   and of their variables is part of the interface. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

From Coq Require Import Lia ZifyBool Morphisms Setoid.
Require Import GHC.Base.
Require Proofs.Masking.

Local Generalizable All Variables.
Local Set Maximal Implicit Insertion.
Local Coercion is_true : bool >-> Sortclass.

(* Simplifies with the equations that these libraries mark as safe to repeat. *)
Tactic Notation "hs_simpl" "in" hyp(H) := autorewrite with hs_simpl in H.
Tactic Notation "hs_simpl" := autorewrite with hs_simpl.

Ltac unfold_equalities :=
  unfold Eq_Int___, Eq_Integer___, Eq_Word___, Eq_Char___, Eq_bool___, Eq_unit___,
    Eq_comparison___, Eq_pair___, Eq_list, Eq___option.

Ltac unfold_zeze := unfold op_zeze__; unfold_equalities; unfold op_zeze____.
Ltac unfold_zsze := unfold op_zsze__; unfold_equalities; unfold op_zsze____.

(** * Lists *)

Lemma hs_coq_map : @map = @List.map.
Proof. reflexivity. Qed.

Lemma hs_coq_foldr_base {A B} : @foldr A B = @fold_right B A.
Proof. reflexivity. Qed.

Lemma hs_coq_foldl_base {A B} (f : B -> A -> B) z l : foldl f z l = fold_left f l z.
Proof. revert z. induction l as [| x l IH]; intros z; [reflexivity | apply IH]. Qed.

Lemma hs_coq_foldl'_base {A B} (f : B -> A -> B) z l : foldl' f z l = fold_left f l z.
Proof. apply hs_coq_foldl_base. Qed.

Lemma map_id {a} (x : list a) : map id x = x.
Proof. apply List.map_id. Qed.

Lemma map_map {a b c} (f : a -> b) (g : b -> c) (x : list a) : map g (map f x) = map (g ∘ f) x.
Proof. apply List.map_map. Qed.

Lemma map_append {a b} (f : a -> b) (x y : list a) : map f (x ++ y) = map f x ++ map f y.
Proof. apply List.map_app. Qed.

Lemma map_cong {a b} (f g : a -> b) (x : list a) : (forall y, f y = g y) -> map f x = map g x.
Proof. intros same. now apply List.map_ext. Qed.

Lemma foldr_nil {a b} (k : a -> b -> b) z : foldr k z nil = z.
Proof. reflexivity. Qed.

Lemma foldr_single {a b} (k : a -> b -> b) z x : foldr k z (x :: nil) = k x z.
Proof. reflexivity. Qed.

Lemma foldr_initial {a} (x : list a) : foldr cons nil x = x.
Proof. induction x as [| y x IH]; [reflexivity | now apply (f_equal (cons y))]. Qed.

Lemma foldr_id {a} (x : list a) : foldr cons nil x = id x.
Proof. apply foldr_initial. Qed.

Lemma concat_map {a b} (f : a -> b) (l : list (list a)) : map f (concat l) = concat (map (map f) l).
Proof. apply List.concat_map. Qed.

Lemma flat_map_concat_map {a b} (f : a -> list b) l : flat_map f l = concat (map f l).
Proof. apply List.flat_map_concat_map. Qed.

Lemma flat_map_app {a b} (f : a -> list b) xs ys : flat_map f (xs ++ ys) = flat_map f xs ++ flat_map f ys.
Proof. apply List.flat_map_app. Qed.

Lemma flat_map_nil {a b} (xs : list a) : flat_map (fun _ => nil) xs = @nil b.
Proof. now induction xs. Qed.

Lemma flat_map_cons_f {a b} (f : a -> b) xs : flat_map (fun x => f x :: nil) xs = map f xs.
Proof. induction xs as [| x xs IH]; [reflexivity | now apply (f_equal (cons (f x)))]. Qed.

Lemma flat_map_cons_id {a} (xs : list a) : flat_map (fun x => x :: nil) xs = xs.
Proof. rewrite (flat_map_cons_f (fun x => x)). apply map_id. Qed.

Lemma flat_map_map {a b c} (f : b -> list c) (g : a -> b) xs :
  flat_map f (map g xs) = flat_map (fun x => f (g x)) xs.
Proof. induction xs as [| x xs IH]; [reflexivity | now apply (f_equal (app (f (g x))))]. Qed.

Lemma flat_map_cong {a b} (f g : a -> list b) xs : (forall x, f x = g x) -> flat_map f xs = flat_map g xs.
Proof. intros same. now apply flat_map_ext. Qed.

Lemma flat_map_flat_map {a b c} (f : b -> list c) (g : a -> list b) xs :
  flat_map f (flat_map g xs) = flat_map (fun x => flat_map f (g x)) xs.
Proof. induction xs as [| x xs IH]; cbn; now rewrite ?flat_map_app, ?IH. Qed.

Lemma fmfm {a b c} (f : b -> list c) (g : a -> list b) xs :
  flat_map f (flat_map g xs) = flat_map (fun x => flat_map f (g x)) xs.
Proof. apply flat_map_flat_map. Qed.

#[global] Hint Rewrite @foldr_nil @foldr_single @foldr_initial @flat_map_nil @flat_map_cons_id : hs_simpl.

(** * Equality *)

Class EqLaws (t : Type) `{Eq_ t} := {
  Eq_refl : forall x : t, x == x;
  Eq_sym : forall x y : t, (x == y) = (y == x);
  Eq_trans : forall y x z : t, x == y -> y == z -> x == z;
  Eq_inv : forall x y : t, (x == y) = negb (x /= y) }.

Class EqExact (t : Type) `{EqLaws t} := {
  Eq_eq : forall x y : t, reflect (x = y) (x == y) }.

Section Equality.
  Context {a : Type} `{EqLaws a}.
  Implicit Types x y z : a.

  Lemma Eq_reflI x y : x = y -> (x == y) = true.
  Proof. intros ->. apply Eq_refl. Qed.

  Lemma eq_replace_l x y z : x == y -> (x == z) = (y == z).
  Proof. intros same. apply eq_iff_eq_true. split; apply Eq_trans; [now rewrite Eq_sym | assumption]. Qed.

  Lemma eq_replace_r x y z : x == y -> (z == x) = (z == y).
  Proof. rewrite (Eq_sym z x), (Eq_sym z y). apply eq_replace_l. Qed.

  Lemma Neq_inv x y : (x /= y) = negb (x == y).
  Proof. now rewrite Eq_inv, negb_involutive. Qed.

  Lemma Neq_irrefl x : (x /= x) = false.
  Proof. now rewrite Neq_inv, Eq_refl. Qed.

  Lemma Neq_sym x y : (x /= y) = (y /= x).
  Proof. now rewrite !Neq_inv, Eq_sym. Qed.

  Lemma Neq_atrans y x z : x /= z -> (x /= y) || (y /= z).
  Proof.
    rewrite !Neq_inv. destruct (x == y) eqn:same; [| reflexivity].
    now rewrite (eq_replace_l x y z same).
  Qed.

  #[global] Instance Eq_Reflexive : Reflexive (fun x y : a => x == y) := Eq_refl.

  #[global] Instance Eq_Symmetric : Symmetric (fun x y : a => x == y).
  Proof. intros x y. now rewrite Eq_sym. Qed.

  #[global] Instance Eq_Transitive : Transitive (fun x y : a => x == y).
  Proof. intros x y z. apply Eq_trans. Qed.

  #[global] Instance Eq_Equivalence : Equivalence (fun x y : a => x == y).
  Proof. split; exact _. Qed.

  #[global] Instance Eq_m : Proper ((fun x y : a => x == y) ==> (fun x y : a => x == y) ==> eq) _==_.
  Proof. intros x x' first y y' second. now rewrite (eq_replace_l _ _ _ first), (eq_replace_r _ _ _ second). Qed.

  #[global] Instance Eq_is_true_m :
    Proper ((fun x y : a => x == y) ==> (fun x y : a => x == y) ==> iff) (fun x y : a => is_true (x == y)).
  Proof. intros x x' first y y' second. now rewrite (Eq_m _ _ first _ _ second). Qed.
End Equality.

Lemma Neq_neq {a} `{EqExact a} (x y : a) : reflect (x <> y) (x /= y).
Proof. rewrite Neq_inv. destruct (Eq_eq x y); constructor; tauto. Qed.

Lemma Build_EqLaws_reflect (t : Type) `{Eq_ t} :
  (forall x y : t, reflect (x = y) (x == y)) -> (forall x y : t, (x == y) = negb (x /= y)) -> EqLaws t.
Proof.
  intros exact inverse. split; [| | | assumption].
  - intros x. now destruct (exact x x).
  - intros x y. destruct (exact x y), (exact y x); congruence.
  - intros y x z. destruct (exact x y) as [-> |]; easy.
Qed.

(* Proves EqLaws from a lemma that == reflects =, where /= is defined as its negation. *)
Ltac EqLaws_from_reflect lemma :=
  apply Build_EqLaws_reflect;
  [exact lemma | intros; first [reflexivity | symmetry; apply negb_involutive]].

Lemma Eq_eq_Int (x y : Int) : reflect (x = y) (x == y).
Proof. apply Z.eqb_spec. Qed.

Lemma Eq_eq_Word (x y : Word) : reflect (x = y) (x == y).
Proof. apply N.eqb_spec. Qed.

Lemma Eq_eq_bool (x y : bool) : reflect (x = y) (x == y).
Proof. apply Bool.eqb_spec. Qed.

Lemma Eq_eq_unit (x y : unit) : reflect (x = y) (x == y).
Proof. destruct x, y. now constructor. Qed.

Lemma Eq_eq_comparison (x y : comparison) : reflect (x = y) (x == y).
Proof. destruct x, y; now constructor. Qed.

#[global] Instance EqLaws_Int : @EqLaws Int Eq_Int___. Proof. EqLaws_from_reflect Eq_eq_Int. Qed.
#[global] Instance EqExact_Int : @EqExact Int Eq_Int___ EqLaws_Int := { Eq_eq := Eq_eq_Int }.
#[global] Instance EqLaws_Integer : EqLaws Integer. Proof. EqLaws_from_reflect Eq_eq_Int. Qed.
#[global] Instance EqExact_Integer : EqExact Integer := { Eq_eq := Eq_eq_Int }.
#[global] Instance EqLaws_Word : @EqLaws Word Eq_Word___. Proof. EqLaws_from_reflect Eq_eq_Word. Qed.
#[global] Instance EqExact_Word : @EqExact Word Eq_Word___ EqLaws_Word := { Eq_eq := Eq_eq_Word }.
#[global] Instance EqLaws_Char : EqLaws Char. Proof. EqLaws_from_reflect Eq_eq_Word. Qed.
#[global] Instance EqExact_Char : EqExact Char := { Eq_eq := Eq_eq_Word }.
#[global] Instance EqLaws_bool : EqLaws bool. Proof. EqLaws_from_reflect Eq_eq_bool. Qed.
#[global] Instance EqExact_bool : EqExact bool := { Eq_eq := Eq_eq_bool }.
#[global] Instance EqLaws_unit : EqLaws unit. Proof. EqLaws_from_reflect Eq_eq_unit. Qed.
#[global] Instance EqExact_unit : EqExact unit := { Eq_eq := Eq_eq_unit }.
#[global] Instance EqLaws_comparison : EqLaws comparison. Proof. EqLaws_from_reflect Eq_eq_comparison. Qed.
#[global] Instance EqExact_comparison : EqExact comparison := { Eq_eq := Eq_eq_comparison }.

Lemma simpl_option_some_eq {a} `{Eq_ a} (x y : a) : (Some x == Some y) = (x == y).
Proof. reflexivity. Qed.

Lemma simpl_option_none_eq {a} `{Eq_ a} : ((None : option a) == None) = true.
Proof. reflexivity. Qed.

Lemma simpl_list_cons_eq {a} `{Eq_ a} (x y : a) xs ys : (x :: xs == y :: ys) = (x == y) && (xs == ys).
Proof. reflexivity. Qed.

Lemma simpl_list_nil_eq {a} `{Eq_ a} : ((nil : list a) == nil) = true.
Proof. reflexivity. Qed.

Lemma simpl_pair_eq {a b} `{Eq_ a} `{Eq_ b} (x x' : a) (y y' : b) : ((x, y) == (x', y')) = (x == x') && (y == y').
Proof. reflexivity. Qed.

#[global] Hint Rewrite @simpl_option_some_eq @simpl_option_none_eq @simpl_list_cons_eq @simpl_list_nil_eq : hs_simpl.

#[global] Instance EqLaws_list {a} `{EqLaws a} : EqLaws (list a).
Proof.
  split; unfold is_true.
  - induction x as [| x xs IH]; [reflexivity |]. now rewrite simpl_list_cons_eq, Eq_refl.
  - induction x as [| x xs IH]; intros [| y ys]; try reflexivity. now rewrite !simpl_list_cons_eq, Eq_sym, IH.
  - induction y as [| y ys IH]; intros [| x xs] [| z zs]; try easy.
    rewrite !simpl_list_cons_eq, !andb_true_iff. intros [] []. split; [now apply (Eq_trans y) | now apply IH].
  - intros. symmetry. apply negb_involutive.
Qed.

#[global] Instance EqExact_list {a} `{EqExact a} : EqExact (list a).
Proof.
  split. induction x as [| x xs IH]; intros [| y ys]; try now constructor.
  rewrite simpl_list_cons_eq. destruct (Eq_eq x y), (IH ys); constructor; congruence.
Qed.

#[global] Instance EqLaws_option {a} `{EqLaws a} : EqLaws (option a).
Proof.
  split.
  - intros [x |]; [exact (Eq_refl x) | reflexivity].
  - intros [x |] [y |]; try reflexivity. exact (Eq_sym x y).
  - intros [y |] [x |] [z |]; try easy. exact (Eq_trans y x z).
  - intros. symmetry. apply negb_involutive.
Qed.

#[global] Instance EqExact_option {a} `{EqExact a} : EqExact (option a).
Proof.
  split. intros [x |] [y |]; try now constructor.
  rewrite simpl_option_some_eq. destruct (Eq_eq x y); constructor; congruence.
Qed.

#[global] Instance EqLaws_pair {a b} `{EqLaws a} `{EqLaws b} : EqLaws (a * b).
Proof.
  split; unfold is_true.
  - intros [x y]. now rewrite simpl_pair_eq, !Eq_refl.
  - intros [x y] [x' y']. now rewrite !simpl_pair_eq, (Eq_sym x), (Eq_sym y).
  - intros [y y'] [x x'] [z z']. rewrite !simpl_pair_eq, !andb_true_iff.
    intros [] []. split; [now apply (Eq_trans y) | now apply (Eq_trans y')].
  - intros. symmetry. apply negb_involutive.
Qed.

#[global] Instance EqExact_pair {a b} `{EqExact a} `{EqExact b} : EqExact (a * b).
Proof.
  split. intros [x y] [x' y']. rewrite simpl_pair_eq.
  destruct (Eq_eq x x'), (Eq_eq y y'); constructor; congruence.
Qed.

(** * Order *)

(* <= is a total preorder whose equivalence is ==, and the other methods agree with it. *)
Class OrdLaws (t : Type) `{Ord t} `{!EqLaws t} := {
  Ord_antisym : forall x y : t, (x <= y) = true -> (y <= x) = true -> (x == y) = true;
  Ord_trans_le : forall x y z : t, (x <= y) = true -> (y <= z) = true -> (x <= z) = true;
  Ord_total : forall x y : t, (x <= y) = true \/ (y <= x) = true;
  Ord_compare_Lt : forall x y : t, compare x y = Lt <-> (y <= x) = false;
  Ord_compare_Eq : forall x y : t, compare x y = Eq <-> (x == y) = true;
  Ord_compare_Gt : forall x y : t, compare x y = Gt <-> (x <= y) = false;
  Ord_lt_le : forall x y : t, (x < y) = negb (y <= x);
  Ord_ge_le : forall x y : t, (x >= y) = (y <= x);
  Ord_gt_le : forall x y : t, (x > y) = negb (x <= y);
  Ord_max : forall x y : t, (max x y == if x <= y then y else x) = true;
  Ord_min : forall x y : t, (min x y == if x <= y then x else y) = true }.

(* What comparing x with y, and y with z, says about comparing x with z. *)
Definition compare_composes (xy yz xz : comparison) : Prop :=
  match xy, yz with
  | Eq, c | c, Eq => xz = c
  | Lt, Lt => xz = Lt
  | Gt, Gt => xz = Gt
  | _, _ => True
  end.

Section Order.
  Context {a : Type} `{OrdLaws a}.
  Implicit Types x y z : a.

  Lemma Ord_compare_le x y : compare x y = if x <= y then if y <= x then Eq else Lt else Gt.
  Proof.
    destruct (x <= y) eqn:up; [destruct (y <= x) eqn:down |].
    - now apply Ord_compare_Eq, Ord_antisym.
    - now apply Ord_compare_Lt.
    - now apply Ord_compare_Gt.
  Qed.

  Lemma Ord_eq_le x y : (x == y) = (x <= y) && (y <= x).
  Proof. apply eq_iff_eq_true. rewrite <- Ord_compare_Eq, Ord_compare_le. now destruct (x <= y), (y <= x). Qed.

  Lemma Ord_le_refl x : (x <= x) = true.
  Proof. now destruct (Ord_total x x). Qed.

  Lemma Ord_not_le x y : (x <= y) = false -> (y <= x) = true.
  Proof. destruct (Ord_total x y); congruence. Qed.
End Order.

(* The steps of solve_order. Every comparison is first expressed by <=. *)
Ltac order_normalise :=
  unfold is_true in *;
  repeat match goal with
         | H : context [_ == _] |- _ => revert H
         | H : context [_ /= _] |- _ => revert H
         | H : context [_ < _] |- _ => revert H
         | H : context [_ <= _] |- _ => revert H
         | H : context [_ > _] |- _ => revert H
         | H : context [_ >= _] |- _ => revert H
         | H : context [compare _ _] |- _ => revert H
         end;
  rewrite ?Neq_inv, ?Ord_eq_le, ?Ord_compare_le, ?Ord_lt_le, ?Ord_gt_le, ?Ord_ge_le.

Ltac order_learn fact :=
  let statement := type of fact in
  lazymatch goal with
  | _ : statement |- _ => fail
  | _ => pose proof fact
  end.

Ltac order_saturate :=
  repeat match goal with
         | H : (?x <= ?y) = true, K : (?x <= ?y) = false |- _ => destruct (eq_true_false_abs _ H K)
         | H : (?x <= ?y) = false |- _ => order_learn (Ord_not_le x y H)
         | H : (?x <= ?y) = true, K : (?y <= ?z) = true |- _ => order_learn (Ord_trans_le x y z H K)
         end.

(* Proves a goal about comparisons, or finds the hypotheses about them contradictory,
   in a type that has OrdLaws. It does not instantiate quantifiers. *)
Ltac solve_order :=
  intros; order_normalise; rewrite ?Ord_le_refl;
  repeat match goal with
         | |- context [?x <= ?y] =>
             destruct (x <= y) eqn:?; cbn [andb orb negb compare_composes CompOpp];
             try solve [intros; discriminate]
         end;
  intros; solve [reflexivity | order_saturate; intuition discriminate].

Section Comparisons.
  Context {a : Type} `{OrdLaws a}.
  Implicit Types x y z : a.

  Lemma Ord_compare_flip x y : compare y x = CompOpp (compare x y).
  Proof. solve_order. Qed.

  Lemma Ord_compare_trans x y z : compare_composes (compare x y) (compare y z) (compare x z).
  Proof. solve_order. Qed.

  Lemma Ord_eq_compare x y : (x == y) = (compare x y == Eq).
  Proof. rewrite Ord_eq_le, Ord_compare_le. now destruct (x <= y), (y <= x). Qed.

  Lemma Ord_lt_compare x y : (x < y) = (compare x y == Lt).
  Proof. solve_order. Qed.
End Comparisons.

(* The laws of an instance that defines compare and leaves the rest to the defaults. *)
Lemma OrdLaws_from_compare {t} `{Ord t} `{!EqLaws t} (cmp : t -> t -> comparison) :
  (forall x y, compare x y = cmp x y /\
               (x < y) = (cmp x y == Lt) /\ (x <= y) = (cmp x y /= Gt) /\
               (x > y) = (cmp x y == Gt) /\ (x >= y) = (cmp x y /= Lt) /\
               max x y = (if x <= y then y else x) /\ min x y = (if x <= y then x else y)) ->
  (forall x y, (x == y) = (cmp x y == Eq)) ->
  (forall x y, cmp y x = CompOpp (cmp x y)) ->
  (forall x y z, compare_composes (cmp x y) (cmp y z) (cmp x z)) ->
  OrdLaws t.
Proof.
  intros methods equal flipped composes.
  assert (le : forall x y, (x <= y) = (cmp x y /= Gt)) by apply methods.
  split; intros x y; destruct (methods x y) as (compared & lt & _ & gt & ge & larger & smaller).
  2: intros z; rewrite !le; specialize (composes x y z); now destruct (cmp x y), (cmp y z), (cmp x z).
  9, 10: now apply Eq_reflI.
  all: rewrite ?compared, ?lt, ?gt, ?ge, ?le, ?equal, ?(flipped x y); destruct (cmp x y); cbn; intuition discriminate.
Qed.

Lemma OrdLaws_ord_default {t} `{EqLaws t} (cmp : t -> t -> comparison) :
  (forall x y, (x == y) = (cmp x y == Eq)) ->
  (forall x y, cmp y x = CompOpp (cmp x y)) ->
  (forall x y z, compare_composes (cmp x y) (cmp y z) (cmp x z)) ->
  @OrdLaws t _ (ord_default cmp) _.
Proof.
  intros equal flipped. apply OrdLaws_from_compare; try assumption.
  intros x y. cbn. rewrite (flipped x y). now destruct (cmp x y).
Qed.

(* The laws of a derived instance, whose other methods go through <. *)
Lemma OrdLaws_from_less {t} `{Ord t} `{!EqLaws t} (cmp : t -> t -> comparison) :
  (forall x y, compare x y = cmp x y /\
               (x <= y) = negb (y < x) /\ (x > y) = (y < x) /\ (x >= y) = negb (x < y) /\
               max x y = (if x <= y then y else x) /\ min x y = (if x <= y then x else y)) ->
  (forall x y, (x < y) = (cmp x y == Lt)) ->
  (forall x y, (x == y) = (cmp x y == Eq)) ->
  (forall x y, cmp y x = CompOpp (cmp x y)) ->
  (forall x y z, compare_composes (cmp x y) (cmp y z) (cmp x z)) ->
  OrdLaws t.
Proof.
  intros methods less equal flipped. apply OrdLaws_from_compare; try assumption.
  intros x y. destruct (methods x y) as (compared & le & gt & ge & larger & smaller).
  repeat split; try easy; rewrite ?le, ?gt, ?ge, less, ?(flipped x y); now destruct (cmp x y).
Qed.

#[global] Instance OrdLaws_Int : @OrdLaws Int Eq_Int___ Ord_Int___ EqLaws_Int.
Proof.
  split; intros x y; cbn; try intros z;
    rewrite ?Z.compare_lt_iff, ?Z.compare_eq_iff, ?Z.compare_gt_iff; try destruct (Z.leb x y) eqn:?; lia.
Qed.

#[global] Instance OrdLaws_Integer : OrdLaws Integer.
Proof. destruct OrdLaws_Int. now split. Qed.

#[global] Instance OrdLaws_Word : @OrdLaws Word Eq_Word___ Ord_Word___ EqLaws_Word.
Proof.
  split; intros x y; cbn; try intros z;
    rewrite ?N.compare_lt_iff, ?N.compare_eq_iff, ?N.compare_gt_iff; try destruct (N.leb x y) eqn:?; lia.
Qed.

#[global] Instance OrdLaws_Char : OrdLaws Char.
Proof. destruct OrdLaws_Word. now split. Qed.

#[global] Instance OrdLaws_bool : OrdLaws bool.
Proof. split; intros [] []; only 2: intros []; cbn; intuition discriminate. Qed.

#[global] Instance OrdLaws_unit : OrdLaws unit.
Proof. now apply OrdLaws_ord_default. Qed.

#[global] Instance OrdLaws_comparison : OrdLaws comparison.
Proof. apply OrdLaws_ord_default; intros [] []; try reflexivity; now intros []. Qed.

Lemma compare_composes_then xy yz xz xy' yz' xz' :
  compare_composes xy yz xz -> compare_composes xy' yz' xz' ->
  compare_composes (thenCompare xy xy') (thenCompare yz yz') (thenCompare xz xz').
Proof. destruct xy, yz; cbn; try intros ->; try easy; now destruct xy', yz'. Qed.

#[global] Instance OrdLaws_option {a} `{OrdLaws a} : OrdLaws (option a).
Proof.
  apply (OrdLaws_from_less compare_option).
  - intros x y. cbn. now destruct (less_option y x).
  - intros [x |] [y |]; try reflexivity. exact (Ord_lt_compare x y).
  - intros [x |] [y |]; try reflexivity. exact (Ord_eq_compare x y).
  - intros [x |] [y |]; try reflexivity. apply Ord_compare_flip.
  - intros [x |] [y |] [z |]; cbn; try apply Ord_compare_trans; now try destruct (compare _ _).
Qed.

#[global] Instance OrdLaws_pair {a b} `{OrdLaws a} `{OrdLaws b} : OrdLaws (a * b).
Proof.
  apply (OrdLaws_from_less compare_pair).
  - intros x y. cbn. now destruct (less_pair y x).
  - intros [x x'] [y y']. cbn. rewrite (Ord_lt_compare x'). now destruct (compare x y).
  - intros [x x'] [y y']. rewrite simpl_pair_eq, (Ord_eq_compare x), (Ord_eq_compare x').
    cbn. now destruct (compare x y).
  - intros [x x'] [y y']. cbn. rewrite (Ord_compare_flip x), (Ord_compare_flip x'). now destruct (compare x y).
  - intros [x x'] [y y'] [z z']. apply compare_composes_then; apply Ord_compare_trans.
Qed.

#[global] Instance OrdLaws_list {a} `{OrdLaws a} : OrdLaws (list a).
Proof.
  apply (OrdLaws_from_compare compare_list); [intros x y; cbn; now destruct (compare_list x y) | ..].
  all: induction x as [| x xs IH]; intros [| y ys]; try reflexivity.
  - rewrite simpl_list_cons_eq, (Ord_eq_compare x), IH. cbn. now destruct (compare x y).
  - cbn. rewrite (Ord_compare_flip x), IH. now destruct (compare x y).
  - intros [| z zs]; [easy |]. now destruct (compare_list (y :: ys) (z :: zs)).
  - now intros [| z zs].
  - intros [| z zs]; [now destruct (compare_list (x :: xs) (y :: ys)) |].
    apply compare_composes_then; [apply Ord_compare_trans | apply IH].
Qed.

(** * Semigroups and monoids *)

Class SemigroupLaws (t : Type) `{Semigroup t} `{EqLaws t} := {
  semigroup_assoc : forall x y z : t, ((x <<>> (y <<>> z)) == ((x <<>> y) <<>> z)) = true }.

Class MonoidLaws (t : Type) `{Monoid t} `{SemigroupLaws t} `{EqLaws t} := {
  monoid_left_id : forall x : t, (mappend mempty x == x) = true;
  monoid_right_id : forall x : t, (mappend x mempty == x) = true;
  monoid_semigroup : forall x y : t, (mappend x y == (x <<>> y)) = true;
  monoid_mconcat : forall x : list t, (mconcat x == foldr mappend mempty x) = true }.

#[global] Instance instance_SemigroupLaws_unit : SemigroupLaws unit.
Proof. now split. Qed.

#[global] Instance instance_MonoidLaws_unit : MonoidLaws unit.
Proof. now split. Qed.

#[global] Instance instance_SemigroupLaws_comparison : SemigroupLaws comparison.
Proof. split. now intros [] [] []. Qed.

#[global] Instance instance_MonoidLaws_comparison : MonoidLaws comparison.
Proof. split; intros x; intros; apply Eq_reflI; now destruct x. Qed.

#[global] Instance instance_SemigroupLaws_option {a} `{SemigroupLaws a} : SemigroupLaws (option a).
Proof. split. intros [x |] [y |] [z |]; try now apply Eq_reflI. exact (semigroup_assoc x y z). Qed.

#[global] Instance instance_MonoidLaws_option {a} `{SemigroupLaws a} : MonoidLaws (option a).
Proof. split; intros x; intros; apply Eq_reflI; now destruct x. Qed.

#[global] Instance instance_SemigroupLaws_list {a} `{EqLaws a} : SemigroupLaws (list a).
Proof. split. intros. apply Eq_reflI, app_assoc. Qed.

#[global] Instance instance_MonoidLaws_list {a} `{EqLaws a} : MonoidLaws (list a).
Proof. split; intros; apply Eq_reflI; try reflexivity. apply app_nil_r. Qed.

(** * Functors, applicative functors and monads *)

Class FunctorLaws (t : Type -> Type) `{Functor t} := {
  functor_identity : forall a (x : t a), fmap id x = x;
  functor_composition : forall a b c (f : a -> b) (g : b -> c) (x : t a), fmap g (fmap f x) = fmap (g ∘ f) x }.

Class ApplicativeLaws (t : Type -> Type) `{!Functor t, !Applicative t, !FunctorLaws t} := {
  applicative_identity : forall a (v : t a), (pure id <*> v) = v;
  applicative_composition : forall a b c (u : t (b -> c)) (v : t (a -> b)) (w : t a),
    (((pure _∘_ <*> u) <*> v) <*> w) = (u <*> (v <*> w));
  applicative_homomorphism : forall a b (f : a -> b) (x : a), (pure f <*> pure x) = (pure (f x) : t b);
  applicative_interchange : forall a b (u : t (a -> b)) (y : a), (u <*> pure y) = (pure (fun f => f y) <*> u);
  applicative_liftA2 : forall a b c (f : a -> b -> c) (x : t a) (y : t b), liftA2 f x y = (fmap f x <*> y);
  applicative_fmap : forall a b (f : a -> b) (x : t a), fmap f x = (pure f <*> x) }.

Class MonadLaws (t : Type -> Type) `{!Functor t, !Applicative t, !Monad t, !FunctorLaws t, !ApplicativeLaws t} := {
  monad_left_id : forall A B (a : A) (k : A -> t B), (return_ a >>= k) = k a;
  monad_right_id : forall A (m : t A), (m >>= return_) = m;
  monad_composition : forall A B C (m : t A) (k : A -> t B) (h : B -> t C),
    (m >>= (fun x => k x >>= h)) = ((m >>= k) >>= h);
  monad_then : forall A B (m1 : t A) (m2 : t B), (m1 >> m2) = (m1 >>= (fun _ => m2));
  monad_applicative_pure : forall A (x : A), pure x = @return_ t _ _ _ A x;
  monad_applicative_ap : forall A B (f : t (A -> B)) (x : t A), (f <*> x) = ap f x }.

(* Proves the laws for a type that is not recursive, by going through its constructors. *)
Ltac laws_by_cases t :=
  split; intros; repeat match goal with x : t _ |- _ => destruct x end; try reflexivity.

#[global] Instance instance_FunctorLaws_option : FunctorLaws option.
Proof. laws_by_cases option. Qed.

#[global] Instance instance_ApplicativeLaws_option : ApplicativeLaws option.
Proof. laws_by_cases option. Qed.

#[global] Instance instance_MonadLaws_option : MonadLaws option.
Proof. laws_by_cases option. Qed.

Lemma list_ap {a b} (fs : list (a -> b)) xs : (fs <*> xs) = flat_map (fun f => map f xs) fs.
Proof. apply flat_map_cong. intros f. apply flat_map_cons_f. Qed.

Lemma list_bind {a b} (xs : list a) (k : a -> list b) : (xs >>= k) = flat_map k xs.
Proof. apply flat_map_cong. intros x. apply flat_map_cons_id. Qed.

#[global] Instance instance_FunctorLaws_list : FunctorLaws list.
Proof. split; intros; [apply map_id | apply map_map]. Qed.

#[global] Instance instance_ApplicativeLaws_list : ApplicativeLaws list.
Proof.
  assert (pure_ap : forall a b (f : a -> b) xs, (pure f <*> xs) = map f xs).
  { intros. rewrite list_ap. apply app_nil_r. }
  split; intros; rewrite ?pure_ap; try reflexivity.
  - apply map_id.
  - rewrite !list_ap, flat_map_map, flat_map_flat_map. apply flat_map_cong. intros g.
    rewrite flat_map_map, <- (flat_map_cons_f g), flat_map_flat_map. apply flat_map_cong. intros f.
    now rewrite flat_map_cons_f, map_map.
  - rewrite list_ap. symmetry. exact (flat_map_map (fun g => map g y) f x).
Qed.

#[global] Instance instance_MonadLaws_list : MonadLaws list.
Proof.
  split; intros; unfold ap; rewrite ?list_bind; try reflexivity.
  - apply app_nil_r.
  - apply flat_map_cons_id.
  - rewrite flat_map_flat_map. apply flat_map_cong. intros x. apply list_bind.
  - apply flat_map_cong. intros _. apply flat_map_cons_id.
Qed.
