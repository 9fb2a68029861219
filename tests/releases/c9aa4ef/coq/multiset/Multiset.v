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

Require Data.Foldable.
Require GHC.Base.
Require GHC.Num.
Require HsToCoq.Err.
Import GHC.Base.Notations.
Import GHC.Num.Notations.

(* Types *)

Inductive Multiset (a : Type) : Type :=
| Empty : Multiset a
| Entry : a -> GHC.Num.Int -> Multiset a -> Multiset a.
Arguments Empty {_}.
Arguments Entry {_} _ _ _.

#[global] Instance Default__Multiset {a : Type} : HsToCoq.Err.Default (Multiset a) :=
  HsToCoq.Err.Build_Default _ Empty.

(* Values *)

#[global] Definition empty {a : Type} : Multiset a := Empty.

Fixpoint count {a : Type} `{GHC.Base.Ord a} (arg_0__ : a) (arg_1__ : Multiset a)
    : GHC.Num.Int :=
  match arg_0__, arg_1__ with
  | _, Empty => #0
  | x, Entry y n rest =>
      match GHC.Base.compare x y with
      | Lt => #0
      | Eq => n
      | Gt => count x rest
      end
  end.

Fixpoint add {a : Type} `{GHC.Base.Ord a} (arg_0__ : a) (arg_1__ : GHC.Num.Int)
    (arg_2__ : Multiset a) : Multiset a :=
  match arg_0__, arg_1__, arg_2__ with
  | x, copies, Empty => Entry x copies Empty
  | x, copies, Entry y n rest =>
      match GHC.Base.compare x y with
      | Lt => Entry x copies (Entry y n rest)
      | Eq => Entry y (n GHC.Num.+ copies) rest
      | Gt => Entry y n (add x copies rest)
      end
  end.

Fixpoint remove {a : Type} `{GHC.Base.Ord a} (arg_0__ : a) (arg_1__ : Multiset a)
    : Multiset a :=
  match arg_0__, arg_1__ with
  | _, Empty => Empty
  | x, Entry y n rest =>
      match GHC.Base.compare x y with
      | Lt => Entry y n rest
      | Eq => if n GHC.Base.> #1 : bool then Entry y (n GHC.Num.- #1) rest else rest
      | Gt => Entry y n (remove x rest)
      end
  end.

Fixpoint union {a : Type} `{GHC.Base.Ord a} (arg_0__ : Multiset a) (arg_1__ : Multiset a)
    : Multiset a :=
  match arg_0__, arg_1__ with
  | Empty, other => other
  | Entry x n rest, other => add x n (union rest other)
  end.

#[global] Definition fromList {a : Type} `{GHC.Base.Ord a} : list a -> Multiset a :=
  Data.Foldable.foldr (fun x => add x #1) empty.
