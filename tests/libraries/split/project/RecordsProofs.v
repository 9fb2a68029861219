Local Set Warnings "-masking-absolute-name".
From Coq Require Import ZArith List.
Require Import Proofs.Data.List.Split Records.
Import ListNotations.

Theorem fields_lose_nothing line : Data.OldList.intercalate [44%N] (fields line) = line.
Proof. apply intercalate_splitOn. Qed.

Theorem rows_lose_nothing a (xs : list a) : concat (rows xs) = xs.
Proof. now apply concat_chunksOf. Qed.

(* split 0.2.3 has no mapSplitter. *)
Example signs_computed : signs [1; -2; -3; 4]%Z = [[1]; [-2; -3]; [4]]%Z.
Proof. reflexivity. Qed.
