(* How running a WriterT passes through mtl's methods. Where transformers has a function of the same name, so has its
   lemma. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import Prelude HsToCoq.Mtl.Writer.Lazy.
Require Export Proofs.Control.Monad.Trans.Writer.Lazy Proofs.Control.Monad.Classes.

Local Generalizable All Variables.

Section WriterT.
  Context {m : Type -> Type} `{Monad m} {w a : Type} `{Monoid w}.
  Local Notation T := (WriterT w m).
  Local Notation run action := (@runWriterT w m _ action).

  Lemma runWriterT_tell (out : w) : run (tell (m := T) out) = return_ (tt, out). Proof. reflexivity. Qed.
  Lemma runWriterT_writer (result : a * w) : run (writer (m := T) result) = return_ result. Proof. reflexivity. Qed.

  Lemma runWriterT_listen (x : T a) : run (listen x) = run (Control.Monad.Trans.Writer.Lazy.listen x).
  Proof. reflexivity. Qed.

  Lemma runWriterT_pass (x : T (a * (w -> w))%type) : run (pass x) = run (Control.Monad.Trans.Writer.Lazy.pass x).
  Proof. reflexivity. Qed.

  Context {s : Type} `{!MonadState s m}.
  Lemma runWriterT_get : run (get (m := T)) = (get (m := m) >>= fun u => return_ (u, mempty)). Proof. reflexivity. Qed.

  Lemma runWriterT_put (next : s) : run (put (m := T) next) = (put (m := m) next >>= fun u => return_ (u, mempty)).
  Proof. reflexivity. Qed.

  Lemma runWriterT_state (f : s -> a * s) :
    run (state (m := T) f) = (state (m := m) f >>= fun u => return_ (u, mempty)).
  Proof. reflexivity. Qed.

  Context {r : Type} `{!MonadReader r m}.
  Lemma runWriterT_ask : run (ask (m := T)) = (ask (m := m) >>= fun u => return_ (u, mempty)). Proof. reflexivity. Qed.
  Lemma runWriterT_local (f : r -> r) (x : T a) : run (local f x) = local f (run x). Proof. reflexivity. Qed.

  Lemma runWriterT_reader (f : r -> a) : run (reader (m := T) f) = (reader (m := m) f >>= fun u => return_ (u, mempty)).
  Proof. reflexivity. Qed.

  Context {e : Type} `{!MonadError e m}.

  Lemma runWriterT_throwError (error : e) :
    run (throwError (m := T) (a := a) error) = (throwError (m := m) (a := a) error >>= fun u => return_ (u, mempty)).
  Proof. reflexivity. Qed.

  Lemma runWriterT_catchError (x : T a) (handler : e -> T a) :
    run (catchError x handler) = catchError (run x) (fun error => run (handler error)).
  Proof. reflexivity. Qed.
End WriterT.

#[global] Hint Rewrite @runWriterT_tell @runWriterT_writer @runWriterT_listen @runWriterT_pass @runWriterT_get
  @runWriterT_put @runWriterT_state @runWriterT_ask @runWriterT_reader @runWriterT_local @runWriterT_throwError
  @runWriterT_catchError : monads.

Section Writer.
  Context {w a : Type} `{Monoid w}.
  Local Notation T := (Writer w).
  Local Notation run action := (@runWriter w _ action).

  Lemma runWriter_tell (out : w) : run (tell (m := T) out) = (tt, out). Proof. reflexivity. Qed.
  Lemma runWriter_writer (result : a * w) : run (writer (m := T) result) = result. Proof. reflexivity. Qed.

  Lemma runWriter_listen (x : T a) : run (listen x) = run (Control.Monad.Trans.Writer.Lazy.listen x).
  Proof. reflexivity. Qed.

  Lemma runWriter_pass (x : T (a * (w -> w))%type) : run (pass x) = run (Control.Monad.Trans.Writer.Lazy.pass x).
  Proof. reflexivity. Qed.
End Writer.

#[global] Hint Rewrite @runWriter_tell @runWriter_writer @runWriter_listen @runWriter_pass : monads.
