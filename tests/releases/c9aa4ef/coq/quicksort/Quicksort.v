(* Translated from Haskell by hs2coq. Changes to this file will be lost. *)

Generalizable All Variables.
Unset Implicit Arguments.
Set Maximal Implicit Insertion.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Set Warnings "-notation-overridden,-unused-pattern-matching-variable".
Set Warnings "-unexpected-implicit-declaration,-masking-absolute-name".

Require Coq.Program.Tactics.
Require Coq.Program.Wf.

(* Preamble *)

Require Coq.Arith.Arith GHC.List.

Lemma filter_shorter {a} (keep : a -> bool) (xs : list a) :
  length (GHC.List.filter keep xs) < S (length xs).
Proof. induction xs as [| x xs IH]; simpl; [| destruct (keep x); simpl]; auto with arith. Qed.

Ltac filter_shortens := Coq.Program.Tactics.program_simpl; apply filter_shorter.

Require Coq.Init.Datatypes.
Require GHC.Base.
Require GHC.List.
Require GHC.Prim.
Import GHC.Base.Notations.

(* Values *)

Program Fixpoint quicksort {a : Type} `{GHC.Base.Ord a} (arg_0__ : list a)
    {measure (Coq.Init.Datatypes.length arg_0__)} : list a :=
  match arg_0__ with
  | nil => nil
  | cons pivot rest =>
      Coq.Init.Datatypes.app
        (quicksort (GHC.List.filter (GHC.Prim.rightSection _GHC.Base.<_ pivot) rest))
        (cons pivot
           (quicksort (GHC.List.filter (GHC.Prim.rightSection _GHC.Base.>=_ pivot) rest)))
  end.
Solve All Obligations with (filter_shortens).
