From Coq Require Import ZArith List String.
Require Import GHC.Base Readers.
Import ListNotations.

Goal expression (hs_string__ "Call {name = """", arguments = [Nothing]}") = Some (Call [] [None]).
Proof. vm_compute. reflexivity. Qed.

Goal forest (hs_string__ "[[]]") = Some (Mk_Forest [Mk_Forest []]).
Proof. vm_compute. reflexivity. Qed.
