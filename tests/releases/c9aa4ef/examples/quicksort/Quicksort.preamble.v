Require Coq.Arith.Arith GHC.List.

Lemma filter_shorter {a} (keep : a -> bool) (xs : list a) :
  length (GHC.List.filter keep xs) < S (length xs).
Proof. induction xs as [| x xs IH]; simpl; [| destruct (keep x); simpl]; auto with arith. Qed.

Ltac filter_shortens := Coq.Program.Tactics.program_simpl; apply filter_shorter.
