Require Import Jobs ZArith.

Goal checked 3%Z = 3%Z /\ seven = 7%Z.
Proof. split; reflexivity. Qed.
