Module Type Number. Parameter n : nat. Axiom small : n < 3. End Number.
Module Two. Definition n := 2. Theorem small : n < 3. Proof. repeat constructor. Qed. End Two.
Module Nine. Definition n := 9. Theorem small : n < 3. Admitted. End Nine.

Module Facts (N : Number).
  Theorem honest : N.n < 4. Proof. constructor. exact N.small. Qed.
  Theorem owed : N.n = 0. Admitted.
  Axiom own : N.n = 1.
  Theorem assumed : N.n = 1. Proof. exact own. Qed.
End Facts.
Module OfTwo := Facts Two.
Module OfNine := Facts Nine.

Module NeverApplied (N : Number).
  Theorem owed : False. Admitted.
  Module Inner. Theorem deep : False. Proof. exact owed. Qed. End Inner.
End NeverApplied.

Module Type WithProofs.
  Parameter m : nat.
  Axiom zero : m = 0.
  Theorem honest : 0 = m. Proof. symmetry. exact zero. Qed.
  Theorem owed : m = 1. Admitted.
End WithProofs.

Module Type Falsum. Axiom no : False. End Falsum.
Module Includes (N : Number).
  Include Falsum.
  Theorem included : False. Proof. exact no. Qed.
End Includes.
