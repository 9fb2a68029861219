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
Require GHC.Base.
Require HsToCoq.Err.
Import GHC.Base.Notations.

(* Types *)

Inductive Search (a : Type) : Type :=
| Dead : Search a
| Found : a -> Search a
| Choice : Search a -> Search a -> Search a.
Arguments Dead {_}.
Arguments Found {_} _.
Arguments Choice {_} _ _.

#[global] Instance Default__Search {a : Type} : HsToCoq.Err.Default (Search a) :=
  HsToCoq.Err.Build_Default _ Dead.

(* Values *)

#[local] Definition Functor__Search_fmap
    : forall {a : Type} {b : Type}, (a -> b) -> Search a -> Search b :=
  fun {a} {b} =>
    fun (arg_0__ : a -> b) =>
      fix Functor__Search_fmap (arg_1__ : Search a) : Search b :=
        match arg_0__, arg_1__ with
        | _, Dead => Dead
        | f, Found x => Found (f x)
        | f, Choice l r => Choice (Functor__Search_fmap l) (Functor__Search_fmap r)
        end.

#[local] Definition Functor__Search_op_zlzd__
    : forall {a : Type} {b : Type}, a -> Search b -> Search a :=
  fun {a} {b} => Functor__Search_fmap GHC.Base.∘ GHC.Base.const.

#[global] Instance Functor__Search : GHC.Base.Functor Search :=
  fun _ k__ =>
    k__ {| GHC.Base.fmap__ := fun a b => Functor__Search_fmap;
           GHC.Base.op_zlzd____ := fun a b => Functor__Search_op_zlzd__ |}.

#[local] Definition Monad__Search_op_zgzgze__
    : forall {a : Type} {b : Type}, Search a -> (a -> Search b) -> Search b :=
  fun {a} {b} =>
    fun (arg_0__ : Search a) (arg_1__ : a -> Search b) =>
      (fix Monad__Search_op_zgzgze__ (arg_0__ : Search a) : Search b :=
         match arg_0__, arg_1__ with
         | Dead, _ => Dead
         | Found x, k => k x
         | Choice l r, k =>
             Choice (Monad__Search_op_zgzgze__ l) (Monad__Search_op_zgzgze__ r)
         end)
        arg_0__.

#[local] Definition Applicative__Search_pure : forall {a : Type}, a -> Search a :=
  fun {a} => Found.

#[local] Definition Monad__Search_return_ : forall {a : Type}, a -> Search a :=
  fun {a} => Applicative__Search_pure.

#[local] Definition Applicative__Search_op_zlztzg__
    : forall {a : Type} {b : Type}, Search (a -> b) -> Search a -> Search b :=
  fun {a} {b} =>
    fun mf mx =>
      Monad__Search_op_zgzgze__ mf (fun f =>
          Monad__Search_op_zgzgze__ mx (fun x => Monad__Search_return_ (f x))).

#[local] Definition Applicative__Search_liftA2
    : forall {a : Type} {b : Type} {c : Type}, (a -> b -> c) -> Search a -> Search b ->
      Search c :=
  fun {a} {b} {c} => fun f x => Applicative__Search_op_zlztzg__ (GHC.Base.fmap f x).

#[local] Definition Applicative__Search_op_ztzg__
    : forall {a : Type} {b : Type}, Search a -> Search b -> Search b :=
  fun {a} {b} =>
    fun a1 a2 => Applicative__Search_op_zlztzg__ (GHC.Base.op_zlzd__ GHC.Base.id a1) a2.

#[global] Instance Applicative__Search : GHC.Base.Applicative Search :=
  fun _ k__ =>
    k__ {| GHC.Base.liftA2__ := fun a b c => Applicative__Search_liftA2;
           GHC.Base.op_zlztzg____ := fun a b => Applicative__Search_op_zlztzg__;
           GHC.Base.op_ztzg____ := fun a b => Applicative__Search_op_ztzg__;
           GHC.Base.pure__ := fun a => Applicative__Search_pure |}.

#[local] Definition Monad__Search_op_zgzg__
    : forall {a : Type} {b : Type}, Search a -> Search b -> Search b :=
  fun {a} {b} => fun m k => Monad__Search_op_zgzgze__ m (fun arg_0__ => k).

#[global] Instance Monad__Search : GHC.Base.Monad Search :=
  fun _ k__ =>
    k__ {| GHC.Base.op_zgzg____ := fun a b => Monad__Search_op_zgzg__;
           GHC.Base.op_zgzgze____ := fun a b => Monad__Search_op_zgzgze__;
           GHC.Base.return___ := fun a => Monad__Search_return_ |}.

Fixpoint depthFirst {a : Type} (arg_0__ : Search a) : list a :=
  match arg_0__ with
  | Dead => nil
  | Found x => cons x nil
  | Choice l r => Coq.Init.Datatypes.app (depthFirst l) (depthFirst r)
  end.
