Ltac shorter :=
  Tactics.program_simpl;
  match goal with
  | Heq_anonymous : _ = Data.Queue.Pair.pop ?bs |- _ => destruct bs; [discriminate | injection Heq_anonymous as _ ->; auto]
  end.
