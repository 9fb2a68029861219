(* The oldest name of HsToCoq.Skip. *)

Require Export HsToCoq.Skip.

Notation nil_skipped := HsToRocq.Skip.nil_skipped (only parsing).
