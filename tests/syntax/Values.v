Require Import ZArith List.
Require Newer.
Import ListNotations.

Goal Newer.result = [[1; 3; 20; 40; 20; 4; -1; 43; 2; 5]; [0; 0; 0; 2; 1; 1; 2]; [2; 1; 2]]%Z.
Proof. reflexivity. Qed.
