(* How running a StateT passes through mtl's methods. Where transformers has a function of the same name, so has its
   lemma. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import Prelude HsToCoq.Mtl.State.Lazy.
Require Export Proofs.Control.Monad.Trans.State.Lazy Proofs.Control.Monad.Classes.

Local Generalizable All Variables.

Section StateT.
  Context {m : Type -> Type} `{Monad m} {s a : Type} (now : s).
  Local Notation T := (StateT s m).
  Local Notation run action := (@runStateT s m _ action now).

  Lemma runStateT_get : run (get (m := T)) = return_ (now, now). Proof. reflexivity. Qed.
  Lemma runStateT_put (next : s) : run (put (m := T) next) = return_ (tt, next). Proof. reflexivity. Qed.
  Lemma runStateT_state (f : s -> a * s) : run (state (m := T) f) = return_ (f now). Proof. reflexivity. Qed.
  Lemma runStateT_modify (f : s -> s) : run (modify (m := T) f) = return_ (tt, f now). Proof. reflexivity. Qed.

  Context {r : Type} `{!MonadReader r m}.
  Lemma runStateT_ask : run (ask (m := T)) = (ask (m := m) >>= fun u => return_ (u, now)). Proof. reflexivity. Qed.
  Lemma runStateT_local (f : r -> r) (x : T a) : run (local f x) = local f (run x). Proof. reflexivity. Qed.

  Lemma runStateT_reader (f : r -> a) : run (reader (m := T) f) = (reader (m := m) f >>= fun u => return_ (u, now)).
  Proof. reflexivity. Qed.

  Context {w : Type} `{Monoid w, !MonadWriter w m}.
  Lemma runStateT_listen (x : T a) : run (listen x) = run (liftListen (listen (m := m)) x). Proof. reflexivity. Qed.

  Lemma runStateT_tell (out : w) : run (tell (m := T) out) = (tell (m := m) out >>= fun u => return_ (u, now)).
  Proof. reflexivity. Qed.

  Lemma runStateT_writer (result : a * w) :
    run (writer (m := T) result) = (writer (m := m) result >>= fun u => return_ (u, now)).
  Proof. reflexivity. Qed.

  Lemma runStateT_pass (x : T (a * (w -> w))%type) : run (pass x) = run (liftPass (pass (m := m)) x).
  Proof. reflexivity. Qed.

  Context {e : Type} `{!MonadError e m}.

  Lemma runStateT_throwError (error : e) :
    run (throwError (m := T) (a := a) error) = (throwError (m := m) (a := a) error >>= fun u => return_ (u, now)).
  Proof. reflexivity. Qed.

  Lemma runStateT_catchError (x : T a) (handler : e -> T a) :
    run (catchError x handler) = catchError (run x) (fun error => run (handler error)).
  Proof. reflexivity. Qed.
End StateT.

#[global] Hint Rewrite @runStateT_get @runStateT_put @runStateT_state @runStateT_modify @runStateT_ask
  @runStateT_reader @runStateT_local @runStateT_tell @runStateT_writer @runStateT_listen @runStateT_pass
  @runStateT_throwError @runStateT_catchError : monads.

Section State.
  Context {s a : Type} (now : s).
  Local Notation T := (State s).
  Local Notation run action := (@runState s _ action now).

  Lemma runState_get : run (get (m := T)) = (now, now). Proof. reflexivity. Qed.
  Lemma runState_put (next : s) : run (put (m := T) next) = (tt, next). Proof. reflexivity. Qed.
  Lemma runState_state (f : s -> a * s) : run (state (m := T) f) = f now. Proof. reflexivity. Qed.
  Lemma runState_modify (f : s -> s) : run (modify (m := T) f) = (tt, f now). Proof. reflexivity. Qed.

  Lemma runState_gets (f : s -> a) : run (gets (m := T) f) = (f now, now). Proof. reflexivity. Qed.
End State.

#[global] Hint Rewrite @runState_get @runState_put @runState_state @runState_modify @runState_gets : monads.
