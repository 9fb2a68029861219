(* How running an RWST passes through mtl's methods. Where transformers has a function of the same name, so has its
   lemma. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import Prelude HsToCoq.Mtl.RWS.Lazy.
Require Export Proofs.Control.Monad.Trans.RWS.Lazy Proofs.Control.Monad.Classes.

Local Generalizable All Variables.

Section RWST.
  Context {m : Type -> Type} `{Monad m} {r w s a : Type} `{Monoid w} (env : r) (now : s).
  Local Notation T := (RWST r w s m).
  Local Notation run action := (@runRWST r w s m _ action env now).

  Lemma runRWST_ask : run (ask (m := T)) = return_ (env, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWST_reader (f : r -> a) : run (reader (m := T) f) = return_ (f env, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWST_local (f : r -> r) (x : T a) : run (local f x) = runRWST x (f env) now. Proof. reflexivity. Qed.

  Lemma runRWST_tell (out : w) : run (tell (m := T) out) = return_ (tt, now, out). Proof. reflexivity. Qed.

  Lemma runRWST_writer (result : a * w) : run (writer (m := T) result) = return_ (fst result, now, snd result).
  Proof. reflexivity. Qed.

  Lemma runRWST_listen (x : T a) : run (listen x) = run (Control.Monad.Trans.RWS.Lazy.listen x).
  Proof. reflexivity. Qed.

  Lemma runRWST_pass (x : T (a * (w -> w))%type) : run (pass x) = run (Control.Monad.Trans.RWS.Lazy.pass x).
  Proof. reflexivity. Qed.

  Lemma runRWST_get : run (get (m := T)) = return_ (now, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWST_put (next : s) : run (put (m := T) next) = return_ (tt, next, mempty). Proof. reflexivity. Qed.
  Lemma runRWST_modify (f : s -> s) : run (modify (m := T) f) = return_ (tt, f now, mempty). Proof. reflexivity. Qed.

  Lemma runRWST_state (f : s -> a * s) : run (state (m := T) f) = return_ (fst (f now), snd (f now), mempty).
  Proof. reflexivity. Qed.

  Context {e : Type} `{!MonadError e m}.

  Lemma runRWST_throwError (error : e) :
    run (throwError (m := T) (a := a) error) =
    (throwError (m := m) (a := a) error >>= fun u => return_ (u, now, mempty)).
  Proof. reflexivity. Qed.

  Lemma runRWST_catchError (x : T a) (handler : e -> T a) :
    run (catchError x handler) = catchError (run x) (fun error => run (handler error)).
  Proof. reflexivity. Qed.
End RWST.

#[global] Hint Rewrite @runRWST_ask @runRWST_reader @runRWST_local @runRWST_tell @runRWST_writer @runRWST_listen
  @runRWST_pass @runRWST_get @runRWST_put @runRWST_state @runRWST_modify @runRWST_throwError @runRWST_catchError
  : monads.

Section RWS.
  Context {r w s a : Type} `{Monoid w} (env : r) (now : s).
  Local Notation T := (RWS r w s).
  Local Notation run action := (@runRWS r w s _ action env now).

  Lemma runRWS_ask : run (ask (m := T)) = (env, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWS_reader (f : r -> a) : run (reader (m := T) f) = (f env, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWS_local (f : r -> r) (x : T a) : run (local f x) = runRWS x (f env) now. Proof. reflexivity. Qed.

  Lemma runRWS_tell (out : w) : run (tell (m := T) out) = (tt, now, out). Proof. reflexivity. Qed.
  Lemma runRWS_listen (x : T a) : run (listen x) = run (Control.Monad.Trans.RWS.Lazy.listen x). Proof. reflexivity. Qed.

  Lemma runRWS_writer (result : a * w) : run (writer (m := T) result) = (fst result, now, snd result).
  Proof. reflexivity. Qed.

  Lemma runRWS_pass (x : T (a * (w -> w))%type) : run (pass x) = run (Control.Monad.Trans.RWS.Lazy.pass x).
  Proof. reflexivity. Qed.

  Lemma runRWS_get : run (get (m := T)) = (now, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWS_put (next : s) : run (put (m := T) next) = (tt, next, mempty). Proof. reflexivity. Qed.
  Lemma runRWS_modify (f : s -> s) : run (modify (m := T) f) = (tt, f now, mempty). Proof. reflexivity. Qed.

  Lemma runRWS_state (f : s -> a * s) : run (state (m := T) f) = (fst (f now), snd (f now), mempty).
  Proof. reflexivity. Qed.
End RWS.

#[global] Hint Rewrite @runRWS_ask @runRWS_reader @runRWS_local @runRWS_tell @runRWS_writer @runRWS_listen
  @runRWS_pass @runRWS_get @runRWS_put @runRWS_state @runRWS_modify : monads.
