(* What the lemmas about all transformers share: the rewrite database `monads`, its equations for the monads at the
   bottom of a stack, and the steps that prove a transformer lawful. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

From Coq Require Import FunctionalExtensionality.
Require Import Prelude Proofs.GHC.Base.
Require Export Data.Functor.Identity Control.Monad.Trans.Class Proofs.Data.Either Proofs.Data.Functor.Identity.

Local Generalizable All Variables.

(* So that cbn goes on once a step's result is known, and no sooner. *)
Arguments uncurry {a b c} _ !_ /.

(** * Any monad *)

Lemma uncurry_pair {a b c} (f : a -> b -> c) x y : uncurry f (x, y) = f x y.
Proof. reflexivity. Qed.

Lemma fst_pair {a b} (x : a) (y : b) : fst (x, y) = x.
Proof. reflexivity. Qed.

Lemma snd_pair {a b} (x : a) (y : b) : snd (x, y) = y.
Proof. reflexivity. Qed.

Lemma pair_of_parts {a b} (p : a * b) : p = (fst p, snd p).
Proof. now destruct p. Qed.

(* Proves that matching on pairs is the same as the definitions, which take their parts lazily. *)
Ltac by_parts :=
  repeat match goal with |- context [let '(_, _) := ?p in _] => rewrite (pair_of_parts p); cbv beta iota end;
  reflexivity.

Section Control.
  Context {m : Type -> Type} `{Monad m} {a b : Type}.
  Implicit Types (f : a -> m b) (action : m unit).

  Lemma infix_fmap (g : a -> b) (x : m a) : (g <$> x) = fmap g x. Proof. reflexivity. Qed.
  Lemma when_true action : when true action = action. Proof. reflexivity. Qed.
  Lemma when_false action : when false action = pure tt. Proof. reflexivity. Qed.
  Lemma unless_true action : unless true action = pure tt. Proof. reflexivity. Qed.
  Lemma unless_false action : unless false action = action. Proof. reflexivity. Qed.
  Lemma forM__mapM_ f (xs : list a) : forM_ xs f = mapM_ f xs. Proof. reflexivity. Qed.
  Lemma mapM__nil f : mapM_ f nil = return_ tt. Proof. reflexivity. Qed.
  Lemma mapM__cons f x xs : mapM_ f (x :: xs) = (f x >> mapM_ f xs). Proof. reflexivity. Qed.
  Lemma forM_mapM f (xs : list a) : forM xs f = Data.Traversable.mapM f xs. Proof. reflexivity. Qed.
  Lemma mapM_nil f : Data.Traversable.mapM f nil = pure nil. Proof. reflexivity. Qed.

  Lemma mapM_cons f x xs : Data.Traversable.mapM f (x :: xs) = liftA2 cons (f x) (Data.Traversable.mapM f xs).
  Proof. reflexivity. Qed.
End Control.

#[global] Hint Rewrite @uncurry_pair @fst_pair @snd_pair @infix_fmap @when_true @when_false @unless_true
  @unless_false @forM__mapM_ @mapM__nil @mapM__cons @forM_mapM @mapM_nil @mapM_cons : monads.

(** * The monads at the bottom of a stack *)

Section Bottom.
  Context {e a b : Type}.
  Implicit Types (x : a) (error : e) (f : a -> b).

  Lemma return_Identity x : return_ x = Mk_Identity x. Proof. reflexivity. Qed.
  Lemma pure_Identity x : pure x = Mk_Identity x. Proof. reflexivity. Qed.
  Lemma runIdentity_Identity x : runIdentity (Mk_Identity x) = x. Proof. reflexivity. Qed.
  Lemma fmap_Identity f m : fmap f m = Mk_Identity (f (runIdentity m)). Proof. reflexivity. Qed.
  Lemma bind_Identity m (k : a -> Identity b) : (m >>= k) = k (runIdentity m). Proof. reflexivity. Qed.

  Lemma return_option x : return_ x = Some x. Proof. reflexivity. Qed.
  Lemma pure_option x : pure x = Some x. Proof. reflexivity. Qed.
  Lemma fmap_Some f x : fmap f (Some x) = Some (f x). Proof. reflexivity. Qed.
  Lemma fmap_None f : fmap f None = None. Proof. reflexivity. Qed.
  Lemma bind_Some x (k : a -> option b) : (Some x >>= k) = k x. Proof. reflexivity. Qed.
  Lemma bind_None (k : a -> option b) : (None >>= k) = None. Proof. reflexivity. Qed.

  Lemma return_Either x : return_ x = @Right e a x. Proof. reflexivity. Qed.
  Lemma pure_Either x : pure x = @Right e a x. Proof. reflexivity. Qed.
  Lemma fmap_Right f x : fmap f (@Right e a x) = Right (f x). Proof. reflexivity. Qed.
  Lemma fmap_Left f error : fmap f (Left error) = Left error. Proof. reflexivity. Qed.
  Lemma bind_Right x (k : a -> Either e b) : (Right x >>= k) = k x. Proof. reflexivity. Qed.
  Lemma bind_Left error (k : a -> Either e b) : (Left error >>= k) = Left error. Proof. reflexivity. Qed.
End Bottom.

#[global] Hint Rewrite @return_Identity @pure_Identity @runIdentity_Identity @fmap_Identity @bind_Identity
  @return_option @pure_option @fmap_Some @fmap_None @bind_Some @bind_None
  @return_Either @pure_Either @fmap_Right @fmap_Left @bind_Right @bind_Left : monads.

(** * Proving the laws. Whatever compares functions uses functional extensionality. *)

Section LawfulFunctor.
  Context {m : Type -> Type} `{FunctorLaws m}.

  Lemma fmap_ext {a b} (f g : a -> b) (x : m a) : (forall y, f y = g y) -> fmap f x = fmap g x.
  Proof. intros same. f_equal. now apply functional_extensionality. Qed.

  Lemma fmap_unchanged {a} (f : a -> a) (x : m a) : (forall y, f y = y) -> fmap f x = x.
  Proof. intros same. rewrite (fmap_ext f id) by exact same. apply functor_identity. Qed.
End LawfulFunctor.

Section LawfulMonad.
  Context {m : Type -> Type} `{MonadLaws m}.

  Lemma bind_ext {a b} (x : m a) (k h : a -> m b) : (forall y, k y = h y) -> (x >>= k) = (x >>= h).
  Proof. intros same. f_equal. now apply functional_extensionality. Qed.

  Lemma bind_unchanged {a} (x : m a) k : (forall y, k y = return_ y) -> (x >>= k) = x.
  Proof. intros same. rewrite (bind_ext x k return_) by exact same. apply monad_right_id. Qed.

  Lemma fmap_as_bind {a b} (f : a -> b) (x : m a) : fmap f x = (x >>= fun y => return_ (f y)).
  Proof. rewrite applicative_fmap, monad_applicative_ap, monad_applicative_pure. unfold ap. now rewrite monad_left_id. Qed.

  Lemma liftA2_as_bind {a b c} (f : a -> b -> c) (x : m a) (y : m b) :
    liftA2 f x y = (x >>= fun u => y >>= fun v => return_ (f u v)).
  Proof.
    rewrite applicative_liftA2, monad_applicative_ap, fmap_as_bind. unfold ap.
    rewrite <- monad_composition. apply bind_ext. intros u. now rewrite monad_left_id.
  Qed.
End LawfulMonad.

Ltac take_apart x :=
  lazymatch type of x with
  | (_ * _)%type => let y := fresh in destruct x as [y ?]; take_apart y
  | Either _ _ => destruct x
  | option _ => destruct x
  | _ => idtac
  end.

Ltac next_result := let x := fresh "x" in intros x; take_apart x.

(* Proves that two chains of fmap in a lawful functor are equal. *)
Ltac equal_maps :=
  cbn; rewrite ?functor_composition; first [apply fmap_ext | apply fmap_unchanged]; now next_result.

(* Takes the same steps off two actions of a lawful monad, and leaves what they return. *)
Ltac equal_actions :=
  repeat first
    [ progress cbn
    | rewrite monad_applicative_pure | rewrite fmap_as_bind | rewrite liftA2_as_bind
    | rewrite monad_left_id | rewrite <- monad_composition
    | apply bind_ext; next_result | apply bind_unchanged; next_result ];
  try reflexivity.

(* The laws of a monoid as equations, for a type whose == is equality. *)
Section ExactMonoid.
  Context {w : Type} `{Eq_ w, !EqLaws w, !EqExact w, !Semigroup w, !Monoid w, !SemigroupLaws w, !MonoidLaws w}.
  Implicit Types x y z : w.

  Let exactly x y : (x == y) = true -> x = y.
  Proof. now destruct (Eq_eq x y). Qed.

  Lemma mappend_mempty_l x : mappend mempty x = x.
  Proof. apply exactly, monoid_left_id. Qed.

  Lemma mappend_mempty_r x : mappend x mempty = x.
  Proof. apply exactly, monoid_right_id. Qed.

  Lemma mappend_assoc x y z : mappend x (mappend y z) = mappend (mappend x y) z.
  Proof. rewrite !(fun x y => exactly _ _ (monoid_semigroup x y)). apply exactly, semigroup_assoc. Qed.
End ExactMonoid.
