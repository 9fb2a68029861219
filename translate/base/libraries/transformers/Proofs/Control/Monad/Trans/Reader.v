(* How running a ReaderT passes through each operation, and its laws. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

From Coq Require Import FunctionalExtensionality.
Require Import Prelude Proofs.GHC.Base.
Require Export Proofs.Control.Monad.Trans.Class Control.Monad.Trans.Reader.

Local Generalizable All Variables.

Section ReaderT.
  Context {m : Type -> Type} `{Monad m} {r a b c : Type} (x : ReaderT r m a) (y : ReaderT r m b) (env : r).
  Local Notation run action := (@runReaderT r m _ action env).

  Lemma runReaderT_ReaderT (f : r -> m a) : run (Mk_ReaderT f) = f env. Proof. reflexivity. Qed.
  Lemma runReaderT_then : run (x >> y) = (run x >>= fun _ => run y). Proof. reflexivity. Qed.
  Lemma runReaderT_ap_then : run (x *> y) = (run x *> run y). Proof. reflexivity. Qed.
  Lemma runReaderT_return (u : a) : run (return_ u) = pure u. Proof. reflexivity. Qed.
  Lemma runReaderT_pure (u : a) : run (pure u) = pure u. Proof. reflexivity. Qed.
  Lemma runReaderT_fmap (f : a -> b) : run (fmap f x) = fmap f (run x). Proof. reflexivity. Qed.
  Lemma runReaderT_ap (f : ReaderT r m (a -> b)) : run (f <*> x) = (run f <*> run x). Proof. reflexivity. Qed.
  Lemma runReaderT_lift (z : m a) : run (lift z) = z. Proof. reflexivity. Qed.
  Lemma runReaderT_ask : run ask = return_ env. Proof. reflexivity. Qed.
  Lemma runReaderT_asks (f : r -> a) : run (asks f) = return_ (f env). Proof. reflexivity. Qed.
  Lemma runReaderT_reader (f : r -> a) : run (reader f) = return_ (f env). Proof. reflexivity. Qed.
  Lemma runReaderT_local f : run (local f x) = runReaderT x (f env). Proof. reflexivity. Qed.

  Lemma runReaderT_bind (k : a -> ReaderT r m b) : run (x >>= k) = (run x >>= fun u => run (k u)).
  Proof. reflexivity. Qed.

  Lemma runReaderT_liftA2 (f : a -> b -> c) : run (liftA2 f x y) = liftA2 f (run x) (run y).
  Proof. reflexivity. Qed.

  Lemma runReaderT_withReaderT {q} (f : q -> r) outer : runReaderT (withReaderT f x) outer = runReaderT x (f outer).
  Proof. reflexivity. Qed.

  Lemma runReaderT_mapReaderT {n} (f : m a -> n b) : runReaderT (mapReaderT f x) env = f (run x).
  Proof. reflexivity. Qed.
End ReaderT.

#[global] Hint Rewrite @runReaderT_ReaderT @runReaderT_then @runReaderT_ap_then @runReaderT_return @runReaderT_pure
  @runReaderT_fmap @runReaderT_ap @runReaderT_lift @runReaderT_ask @runReaderT_asks @runReaderT_reader
  @runReaderT_local @runReaderT_bind @runReaderT_liftA2 @runReaderT_withReaderT @runReaderT_mapReaderT : monads.

Section Reader.
  Context {r a b c : Type} (x : Reader r a) (y : Reader r b) (env : r).
  Local Notation run action := (@runReader r _ action env).

  Lemma runReader_bind (k : a -> Reader r b) : run (x >>= k) = run (k (run x)). Proof. reflexivity. Qed.
  Lemma runReader_then : run (x >> y) = run y. Proof. reflexivity. Qed.
  Lemma runReader_ap_then : run (x *> y) = run y. Proof. reflexivity. Qed.
  Lemma runReader_return (u : a) : run (return_ u) = u. Proof. reflexivity. Qed.
  Lemma runReader_pure (u : a) : run (pure u) = u. Proof. reflexivity. Qed.
  Lemma runReader_fmap (f : a -> b) : run (fmap f x) = f (run x). Proof. reflexivity. Qed.
  Lemma runReader_ap (f : Reader r (a -> b)) : run (f <*> x) = (run f) (run x). Proof. reflexivity. Qed.
  Lemma runReader_liftA2 (f : a -> b -> c) : run (liftA2 f x y) = f (run x) (run y). Proof. reflexivity. Qed.
  Lemma runReader_ask : run ask = env. Proof. reflexivity. Qed.
  Lemma runReader_asks (f : r -> a) : run (asks f) = f env. Proof. reflexivity. Qed.
  Lemma runReader_reader (f : r -> a) : run (reader f) = f env. Proof. reflexivity. Qed.
  Lemma runReader_local f : run (local f x) = runReader x (f env). Proof. reflexivity. Qed.
End Reader.

#[global] Hint Rewrite @runReader_bind @runReader_then @runReader_ap_then @runReader_return @runReader_pure
  @runReader_fmap @runReader_ap @runReader_liftA2 @runReader_ask @runReader_asks @runReader_reader
  @runReader_local : monads.

(** * The laws, each of which is that of the inner monad *)

Lemma ReaderT_ext {r m a} (x y : ReaderT r m a) : (forall env, runReaderT x env = runReaderT y env) -> x = y.
Proof. destruct x, y. intros same. f_equal. now apply functional_extensionality. Qed.

#[global] Instance FunctorLaws_ReaderT {r} `{FunctorLaws m} : FunctorLaws (ReaderT r m).
Proof. split; intros; apply ReaderT_ext; intros; equal_maps. Qed.

#[global] Instance ApplicativeLaws_ReaderT {r} `{lawful : ApplicativeLaws m} : ApplicativeLaws (ReaderT r m).
Proof. split; intros; apply ReaderT_ext; intros; cbn; apply lawful. Qed.

#[global] Instance MonadLaws_ReaderT {r} `{MonadLaws m} : MonadLaws (ReaderT r m).
Proof.
  split; intros; apply ReaderT_ext; intros; cbn; rewrite ?monad_applicative_ap; unfold ap; equal_actions.
Qed.
