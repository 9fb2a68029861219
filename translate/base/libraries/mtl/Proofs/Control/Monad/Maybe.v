(* How running a MaybeT passes through mtl's methods. Where transformers has a function of the same name, so has its
   lemma. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import Prelude HsToCoq.Mtl.Maybe.
Require Export Proofs.Control.Monad.Trans.Maybe Proofs.Control.Monad.Classes.

Local Generalizable All Variables.

Section MaybeT.
  Context {m : Type -> Type} `{Monad m} {a : Type}.
  Local Notation T := (MaybeT m).
  Local Notation run action := (@runMaybeT m _ action).

  Context {s : Type} `{!MonadState s m}.
  Lemma runMaybeT_get : run (get (m := T)) = (get (m := m) >>= fun u => return_ (Some u)). Proof. reflexivity. Qed.

  Lemma runMaybeT_put (next : s) : run (put (m := T) next) = (put (m := m) next >>= fun u => return_ (Some u)).
  Proof. reflexivity. Qed.

  Lemma runMaybeT_state (f : s -> a * s) : run (state (m := T) f) = (state (m := m) f >>= fun u => return_ (Some u)).
  Proof. reflexivity. Qed.

  Context {r : Type} `{!MonadReader r m}.
  Lemma runMaybeT_ask : run (ask (m := T)) = (ask (m := m) >>= fun u => return_ (Some u)). Proof. reflexivity. Qed.
  Lemma runMaybeT_local (f : r -> r) (x : T a) : run (local f x) = local f (run x). Proof. reflexivity. Qed.

  Lemma runMaybeT_reader (f : r -> a) : run (reader (m := T) f) = (reader (m := m) f >>= fun u => return_ (Some u)).
  Proof. reflexivity. Qed.

  Context {w : Type} `{Monoid w, !MonadWriter w m}.
  Lemma runMaybeT_listen (x : T a) : run (listen x) = run (liftListen (listen (m := m)) x). Proof. reflexivity. Qed.

  Lemma runMaybeT_tell (out : w) : run (tell (m := T) out) = (tell (m := m) out >>= fun u => return_ (Some u)).
  Proof. reflexivity. Qed.

  Lemma runMaybeT_writer (result : a * w) :
    run (writer (m := T) result) = (writer (m := m) result >>= fun u => return_ (Some u)).
  Proof. reflexivity. Qed.

  Lemma runMaybeT_pass (x : T (a * (w -> w))%type) : run (pass x) = run (liftPass (pass (m := m)) x).
  Proof. reflexivity. Qed.

  Context {e : Type} `{!MonadError e m}.

  Lemma runMaybeT_throwError (error : e) :
    run (throwError (m := T) (a := a) error) = (throwError (m := m) (a := a) error >>= fun u => return_ (Some u)).
  Proof. reflexivity. Qed.

  Lemma runMaybeT_catchError (x : T a) (handler : e -> T a) :
    run (catchError x handler) = catchError (run x) (fun error => run (handler error)).
  Proof. reflexivity. Qed.
End MaybeT.

#[global] Hint Rewrite @runMaybeT_get @runMaybeT_put @runMaybeT_state @runMaybeT_ask @runMaybeT_reader
  @runMaybeT_local @runMaybeT_tell @runMaybeT_writer @runMaybeT_listen @runMaybeT_pass @runMaybeT_throwError
  @runMaybeT_catchError : monads.
