(* The constants of HsToCoq.Skip under their newer names. *)

Require Export HsToCoq.Skip.

Notation nil_skipped := HsToCoq.Skip.nil_skipped (only parsing).
