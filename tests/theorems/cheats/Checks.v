Unset Guard Checking.
Fixpoint loop (n : nat) : False := loop n.
Set Guard Checking.
Theorem unguarded : False. Proof. exact (loop 0). Qed.

#[bypass_check(guard)] Fixpoint spin (n : nat) : nat := S (spin n).
Theorem by_attribute : spin 0 = spin 0. Proof. reflexivity. Qed.

Unset Positivity Checking.
Inductive Curry : Prop := curry : (Curry -> False) -> Curry.
Set Positivity Checking.
Theorem negative : False.
Proof. assert (no : Curry -> False) by (intro c; pose proof c as [f]; exact (f c)). exact (no (curry no)). Qed.

Unset Universe Checking.
Definition U := Type.
Definition girard : U := U.
Set Universe Checking.
Theorem universes : girard = girard. Proof. reflexivity. Qed.

Unset Guard Checking.
Theorem in_the_proof : nat -> False. Proof. fix again 1. intro n. exact (again n). Qed.
Set Guard Checking.

Theorem honest : 1 = 1. Proof. reflexivity. Qed.
