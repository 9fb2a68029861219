(* How running an IdentityT passes through mtl's methods. Where transformers has a function of the same name, so has
   its lemma. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import Prelude HsToCoq.Mtl.Identity.
Require Export Proofs.Control.Monad.Trans.Identity Proofs.Control.Monad.Classes.

Local Generalizable All Variables.

Section IdentityT.
  Context {m : Type -> Type} `{Monad m} {a : Type}.
  Local Notation T := (IdentityT m).
  Local Notation run action := (@runIdentityT m _ action).

  Context {s : Type} `{!MonadState s m}.
  Lemma runIdentityT_get : run (get (m := T)) = get (m := m). Proof. reflexivity. Qed.
  Lemma runIdentityT_put (next : s) : run (put (m := T) next) = put (m := m) next. Proof. reflexivity. Qed.
  Lemma runIdentityT_state (f : s -> a * s) : run (state (m := T) f) = state (m := m) f. Proof. reflexivity. Qed.

  Context {r : Type} `{!MonadReader r m}.
  Lemma runIdentityT_ask : run (ask (m := T)) = ask (m := m). Proof. reflexivity. Qed.
  Lemma runIdentityT_reader (f : r -> a) : run (reader (m := T) f) = reader (m := m) f. Proof. reflexivity. Qed.
  Lemma runIdentityT_local (f : r -> r) (x : T a) : run (local f x) = local f (run x). Proof. reflexivity. Qed.

  Context {w : Type} `{Monoid w, !MonadWriter w m}.
  Lemma runIdentityT_tell (out : w) : run (tell (m := T) out) = tell (m := m) out. Proof. reflexivity. Qed.
  Lemma runIdentityT_listen (x : T a) : run (listen x) = listen (run x). Proof. reflexivity. Qed.
  Lemma runIdentityT_pass (x : T (a * (w -> w))%type) : run (pass x) = pass (run x). Proof. reflexivity. Qed.

  Lemma runIdentityT_writer (result : a * w) : run (writer (m := T) result) = writer (m := m) result.
  Proof. reflexivity. Qed.

  Context {e : Type} `{!MonadError e m}.

  Lemma runIdentityT_throwError (error : e) :
    run (throwError (m := T) (a := a) error) = throwError (m := m) (a := a) error.
  Proof. reflexivity. Qed.

  Lemma runIdentityT_catchError (x : T a) (handler : e -> T a) :
    run (catchError x handler) = catchError (run x) (fun error => run (handler error)).
  Proof. reflexivity. Qed.
End IdentityT.

#[global] Hint Rewrite @runIdentityT_get @runIdentityT_put @runIdentityT_state @runIdentityT_ask @runIdentityT_reader
  @runIdentityT_local @runIdentityT_tell @runIdentityT_writer @runIdentityT_listen @runIdentityT_pass
  @runIdentityT_throwError @runIdentityT_catchError : monads.
