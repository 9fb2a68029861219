(* An order for termination arguments that count an Int down. *)

From Coq Require Import ZArith.

Definition NonNeg (x y : Z) : Prop := (0 <= x < y)%Z.

Lemma NonNeg_wf : well_founded NonNeg.
Proof. exact (Z.lt_wf 0). Qed.

#[global] Hint Resolve NonNeg_wf : core.
