Local Set Warnings "-masking-absolute-name".
From Coq Require Import ZArith Lia List.
Require Import Proofs.Data.Sequence Proofs.Data.Tree Queues.
Import ListNotations.
Open Scope Z_scope.

Theorem total_append s t : total (s >< t) = total s + total t.
Proof. induction s as [| x s IH]; cbn; lia. Qed.

Theorem final_snoc a s (x : a) : final (s |> x) = Some x.
Proof. unfold final. rewrite viewr_snoc. now destruct s. Qed.

Theorem edited_in_place (s : Seq Z) : 3 < length s -> lookup 3 (update 3 0 (s |> 1)) = Some 0.
Proof. intros. apply lookup_update_same. autorewrite with sequence. lia. Qed.

Theorem mirror_mirror a (tree : Tree a) : mirror (mirror tree) = tree.
Proof.
  induction tree as [x children IH] using Tree_forest_ind. cbn [mirror]. f_equal.
  rewrite !Proofs.GHC.List.hs_coq_reverse, Proofs.GHC.Base.hs_coq_map, map_rev, rev_involutive, map_map, <- map_id.
  now apply map_ext_Forall.
Qed.

Require Import GHC.Base.

Example nested_show : shown = &"Section (fromList [Item 'a',Section (fromList [])])".
Proof. reflexivity. Qed.

(* containers 0.6.4 has no order on trees. *)
Example tree_order : ordered = [Gt; Lt; Eq].
Proof. now vm_compute. Qed.
