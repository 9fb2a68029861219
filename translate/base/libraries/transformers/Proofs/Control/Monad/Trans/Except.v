(* How running an ExceptT passes through each operation, and its laws. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import Prelude Proofs.GHC.Base.
Require Export Proofs.Control.Monad.Trans.Class Control.Monad.Trans.Except.

Local Generalizable All Variables.

Section ExceptT.
  Context {m : Type -> Type} `{Monad m} {e a b c : Type} (x : ExceptT e m a) (y : ExceptT e m b).
  Local Notation run := (@runExceptT e m _).

  Lemma runExceptT_bind (k : a -> ExceptT e m b) :
    run (x >>= k) = (run x >>= fun result => match result with Left error => return_ (Left error) | Right u => run (k u) end).
  Proof. reflexivity. Qed.

  Lemma runExceptT_ap (f : ExceptT e m (a -> b)) :
    run (f <*> x) = (run f >>= fun result => match result with
                                             | Left error => return_ (Left error)
                                             | Right g => run x >>= fun later => return_ (fmap g later)
                                             end).
  Proof. reflexivity. Qed.

  Lemma runExceptT_catchE {e'} (handler : e -> ExceptT e' m a) :
    runExceptT (catchE x handler) =
    (run x >>= fun result => match result with Left error => runExceptT (handler error) | Right u => return_ (Right u) end).
  Proof. reflexivity. Qed.

  Lemma runExceptT_withExceptT {e'} (f : e -> e') :
    runExceptT (withExceptT f x) =
    fmap (fun result => match result with Left error => Left (f error) | Right u => Right u end) (run x).
  Proof. reflexivity. Qed.

  Lemma runExceptT_ExceptT (z : m (Either e a)) : run (Mk_ExceptT z) = z. Proof. reflexivity. Qed.
  Lemma runExceptT_then : run (x >> y) = run (x >>= fun _ => y). Proof. reflexivity. Qed.
  Lemma runExceptT_ap_then : run (x *> y) = run (x >> y). Proof. reflexivity. Qed.
  Lemma runExceptT_liftA2 (f : a -> b -> c) : run (liftA2 f x y) = run (fmap f x <*> y). Proof. reflexivity. Qed.
  Lemma runExceptT_fmap (f : a -> b) : run (fmap f x) = fmap (@fmap (Either e) _ a b f) (run x). Proof. reflexivity. Qed.
  Lemma runExceptT_return (u : a) : run (return_ u) = return_ (Right u). Proof. reflexivity. Qed.
  Lemma runExceptT_pure (u : a) : run (pure u) = return_ (Right u). Proof. reflexivity. Qed.
  Lemma runExceptT_lift (z : m a) : run (lift z) = (z >>= fun u => return_ (Right u)). Proof. reflexivity. Qed.
  Lemma runExceptT_except (result : Either e a) : run (except result) = return_ result. Proof. reflexivity. Qed.
  Lemma runExceptT_throwE error : run (throwE error) = return_ (@Left e a error). Proof. reflexivity. Qed.

  Lemma runExceptT_liftListen {w} (listen : m (Either e a) -> m (Either e a * w)%type) :
    run (liftListen listen x) =
    (listen (run x) >>= uncurry (fun result out => return_ (@fmap (Either e) _ _ _ (fun u => (u, out)) result))).
  Proof. reflexivity. Qed.

  Lemma runExceptT_liftPass {w} pass (z : ExceptT e m (a * (w -> w))) :
    run (liftPass pass z) =
    pass (run z >>= fun result => return_ (@fmap (Either e) _ _ _ fst result,
                                           match result with Left _ => fun out => out | Right both => snd both end)).
  Proof. reflexivity. Qed.
End ExceptT.

#[global] Hint Rewrite @runExceptT_bind @runExceptT_ap @runExceptT_catchE @runExceptT_withExceptT @runExceptT_ExceptT
  @runExceptT_then @runExceptT_ap_then @runExceptT_liftA2 @runExceptT_fmap @runExceptT_return @runExceptT_pure
  @runExceptT_lift @runExceptT_except @runExceptT_throwE @runExceptT_liftListen @runExceptT_liftPass : monads.

Section Except.
  Context {e a b c : Type} (x : Except e a) (y : Except e b).
  Local Notation run := (@runExcept e _).

  Lemma runExcept_bind (k : a -> Except e b) :
    run (x >>= k) = match run x with Left error => Left error | Right u => run (k u) end.
  Proof. now destruct x as [[[]]]. Qed.

  Lemma runExcept_ap (f : Except e (a -> b)) :
    run (f <*> x) = match run f with Left error => Left error | Right g => fmap g (run x) end.
  Proof. now destruct f as [[[]]]. Qed.

  Lemma runExcept_catchE {e'} (handler : e -> Except e' a) :
    runExcept (catchE x handler) = match run x with Left error => runExcept (handler error) | Right u => Right u end.
  Proof. now destruct x as [[[]]]. Qed.

  Lemma runExcept_then : run (x >> y) = run (x >>= fun _ => y). Proof. reflexivity. Qed.
  Lemma runExcept_ap_then : run (x *> y) = run (x >> y). Proof. reflexivity. Qed.
  Lemma runExcept_liftA2 (f : a -> b -> c) : run (liftA2 f x y) = run (fmap f x <*> y). Proof. reflexivity. Qed.
  Lemma runExcept_fmap (f : a -> b) : run (fmap f x) = fmap f (run x). Proof. reflexivity. Qed.
  Lemma runExcept_return (u : a) : run (return_ u) = Right u. Proof. reflexivity. Qed.
  Lemma runExcept_pure (u : a) : run (pure u) = Right u. Proof. reflexivity. Qed.
  Lemma runExcept_except (result : Either e a) : run (except result) = result. Proof. reflexivity. Qed.
  Lemma runExcept_throwE error : run (throwE error) = @Left e a error. Proof. reflexivity. Qed.
End Except.

#[global] Hint Rewrite @runExcept_bind @runExcept_ap @runExcept_catchE @runExcept_then @runExcept_ap_then
  @runExcept_liftA2 @runExcept_fmap @runExcept_return @runExcept_pure @runExcept_except @runExcept_throwE : monads.

(** * The laws *)

Lemma ExceptT_ext {e m a} (x y : ExceptT e m a) : runExceptT x = runExceptT y -> x = y.
Proof. destruct x, y. cbn. now intros ->. Qed.

#[global] Instance FunctorLaws_ExceptT {e : Type} `{FunctorLaws m} : FunctorLaws (ExceptT e m).
Proof. split; intros; apply ExceptT_ext; intros; equal_maps. Qed.

Section Laws.
  Context {e : Type} `{MonadLaws m}.

  #[global] Instance ApplicativeLaws_ExceptT : ApplicativeLaws (ExceptT e m).
  Proof. split; intros; apply ExceptT_ext; intros; equal_actions. Qed.

  #[global] Instance MonadLaws_ExceptT : MonadLaws (ExceptT e m).
  Proof. split; intros; apply ExceptT_ext; intros; equal_actions. Qed.
End Laws.
