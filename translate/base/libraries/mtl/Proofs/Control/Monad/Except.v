(* How running an ExceptT passes through mtl's methods. Where transformers has a function of the same name, so has its
   lemma. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import Prelude HsToCoq.Mtl.Except.
Require Export Proofs.Control.Monad.Trans.Except Proofs.Control.Monad.Classes.

Local Generalizable All Variables.

Section ExceptT.
  Context {m : Type -> Type} `{Monad m} {e a : Type}.
  Local Notation T := (ExceptT e m).
  Local Notation run action := (@runExceptT e m _ action).

  Lemma runExceptT_throwError (error : e) : run (throwError (m := T) (a := a) error) = return_ (Left error).
  Proof. reflexivity. Qed.

  Lemma runExceptT_catchError (x : T a) (handler : e -> T a) : run (catchError x handler) = run (catchE x handler).
  Proof. reflexivity. Qed.

  Context {s : Type} `{!MonadState s m}.
  Lemma runExceptT_get : run (get (m := T)) = (get (m := m) >>= fun u => return_ (Right u)). Proof. reflexivity. Qed.

  Lemma runExceptT_put (next : s) : run (put (m := T) next) = (put (m := m) next >>= fun u => return_ (Right u)).
  Proof. reflexivity. Qed.

  Lemma runExceptT_state (f : s -> a * s) : run (state (m := T) f) = (state (m := m) f >>= fun u => return_ (Right u)).
  Proof. reflexivity. Qed.

  Context {r : Type} `{!MonadReader r m}.
  Lemma runExceptT_ask : run (ask (m := T)) = (ask (m := m) >>= fun u => return_ (Right u)). Proof. reflexivity. Qed.
  Lemma runExceptT_local (f : r -> r) (x : T a) : run (local f x) = local f (run x). Proof. reflexivity. Qed.

  Lemma runExceptT_reader (f : r -> a) : run (reader (m := T) f) = (reader (m := m) f >>= fun u => return_ (Right u)).
  Proof. reflexivity. Qed.

  Context {w : Type} `{Monoid w, !MonadWriter w m}.
  Lemma runExceptT_listen (x : T a) : run (listen x) = run (liftListen (listen (m := m)) x). Proof. reflexivity. Qed.

  Lemma runExceptT_tell (out : w) : run (tell (m := T) out) = (tell (m := m) out >>= fun u => return_ (Right u)).
  Proof. reflexivity. Qed.

  Lemma runExceptT_writer (result : a * w) :
    run (writer (m := T) result) = (writer (m := m) result >>= fun u => return_ (Right u)).
  Proof. reflexivity. Qed.

  Lemma runExceptT_pass (x : T (a * (w -> w))%type) : run (pass x) = run (liftPass (pass (m := m)) x).
  Proof. reflexivity. Qed.
End ExceptT.

#[global] Hint Rewrite @runExceptT_throwError @runExceptT_catchError @runExceptT_get @runExceptT_put @runExceptT_state
  @runExceptT_ask @runExceptT_reader @runExceptT_local @runExceptT_tell @runExceptT_writer @runExceptT_listen
  @runExceptT_pass : monads.

Section Except.
  Context {e a : Type}.
  Local Notation T := (Except e).
  Local Notation run action := (@runExcept e _ action).

  Lemma runExcept_throwError (error : e) : run (throwError (m := T) (a := a) error) = Left error.
  Proof. reflexivity. Qed.

  Lemma runExcept_catchError (x : T a) (handler : e -> T a) : run (catchError x handler) = run (catchE x handler).
  Proof. reflexivity. Qed.
End Except.

#[global] Hint Rewrite @runExcept_throwError @runExcept_catchError : monads.
