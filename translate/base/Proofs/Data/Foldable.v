(* The Foldable functions, on lists, in terms of Coq's. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import GHC.Base Data.Foldable Proofs.GHC.Base Proofs.GHC.List.

Local Set Maximal Implicit Insertion.

Class FoldableLaws (t : Type -> Type) `{Foldable t} := {}.

Class FoldableFunctor (t : Type -> Type) `{Foldable t} `{Functor t} := {
  foldfmap : forall a m `{Monoid m} (f : a -> m), foldMap f = (fold ∘ fmap f : t a -> m) }.

#[global] Instance instance_FoldableLaws_list : FoldableLaws list := {}.
#[global] Instance instance_FoldableLaws_option : FoldableLaws option := {}.

Ltac unfold_Foldable_foldr :=
  unfold Foldable.foldr, Foldable__list, foldr__, Foldable.Foldable__list_foldr.
Ltac unfold_Foldable_foldl :=
  unfold Foldable.foldl, Foldable__list, foldl__, Foldable.Foldable__list_foldl.
Ltac unfold_Foldable_foldl' :=
  unfold Foldable.foldl', Foldable__list, foldl'__, Foldable.Foldable__list_foldl'.

Section Folds.
  Context {a b : Type}.
  Implicit Types (l xs ys : list a) (z : b).

  Lemma hs_coq_foldr_list' (f : a -> b -> b) z l : Foldable.Foldable__list_foldr f z l = fold_right f z l.
  Proof. reflexivity. Qed.

  Lemma hs_coq_foldr_list (f : a -> b -> b) z l : Foldable.foldr f z l = fold_right f z l.
  Proof. reflexivity. Qed.

  Lemma hs_coq_foldl_list' (f : b -> a -> b) z l : Foldable.Foldable__list_foldl f z l = fold_left f l z.
  Proof. apply hs_coq_foldl_base. Qed.

  Lemma hs_coq_foldl_list (f : b -> a -> b) z l : Foldable.foldl f z l = fold_left f l z.
  Proof. apply hs_coq_foldl_base. Qed.

  Lemma hs_coq_foldl'_list (f : b -> a -> b) z l : Foldable.foldl' f z l = fold_left f l z.
  Proof. apply hs_coq_foldl'_base. Qed.

  Lemma foldl'_is_foldl (f : b -> a -> b) z l : Foldable.foldl' f z l = Foldable.foldl f z l.
  Proof. reflexivity. Qed.

  Lemma Foldable_foldr_nil (f : a -> b -> b) z : Foldable.foldr f z nil = z.
  Proof. reflexivity. Qed.

  Lemma Foldable_foldr_cons (f : a -> b -> b) z x xs : Foldable.foldr f z (x :: xs) = f x (Foldable.foldr f z xs).
  Proof. reflexivity. Qed.

  Lemma Foldable_foldr_app (f : a -> b -> b) z xs ys :
    Foldable.foldr f z (xs ++ ys) = Foldable.foldr f (Foldable.foldr f z ys) xs.
  Proof. apply fold_right_app. Qed.

  Lemma Foldable_foldl_nil (f : b -> a -> b) z : Foldable.foldl f z nil = z.
  Proof. reflexivity. Qed.

  Lemma Foldable_foldl_cons (f : b -> a -> b) z x xs : Foldable.foldl f z (x :: xs) = Foldable.foldl f (f z x) xs.
  Proof. reflexivity. Qed.

  Lemma Foldable_foldl_app (f : b -> a -> b) z xs ys :
    Foldable.foldl f z (xs ++ ys) = Foldable.foldl f (Foldable.foldl f z xs) ys.
  Proof. rewrite !hs_coq_foldl_list. apply fold_left_app. Qed.

  Lemma Foldable_foldl'_nil (f : b -> a -> b) z : Foldable.foldl' f z nil = z.
  Proof. reflexivity. Qed.

  Lemma Foldable_foldl'_cons (f : b -> a -> b) z x xs : Foldable.foldl' f z (x :: xs) = Foldable.foldl' f (f z x) xs.
  Proof. reflexivity. Qed.

  Lemma Foldable_foldl'_app (f : b -> a -> b) z xs ys :
    Foldable.foldl' f z (xs ++ ys) = Foldable.foldl' f (Foldable.foldl' f z xs) ys.
  Proof. apply Foldable_foldl_app. Qed.
End Folds.

Lemma Foldable_foldr_map {a b c} (f : b -> c -> c) (g : a -> b) z (xs : list a) :
  Foldable.foldr f z (map g xs) = Foldable.foldr (f ∘ g) z xs.
Proof. induction xs as [| x xs IH]; [reflexivity | now apply (f_equal (f (g x)))]. Qed.

Section Queries.
  Context {a : Type}.
  Implicit Types (l xs ys : list a) (p : a -> bool).

  Lemma hs_coq_length_list' l : Foldable.Foldable__list_length l = Zlength l.
  Proof. apply hs_coq_list_length. Qed.

  Lemma hs_coq_length_list l : Foldable.length l = Zlength l.
  Proof. apply hs_coq_list_length. Qed.

  Lemma Foldable_length_nil : Foldable.length (@nil a) = 0%Z.
  Proof. reflexivity. Qed.

  Lemma Foldable_length_cons x xs : Foldable.length (x :: xs) = (1 + Foldable.length xs)%Z.
  Proof. apply length_cons. Qed.

  Lemma Foldable_any_nil p : any p nil = false.
  Proof. reflexivity. Qed.

  Lemma Foldable_any_cons p x xs : any p (x :: xs) = p x || any p xs.
  Proof. reflexivity. Qed.

  Lemma hs_coq_any_list p l : any p l = existsb p l.
  Proof. induction l as [| x l IH]; now rewrite ?Foldable_any_cons, ?IH. Qed.

  Lemma hs_coq_all_list p l : all p l = forallb p l.
  Proof. induction l as [| x l IH]; [reflexivity | now apply (f_equal (andb (p x)))]. Qed.

  Lemma Foldable_any_app p xs ys : any p (xs ++ ys) = any p xs || any p ys.
  Proof. rewrite !hs_coq_any_list. apply existsb_app. Qed.

  Lemma elem_nil `{Eq_ a} (x : a) : elem x nil = false.
  Proof. reflexivity. Qed.

  Lemma elem_cons `{Eq_ a} (x y : a) ys : elem x (y :: ys) = (x == y) || elem x ys.
  Proof. reflexivity. Qed.

  Lemma Foldable_elem_app `{Eq_ a} (x : a) xs ys : elem x (xs ++ ys) = elem x xs || elem x ys.
  Proof. apply Foldable_any_app. Qed.

  Lemma elem_eq `{EqLaws a} (x y : a) xs : (x == y) = true -> elem x xs = elem y xs.
  Proof.
    intros same. induction xs as [| z xs IH]; [reflexivity |].
    now rewrite !elem_cons, IH, (eq_replace_l x y z same).
  Qed.

  #[global] Instance Foldable_elem_proper `{EqLaws a} :
    Morphisms.Proper (Morphisms.respectful (fun x y : a => is_true (x == y)) (Morphisms.respectful (@eq (list a)) eq)) elem.
  Proof. intros x y same xs ? <-. now apply elem_eq. Qed.
End Queries.

#[global] Hint Rewrite @Foldable_foldr_nil @Foldable_foldr_cons @Foldable_foldr_app
  @Foldable_foldl_nil @Foldable_foldl_cons @Foldable_foldl_app
  @Foldable_foldl'_nil @Foldable_foldl'_cons @Foldable_foldl'_app
  @Foldable_length_nil @Foldable_length_cons @Foldable_any_nil @Foldable_any_cons @Foldable_any_app
  @elem_nil @elem_cons @Foldable_elem_app : hs_simpl.
