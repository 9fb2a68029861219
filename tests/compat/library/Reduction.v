(* How the definitions unfold. *)

Require Import GHC.Base.
Require Coq.Program.Wf GHC.List GHC.Enum Data.Bits Data.Maybe Data.OldList Data.Ord Data.Proxy HsToRocq.Wf.
Import Data.OldList.

Ltac same := match goal with |- ?x = ?y => constr_eq x y; reflexivity end.

Goal forall n (b : bool), GHC.List.drop n (b :: nil) = nil -> (0 < n)%Z.
  intros n b; simpl; destruct (n <=? 0)%Z eqn:E; [discriminate |].
Abort.

Goal forall n (b : bool) bs, GHC.List.take n (b :: bs) = if (n <=? 0)%Z then nil else b :: GHC.List.take (n - 1)%Z bs.
Proof. intros. cbn [GHC.List.take]. same. Qed.

Goal forall x : Int, Data.Bits.complement x = Z.lnot x.
Proof. intros. unfold Data.Bits.complement, Data.Bits.instance_Bits_Int. progress unfold Data.Bits.complement_Int. same. Qed.
Goal True. pose (Data.Bits.shiftL_Int, Data.Bits.shift_Int, Data.Bits.complementBit_Int, Data.Bits.popCount_Int). Abort.

Goal HsToRocq.Wf.wfFix1 lt N.to_nat Wf_nat.lt_wf (fun _ _ => 7%nat) 3%N = 7%nat.
Proof. Fail reflexivity. now rewrite HsToRocq.Wf.wfFix1_eq. Qed.

Section Lists.
  Variables (A : Type) (cmp : A -> A -> comparison) (eq : A -> A -> bool) (x y z : A) (xs ys : list A).
  Variables (prefix : list A -> list A) (runs : list (list A)).
  Local Notation later x y := (eq_comparison (cmp x y) Gt).

  Goal sortBy cmp xs = mergeAll cmp (sequences cmp xs). Proof. reflexivity. Qed.
  Goal sequences cmp (x :: nil) = (x :: nil) :: nil. Proof. reflexivity. Qed.
  Goal sequences cmp (x :: y :: xs) =
       if later x y then descending cmp y (x :: nil) xs else ascending cmp y (fun ys => x :: ys) xs.
  Proof. unfold sequences. same. Qed.
  Goal ascending cmp x prefix (y :: xs) =
       if later x y then prefix (x :: nil) :: sequences cmp (y :: xs) else ascending cmp y (fun ys => prefix (x :: ys)) xs.
  Proof. reflexivity. Qed.
  Goal descending cmp x ys (y :: xs) =
       if later x y then descending cmp y (x :: ys) xs else (x :: ys) :: sequences cmp (y :: xs).
  Proof. reflexivity. Qed.
  Goal merge cmp (x :: xs) (y :: ys) = if later x y then y :: merge cmp (x :: xs) ys else x :: merge cmp xs (y :: ys).
  Proof. reflexivity. Qed.
  Goal mergePairs cmp (xs :: ys :: runs) = merge cmp xs ys :: mergePairs cmp runs. Proof. cbn [mergePairs]. same. Qed.
  Goal mergeAll cmp (xs :: ys :: runs) = mergeAll cmp (mergePairs cmp (xs :: ys :: runs)).
  Proof. unfold mergeAll at 1, mergeAll_func. now rewrite Coq.Program.Wf.WfExtensionality.fix_sub_eq_ext. Qed.
  Goal forall n, (length runs <= n -> length (mergePairs cmp (xs :: ys :: runs)) < 2 + n)%nat.
  Proof. intros n. exact (mergePairs_length n A cmp runs xs ys). Qed.

  Goal intersectBy eq (x :: xs) nil = nil. Proof. reflexivity. Qed.
  Goal intersectBy eq (x :: xs) (y :: ys) =
       flat_map (fun z => if GHC.List.any (eq z) (y :: ys) then z :: nil else nil) (x :: xs).
  Proof. reflexivity. Qed.
  Goal mconcat runs = flat_map (fun run => flat_map (fun z => z :: nil) run) runs. Proof. reflexivity. Qed.
  Goal forall `{Eq_ A}, (Data.Ord.Mk_Down x /= Data.Ord.Mk_Down y) = (x /= y). Proof. reflexivity. Qed.
  Goal GHC.List.filter (eq x) xs = Coq.Lists.List.filter (eq x) xs. Proof. Fail reflexivity. Abort.
End Lists.

Goal forall s, words s = lines s.
  intros. unfold words, lines.
  do 2 rewrite Coq.Program.Wf.WfExtensionality.fix_sub_eq_ext.
Abort.

Goal forall from to, GHC.Enum.eftInt from to =
  match Z_gt_dec from to with left _ => nil | right within => GHC.Enum.eftInt_aux to from (Znot_gt_le _ _ within) end.
Proof. reflexivity. Qed.

(* The function is an argument of the fixpoint, and not bound outside it. *)
Ltac plain f := let body := eval unfold f in f in is_fix body.
Goal True.
  plain (@GHC.List.filter). plain (@GHC.List.takeWhile). plain (@GHC.List.dropWhile). plain (@GHC.List.span).
  plain (@GHC.List.break). plain (@GHC.List.any). plain (@GHC.List.all). plain (@GHC.List.scanr). plain (@Data.Maybe.mapMaybe).
  plain (@deleteBy). plain (@insertBy). plain (@elem_by). plain (@mapAccumL). plain (@mapAccumR).
Abort.

Definition any_kind := forall k (t : k), Data.Proxy.Proxy t.
Require Proxies.
Goal Proxies.result = (1%Z, 0%Z, true, true). Proof. reflexivity. Qed.
