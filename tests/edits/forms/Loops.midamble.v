Ltac shorter := Coq.Program.Tactics.program_simpl; simpl; auto.
