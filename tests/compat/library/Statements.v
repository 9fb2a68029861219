(* The lemmas, as proofs written for hs-to-coq state them. *)

Set Warnings "-masking-absolute-name".
From Coq Require Import Lia Morphisms.
From Coq Require ssrbool ssrfun.
Require Import GHC.Base GHC.List Data.Foldable Data.OldList GHC.Enum Data.Bits Proofs.Prelude.
Require Data.Traversable Data.Tuple GHC.Unicode.

Local Coercion is_true : bool >-> Sortclass.

(* The types are the same term, not merely convertible ones. What the lemma is applied to shows what is explicit. *)
Tactic Notation "says" constr(lemma) constr(statement) := let actual := type of lemma in constr_eq actual statement.

Section Statements.
  Variables (A B C : Type) (x y z : A) (u : B) (xs ys : list A) (us vs : list B) (l : list (A * B)) (m n : Z).
  Variables (f : A -> B) (g : B -> list C) (h : A -> C) (step : A -> B -> B) (pets : B -> A -> B) (p : A -> bool).
  Context `{EqLaws A}.

  Goal True.
    says (map_cong f f xs) (ssrfun.eqfun f f -> map f xs = map f xs).
    says (flat_map_cong g g us) (ssrfun.eqfun g g -> flat_map g us = flat_map g us).
    says (foldr_id u xs) (GHC.Base.foldr (fun _ : A => id) u xs = u).
    says (flat_map_map g f xs) (flat_map g (map f xs) = flat_map (g ∘ f) xs).
    says (eq_replace_r x y z) (y == z -> (x == y) = (x == z)).
    says (eq_replace_l x y z) (y == z -> (y == x) = (z == x)).
    says (@Eq_refl A _ _) (@ssrbool.reflexive A _==_).
    says (@Eq_sym A _ _) (@ssrbool.symmetric A _==_).
    says (@Eq_trans A _ _) (@ssrbool.transitive A _==_).
    says (@Neq_irrefl A _ _) (@ssrbool.irreflexive A _/=_).
    says (@Neq_sym A _ _) (@ssrbool.symmetric A _/=_).
    says (simpl_option_some_eq A x y) ((Some x == Some y) = (x == y)).
    says (simpl_list_cons_eq A x y xs ys) ((x :: xs == y :: ys) = (x == y) && (xs == ys)).
    pose (simpl_option_none_eq A). pose (simpl_list_nil_eq A).

    says (map_fst_zip A B xs us) (Datatypes.length xs = Datatypes.length us -> map fst (zip xs us) = xs).
    says (map_snd_zip A B xs us) (Datatypes.length xs = Datatypes.length us -> map snd (zip xs us) = us).
    says (unzip_zip A B l xs us) (unzip l = (xs, us) -> l = zip xs us).
    says (reverse_append A ys xs x) (reverse (x :: xs) ++ ys = reverse xs ++ x :: ys).
    says (length_cons x xs) (GHC.List.length (x :: xs) = (GHC.List.length xs + 1)%Z).
    says (hs_coq_lenAcc xs n) (lenAcc xs n = (Zlength xs + n)%Z).
    says (hs_coq_lenAcc_add xs n m) (lenAcc xs (n + m)%Z = (lenAcc xs n + m)%Z).
    pose (take_drop A xs n). pose (snd_unzip A B l). pose (snd_unzip_map A B C f h xs).
    pose (unzip_equal_length A B l xs us).
    pose (fun member : In (x, u) (zip xs us) => (In_zip_swap member, In_zip_fst (zs := vs) member, In_zip_snd (zs := vs) member)).
    pose (fun member : In (x, u) (zip xs (map f xs)) => In_zip_map member).

    says (Foldable_foldr_map (@cons B) f xs us) (foldr (cons ∘ f) us xs = foldr cons us (map f xs)).
    says (Foldable_length_cons x xs) (length (x :: xs) = Z.succ (length xs)).
    says (Foldable_any_app x xs ys)
      (Foldable.any (fun y => x == y) (xs ++ ys) = Foldable.any (fun y => x == y) xs || Foldable.any (fun y => x == y) ys).
    says (elem_eq xs x y) (x == y -> Foldable.elem x xs = Foldable.elem y xs).
    pose (Foldable_elem_proper : Proper ((fun x y : A => x == y) ==> (fun xs ys : list A => xs == ys) ==> eq) Foldable.elem).
    pose (Foldable_foldr_nil A B step u). pose (Foldable_foldr_cons A B step u x xs). pose (Foldable_foldr_app A B step u xs ys).
    pose (Foldable_foldl_nil A B pets u). pose (Foldable_foldl_cons A B pets u x xs). pose (Foldable_foldl_app A B pets u xs ys).
    pose (Foldable_foldl'_nil A B pets u). pose (Foldable_foldl'_cons A B pets u x xs).
    pose (Foldable_foldl'_app A B pets u xs ys). pose (Foldable_any_nil A p). pose (Foldable_any_cons A p x xs).
    pose (mapAccumL_nil B A A (fun s x => (s, x)) u). pose (mapAccumL_cons B A A (fun s x => (s, x)) u x xs).
    pose (fst_pair A B x u). pose (snd_pair A B x u).
  Abort.

  Goal forall (k : nat) (next : A -> A), True.
    intros.
    says (iterates_ext k next next x) (ssrfun.eqfun next next -> iterates k next x = iterates k next x).
    says (iterates'_ext k next next x) (ssrfun.eqfun next next -> iterates' k next x = iterates' k next x).
    says (iterates_map k next x) (iterates k next x = map (fun i => Nat.iter i next x) (List.seq 0 (S k))).
    says (iterates'_map k next x) (iterates' k next x = map (fun i => Nat.iter i next x) (List.seq 0 k)).
    says (iterates_In k next x y) (In y (iterates k next x) <-> ex2 (fun i => (i <= k)%nat) (fun i => y = Nat.iter i next x)).
    says (iterates'_In k next x y) (In y (iterates' k next x) <-> ex2 (fun i => (i < k)%nat) (fun i => y = Nat.iter i next x)).
    pose (@iter_plus_nat, @iter_plus_N, @iter_plus_Z, @fmfm).
    pose (eftInt_aux_rhs, eftInt_aux_unroll, eftInt_aux_iterates, eftInt_aux_In).
  Abort.

  (* These also unfold the function of GHC.Base. *)
  Goal foldl pets u xs = foldl' pets u xs.
    unfold_Foldable_foldl. unfold_Foldable_foldl'.
    match goal with |- fold_right _ _ _ _ = fold_right _ _ _ _ => idtac end.
  Abort.

  Goal forall b c, map id (map f (xs ++ nil ++ nil)) = us /\ negb (negb ((b && true) || false)) = (c || c) /\ b && c = true.
    intros. hs_simpl.
    match goal with |- map f xs = us /\ b = c /\ b = true /\ c = true => idtac end.
  Abort.
End Statements.

Goal forall m n : N, True.
  intros.
  says (N_popcount_diff m n)
    (N_popcount m + N_popcount n = N_popcount (N.ldiff m n) + N_popcount (N.ldiff n m) + N.double (N_popcount (N.land m n)))%N.
  says (N_popcount_1_pow2 n) (N_popcount n = 1 -> exists i, 2 ^ i = n)%N.
  says (N_popcount_double n) (N_popcount (N.double n) = N_popcount n).
  says (N_popcount_Ndouble n) (N_popcount (Pos.Ndouble n) = N_popcount n).
  says (N_popcount_Nsucc_double n) (N_popcount (Pos.Nsucc_double n) = N.succ (N_popcount n)).
  pose (Is_power_correct, Pos_popcount_pow2, Pos_popcount_1_Is_power, N_double_succ, Pop_popcount_diff).
Abort.

Goal forall c s, lines (c :: s) = nil /\ lines s = nil.
  intros. pose proof (lines_cons c s) as step. pose proof (lines_def s) as whole.
  match type of step with _ = match (let (_, _) := break _ _ in (_, _)) with (_, _) => _ :: _ end => idtac
                        | _ = (fun _ => _) (let (_, _) := break _ _ in (_, _)) => idtac end.
  match type of whole with context [let (_, _) := break _ _ in (_, _)] => idtac end.
Abort.

(* A bare intro takes the name x. *)
Goal forall (f g : nat -> nat) l, map f l = map g l.
  intros f g l. apply map_cong; intro. pose x.
Abort.

(* The law for /= is left to the caller, if it is not evident. *)
Goal forall (t : Type) (equality : Eq_ t), (forall x y : t, reflect (x = y) (x == y)) -> EqLaws t.
  intros t equality exact. EqLaws_from_reflect exact.
  match goal with |- forall x y, (x == y) = negb (x /= y) => idtac end.
Abort.
