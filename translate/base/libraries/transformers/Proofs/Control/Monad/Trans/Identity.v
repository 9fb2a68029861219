(* How running an IdentityT passes through each operation, and its laws. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import Prelude Proofs.GHC.Base.
Require Export Proofs.Control.Monad.Trans.Class Control.Monad.Trans.Identity.

Local Generalizable All Variables.

Section IdentityT.
  Context {m : Type -> Type} `{Monad m} {a b : Type} (x : IdentityT m a) (y : IdentityT m b).
  Local Notation run := (@runIdentityT m _).

  Lemma runIdentityT_then : run (x >> y) = (run x >>= fun _ => run y). Proof. reflexivity. Qed.
  Lemma runIdentityT_ap_then : run (x *> y) = (run x *> run y). Proof. reflexivity. Qed.
  Lemma runIdentityT_liftA2 {c} (f : a -> b -> c) : run (liftA2 f x y) = run (fmap f x <*> y). Proof. reflexivity. Qed.
  Lemma runIdentityT_return (u : a) : run (return_ u) = pure u. Proof. reflexivity. Qed.
  Lemma runIdentityT_pure (u : a) : run (pure u) = pure u. Proof. reflexivity. Qed.
  Lemma runIdentityT_fmap (f : a -> b) : run (fmap f x) = fmap f (run x). Proof. reflexivity. Qed.
  Lemma runIdentityT_ap (f : IdentityT m (a -> b)) : run (f <*> x) = (run f <*> run x). Proof. reflexivity. Qed.
  Lemma runIdentityT_lift (z : m a) : run (lift z) = z. Proof. reflexivity. Qed.

  Lemma runIdentityT_bind (k : a -> IdentityT m b) : run (x >>= k) = (run x >>= fun u => run (k u)).
  Proof. reflexivity. Qed.

  Lemma runIdentityT_mapIdentityT {n} (f : m a -> n b) : runIdentityT (mapIdentityT f x) = f (run x).
  Proof. reflexivity. Qed.
End IdentityT.

#[global] Hint Rewrite @runIdentityT_then @runIdentityT_return @runIdentityT_pure @runIdentityT_fmap @runIdentityT_ap
  @runIdentityT_lift @runIdentityT_bind @runIdentityT_mapIdentityT @runIdentityT_ap_then @runIdentityT_liftA2
  : monads.

(** * The laws, each of which is that of the inner monad *)

Lemma IdentityT_ext {m a} (x y : IdentityT m a) : runIdentityT x = runIdentityT y -> x = y.
Proof. destruct x, y. cbn. now intros ->. Qed.

#[global] Instance FunctorLaws_IdentityT `{lawful : FunctorLaws m} : FunctorLaws (IdentityT m).
Proof. split; intros; apply IdentityT_ext, lawful. Qed.

#[global] Instance ApplicativeLaws_IdentityT `{lawful : ApplicativeLaws m} : ApplicativeLaws (IdentityT m).
Proof. split; intros; apply IdentityT_ext; try reflexivity; cbn; apply lawful. Qed.

#[global] Instance MonadLaws_IdentityT `{MonadLaws m} : MonadLaws (IdentityT m).
Proof. split; intros; apply IdentityT_ext; cbn; rewrite ?monad_applicative_ap; unfold ap; equal_actions. Qed.
