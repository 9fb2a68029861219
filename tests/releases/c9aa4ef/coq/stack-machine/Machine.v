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

Require Expression.
Require GHC.Base.
Require GHC.Num.
Require HsToCoq.Err.
Import GHC.Base.Notations.

(* Types *)

Inductive Instruction : Type :=
| Push : GHC.Num.Integer -> Instruction
| Load : GHC.Num.Int -> Instruction
| Apply : Expression.Operator -> Instruction
| Enter : Instruction
| Leave : Instruction.

Inductive State : Type :=
| Mk_State (operands : list GHC.Num.Integer) (locals : list GHC.Num.Integer) : State.

#[global] Instance Default__Instruction : HsToCoq.Err.Default Instruction :=
  HsToCoq.Err.Build_Default _ Enter.

#[global] Instance Default__State : HsToCoq.Err.Default State :=
  HsToCoq.Err.Build_Default _ (Mk_State HsToCoq.Err.default HsToCoq.Err.default).

#[global] Definition locals : State -> list GHC.Num.Integer :=
  fun '(Mk_State _ locals) => locals.

#[global] Definition operands : State -> list GHC.Num.Integer :=
  fun '(Mk_State operands _) => operands.

(* Values *)

#[global] Definition step : Instruction -> State -> option State :=
  fun arg_0__ arg_1__ =>
    match arg_0__, arg_1__ with
    | Push n, Mk_State stack variables => Some (Mk_State (cons n stack) variables)
    | Load index, Mk_State stack variables =>
        Expression.fetch index variables GHC.Base.>>= (fun value =>
        Some (Mk_State (cons value stack) variables))
    | Apply operator, Mk_State (cons b (cons a stack)) variables =>
        Expression.operate operator a b GHC.Base.>>= (fun value =>
        Some (Mk_State (cons value stack) variables))
    | Enter, Mk_State (cons value stack) variables =>
        Some (Mk_State stack (cons value variables))
    | Leave, Mk_State stack (cons _ variables) => Some (Mk_State stack variables)
    | _, _ => None
    end.

Fixpoint run (arg_0__ : list Instruction) (arg_1__ : State) : option State :=
  match arg_0__, arg_1__ with
  | nil, state => Some state
  | cons instruction rest, state => step instruction state GHC.Base.>>= run rest
  end.
