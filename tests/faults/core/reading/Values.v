Local Set Warnings "-masking-absolute-name".

From Coq Require Import ZArith List String.
Require Import GHC.Base Readers Proofs.Text.Read.
Import ListNotations.

Goal expression (hs_string__ "Call {name = """", arguments = [Nothing]}") = Some (Call [] [None]).
Proof. vm_compute. reflexivity. Qed.

Goal forest (hs_string__ "[[]]") = Some (Mk_Forest [Mk_Forest []]).
Proof. vm_compute. reflexivity. Qed.

Goal forall n, copied n = Some n.
Proof. exact readMaybe_show_Integer. Qed.

Goal forall n, (- 2 ^ 63 <= n < 2 ^ 63)%Z -> increment n = (n + 1)%Z.
Proof. intros n bounded. unfold increment. now rewrite (read_readMaybe _ n (readMaybe_show_Int n bounded)). Qed.
