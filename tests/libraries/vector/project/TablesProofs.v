Local Set Warnings "-masking-absolute-name".
From Coq Require Import ZArith Lia List.
Require Proofs.Data.Vector.Unboxed.
Require Import Proofs.Positions Proofs.Data.Vector Tables.
Import ListNotations.
Open Scope Z_scope.

Theorem squares_at n i : 0 <= i < n -> Unboxed.lookup (squares n) i = Some (i * i).
Proof. intros. unfold squares. autorewrite with vector. by_positions. Qed.

Theorem reverse_twice a (v : Vector a) : reverse (reverse v) = v.
Proof. apply Vector_ext. intros i _. autorewrite with vector. f_equal. lia. Qed.

Theorem written (v : Vector Z) i x : 0 <= i < length v -> index (updated v [(i, x)]) i = x.
Proof. intros. apply index_lookup. now rewrite lookup_updated, Z.eqb_refl. Qed.

(* vector 0.12 has none of these functions. *)
Example newer_computed :
  newer = ([[1; 1]; [-3]; [2]; [3]], (fromList [2; 3], fromList [1; 1; -3]), (fromList [2; 3], fromList [1; 1; -3]), [-3; 1], Some 1).
Proof. reflexivity. Qed.
