Ltac done := reflexivity.
