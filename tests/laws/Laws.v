(* Proofs.* as its users see it: instances are found, fields come in order, and the tactics work. *)

From Coq Require Import Setoid.
Require Import Prelude Data.Ord Data.Proxy Data.Functor.Identity.
Require Import Proofs.Prelude Proofs.Termination Proofs.Data.Functor.Identity Proofs.Data.Functor.Classes.

Theorem equalities : EqExact (list (option Int * Either Char bool) * Down unit * Proxy comparison).
Proof. exact _. Qed.

Theorem orders : OrdLaws (list (option Int * Either Char bool) * Down unit * comparison).
Proof. exact _. Qed.

Theorem monoids : MonoidLaws (option (list Int)) * MonoidLaws comparison * MonoidLaws unit.
Proof. split; [split |]; exact _. Qed.

Theorem monads : MonadLaws list * MonadLaws option * MonadLaws (Either bool) * MonadLaws Identity.
Proof. split; [split; [split |] |]; exact _. Qed.

Theorem explicit_instance (xs : list nat) : fmap id xs = xs.
Proof. exact (@functor_identity list Functor__list instance_FunctorLaws_list nat xs). Qed.

Theorem any_monad {m a} `{MonadLaws m} (x : a) : (return_ x >>= return_) = (pure x : m a).
Proof. now rewrite monad_left_id, monad_applicative_pure. Qed.

Theorem exact_equality (xs ys : list Int) : (xs == ys) = true -> xs = ys.
Proof. now destruct (Eq_eq xs ys). Qed.

Theorem setoid {a} `{EqLaws a} (x y z : a) : is_true (x == y) -> (x == z) = (y == z).
Proof. intros same. now apply Eq_m. Qed.

Theorem unfolds (x y : Int) : (x == y) = Z.eqb x y /\ (x /= y) = negb (Z.eqb x y).
Proof.
  unfold_zeze. unfold_zsze.
  lazymatch goal with |- ?eq = ?eq /\ ?neq = ?neq => now split end.
Qed.

Theorem simplifies (f : Int -> Int -> Int) x xs ys :
  Foldable.foldr f x (xs ++ nil ++ ys) = x -> Foldable.foldl f x (xs ++ x :: nil) = f (Foldable.foldl f x xs) x.
Proof.
  intros given. hs_simpl in given. hs_simpl.
  lazymatch type of given with context [app] => fail | _ => reflexivity end.
Qed.

Theorem unfolds_folds (f : Int -> Int -> Int) x xs : Foldable.foldr f x xs = GHC.Base.foldr f x xs.
Proof. unfold_Foldable_foldr. lazymatch goal with |- context [@Foldable.foldr] => fail | _ => reflexivity end. Qed.

Theorem pairs (p : Int * Int) : (let (x, _) := p in x) = Datatypes.fst p.
Proof. expand_pairs. reflexivity. Qed.

Theorem order_chain {a} `{OrdLaws a} (w x y z : a) :
  (w < x) = true -> compare y x = Gt -> (y == z) = true -> (z >= w) = true /\ (w /= z) = true.
Proof. solve_order. Qed.

Theorem order_on_pairs (p q : Int * list Char) : (p < q) = true -> (q < p) = true -> False.
Proof. solve_order. Qed.

Goal forall a `{OrdLaws a} (x y : a), (x <= y) = true -> (x < y) = true.
Proof. Fail solve_order. Abort.
