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

Require GHC.Base.
Require GHC.Enum.
Require GHC.Num.
Require GHC.Real.
Require HsToCoq.Err.
Import GHC.Base.Notations.
Import GHC.Num.Notations.

(* Types *)

Inductive Operator : Type :=
| Add : Operator
| Subtract : Operator
| Multiply : Operator
| Divide : Operator.

Inductive Expression : Type :=
| Literal : GHC.Num.Integer -> Expression
| Var : GHC.Num.Int -> Expression
| Binary : Operator -> Expression -> Expression -> Expression
| Bind : Expression -> Expression -> Expression.

#[global] Instance Default__Operator : HsToCoq.Err.Default Operator :=
  HsToCoq.Err.Build_Default _ Add.

#[global] Instance Default__Expression : HsToCoq.Err.Default Expression :=
  HsToCoq.Err.Build_Default _ (Literal HsToCoq.Err.default).

(* Values *)

#[global] Definition operate
    : Operator -> GHC.Num.Integer -> GHC.Num.Integer -> option GHC.Num.Integer :=
  fun arg_0__ arg_1__ arg_2__ =>
    match arg_0__, arg_1__, arg_2__ with
    | Add, a, b => Some (a GHC.Num.+ b)
    | Subtract, a, b => Some (a GHC.Num.- b)
    | Multiply, a, b => Some (a GHC.Num.* b)
    | Divide, a, b => if b GHC.Base.== #0 : bool then None else Some (GHC.Real.div a b)
    end.

Fixpoint fetch (arg_0__ : GHC.Num.Int) (arg_1__ : list GHC.Num.Integer)
    : option GHC.Num.Integer :=
  match arg_0__, arg_1__ with
  | _, nil => None
  | index, cons value outer =>
      if index GHC.Base.== #0 : bool then Some value else fetch (index GHC.Num.- #1) outer
  end.

Fixpoint evaluate (arg_0__ : list GHC.Num.Integer) (arg_1__ : Expression)
    : option GHC.Num.Integer :=
  match arg_0__, arg_1__ with
  | _, Literal n => Some n
  | variables, Var index => fetch index variables
  | variables, Binary operator first second =>
      evaluate variables first GHC.Base.>>= (fun a =>
      evaluate variables second GHC.Base.>>= (fun b =>
      operate operator a b))
  | variables, Bind definition body =>
      evaluate variables definition GHC.Base.>>= (fun value =>
      evaluate (cons value variables) body)
  end.
