From Coq Require Import ZArith Bool List.
Require Import Proofs.Data.Array.IArray Grids.
Import ListNotations.
Open Scope Z_scope.

Theorem inverted_twice grid : inverted (inverted grid) = grid.
Proof.
  unfold inverted. apply IArray_ext; rewrite ?bounds_amap, ?elems_amap, ?map_map; [reflexivity |].
  rewrite <- map_id. apply map_ext, negb_involutive.
Qed.

Theorem set_keeps_bounds i x table : GHC.Ix.inRange (bounds table) i = true -> bounds (set i x table) = bounds table.
Proof. apply bounds_updated. Qed.

(* array 0.5.4 has neither genArray nor !?. *)
Example newer_computed : newer = [None; Some 2; Some 6; None].
Proof. reflexivity. Qed.
