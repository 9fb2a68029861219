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

Require Coq.Init.Datatypes.
Require Expression.
Require GHC.Num.
Require Machine.

(* Values *)

Fixpoint compile (arg_0__ : Expression.Expression) : list Machine.Instruction :=
  match arg_0__ with
  | Expression.Literal n => cons (Machine.Push n) nil
  | Expression.Var index => cons (Machine.Load index) nil
  | Expression.Binary operator first second =>
      Coq.Init.Datatypes.app (compile first)
      (Coq.Init.Datatypes.app (compile second) (cons (Machine.Apply operator) nil))
  | Expression.Bind definition body =>
      Coq.Init.Datatypes.app (compile definition)
        (cons Machine.Enter
           (Coq.Init.Datatypes.app (compile body) (cons Machine.Leave nil)))
  end.

#[global] Definition execute : Expression.Expression -> option GHC.Num.Integer :=
  fun expression =>
    match Machine.run (compile expression) (Machine.Mk_State nil nil) with
    | Some (Machine.Mk_State (cons value nil) _) => Some value
    | _ => None
    end.
