(* How running a WriterT passes through each operation, and its laws. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import Prelude Proofs.GHC.Base.
Require Export Proofs.Control.Monad.Trans.Class Control.Monad.Trans.Writer.Strict.

Local Generalizable All Variables.

Section WriterT.
  Context {m : Type -> Type} `{Monad m} {w : Type} `{Monoid w} {a b c : Type} (x : WriterT w m a) (y : WriterT w m b).
  Local Notation run := (@runWriterT w m _).

  Lemma runWriterT_bind (k : a -> WriterT w m b) :
    run (x >>= k) = (run x >>= uncurry (fun u out => run (k u) >>= uncurry (fun v more => return_ (v, mappend out more)))).
  Proof. reflexivity. Qed.

  Lemma runWriterT_fmap (f : a -> b) : run (fmap f x) = fmap (uncurry (fun u out => (f u, out))) (run x).
  Proof. reflexivity. Qed.

  Lemma runWriterT_ap (f : WriterT w m (a -> b)) :
    run (f <*> x) = liftA2 (uncurry (fun g out => uncurry (fun u more => (g u, mappend out more)))) (run f) (run x).
  Proof. reflexivity. Qed.

  Lemma runWriterT_listen : run (listen x) = (run x >>= uncurry (fun u out => return_ (u, out, out))).
  Proof. reflexivity. Qed.

  Lemma runWriterT_censor f : run (censor f x) = (run x >>= uncurry (fun u out => return_ (u, f out))).
  Proof. reflexivity. Qed.

  Lemma runWriterT_pass (z : WriterT w m (a * (w -> w))) :
    run (pass z) = (run z >>= uncurry (fun result out => return_ (fst result, snd result out))).
  Proof. reflexivity. Qed.

  Lemma runWriterT_WriterT (z : m (a * w)%type) : run (Mk_WriterT z) = z. Proof. reflexivity. Qed.
  Lemma runWriterT_then : run (x >> y) = run (x >>= fun _ => y). Proof. reflexivity. Qed.
  Lemma runWriterT_ap_then : run (x *> y) = run (fmap (const id) x <*> y). Proof. reflexivity. Qed.
  Lemma runWriterT_liftA2 (f : a -> b -> c) : run (liftA2 f x y) = run (fmap f x <*> y). Proof. reflexivity. Qed.
  Lemma runWriterT_return (u : a) : run (return_ u) = pure (u, mempty). Proof. reflexivity. Qed.
  Lemma runWriterT_pure (u : a) : run (pure u) = pure (u, mempty). Proof. reflexivity. Qed.
  Lemma runWriterT_lift (z : m a) : run (lift z) = (z >>= fun u => return_ (u, mempty)). Proof. reflexivity. Qed.
  Lemma runWriterT_writer (result : a * w) : run (writer result) = return_ result. Proof. reflexivity. Qed.
  Lemma runWriterT_tell out : run (tell out) = return_ (tt, out). Proof. reflexivity. Qed.
  Lemma execWriterT_run : execWriterT x = (run x >>= fun result => return_ (snd result)). Proof. reflexivity. Qed.
End WriterT.

#[global] Hint Rewrite @runWriterT_bind @runWriterT_fmap @runWriterT_ap @runWriterT_listen @runWriterT_censor
  @runWriterT_pass @runWriterT_WriterT @runWriterT_then @runWriterT_liftA2 @runWriterT_return @runWriterT_pure
  @runWriterT_lift @runWriterT_writer @runWriterT_tell @execWriterT_run @runWriterT_ap_then : monads.

Section Writer.
  Context {w : Type} `{Monoid w} {a b c : Type} (x : Writer w a) (y : Writer w b).
  Local Notation run := (@runWriter w _).

  Lemma runWriter_bind (k : a -> Writer w b) :
    run (x >>= k) = let '(u, out) := run x in let '(v, more) := run (k u) in (v, mappend out more).
  Proof. by_parts. Qed.

  Lemma runWriter_ap (f : Writer w (a -> b)) :
    run (f <*> x) = let '(g, out) := run f in let '(u, more) := run x in (g u, mappend out more).
  Proof. by_parts. Qed.

  Lemma runWriter_fmap (f : a -> b) : run (fmap f x) = let '(u, out) := run x in (f u, out).
  Proof. by_parts. Qed.

  Lemma runWriter_listen : run (listen x) = let '(u, out) := run x in (u, out, out).
  Proof. by_parts. Qed.

  Lemma runWriter_censor f : run (censor f x) = let '(u, out) := run x in (u, f out).
  Proof. by_parts. Qed.

  Lemma runWriter_pass (z : Writer w (a * (w -> w))) : run (pass z) = let '(u, f, out) := run z in (u, f out).
  Proof. by_parts. Qed.

  Lemma runWriter_ap_then : run (x *> y) = run (x >> y). Proof. reflexivity. Qed.
  Lemma runWriter_then : run (x >> y) = run (x >>= fun _ => y). Proof. reflexivity. Qed.
  Lemma runWriter_liftA2 (f : a -> b -> c) : run (liftA2 f x y) = run (fmap f x <*> y). Proof. reflexivity. Qed.
  Lemma runWriter_return (u : a) : run (return_ u) = (u, mempty). Proof. reflexivity. Qed.
  Lemma runWriter_pure (u : a) : run (pure u) = (u, mempty). Proof. reflexivity. Qed.
  Lemma runWriter_writer (result : a * w) : run (writer result) = result. Proof. reflexivity. Qed.
  Lemma runWriter_tell out : run (tell out) = (tt, out). Proof. reflexivity. Qed.
  Lemma execWriter_run : execWriter x = snd (run x). Proof. reflexivity. Qed.
End Writer.

#[global] Hint Rewrite @runWriter_bind @runWriter_ap @runWriter_fmap @runWriter_listen @runWriter_censor
  @runWriter_pass @runWriter_ap_then @runWriter_then @runWriter_liftA2 @runWriter_return @runWriter_pure
  @runWriter_writer @runWriter_tell @execWriter_run : monads.

(** * The laws *)

Lemma WriterT_ext {w m a} (x y : WriterT w m a) : runWriterT x = runWriterT y -> x = y.
Proof. destruct x, y. cbn. now intros ->. Qed.

#[global] Instance FunctorLaws_WriterT {w : Type} `{FunctorLaws m} : FunctorLaws (WriterT w m).
Proof. split; intros; apply WriterT_ext; intros; equal_maps. Qed.

Section Laws.
  Context {w : Type} `{MonadLaws m}
    `{Eq_ w, !EqLaws w, !EqExact w, !Semigroup w, !Monoid w, !SemigroupLaws w, !MonoidLaws w}.

  #[global] Instance ApplicativeLaws_WriterT : ApplicativeLaws (WriterT w m).
  Proof. split; intros; apply WriterT_ext; intros; equal_actions; now rewrite ?mappend_mempty_l, ?mappend_mempty_r, ?mappend_assoc. Qed.

  #[global] Instance MonadLaws_WriterT : MonadLaws (WriterT w m).
  Proof. split; intros; apply WriterT_ext; intros; equal_actions; now rewrite ?mappend_mempty_l, ?mappend_mempty_r, ?mappend_assoc. Qed.
End Laws.
