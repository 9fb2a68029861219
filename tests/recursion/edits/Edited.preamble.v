From Coq Require Import BinInt Lia.
Ltac decrease :=
  Tactics.program_simpl;
  match goal with H : _ = false |- _ => apply Z.leb_gt in H; simpl in H end; lia.
