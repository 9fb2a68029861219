(* How running an RWST passes through each operation, and its laws. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

From Coq Require Import FunctionalExtensionality.
Require Import Prelude Proofs.GHC.Base.
Require Export Proofs.Control.Monad.Trans.Triple.
Require Export Proofs.Control.Monad.Trans.Class Control.Monad.Trans.RWS.Lazy.

Local Generalizable All Variables.

Section RWST.
  Context {m : Type -> Type} `{Monad m} {w : Type} `{Monoid w} {r s a b c : Type}.
  Context (x : RWST r w s m a) (y : RWST r w s m b) (env : r) (now : s).
  Local Notation run action := (@runRWST r w s m _ action env now).

  Lemma runRWST_bind (k : a -> RWST r w s m b) :
    run (x >>= k) = (run x >>= uncurry3 (fun u next out =>
                     runRWST (k u) env next >>= uncurry3 (fun v last more => return_ (v, last, mappend out more)))).
  Proof. reflexivity. Qed.

  Lemma runRWST_ap (f : RWST r w s m (a -> b)) :
    run (f <*> x) = (run f >>= uncurry3 (fun g next out =>
                     runRWST x env next >>= uncurry3 (fun u last more => return_ (g u, last, mappend out more)))).
  Proof. reflexivity. Qed.

  Lemma runRWST_fmap (f : a -> b) : run (fmap f x) = fmap (uncurry3 (fun u next out => (f u, next, out))) (run x).
  Proof. reflexivity. Qed.

  Lemma runRWST_listen : run (listen x) = (run x >>= uncurry3 (fun u next out => return_ (u, out, next, out))).
  Proof. reflexivity. Qed.

  Lemma runRWST_censor f : run (censor f x) = (run x >>= uncurry3 (fun u next out => return_ (u, next, f out))).
  Proof. reflexivity. Qed.

  Lemma runRWST_pass (z : RWST r w s m (a * (w -> w))) :
    run (pass z) = (run z >>= uncurry3 (fun result next out => return_ (fst result, next, snd result out))).
  Proof. reflexivity. Qed.

  Lemma runRWST_state (f : s -> a * s) : run (state f) = return_ (fst (f now), snd (f now), mempty).
  Proof. reflexivity. Qed.

  Lemma runRWST_writer (result : a * w) : run (writer result) = return_ (fst result, now, snd result).
  Proof. reflexivity. Qed.

  Lemma evalRWST_run : evalRWST x env now = (run x >>= uncurry3 (fun u _ out => return_ (u, out))).
  Proof. reflexivity. Qed.

  Lemma execRWST_run : execRWST x env now = (run x >>= uncurry3 (fun _ next out => return_ (next, out))).
  Proof. reflexivity. Qed.

  Lemma runRWST_then : run (x >> y) = run (x >>= fun _ => y). Proof. reflexivity. Qed.
  Lemma runRWST_ap_then : run (x *> y) = run (fmap (const id) x <*> y). Proof. reflexivity. Qed.
  Lemma runRWST_liftA2 (f : a -> b -> c) : run (liftA2 f x y) = run (fmap f x <*> y). Proof. reflexivity. Qed.
  Lemma runRWST_return (u : a) : run (return_ u) = return_ (u, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWST_pure (u : a) : run (pure u) = return_ (u, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWST_lift (z : m a) : run (lift z) = (z >>= fun u => return_ (u, now, mempty)). Proof. reflexivity. Qed.
  Lemma runRWST_ask : run ask = return_ (env, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWST_asks (f : r -> a) : run (asks f) = return_ (f env, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWST_reader (f : r -> a) : run (reader f) = return_ (f env, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWST_local f : run (local f x) = runRWST x (f env) now. Proof. reflexivity. Qed.
  Lemma runRWST_tell out : run (tell out) = return_ (tt, now, out). Proof. reflexivity. Qed.
  Lemma runRWST_get : run get = return_ (now, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWST_gets (f : s -> a) : run (gets f) = return_ (f now, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWST_put next : run (put next) = return_ (tt, next, mempty). Proof. reflexivity. Qed.
  Lemma runRWST_modify f : run (modify f) = return_ (tt, f now, mempty). Proof. reflexivity. Qed.
End RWST.

#[global] Hint Rewrite @runRWST_bind @runRWST_ap @runRWST_fmap @runRWST_listen @runRWST_censor @runRWST_pass
  @runRWST_state @runRWST_writer @evalRWST_run @execRWST_run @runRWST_then @runRWST_liftA2 @runRWST_return
  @runRWST_pure @runRWST_lift @runRWST_ask @runRWST_asks @runRWST_reader @runRWST_local @runRWST_tell @runRWST_get
  @runRWST_gets @runRWST_put @runRWST_modify @runRWST_ap_then : monads.

Section RWS.
  Context {w : Type} `{Monoid w} {r s a b c : Type} (x : RWS r w s a) (y : RWS r w s b) (env : r) (now : s).
  Local Notation run action := (@runRWS r w s _ action env now).

  Lemma runRWS_bind (k : a -> RWS r w s b) :
    run (x >>= k) = let '(u, next, out) := run x in
                    let '(v, last, more) := runRWS (k u) env next in (v, last, mappend out more).
  Proof. by_thirds. Qed.

  Lemma runRWS_ap (f : RWS r w s (a -> b)) :
    run (f <*> x) = let '(g, next, out) := run f in
                    let '(u, last, more) := runRWS x env next in (g u, last, mappend out more).
  Proof. by_thirds. Qed.

  Lemma runRWS_fmap (f : a -> b) : run (fmap f x) = let '(u, next, out) := run x in (f u, next, out).
  Proof. by_thirds. Qed.

  Lemma runRWS_listen : run (listen x) = let '(u, next, out) := run x in (u, out, next, out).
  Proof. by_thirds. Qed.

  Lemma runRWS_censor f : run (censor f x) = let '(u, next, out) := run x in (u, next, f out).
  Proof. by_thirds. Qed.

  Lemma runRWS_pass (z : RWS r w s (a * (w -> w))) : run (pass z) = let '(u, f, next, out) := run z in (u, next, f out).
  Proof. by_thirds. Qed.

  Lemma evalRWS_run : evalRWS x env now = let '(u, _, out) := run x in (u, out).
  Proof. by_thirds. Qed.

  Lemma execRWS_run : execRWS x env now = let '(_, next, out) := run x in (next, out).
  Proof. by_thirds. Qed.

  Lemma runRWS_rws (f : r -> s -> a * s * w) : run (rws f) = f env now. Proof. reflexivity. Qed.
  Lemma runRWS_then : run (x >> y) = run (x >>= fun _ => y). Proof. reflexivity. Qed.
  Lemma runRWS_ap_then : run (x *> y) = run (fmap (const id) x <*> y). Proof. reflexivity. Qed.
  Lemma runRWS_liftA2 (f : a -> b -> c) : run (liftA2 f x y) = run (fmap f x <*> y). Proof. reflexivity. Qed.
  Lemma runRWS_return (u : a) : run (return_ u) = (u, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWS_pure (u : a) : run (pure u) = (u, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWS_ask : run ask = (env, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWS_asks (f : r -> a) : run (asks f) = (f env, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWS_reader (f : r -> a) : run (reader f) = (f env, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWS_local f : run (local f x) = runRWS x (f env) now. Proof. reflexivity. Qed.
  Lemma runRWS_writer (result : a * w) : run (writer result) = (fst result, now, snd result). Proof. reflexivity. Qed.
  Lemma runRWS_tell out : run (tell out) = (tt, now, out). Proof. reflexivity. Qed.
  Lemma runRWS_state (f : s -> a * s) : run (state f) = (fst (f now), snd (f now), mempty). Proof. reflexivity. Qed.
  Lemma runRWS_get : run get = (now, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWS_gets (f : s -> a) : run (gets f) = (f now, now, mempty). Proof. reflexivity. Qed.
  Lemma runRWS_put next : run (put next) = (tt, next, mempty). Proof. reflexivity. Qed.
  Lemma runRWS_modify f : run (modify f) = (tt, f now, mempty). Proof. reflexivity. Qed.
End RWS.

#[global] Hint Rewrite @runRWS_bind @runRWS_ap @runRWS_fmap @runRWS_listen @runRWS_censor @runRWS_pass @evalRWS_run
  @execRWS_run @runRWS_rws @runRWS_then @runRWS_liftA2 @runRWS_return @runRWS_pure @runRWS_ask @runRWS_asks
  @runRWS_reader @runRWS_local @runRWS_writer @runRWS_tell @runRWS_state @runRWS_get @runRWS_gets @runRWS_put
  @runRWS_modify @runRWS_ap_then : monads.

(** * The laws *)

Lemma RWST_ext {r w s m a} (x y : RWST r w s m a) : (forall env now, runRWST x env now = runRWST y env now) -> x = y.
Proof. destruct x, y. intros same. f_equal. extensionality env. extensionality now. apply same. Qed.

#[global] Instance FunctorLaws_RWST {r w s : Type} `{FunctorLaws m} : FunctorLaws (RWST r w s m).
Proof. split; intros; apply RWST_ext; intros; equal_maps. Qed.

Section Laws.
  Context {r w s : Type} `{MonadLaws m}
    `{Eq_ w, !EqLaws w, !EqExact w, !Semigroup w, !Monoid w, !SemigroupLaws w, !MonoidLaws w}.

  #[global] Instance ApplicativeLaws_RWST : ApplicativeLaws (RWST r w s m).
  Proof. split; intros; apply RWST_ext; intros; equal_actions; now rewrite ?mappend_mempty_l, ?mappend_mempty_r, ?mappend_assoc. Qed.

  #[global] Instance MonadLaws_RWST : MonadLaws (RWST r w s m).
  Proof. split; intros; apply RWST_ext; intros; equal_actions; now rewrite ?mappend_mempty_l, ?mappend_mempty_r, ?mappend_assoc. Qed.
End Laws.
