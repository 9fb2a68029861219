(* A model of the axioms of HsToRocq.DeferredFix in classical logic with choice,
   which shows that they are consistent. No generated code uses it. *)

Require Import Coq.Logic.Epsilon.
Require Import HsToRocq.Err.
Require HsToRocq.DeferredFix.

Section Model.
  Context {a r : Type} `{Default r} (f : (a -> r) -> a -> r).

  (* The least graph that f forces: x has the value v if some set of arguments
     with known values is enough to make f return v. *)
  Inductive forced : a -> r -> Prop :=
  | forced_by (known : a -> Prop) (g : a -> r) x :
      (forall y, known y -> forced y (g y)) ->
      (forall h, (forall y, known y -> h y = g y) -> f h x = f g x) ->
      forced x (f g x).

  Definition deferredFix (x : a) : r := epsilon (inhabits default) (forced x).

  (* By induction every forced value is the chosen one, and a step of f. *)
  Lemma forced_step x v :
    forced x v -> v = f deferredFix x /\ forall w, forced x w -> w = v.
  Proof.
    induction 1 as [known g x known_forced IH enough].
    assert (agree : forall y, known y -> deferredFix y = g y).
    { intros y ky. apply (IH y ky). unfold deferredFix. apply epsilon_spec. eauto. }
    split; [symmetry; auto |].
    intros w other. destruct other as [known' g' x known_forced' enough'].
    assert (agree' : forall y, known y -> known' y -> g' y = g y).
    { intros y ky ky'. apply (IH y ky). auto. }
    pose (merged y := epsilon (inhabits default)
            (fun v => (known y -> v = g y) /\ (known' y -> v = g' y))).
    assert (both : forall y, known y \/ known' y ->
              (known y -> merged y = g y) /\ (known' y -> merged y = g' y)).
    { intros y either. unfold merged. apply epsilon_spec.
      destruct either; [exists (g y) | exists (g' y)]; split; auto.
      intros; symmetry; auto. }
    rewrite <- (enough merged), <- (enough' merged); [reflexivity | |];
      intros y ky; apply both; auto.
  Qed.

  Theorem deferredFix_eq_on (P : a -> Prop) (R : a -> a -> Prop) :
    well_founded R -> DeferredFix.recurses_on P R f ->
    forall x, P x -> deferredFix x = f deferredFix x.
  Proof.
    intros wf recurses x Px. apply forced_step. revert Px.
    induction (wf x) as [x _ IH]. intros Px.
    unfold deferredFix. apply epsilon_spec. exists (f deferredFix x).
    apply (forced_by (fun y => P y /\ R y x)).
    - intros y [Py Ry]. auto.
    - intros h same. apply recurses; auto.
  Qed.
End Model.
