(* How running a ReaderT passes through mtl's methods. Where transformers has a function of the same name, so has its
   lemma. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import Prelude HsToCoq.Mtl.Reader.
Require Export Proofs.Control.Monad.Trans.Reader Proofs.Control.Monad.Classes.

Local Generalizable All Variables.

Section ReaderT.
  Context {m : Type -> Type} `{Monad m} {r a : Type} (env : r).
  Local Notation T := (ReaderT r m).
  Local Notation run action := (@runReaderT r m _ action env).

  Lemma runReaderT_ask : run (ask (m := T)) = return_ env. Proof. reflexivity. Qed.
  Lemma runReaderT_reader (f : r -> a) : run (reader (m := T) f) = return_ (f env). Proof. reflexivity. Qed.
  Lemma runReaderT_local (f : r -> r) (x : T a) : run (local f x) = runReaderT x (f env). Proof. reflexivity. Qed.

  Context {s : Type} `{!MonadState s m}.
  Lemma runReaderT_get : run (get (m := T)) = get (m := m). Proof. reflexivity. Qed.
  Lemma runReaderT_put (next : s) : run (put (m := T) next) = put (m := m) next. Proof. reflexivity. Qed.
  Lemma runReaderT_state (f : s -> a * s) : run (state (m := T) f) = state (m := m) f. Proof. reflexivity. Qed.

  Context {w : Type} `{Monoid w, !MonadWriter w m}.
  Lemma runReaderT_tell (out : w) : run (tell (m := T) out) = tell (m := m) out. Proof. reflexivity. Qed.
  Lemma runReaderT_listen (x : T a) : run (listen x) = listen (run x). Proof. reflexivity. Qed.
  Lemma runReaderT_pass (x : T (a * (w -> w))%type) : run (pass x) = pass (run x). Proof. reflexivity. Qed.

  Lemma runReaderT_writer (result : a * w) : run (writer (m := T) result) = writer (m := m) result.
  Proof. reflexivity. Qed.

  Context {e : Type} `{!MonadError e m}.

  Lemma runReaderT_throwError (error : e) :
    run (throwError (m := T) (a := a) error) = throwError (m := m) (a := a) error.
  Proof. reflexivity. Qed.

  Lemma runReaderT_catchError (x : T a) (handler : e -> T a) :
    run (catchError x handler) = catchError (run x) (fun error => run (handler error)).
  Proof. reflexivity. Qed.
End ReaderT.

#[global] Hint Rewrite @runReaderT_ask @runReaderT_reader @runReaderT_local @runReaderT_get @runReaderT_put
  @runReaderT_state @runReaderT_tell @runReaderT_writer @runReaderT_listen @runReaderT_pass @runReaderT_throwError
  @runReaderT_catchError : monads.

Section Reader.
  Context {r a : Type} (env : r).
  Local Notation T := (Reader r).
  Local Notation run action := (@runReader r _ action env).

  Lemma runReader_ask : run (ask (m := T)) = env. Proof. reflexivity. Qed.
  Lemma runReader_reader (f : r -> a) : run (reader (m := T) f) = f env. Proof. reflexivity. Qed.
  Lemma runReader_local (f : r -> r) (x : T a) : run (local f x) = runReader x (f env). Proof. reflexivity. Qed.

  Lemma runReader_asks (f : r -> a) : run (asks (m := T) f) = f env. Proof. reflexivity. Qed.
End Reader.

#[global] Hint Rewrite @runReader_ask @runReader_reader @runReader_local @runReader_asks : monads.
