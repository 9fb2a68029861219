(* The oldest name of HsToCoq.Skip. *)

Require Export HsToCoq.Skip.

Notation nil_skipped := HsToCoq.Skip.nil_skipped (only parsing).
