(* Whatever an expression does, a variable that it does not assign keeps its value, or stays unbound. *)
Set Warnings "-masking-absolute-name".
Require Import Prelude Proofs.GHC.Base Proofs.Data.Map Proofs.Control.Monad.State Interpreter.

(* Runs the interpreter up to its next subexpression, which either fails or gives a value and a store. *)
Ltac step e := autorewrite with monads; destruct (runStateT (eval e) _) as [| []] eqn:?; [discriminate |].

Theorem unassigned_is_unchanged e x : forall before n after,
  assigns e x = false -> runStateT (eval e) before = Right (n, after) ->
  Map.lookup x after = Map.lookup x before.
Proof.
  induction e as [| name | left IHleft right IHright | test IHtest yes IHyes no IHno
                 | name source IHsource | name source IHsource body IHbody];
    intros before n after; cbn [eval assigns]; rewrite ?orb_false_iff.
  - now intros _ [= _ <-].
  - autorewrite with monads. destruct (Map.lookup name before); now intros _ [= _ <-].
  - intros [? ?]. unfold liftM2. step left. step right. intros [= _ <-].
    erewrite IHright, IHleft by eassumption. reflexivity.
  - intros (? & ? & ?). step test. autorewrite with monads.
    destruct (_ == _); intros ?; [erewrite IHyes, IHtest | erewrite IHno, IHtest]; eauto.
  - intros [? other]. step source. autorewrite with monads. intros [= _ <-].
    rewrite Map.lookup_insert, other. eauto.
  - intros [? local]. step source. step body. autorewrite with monads. intros [= _ <-].
    rewrite Map.lookup_alter. destruct (Eq_eq x name) as [-> | other].
    + unfold const. eauto.
    + erewrite IHbody, Map.lookup_insert by eassumption. destruct (Eq_eq x name); [easy | eauto].
Qed.
