(* Each operation keeps the invariant and changes the counts as it should, for any
   element type with a lawful order. *)

From Coq Require Import Lia.
Local Set Warnings "-masking-absolute-name". (* Proofs.GHC.Base ends in GHC.Base. *)
Require Import Prelude Proofs.GHC.Base Multiset.

Section Multisets.
  Context {a : Type} `{OrdLaws a}.
  Implicit Types (x y : a) (m : Multiset a).

  Definition below x m : Prop :=
    match m with Empty => True | Entry y _ _ => compare x y = Lt end.

  Fixpoint valid m : Prop :=
    match m with
    | Empty => True
    | Entry x n rest => (0 < n)%Z /\ below x rest /\ valid rest
    end.

  (* Splits on each comparison that the goal branches on, and drops the impossible cases. *)
  Ltac cases :=
    repeat (cbn in *;
            match goal with
            | |- context [match compare ?x ?y with _ => _ end] => destruct (compare x y) eqn:?
            | |- context [if ?x == ?y then _ else _] => destruct (x == y) eqn:?
            | |- context [if Z.ltb ?n ?k then _ else _] => destruct (Z.ltb_spec n k)
            end; try solve_order).

  Lemma count_below x y m : below y m -> (x <= y) = true -> count x m = 0%Z.
  Proof. destruct m; intros; now cases. Qed.

  Lemma add_below x y n m : compare y x = Lt -> below y m -> below y (add x n m).
  Proof. destruct m; intros; now cases. Qed.

  Lemma remove_below x y m : valid m -> below y m -> below y (remove x m).
  Proof.
    destruct m as [| z n rest]; [easy |]. intros (_ & ascending & _) ?.
    cases; try assumption. destruct rest; cbn in *; [exact I | solve_order].
  Qed.

  Theorem add_valid x n m : (0 < n)%Z -> valid m -> valid (add x n m).
  Proof.
    intros positive. induction m as [| y k rest IH]; [easy |]. intros (? & ? & ?).
    cases; repeat split; auto; [lia | apply add_below; [solve_order | assumption]].
  Qed.

  Theorem remove_valid x m : valid m -> valid (remove x m).
  Proof.
    induction m as [| y k rest IH]; [easy |]. intros (? & ? & ?).
    cases; repeat split; auto using remove_below; lia.
  Qed.

  Theorem union_valid m m' : valid m -> valid m' -> valid (union m m').
  Proof. induction m; cbn; intuition auto using add_valid. Qed.

  Theorem fromList_valid (xs : list a) : valid (fromList xs).
  Proof. induction xs; [exact I | now apply add_valid]. Qed.

  Theorem count_add x y n m : count x (add y n m) = (count x m + if x == y then n else 0)%Z.
  Proof. induction m as [| z k rest IH]; cases; lia. Qed.

  Theorem count_remove x y m :
    valid m -> count x (remove y m) = if x == y then Z.max 0 (count x m - 1) else count x m.
  Proof.
    induction m as [| z k rest IH]; [now cases |]. intros (? & ascending & ?).
    cases; auto; try lia; rewrite (count_below x z rest ascending) by solve_order; lia.
  Qed.

  Theorem count_union x m m' : valid m -> count x (union m m') = (count x m + count x m')%Z.
  Proof.
    induction m as [| y k rest IH]; [reflexivity |]. intros (_ & ascending & ?).
    cbn [union]. rewrite count_add, IH by assumption.
    cases; try lia; rewrite (count_below x y rest ascending) by solve_order; lia.
  Qed.

  Theorem count_fromList x xs :
    count x (fromList xs) = Z.of_nat (length (filter (fun y => x == y) xs)).
  Proof.
    induction xs as [| y ys IH]; [reflexivity |].
    change (fromList (y :: ys)) with (add y 1%Z (fromList ys)).
    rewrite count_add, IH. cbn [filter]. destruct (x == y); cbn [length]; lia.
  Qed.
End Multisets.
