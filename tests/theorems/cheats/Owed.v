Require Import Coq.Program.Tactics.
Set Warnings "-let-as-axiom".

Theorem wrong : 1 = 2. Admitted.
Theorem under_qed : 2 = 1. Proof. symmetry. exact wrong. Qed.
Definition term : 1 = 2 := wrong.
Definition by_tactics : nat. Admitted.
Theorem in_statement : by_tactics = by_tactics. Proof. reflexivity. Qed.
Conjecture guess : 3 = 4.
Goal 4 = 5. Admitted.
Local Lemma local : False. Admitted.
Lemma hidden_subproof : False. Admitted.
Lemma Private_hidden : False. Proof. exact local. Qed.
Lemma abstracted : False. Proof. abstract (exact local). Qed.
Lemma first (n : nat) : n = 6 with second (n : nat) : n = 7. Admitted.

Class Lawful (n : nat) := { law : n = 0 }.
#[export] Instance one_is_lawful : Lawful 1. Admitted.
Theorem by_instance : 1 = 0. Proof. apply law. Qed.
Class Pointed (A : Type) := { point : A; unique : forall x, x = point }.
#[export] Instance pointed_bool : Pointed bool := { point := true; unique := match local with end }.
#[export] Instance pointed_unit : Pointed unit := { point := tt; unique := fun 'tt => eq_refl }.
#[export] Instance : Pointed nat := { point := 0; unique := match local with end }.

Program Definition small : {n | n < 0} := 0.
Admit Obligations.
Theorem by_obligation : exists n, n < 0. Proof. exists (proj1_sig small). apply proj2_sig. Qed.
Program Definition tiny : {n | n < 0} := 0.
Next Obligation. Admitted.

Section Inside.
  Hypothesis absurd : False.
  Let owed : 7 = 8. Admitted.
  Theorem by_let : 7 = 8. Proof. exact owed. Qed.
  Theorem by_hypothesis : 8 = 9. Proof. destruct absurd. Qed.
End Inside.

(* Theorem in_comment : False. Admitted. *)
Theorem abandoned : False. Abort.
Fail Theorem refused : nothing.
Theorem honest : 1 = 1. Proof. reflexivity. Qed.
Add Search Blacklist "honest" "under".
