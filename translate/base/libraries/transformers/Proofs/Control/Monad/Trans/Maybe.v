(* How running a MaybeT passes through each operation, and its laws. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import Prelude Proofs.GHC.Base.
Require Export Proofs.Control.Monad.Trans.Class Control.Monad.Trans.Maybe.

Local Generalizable All Variables.

Section MaybeT.
  Context {m : Type -> Type} `{Monad m} {a b c : Type} (x : MaybeT m a) (y : MaybeT m b).
  Local Notation run := (@runMaybeT m _).

  Lemma runMaybeT_bind (k : a -> MaybeT m b) :
    run (x >>= k) = (run x >>= fun result => match result with None => return_ None | Some u => run (k u) end).
  Proof. reflexivity. Qed.

  Lemma runMaybeT_ap (f : MaybeT m (a -> b)) :
    run (f <*> x) = (run f >>= fun result => match result with
                                             | None => return_ None
                                             | Some g => run x >>= fun later => return_ (fmap g later)
                                             end).
  Proof. reflexivity. Qed.

  Lemma runMaybeT_or other :
    run (x <|> other) = (run x >>= fun result => match result with None => run other | Some u => return_ (Some u) end).
  Proof. reflexivity. Qed.

  Lemma runMaybeT_MaybeT (z : m (option a)) : run (Mk_MaybeT z) = z. Proof. reflexivity. Qed.
  Lemma runMaybeT_then : run (x >> y) = run (x >>= fun _ => y). Proof. reflexivity. Qed.
  Lemma runMaybeT_ap_then : run (x *> y) = run (x >> y). Proof. reflexivity. Qed.
  Lemma runMaybeT_liftA2 (f : a -> b -> c) : run (liftA2 f x y) = run (fmap f x <*> y). Proof. reflexivity. Qed.
  Lemma runMaybeT_fmap (f : a -> b) : run (fmap f x) = fmap (@fmap option _ a b f) (run x). Proof. reflexivity. Qed.
  Lemma runMaybeT_return (u : a) : run (return_ u) = return_ (Some u). Proof. reflexivity. Qed.
  Lemma runMaybeT_pure (u : a) : run (pure u) = return_ (Some u). Proof. reflexivity. Qed.
  Lemma runMaybeT_lift (z : m a) : run (lift z) = (z >>= fun u => return_ (Some u)). Proof. reflexivity. Qed.
  Lemma runMaybeT_hoistMaybe (result : option a) : run (hoistMaybe result) = pure result. Proof. reflexivity. Qed.
  Lemma runMaybeT_empty : run empty = return_ (@None a). Proof. reflexivity. Qed.
  Lemma runMaybeT_mzero : run mzero = return_ (@None a). Proof. reflexivity. Qed.
  Lemma runMaybeT_mplus other : run (mplus x other) = run (x <|> other). Proof. reflexivity. Qed.
  Lemma runMaybeT_fail message : run (Control.Monad.Fail.fail message) = return_ (@None a). Proof. reflexivity. Qed.

  Lemma runMaybeT_liftListen {w} (listen : m (option a) -> m (option a * w)%type) :
    run (liftListen listen x) =
    (listen (run x) >>= uncurry (fun result out => return_ (@fmap option _ _ _ (fun u => (u, out)) result))).
  Proof. reflexivity. Qed.

  Lemma runMaybeT_liftPass {w} pass (z : MaybeT m (a * (w -> w))) :
    run (liftPass pass z) =
    pass (run z >>= fun result => return_ (@fmap option _ _ _ fst result,
                                           match result with None => fun out => out | Some both => snd both end)).
  Proof. reflexivity. Qed.
End MaybeT.

#[global] Hint Rewrite @runMaybeT_bind @runMaybeT_ap @runMaybeT_or @runMaybeT_MaybeT @runMaybeT_then
  @runMaybeT_ap_then @runMaybeT_liftA2 @runMaybeT_fmap @runMaybeT_return @runMaybeT_pure @runMaybeT_lift
  @runMaybeT_hoistMaybe @runMaybeT_empty @runMaybeT_mzero @runMaybeT_mplus @runMaybeT_fail @runMaybeT_liftListen
  @runMaybeT_liftPass : monads.

(** * The laws *)

Lemma MaybeT_ext {m a} (x y : MaybeT m a) : runMaybeT x = runMaybeT y -> x = y.
Proof. destruct x, y. cbn. now intros ->. Qed.

#[global] Instance FunctorLaws_MaybeT {m : Type -> Type} `{FunctorLaws m} : FunctorLaws (MaybeT m).
Proof. split; intros; apply MaybeT_ext; intros; equal_maps. Qed.

Section Laws.
  Context {m : Type -> Type} `{MonadLaws m}.

  #[global] Instance ApplicativeLaws_MaybeT : ApplicativeLaws (MaybeT m).
  Proof. split; intros; apply MaybeT_ext; intros; equal_actions. Qed.

  #[global] Instance MonadLaws_MaybeT : MonadLaws (MaybeT m).
  Proof. split; intros; apply MaybeT_ext; intros; equal_actions. Qed.
End Laws.
