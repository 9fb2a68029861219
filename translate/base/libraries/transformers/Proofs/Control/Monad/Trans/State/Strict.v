(* How running a StateT passes through each operation, and its laws. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

From Coq Require Import FunctionalExtensionality.
Require Import Prelude Proofs.GHC.Base.
Require Export Proofs.Control.Monad.Trans.Class Control.Monad.Trans.State.Strict.

Local Generalizable All Variables.

Section StateT.
  Context {m : Type -> Type} `{Monad m} {s a b c : Type} (x : StateT s m a) (y : StateT s m b) (now : s).

  Lemma runStateT_StateT (f : s -> m (a * s)%type) : runStateT (Mk_StateT f) now = f now.
  Proof. reflexivity. Qed.

  Lemma runStateT_bind (k : a -> StateT s m b) :
    runStateT (x >>= k) now = (runStateT x now >>= uncurry (fun u next => runStateT (k u) next)).
  Proof. reflexivity. Qed.

  Lemma runStateT_then : runStateT (x >> y) now = (runStateT x now >>= uncurry (fun _ next => runStateT y next)).
  Proof. reflexivity. Qed.

  Lemma runStateT_fmap (f : a -> b) :
    runStateT (fmap f x) now = fmap (uncurry (fun u next => (f u, next))) (runStateT x now).
  Proof. reflexivity. Qed.

  Lemma runStateT_ap (f : StateT s m (a -> b)) :
    runStateT (f <*> x) now = (runStateT f now >>= uncurry (fun g next =>
                               runStateT x next >>= uncurry (fun u last => return_ (g u, last)))).
  Proof. reflexivity. Qed.

  Lemma runStateT_liftA2 (f : a -> b -> c) :
    runStateT (liftA2 f x y) now = (runStateT x now >>= uncurry (fun u next =>
                                    runStateT y next >>= uncurry (fun v last => return_ (f u v, last)))).
  Proof. reflexivity. Qed.

  Lemma runStateT_lift (z : m a) : runStateT (lift z) now = (z >>= fun u => return_ (u, now)).
  Proof. reflexivity. Qed.

  Local Notation run action := (@runStateT s m _ action now).

  Lemma runStateT_ap_then : run (x *> y) = run (x >> y). Proof. reflexivity. Qed.
  Lemma runStateT_return (u : a) : run (return_ u) = return_ (u, now). Proof. reflexivity. Qed.
  Lemma runStateT_pure (u : a) : run (pure u) = return_ (u, now). Proof. reflexivity. Qed.
  Lemma runStateT_state (f : s -> a * s) : run (state f) = return_ (f now). Proof. reflexivity. Qed.
  Lemma runStateT_get : run get = return_ (now, now). Proof. reflexivity. Qed.
  Lemma runStateT_gets (f : s -> a) : run (gets f) = return_ (f now, now). Proof. reflexivity. Qed.
  Lemma runStateT_put next : run (put next) = return_ (tt, next). Proof. reflexivity. Qed.
  Lemma runStateT_modify f : run (modify f) = return_ (tt, f now). Proof. reflexivity. Qed.
  Lemma runStateT_modify' f : run (modify' f) = run (get >>= fun old => put (f old)). Proof. reflexivity. Qed.
  Lemma runStateT_withStateT f : run (withStateT f x) = runStateT x (f now). Proof. reflexivity. Qed.
  Lemma evalStateT_run : evalStateT x now = (run x >>= fun result => return_ (fst result)). Proof. reflexivity. Qed.
  Lemma execStateT_run : execStateT x now = (run x >>= fun result => return_ (snd result)). Proof. reflexivity. Qed.

  Lemma runStateT_liftListen {w} (listen : m (a * s)%type -> m (a * s * w)%type) :
    run (liftListen listen x) = (listen (run x) >>= uncurry (fun result out => return_ (fst result, out, snd result))).
  Proof. reflexivity. Qed.

  Lemma runStateT_liftPass {w} pass (z : StateT s m (a * (w -> w))) :
    run (liftPass pass z) = pass (run z >>= uncurry (fun result next => return_ (fst result, next, snd result))).
  Proof. reflexivity. Qed.
End StateT.

#[global] Hint Rewrite @runStateT_StateT @runStateT_bind @runStateT_then @runStateT_fmap @runStateT_ap
  @runStateT_liftA2 @runStateT_lift @runStateT_ap_then @runStateT_return @runStateT_pure @runStateT_state
  @runStateT_get @runStateT_gets @runStateT_put @runStateT_modify @runStateT_modify' @runStateT_withStateT
  @evalStateT_run @execStateT_run @runStateT_liftListen @runStateT_liftPass : monads.

Section State.
  Context {s a b c : Type} (x : State s a) (y : State s b) (now : s).

  Lemma runState_bind (k : a -> State s b) :
    runState (x >>= k) now = let '(u, next) := runState x now in runState (k u) next.
  Proof. by_parts. Qed.

  Lemma runState_then : runState (x >> y) now = let '(_, next) := runState x now in runState y next.
  Proof. by_parts. Qed.

  Lemma runState_fmap (f : a -> b) : runState (fmap f x) now = let '(u, next) := runState x now in (f u, next).
  Proof. by_parts. Qed.

  Lemma runState_ap (f : State s (a -> b)) :
    runState (f <*> x) now = let '(g, next) := runState f now in let '(u, last) := runState x next in (g u, last).
  Proof. by_parts. Qed.

  Lemma runState_liftA2 (f : a -> b -> c) :
    runState (liftA2 f x y) now = let '(u, next) := runState x now in let '(v, last) := runState y next in (f u v, last).
  Proof. by_parts. Qed.

  Local Notation run action := (@runState s _ action now).

  Lemma runState_ap_then : run (x *> y) = run (x >> y). Proof. reflexivity. Qed.
  Lemma runState_return (u : a) : run (return_ u) = (u, now). Proof. reflexivity. Qed.
  Lemma runState_pure (u : a) : run (pure u) = (u, now). Proof. reflexivity. Qed.
  Lemma runState_state (f : s -> a * s) : run (state f) = f now. Proof. reflexivity. Qed.
  Lemma runState_get : run get = (now, now). Proof. reflexivity. Qed.
  Lemma runState_gets (f : s -> a) : run (gets f) = (f now, now). Proof. reflexivity. Qed.
  Lemma runState_put next : run (put next) = (tt, next). Proof. reflexivity. Qed.
  Lemma runState_modify f : run (modify f) = (tt, f now). Proof. reflexivity. Qed.
  Lemma runState_modify' f : run (modify' f) = (tt, f now). Proof. reflexivity. Qed.
  Lemma runState_withState f : run (withState f x) = runState x (f now). Proof. reflexivity. Qed.
  Lemma evalState_run : evalState x now = fst (run x). Proof. reflexivity. Qed.
  Lemma execState_run : execState x now = snd (run x). Proof. reflexivity. Qed.
End State.

#[global] Hint Rewrite @runState_bind @runState_then @runState_fmap @runState_ap @runState_liftA2
  @runState_ap_then @runState_return @runState_pure @runState_state @runState_get @runState_gets @runState_put
  @runState_modify @runState_modify' @runState_withState @evalState_run @execState_run : monads.

(** * The laws *)

Lemma StateT_ext {s m a} (x y : StateT s m a) : (forall now, runStateT x now = runStateT y now) -> x = y.
Proof. destruct x, y. intros same. f_equal. now apply functional_extensionality. Qed.

#[global] Instance FunctorLaws_StateT {s : Type} `{FunctorLaws m} : FunctorLaws (StateT s m).
Proof. split; intros; apply StateT_ext; intros; equal_maps. Qed.

Section Laws.
  Context {s : Type} `{MonadLaws m}.

  #[global] Instance ApplicativeLaws_StateT : ApplicativeLaws (StateT s m).
  Proof. split; intros; apply StateT_ext; intros; equal_actions. Qed.

  #[global] Instance MonadLaws_StateT : MonadLaws (StateT s m).
  Proof. split; intros; apply StateT_ext; intros; equal_actions. Qed.
End Laws.
