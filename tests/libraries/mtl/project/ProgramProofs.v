(* The lemmas, as a user would use them. *)
Set Warnings "-masking-absolute-name".
From Coq Require Import Lia.
Require Import Prelude Proofs.GHC.Base Programs.
Require Import Proofs.Control.Monad.State.
Import ListNotations.

(* The two sides are the same text, so the database has done all the work. *)
Ltac rewritten := autorewrite with monads; match goal with |- ?left = ?right => constr_eq left right end; reflexivity.

(* Each library is required where it is first needed, since a larger database rewrites more slowly. *)

Lemma run_fresh n : runState fresh n = (n, n + #1).
Proof. unfold fresh. rewritten. Qed.

Lemma relabel_counts t n : execState (relabel t) n = (n + size t)%Z.
Proof.
  rewrite execState_run. revert n. induction t as [x | l left r right]; intros n; cbn [relabel size].
  - autorewrite with monads. now rewrite run_fresh.
  - autorewrite with monads. specialize (left n). destruct (runState (relabel l) n) as [l' middle].
    specialize (right middle). destruct (runState (relabel r) middle). cbn in *. lia.
Qed.

Lemma run_undone n : runStateT undone n = Right (n, n).
Proof. unfold undone, attempt, fresh. rewritten. Qed.

Require Import Proofs.Control.Monad.Except.

Lemma run_kept n : runState (runExceptT kept) n = (Right (n + #1), n + #1).
Proof. unfold kept, attempt, fresh. rewritten. Qed.

Require Import Proofs.Control.Monad.Writer.

Lemma emit_leaves t : runWriter (emit t) = (tt, leaves t).
Proof. induction t as [x | l left r right]; cbn [emit]; autorewrite with monads; now rewrite ?left, ?right. Qed.

Require Import Proofs.Control.Monad.Reader.

Lemma run_deeper n : runReader deeper n = (rightSection _+_ #1 n, negate n).
Proof. unfold deeper. rewritten. Qed.

Require Proofs.Control.Monad.State.Strict.

Lemma total_adds xs n : Control.Monad.Trans.State.Strict.runState (total xs) n = (tt, fold_left Z.add xs n).
Proof.
  unfold total. rewrite forM__mapM_. revert n. induction xs as [| x xs IH]; intros n; autorewrite with monads.
  - reflexivity.
  - apply IH.
Qed.

Require Import Proofs.Control.Monad.Maybe.

Lemma run_retry n : runState (runMaybeT retry) n = (Some (n + #1), (n + #1) + #1).
Proof. unfold retry. now rewrite runMaybeT_or, runState_bind. Qed.

Require Import Proofs.Control.Monad.RWS.

Lemma run_step n s : runRWS step n s = (s, s + n, [s]).
Proof. unfold step. rewrite runRWS_bind, runRWS_ask, runRWS_bind. reflexivity. Qed.

(* In a deep stack computing is quicker. *)
Lemma run_report r s : runExcept (runWriterT (runStateT (runReaderT report r) s)) = Right (#1, r * #2, [r * #2]).
Proof. cbn. reflexivity. Qed.

Example run_sample : sample = Right (6, 2, [5; 5])%Z.
Proof. reflexivity. Qed.

Require Import Proofs.Control.Monad.Identity.
Require Proofs.Control.Monad.RWS.Strict Proofs.Control.Monad.Writer.Strict.

(* The laws are found for a whole stack. *)
Lemma stack_returns {a} (x : ReaderT Z (StateT Z (WriterT (list Z) (MaybeT (ExceptT bool Identity)))) a) :
  (x >>= return_) = x.
Proof. apply monad_right_id. Qed.

Lemma rws_returns {a} (x : RWST Z (list Z) Z (IdentityT option) a) : (x >>= return_) = x.
Proof. apply monad_right_id. Qed.
