(* Values that were worked out from the documentation, where GHC 9.0's versions cannot give them. *)
Require Import Prelude ZArith.
Require Direct Names Newer.
Import ListNotations.
Open Scope Z_scope.

Example cleanedUp : Newer.cleanedUp =
  [(Right (-1), []); (Right (-2), [1]); (Left 1, [2]); (Right 1, [2]); (Left 2, []); (Left 1, [2]); (Right 1, [])].
Proof. reflexivity. Qed.

Example handled : Newer.handled = [Right (-1); Left 2; Right (-1); Left 7; Left 3; Right 4].
Proof. reflexivity. Qed.

Example small : Newer.small = ([1; 2], [Some 2], 3). Proof. reflexivity. Qed.
Example passed : Newer.passed = (10, 11, [1; 3; 2]). Proof. reflexivity. Qed.
Example accumulated : Newer.accumulated = (Some 6, [2; 2; 1]). Proof. reflexivity. Qed.
Example throughAccum : Newer.throughAccum = (6, [1], 6). Proof. reflexivity. Qed.
Example selected : Newer.selected = 20. Proof. reflexivity. Qed.
Example own : Names.own = (3, true). Proof. reflexivity. Qed.
Example digits : Direct.digits = Some 3. Proof. timeout 20 lazy. reflexivity. Qed.
Example failed : Direct.failed = None. Proof. reflexivity. Qed.
