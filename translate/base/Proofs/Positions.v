(* Lists by position, with Z for positions as in Haskell: take, drop, !? and the functions of HsToCoq.Positions.
   The lemmas of the libraries whose types are lists rest on these. *)

Local Set Warnings "-masking-absolute-name".
(* Coq 8.16 has only the old names of the lemmas on length. *)
Local Set Warnings "-deprecated-syntactic-definition".

From Coq Require Import ZArith Lia ZifyBool Bool List.
Require GHC.Base GHC.List Proofs.Masking.
Require Import HsToCoq.Positions.
Import ListNotations.

Local Open Scope Z_scope.
Local Notation take := GHC.List.take.
Local Notation drop := GHC.List.drop.
Local Notation "xs !? i" := (GHC.List.op_znz3fU__ xs i) (at level 20).

(* Splits on each test of numbers, and settles the cases that arithmetic can. *)
Ltac by_positions :=
  repeat match goal with
         | |- context [Z.eqb ?x ?y] => destruct (Z.eqb_spec x y)
         | |- context [Z.ltb ?x ?y] => destruct (Z.ltb_spec x y)
         | |- context [Z.leb ?x ?y] => destruct (Z.leb_spec x y)
         end;
  cbn [andb]; try reflexivity; try lia; try solve [repeat (f_equal; try lia)].

Lemma length_Zlength {a} (xs : list a) : GHC.List.length xs = Zlength xs.
Proof.
  unfold GHC.List.length, Zlength. change (GHC.Num.fromInteger 0) with 0. generalize 0.
  induction xs as [| x xs IH]; intros n; [reflexivity | apply IH].
Qed.

Lemma Zlength_nonneg {a} (xs : list a) : 0 <= Zlength xs.
Proof. rewrite Zlength_correct. lia. Qed.

Lemma Zlength_app {a} (xs ys : list a) : Zlength (xs ++ ys) = Zlength xs + Zlength ys.
Proof. rewrite !Zlength_correct, app_length. lia. Qed.

Lemma Zlength_map {a b} (f : a -> b) xs : Zlength (map f xs) = Zlength xs.
Proof. now rewrite !Zlength_correct, map_length. Qed.

Lemma Zlength_rev {a} (xs : list a) : Zlength (rev xs) = Zlength xs.
Proof. now rewrite !Zlength_correct, rev_length. Qed.

(** * take and drop *)

Lemma take_cons {a} n (x : a) xs : take n (x :: xs) = if n <=? 0 then [] else x :: take (n - 1) xs.
Proof. reflexivity. Qed.

Lemma drop_cons {a} n (x : a) xs : drop n (x :: xs) = if n <=? 0 then x :: xs else drop (n - 1) xs.
Proof. reflexivity. Qed.

Lemma take_firstn {a} n (xs : list a) : take n xs = firstn (Z.to_nat n) xs.
Proof.
  revert n. induction xs as [| x xs IH]; intros n.
  - rewrite firstn_nil. now destruct n.
  - rewrite take_cons, IH. destruct (Z.leb_spec n 0).
    + now replace (Z.to_nat n) with O by lia.
    + now replace (Z.to_nat n) with (S (Z.to_nat (n - 1))) by lia.
Qed.

Lemma drop_skipn {a} n (xs : list a) : drop n xs = skipn (Z.to_nat n) xs.
Proof.
  revert n. induction xs as [| x xs IH]; intros n.
  - rewrite skipn_nil. now destruct n.
  - rewrite drop_cons, IH. destruct (Z.leb_spec n 0).
    + now replace (Z.to_nat n) with O by lia.
    + now replace (Z.to_nat n) with (S (Z.to_nat (n - 1))) by lia.
Qed.

Lemma take_app_drop {a} n (xs : list a) : take n xs ++ drop n xs = xs.
Proof. rewrite take_firstn, drop_skipn. apply firstn_skipn. Qed.

Lemma Zlength_take {a} n (xs : list a) : Zlength (take n xs) = Z.min (Z.max 0 n) (Zlength xs).
Proof. rewrite take_firstn, !Zlength_correct, firstn_length. lia. Qed.

Lemma Zlength_drop {a} n (xs : list a) : Zlength (drop n xs) = Z.max 0 (Zlength xs - Z.max 0 n).
Proof. rewrite drop_skipn, !Zlength_correct, skipn_length. lia. Qed.

(** * The element at a position *)

Lemma at_nth_error {a} (xs : list a) i : xs !? i = if i <? 0 then None else nth_error xs (Z.to_nat i).
Proof.
  change (xs !? i) with (if i <? 0 then None else hd_error (drop i xs)).
  rewrite drop_skipn. destruct (i <? 0); [reflexivity |]. generalize (Z.to_nat i).
  induction xs as [| x xs IH]; intros [| n]; try reflexivity. apply IH.
Qed.

Lemma at_nil {a} i : @nil a !? i = None.
Proof. rewrite at_nth_error. now destruct (i <? 0), (Z.to_nat i). Qed.

Lemma at_cons {a} (x : a) xs i : (x :: xs) !? i = if i =? 0 then Some x else xs !? (i - 1).
Proof.
  rewrite !at_nth_error. destruct (Z.eqb_spec i 0) as [-> |]; [reflexivity |].
  destruct (Z.ltb_spec i 0), (Z.ltb_spec (i - 1) 0); try reflexivity; try lia.
  now replace (Z.to_nat i) with (S (Z.to_nat (i - 1))) by lia.
Qed.

Lemma at_None {a} (xs : list a) i : xs !? i = None <-> i < 0 \/ Zlength xs <= i.
Proof.
  rewrite at_nth_error, Zlength_correct. destruct (Z.ltb_spec i 0); [intuition | rewrite nth_error_None; lia].
Qed.

Lemma at_outside {a} (xs : list a) i : i < 0 \/ Zlength xs <= i -> xs !? i = None.
Proof. apply at_None. Qed.

Lemma at_inside {a} (xs : list a) i : 0 <= i < Zlength xs -> exists x, xs !? i = Some x.
Proof. destruct (xs !? i) eqn:found; [eauto | apply at_None in found; lia]. Qed.

Lemma at_index {a} `{HsToCoq.Err.Default a} (xs : list a) i x : xs !? i = Some x -> GHC.List.op_znzn__ xs i = x.
Proof.
  unfold GHC.List.op_znz3fU__, GHC.List.op_znzn__.
  destruct (GHC.Base.op_zl__ i _); [easy |]. destruct (drop i xs); congruence.
Qed.

Lemma at_ext {a} (xs ys : list a) : (forall i, 0 <= i -> xs !? i = ys !? i) -> xs = ys.
Proof.
  revert ys. induction xs as [| x xs IH]; intros [| y ys] same; try easy; try discriminate (same 0 (Z.le_refl 0)).
  f_equal; [now injection (same 0 (Z.le_refl 0)) |].
  apply IH. intros i inside. generalize (same (i + 1)). rewrite !at_cons, Z.add_simpl_r.
  destruct (Z.eqb_spec (i + 1) 0); [lia |]. intros step. apply step. lia.
Qed.

Lemma at_app {a} (xs ys : list a) i : (xs ++ ys) !? i = if i <? Zlength xs then xs !? i else ys !? (i - Zlength xs).
Proof.
  revert i. induction xs as [| x xs IH]; intros i; cbn [app].
  - rewrite at_nil, Zlength_nil. by_positions. apply at_outside. lia.
  - rewrite !at_cons, IH, Zlength_cons. pose proof (Zlength_nonneg xs). by_positions.
Qed.

Lemma at_snoc {a} (xs : list a) x i : (xs ++ [x]) !? i = if i =? Zlength xs then Some x else xs !? i.
Proof. rewrite at_app, at_cons, at_nil. by_positions. symmetry. apply at_outside. lia. Qed.

Lemma at_map {a b} (f : a -> b) xs i : map f xs !? i = option_map f (xs !? i).
Proof. rewrite !at_nth_error. destruct (i <? 0); [reflexivity | apply nth_error_map]. Qed.

Lemma at_rev {a} (xs : list a) i : rev xs !? i = xs !? (Zlength xs - 1 - i).
Proof.
  induction xs as [| x xs IH]; cbn [rev]; [now rewrite !at_nil |].
  rewrite at_snoc, at_cons, IH, Zlength_rev, Zlength_cons. by_positions.
Qed.

Lemma at_take {a} n (xs : list a) i : take n xs !? i = if i <? n then xs !? i else None.
Proof.
  revert n i. induction xs as [| x xs IH]; intros n i.
  - rewrite take_firstn, firstn_nil, at_nil. by_positions.
  - rewrite take_cons. destruct (Z.leb_spec n 0); rewrite ?at_nil, !at_cons, ?IH; by_positions.
    symmetry. apply at_outside. lia.
Qed.

Lemma at_drop {a} n (xs : list a) i : 0 <= n -> 0 <= i -> drop n xs !? i = xs !? (n + i).
Proof.
  revert n. induction xs as [| x xs IH]; intros n counted inside.
  - now rewrite drop_skipn, skipn_nil, !at_nil.
  - rewrite drop_cons. destruct (Z.leb_spec n 0); [f_equal; lia |]. rewrite IH, at_cons by lia. by_positions.
Qed.

(** * zipWith *)

Lemma zipWith_cons {a b c} (f : a -> b -> c) x xs y ys :
  GHC.List.zipWith f (x :: xs) (y :: ys) = f x y :: GHC.List.zipWith f xs ys.
Proof. reflexivity. Qed.

Lemma Zlength_zipWith {a b c} (f : a -> b -> c) xs ys :
  Zlength (GHC.List.zipWith f xs ys) = Z.min (Zlength xs) (Zlength ys).
Proof.
  rewrite !Zlength_correct, <- Nat2Z.inj_min. f_equal.
  revert ys. induction xs as [| x xs IH]; intros [| y ys]; try reflexivity. exact (f_equal S (IH ys)).
Qed.

Lemma at_zipWith {a b c} (f : a -> b -> c) xs ys i :
  GHC.List.zipWith f xs ys !? i = match xs !? i, ys !? i with Some x, Some y => Some (f x y) | _, _ => None end.
Proof.
  revert ys i. induction xs as [| x xs IH]; intros [| y ys] i; rewrite ?at_nil; try apply at_nil.
  - destruct ((x :: xs) !? i); apply at_nil.
  - rewrite zipWith_cons, !at_cons, IH. by_positions.
Qed.

(** * replicate, mapFrom and generate *)

Lemma replicate_repeat {a} n (x : a) : GHC.List.replicate n x = repeat x (Z.to_nat n).
Proof.
  unfold GHC.List.replicate, GHC.Base.applyTimes.
  induction (Z.to_nat n) as [| m IH]; [reflexivity | exact (f_equal (cons x) IH)].
Qed.

Lemma Zlength_replicate {a} n (x : a) : Zlength (GHC.List.replicate n x) = Z.max 0 n.
Proof. rewrite replicate_repeat, Zlength_correct, repeat_length. lia. Qed.

Lemma at_replicate {a} n (x : a) i : GHC.List.replicate n x !? i = if (0 <=? i) && (i <? n) then Some x else None.
Proof.
  by_positions; try (apply at_outside; rewrite Zlength_replicate; lia).
  rewrite replicate_repeat, at_nth_error, nth_error_repeat by lia. by_positions.
Qed.

Lemma mapFrom_cons {a b} (f : Z -> a -> b) n x xs : mapFrom f n (x :: xs) = f n x :: mapFrom f (n + 1) xs.
Proof. reflexivity. Qed.

Lemma Zlength_mapFrom {a b} (f : Z -> a -> b) n xs : Zlength (mapFrom f n xs) = Zlength xs.
Proof. revert n. induction xs as [| x xs IH]; intros n; [reflexivity | now rewrite mapFrom_cons, !Zlength_cons, IH]. Qed.

Lemma at_mapFrom {a b} (f : Z -> a -> b) n xs i : mapFrom f n xs !? i = option_map (f (n + i)) (xs !? i).
Proof.
  revert n i. induction xs as [| x xs IH]; intros n i.
  - rewrite at_nil. apply at_nil.
  - rewrite mapFrom_cons, !at_cons, IH. destruct (Z.eqb_spec i 0); cbn [option_map]; by_positions.
Qed.

Lemma Zlength_generate {a} n (f : Z -> a) : Zlength (generate n f) = Z.max 0 n.
Proof. unfold generate. rewrite Zlength_mapFrom. apply Zlength_replicate. Qed.

Lemma at_generate {a} n (f : Z -> a) i : generate n f !? i = if (0 <=? i) && (i <? n) then Some (f i) else None.
Proof. unfold generate. rewrite at_mapFrom, at_replicate. by_positions. Qed.

(** * adjust *)

Lemma adjust_cons {a} (f : a -> a) i x xs :
  adjust f i (x :: xs) = if i =? 0 then f x :: xs else x :: adjust f (i - 1) xs.
Proof. reflexivity. Qed.

Lemma Zlength_adjust {a} (f : a -> a) i xs : Zlength (adjust f i xs) = Zlength xs.
Proof.
  revert i. induction xs as [| x xs IH]; intros i; [reflexivity |].
  rewrite adjust_cons. destruct (i =? 0); now rewrite !Zlength_cons, ?IH.
Qed.

Lemma at_adjust {a} (f : a -> a) i xs j : adjust f i xs !? j = if j =? i then option_map f (xs !? j) else xs !? j.
Proof.
  revert i j. induction xs as [| x xs IH]; intros i j.
  - change (adjust f i []) with (@nil a). rewrite at_nil. by_positions.
  - rewrite adjust_cons. destruct (Z.eqb_spec i 0); rewrite !at_cons, ?IH; by_positions.
Qed.

(** * chunks *)

Lemma chunks_unfold {a} size step (xs : list a) :
  0 < step -> xs <> [] -> chunks size step xs = take size xs :: chunks size step (drop step xs).
Proof.
  intros positive filled. unfold chunks. set (go := fix go (rounds ys : list a) : list (list a) := _). cbv zeta.
  assert (shorter : forall (y : a) ys, (length (drop step (y :: ys)) <= length ys)%nat).
  { intros. rewrite drop_skipn, skipn_length. cbn [length]. lia. }
  assert (enough : forall r s ys, (length ys <= length r)%nat -> (length ys <= length s)%nat -> go r ys = go s ys).
  { induction r as [| ? r IH]; intros [| ? s] [| y ys]; cbn [length]; intros; try reflexivity; try lia.
    apply (f_equal (cons _)), IH; specialize (shorter y ys); lia. }
  destruct xs as [| x xs]; [easy |]. apply (f_equal (cons _)), enough; auto.
Qed.

(* Induction that takes so many elements off a list at a time. *)
Lemma drop_ind {a} step (P : list a -> Prop) :
  0 < step -> P [] -> (forall xs, xs <> [] -> P (drop step xs) -> P xs) -> forall xs, P xs.
Proof.
  intros positive base next. apply (well_founded_ind (well_founded_ltof _ (@length a))).
  intros [| x xs] IH; [assumption |]. apply next, IH; [easy |].
  unfold ltof. rewrite drop_skipn, skipn_length. cbn [length]. lia.
Qed.

Lemma concat_chunks {a} size (xs : list a) : 0 < size -> concat (chunks size size xs) = xs.
Proof.
  intros positive. revert xs. apply (drop_ind size); [assumption | reflexivity | intros xs filled IH].
  rewrite chunks_unfold by assumption. cbn [concat]. rewrite IH. apply take_app_drop.
Qed.

Lemma Zlength_in_chunks {a} size (xs : list a) :
  0 < size -> Forall (fun piece => 0 < Zlength piece <= size) (chunks size size xs).
Proof.
  intros positive. revert xs. apply (drop_ind size); [assumption | constructor | intros xs filled IH].
  rewrite chunks_unfold by assumption. constructor; [| assumption].
  rewrite Zlength_take, Zlength_correct. destruct xs; [easy | cbn [length]; lia].
Qed.
