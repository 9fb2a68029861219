Require Import Functors.

Module Honest : Number. Definition n := 0. Theorem small : n < 3. Proof. repeat constructor. Qed. End Honest.
Module Owed : Number.
  Definition n := 9.
  Lemma hidden : False. Admitted.
  Theorem small : n < 3. Proof. destruct hidden. Qed.
End Owed.
Module HonestCopy : Number := Two.
Module OwedCopy : Number := Nine.
Declare Module Declared : Number.
Module Included. Include Nine. End Included.
Module Make (N : Number) : Number. Definition n := N.n. Theorem small : n < 3. Admitted. End Make.
Module Made := Make Two.
Module Keep (N : Number) : Number. Definition n := N.n. Theorem small : n < 3. Proof. exact N.small. Qed. End Keep.
Module Kept := Keep Two.

Theorem by_honest : Honest.n < 3. Proof. exact Honest.small. Qed.
Theorem by_owed : Owed.n < 3. Proof. exact Owed.small. Qed.
Theorem by_honest_copy : HonestCopy.n < 3. Proof. exact HonestCopy.small. Qed.
Theorem by_owed_copy : OwedCopy.n < 3. Proof. exact OwedCopy.small. Qed.
Theorem by_declared : Declared.n < 3. Proof. exact Declared.small. Qed.
Theorem by_included : Included.n < 3. Proof. exact Included.small. Qed.
Theorem by_made : Made.n < 3. Proof. exact Made.small. Qed.
Theorem by_kept : Kept.n < 3. Proof. exact Kept.small. Qed.
Theorem by_functor : Two.n = 0. Proof. exact OfTwo.owed. Qed.

Module Under.
  Definition n := 9.
  Lemma hidden : False. Admitted.
  Theorem small : n < 3. Proof. destruct hidden. Qed.
End Under.
Module UnderCopy : Number := Under.
Theorem by_under_copy : UnderCopy.n < 3. Proof. exact UnderCopy.small. Qed.

Module Unguarded : Number.
  Definition n := 9.
  #[bypass_check(guard)] Fixpoint loop (n : nat) : False := loop n.
  Theorem small : n < 3. Proof. destruct (loop 0). Qed.
End Unguarded.
Theorem by_unguarded : Unguarded.n < 3. Proof. exact Unguarded.small. Qed.
