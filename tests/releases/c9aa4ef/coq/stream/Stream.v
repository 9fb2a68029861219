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

Require Data.Tuple.
Require GHC.Num.
Import GHC.Num.Notations.

(* Types *)

CoInductive Stream (a : Type) : Type :=
| Next : a -> Stream a -> Stream a.
Arguments Next {_} _ _.

(* Values *)

#[global] Definition orbit {a : Type} : (a -> a) -> a -> Stream a :=
  cofix orbit (f : a -> a) (x : a) : Stream a := Next x (orbit f (f x)).

#[global] Definition mapStream {a : Type} {b : Type} : (a -> b) -> Stream a -> Stream b :=
  cofix mapStream (arg_0__ : a -> b) (arg_1__ : Stream a) : Stream b :=
    match arg_0__, arg_1__ with | f, Next x rest => Next (f x) (mapStream f rest) end.

Fixpoint label {a : Type} {b : Type} (arg_0__ : list a) (arg_1__ : Stream b)
    : list (a * b)%type :=
  match arg_0__, arg_1__ with
  | nil, _ => nil
  | cons x xs, Next y rest => cons (pair x y) (label xs rest)
  end.

#[global] Definition fibonacci : Stream GHC.Num.Integer :=
  mapStream Data.Tuple.fst
    (orbit (fun '(pair a b) => pair b (a GHC.Num.+ b)) (pair #0 #1)).
