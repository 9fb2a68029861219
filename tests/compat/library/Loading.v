(* What Proofs.GHC.Base loads, and what Import gives. *)

Set Warnings "-masking-absolute-name".
Require Import Lia Proofs.GHC.Base.

Goal is_true false -> False. Proof. auto. Qed.
Goal True. pose ssrfun.injective. Fail pose injective. Abort.
Goal forall b, orb b (negb b) = true. Fail lia. Abort.

Module Ledger.
  Definition subtract := tt. Definition empty := tt. Definition many := tt. Definition some := tt.
  Definition until := tt. Definition mplus := tt. Definition mzero := tt. Definition sconcat := tt.
  Definition Natural := tt. Definition thenCompare := tt. Definition eqListBy := tt. Definition compareListBy := tt.
  Definition isWhiteSpace := tt. Definition applyTimes := tt. Definition unspecified := tt.
  Definition bindNonEmpty := tt. Definition negateWord := tt. Definition gcd := tt. Definition lcm := tt.
  Definition fraction := tt. Definition guard := tt. Definition OrdLaws := tt. Definition Ord_compare_Gt := tt.
  Ltac solve_order := exact I.
  Notation "x <|> y" := (x, y) (at level 50).
End Ledger.

Import Ledger.
Require Import GHC.Base Prelude Proofs.Prelude.

Definition all_ours : list unit :=
  subtract :: empty :: many :: some :: until :: mplus :: mzero :: sconcat :: Natural :: thenCompare :: eqListBy ::
  compareListBy :: isWhiteSpace :: applyTimes :: unspecified :: bindNonEmpty :: negateWord :: gcd :: lcm ::
  fraction :: guard :: OrdLaws :: Ord_compare_Gt :: fst (tt <|> tt) :: nil.
Goal True. solve_order. Qed.

(* They keep their qualified names. *)
Goal GHC.Num.subtract 1%Z 3%Z = 2%Z /\ GHC.Base.empty = @None unit. Proof. now split. Qed.
Goal OrderLaws.OrdLaws (list Int). Proof. exact _. Qed.
