(* GHC.List in terms of Coq's lists. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".
(* Coq 8.16 has only the old names of the lemmas on length. *)
Local Set Warnings "-deprecated-syntactic-definition".

From Coq Require Import Lia.
Require Import GHC.Base GHC.List Proofs.GHC.Base.

Local Set Maximal Implicit Insertion.

(* Replaces a match on a pair by its projections. *)
Ltac expand_pairs :=
  match goal with
  | |- context [let (_, _) := ?pair in _] => rewrite (surjective_pairing pair)
  end.

Lemma hs_coq_filter {a} (p : a -> bool) l : GHC.List.filter p l = Coq.Lists.List.filter p l.
Proof. reflexivity. Qed.

(** * Length *)

Lemma hs_coq_lenAcc {a} (l : list a) n : lenAcc l n = Zlength_aux n _ l.
Proof. revert n. induction l as [| x l IH]; intros n; [reflexivity | apply IH]. Qed.

Lemma hs_coq_list_length {a} (l : list a) : GHC.List.length l = Zlength l.
Proof. apply hs_coq_lenAcc. Qed.

Lemma hs_coq_lenAcc_add {a} (l : list a) n m : lenAcc l (n + m)%Z = (n + lenAcc l m)%Z.
Proof.
  revert m. induction l as [| x l IH]; intros m; [reflexivity |].
  cbn. now rewrite <- IH, Z.add_assoc.
Qed.

Lemma length_nil {a} : GHC.List.length (@nil a) = 0%Z.
Proof. reflexivity. Qed.

Lemma length_cons {a} (x : a) xs : GHC.List.length (x :: xs) = (1 + GHC.List.length xs)%Z.
Proof. exact (hs_coq_lenAcc_add xs 1 0). Qed.

Lemma length_app {a} (xs ys : list a) :
  GHC.List.length (xs ++ ys) = (GHC.List.length xs + GHC.List.length ys)%Z.
Proof. now rewrite !hs_coq_list_length, !Zlength_correct, app_length, Nat2Z.inj_add. Qed.

(** * Reversal, parts and folds *)

Lemma hs_coq_reverse {a} (xs : list a) : reverse xs = rev xs.
Proof.
  rewrite rev_alt. unfold reverse. generalize (@nil a).
  induction xs as [| x xs IH]; intros done; [reflexivity | apply IH].
Qed.

Lemma reverse_nil {a} : reverse (@nil a) = nil.
Proof. reflexivity. Qed.

Lemma reverse_unit {a} (l : list a) x : reverse (l ++ x :: nil) = x :: reverse l.
Proof. rewrite !hs_coq_reverse. apply rev_unit. Qed.

Lemma reverse_involutive {a} (l : list a) : reverse (reverse l) = l.
Proof. rewrite !hs_coq_reverse. apply rev_involutive. Qed.

Lemma reverse_append {a} (xs ys : list a) : reverse xs ++ reverse ys = reverse (ys ++ xs).
Proof. now rewrite !hs_coq_reverse, rev_app_distr. Qed.

Lemma take_drop {a} (xs : list a) n : xs = take n xs ++ drop n xs.
Proof.
  revert n. induction xs as [| x xs IH]; intros n; cbn [take drop]; destruct (n <= _); try reflexivity.
  cbn [app]. now rewrite <- IH.
Qed.

Lemma List_foldl_foldr {a b} (f : b -> a -> b) z xs :
  fold_left f xs z = fold_right (fun x continue y => continue (f y x)) id xs z.
Proof. symmetry. apply hs_coq_foldl_base. Qed.

Lemma flat_map_unpack_cons_f {a b c} (f : a -> b -> c) xs :
  flat_map (fun '(x, y) => f x y :: nil) xs = map (fun '(x, y) => f x y) xs.
Proof. rewrite <- flat_map_cons_f. apply flat_map_cong. now intros []. Qed.

#[global] Hint Rewrite @length_nil @length_cons @length_app @reverse_nil @reverse_unit @reverse_involutive : hs_simpl.

(** * Zipping *)

Lemma hs_coq_zip {a b} (xs : list a) (ys : list b) : zip xs ys = combine xs ys.
Proof. revert ys. induction xs as [| x xs IH]; intros [| y ys]; cbn; now rewrite ?IH. Qed.

Lemma hs_coq_unzip {a b} (l : list (a * b)) : unzip l = (map fst l, map snd l).
Proof.
  induction l as [| [x y] l IH]; [reflexivity |].
  change (unzip ((x, y) :: l)) with (let '(xs, ys) := unzip l in (x :: xs, y :: ys)). now rewrite IH.
Qed.

Section Zipping.
  Context {a b : Type}.
  Implicit Types (xs : list a) (ys : list b) (l : list (a * b)).
  Local Notation length := Datatypes.length.

  Lemma length_zip xs ys : length xs = length ys -> length xs = length (zip xs ys).
  Proof. rewrite hs_coq_zip, combine_length. lia. Qed.

  Lemma map_fst_zip xs ys : length ys = length xs -> map fst (zip xs ys) = xs.
  Proof. revert ys. induction xs as [| x xs IH]; intros [| y ys] [=]; cbn; f_equal. now apply IH. Qed.

  Lemma map_snd_zip xs ys : length xs = length ys -> map snd (zip xs ys) = ys.
  Proof. revert ys. induction xs as [| x xs IH]; intros [| y ys] [=]; cbn; f_equal. now apply IH. Qed.

  Lemma unzip_zip l xs ys : unzip l = (xs, ys) -> zip xs ys = l.
  Proof.
    rewrite hs_coq_unzip. intros [= <- <-].
    induction l as [| [x y] l IH]; [reflexivity | now apply (f_equal (cons (x, y)))].
  Qed.

  Lemma unzip_equal_length l xs ys : unzip l = (xs, ys) -> length xs = length ys.
  Proof. rewrite hs_coq_unzip. intros [= <- <-]. now rewrite hs_coq_map, !map_length. Qed.

  Lemma snd_unzip l : snd (unzip l) = map snd l.
  Proof. now rewrite hs_coq_unzip. Qed.

  Lemma snd_unzip_map {c} (f : c -> a) (g : c -> b) (zs : list c) :
    snd (unzip (map (fun z => (f z, g z)) zs)) = map g zs.
  Proof. rewrite snd_unzip. apply map_map. Qed.

  Lemma zip_unzip_map {c} (f : b -> c) l :
    zip (fst (unzip l)) (map f (snd (unzip l))) = map (fun '(x, y) => (x, f y)) l.
  Proof.
    rewrite hs_coq_unzip. induction l as [| [x y] l IH]; [reflexivity | now apply (f_equal (cons (x, f y)))].
  Qed.

  Lemma In_zip x y xs ys : In (x, y) (zip xs ys) -> In x xs /\ In y ys.
  Proof. rewrite hs_coq_zip. eauto using in_combine_l, in_combine_r. Qed.

  Lemma In_zip_swap x y xs ys : In (x, y) (zip xs ys) -> In (y, x) (zip ys xs).
  Proof.
    revert ys. induction xs as [| x' xs IH]; intros [| y' ys]; cbn; try tauto.
    intros [[= -> ->] | later]; auto.
  Qed.

  Lemma In_zip_map (f : a -> b) x y xs : In (x, y) (zip xs (map f xs)) -> y = f x.
  Proof. induction xs as [| x' xs IH]; [easy |]. now intros [[= <- <-] | later%IH]. Qed.
End Zipping.

Lemma In_zip_fst {a b c} (x : a) (y : b) xs ys (zs : list c) :
  In (x, y) (zip xs ys) -> Datatypes.length ys = Datatypes.length zs -> exists z, In (x, z) (zip xs zs).
Proof.
  revert ys zs. induction xs as [| x' xs IH]; intros [| y' ys] [| z zs]; try easy.
  intros [[= -> _] | later] [= same]; [exists z; now left |].
  destruct (IH ys zs later same) as [z' found]. exists z'. now right.
Qed.

Lemma In_zip_snd {a b c} (x : a) (y : b) xs ys (zs : list c) :
  In (x, y) (zip xs ys) -> Datatypes.length xs = Datatypes.length zs -> exists z, In (z, y) (zip zs ys).
Proof.
  intros member%In_zip_swap same. destruct (In_zip_fst _ _ _ _ zs member same) as [z found].
  exists z. now apply In_zip_swap.
Qed.
