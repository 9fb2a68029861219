(* The result is a sorted permutation of the argument, for any lawful order. *)

From Coq Require Import Permutation Sorted Wf_nat.
Local Set Warnings "-masking-absolute-name". (* Proofs.GHC.Base ends in GHC.Base. *)
Require Import Prelude Proofs.GHC.Base Proofs.GHC.List Quicksort.

(* Well-founded recursion does not unfold by computation, so its equation is a lemma. *)
Lemma quicksort_cons {a} `{Ord a} (pivot : a) rest :
  quicksort (pivot :: rest) =
  quicksort (filter (fun x => x < pivot) rest) ++ pivot :: quicksort (filter (fun x => x >= pivot) rest).
Proof.
  rewrite <- !hs_coq_filter. unfold quicksort at 1, quicksort_func.
  rewrite Wf.fix_sub_eq; [reflexivity |].
  intros (? & ? & ? & [| ? ?]) f g same; cbn; now rewrite ?same.
Qed.

Section Sorting.
  Context {a : Type} `{OrdLaws a}.

  (* Induction that follows the recursive calls. *)
  Lemma quicksort_ind (P : list a -> Prop) :
    P nil -> (forall pivot rest, (forall keep, P (filter keep rest)) -> P (pivot :: rest)) ->
    forall xs, P xs.
  Proof.
    intros empty step xs. induction xs as [[| pivot rest] IH] using (induction_ltof1 _ (@length a)).
    - exact empty.
    - apply step. intros keep. apply IH. rewrite <- hs_coq_filter. apply filter_shorter.
  Qed.

  Lemma split_permutation (pivot : a) xs :
    Permutation xs (filter (fun x => x < pivot) xs ++ filter (fun x => x >= pivot) xs).
  Proof.
    induction xs as [| x xs IH]; cbn; [constructor |].
    destruct (x < pivot) eqn:?, (x >= pivot) eqn:?; try solve_order.
    - now constructor.
    - now apply Permutation_cons_app.
  Qed.

  Theorem quicksort_permutation (xs : list a) : Permutation xs (quicksort xs).
  Proof.
    induction xs as [| pivot rest IH] using quicksort_ind; [constructor |].
    rewrite quicksort_cons. apply Permutation_cons_app.
    rewrite <- !IH. apply split_permutation.
  Qed.

  Definition sorted : list a -> Prop := StronglySorted (fun x y => (x <= y) = true).

  Lemma sorted_around pivot xs ys :
    sorted xs -> sorted ys ->
    (forall x, In x xs -> (x < pivot) = true) -> (forall y, In y ys -> (y >= pivot) = true) ->
    sorted (xs ++ pivot :: ys).
  Proof.
    intros sorted_xs sorted_ys small large.
    induction sorted_xs as [| x xs _ IH least]; cbn in *; constructor; auto.
    - apply Forall_forall. intros y member%large. solve_order.
    - apply IH. auto.
    - assert ((x < pivot) = true) by auto.
      apply Forall_app. split; [exact least |].
      apply Forall_forall. intros y [<- | member%large]; solve_order.
  Qed.

  Theorem quicksort_sorted (xs : list a) : sorted (quicksort xs).
  Proof.
    induction xs as [| pivot rest IH] using quicksort_ind; [constructor |].
    rewrite quicksort_cons. apply sorted_around; try apply IH;
      intros x; rewrite <- quicksort_permutation, filter_In; tauto.
  Qed.
End Sorting.
